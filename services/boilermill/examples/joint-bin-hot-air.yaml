# Hot air carries the bin's dust, and the cool spent agent goes to vent burners. The plant is invented.
kind: joint
name: Donetsk anthracite, ball mills, a bin with hot-air transport and vent burners
fuels:
  - {catalog: donetsk-a, temperature: 10}
boiler:
  steam: {flow: 420 t/h, pressure: 13.8 MPa, temperature: 560}
  drum_pressure: 15.5 MPa
  feedwater: {temperature: 230}
  furnace: {type: slag_tap, excess_air: 1.25}
  gas_path:
    - {name: superheater, type: superheater, outlet_temperature: 640}
    - {name: economizer, type: economizer, outlet_temperature: 420}
    - {name: air heater, type: air_heater, outlet_temperature: 135}
mill:
  type: ball
  scheme: bin_hot_air
  drying_agent:
    - {source: hot_air, ratio: solve}
    - {source: cold_air, ratio: solve}
  target: {outlet_temperature: 120, outlet_agent: 1.6}
  bin: {cyclone_efficiency: 0.9}               # the rest of the dust goes with the agent to the vent burners
  burners:
    primary_air: 0.22                          # the transport air, as a share of the theoretical air
    pipe_count: 12                             # without a diameter, it is found for the usual velocity
  sizing: {size: ShBM 370/850, count: 2}
