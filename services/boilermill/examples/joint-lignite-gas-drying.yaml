# A boiler and its mills, calculated together. The plant is invented; the coal is from the catalog.
# A bare number is in the field's own unit (°C, kg/s, MPa, kJ/kg); text may carry any usual unit.
kind: joint
name: Berezovsky lignite, fan mills, drying with flue gas from three taps
ambient: {temperature: 30}
fuels:
  - {catalog: berezovsky-2b, temperature: 0}   # `boilermill fuels list` shows the catalog
boiler:
  steam: {flow: 420 t/h, pressure: 13.8 MPa, temperature: 560}
  drum_pressure: 15.5 MPa
  feedwater: {temperature: 230}
  blowdown: 1                                  # % of the steam flow
  hot_air_temperature: 330
  losses: {q3: 0, q4: 0.5, q5: 0.4}            # % of the available heat
  furnace: {type: dry_bottom, excess_air: 1.2, fly_ash_share: 0.95, outlet_temperature: 1030}
  gas_path:                                    # in the order of the gas; leakage adds to the excess air
    - {name: superheater, type: superheater, leakage: 0.03, outlet_temperature: 660}
    - {name: economizer, type: economizer, leakage: 0.02, outlet_temperature: 377}
    - {name: air heater, type: air_heater, leakage: 0.06, outlet_temperature: 160}
mill:
  type: fan                                    # ball, hammer, roller, bowl or fan
  scheme: direct
  # Leave any of the next five out, and it is taken from the fuel and the mill and listed as an assumption.
  dust_moisture: 13                            # %
  leakage: 0.2                                 # cold air, as a share of the inlet agent's mass
  grinding_energy: 8 kWh/t
  grinding_heat_share: 0.8
  heat_loss: 8                                 # kJ per kg of raw fuel
  # A source is hot_air, cold_air, furnace, or a section at whose outlet gas is tapped.
  # A gas ratio is the tapped flow over the flow that goes on; an air ratio is a share of the theoretical air.
  drying_agent:
    - {source: superheater, ratio: solve}      # each `solve` needs one target
    - {source: economizer, ratio: 0.04}
    - {source: air heater, ratio: 0.02}
    - {source: cold_air, ratio: 0.01}
  target: {outlet_temperature: 150}
