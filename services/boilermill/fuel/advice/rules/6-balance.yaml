# Air, flue gas and the heat balance: Gil (2013), sections 2.4 to 2.6.
# The figures of tables 2.4.1, 2.4.2, 2.6.4, 2.6.5 and Б1 stand in boilermill_shared/design_tables.py,
# because the boiler takes its defaults from them too. Those of `balance` are a first estimate.

excess_air:
  section: 2.4.11, table 2.4.1
  range: =tabulated_excess_air
  rows:
    - if: {walls: gas_tight}
      then: lowest
      en: The table's range for this fuel and furnace; its bottom is for gas-tight walls.
      ru: Диапазон таблицы для этого топлива и топки; нижняя граница — для газоплотных экранов.
    - then: highest
      en: The table's range for this fuel and furnace; its top is for walls that are not gas-tight.
      ru: Диапазон таблицы для этого топлива и топки; верхняя граница — для негазоплотных экранов.
  readings:
    - &no_slag_tap_row
      if: [{slag_removal: slag_tap, washery_product: true}, {slag_removal: slag_tap, rank: [peat, shale, biomass]}]
      en: the table has no slag tap for this fuel, so the nearest coal's row is taken
      ru: для этого топлива в таблице нет жидкого шлакоудаления, поэтому принята строка ближайшего угля
  warnings:
    - code: small_boiler
      if: {steam_flow: "<= 45"}
      en: the book's excess air and fly ash hold above 45 kg/s of steam, and this boiler makes {steam_flow} kg/s; a small furnace mostly needs more air
      ru: избыток воздуха и доля уноса даны в книге для котлов более 45 кг/с, а здесь {steam_flow} кг/с; малой топке обычно нужно больше воздуха
  varies_with: [slag_removal, walls]

fly_ash_share:
  section: 2.4.20, table 2.4.1
  applies: [{has_solid: true}, {has_oil: true}]
  range: =tabulated_fly_ash
  then: highest
  rows:
    - if: {has_solid: false}
      en: Oil leaves no slag.
      ru: Мазут не даёт шлака.
    - if: {slag_removal: dry_bottom}
      en: A dry bottom catches little of the ash.
      ru: При твёрдом шлакоудалении в топке остаётся мало золы.
    - &tapped
      if: {burners: tangential}
      then: lowest
      en: The table's figure for this coal with a slag tap; of a range, the bottom is for tangential burners.
      ru: Значение для этого угля при жидком шлакоудалении; нижняя граница диапазона — для тангенциальных горелок.
    - {<<: *tapped, if: {}, then: highest}
  readings: [*no_slag_tap_row]
  varies_with: [slag_removal, furnace_chamber, burners]

furnace_leakage:
  section: 2.4.12, table 2.4.2
  rows:
    - then: =tabulated_furnace_leakage
      en: The table's figure for these walls. It is a part of the furnace's excess air of {excess_air}.
      ru: Табличное значение для этих экранов. Оно входит в избыток воздуха за топкой {excess_air}.
  varies_with: [walls]

superheater_leakage:
  section: 2.4.12, table 2.4.2
  applies: {steam.superheated: true}
  rows:
    - then: =tabulated_superheater_leakage
      en: The convective stages share it equally. Platens and a festoon have none.
      ru: Делится поровну между конвективными ступенями. В ширмах и фестоне присосов нет.

economizer_leakage:
  section: 2.4.12, table 2.4.2
  rows:
    - then: =tabulated_economizer_leakage
      en: For each stage of a steel economizer, of which there are {air_heater_stages}.
      ru: На каждую ступень стального экономайзера; ступеней — {air_heater_stages}.

air_heater_leakage:
  section: 2.4.12, table 2.4.2
  rows:
    - then: =tabulated_air_heater_leakage
      en: For each stage of this kind of heater at {steam_flow} kg/s of steam; up to 50 kg/s it is larger than above.
      ru: На каждую ступень воздухоподогревателя этого типа при {steam_flow} кг/с пара; до 50 кг/с присосы больше, чем выше.
  varies_with: [air_heater]

exit_excess_air:
  section: 2.4.13, 2.4.14
  rows:
    - then: =stack_excess_air
      en: The furnace's {excess_air} and the leakage of each pass. A pass is calculated with the mean of its inlet and outlet. Dust collectors and ducts behind the boiler add more.
      ru: Избыток за топкой {excess_air} и присосы всех газоходов. Газоход рассчитывают по среднему между входом и выходом. Золоуловители и газоходы за котлом добавляют ещё.
  varies_with: [slag_removal, air_heater]

