# A small drum boiler on natural gas, rated from its geometry.
# The geometry is invented, in the proportions of a DKVr-10-13; it is not the maker's data.
kind: boiler
name: Gas-fired DKVr-10-13 with a cast-iron economizer
ambient: {temperature: 30}
fuels:
  - {catalog: saratov-odesa, temperature: 10}
boiler:
  steam: {flow: 10 t/h, rated_flow: 10 t/h, pressure: 13 kgf/cm2(g)}   # no temperature: saturated
  feedwater: {temperature: 100}
  blowdown: 3
  losses: {q3: 0.5}                # q4 and q5 default
  furnace:
    type: gas_oil
    leakage: 0.05
    geometry:
      volume: 39
      height: 3.6
      burner_height: 1.1
      burners: front
      window_area: 3
      walls:                       # open tubes before brickwork: the angle factor follows from the pitch
        - {name: sides and roof, area: 42, tube_diameter: 51 mm, tube_pitch: 80 mm, wall_distance: 40 mm}
        - {name: front and rear, area: 18, tube_diameter: 51 mm, tube_pitch: 130 mm, wall_distance: 40 mm}
        - {name: floor, type: refractory, area: 24}
  gas_path:
    - name: first bank
      type: boiler_bank
      leakage: 0.05
      geometry:                    # where baffles guide the gas, give the areas instead of the tube counts
        construction: tube_bank
        arrangement: in_line
        tube_diameter: 51 mm
        transverse_pitch: 100 mm
        longitudinal_pitch: 110 mm
        rows: 22
        area: 135
        gas_flow_area: 1.28
        utilization: 0.95
    - name: second bank
      type: boiler_bank
      leakage: 0.1
      geometry:
        construction: tube_bank
        arrangement: in_line
        tube_diameter: 51 mm
        transverse_pitch: 100 mm
        longitudinal_pitch: 110 mm
        rows: 22
        area: 94
        gas_flow_area: 0.85
        utilization: 0.95
    - name: economizer
      type: economizer
      geometry: {construction: cast_iron, tube_length: 2, tubes_per_row: 6, tubes: 96}
