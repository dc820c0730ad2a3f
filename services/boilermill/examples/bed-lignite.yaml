# Size a gasifying fluidized bed for a 10 t/h boiler on lignite. The inputs are invented.
kind: fluidized_bed
name: Gasifying bed under a 10 t/h boiler
fuels:
  - {catalog: irsha-borodinsky-2b, temperature: 20}
bed:
  # Give two of fuel_flow, air_flow and temperature. The heat balance finds the third: here, the air.
  fuel_flow: 0.505           # or a `boiler` block beside `bed`: see the example bed-with-boiler
  temperature: 870
  regime: gasifying          # or air_rich; the result shows both, and sizes the bed for this one
  gas_velocity: 5            # or the `area` of an existing bed
  furnace_excess_air: 1.3    # sets the secondary air
  fly_ash_share: 0.6
  air_temperature: 30
  static_height: 0.35
  particles: {diameter: 1.5 mm, density: 1500, shape_factor: 1.3}  # a bare length is in m
  crushing_size: 4 mm        # the sieve that holds back 36.8 % of the fuel
  gasified_share: 0.1        # of all the fuel; it stays in the bed, but gives no heat there
  surface: {area: 11, screening_factor: 0.9, temperature: 200}
  ash_return:                # one entry for each ejector
    - {ash_flow: 200 kg/h, temperature: 600, air_flow: 60 m3/h}
    - {ash_flow: 100 kg/h, temperature: 300, air_flow: 60 m3/h}
  feeders: 2
  spreading_air: 400 m3/h    # air flows are dry normal m³
  grid:
    layout: in_line          # or staggered
    holes: 8
    hole_diameter: 8 mm
    hole_velocity: 45
    aspect_ratio: 1.5
    wall_distance: 0.06
    drains: 1
