# Design temperatures and heating surfaces: Gil (2013), sections 2.1, 2.2.3 and 2.2.4. Temperatures in °C.

platens:
  section: table 2.1.1
  applies: {has_solid: true}
  options:
    plain: [Of plain tubes, Гладкотрубные]
    welded: [All-welded, Цельносварные]
  rows:
    - then: plain
      en: Plain platens ask for the lower furnace exit temperature, which is safe for both kinds.
      ru: Гладкотрубные ширмы требуют более низкой температуры за топкой, безопасной для обоих типов.
      reading:
        en: the book leaves the platens to the designer
        ru: выбор ширм книга оставляет проектировщику
  alternatives:
    - then: welded
      en: They hold less slag, and with some coals allow gas that is 50 K hotter.
      ru: Меньше шлакуются и для ряда углей допускают температуру газов на 50 K выше.

furnace_exit_temperature:
  section: 2.1.1-2.1.5, table 2.1.1
  several_fuels: {take: lowest, of: fuels}
  en: The book's table gives {advised} °C for this fuel, so that the platens do not slag.
  ru: По таблице книги для этого топлива допускается {advised} °C, чтобы ширмы не шлаковались.
  rows:
    - if: {fuel: gas}
      range: [1100, 1200]
      then: highest
      en: Gas leaves no slag, so the top of the usual design range is taken.
      ru: Газ не даёт шлака, поэтому принята верхняя граница обычного проектного диапазона.
      reading:
        en: for gas the book aims at a limit that it does not state; the top of its design range is taken
        ru: для газа книга советует стремиться к пределу, но не называет его; принят верх проектного диапазона
    - if: {fuel: liquid}
      range: [1100, 1200]
      then: middle
      en: The usual range for oil. The limit is 1350 °C, or 1200 °C for oil rich in sulfur, vanadium and sodium; this one has {oil_sulfur} % of sulfur.
      ru: Обычный диапазон для мазута. Предел — 1350 °C, а для мазута с высоким содержанием серы, ванадия и натрия — 1200 °C; у этого мазута {oil_sulfur} % серы.
    # The named fuels of table 2.1.1.
    - {if: {basin: Donetsk, fuel_rank: [anthracite, lean], platens: welded}, then: 1200}
    - {if: {basin: Donetsk, fuel_rank: [anthracite, lean]}, then: 1150}
    - {if: {basin: Donetsk, grades: [Г, Д], fuel_rank: bituminous}, then: 1100}
    - {if: {basin: Kuznetsk, grades: Г, platens: welded}, then: 1150}
    - {if: {basin: Kuznetsk, grades: Г}, then: 1100}
    - {if: {basin: Kuznetsk, grades: [СС, Т], platens: welded}, then: 1200}
    - {if: {basin: Kuznetsk, grades: [СС, Т]}, then: 1150}
    - {if: {deposit: azeysky-3b}, then: 1200}
    - {if: {basin: Kizel, grades: Г}, then: 1100}
    - {if: {basin: Ekibastuz}, then: 1250}
    - {if: {basin: Moscow}, then: 1100}
    - {if: {deposit: [nazarovsky-2b, irsha-borodinsky-2b, berezovsky-2b, angren-2b]}, then: 1050}
    - {if: {fuel_rank: [peat, shale, biomass]}, then: 1000}
    - {if: {basin: Turgay}, then: 1070}
    # All other solid fuels.
    - if: {acid_base_ratio: unknown, lime: unknown}
      then: 1050
      undecided: true
      en: The book does not name this fuel, and its ash composition is not known, so the limit for fouling ash is taken.
      ru: Этого топлива в книге нет, а состав его золы неизвестен, поэтому принят предел для загрязняющей золы.
    - if: &fouling_ash [{acid_base_ratio: "< 6"}, {lime: ">= 13"}]
      then: 1050
      en: The ash fouls, with an acid-to-base ratio of {acid_base_ratio} and {lime} % of CaO; the limits are 6 and 13 %.
      ru: "Зола загрязняющая: отношение кислых оксидов к основным {acid_base_ratio}, CaO {lime} %; границы — 6 и 13 %."
      reading: &plain_ratio
        en: the book prints the limit of the acid-to-base ratio as 6 %; it is read as 6
        ru: граница отношения кислых оксидов к основным напечатана как 6 %; она понята как 6
    - &like_a_named_coal
      if: {fuel_rank: brown}
      then: 1100
      en: The book does not name this coal, and its ash does not foul (acid-to-base ratio {acid_base_ratio}), so it takes the {advised} °C of a similar one.
      ru: Этого угля в книге нет, а зола его не загрязняющая (отношение кислых оксидов к основным {acid_base_ratio}), поэтому принято {advised} °C, как для аналогичного.
      reading:
        en: the book has no rule for other coals whose ash does not foul; brown coal is taken as Moscow coal, hard coal as Kuznetsk Г from 33 % of volatiles, and as Kuznetsk СС or Т below
        ru: для прочих углей с незагрязняющей золой правила в книге нет; бурый уголь приравнен к подмосковному, каменный — к кузнецкому Г при выходе летучих от 33 % и к кузнецкому СС или Т при меньшем
    - {<<: *like_a_named_coal, if: {volatiles: "< 33", platens: welded}, then: 1200}
    - {<<: *like_a_named_coal, if: [{volatiles: "< 33"}, {platens: welded}], then: 1150}
    - {<<: *like_a_named_coal, if: {}, then: 1100}
  at_most:
    if: {fuel: solid}
    limit: =ash_deformation
    en: But the ash deforms at {ash_deformation} °C, which the gas must not exceed.
    ru: Но зола начинает деформироваться при {ash_deformation} °C, и газы не должны быть горячее.
    reading:
      en: the table's figure exceeds the ash deformation temperature, which the text forbids; the lower of the two is taken
      ru: табличное значение выше температуры начала деформации золы, что запрещено текстом; принято меньшее из двух
  varies_with: [platens]

