# What kind of fuel it is: Gil (2013), section 1.1. How to read these files: docs/advice.md.
# Moisture, ash and sulfur are in % as fired, volatiles in % dry ash-free, heating values in MJ/kg.

rank:
  section: 1.1.2
  applies: {has_solid: true}
  options:
    anthracite: [Anthracite, Антрацит]
    lean: [Lean coal, Тощий уголь]
    bituminous: [Bituminous coal, Каменный уголь]
    brown: [Brown coal, Бурый уголь]
    peat: [Peat, Торф]
    shale: [Oil shale, Горючий сланец]
    biomass: [Biomass, Биомасса]
    petcoke: [Petroleum coke, Нефтяной кокс]
  then: =fuel_rank
  rows:
    - if: {rank_stated: true}
      en: The catalog or the case states the rank. The fuel has {moisture} % of moisture and {ash} % of ash.
      ru: Вид топлива указан в каталоге или в задании. Влажность {moisture} %, зольность {ash} %.
    - if: {volatiles: unknown}
      undecided: true
      en: With neither rank nor volatiles given, only the heating value of {solid_lhv} MJ/kg places the fuel.
      ru: Ни вид топлива, ни выход летучих не заданы, поэтому вид определён только по теплоте сгорания {solid_lhv} МДж/кг.
    - en: The rank follows from {volatiles} % of volatiles and a heating value of {solid_lhv} MJ/kg.
      ru: Вид определён по выходу летучих {volatiles} % и теплоте сгорания {solid_lhv} МДж/кг.
      reading:
        en: the book's ranges of vitrinite reflectance overlap, so volatiles below 8 % make anthracite, and a moist ash-free HHV of 24 MJ/kg parts brown from hard coal
        ru: диапазоны отражения витринита в книге перекрываются, поэтому антрацит выделен по выходу летучих ниже 8 %, а бурые угли отделены от каменных по высшей теплоте сгорания влажной беззольной массы 24 МДж/кг
  readings:
    - if: {fuel_rank: biomass}
      en: the book has no biomass, so its rules for milled peat are applied
      ru: биомассы в книге нет, поэтому применены правила для фрезерного торфа
    - if: {fuel_rank: petcoke}
      en: the book has no petroleum coke, so its rules for lean coal are applied
      ru: нефтяного кокса в книге нет, поэтому применены правила для тощих углей
    - if: {solid_count: "> 1"}
      en: the book has no blends, so the rank is that of the solid that gives most heat, figures are those of the mixture, and limits are those of the most demanding fuel
      ru: смесей в книге нет, поэтому вид принят по твёрдому топливу с наибольшей долей тепла, характеристики — по смеси, а ограничения — по самому тяжёлому топливу

brown_coal_group:
  section: 1.1.3
  applies: {rank: brown}
  then: =group
  rows:
    - if: {grades: [1Б, 2Б, 3Б]}
      en: The grade, {grade}, states the group.
      ru: Группа указана в марке {grade}.
    - en: The ash-free fuel holds {ash_free_moisture} % of moisture; group 1Б starts at 50 % and 2Б at 30 %.
      ru: Влажность беззольного топлива {ash_free_moisture} %; группа 1Б начинается с 50 %, 2Б — с 30 %.
      reading:
        en: the groups go by moisture capacity, for which the fuel's own ash-free moisture stands in
        ru: группы делятся по максимальной влагоёмкости, вместо которой взята влажность беззольного топлива

hard_coal_grade:
  section: 1.1.4, table 1.1.1
  applies: {rank: [anthracite, lean, bituminous]}
  rows:
    - if: {grade: known}
      then: =grade
      en: The catalog or the case states the grade.
      ru: Марка указана в каталоге или в задании.
    - if: {grade: unknown}
      undecided: true
      en: The book names the grades but gives no limits between them, so the grade is an input. It serves only to find a coal in the tables of named coals.
      ru: Книга перечисляет марки, но не даёт границ между ними, поэтому марку нужно задать. Она нужна только для поиска угля в таблицах по названиям.

oxidation_group:
  section: 1.1.5
  applies: {product: oxidized}
  rows:
    - if: {oxidation: 1}
      then: 1
      en: The catalog lists the coal in group I, which has lost about 10 % of its dry ash-free HHV.
      ru: В каталоге уголь отнесён к I группе, у которой высшая теплота сгорания горючей массы снижена примерно на 10 %.
    - if: {oxidation: 2}
      then: 2
      en: The catalog lists the coal in group II, which has lost about 25 % of its dry ash-free HHV.
      ru: В каталоге уголь отнесён ко II группе, у которой высшая теплота сгорания горючей массы снижена примерно на 25 %.
    - undecided: true
      en: The group goes by the dry ash-free HHV that the fresh coal has lost, 10 % for I and 25 % for II, which is not known.
      ru: Группа определяется по снижению высшей теплоты сгорания против неокисленного угля (10 % для I, 25 % для II), а оно неизвестно.

