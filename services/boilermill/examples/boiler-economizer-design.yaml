# A heat balance with given gas temperatures, and an economizer sized for them.
# The worked example of Baryshev and Chunieieva (2020), which takes a q5 that is too low for this size.
kind: boiler
name: DKVr-6.5-13 on anthracite, sizing a cast-iron economizer
ambient: {temperature: 30}
fuels:
  - {catalog: donetsk-a-odesa, temperature: 0}
boiler:
  steam: {flow: 6.5 t/h, pressure: 1.4 MPa}    # no temperature: saturated
  feedwater: {temperature: 70}
  blowdown: 3
  losses: {q3: 0.5, q4: 10, q5: 0.35}
  furnace: {type: grate, excess_air: 1.5, fly_ash_share: 0.15}
  gas_path:
    - {name: bank, type: boiler_bank, leakage: 0.2, outlet_temperature: 330}
    - name: economizer
      type: economizer
      leakage: 0.1
      outlet_temperature: 180
      # The result's design.geometry can replace this block and the temperature, to rate other loads.
      design: {construction: cast_iron, tube_length: 2000 mm, gas_velocity: 7}
