# Find the temperature of an existing fluidized bed from its fuel and its air. The inputs are invented.
kind: fluidized_bed
name: Existing bed on wetter lignite
fuels:
  - {catalog: irsha-borodinsky-2b, moisture: 35, temperature: 20}
bed:
  # The temperature is left out, so it is found, and with it the regime.
  # To find the fuel flow that holds a temperature, give `temperature` in place of `fuel_flow`.
  fuel_flow: 1.85 t/h
  air_flow: 4200 m3/h
  area: 1.1                  # the gas velocity follows from it
  furnace_excess_air: 1.3
  fly_ash_share: 0.6
  static_height: 0.35
  particles: {diameter: 1.5 mm, density: 1500}
  crushing_size: 4 mm
  gasified_share: 0.1
  surface: {area: 11, screening_factor: 0.9, temperature: 200}
  feeders: 2
  required_turndown: 4       # warn if a quarter of the air would not fluidize the bed
  grid:
    layout: staggered
    holes: 8
    hole_diameter: 8 mm
    caps_along: 10           # the caps are counted, so the hole velocity is a result
    caps_across: 7
    aspect_ratio: 1.5
    wall_distance: 0.06
    drains: 2
