# The air and flue gas of a coal that is typed in: Donetsk anthracite (Baryshev and Chunieieva, 2020).
kind: combustion
name: Donetsk anthracite, flue gas volumes and enthalpies
fuels:
  - type: solid            # solid, liquid or gas
    rank: anthracite       # if left out, it is found from the volatiles and the heating value
    analysis:
      basis: as_received   # or air_dried, dry, dry_ash_free
      moisture: 5.0        # mass %, summing to 100
      ash: 20.9
      sulfur: 2.4
      carbon: 66.6
      hydrogen: 2.6
      nitrogen: 1.0
      oxygen: 1.5          # if left out, it is found by difference
      lhv: 25.27 MJ/kg     # or hhv; a bare number is in kJ/kg
excess_air: [1.5, 1.6, 1.7, 1.8]                # a column of the table for each gas pass
temperatures: [200, 400, 500, 800, 1000, 2000]  # °C; every 100 K if left out
fly_ash_share: 0                                # the share of the ash whose heat the gas carries