heated_air:
  section: 2.6.7
  applies: {has_balance: true}
  rows:
    - then: =balance.heated_air
      en: Of the furnace's {excess_air}, leakage and tempering air, {balance.unheated_air} together, pass the air heater by.
      ru: Из избытка за топкой {excess_air} присосы и холодный воздух, вместе {balance.unheated_air}, идут мимо воздухоподогревателя.

theoretical_air:
  section: 2.4.1-2.4.7
  rows:
    - if: {has_balance: false}
      then: =air_demand
      en: Estimated from the heating value, since the fuel has no ultimate analysis.
      ru: Оценён по теплоте сгорания, так как элементного состава нет.
    - then: =air_demand
      en: The dry air that burns the fuel completely.
      ru: Сухой воздух, нужный для полного сгорания топлива.
  readings:
    - if: {has_gas: true}
      en: the book's formula for gas has lost a term; hydrogen takes half its volume of oxygen, and hydrogen sulfide one and a half
      ru: в формуле книги для газа потеряно слагаемое; водороду нужна половина его объёма кислорода, сероводороду — полтора

exit_gas_volume:
  section: 2.4.8-2.4.10, 2.4.15-2.4.23
  applies: {has_balance: true}
  rows:
    - then: =balance.gas_volume
      en: At an excess air of {exit_excess_air} the gas weighs {balance.gas_mass} kg and carries {balance.ash_load} kg of ash in each kg.
      ru: При избытке воздуха {exit_excess_air} масса газов {balance.gas_mass} кг, концентрация золы {balance.ash_load} кг/кг.
      reading:
        en: the book's formulas print the furnace's excess air, where each pass needs its own, and divide a gas's moisture by 100 for 1000
        ru: в формулах книги стоит избыток воздуха за топкой вместо местного, а влага газа делится на 100 вместо 1000

ash_enthalpy_matters:
  section: 2.5.1-2.5.5
  applies: {has_solid: true}
  en: The fly ash comes to {reduced_fly_ash} % kg/MJ, and the book counts its enthalpy above 1.4. The calculation always counts it.
  ru: Приведённый унос золы {reduced_fly_ash} % кг/МДж, а книга учитывает её энтальпию выше 1,4. В расчёте она учитывается всегда.
  rows:
    - {if: {reduced_fly_ash: "> 1.4"}, then: true}
    - {then: false}

sensible_heat_matters:
  section: 2.6.2
  rows:
    - if: {has_oil: true}
      then: true
      en: Oil is heated from outside, so its heat counts; the fuel brings {sensible_heat} kJ in all.
      ru: Мазут подогревается посторонним теплом, поэтому оно учитывается; всего топливо вносит {sensible_heat} кДж.
    - if: {rank: [brown, peat, biomass]}
      then: true
      en: Of unheated fuels the book counts the heat of brown coal and peat, at 20 °C; this fuel brings {sensible_heat} kJ.
      ru: Без подогрева книга учитывает физическое тепло бурых углей и торфа, при 20 °C; это топливо вносит {sensible_heat} кДж.
    - then: false
      en: The book leaves out the {sensible_heat} kJ of this unheated fuel. The calculation always counts it.
      ru: Физическим теплом этого неподогретого топлива ({sensible_heat} кДж) книга пренебрегает. В расчёте оно учитывается всегда.

available_heat:
  section: 2.6.2-2.6.5
  then: =fuel_heat
  rows:
    - if: {thaw_heat: "> 0"}
      en: The heating value and the fuel's sensible heat, less {thaw_heat} kJ to thaw it.
      ru: Теплота сгорания и физическое тепло топлива за вычетом {thaw_heat} кДж на размораживание.
    - en: The heating value and the fuel's sensible heat.
      ru: Теплота сгорания и физическое тепло топлива.
  readings:
    - if: {thaw_heat: "> 0", rank: brown}
      en: the reduced moisture of 10 to 16 that selects the bound moisture is per Mcal, which is 2.4 to 3.8 per MJ
      ru: приведённая влажность 10–16, по которой выбирают связанную влагу, дана на Мкал, то есть 2,4–3,8 на МДж
    - if: {carbonate_heat: "> 0"}
      en: the book counts the carbonates' decomposition twice; the heat of those that stay whole is added once
      ru: степень разложения карбонатов в книге учтена дважды; тепло неразложившихся добавлено один раз

