# The heat balance of an oil-fired reheat boiler, from given gas temperatures. The plant is invented.
# Only the last section's temperature is needed; each other one adds the duties beside it to the result.
kind: boiler
name: Oil-fired reheat boiler with gas recirculation
fuels:
  - type: liquid
    temperature: 120                           # heated oil brings its sensible heat
    analysis: {basis: as_received, moisture: 3, ash: 0.05, sulfur: 1.4, carbon: 83.8, hydrogen: 11.2,
               nitrogen: 0.25, oxygen: 0.3, lhv: 39.7 MJ/kg}
boiler:
  steam: {flow: 670 t/h, pressure: 13.8 MPa, temperature: 545}
  drum_pressure: 15.5 MPa
  feedwater: {temperature: 240}
  reheat:
    flow_share: 0.86                           # of the steam flow; or give flow
    inlet: {pressure: 2.7 MPa, temperature: 335}
    outlet: {pressure: 2.45 MPa, temperature: 545}
  preheated_air_temperature: 70                # by a steam air heater
  atomizing_steam: {ratio: 0.03, pressure: 0.6 MPa, temperature: 280}
  furnace: {type: gas_oil, oxygen_dry: 0.8, outlet_temperature: 1250}   # oxygen in place of excess_air
  recirculation:
    - {source: economizer, ratio: 0.1}
  gas_path:
    - {name: superheater, type: superheater, outlet_temperature: 880}
    - {name: reheater, type: reheater, outlet_temperature: 610}
    - {name: economizer, type: economizer, outlet_temperature: 350}
    - {name: air heater, type: air_heater, leakage: 0.15, outlet_temperature: 155}
