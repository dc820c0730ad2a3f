# A mill system on its own: there is no boiler, so each stream gives its own temperature.
# The inputs are those of a course worksheet for Bogoslovsky brown coal.
kind: mill
name: Hammer mills drying brown coal with hot air, proximate analysis only
ambient: {temperature: 20}
fuels:
  - type: solid
    rank: brown
    # A proximate analysis is enough for drying with air; the theoretical air is then an estimate.
    analysis: {basis: as_received, moisture: 24, ash: 30.4, lhv: 10.4 MJ/kg}
    volatiles_daf: 45                          # % of the dry ash-free fuel
    grindability_vti: 1.1                      # or grindability_hgi
    dry_heat_capacity: 1.13                    # kJ/(kg K); else from the rank
    temperature: 0
mill:
  type: hammer
  scheme: direct
  dust_moisture: 16                            # %
  leakage: 0
  grinding_energy: 9.352 kWh/t
  grinding_heat_share: 0.6
  heat_loss: 4.2                               # kJ per kg of raw fuel
  # Flue gas takes any other name and its excess air: {source: gas, temperature: 900, excess_air: 1.2, ...}
  drying_agent:
    - {source: hot_air, temperature: 280, ratio: solve}
  target: {outlet_temperature: 95}             # each `solve` needs one target
