# How sure the figures are, and which input is worth measuring better. The spreads are invented.
kind: study
name: Uncertainty of the efficiency and the fuel flow
uncertainty:
  samples: 1024
  seed: 1                                      # the same seed gives the same result
  inputs:                                      # without a mean or mode, the base case's value is taken
    fuels.0.moisture: {distribution: normal, standard_deviation: 1.5}
    boiler.gas_path.air heater.outlet_temperature: {distribution: normal, standard_deviation: 3 K}
    boiler.gas_path.air heater.leakage: {distribution: triangular, from: 0.03, to: 0.15}
    boiler.furnace.excess_air: {distribution: uniform, from: 1.17, to: 1.25}
    # A default that the base does not spell out is varied like any input.
    boiler.losses.q4: {distribution: lognormal, relative_standard_deviation: 30 %}
outputs: [boiler.efficiency, boiler.fuel_flow, mill.inlet_temperature]
base:                                          # any case; this plant is invented
  kind: joint
  fuels:
    - {catalog: berezovsky-2b, temperature: 0}
  boiler:
    steam: {flow: 420 t/h, rated_flow: 420 t/h, pressure: 13.8, temperature: 560}
    drum_pressure: 15.5
    feedwater: {temperature: 230}
    furnace: {type: dry_bottom, excess_air: 1.2, outlet_temperature: 1030}
    gas_path:
      - {name: superheater, type: superheater, leakage: 0.03, outlet_temperature: 660}
      - {name: economizer, type: economizer, leakage: 0.02, outlet_temperature: 377}
      - {name: air heater, type: air_heater, leakage: 0.06, outlet_temperature: 160}
  mill:
    type: fan
    scheme: direct
    dust_moisture: 13
    drying_agent:
      - {source: superheater, ratio: solve}
      - {source: air heater, ratio: 0.06}
    target: {outlet_temperature: 150}