dense_bank_inlet_limit:
  section: 2.1.3
  applies: {has_solid: true}
  several_fuels: {take: lowest, of: solids}
  rows:
    - if: {acid_base_ratio: unknown, lime: unknown}
      then: 950
      undecided: true
      en: The ash composition is not known, so the limit for fouling ash is taken.
      ru: Состав золы неизвестен, поэтому принят предел для загрязняющей золы.
    - if: *fouling_ash
      then: 950
      en: The ash fouls, with an acid-to-base ratio of {acid_base_ratio} and {lime} % of CaO; the limits are 6 and 13 %.
      ru: "Зола загрязняющая: отношение кислых оксидов к основным {acid_base_ratio}, CaO {lime} %; границы — 6 и 13 %."
      reading:
        en: the limit for the acid-to-base ratio, printed as 6 %, is read as 6, and is applied to the coals of table 2.1.1 too
        ru: граница отношения кислых оксидов к основным, напечатанная как 6 %, понята как 6 и применена также к углям таблицы 2.1.1

hot_air_temperature:
  section: 2.1.7, table 2.1.3
  then: lowest
  rows:
    - if: {has_solid: false}
      range: [230, 270]
      en: Gas and oil ignite easily, and need no hotter air.
      ru: Газ и мазут легко воспламеняются, и более горячий воздух им не нужен.
    - if: {rank: anthracite}
      range: [450, 470]
      en: Anthracite needs the hottest air to ignite.
      ru: Антрациту для воспламенения нужен самый горячий воздух.
    - &lean_coal
      if: {rank: [lean, petcoke], slag_removal: slag_tap, slow_lean_coal: true}
      range: [400, 450]
      then: highest
      en: Lean coal needs very hot air to ignite; the top of the range is for grade 2Т and for oxidized coal of group II.
      ru: Тощему углю для воспламенения нужен очень горячий воздух; верхняя граница — для марки 2Т и окисленных углей II группы.
    - {<<: *lean_coal, if: {rank: [lean, petcoke], slag_removal: slag_tap}, then: lowest}
    - {<<: *lean_coal, if: {rank: [lean, petcoke], slow_lean_coal: true}, range: [420, 450]}
    - {<<: *lean_coal, if: {rank: [lean, petcoke]}, range: [420, 450], then: lowest}
    - if: {rank: bituminous, slag_removal: slag_tap}
      range: [300, 420]
      then: highest
      en: Bituminous coal takes the top of its range, to keep the slag running.
      ru: Для каменного угля принята верхняя граница, чтобы шлак оставался жидким.
    - &bituminous_coal
      if: {rank: bituminous, oxidation: 2}
      range: [300, 420]
      then: highest
      en: The range for bituminous coal; its top is for oxidized coal of group II.
      ru: Диапазон для каменных углей; верхняя граница — для окисленных углей II группы.
    - {<<: *bituminous_coal, if: {rank: bituminous}, then: lowest}
    - &brown_coal_in_air
      if: {rank: brown, drying_agent: air, slag_removal: slag_tap}
      range: [350, 400]
      then: highest
      en: The air must dry a brown coal with {moisture} % of moisture.
      ru: Воздух должен высушить бурый уголь влажностью {moisture} %.
    - {<<: *brown_coal_in_air, if: {rank: brown, drying_agent: air}, then: lowest}
    - &brown_coal_in_gas
      if: [{rank: brown, slag_removal: slag_tap}, {rank: brown, moisture: "> 40"}]
      range: [300, 350]
      then: highest
      en: Gas dries this brown coal, with {moisture} % of moisture; the top of the range is for very wet coal and for a slag tap.
      ru: Этот бурый уголь влажностью {moisture} % сушится газами; верхняя граница — для высокой влажности и жидкого шлакоудаления.
    - {<<: *brown_coal_in_gas, if: {rank: brown}, then: lowest}
    - &peat
      if: {rank: [peat, biomass], moisture: "> 50"}
      range: [350, 400]
      then: highest
      en: The range for milled peat; its top is for more than 50 % of moisture, and this fuel has {moisture} %.
      ru: Диапазон для фрезерного торфа; верхняя граница — при влажности выше 50 %, а у этого топлива {moisture} %.
    - {<<: *peat, if: {rank: [peat, biomass]}, then: lowest}
    - range: [250, 300]
      en: Shale ignites easily, and needs no hotter air.
      ru: Сланцы легко воспламеняются, и более горячий воздух им не нужен.
  at_most:
    if: {chosen_air_heater: regenerative}
    limit: 320
    en: But the regenerative air heater that was chosen gives no more than 320 °C.
    ru: Но выбранный регенеративный воздухоподогреватель даёт не более 320 °C.
    warning:
      code: hot_air
      en: the fuel wants air at {advised} °C, and a regenerative air heater gives no more than 320 °C
      ru: топливу нужен воздух с температурой {advised} °C, а регенеративный воздухоподогреватель даёт не более 320 °C
  readings:
    - if: {rank: [bituminous, brown], slag_removal: slag_tap}
      en: the table has no slag tap for this coal, so the top of its range with a dry bottom is taken
      ru: для этого угля в таблице нет жидкого шлакоудаления, поэтому принят верх диапазона для твёрдого
    - if: [{rank: brown, drying_agent: gas_and_air}]
      en: the table has no drying with gas and air; brown coal takes its row for gas
      ru: газовоздушной сушки в таблице нет; для бурого угля принята строка газовой сушки
    - if: {rank: [anthracite, lean, petcoke, bituminous, peat, biomass, shale], drying_agent: [gas_and_air, flue_gas]}
      en: the table has this fuel only with drying by air, and that row is taken
      ru: для этого топлива в таблице есть только воздушная сушка; принята эта строка
    - en: of a range the bottom is taken, unless a note or a slag tap asks for the top
      ru: из диапазона принята нижняя граница, если примечание или жидкое шлакоудаление не требуют верхней
  varies_with: [slag_removal, drying_agent]

