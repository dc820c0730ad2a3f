# Gas supply and oil storage: Gil (2013), sections 1.3 and 1.4. The book has nothing on coal handling.

gas_supply:
  section: 1.3.1
  applies: {has_gas: true}
  options:
    regulating_station: [Through a regulating station, Через газорегуляторный пункт]
  rows:
    - then: regulating_station
      en: From the main the gas passes gate valves, a condensate trap, a filter with its gauge and bypass, a safety shut-off valve and a pressure regulator, then the boiler house's header and each boiler's own line. The book gives no sizes.
      ru: Из магистрали газ проходит задвижки, конденсатоотводчик, фильтр с манометром и байпасом, предохранительно-запорный клапан и регулятор давления, затем коллектор котельной и газопровод котла. Размеров книга не даёт.

gas_purge_oxygen:
  section: 1.3.1
  applies: {has_gas: true}
  rows:
    - then: 1
      en: Before a start the lines are purged through vents above the roof until their oxygen falls below 1 %.
      ru: Перед пуском газопроводы продувают через свечи выше кровли, пока кислорода не станет меньше 1 %.

oil_role:
  section: 1.4.1
  options:
    main: [Main fuel, Основное топливо]
    reserve: [Reserve fuel, Резервное топливо]
    emergency: [Emergency fuel, Аварийное топливо]
    start_up: [Start-up fuel, Растопочное топливо]
  rows:
    - if: {has_oil: true}
      then: main
      en: Oil gives {oil_heat_percent} % of the boiler's heat at all times.
      ru: Мазут постоянно даёт {oil_heat_percent} % тепла.
    - if: {has_solid: true}
      then: start_up
      en: A pulverized-fuel furnace is lit with oil.
      ru: Пылеугольную топку растапливают мазутом.
    - then: reserve
      en: A gas-fired station keeps oil for times without gas.
      ru: Станция на газе держит мазут на случай перерыва в газоснабжении.
      reading:
        en: the book does not say when oil is a reserve and when only for emergencies; the larger store is taken
        ru: книга не говорит, когда мазут резервный, а когда аварийный; принят больший запас
      alternatives:
        - then: emergency
          en: Enough where gas is supplied all year.
          ru: Достаточно при круглогодичной подаче газа.

oil_delivery:
  section: 1.4.1
  applies: {oil_role: main}
  options:
    rail: [By rail, По железной дороге]
    pipeline: [By pipeline, По трубопроводу]
  rows:
    - then: rail
      en: Most stations get their oil by rail, and thaw it in sheds or with steam.
      ru: Мазут чаще всего доставляют по железной дороге и разогревают в тепляках или паром.
  alternatives:
    - then: pipeline
      en: Where a refinery is near.
      ru: Если рядом есть нефтеперерабатывающий завод.

oil_storage_days:
  section: 1.4.1
  applies: {oil_role: [main, reserve, emergency]}
  rows:
    - if: {oil_delivery: pipeline}
      then: 3
      en: Main oil that comes by pipeline is stored for 3 days.
      ru: При подаче основного мазута по трубопроводу запас рассчитывают на 3 суток.
    - if: {oil_role: main}
      then: 15
      en: Main oil that comes by rail is stored for 15 days.
      ru: При доставке основного мазута по железной дороге запас рассчитывают на 15 суток.
    - if: {oil_role: reserve}
      then: 10
      en: Reserve oil is stored for 10 days.
      ru: Запас резервного мазута рассчитывают на 10 суток.
    - then: 5
      en: Emergency oil is stored for 5 days.
      ru: Запас аварийного мазута рассчитывают на 5 суток.
  varies_with: [oil_role, oil_delivery]

oil_storage:
  section: 1.4.1
  applies: {oil_role: [main, reserve, emergency], has_balance: true}
  then: =stored_oil
  rows:
    - if: {has_oil: true}
      en: "{oil_storage_days} days of this boiler at full load, at {daily_oil} t of oil a day."
      ru: Запас на {oil_storage_days} суток работы этого котла с полной нагрузкой при расходе {daily_oil} т в сутки.
    - en: "{oil_storage_days} days of this boiler at full load on oil, at {daily_oil} t a day."
      ru: Запас на {oil_storage_days} суток работы этого котла на мазуте с полной нагрузкой при расходе {daily_oil} т в сутки.
      reading:
        en: the stored oil is taken as medium-sulfur fuel oil, burnt at the same efficiency
        ru: принят сернистый мазут, сжигаемый с тем же КПД

atomizer:
  section: 1.4.1, 2.6.8
  applies: {has_oil: true}
  options:
    mechanical: [Mechanical, Механические]
    steam: [Steam, Паровые]
  rows:
    - then: mechanical
      en: Mechanical atomizers use no steam.
      ru: Механические форсунки не расходуют пара.
      reading:
        en: the book describes both kinds of atomizer and prefers neither
        ru: книга описывает оба типа форсунок, не отдавая предпочтения
  alternatives:
    - then: steam
      en: They take thicker oil, but use 0.3-0.5 kg of steam for a kg of it.
      ru: Работают на более вязком мазуте, но расходуют 0,3–0,5 кг пара на килограмм.

oil_viscosity:
  section: 1.4.1
  applies: {has_oil: true}
  rows:
    - if: {atomizer: steam}
      then: 6
      en: The oil is heated until it is no thicker than 6 degrees Engler at steam atomizers.
      ru: Перед паровыми форсунками мазут подогревают до вязкости не выше 6 °ВУ.
    - range: [2, 3]
      then: middle
      en: The oil is heated until it is no thicker than 2-3 degrees Engler at mechanical atomizers.
      ru: Перед механическими форсунками мазут подогревают до вязкости не выше 2–3 °ВУ.
  varies_with: [atomizer]

atomizing_steam:
  section: 2.4.10, 2.6.8, 2.6.9
  applies: {atomizer: steam}
  rows:
    - range: [0.3, 0.5]
      then: middle
      en: Steam at 0.3-0.6 MPa and 280-350 °C joins the flue gas, and brings its enthalpy less 2400 kJ/kg.
      ru: Пар давлением 0,3–0,6 МПа и температурой 280–350 °C уходит с газами и вносит свою энтальпию за вычетом 2400 кДж/кг.
      reading:
        en: the middles of the book's ranges are taken; for the heat balance to close, 2501 kJ/kg is subtracted in place of 2400
        ru: приняты середины диапазонов книги; чтобы баланс сходился, вычитается 2501 кДж/кг вместо 2400

oil_valve_distance:
  section: 1.4.1
  rows:
    - range: [10, 50]
      then: middle
      en: Against fire, emergency valves stand 10-50 m from the pump house on its suction and delivery lines, and where the lines enter the boiler house.
      ru: На случай пожара аварийные задвижки ставят в 10–50 м от насосной на всасывающих и напорных линиях, а также на вводе в котельную.
