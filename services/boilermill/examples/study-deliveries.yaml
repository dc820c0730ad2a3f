# One point a row. `boilermill run CASE --table log.csv` takes the rows from a CSV or XLSX file with such
# headers instead. The deliveries are invented.
kind: study
name: What the coal deliveries did to the efficiency
labels: [date]                                 # columns that are only carried into the result
table:                                         # a header may name the unit of its bare numbers
  - {date: 2025-01-14, fuels.0.moisture: 35.2, fuels.0.ash: 4.9, "boiler.steam.flow [t/h]": 415}
  - {date: 2025-03-11, fuels.0.moisture: 37.8, fuels.0.ash: 6.1, "boiler.steam.flow [t/h]": 402}
  - {date: 2025-06-17, fuels.0.moisture: 31.5, fuels.0.ash: 4.4, "boiler.steam.flow [t/h]": 335}
  - {date: 2025-08-12, fuels.0.moisture: 30.9, fuels.0.ash: 7.3, "boiler.steam.flow [t/h]": 310}
  - {date: 2025-11-18, fuels.0.moisture: 36.4, fuels.0.ash: 5.2, "boiler.steam.flow [t/h]": 420}
outputs: [fuels.0.lhv, boiler.efficiency, boiler.fuel_flow, warnings]   # `warnings` gives each row's codes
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