design_heating_value:
  section: 1.1.14-1.1.21, 1.1.23
  then: =lhv
  rows:
    - if: {fuel_count: "> 1"}
      en: The lower heating values of the {fuel_count} fuels as fired add up by their shares.
      ru: Низшие теплоты сгорания топлив ({fuel_count}) сложены по их долям.
    - if: {fuel: gas}
      en: A boiler is designed on the lower heating value of a normal m³ of the dry gas.
      ru: Котёл рассчитывают по низшей теплоте сгорания нормального кубометра сухого газа.
    - if: {restated: true}
      en: The analysis and its lower heating value are restated for the moisture and the ash as fired.
      ru: Состав и низшая теплота сгорания пересчитаны на рабочие влажность и зольность.
    - en: A boiler is designed on the lower heating value of the fuel as fired.
      ru: Котёл рассчитывают по низшей теплоте сгорания рабочей массы.
  readings:
    - if: {only_moisture_changed: true}
      en: where only the moisture changes, the ash is scaled with the rest, or the analysis would not sum to 100 %
      ru: при изменении одной влажности зольность пересчитана вместе с остальным составом, иначе сумма не равна 100 %

reduced_moisture:
  section: 1.1.22
  applies: {has_solid: true}
  rows:
    - then: =moisture_per_heat
      en: "{moisture} % of moisture over {solid_lhv} MJ/kg. The book's fuel table prints it per Mcal, 4.19 times as large."
      ru: Влажность {moisture} %, отнесённая к {solid_lhv} МДж/кг. В таблице топлив книги она дана на Мкал, в 4,19 раза больше.

reduced_ash:
  section: 1.1.22
  applies: {has_solid: true}
  rows:
    - then: =ash_per_heat
      en: "{ash} % of ash over {solid_lhv} MJ/kg."
      ru: Зольность {ash} %, отнесённая к {solid_lhv} МДж/кг.

reduced_sulfur:
  section: 1.1.22
  applies: {has_solid: true}
  rows:
    - if: {sulfur: known}
      then: =sulfur_per_heat
      en: "{sulfur} % of sulfur over {solid_lhv} MJ/kg."
      ru: Содержание серы {sulfur} %, отнесённое к {solid_lhv} МДж/кг.
      reading:
        en: the book uses reduced sulfur without defining it; it is taken like reduced ash
        ru: книга пользуется приведённой сернистостью, не определяя её; она найдена так же, как приведённая зольность
    - if: {sulfur: unknown}
      undecided: true
      en: The analysis has no sulfur.
      ru: В анализе нет серы.

oil_grade:
  section: 1.1.6, 1.1.7
  applies: {has_oil: true}
  options:
    m40: [Fuel oil 40, Мазут марки 40]
    m100: [Fuel oil 100, Мазут марки 100]
  rows:
    - then: m100
      en: The grade goes by the viscosity at 50 °C, which an analysis does not show. Equipment for the heavier grade serves both.
      ru: Марку определяет вязкость при 50 °C, которой нет в анализе. Оборудование для более вязкой марки годится для обеих.
      reading:
        en: the oil's viscosity is not known, so the heavier of the two usual grades is taken
        ru: вязкость мазута неизвестна, поэтому принята более вязкая из двух обычных марок
  alternatives:
    - then: m40
      en: The lighter grade needs less heating.
      ru: Менее вязкая марка требует меньшего подогрева.

oil_pour_point:
  section: 1.1.8
  applies: {has_oil: true}
  range: [10, 25]
  en: Below it the oil can be neither drained nor pumped.
  ru: Ниже этой температуры мазут нельзя ни слить, ни перекачать.
  rows:
    - {if: {oil_grade: m40}, then: lowest}
    - {then: highest}
  readings:
    - &by_oil_grade
      en: the book gives one range for both grades; its bottom is taken for grade 40 and its top for grade 100
      ru: книга даёт один диапазон для обеих марок; нижняя граница отнесена к марке 40, верхняя — к марке 100
  varies_with: [oil_grade]

oil_temperature:
  section: 1.1.9
  applies: {has_oil: true}
  rows:
    - range: [80, 140]
      then: =oil_fired_temperature
      en: Oil is heated to 80-140 °C, more for the heavier grade, to be pumped and atomized. The case fires it at {oil_fired_temperature} °C.
      ru: Для перекачки и распыливания мазут подогревают до 80–140 °C, тем выше, чем он вязче. В расчёте принято {oil_fired_temperature} °C.
  warnings:
    - code: oil_temperature
      if: [{oil_fired_temperature: "< 80"}, {oil_fired_temperature: "> 140"}]
      en: the oil is fired at {oil_fired_temperature} °C, outside the 80 to 140 °C at which fuel oil atomizes well
      ru: температура мазута {oil_fired_temperature} °C лежит вне диапазона 80–140 °C, нужного для хорошего распыливания

