# A dust bin, from which the spent drying agent carries the dust to the burners. The plant is invented.
kind: joint
name: Lean Donetsk coal, ball mills, a bin with spent-agent transport
fuels:
  - {catalog: donetsk-t, temperature: 10}
boiler:
  steam: {flow: 220 t/h, pressure: 9.8 MPa, temperature: 540}
  drum_pressure: 11 MPa
  feedwater: {temperature: 215}
  furnace: {type: dry_bottom, excess_air: 1.25}
  gas_path:
    - {name: superheater, type: superheater, outlet_temperature: 620}
    - {name: economizer, type: economizer, outlet_temperature: 400}
    - {name: air heater, type: air_heater, outlet_temperature: 140}
mill:
  type: ball
  scheme: bin_spent_agent
  drying_agent:
    - {source: hot_air, ratio: solve}
  target: {outlet_temperature: 110}
  recirculation: {ratio: 0.4}                  # agent sent back to the inlet, over the agent that goes on
  fan: {leakage: 0.05, energy: 4 kWh/t}        # the cyclone's leakage and the fan's work, after the classifier
  bin: {flow_ratio: 1.15}                      # the mills run ahead of the boiler, and the bin fills
  # Hot air makes up what the agent lacks of this; agent beyond it goes to vent burners.
  burners: {primary_air: 0.25, pipe_count: 6, pipe_diameter: 410 mm}
