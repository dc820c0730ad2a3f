# Furnace, slag removal and layout: Gil (2013), sections 2.2 and 2.3. Temperatures are in °C.

firing:
  section: 2.2.1
  options:
    pulverized: [Pulverized fuel in a chamber furnace, Факельное сжигание пыли в камерной топке]
    gas_oil: [Gas or oil in a chamber furnace, Газомазутная камерная топка]
    grate: [Fixed bed on a grate, Слоевая топка с неподвижным слоем]
    fluidized_bed: [Fluidized bed, Кипящий или циркулирующий кипящий слой]
  rows:
    - if: {has_solid: false}
      then: gas_oil
      en: Gas and oil burn as a flame in a chamber furnace.
      ru: Газ и мазут сжигают в факеле в камерной топке.
    - if: {steam_output: "> 35"}
      then: pulverized
      en: At {steam_output} t/h, above the 35 t/h of a grate, solid fuel is burnt as dust.
      ru: При {steam_output} т/ч, выше 35 т/ч для слоевых топок, твёрдое топливо сжигают в виде пыли.
    - then: pulverized
      en: At {steam_output} t/h a grate would do and needs no mills, but the book's rules are for flame firing.
      ru: При {steam_output} т/ч подошла бы слоевая топка без мельниц, но правила книги даны для факельного сжигания.
      reading:
        en: the book sets no least output for pulverized firing, so its rules are applied to a small boiler too
        ru: книга не задаёт наименьшей производительности для пылевого сжигания, поэтому её правила применены и к малому котлу
  alternatives:
    - if: {has_solid: true, steam_output: "<= 35"}
      then: grate
      en: It burns lump fuel, in boilers of up to 35 t/h.
      ru: Сжигает кусковое топливо в котлах до 35 т/ч.
    - if: {has_solid: true, steam_output: "<= 700"}
      then: fluidized_bed
      en: Up to 700 t/h it burns poor and changing coals with low emissions, but is harder to build.
      ru: До 700 т/ч сжигает угли ухудшенного и переменного качества с малыми выбросами, но сложнее по конструкции.
  warnings:
    - code: once_through
      if: {steam.supercritical: true}
      en: at {steam.pressure} MPa the boiler has no drum, and the book's rules are for natural circulation
      ru: при давлении {steam.pressure} МПа котёл прямоточный, а правила книги даны для котлов с естественной циркуляцией

walls:
  section: 2.2.1, table 2.4.2
  options:
    gas_tight: [Gas-tight membrane walls, Газоплотные мембранные экраны]
    cased: [Plain tubes with a metal casing, Гладкотрубные экраны с металлической обшивкой]
    lined_and_cased: [Plain tubes with brickwork and a casing, Гладкотрубные экраны с обмуровкой и обшивкой]
    lined: [Plain tubes with brickwork alone, Гладкотрубные экраны с обмуровкой без обшивки]
  rows:
    - then: gas_tight
      en: They let in least air. Their tubes are mostly 60 × 6 mm, with fins of 14, 16 or 20 mm.
      ru: У них наименьшие присосы. Трубы обычно 60 × 6 мм с проставками 14, 16 или 20 мм.
      reading:
        en: the book leaves the walls to the designer; gas-tight ones are taken
        ru: выбор экранов книга оставляет проектировщику; приняты газоплотные
  alternatives:
    - then: cased
      en: Tubes of 50-60 mm with walls of 4-6 mm stand 4-6 mm apart, and more air leaks in.
      ru: Трубы 50–60 мм со стенкой 4–6 мм стоят с зазором 4–6 мм, присосы больше.

layout:
  section: 2.2.2
  options:
    two_pass: [Two-pass (П), П-образная]
    t_shaped: [T-shaped, Т-образная]
    semi_tower: [Semi-tower, Полубашенная]
  rows:
    - then: two_pass
      en: At {steam_output} t/h the usual layout gives a moderate height, a simple frame, shot cleaning and fans on the ground.
      ru: При {steam_output} т/ч обычная компоновка даёт умеренную высоту, простой каркас, дробеочистку и тягодутьевые машины на нулевой отметке.
  readings:
    - if: {has_solid: true}
      en: the book has no limit for abrasive ash; two passes are advised, and other layouts are named from 30 % of ash or 1500 t/h (about 500 MW)
      ru: границы абразивности золы в книге нет; рекомендована П-образная компоновка, другие названы при зольности от 30 % или от 1500 т/ч (около 500 МВт)
  alternatives:
    - if: {rank: [anthracite, lean, petcoke]}
      then: t_shaped
      en: It suits the tall furnace of a fuel that burns slowly, if a cost study supports it.
      ru: Подходит для высокой топки низкореакционного топлива при технико-экономическом обосновании.
    - if: {has_solid: true, steam_output: ">= 1500"}
      then: t_shaped
      en: It suits units of 500-800 MW and more, if a cost study supports it.
      ru: Подходит для блоков 500–800 МВт и выше при технико-экономическом обосновании.
    - if: {ash: ">= 30"}
      then: t_shaped
      en: Its slower gas wears the tubes less, if the {ash} % of ash is abrasive and a cost study supports it.
      ru: Меньшие скорости газов снижают износ, если зола ({ash} %) абразивна; нужно технико-экономическое обоснование.
    - if: {ash: ">= 30"}
      then: semi_tower
      en: Gas that does not turn wears the tubes evenly, if the {ash} % of ash is abrasive. A full tower is hardly ever built.
      ru: Без поворотов газов износ равномернее, если зола ({ash} %) абразивна. Башенная компоновка почти не применяется.

