# Oil shale, whose carbonates give off CO2 and take heat. The figures are invented, near those of Baltic shale.
kind: combustion
name: Oil shale with carbonates
fuels:
  - type: solid
    rank: shale
    analysis:
      moisture: 12
      ash: 44
      carbonate_co2: 16.5  # counts towards the 100 %, apart from the ash and the carbon
      carbon: 20.3
      hydrogen: 2.6
      nitrogen: 0.1
      sulfur: 1.5
      oxygen: 3.0
      lhv: 8.6 MJ/kg
    volatiles_daf: 90
    carbonate_decomposition: 0.97  # the rest stays in the ash
excess_air: [1.2, 1.35]
