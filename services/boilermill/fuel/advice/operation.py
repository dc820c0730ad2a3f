"""The fuel service's operation `advise`."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from boilermill.fuel.advice.deposits import deposits
from boilermill.fuel.advice.new_case import case_of
from boilermill.fuel.advice.physics.adviser import Adviser, Decision, Knowledge
from boilermill.fuel.advice.physics.facts import facts_of
from boilermill.fuel.advice.physics.formulas import FORMULAS
from boilermill.fuel.advice.physics.gas_path import NoDesign
from boilermill.fuel.advice.physics.rules import Rule, Text
from boilermill.fuel.advice.points import as_plain, one_point, stacked
from boilermill.fuel.advice.rulebook import rules
from boilermill.fuel.advice.spec import Brief
from boilermill_shared.figures import Figures
from boilermill_shared.journal import Halt, Journal, Notes
from boilermill_shared.messages.advice import AdviceRequest


def advise(request: AdviceRequest[Brief], journal: Journal) -> Figures:
    """The decisions, and the case that is made of them."""
    points: list[Figures | None] = [None] * journal.size
    for point in np.flatnonzero(~journal.failed).tolist():
        own = Journal()
        with suppress(Halt):
            points[point] = _advise_point(one_point(request, point), own)
        journal.absorb(_placed(own.notes(), point, journal.size))
    journal.halt_if_all_failed()
    return {key: stacked([figures and figures[key] for figures in points]) for key in ("advice", "case")}


def _placed(notes: Notes, point: int, size: int) -> Notes:
    return Notes(
        tuple(replace(failure, point=point) for failure in notes.failures),
        tuple(replace(caution, where=np.arange(size) == point) for caution in notes.warnings),
        notes.assumptions,
    )


def _advise_point(request: AdviceRequest[Brief], journal: Journal) -> Figures:
    brief = replace(request.brief, given=as_plain(request.brief.given))
    solids = [part for part in request.fuel.components if part.type == "solid"]
    journal.refuse(
        bool(solids) and not any(part.amount.item() for part in solids),
        "fuels",
        "gives the solid fuels no share; leave them out to get advice for the others",
    )
    facts, subjects = facts_of(replace(request, brief=brief), deposits())
    adviser = Adviser(Knowledge(rules(), FORMULAS, facts, subjects), brief.choices)
    for name in brief.choices:
        journal.refuse(
            adviser.decision(name) is None, f"choices.{name}", "has no use in the advised design; remove it"
        )
    _require_useful_heat(adviser, journal)
    decisions = {name: decision for name in rules() if (decision := adviser.decision(name))}
    _note(decisions, journal)
    return {
        "advice": {name: _figures(adviser, rules()[name], decision) for name, decision in decisions.items()},
        "case": _case(adviser, brief, journal),
    }


def _require_useful_heat(adviser: Adviser, journal: Journal) -> None:
    if adviser["has_balance"]:
        journal.fail(
            not adviser["balance"].efficiency > 1,
            "fuels",
            "the flue gas of this fuel carries off {q2:.0f} % of its heat, so none is left to make steam",
            q2=adviser["balance"].q2,
        )


def _figures(adviser: Adviser, rule: Rule, decision: Decision) -> Figures:
    def value(option: Any) -> Figures:
        return {"value": option} | _in_both("text", rule.options.get(option))

    readings = decision.readings
    return value(decision.value) | {
        "range": decision.span and list(decision.span),
        "status": decision.status,
        **_in_both("reason", decision.reason),
        **_in_both("reading", Text(*map("; ".join, zip(*readings, strict=True))) if readings else None),
        "section": rule.section,
        "missing": list(dict.fromkeys(decision.missing)) or None,
        "alternatives": [
            value(o.value) | _in_both("reason", o.reason) for o in adviser.alternatives(rule.name)
        ],
    }


def _in_both(key: str, text: Text | None) -> Figures:
    return {} if text is None else {key: text.en, f"{key}_ru": text.ru}


def _note(decisions: dict[str, Decision], journal: Journal) -> None:
    for name, decision in decisions.items():
        if decision.readings and decision.value is not None:
            journal.assume(f"advice.{name}", decision.value, "; ".join(text.en for text in decision.readings))
        for code, text in decision.warnings:
            journal.warn(True, code, f"advice.{name}", text.en)
    undecided = {name: decision for name, decision in decisions.items() if decision.undecided}
    keys = dict.fromkeys(key for decision in undecided.values() for key in decision.missing)
    journal.warn(
        bool(keys),
        "undecided",
        "fuels",
        "the advice on {decisions} is provisional or left open; to settle it, give {keys}",
        decisions=", ".join(name for name, decision in undecided.items() if decision.missing),
        keys=", ".join(keys),
    )
    unruled = [name for name, decision in undecided.items() if not decision.missing]
    journal.warn(
        bool(unruled),
        "no_rule",
        "advice",
        "the book does not settle {decisions} for this fuel; check what stands in the advice and its case",
        decisions=", ".join(unruled),
    )


def _case(adviser: Adviser, brief: Brief, journal: Journal) -> Figures | None:
    try:
        if not adviser["has_balance"]:
            raise NoDesign("analysis")
        return case_of(adviser, brief)
    except NoDesign as obstacle:
        _warn_of(obstacle, journal)
        return None


def _warn_of(obstacle: NoDesign, journal: Journal) -> None:
    cause, figures = obstacle.cause, obstacle.figures
    journal.warn(
        cause == "analysis",
        "no_case",
        "case",
        "no case is made: a boiler needs the fuel's carbon, hydrogen, nitrogen, sulfur and oxygen",
    )
    journal.warn(
        cause == "flame",
        "no_case",
        "case",
        "no case is made: the flame reaches only {adiabatic:.0f} °C, too little for a furnace that the gas "
        "leaves at {exit:.0f} °C; dry the fuel outside the boiler, or fire a better one with it",
        **figures,
    )
    journal.warn(
        cause == "drying_air",
        "no_case",
        "case",
        "no case is made: drying needs {needed:.2f} of the theoretical air as hot air, and the air heater "
        "gives {there:.2f}; dry with flue gas",
        **figures,
    )
    journal.warn(
        cause == "air_heater",
        "no_case",
        "case",
        "no case is made: no air heater fits between this feed water and hot air at {hot_air:.0f} °C",
        **figures,
    )
    journal.warn(
        cause == "convection",
        "no_case",
        "case",
        "no case is made: gas that leaves the furnace at {exit:.0f} °C has no heat left for the steam once "
        "the air heater and the economizer have theirs",
        **figures,
    )