oil_open_heating_limit:
  section: 1.1.10
  applies: {has_oil: true}
  rows:
    - if: {oil_grade: m40}
      then: 75
      en: In an open tank the oil stays 15 K below its flash point, 90 °C.
      ru: В открытой системе мазут держат на 15 K ниже температуры вспышки, равной 90 °C.
    - then: 90
      en: In an open tank the oil stays 15 K below its flash point, 110 °C, and never above 90 °C.
      ru: В открытой системе мазут держат на 15 K ниже температуры вспышки, равной 110 °C, и не выше 90 °C.
  readings: [*by_oil_grade]
  varies_with: [oil_grade]

oil_ash_class:
  section: 1.1.11
  applies: {has_oil: true}
  options:
    low_ash: [Low-ash, Малозольный]
    ashy: [Ashy, Зольный]
    off_grade: [Above the limits, Выше нормы]
  en: The dry oil has {oil_dry_ash} % of ash. Low-ash oil has up to 0.04 % (grade 40) or 0.05 % (grade 100), ashy oil up to 0.12 or 0.14 %.
  ru: Зольность сухой массы {oil_dry_ash} %. У малозольного мазута она до 0,04 % (марка 40) или 0,05 % (марка 100), у зольного — до 0,12 или 0,14 %.
  rows:
    - {if: {oil_grade: m40, oil_dry_ash: "<= 0.04"}, then: low_ash}
    - {if: {oil_grade: m40, oil_dry_ash: "<= 0.12"}, then: ashy}
    - {if: {oil_grade: m100, oil_dry_ash: "<= 0.05"}, then: low_ash}
    - {if: {oil_grade: m100, oil_dry_ash: "<= 0.14"}, then: ashy}
    - {then: off_grade}

oil_sulfur_class:
  section: 1.1.12
  applies: {has_oil: true}
  options:
    very_low_sulfur: [Very low sulfur, Низкосернистый]
    low_sulfur: [Low sulfur, Малосернистый]
    medium_sulfur: [Medium sulfur, Сернистый]
    high_sulfur: [High sulfur, Высокосернистый]
  rows:
    - then: =oil_group
      en: The oil has {oil_sulfur} % of sulfur; the classes end at 0.5, 1, 2 and 3.5 %.
      ru: Содержание серы {oil_sulfur} %; границы классов — 0,5, 1, 2 и 3,5 %.
  warnings:
    - code: oil_sulfur
      if: {oil_sulfur: "> 3.5"}
      en: the oil has {oil_sulfur} % of sulfur, more than the 3.5 % of the highest class of fuel oil
      ru: содержание серы в мазуте {oil_sulfur} % выше 3,5 %, допускаемых для высокосернистого мазута

gas_quality:
  section: 1.1.13
  applies: {has_gas: true}
  options:
    pipeline: [Within the limits for natural gas, В пределах норм для природного газа]
    sour: [Too much hydrogen sulfide, Избыток сероводорода]
    lean: [Too little heat for natural gas, Теплота сгорания ниже нормы для природного газа]
  en: At 20 °C the gas has {gas_lhv_20} MJ/m³ and {gas_h2s} g/m³ of hydrogen sulfide; natural gas has at least 31.8 and at most 0.02. Its mercaptan sulfur, at most 0.036 g/m³, is not in the analysis.
  ru: При 20 °C теплота сгорания газа {gas_lhv_20} МДж/м³, сероводорода {gas_h2s} г/м³; норма для природного газа — не менее 31,8 и не более 0,02. Меркаптановой серы (не более 0,036 г/м³) в анализе нет.
  rows:
    - {if: {gas_h2s: "> 0.02"}, then: sour}
    - {if: {gas_lhv_20: "< 31.8"}, then: lean}
    - {then: pipeline}
  warnings:
    - code: not_natural_gas
      if: {gas_quality: [sour, lean]}
      en: the gas has {gas_lhv_20} MJ/m³ and {gas_h2s} g/m³ of hydrogen sulfide, where natural gas has at least 31.8 and at most 0.02; the advice takes the rules for natural gas, so check the flame and the cold end
      ru: теплота сгорания газа {gas_lhv_20} МДж/м³, сероводорода {gas_h2s} г/м³ при норме не менее 31,8 и не более 0,02; рекомендации даны как для природного газа, поэтому проверьте горение и холодный конец
