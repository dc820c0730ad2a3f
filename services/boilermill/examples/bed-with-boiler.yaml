# A fluidized bed whose fuel flow comes from the boiler's heat balance. The inputs are invented.
kind: fluidized_bed
name: 10 t/h boiler with a gasifying bed
fuels:
  - {catalog: irsha-borodinsky-2b, temperature: 20}
boiler:
  steam: {flow: 10 t/h, pressure: 1.4 MPa}  # no temperature: saturated
  feedwater: {temperature: 100}
  losses: {q3: 0.5, q4: 3}   # the tables have no q4 for a fluidized bed, so it must be given
  furnace:
    excess_air: 1.3          # this and the fly ash share may stand in `bed` instead
    fly_ash_share: 0.6
    leakage: 0.05            # taken off the secondary air
    slag_temperature: 870    # the slag leaves as hot as the bed
  gas_path:
    - {name: bank, type: boiler_bank, leakage: 0.1, outlet_temperature: 330}
    - {name: economizer, type: economizer, leakage: 0.1, outlet_temperature: 170}
bed:
  temperature: 870           # or `air_flow`, to find the temperature
  gas_velocity: 5
  static_height: 0.35
  particles: {diameter: 1.5 mm, density: 1500}
  crushing_size: 4 mm
  gasified_share: 0.1
  surface: {area: 11, screening_factor: 0.9, temperature: 200}
  feeders: 2
  grid: {layout: staggered, holes: 8, hole_diameter: 8 mm, aspect_ratio: 1.5, wall_distance: 0.06}
