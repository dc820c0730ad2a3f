# Every flow of the drying agent is given, and the outlet temperature is found. The plant is invented.
kind: joint
name: Brown and hard coal blended, hot air with exit gas, outlet temperature found from given flows
ambient: {temperature: 25}
fuels:                                         # each has a heat_share or a mass_share; the mills grind the blend
  - {catalog: berezovsky-2b, temperature: 10, heat_share: 0.6}
  - {catalog: kuznetsk-d, temperature: 10, heat_share: 0.4}
boiler:
  steam: {flow: 320 t/h, pressure: 13.8 MPa, temperature: 545}
  drum_pressure: 15.5 MPa
  feedwater: {temperature: 225}
  blowdown: 1
  hot_air_temperature: 350
  losses: {q3: 0, q4: 1, q5: 0.45}
  furnace: {type: dry_bottom, excess_air: 1.2, fly_ash_share: 0.95, outlet_temperature: 1080}
  gas_path:
    - {name: superheater, type: superheater, leakage: 0.03, outlet_temperature: 640}
    - {name: economizer, type: economizer, leakage: 0.02, outlet_temperature: 391}
    - {name: air heater, type: air_heater, leakage: 0.06, outlet_temperature: 150}
mill:
  type: hammer
  scheme: direct
  dust_moisture: 9                             # %, of the blend's dust
  leakage: 0.1                                 # a share of the inlet agent's mass
  grinding_energy: 11 kWh/t
  grinding_heat_share: 0.8
  heat_loss: 7
  drying_agent:                                # no `solve`, so no target
    - {source: hot_air, ratio: 0.33}           # a share of the theoretical air
    - {source: air heater, ratio: 0.05}        # exit gas: tapped flow over the flow that goes on
