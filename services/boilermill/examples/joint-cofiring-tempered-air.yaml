# Two targets at once: the mills' air flow and outlet temperature. The plant is invented.
kind: joint
name: Wet Kuznetsk coal with 20 % gas, roller mills, hot air tempered with cold
ambient: {temperature: 30}
fuels:
  # `moisture` beside a catalog fuel re-bases its analysis.
  - {catalog: kuznetsk-d, moisture: 14, temperature: 10, heat_share: 0.8}
  # Gas goes straight to the burners. Mill figures are per kg of the raw coal alone.
  - {catalog: bukhara-ural, temperature: 0, heat_share: 0.2}
boiler:
  steam: {flow: 220 t/h, pressure: 100 kgf/cm2, temperature: 540}
  drum_pressure: 11 MPa
  feedwater: {temperature: 215}
  blowdown: 2
  hot_air_temperature: 340
  losses: {q3: 0, q4: 1.2, q5: 0.55}
  furnace: {type: dry_bottom, excess_air: 1.2, fly_ash_share: 0.95, outlet_temperature: 1100}
  gas_path:
    - {name: superheater, type: superheater, leakage: 0.03, outlet_temperature: 620}
    - {name: economizer, type: economizer, leakage: 0.02, outlet_temperature: 381}
    - {name: air heater, type: air_heater, leakage: 0.06, outlet_temperature: 135}
mill:
  type: roller
  scheme: direct
  dust_moisture: 4
  leakage: 0
  grinding_energy: 9 kWh/t
  grinding_heat_share: 0.6
  heat_loss: 6
  drying_agent:                                # two streams to solve, for two targets
    - {source: hot_air, ratio: solve}
    - {source: cold_air, ratio: solve}         # tempering air, which bypasses the air heater
  # outlet_agent is in kg per kg of raw coal, with the evaporated water.
  target: {outlet_temperature: 75, outlet_agent: 1.9}