q2:
  section: 2.6.11-2.6.13
  applies: {has_balance: true}
  rows:
    - then: =balance.q2
      en: The gas leaves at {exit_gas_temperature} °C with an excess air of {exit_excess_air}, and the air comes at {cold_air} °C.
      ru: Газы уходят при {exit_gas_temperature} °C и избытке воздуха {exit_excess_air}, а воздух поступает при {cold_air} °C.
      reading:
        en: the book's mean enthalpy of leaked air has different leakages above and below the line; all air is counted as it enters the plant, cold
        ru: в средней энтальпии присосов у книги разные присосы в числителе и знаменателе; весь воздух учтён холодным, каким он входит в установку
  readings:
    - en: the book's formula for reading its table of enthalpies is garbled; the table is read linearly
      ru: формула интерполяции по таблице энтальпий в книге искажена; принята линейная интерполяция

q3:
  section: 2.6.10, table Б1
  then: =unburnt_gas
  rows:
    - if: {has_oil: false, has_gas: false}
      en: A well-run pulverized-fuel furnace leaves no unburnt gas.
      ru: При хорошей организации сжигания пыли химического недожога нет.
    - range: =unburnt_gas_span
      en: The top of the table's range at full load; oil's loss is half q3 and half q4, that of gas all q3. Below 70 % of load it is two to three times as large.
      ru: Верх табличного диапазона при полной нагрузке; у мазута недожог делится пополам между q3 и q4, у газа весь относится к q3. При нагрузке ниже 70 % он в два-три раза больше.
      reading:
        en: the header of table Б1 is shifted; its last three columns are read as bands of load
        ru: шапка таблицы Б1 сдвинута; три последних столбца поняты как диапазоны нагрузки
  varies_with: [walls]

q4:
  section: 2.6.10, tables 2.6.4, 2.6.5 and Б1
  then: =unburnt_carbon
  rows:
    - if: {has_solid: false, has_oil: false}
      en: Gas leaves no unburnt carbon.
      ru: У газа механического недожога нет.
    - if: {has_solid: false}
      en: Half of the oil's unburnt loss at full load.
      ru: Половина суммарного недожога мазута при полной нагрузке.
    - if: {rank: shale}
      undecided: true
      en: The book has no figure for shale. That of brown coal stands in; put the plant's own into the case.
      ru: Для сланцев в книге значения нет. Принято как для бурого угля; внесите в задание своё.
    - if: {rank: [anthracite, lean], off_standard_ash: true}
      en: The table's figure for this coal and furnace, scaled by its reduced ash of {ash_per_heat} % kg/MJ over the catalog's {standard_ash_per_heat}.
      ru: Табличное значение для этого угля и топки, умноженное на отношение приведённой зольности {ash_per_heat} % кг/МДж к справочной {standard_ash_per_heat}.
    - if: {slag_removal: slag_tap}
      en: The table's figure for this fuel in a slag-tap furnace of this shape.
      ru: Табличное значение для этого топлива в топке такой формы с жидким шлакоудалением.
    - en: The table's figure for this fuel with a dry bottom and a reduced ash of {ash_per_heat} % kg/MJ; of a range, the bottom holds up to 1.4.
      ru: Табличное значение для этого топлива при твёрдом шлакоудалении и приведённой зольности {ash_per_heat} % кг/МДж; нижняя граница диапазона — до 1,4.
  readings:
    - if: {rank: brown, slag_removal: dry_bottom, ash_per_heat: "> 1"}
      en: both rows of brown coal are printed for a reduced ash up to 1; the high-ash row is read as above 1
      ru: обе строки бурых углей напечатаны для приведённой зольности до 1; строка многозольных понята как выше 1
    - if: {fuel_count: "> 1"}
      en: the book has no losses for several fuels; each fuel's loss is weighted by its share of the heat
      ru: потерь для нескольких топлив в книге нет; потеря каждого взвешена по его доле тепла
    - *no_slag_tap_row
  varies_with: [slag_removal, furnace_chamber]