slag_removal:
  section: 2.3.1-2.3.3
  applies: {has_solid: true}
  options:
    dry_bottom: [Dry bottom, Твёрдое шлакоудаление]
    slag_tap: [Slag tap, Жидкое шлакоудаление]
  rows:
    - if: {rank: [peat, shale, biomass]}
      then: dry_bottom
      en: Peat and shale are reactive, and are burnt with a dry bottom.
      ru: Торф и сланцы высокореакционны, их сжигают с твёрдым шлакоудалением.
    - if: {rank: petcoke}
      then: dry_bottom
      en: With {ash} % of ash there is too little slag to tap.
      ru: При зольности {ash} % шлака слишком мало для жидкого удаления.
      reading:
        en: the rule for lean coal, a slag tap, is not applied to petroleum coke
        ru: правило для тощих углей (жидкое шлакоудаление) к нефтяному коксу не применено
    - if: {rank: [anthracite, lean]}
      then: slag_tap
      en: Anthracite and lean coal burn slowly, and need the heat of a slag-tap furnace.
      ru: Антрацит и тощие угли низкореакционны, им нужна высокая температура топки с жидким шлакоудалением.
    - if: {basin: Kuznetsk, product: oxidized, grades: СС}
      then: slag_tap
      en: The book names oxidized open-pit Kuznetsk coal of grade СС for a slag tap.
      ru: Окисленные кузнецкие угли марки СС открытой добычи книга относит к жидкому шлакоудалению.
    - if:
        - {basin: Kansk-Achinsk}
        - {basin: Donetsk, grades: Г, product: screenings}
        - {deposit: sangarsky-d-g}
      then: slag_tap
      en: The book names this strongly slagging coal for a slag tap.
      ru: Этот сильношлакующий уголь книга относит к жидкому шлакоудалению.
      reading: &named_for_tapping
        en: the rules for the two kinds of slag removal overlap; a slag tap is taken for the coals that the book names, and for basic slag that runs freely
        ru: правила для двух способов шлакоудаления перекрываются; жидкое принято для названных в книге углей и для основного легкоплавкого шлака
    - if:
        - {slag_ratio: "< 1", tapping_temperature: "<= 1450"}
        - {slag_ratio: "< 1", ash_fluid: "<= 1250"}
      then: slag_tap
      en: The slag is basic, with (SiO2 + Al2O3)/(Fe2O3 + CaO + MgO) = {slag_ratio}, below 1, and runs at {running_slag} °C.
      ru: "Шлак основной: (SiO2 + Al2O3)/(Fe2O3 + CaO + MgO) = {slag_ratio}, меньше 1; он течёт при {running_slag} °C."
      reading: *named_for_tapping
    - if: {slag_ratio: unknown, ash_fluid: unknown}
      then: dry_bottom
      undecided: true
      en: Without ash data nothing shows that the slag would run, and a dry bottom is the usual furnace for such coal.
      ru: Без данных о золе нельзя утверждать, что шлак потечёт, а для таких углей обычно твёрдое шлакоудаление.
    - if: {ash_fluid: "> 1350"}
      then: dry_bottom
      en: The ash is fluid only at {ash_fluid} °C, above 1350 °C.
      ru: Зола становится жидкоплавкой только при {ash_fluid} °C, выше 1350 °C.
    - if: {volatiles: "> 18"}
      then: dry_bottom
      en: With {volatiles} % of volatiles, above 18 %, the coal burns out without the heat of a slag-tap furnace.
      ru: При выходе летучих {volatiles} %, выше 18 %, уголь выгорает и без высокой температуры топки с жидким шлакоудалением.
    - then: dry_bottom
      en: The coal is not shown to fit either rule, so the simpler furnace is taken.
      ru: Ни одно из правил к углю не подходит, поэтому принята более простая топка.
      reading:
        en: where neither rule holds, a dry bottom is taken
        ru: если не выполняется ни одно из правил, принято твёрдое шлакоудаление
  readings:
    - if: {slag_removal: dry_bottom, ash_fluid: "1351 to 1400"}
      en: the book's limit for the fluid temperature is a range, 1350 to 1400 °C; its bottom is taken
      ru: граница температуры жидкоплавкого состояния дана диапазоном 1350–1400 °C; принята нижняя
  alternatives:
    - if: {volatiles: "> 18"}
      then: dry_bottom
      en: Allowed too, as the volatiles, {volatiles} %, exceed 18 %.
      ru: "Тоже допустимо: выход летучих {volatiles} % выше 18 %."
    - if: {ash_fluid: "> 1350"}
      then: dry_bottom
      en: Allowed too, as the ash is fluid only at {ash_fluid} °C.
      ru: "Тоже допустимо: зола становится жидкоплавкой только при {ash_fluid} °C."
  warnings:
    - code: slag_tapping
      if: {slag_removal: slag_tap, running_slag: "> 1450"}
      en: the slag runs freely only at {running_slag} °C, above 1450 °C, so the tap may freeze at part load
      ru: шлак нормально течёт только при {running_slag} °C, выше 1450 °C, поэтому на частичной нагрузке лётка может застывать
    - code: slag_removal
      if: {slag_removal: dry_bottom, volatiles: "<= 18", ash_fluid: "<= 1350"}
      en: a dry bottom wants more than 18 % of volatiles or ash that is fluid above 1350 °C, and the fuel has {volatiles} % and {ash_fluid} °C
      ru: для твёрдого шлакоудаления нужен выход летучих выше 18 % или жидкоплавкость выше 1350 °C, а у топлива {volatiles} % и {ash_fluid} °C

