# The pulverizing system: Gil (2013), section 1.2.

pulverizing_system:
  section: 1.2.1-1.2.4
  applies: {has_solid: true}
  options:
    unit: [The boiler's own mills, Индивидуальная]
    central: [Central drying or a central pulverizing plant, Центральная]
  rows:
    - then: unit
      en: Each boiler dries and grinds its own fuel. The book gives rules only for such systems.
      ru: Каждый котёл сушит и размалывает своё топливо. Правила выбора книга даёт только для таких систем.
  alternatives:
    - then: central
      en: The station dries the fuel, or dries and grinds it, for all its boilers.
      ru: Топливо для всех котлов станции сушится либо сушится и размалывается централизованно.

drying_agent:
  section: 1.2.5
  applies: {has_solid: true}
  options:
    air: [Hot air, Горячий воздух]
    gas_and_air: [Flue gas mixed with air, Смесь дымовых газов с воздухом]
    flue_gas: [Flue gas, Дымовые газы]
  rows:
    - if: {moisture: "> 40"}
      then: flue_gas
      en: With {moisture} % of moisture, above 40 %, the fuel needs the heat of flue gas.
      ru: При влажности {moisture} %, выше 40 %, для сушки нужно тепло дымовых газов.
    - if: {moisture: ">= 25"}
      then: gas_and_air
      en: With {moisture} % of moisture, from 25 to 40 %, the fuel needs gas beside the air.
      ru: При влажности {moisture} %, от 25 до 40 %, к воздуху нужно добавлять газы.
    - if: {volatiles: "> 25"}
      then: gas_and_air
      en: With {volatiles} % of volatiles, above 25 %, the dust can explode, so gas lowers the oxygen of the air.
      ru: При выходе летучих {volatiles} %, выше 25 %, пыль взрывоопасна, и газы снижают долю кислорода в агенте.
    - if: {volatiles: unknown, rank: [bituminous, brown, peat, shale, biomass]}
      then: gas_and_air
      undecided: true
      en: The volatiles are not known. Such fuels mostly have more than 25 %, so the safer agent is taken.
      ru: Выход летучих неизвестен. У таких топлив он обычно выше 25 %, поэтому принят более безопасный агент.
    - if: {volatiles: unknown}
      then: air
      en: The moisture, {moisture} %, is below 25 %, and so are the volatiles of this rank.
      ru: Влажность {moisture} % ниже 25 %, как и выход летучих у топлива этого вида.
    - then: air
      en: Neither the moisture, {moisture} %, nor the volatiles, {volatiles} %, exceed 25 %.
      ru: Ни влажность ({moisture} %), ни выход летучих ({volatiles} %) не превышают 25 %.
  readings:
    - if: [{moisture: "> 40", volatiles: "> 25"}, {moisture: 25}, {volatiles: 25}]
      en: the book's rules overlap and leave out their limits; above 40 % of moisture gas alone prevails, 25 % of moisture takes gas with air, and 25 % of volatiles air
      ru: правила книги перекрываются и не охватывают границ; при влажности выше 40 % принята газовая сушка, при влажности 25 % — газовоздушная, при выходе летучих 25 % — воздушная
  alternatives:
    - then: air
      en: The book allows air alone only to simplify a student's project.
      ru: Сушку одним воздухом книга допускает только для упрощения учебного проекта.

grindability:
  section: 1.2.10, table 1.2.2
  applies: {rank: [anthracite, lean, bituminous, brown, peat, shale, petcoke]}  # it means nothing for fibers
  then: =usual_grindability
  rows:
    - if: {hardgrove: "> 0"}
      en: Converted from a Hardgrove index of {hardgrove}.
      ru: Пересчитан из индекса Хардгрова {hardgrove}.
      reading:
        en: the book has no Hardgrove index; it is converted by an unverified correlation
        ru: индекса Хардгрова в книге нет; он пересчитан по непроверенной зависимости
    - if: {own_grindability: known}
      en: The fuel's own figure. The VTI test gives it as 2 (ln(100/R90))^(2/3) from the residue after 15 minutes in a laboratory mill.
      ru: Собственное значение для топлива. По методу ВТИ оно равно 2 (ln(100/R90))^(2/3), где R90 — остаток после 15 минут размола в лабораторной мельнице.
    - &no_similar_fuel
      if: {own_grindability: unknown, rank: [peat, shale, biomass, petcoke]}
      undecided: true
      en: The book lists only coals. The nearest of them, {similar_coal}, stands in until the fuel is tested.
      ru: В книге есть только угли. До испытаний топлива значение принято по ближайшему из них, {similar_coal}.
    - &similar_coal
      if: {own_grindability: unknown}
      en: The book does not list this coal, so the figure follows a similar one, {similar_coal}.
      ru: Этого угля в книге нет, поэтому значение принято по аналогичному, {similar_coal}.
      reading:
        en: the book says to take a similar coal; this is the listed coal of the same rank that is nearest in volatiles, moisture and ash
        ru: книга велит взять аналогичный уголь; выбран уголь того же вида, ближайший по выходу летучих, влажности и зольности

r90:
  section: table 1.2.2
  applies: {has_solid: true}
  range: =usual_r90
  then: middle
  rows:
    - if: {own_r90: known}
      en: The fineness that is recommended for this fuel.
      ru: Тонкость помола, рекомендуемая для этого топлива.
    - {<<: *no_similar_fuel, if: {own_r90: unknown, rank: [peat, shale, biomass, petcoke]}}
    - {<<: *similar_coal, if: {own_r90: unknown}}

dust_moisture:
  section: 1.2.7, table 1.2.2
  applies: {has_solid: true}
  range: =usual_dust_moisture
  then: middle
  rows:
    - if: {own_dust_moisture: known}
      en: The usual moisture of this fuel's dust. That of hard coal stays below its hygroscopic moisture, that of brown coal above.
      ru: Обычная влажность пыли этого топлива. У каменных углей она не выше гигроскопической, у бурых — выше.
    - {<<: *no_similar_fuel, if: {own_dust_moisture: unknown, rank: [peat, shale, biomass, petcoke]}}
    - <<: *similar_coal
      if: {own_dust_moisture: unknown}
      en: The book does not list this coal, so it is taken to dry as far, in proportion, as a similar one, {similar_coal}.
      ru: Этого угля в книге нет, поэтому принято, что он подсушивается в той же доле, что и аналогичный, {similar_coal}.
  at_most:
    limit: =moisture
    en: But the fuel arrives with only {moisture} %, so it is not dried.
    ru: Но влажность топлива всего {moisture} %, поэтому оно не подсушивается.

evaporated_moisture:
  section: 1.2.7
  applies: {has_solid: true}
  rows:
    - range: =evaporation_span
      then: =evaporation
      en: Drying from {moisture} % to {dust_moisture} % takes this much water from a kg of raw fuel.
      ru: Столько воды испаряется из килограмма сырого топлива при сушке с {moisture} до {dust_moisture} %.

explosive_dust:
  section: 1.2.8
  applies: {has_solid: true}
  several_fuels: {take: highest, of: solids}
  rows:
    - if: {volatiles: unknown, fuel_rank: anthracite}
      then: false
      en: Anthracite has less than 8 % of volatiles, so its dust does not explode.
      ru: У антрацита выход летучих ниже 8 %, поэтому его пыль не взрывается.
    - if: {volatiles: unknown}
      then: true
      en: Only anthracite has less than the 8 % of volatiles from which dust can explode.
      ru: Выход летучих ниже 8 %, при котором пыль не взрывается, бывает только у антрацита.
    - if: {volatiles: "< 8"}
      then: false
      en: With {volatiles} % of volatiles, below 8 %, the dust does not explode.
      ru: При выходе летучих {volatiles} %, ниже 8 %, пыль не взрывается.
    - then: true
      en: With {volatiles} % of volatiles the dust can explode; the risk grows with them and with the temperature behind the mill.
      ru: При выходе летучих {volatiles} % пыль взрывоопасна; опасность растёт с ним и с температурой за мельницей.

mill_outlet_limit:
  section: 1.2.8
  applies: {has_solid: true}
  several_fuels: {take: lowest, of: solids}
  rows:
    - if: {fuel_rank: anthracite}
      then: 130
      en: Anthracite is no more dangerous than lean coal, which may leave the mill at 130 °C.
      ru: Антрацит не опаснее тощего угля, для которого за мельницей допускается 130 °C.
      reading:
        en: the book gives no limit for anthracite, so that for lean coal is taken
        ru: для антрацита книга предела не даёт, поэтому принят предел для тощих углей
    - if: {fuel_rank: [lean, petcoke]}
      then: 130
      en: The dust of lean coal may leave the mill at up to 130 °C.
      ru: Для тощих углей температура за мельницей допускается до 130 °C.
    - range: [70, 80]
      then: highest
      en: Against explosion, dust and air leave the mill at no more than 70-80 °C.
      ru: По условиям взрывобезопасности температура пылевоздушной смеси за мельницей не выше 70–80 °C.

grinding_energy:
  section: 1.2.10
  applies: {biomass_share: known}
  rows:
    - then: =biomass_grinding_energy
      undecided: true
      en: Fibers do not grind like coal, and the book has no figure. An unverified 30 kWh/t for biomass and 10 for coal stand in; put the maker's figure into the case.
      ru: Волокна размалываются иначе, чем уголь, и в книге значения нет. Принято без проверки 30 кВт·ч/т для биомассы и 10 для угля; внесите в задание данные изготовителя.

mill:
  section: 1.2.9, 1.2.11-1.2.14, table 1.2.3
  applies: {has_solid: true}
  options:
    ball: [Ball drum mill, Шаровая барабанная мельница]
    hammer: [Hammer mill, Молотковая мельница]
    roller: [Medium-speed roller mill, Валковая среднеходная мельница]
    fan: [Fan mill, Мельница-вентилятор]
  rows:
    - if: {rank: anthracite}
      then: ball
      en: Anthracite must be ground fine, to an R90 of {r90} %, which only a ball mill does.
      ru: Антрацит нужно молоть тонко, до R90 = {r90} %, а это даёт только шаровая мельница.
    - if: [{rank: [lean, petcoke]}, {rank: bituminous, volatiles: "<= 12"}]
      then: ball
      en: A fuel with few volatiles must be ground fine, to an R90 of {r90} %, which is a ball mill's field.
      ru: Топливо с малым выходом летучих нужно молоть тонко, до R90 = {r90} %, а это область шаровых мельниц.
      reading:
        en: the table counts lean coal as bituminous, but the text sends fuels with few volatiles to ball mills; the text is followed
        ru: таблица относит тощие угли к каменным, но текст назначает для топлив с малым выходом летучих шаровые мельницы; принято по тексту
    - if: {rank: bituminous, washery_product: true, grindability: "<= 1.2"}
      then: ball
      en: A high-ash washery product with a grindability of {grindability}, not above 1.2, needs a ball mill.
      ru: Многозольный продукт обогащения с размолоспособностью {grindability}, не выше 1,2, требует шаровой мельницы.
    - if: {rank: bituminous, pyritic_sulfur: ">= 6"}
      then: ball
      en: With {pyritic_sulfur} % of pyritic sulfur, 6 % or more, the coal needs a ball mill.
      ru: При {pyritic_sulfur} % колчеданной серы, от 6 % и выше, нужна шаровая мельница.
    - if: {rank: bituminous, grindability: "<= 1"}
      then: ball
      en: With a grindability of {grindability}, not above 1, the coal is hard to grind.
      ru: При размолоспособности {grindability}, не выше 1, уголь трудно размалывается.
      reading:
        en: the text calls a grindability above 1 hard to grind; the table shows that up to 1 is meant
        ru: в тексте трудноразмалываемыми названы топлива с коэффициентом выше 1; по таблице видно, что имеется в виду не выше 1
    - if: {rank: bituminous}
      then: roller
      en: A bituminous coal with a grindability of {grindability} and an R90 of {r90} % suits a medium-speed mill, which takes little power but does not stand tramp iron or abrasive fuel.
      ru: Каменный уголь с размолоспособностью {grindability} и R90 = {r90} % подходит для среднеходной мельницы; она экономична, но чувствительна к металлическим предметам и абразивному топливу.
      alternatives:
        - if: {volatiles: "> 28", pyritic_sulfur: "< 6"}
          then: hammer
          en: A substitute, as the volatiles, {volatiles} %, exceed 28 % and the pyritic sulfur is below 6 %.
          ru: "Заменяющая: выход летучих {volatiles} % выше 28 %, а колчеданной серы меньше 6 %."
        - if: {r90: "<= 10", washery_product: false}
          then: ball
          en: A substitute for an R90 of 10 % or finer.
          ru: Заменяющая при R90 не выше 10 %.
    - if: {drying_agent: flue_gas}
      then: fan
      en: A wet fuel, with {moisture} % of moisture, is dried by furnace gas in a shaft ahead of a fan mill.
      ru: Влажное топливо ({moisture} %) подсушивают топочными газами в шахте перед мельницей-вентилятором.
      reading:
        en: the table has no row for drying with gas alone; the text gives that to fan mills
        ru: в таблице нет строки для чисто газовой сушки; текст относит её к мельницам-вентиляторам
      alternatives: &for_a_fan_mill
        - then: hammer
          en: The substitute for a fan mill.
          ru: Заменяющая для мельницы-вентилятора.
        - if: {rank: brown, grindability: "< 0.9"}
          then: ball
          en: A substitute for a brown coal that is very abrasive or has a grindability below 0.9.
          ru: Заменяющая для высокоабразивного бурого угля или при размолоспособности ниже 0,9.
    - if: {rank: brown, drying_agent: gas_and_air}
      then: fan
      en: Brown coal that is dried with gas and air goes to a fan mill, which draws the gas itself.
      ru: Бурый уголь при газовоздушной сушке размалывают в мельнице-вентиляторе, которая сама отсасывает газы.
      alternatives: *for_a_fan_mill
    - then: hammer
      en: A reactive fuel burns out from coarse dust, with an R90 of {r90} %, which a hammer mill makes cheaply.
      ru: Высокореакционное топливо выгорает и при грубом помоле, R90 = {r90} %, а он экономичен в молотковой мельнице.
      alternatives:
        - then: fan
          en: The substitute for a hammer mill.
          ru: Заменяющая для молотковой мельницы.
  readings:
    - if: {mill: roller, grindability: "<= 1.2"}
      en: medium-speed mills need a grindability above 1 by the table and above 1.2 by the text; the table decides
      ru: для среднеходных мельниц таблица требует размолоспособность выше 1, а текст — выше 1,2; принято по таблице
  warnings:
    - code: mill_grindability
      if: {mill: [roller, fan], rank: [anthracite, lean, bituminous, brown], grindability: "<= 1.2"}
      en: the grindability is {grindability}, and this mill is meant for coal above 1.2; expect more wear and less output
      ru: размолоспособность равна {grindability}, а эта мельница рассчитана на угли с коэффициентом выше 1,2; износ будет больше, а производительность ниже
    - code: mill_fineness
      if: [{mill: roller, r90: "< 10"}, {mill: roller, r90: "> 35"}]
      en: the fuel wants an R90 of {r90} %, and a medium-speed mill makes 10 to 35 %
      ru: топливу нужен помол R90 = {r90} %, а среднеходная мельница даёт от 10 до 35 %
    - code: mill_fuel
      if:
        - {mill: hammer, rank: [anthracite, lean, petcoke]}
        - {mill: hammer, rank: bituminous, volatiles: "<= 28"}
        - {mill: hammer, rank: bituminous, grindability: "<= 1"}
      en: a hammer mill is meant for fuels with more than 28 % of volatiles and a grindability above 1, and this is not one
      ru: молотковая мельница рассчитана на топлива с выходом летучих выше 28 % и размолоспособностью выше 1, а это топливо не такое
    - code: mill_fuel
      if: [{mill: fan, moisture: "< 25"}, {mill: fan, rank: [anthracite, lean, bituminous, petcoke]}]
      en: a fan mill is meant for wet brown coal, and this fuel has {moisture} % of moisture; a hammer mill may serve better
      ru: мельница-вентилятор рассчитана на высоковлажные бурые угли, а влажность этого топлива {moisture} %; молотковая может подойти лучше

scheme:
  section: 1.2.4, 1.2.6, table 1.2.1
  applies: {has_solid: true}
  options:
    direct: [Closed with direct firing, Замкнутая с прямым вдуванием]
    bin_spent_agent: [Closed with a dust bin, Замкнутая с бункером пыли]
    bin_hot_air: [Dust bin with hot-air transport and vent burners, Полуразомкнутая с подачей пыли горячим воздухом]
    open: [Open, Разомкнутая]
  rows:
    - if: {mill: ball, all_slow_burning: true}
      then: bin_hot_air
      en: A fuel that ignites slowly is carried from a bin by hot air, and the cool spent agent goes to burners of its own.
      ru: Трудновоспламеняемую пыль подают из бункера горячим воздухом, а холодный отработавший агент — в сбросные горелки.
    - if: {mill: ball}
      then: bin_spent_agent
      en: A ball mill draws nearly full power at any load, so it runs at full load into a bin.
      ru: Шаровая мельница потребляет почти полную мощность при любой нагрузке, поэтому работает на бункер с полной загрузкой.
    - then: direct
      en: This mill follows the boiler's load, so it blows its dust straight into the furnace.
      ru: Эта мельница следует за нагрузкой котла, поэтому подаёт пыль прямо в топку.
  readings:
    - en: the columns of table 1.2.1 are scrambled; a closed system is taken, with a bin for ball mills and hot-air transport for anthracite and lean coal, else direct firing
      ru: столбцы таблицы 1.2.1 перепутаны; принята замкнутая схема, с бункером для шаровых мельниц и подачей пыли горячим воздухом для антрацита и тощих углей, иначе с прямым вдуванием
  alternatives:
    - if: {mill: [hammer, roller]}
      then: bin_spent_agent
      en: A bin parts the mills' load from the boiler's, at the price of more equipment.
      ru: Бункер развязывает нагрузки мельниц и котла ценой дополнительного оборудования.
    - if: {moisture: ">= 25"}
      then: open
      en: Venting the spent agent keeps the vapor out of the furnace, but only a study of its own can justify it.
      ru: Сброс отработавшего агента избавляет топку от водяных паров, но требует отдельного обоснования.
  warnings:
    - code: drying_limit
      if: [{drying_agent: air, moisture: "> 40"}, {drying_agent: air, evaporation: "> 0.27"}]
      en: the fuel has {moisture} % of moisture and loses {evaporation} kg/kg; air dries up to 40 % and 0.27 kg/kg
      ru: влажность топлива {moisture} %, съём влаги {evaporation} кг/кг; воздухом сушат до 40 % и 0,27 кг/кг
    - code: drying_limit
      if: [{moisture: "> 60"}, {evaporation: "> 0.43"}]
      en: the fuel has {moisture} % of moisture and loses {evaporation} kg/kg; a closed system with gas dries up to 60 % and 0.43 kg/kg
      ru: влажность топлива {moisture} %, съём влаги {evaporation} кг/кг; в замкнутой схеме газами сушат до 60 % и 0,43 кг/кг
    - code: drying_limit
      if: [{mill: roller, moisture: "> 16"}, {mill: roller, evaporation: "> 0.13"}]
      en: the fuel has {moisture} % of moisture and loses {evaporation} kg/kg; a medium-speed mill dries up to 16 % and 0.13 kg/kg
      ru: влажность топлива {moisture} %, съём влаги {evaporation} кг/кг; среднеходная мельница сушит до 16 % и 0,13 кг/кг

mill_draft:
  section: 1.2.12, table 2.6.3
  applies: {scheme: direct, mill: [hammer, roller]}
  options:
    suction: [Under suction, Под разрежением]
    pressure: [Under pressure, Под наддувом]
  rows:
    - if: {drying_agent: air}
      then: pressure
      en: With air alone a fan ahead of the mill can drive the system, and no cold air leaks in.
      ru: При воздушной сушке систему продувает вентилятор перед мельницей, и присосов нет.
    - then: suction
      en: The mill system has to draw its flue gas from the boiler.
      ru: Пылесистема должна отсасывать дымовые газы из котла.
  readings:
    - en: the book allows both; pressure is taken for drying with air, and suction where gas is drawn
      ru: книга допускает оба варианта; при воздушной сушке принят наддув, при отборе газов — разрежение
  alternatives:
    - then: suction
      en: No dust blows out, but cold air leaks in.
      ru: Нет выбивания пыли, но есть присосы холодного воздуха.
    - then: pressure
      en: No air leaks in, but the gas needs a fan of its own.
      ru: Присосов нет, но для газов нужен отдельный дымосос.

mill_leakage:
  section: 2.6.7, table 2.6.3
  applies: {has_solid: true}
  range: =tabulated_mill_leakage
  rows:
    - if: {mill_draft: pressure}
      range: [0, 0]
      then: 0
      en: No air leaks into a system under pressure.
      ru: В систему под давлением воздух не присасывается.
    - if: {mill: fan, moisture: "> 40"}
      then: highest
      en: A fan mill with a drying shaft, at the top of its range for a fuel with {moisture} % of moisture.
      ru: Мельница-вентилятор с сушильной шахтой; верхняя граница для топлива влажностью {moisture} %.
    - if: {mill: fan}
      then: lowest
      en: A fan mill with a drying shaft; the top of the range is for very wet fuel.
      ru: Мельница-вентилятор с сушильной шахтой; верхняя граница относится к высоковлажным топливам.
    - if: {mill: ball, drying_agent: air}
      then: lowest
      en: A ball mill under suction that dries with air.
      ru: Шаровая мельница под разрежением при воздушной сушке.
    - if: {mill: ball}
      then: highest
      en: A ball mill under suction that dries with gas and air.
      ru: Шаровая мельница под разрежением при газовоздушной сушке.
    - then: highest
      en: The table's figure for this mill and scheme under suction.
      ru: Табличное значение для этой мельницы и схемы под разрежением.
  readings:
    - if: {scheme: direct, mill: [hammer, roller, fan]}
      en: the table's "hot injection" is read as direct firing, and very wet fuel as more than 40 % of moisture
      ru: «горячее вдувание» в таблице понято как прямое, а высоковлажное топливо — как имеющее влажность выше 40 %
    - if: [{mill: ball, scheme: direct}, {mill: fan, scheme: [bin_spent_agent, bin_hot_air]}]
      en: the table lacks this mill with this scheme, so its figure for the other scheme is taken
      ru: этой мельницы с этой схемой в таблице нет, поэтому взято значение для другой схемы
    - if: {heat_share: "< 0.999999"}
      en: the table is for solid fuel alone, so its figure is scaled by the solids' share of the heat, {heat_share}
      ru: таблица дана для одного твёрдого топлива, поэтому значение умножено на его долю тепла {heat_share}
  varies_with: [mill_draft, mill]

mill_outlet_temperature:
  section: 1.2.8
  applies: {has_solid: true}
  rows:
    - if: {biomass_share: known}
      then: 65
      en: Biomass ignites more easily than any fuel in the book, so it stays below even the lower limit of 70 °C.
      ru: Биомасса воспламеняется легче любого топлива из книги, поэтому температура принята ниже даже меньшего предела 70 °C.
    - if: {mill_outlet_limit: "<= 80", scheme: [bin_spent_agent, bin_hot_air]}
      then: 70
      en: Dust that lies in a bin is kept at the lower end of the limit.
      ru: Для пыли, которая хранится в бункере, принята нижняя граница предела.
    - then: =below_mill_outlet_limit
      en: As warm as the limit allows, for dry dust, with 5 K in hand below the limit of {mill_outlet_limit} °C.
      ru: Наибольшая допустимая температура, чтобы пыль была сухой, с запасом 5 K до предела {mill_outlet_limit} °C.
  at_least:
    if: {has_balance: true}
    limit: =coolest_mill_outlet
    en: But the spent agent is so moist that it needs {coolest_mill_outlet} °C to stay 5 K above its dew point.
    ru: Но отработавший агент настолько влажен, что для запаса 5 K до точки росы нужно {coolest_mill_outlet} °C.
  readings:
    - en: the book gives only a limit; the design temperature is set a little below it, and above the dew point
      ru: книга даёт только предел; расчётная температура принята немного ниже его и выше точки росы
  warnings:
    - code: mill_outlet_limit
      if: {mill_outlet_temperature: "> mill_outlet_limit"}
      en: the dew point needs {mill_outlet_temperature} °C behind the mill, above the book's limit of {mill_outlet_limit} °C; that is safe only while the agent is inert
      ru: по точке росы за мельницей нужно {mill_outlet_temperature} °C, что выше предела {mill_outlet_limit} °C; это безопасно только при инертном агенте