q5:
  section: 2.6.14
  rows:
    - then: =casing_loss
      en: The loss falls as the boiler grows; this is the figure for {steam_output} t/h with tail surfaces.
      ru: Потеря снижается с ростом котла; это значение для {steam_output} т/ч с хвостовыми поверхностями.
      reading:
        en: the book's chart is missing from the text that was used, so the loss is from an unverified copy of the normative method's curve
        ru: графика в использованном тексте книги нет, поэтому потеря взята по непроверенной кривой нормативного метода
  warnings:
    - code: casing_loss_range
      if: {steam_output: "< 2.5"}
      en: the curve of q5 starts at 2.5 t/h, and this boiler makes {steam_output} t/h, so its loss is larger than shown
      ru: кривая q5 начинается с 2,5 т/ч, а котёл даёт {steam_output} т/ч, поэтому потеря больше указанной

slag_temperature:
  section: 2.6.15
  applies: {has_solid: true}
  rows:
    - if: {slag_removal: dry_bottom}
      then: 600
      en: Dry slag leaves the hopper at about 600 °C.
      ru: Твёрдый шлак уходит из воронки примерно при 600 °C.
    - if: {tapping_temperature: known}
      then: =running_slag
      en: Slag is tapped at the temperature at which it starts to run freely.
      ru: Шлак выпускают при температуре начала нормального жидкого шлакоудаления.
    - if: {ash_fluid: known}
      then: =running_slag
      en: The tapping temperature is not known, so it is taken 100 K above the ash's fluid temperature of {ash_fluid} °C.
      ru: Температура нормального шлакоудаления неизвестна и принята на 100 K выше температуры жидкоплавкого состояния {ash_fluid} °C.
    - if: {ash_fluid: unknown}
      then: 1450
      undecided: true
      en: Without ash data, the highest tapping temperature that the book allows stands in.
      ru: Данных о золе нет, поэтому принята наибольшая температура шлакоудаления, которую допускает книга.

q6:
  section: 2.6.15
  applies: {has_solid: true}
  then: =slag_loss
  rows:
    - if: {slag_removal: dry_bottom, ash_per_heat: "<= 2.5"}
      en: With a dry bottom and a reduced ash of {ash_per_heat} % kg/MJ, not above 2.5, the book lets it be dropped. The calculation always counts it.
      ru: При твёрдом шлакоудалении и приведённой зольности {ash_per_heat} % кг/МДж, не выше 2,5, книга разрешает её не учитывать. В расчёте она учитывается всегда.
      reading:
        en: in the book's limit of ash up to Q/400, Q is read in kJ/kg
        ru: в условии книги «зольность не выше Q/400» теплота понята в кДж/кг
    - en: The ash that does not fly, all but {fly_ash_share} of it, leaves as slag at {slag_temperature} °C. Cooled beams count only on grates.
      ru: Зола за вычетом уноса {fly_ash_share} уходит шлаком при {slag_temperature} °C. Охлаждение балок учитывают только в слоевых топках.
  varies_with: [slag_removal, burners]

efficiency:
  section: 2.6.1, 2.6.16, 2.6.17
  applies: {has_balance: true}
  rows:
    - then: =balance.efficiency
      en: 100 % less the losses above, on the lower heating value.
      ru: 100 % за вычетом перечисленных потерь, по низшей теплоте сгорания.

useful_heat:
  section: 2.6.18.1-2.6.18.6
  rows:
    - then: =steam.useful_heat
      en: "{steam_flow} kg/s are raised from {steam.feed_enthalpy} to {steam.enthalpy} kJ/kg; blowdown adds {steam.blowdown_heat} kW and reheat {steam.reheat} kW."
      ru: "{steam_flow} кг/с нагреваются от {steam.feed_enthalpy} до {steam.enthalpy} кДж/кг; продувка добавляет {steam.blowdown_heat} кВт, промперегрев — {steam.reheat} кВт."
  readings:
    - if: [{steam.blowdown_heat: "> 0"}, {steam.reheat: "> 0"}]
      en: the book's long formula lacks the reheat, and the second flow of its short one is the blowdown; both are counted
      ru: в полной формуле книги нет промперегрева, а второй расход в краткой — это продувка; учтены оба

fuel_flow:
  section: 2.6.18.7, 2.6.18.8
  applies: {has_balance: true}
  rows:
    - then: =balance.fuel_flow
      en: The useful heat over what a unit of fuel gives at {efficiency} %. Of this flow {balance.burnt_flow} burns.
      ru: Полезное тепло, отнесённое к теплу единицы топлива при КПД {efficiency} %. Расчётный расход — {balance.burnt_flow}.
