kind: fluidized_bed
name: Gasifying bed under a 10 t/h boiler
fuels:
  - {catalog: irsha-borodinsky-2b, temperature: 20}
bed:
  fuel_flow: 0.505  # or a `boiler` block beside `bed`, whose balance gives it
  furnace_excess_air: 1.3
  fly_ash_share: 0.6
  air_temperature: 30
  temperature: 870
  gas_velocity: 5
  static_height: 0.35
  particles: {diameter: 1.5 mm, density: 1500, shape_factor: 1.3}
  crushing_size: 4 mm
  gasified_share: 0.1
  surface: {area: 11, screening_factor: 0.9, temperature: 200}
  ash_return:
    - {ash_flow: 200 kg/h, temperature: 600, air_flow: 60 m3/h}
    - {ash_flow: 100 kg/h, temperature: 300, air_flow: 60 m3/h}
  spreading_air: 400 m3/h
  grid: {layout: in_line, holes: 8, hole_diameter: 8 mm, hole_velocity: 45, aspect_ratio: 1.5, wall_distance: 0.06, drains: 1}