exit_gas_temperature:
  section: 2.1.6, table 2.1.2
  several_fuels: {take: highest, of: types}
  then: middle
  en: For a reduced moisture of {moisture_per_heat} % kg/MJ and feed water at {feedwater} °C this range weighs the stack loss against tail surface and corrosion.
  ru: При приведённой влажности {moisture_per_heat} % кг/МДж и питательной воде {feedwater} °C этот диапазон уравновешивает потерю с газами, размер хвостовых поверхностей и коррозию.
  rows:
    - if: {fuel: gas}
      range: [110, 120]
      en: Natural gas has no sulfur, so its gas may be cooled furthest.
      ru: В природном газе нет серы, поэтому его продукты можно охлаждать глубже всего.
    - &oil
      if: {fuel: liquid, oil_sulfur: "<= 1"}
      range: [140, 140]
      en: With {oil_sulfur} % of sulfur in the oil, cooler gas would corrode the air heater.
      ru: При {oil_sulfur} % серы в мазуте более холодные газы вызовут коррозию воздухоподогревателя.
    - {<<: *oil, if: {fuel: liquid, oil_sulfur: "<= 2"}, range: [150, 150]}
    - {<<: *oil, if: {fuel: liquid, oil_sulfur: "<= 3"}, range: [160, 160]}
    - {<<: *oil, if: {fuel: liquid}, range: [165, 165]}
    # The table's columns are for feed water at 150, 215-235 and 265 °C.
    - {if: {moisture_per_heat: "< 0.7", feedwater: "< 182.5"}, range: [110, 120]}
    - {if: {moisture_per_heat: "< 0.7", feedwater: "< 250"}, range: [120, 130]}
    - {if: {moisture_per_heat: "< 0.7"}, range: [130, 140]}
    - {if: {moisture_per_heat: "<= 5", feedwater: "< 182.5"}, range: [120, 130]}
    - {if: {moisture_per_heat: "<= 5", feedwater: "< 250"}, range: [140, 150]}
    - {if: {moisture_per_heat: "<= 5"}, range: [150, 160]}
    - {if: {feedwater: "< 182.5"}, range: [130, 140]}
    - {if: {feedwater: "< 250"}, range: [160, 170]}
    - {range: [170, 180]}
  at_least:
    if: {has_balance: true}
    limit: =coolest_exit_gas
    en: But the air heater cannot cool this gas below {coolest_exit_gas} °C while it heats the air to {hot_air_temperature} °C behind an economizer fed at {feedwater} °C. Cooler air, or a second stage where there is one only, would allow less.
    ru: Но воздухоподогреватель не охладит эти газы ниже {coolest_exit_gas} °C, нагревая воздух до {hot_air_temperature} °C за экономайзером с водой {feedwater} °C. Снизить её позволит менее горячий воздух или вторая ступень, если ступень одна.
    reading:
      en: the table's figure is raised until the gas stays 20 K above the air in the air heater and 25 K above the feed water
      ru: табличное значение повышено так, чтобы газы были на 20 K горячее воздуха в воздухоподогревателе и на 25 K горячее питательной воды
  readings:
    - if: {moisture_per_heat: "0.7 to 0.999"}
      en: the table has no row for a reduced moisture of 0.7 to 1; that for moist fuel is taken, which is safer against corrosion
      ru: для приведённой влажности 0,7–1 строки в таблице нет; принята строка влажного топлива, более безопасная по коррозии
    - if: {has_solid: true}
      unless: [{feedwater: [150, 265]}, {feedwater: "215 to 235"}]
      en: the table has no column for this feed water, so the nearest is taken
      ru: для этой температуры питательной воды столбца в таблице нет, поэтому принят ближайший
    - if: [{oil_sulfur: "1.001 to 1.099"}, {oil_sulfur: "2.001 to 2.099"}]
      en: the oil's sulfur lies between two of the table's bands, and the higher is taken
      ru: содержание серы в мазуте попадает между строками таблицы; принята верхняя

