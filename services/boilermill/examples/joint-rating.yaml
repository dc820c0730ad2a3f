# A utility boiler rated from its geometry, together with its mills. No gas temperature is given: they
# follow from the surfaces, so the boiler feels wetter coal, another tap or a lower load.
# The geometry is invented, in the proportions of 420 t/h lignite boilers; it is no real plant.
kind: joint
name: Rated 420 t/h boiler on Berezovsky lignite, fan mills, gas drying
ambient: {temperature: 30}
fuels:
  - {catalog: berezovsky-2b, moisture: 33, temperature: 0}
boiler:
  steam:
    flow: 420 t/h                  # lower this alone for part load:
    rated_flow: 420 t/h            # excess air, leakage, q5 and the drum pressure then follow
    pressure: 13.8 MPa
    temperature: 560               # the set point of the sprays
    rated_pressure_drop: 1.7 MPa   # from the drum
    attemperators:
      - {before: platens, share: 0.6}
      - {before: final superheater, share: 0.4}
  feedwater: {temperature: 230}
  blowdown: 1
  preheated_air_temperature: 75    # by a steam air heater, against cold-end corrosion
  furnace:
    type: dry_bottom
    leakage: 0.02
    geometry:
      volume: 2750                 # m³
      plan_area: 108               # m²
      height: 26                   # from mid-hopper to the middle of the exit window
      burner_height: 7
      burners: tangential
      window_area: 130
      walls:                       # membrane walls; give tube_diameter and tube_pitch for open ones
        - {name: water walls, area: 1090}
        - name: roof
          type: superheater
          area: 110
          heat_flux_ratio: 0.6
          tube_diameter: 32 mm     # these three give its wall temperature
          wall_thickness: 4 mm
          parallel_tubes: 340
  gas_path:                        # leakage, fouling and the like default, and are listed as assumptions
    - name: platens
      type: superheater
      geometry:
        construction: platen
        platens: 18
        height: 10
        depth: 2.3
        transverse_pitch: 0.68
        longitudinal_pitch: 38 mm
        tube_diameter: 32 mm
        wall_thickness: 5 mm
        parallel_tubes: 270
    - name: final superheater
      type: superheater
      geometry:
        construction: tube_bank
        arrangement: in_line
        tube_diameter: 38 mm
        wall_thickness: 6 mm
        transverse_pitch: 120 mm
        longitudinal_pitch: 70 mm
        tubes_per_row: 107
        rows: 14
        tube_length: 7.5
        parallel_tubes: 214
        cavity_depth: 1
    - name: festoon
      type: festoon
      geometry:
        construction: tube_bank
        arrangement: in_line
        tube_diameter: 60 mm
        transverse_pitch: 240 mm
        longitudinal_pitch: 200 mm
        tubes_per_row: 53
        rows: 3
        tube_length: 7
    - name: primary superheater
      type: superheater
      geometry:
        construction: tube_bank
        arrangement: in_line
        tube_diameter: 38 mm
        wall_thickness: 5 mm
        transverse_pitch: 90 mm
        longitudinal_pitch: 65 mm
        tubes_per_row: 143
        rows: 20
        tube_length: 6.5
        parallel_tubes: 286
        cavity_depth: 1
    - name: upper economizer
      type: economizer
      geometry:
        construction: tube_bank
        arrangement: staggered
        tube_diameter: 32 mm
        transverse_pitch: 90 mm
        longitudinal_pitch: 50 mm
        tubes_per_row: 143
        rows: 24
        tube_length: 5.5
    - name: upper air heater
      type: air_heater
      geometry:
        construction: tubular
        tube_diameter: 40 mm
        wall_thickness: 1.5 mm
        transverse_pitch: 60 mm
        longitudinal_pitch: 42 mm
        tubes_per_row: 430         # two halves side by side, each with its own air
        rows: 64
        tube_length: 2.7
        passes: 1
    - name: lower economizer
      type: economizer
      geometry:
        construction: tube_bank
        arrangement: staggered
        tube_diameter: 32 mm
        transverse_pitch: 80 mm
        longitudinal_pitch: 48 mm
        tubes_per_row: 160
        rows: 36
        tube_length: 4.8
    - name: lower air heater
      type: air_heater
      geometry:
        construction: tubular
        tube_diameter: 40 mm
        wall_thickness: 1.5 mm
        transverse_pitch: 60 mm
        longitudinal_pitch: 42 mm
        tubes_per_row: 430
        rows: 52
        tube_length: 10.2
        passes: 4
  circuits:                        # water and air go against the gas unless listed here
    steam: [roof, primary superheater, platens, final superheater]
mill:
  type: fan
  scheme: direct
  dust_moisture: 13
  leakage: 0.2
  grinding_energy: 8 kWh/t
  grinding_heat_share: 0.8
  heat_loss: 8
  drying_agent:
    - {source: primary superheater, ratio: solve}
    - {source: lower air heater, ratio: 0.03}
    - {source: cold_air, ratio: 0.01}
  target: {outlet_temperature: 150}
