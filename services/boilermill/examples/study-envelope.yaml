# A limit at each point of a sweep is an envelope. The plant is invented.
kind: study
name: The highest load that the mills allow, against the coal's moisture
vary:
  fuels.0.moisture: {from: 12, to: 26, steps: 8}
limit:
  input: boiler.steam.flow
  from: 120 t/h                                # the search starts here, where all must hold
  to: 300 t/h
  checks: [min_capacity_margin, max_pipe_velocity]   # the first to fail ends it; warnings' codes too
  # until: {mill.inlet_temperature: {above: 350}}    # or where an output passes a value
outputs: [boiler.fuel_flow, mill.inlet_temperature]   # at the limit
base:
  kind: joint
  fuels:
    - {catalog: kuznetsk-d, temperature: 10}
  boiler:
    # With rated_flow, the other flows are loads of this one boiler.
    steam: {flow: 220 t/h, rated_flow: 220 t/h, pressure: 9.8, temperature: 540}
    drum_pressure: 11
    feedwater: {temperature: 215}
    furnace: {type: dry_bottom, excess_air: 1.2, outlet_temperature: 1100}
    gas_path:
      - {name: superheater, type: superheater, leakage: 0.03, outlet_temperature: 620}
      - {name: economizer, type: economizer, leakage: 0.02, outlet_temperature: 381}
      - {name: air heater, type: air_heater, leakage: 0.06, outlet_temperature: 135}
  mill:
    type: roller
    scheme: direct
    dust_moisture: 4
    drying_agent:
      - {source: hot_air, ratio: solve}
      - {source: cold_air, ratio: 0.03}
    target: {outlet_temperature: 75}
    burners: {pipe_count: 6, pipe_diameter: 400 mm}
    sizing: {count: 3, grinding_capacity: 11 t/h, rated_agent_flow: 40 t/h}   # of one mill