air_heater:
  section: 2.2.4
  options:
    tubular: [Tubular, Трубчатый]
    regenerative: [Regenerative, Регенеративный]
  rows:
    - if: {hot_air_temperature: "> 320"}
      then: tubular
      en: A regenerative heater gives no more than 300-320 °C, and the air must reach {hot_air_temperature} °C.
      ru: Регенеративный воздухоподогреватель даёт не более 300–320 °C, а воздух нужно нагреть до {hot_air_temperature} °C.
    - then: tubular
      en: Both kinds reach {hot_air_temperature} °C, and a tubular heater leaks less.
      ru: До {hot_air_temperature} °C нагревают оба типа, а у трубчатого меньше присосы.
      reading:
        en: up to 320 °C the book allows both kinds of air heater; the tubular one is taken
        ru: до 320 °C книга допускает оба типа воздухоподогревателя; принят трубчатый
      alternatives:
        - then: regenerative
          en: It reaches 300-320 °C and may take cooler air, but leaks more.
          ru: Нагревает до 300–320 °C и допускает более холодный воздух на входе, но имеет большие присосы.

air_heater_stages:
  section: 2.2.4
  rows:
    - if: {hot_air_temperature: "> 320"}
      then: 2
      en: Air at {hot_air_temperature} °C, above 320 °C, needs two stages, with a part of the economizer between them.
      ru: Для воздуха {hot_air_temperature} °C, выше 320 °C, нужны две ступени в рассечку с экономайзером.
    - if: {second_stage_pays: true}
      then: 2
      en: One stage could heat the air to {hot_air_temperature} °C, but would leave the exit gas at {exit_gas_with_one_stage} °C, above the book's range.
      ru: Одна ступень нагрела бы воздух до {hot_air_temperature} °C, но уходящие газы имели бы {exit_gas_with_one_stage} °C, выше рекомендуемого диапазона.
      reading:
        en: the book asks for a second stage only above 320 °C; it is also taken where it brings the exit gas at least 10 K nearer to the book's range
        ru: книга требует вторую ступень только выше 320 °C; она принята и там, где снижает температуру уходящих газов не менее чем на 10 K в сторону рекомендуемой
      alternatives:
        - then: 1
          en: A simpler back pass, with the exit gas at {exit_gas_with_one_stage} °C.
          ru: Конвективная шахта проще, но уходящие газы имеют {exit_gas_with_one_stage} °C.
    - then: 1
      en: One stage heats air to {hot_air_temperature} °C, since that is not above 320 °C.
      ru: До {hot_air_temperature} °C, не выше 320 °C, воздух нагревается в одной ступени.

