# A hot-water boiler on natural gas, rated from its geometry.
# The geometry is invented, in the proportions of a KV-GM-20; it is not the maker's data.
kind: boiler
name: Hot-water boiler of 20 Gcal/h
ambient: {temperature: 20}
fuels:
  - {catalog: saratov-odesa, temperature: 10}
boiler:
  hot_water:                       # give two of heat_output, flow and outlet_temperature
    heat_output: 20 Gcal/h         # lower this alone for part load
    rated_output: 20 Gcal/h
    flow: 247 t/h
    pressure: 1.6 MPa
    inlet_temperature: 70
  losses: {q3: 0.5}
  furnace:
    type: gas_oil
    excess_air: 1.1
    geometry:
      volume: 70
      height: 3.4
      burner_height: 1.5
      burners: front
      window_area: 6
      walls:
        - {name: water walls, area: 118, tube_diameter: 60 mm, tube_pitch: 64 mm}
  gas_path:
    - name: festoon
      type: festoon
      geometry:
        construction: tube_bank
        arrangement: staggered
        tube_diameter: 60 mm
        transverse_pitch: 256 mm
        longitudinal_pitch: 180 mm
        tubes_per_row: 11
        rows: 4
        tube_length: 2.2
    - name: convective bank
      type: boiler_bank
      geometry:
        construction: tube_bank
        arrangement: staggered
        tube_diameter: 28 mm
        transverse_pitch: 64 mm
        longitudinal_pitch: 40 mm
        tubes_per_row: 34
        rows: 48
        tube_length: 2.85
  limits: {volume_heat_release: 470}   # kW/m³; such compact furnaces run above the default limit
  circuits:                        # without a drum the furnace is part of the water's path
    water: [furnace, festoon, convective bank]
