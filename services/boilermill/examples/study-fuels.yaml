# An input need not be a number: a catalog id, a mill type or a whole block can be varied too.
kind: study
name: Air and flue gas of four coals, as mined and dried
vary:
  fuels.0.catalog: [berezovsky-2b, kuznetsk-d, ekibastuz-ss-1, donetsk-a]
  fuels.0.moisture: [null, 3]                  # null keeps what the base has: here, the catalog's moisture
outputs: [fuels.0.moisture, fuels.0.lhv, combustion.theoretical_air, combustion.flue_gas.0.volume]
base:
  kind: combustion
  fuels:
    - {catalog: kuznetsk-d}
  excess_air: [1.2]