air_heater_inlet_temperature:
  section: 2.1.8, table 2.1.4
  several_fuels: {take: highest, of: types}
  en: With a reduced sulfur of {sulfur_per_heat} % kg/MJ, against the table's limit of 0.1, this keeps the cold end from acid corrosion and sticky deposits.
  ru: При приведённой сернистости {sulfur_per_heat} % кг/МДж (граница в таблице 0,1) это защищает холодный конец от сернокислотной коррозии и липких отложений.
  rows:
    - if: {fuel: gas}
      then: 30
      en: Natural gas makes no acid, so the air needs no preheating.
      ru: Природный газ не даёт кислоты, и предварительный подогрев воздуха не нужен.
    - &oil_cold_end
      if: {fuel: liquid, oil_sulfur: "> 0.5", air_heater: tubular}
      then: 110
      en: With {oil_sulfur} % of sulfur in the oil, against the table's limit of 0.5 %, this keeps the cold end from acid corrosion.
      ru: При {oil_sulfur} % серы в мазуте (граница в таблице 0,5 %) это защищает холодный конец от сернокислотной коррозии.
    - {<<: *oil_cold_end, if: {fuel: liquid, oil_sulfur: "> 0.5"}, then: 70}
    - {<<: *oil_cold_end, if: {fuel: liquid, air_heater: tubular}, then: 90}
    - {<<: *oil_cold_end, if: {fuel: liquid}, then: 50}
    - if: {rank: anthracite}
      then: 30
      en: The table gives anthracite no preheating, whatever its sulfur.
      ru: Для антрацита таблица не требует подогрева при любой сернистости.
    - &peat_cold_end
      if: {rank: [peat, shale, biomass], air_heater: tubular}
      then: 50
      en: The table's figure for peat and shale keeps the cold end dry.
      ru: Табличное значение для торфа и сланцев сохраняет холодный конец сухим.
    - {<<: *peat_cold_end, if: {rank: [peat, shale, biomass]}, then: 30}
    - &unknown_sulfur
      if: {sulfur: unknown, rank: brown, air_heater: tubular}
      then: 80
      undecided: true
      en: The sulfur is not known, so the figure for a coal rich in it is taken.
      ru: Содержание серы неизвестно, поэтому принято значение для сернистого угля.
    - {<<: *unknown_sulfur, if: [{sulfur: unknown, rank: brown}, {sulfur: unknown, air_heater: tubular}], then: 60}
    - {<<: *unknown_sulfur, if: {sulfur: unknown}, then: 50}
    - {if: {rank: brown, sulfur_per_heat: "<= 0.1", air_heater: tubular}, then: 50}
    - {if: {rank: brown, sulfur_per_heat: "<= 0.1"}, then: 30}
    - {if: {rank: brown, air_heater: tubular}, then: 80}
    - {if: {rank: brown}, then: 60}
    - {if: {sulfur_per_heat: "<= 0.1"}, then: 30}
    - {if: {air_heater: tubular}, then: 60}
    - {then: 50}
  readings:
    - if: {rank: [lean, petcoke]}
      en: the table has no lean coal, which is taken as bituminous
      ru: тощих углей в таблице нет; они приравнены к каменным
  varies_with: [air_heater]

