"""Why a balance has no solution, and the nearest state that can be reached."""

import numpy as np

from boilermill.mill.physics.carrier import Carrier, DustSplit
from boilermill.mill.physics.solver import ROUNDING
from boilermill.mill.physics.system import System
from boilermill.mill.spec import HIGHEST_OUTLET, LOWEST_OUTLET, MOST_RATIO
from boilermill_shared.arrays import Floats, Mask
from boilermill_shared.journal import Journal


def judge(system: System, carrier: Carrier, dust: DustSplit, journal: Journal) -> None:
    """Fail the points that have no physical state."""
    solution = system.solution
    too_wet = (solution.temperature <= LOWEST_OUTLET) | (solution.temperature < system.dew_point)
    _judge_air(system, journal)
    if solution.missed.any():
        _judge_targets(system, system.outlet.mass, too_wet, journal)
    _judge_outlet(system, system.dew_point, too_wet, journal)
    if system.mill.bin is not None:
        _judge_bin(system, carrier, dust, journal)


def _judge_bin(system: System, carrier: Carrier, dust: DustSplit, journal: Journal) -> None:
    cold, hot = system.site.ambient.temperature, carrier.hot_air_temperature
    journal.fail(
        (carrier.temperature > hot) | (carrier.temperature < np.minimum(cold, hot)),
        "mill.burners.transport_air_temperature",
        "{wanted:g} °C cannot be reached by mixing cold air at {cold:g} °C with hot air at {hot:.1f} °C",
        wanted=carrier.temperature,
        cold=cold,
        hot=hot,
    )
    journal.fail(
        dust.from_bin < -ROUNDING,
        "mill.bin.flow_ratio" if system.mill.fuel_flow is None else "mill.fuel_flow",
        "the mills grind {ratio:.3g} times what the boiler burns, so the dust that passes the cyclone is "
        "alone too much for it; the most is {most:.3g} times",
        ratio=system.site.flow_ratio,
        most=1 / (dust.main + dust.vent),
    )


def _judge_air(system: System, journal: Journal) -> None:
    plan, site = system.air_plan, system.site
    journal.fail(
        plan.left < -ROUNDING,
        "mill.burners",
        "primary, overfire and vent burner air and the furnace's leakage take {taken:.3f} of the theoretical "
        "air, but the furnace has only {excess_air:.3f}",
        taken=site.excess_air - plan.left,
        excess_air=site.excess_air,
    )
    fresh_air = system.solution.combined.fresh_air
    journal.fail(
        fresh_air > plan.most_mill_air + ROUNDING,
        "mill.drying_agent",
        "the given streams with their leakage take {taken:.3f} of the theoretical air, but a furnace excess "
        "air of {excess_air:.3f} leaves at most {most:.3f} for the mills: secondary air would be negative",
        taken=fresh_air,
        excess_air=site.excess_air,
        most=plan.most_mill_air,
    )


