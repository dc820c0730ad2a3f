# From a coal's name and a steam flow to the first design decisions, and a case that is made of them:
#   boilermill run advice.yaml                              the decisions, each with its reason
#   boilermill run advice.yaml --case | boilermill run -    the advised boiler and its mills, calculated
kind: advice
name: A 420 t/h boiler for Berezovsky lignite
fuels:
  - {catalog: berezovsky-2b}     # `boilermill fuels list` shows the catalog
boiler:
  # Only the flow is required. What is left out takes a usual value, listed as an assumption.
  steam: {flow: 420 t/h, pressure: 13.8 MPa, temperature: 560}
  feedwater: {temperature: 230}
