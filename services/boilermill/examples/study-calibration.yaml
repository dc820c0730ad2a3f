# Fit what cannot be measured to what can. The tests are invented: they were calculated with leakages of 0.14
# and 0.33, and given noise. The result's `case` is the base with the fitted values.
kind: study
name: Leakage of the air heater and of the mills, from four tests
calibration:
  fit:
    boiler.gas_path.air heater.leakage: {from: 0, to: 0.4}
    mill.leakage: {}                           # within its own range; it starts from its default
  measured:                                    # these columns of the table are results, not inputs
    boiler.exit_gas.oxygen_dry: {standard_deviation: 0.15}
    mill.oxygen_dry: {standard_deviation: 0.2}
    boiler.fuel_flow: {relative_standard_deviation: 1 %}
table:                                         # by columns, or by rows as in study-deliveries
  boiler.steam.flow [t/h]: [420, 380, 340, 300]
  fuels.0.moisture: [33.4, 35.1, 32.2, 36.0]
  boiler.gas_path.air heater.outlet_temperature: [163, 158, 153, 149]
  boiler.exit_gas.oxygen_dry: [6.05, 5.81, 6.02, 5.94]
  mill.oxygen_dry: [9.2, 8.9, null, 9.2]       # null was not measured
  boiler.fuel_flow [t/h]: [74.6, 68.5, 58.9, 54.8]
outputs: [boiler.efficiency]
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
