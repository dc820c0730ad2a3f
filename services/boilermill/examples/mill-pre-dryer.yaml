# Frozen lignite passes a steam dryer before the mills. The plant is invented.
kind: mill
name: Frozen lignite, a separate pre-dryer, pressurized bowl mills
ambient: {temperature: -10, humidity: 1}
fuels:
  - {catalog: berezovsky-2b, temperature: -10, frozen: true}
mill:
  type: bowl
  # The mills' raw fuel is what the dryer delivers; fuels.0.flow is the wet fuel ahead of it.
  pre_dryer: {moisture: 24, temperature: 60}
  fuel_flow: 110 t/h
  pressurized: true                            # no leakage; seal air joins at the mill
  r90: 40
  dust_moisture: 14
  dust_moisture_temperature: 80                # 14 % holds at 80 °C; a cooler outlet leaves more
  drying_agent:
    - {source: hot_air, temperature: 320, ratio: solve}
    - {source: cold_air, ratio: solve}
  target: {outlet_temperature: 70, outlet_agent: 2.5}
  sizing: {size: HP 943, count: 3}
  burners: {pipe_count: 12, pipe_diameter: 560 mm}