furnace_chamber:
  section: 2.3.3
  applies: {slag_removal: slag_tap}
  options:
    open: [Open with one chamber, Открытая однокамерная]
    semi_open: [Semi-open with two chambers, Полуоткрытая двухкамерная]
  rows:
    - then: open
      en: One chamber is the simpler furnace.
      ru: Однокамерная топка проще.
      reading:
        en: the book allows both shapes of a slag-tap furnace and prefers neither
        ru: книга допускает обе формы топки с жидким шлакоудалением, не отдавая предпочтения
  alternatives:
    - then: semi_open
      en: A throat keeps the melting chamber hotter.
      ru: Пережим повышает температуру в камере плавления.

burners:
  section: table 2.4.1
  applies: {slag_removal: slag_tap}
  options:
    wall: [On the walls, Настенные]
    tangential: [Tangential, Тангенциальные]
  rows:
    - then: wall
      en: Wall burners leave most ash in the gas, which is the safe side for the tubes behind the furnace.
      ru: При настенных горелках унос золы наибольший, что даёт запас для поверхностей за топкой.
      reading:
        en: the book leaves the burners to the designer
        ru: выбор горелок книга оставляет проектировщику
  alternatives:
    - then: tangential
      en: Their vortex throws more slag onto the walls.
      ru: Вихрь отбрасывает на стены больше шлака.

furnace_floor_slope:
  section: 2.3.2, 2.3.3
  applies: {has_solid: true}
  rows:
    - if: {slag_removal: dry_bottom}
      range: [50, 55]
      then: middle
      en: The slag cools in a hopper with a throat 1-1.2 m deep. A large boiler may have two, at least 10 m below its lowest burners. The furnace is open, with a nose ahead of its exit.
      ru: Шлак остывает в холодной воронке с устьем глубиной 1–1,2 м. У мощного котла воронок может быть две, не ближе 10 м к нижнему ярусу горелок. Топка открытая, с выступом перед выходным окном.
    - range: [0, 15]
      then: highest
      en: The floor is level or slopes gently to a tap hole at its center.
      ru: Под горизонтальный или слабонаклонный, с лёткой в центре.
  varies_with: [slag_removal]

section_heat_release:
  section: table Б1
  applies: {has_solid: false}
  rows:
    - then: 4000
      en: The design figure for the whole cross-section of a gas or oil furnace.
      ru: Расчётное значение для всего сечения газомазутной топки.
  readings:
    - &shifted_header
      en: the header of table Б1 is shifted; its columns are read as the heat release of the section and of one tier of burners, then three bands of load
      ru: шапка таблицы Б1 сдвинута; столбцы поняты как теплонапряжение сечения и одного яруса горелок, затем три диапазона нагрузки

tier_heat_release:
  section: table Б1
  applies: {has_solid: false}
  rows:
    - then: 2000
      en: The design figure for one tier of burners, over the furnace's cross-section.
      ru: Расчётное значение для одного яруса горелок на сечение топки.
  readings: [*shifted_header]
