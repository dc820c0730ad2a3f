# An analysis on one basis, fired on another. The figures are invented.
kind: combustion
name: A dry-basis analysis fired at 50 % moisture
fuels:
  - type: solid
    rank: brown
    analysis: {basis: dry, ash: 10, carbon: 54, hydrogen: 4.6, nitrogen: 0.8, sulfur: 0.6, oxygen: 30, lhv: 20 MJ/kg}
    moisture: 50  # beside the analysis: as fired. The dry ash is kept, unless `ash` or `ash_dry` stands here too
excess_air: [1.2]
temperatures: [150, 1000]
fly_ash_share: 0
