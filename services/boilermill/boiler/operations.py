"""The boiler service's operations."""

from typing import Any

from boilermill.boiler.physics.checks import check_balance, check_efficiency
from boilermill.boiler.physics.circuits import Circuits
from boilermill.boiler.physics.closure import closure_of
from boilermill.boiler.physics.figures import balance_figures
from boilermill.boiler.physics.heat_balance import HeatBalance, heat_balance, hot_air_temperature
from boilermill.boiler.physics.output import Output, output_of
from boilermill.boiler.physics.plant import Plant, given_temperatures, plant_of
from boilermill.boiler.physics.state import State
from boilermill.boiler.spec import Boiler
from boilermill_shared.calls import Operations
from boilermill_shared.journal import Journal
from boilermill_shared.messages.boiler import BoilerAnswer, BoilerRequest
from boilermill_shared.messages.exchange import Supply
from boilermill_shared.messages.fuel import GasPass
from boilermill_shared.streams import Stream, mix


def solve(request: BoilerRequest[Boiler], journal: Journal) -> BoilerAnswer:
    """The boiler for one demand of the mill system, or on its own."""
    boiler = request.boiler
    plant = plant_of(boiler, request.fuel, request.ambient, request.demand, journal)
    balance = heat_balance(plant, given_temperatures(boiler))
    check_efficiency(plant, balance, request.final, journal)
    output = output_of(plant, balance.useful, balance.heats)
    supply = _supply(plant, balance, output)
    passes = tuple(map(GasPass, boiler.layout.names, plant.path.excess_air))
    if not request.final:
        return BoilerAnswer(supply, passes, plant.firing.fly_ash_share)

    circuits = Circuits(plant, journal.size)
    media = circuits.media(balance, balance.heats, output)
    state = State(plant, balance, balance.heats, output, media, circuits.pressure)
    check_balance(state, journal)
    figures = {"boiler": balance_figures(state)}
    return BoilerAnswer(supply, passes, plant.firing.fly_ash_share, None, figures, closure_of(state))


def _supply(plant: Plant, balance: HeatBalance, output: Output) -> Supply:
    boiler = plant.boiler

    def going_on(name: str) -> Stream:
        node = boiler.layout.names.index(name)
        return plant.path.going_on(node, balance.temperatures[node]).scaled(output.burnt_flow)

    recirculated = [going_on(stream.source).scaled(stream.ratio) for stream in boiler.recirculation]
    return Supply(
        taps={name: going_on(name) for name in plant.demand.tap_ratios},
        hot_air_temperature=hot_air_temperature(plant, balance),
        fuel_flow=output.burnt_flow / plant.burnt_share,
        burnt_share=plant.burnt_share,
        theoretical_air_flow=output.burnt_flow * plant.fuel.theoretical_air,
        furnace_excess_air=plant.path.excess_air[0],
        furnace_leakage=boiler.furnace.leakage,
        recirculated_gas=mix(recirculated) if recirculated else None,
        useful_heat=output.useful_heat,
        steam_flow=plant.water.flow if boiler.steam else None,
        load=plant.water.load,
        heat_input=output.burnt_flow / plant.burnt_share * plant.available_heat,
    )


def _fluidized_bed(request: Any, journal: Journal) -> Any:
    from boilermill.boiler.bed.operation import fluidized_bed  # it calls `solve`, and few cases need it

    return fluidized_bed(request, journal)


OPERATIONS: Operations = {"solve": solve, "fluidized_bed": _fluidized_bed}
