"""The figures that an engineer looks for first, with labels that need no table's title above them."""

OF_A_PLANT = (
    ("boiler.efficiency", "Boiler efficiency, on the lower heating value", "КПД котла брутто"),
    ("plant.efficiency", "Efficiency of boiler and mills, on raw fuel", "КПД установки по сырому топливу"),
    ("boiler.useful_heat", "Useful heat", "Полезно использованное тепло"),
    ("boiler.fuel_flow", "Fuel flow to the boiler", "Расход топлива на котёл"),
    ("boiler.steam.flow", "Steam flow", "Паропроизводительность"),
    ("boiler.steam.temperature", "Steam temperature", "Температура пара"),
    ("boiler.hot_water.outlet_temperature", "Water at the outlet", "Температура воды на выходе"),
    ("boiler.furnace.outlet_temperature", "Gas at the furnace exit", "Температура газов на выходе из топки"),
    ("boiler.exit_gas_temperature", "Exit gas temperature", "Температура уходящих газов"),
    ("boiler.hot_air_temperature", "Hot air temperature", "Температура горячего воздуха"),
    ("mill.inlet_agent", "Drying agent per kg of raw fuel", "Сушильный агент на 1 кг сырого топлива"),
    ("mill.inlet_temperature", "Agent at the mill inlet", "Температура агента на входе в пылесистему"),
    ("mill.outlet_temperature", "Agent at the mill outlet", "Температура агента за мельницей"),
    ("mill.oxygen_dry", "Oxygen in the dry agent at the outlet", "Кислород в сухом агенте за мельницей"),
    ("mill.dust_moisture", "Moisture of the dust", "Влажность пыли"),
    ("bed.regime", "Regime of the bed", "Режим работы слоя"),
    ("bed.temperature", "Bed temperature", "Температура слоя"),
    ("bed.fuel_flow", "Fuel flow to the bed", "Расход топлива в слой"),
    ("bed.air_flow", "Air under the grid", "Расход воздуха под слой"),
    ("bed.excess_air", "Excess air in the bed", "Избыток воздуха в слое"),
    ("bed.area", "Bed area", "Площадь зеркала слоя"),
    ("bed.surface_duty", "Heat to the surface in the bed", "Тепловосприятие поверхности в слое"),
    ("balances.energy", "Residual of the energy balance", "Невязка теплового баланса"),
)
OF_A_FUEL = (
    ("combustion.lhv", "Lower heating value", "Низшая теплота сгорания"),
    ("combustion.hhv", "Higher heating value", "Высшая теплота сгорания"),
    ("combustion.theoretical_air", "Theoretical dry air", "Теоретический объём сухого воздуха"),
    ("combustion.theoretical_gas", "Theoretical flue gas", "Теоретический объём газов"),
)
OF_A_STUDY = (
    ("count", "Points", "Число точек"),
    ("failed", "Points without a result", "Точек без результата"),
)

STANDALONE_LABELS = {path: labels for path, *labels in (*OF_A_PLANT, *OF_A_FUEL)}
