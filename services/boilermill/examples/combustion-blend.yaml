# Coal, sawdust and gas fired together. The shares and the gas are invented.
# Figures are per kg of the solid and liquid fuels together, with the gas that burns beside them.
kind: combustion
name: Coal with sawdust and refinery gas
fuels:
  - catalog: kuznetsk-d  # `boilermill fuels list` finds the ids
    moisture: 14         # keys beside `catalog` replace the catalog's values
    temperature: -10
    frozen: true         # counts the heat to thaw it
    # no share: one fuel may take what the others leave
  - {catalog: pine-sawdust, moisture: 35, heat_share: 0.1}  # or mass_share, for every fuel
  - type: gas
    name: Refinery gas
    analysis: {ch4: 40, h2: 25, c2h6: 12, c2h4: 10, c3h8: 5, c3h6: 4, n2: 4}  # volume % of the dry gas
    moisture: 5          # g of vapor with a normal m³
    heat_share: 0.15
excess_air: [1.2, 1.3]
