# Every combination of the values under `vary`. `run --csv` prints the points as CSV.
kind: study
name: Efficiency and drying gas against moisture and load
vary:                                          # a path of the base case, and its values
  boiler.steam.flow: [300 t/h, 360 t/h, 420 t/h]
  fuels.0.moisture: {from: 24, to: 40, steps: 9}    # 9 values, both ends included
outputs:                                       # paths of the result
  - boiler.efficiency
  - boiler.fuel_flow
  - mill.inlet_temperature
  - mill.drying_agent.0.ratio
  - checks.max_oxygen.value                    # a check goes by its code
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
