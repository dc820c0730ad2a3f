# An 800 MW unit, laid out like the one in Maidanik, Tugov and Supranov (2021), doi:10.1134/S0040363621060059:
# fan mills with a drying shaft, gas from three taps, and seal air. The paper's figures were not available
# to us, so every input here is our own.
kind: joint
name: An 800 MW lignite unit with fan mills, three gas taps and seal air
fuels:
  - {catalog: berezovsky-2b, temperature: 0}
boiler:
  steam: {flow: 2650 t/h, pressure: 25 MPa, temperature: 545}
  feedwater: {temperature: 275}
  reheat:
    flow: 2190 t/h
    inlet: {pressure: 3.9 MPa, temperature: 290}
    outlet: {pressure: 3.65 MPa, temperature: 545}
  furnace: {type: dry_bottom, excess_air: 1.2, leakage: 0.02, outlet_temperature: 1020}
  gas_path:
    - {name: superheater, type: superheater, leakage: 0.01, outlet_temperature: 850}
    - {name: turning chamber, type: reheater, leakage: 0.01, outlet_temperature: 680}
    - {name: reheater, type: reheater, leakage: 0.01, outlet_temperature: 520}
    - {name: economizer, type: economizer, leakage: 0.02, outlet_temperature: 370}
    - {name: air heater, type: air_heater, leakage: 0.06, outlet_temperature: 160}
mill:
  type: fan
  scheme: direct
  leakage: 0.2
  drying_shaft: {evaporation_share: 0.6, leakage_share: 0.5}
  drying_agent:
    - {source: turning chamber, ratio: solve, duct_leakage: 0.02}
    - {source: economizer, ratio: 0.03, duct_leakage: 0.02}
    - {source: air heater, ratio: 0.02, duct_leakage: 0.05}
    - {source: cold_air, flow: 20 t/h, enters: mill}   # seal air: a fixed flow, which joins at the mill
  target: {outlet_temperature: 160}
  burners:
    overfire_air: 0.15                         # a share of the theoretical air
    vent_agent_share: 0.35                     # dust concentrators send this share of the agent,
    vent_dust_share: 0.15                      # and this share of the dust, to vent burners
    vent_secondary_air: 0.12
    pipe_count: 32
    pipe_diameter: 650 mm
  sizing: {count: 8, grinding_capacity: 75 t/h, rated_agent_flow: 200 t/h}   # of one mill, from its maker