def _judge_targets(system: System, agent: Floats, too_wet: Mask, journal: Journal) -> None:
    solution, target = system.solution, system.mill.target
    path = (
        "mill.target.outlet_agent" if target.outlet_temperature is None else "mill.target.outlet_temperature"
    )
    nearest = {"temperature": solution.temperature, "agent": agent}
    if target.outlet_agent is not None:
        none_wanted = np.logical_and.reduce([solution.ratios[index] <= 0 for index in solution.wanted])
        journal.fail(
            solution.missed & none_wanted & (agent > target.outlet_agent),
            "mill.target.outlet_agent",
            "{target:g} kg/kg cannot be reached: the given streams, their leakage and the evaporated water "
            "alone make {agent:.3f} kg/kg, which is the least",
            target=target.outlet_agent,
            agent=agent,
        )
    streams = [(index, _stream(system, index), wanted) for index, wanted in solution.wanted.items()]
    for _, stream, wanted in streams:
        journal.fail(
            solution.missed & ~np.isfinite(wanted),
            path,
            "cannot be reached: mill.drying_agent.{index} ({source}) is no hotter or colder than what it is "
            "to act on; solve for a stream of another temperature",
            **stream,
        )
    journal.fail(
        solution.missed & too_wet,
        path,
        "cannot be reached, nor any other: at the nearest possible flows, with mill.drying_agent.{index} "
        "({source}, {own:.0f} °C) at a ratio of {ratio:.3g}, the agent is too cold to dry the fuel to "
        "{moisture:.3g} %; use a hotter source or leave the dust wetter",
        moisture=system.dust_moisture,
        **streams[0][1],
    )
    journal.fail(
        solution.missed & (solution.temperature >= HIGHEST_OUTLET),
        path,
        "cannot be reached: at the nearest possible flows the outlet is still above {highest:g} °C; "
        "take less of the given streams",
        highest=HIGHEST_OUTLET,
    )
    for _, stream, wanted in streams:
        journal.fail(
            solution.missed & (wanted < -ROUNDING),
            path,
            "cannot be reached: mill.drying_agent.{index} ({source}, {own:.0f} °C) would need a negative "
            "flow; the nearest is {temperature:.1f} °C with {agent:.3f} kg/kg, at a ratio of {ratio:.3g}",
            **stream,
            **nearest,
        )
    for index, stream, wanted in streams:
        journal.fail(
            solution.missed & (solution.ratios[index] >= MOST_RATIO),
            path,
            "cannot be reached: mill.drying_agent.{index} ({source}, {own:.0f} °C) would need a ratio of "
            "{wanted:.3g}; the nearest is {temperature:.1f} °C with {agent:.3f} kg/kg, at the highest "
            "ratio of {ratio:.3g}",
            wanted=wanted,
            **stream,
            **nearest,
        )
    journal.fail(
        solution.missed,
        path,
        "cannot be reached: mill.drying_agent.{index} ({source}, {own:.0f} °C) would bring more air than the "
        "{most:.3f} of the theoretical air that the furnace leaves for the mills; the nearest is "
        "{temperature:.1f} °C with {agent:.3f} kg/kg, at a ratio of {ratio:.3g} and with no secondary air",
        most=system.air_plan.most_mill_air,
        **streams[0][1],
        **nearest,
    )


def _stream(system: System, index: int) -> dict[str, object]:
    duct = system.balance.ducts[index]
    ratio = system.solution.ratios[index]
    return {"index": index, "source": duct.spec.source, "own": duct.taken.temperature, "ratio": ratio}


def _judge_outlet(system: System, dew_point: Floats, too_wet: Mask, journal: Journal) -> None:
    temperature = system.solution.temperature
    journal.fail(
        temperature <= LOWEST_OUTLET,
        "mill.drying_agent",
        "brings too little heat to dry the fuel to {moisture:.3g} %: the outlet would be below freezing; "
        "take more or hotter agent, or leave the dust wetter",
        moisture=system.dust_moisture,
    )
    journal.fail(
        too_wet,
        "mill.drying_agent"
        if system.mill.target.outlet_temperature is None
        else "mill.target.outlet_temperature",
        "the agent cannot hold the water of drying the fuel to {moisture:.3g} %: it leaves at "
        "{temperature:.1f} °C, below its dew point of {dew_point:.1f} °C",
        moisture=system.dust_moisture,
        temperature=temperature,
        dew_point=dew_point,
    )
    journal.fail(
        temperature >= HIGHEST_OUTLET,
        "mill.drying_agent",
        "brings so much heat that the outlet would be above {highest:g} °C, where coal gives off its "
        "volatiles; take less or cooler agent",
        highest=HIGHEST_OUTLET,
    )
    journal.fail(
        system.duct_agent <= 0,
        "mill.drying_agent",
        "has no flow through the duct, so nothing carries the dust; give a stream a ratio above 0",
    )