air_preheating:
  section: 2.1.8, 2.6.6
  applies: {air_heater_inlet_temperature: "> cold_air"}
  options:
    recirculation: [Recirculation of hot air, Рециркуляция горячего воздуха]
    steam: [Steam air heater, Паровой калорифер]
  rows:
    - then: recirculation
      en: Unless the brief says otherwise no outside heat is used, so hot air warms the cold from {cold_air} to {air_heater_inlet_temperature} °C. That leaves the heat balance as it is.
      ru: Без особых указаний постороннее тепло не используется, поэтому воздух подогревают с {cold_air} до {air_heater_inlet_temperature} °C подмешиванием горячего. На тепловой баланс это не влияет.
  alternatives:
    - then: steam
      en: Bled steam adds its heat to the balance, while q2 is still counted from the cold air.
      ru: Тепло отборного пара добавляется в баланс, а q2 по-прежнему считают от холодного воздуха.

superheater_enthalpy_rise:
  section: 2.2.3
  applies: {steam.superheated: true}
  rows:
    - range: =steam.rise_span
      then: middle
      en: From {steam.vapor_enthalpy} kJ/kg at {steam.drum_pressure} MPa to {steam.enthalpy} kJ/kg at the outlet, and 60-85 kJ/kg that the sprays take back.
      ru: От {steam.vapor_enthalpy} кДж/кг при {steam.drum_pressure} МПа до {steam.enthalpy} кДж/кг на выходе и ещё 60–85 кДж/кг, снимаемые впрысками.
  readings:
    - if: {steam.supercritical: true}
      en: without a drum, the superheater is taken to start from saturated steam at 18 MPa
      ru: при отсутствии барабана за начало перегрева принят насыщенный пар при 18 МПа

superheater_stages:
  section: 2.2.3
  applies: {steam.superheated: true}
  rows:
    - then: =stage_count
      en: A stage adds no more than 250-260 kJ/kg, so that its tubes stay even in temperature, and the steam takes {superheater_enthalpy_rise} kJ/kg.
      ru: По условиям температурной разверки ступень даёт не более 250–260 кДж/кг, а пару нужно {superheater_enthalpy_rise} кДж/кг.
      reading:
        en: the middles of the book's ranges are taken, and the number of stages is rounded up
        ru: приняты середины диапазонов книги, число ступеней округлено вверх

superheater_arrangement:
  section: 2.2.3
  applies: {steam.superheated: true}
  options:
    convective: [Convective, Конвективный]
    platen_convective: [Convective stages and a platen, Конвективные ступени и ширма]
    radiant_platen_convective: ["Radiant, convective 1, platen, convective 2", РПП → КПП 1 → ШПП → КПП 2]
  rows:
    - if: {superheater_stages: ">= 4"}
      then: radiant_platen_convective
      en: The usual order along the steam's way; the radiant stage lines the roof or the upper walls, and the platens hang at the furnace exit.
      ru: Обычный порядок по ходу пара; радиационная ступень занимает потолок или верх стен, ширмы стоят на выходе из топки.
    - if: {superheater_stages: 3}
      then: platen_convective
      en: Three stages need no radiant one; the platens stand between the two convective stages on the steam's way.
      ru: При трёх ступенях радиационная не нужна; ширмы стоят по ходу пара между двумя конвективными.
    - then: convective
      en: So little superheat is taken up by coils in the horizontal pass.
      ru: Для такого небольшого перегрева достаточно змеевиков в горизонтальном газоходе.
  readings:
    - unless: {superheater_stages: 4}
      en: the book orders only four stages; with fewer the radiant stage and then the platens are left out, and further ones are radiant
      ru: книга даёт порядок только для четырёх ступеней; при меньшем числе исключаются радиационная, затем ширмовая, а дополнительные приняты радиационными
