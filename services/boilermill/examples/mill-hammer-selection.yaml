# Choosing hammer mills from little more than the coal: fineness, grinding energy, heat loss, classifier,
# size and number all follow, and are listed as assumptions. The inputs are those of a course worksheet for
# a 480 t/h boiler, but for the fuel flow, which is invented. Its primary air share fails the check.
kind: mill
name: Selecting hammer mills for Bogoslovsky brown coal
ambient: {temperature: 20}
fuels:
  - type: solid
    rank: brown
    analysis: {basis: as_received, moisture: 24, ash: 30.4, lhv: 10.4 MJ/kg}
    volatiles_daf: 45
    grindability_vti: 1.1
    dry_heat_capacity: 1.13
    temperature: 0
mill:
  type: hammer
  scheme: direct
  fuel_flow: 130 t/h                           # without a boiler, this gives flows and sizing
  furnace: {excess_air: 1.15}                  # for the primary air share and the burners' air
  dust_moisture: 16
  leakage: 0
  drying_agent:
    - {source: hot_air, temperature: 290, temperature_drop: 10, ratio: solve}
  target: {outlet_temperature: 95}
  sizing: {count: 4}                           # leave it out to have the number chosen too
