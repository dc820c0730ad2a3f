# Advice for an oil-fired boiler, with its oil storage. The plant is invented.
kind: advice
name: A 220 t/h boiler for high-sulfur fuel oil
fuels:
  - {catalog: fuel-oil-high-sulfur}
boiler:
  steam: {flow: 220 t/h}        # pressure, temperature and feed water are the usual ones for this size
choices:
  oil_delivery: pipeline
  air_preheating: steam         # a steam air heater keeps the cold end from corroding
