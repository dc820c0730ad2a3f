# Advice for a coal that is not in the catalog, with gas beside it. The coal and the plant are invented.
kind: advice
name: A reheat boiler for our own coal, with 10 % of gas
fuels:
  - type: solid
    name: Our coal
    analysis:
      {basis: as_received, moisture: 10, ash: 14, carbon: 62, hydrogen: 4, nitrogen: 1.3, sulfur: 0.7,
       oxygen: 8, lhv: 24 MJ/kg}
    # Each of the rest settles some decisions. Leave one out, and the advice says which it could not make.
    rank: bituminous
    grade: Г
    volatiles_daf: 38
    grindability_hgi: 60
    ash_deformation_temperature: 1180
    ash_fluid_temperature: 1400
    ash_composition: {sio2: 56, al2o3: 25, tio2: 1, fe2o3: 8, cao: 5, mgo: 2, k2o: 2, na2o: 1}
  - {catalog: urengoy-ukhta, heat_share: 0.1}   # the coal takes the rest
boiler:
  steam: {flow: 670 t/h, pressure: 13.8 MPa, temperature: 545}
  feedwater: {temperature: 245}
  blowdown: 1
  reheat:
    flow: 590 t/h
    inlet: {pressure: 2.7 MPa, temperature: 335}
    outlet: {pressure: 2.5 MPa, temperature: 545}
choices:                       # your own decisions, by name; the others follow from them
  mill: hammer
  air_heater: regenerative
