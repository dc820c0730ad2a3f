"""The peer's model: a gas-fired drum boiler in TESPy. Prints its times in seconds as JSON.

A combustion chamber, evaporator, superheater, economizer and air heater are solved over loads, first with
given temperatures (balance) and then with given UA (rating). TESPy has no solid fuel, furnace radiation or
mill, so this is a different and smaller model than a joint case.
"""

import json
import logging
import statistics
import time
import warnings
from importlib import import_module
from typing import Any

STEAM_FLOW = 116.7  # kg/s
SURFACES = ("evaporator", "superheater", "economizer", "air heater")
SOLVED_IN_RATING = ("economizer out", "steam", "hot air", "stack")


def build() -> tuple[Any, dict[str, Any], list[Any]]:
    from tespy.components import CombustionChamber, HeatExchanger, Sink, Source
    from tespy.connections import Connection
    from tespy.networks import Network

    burner = CombustionChamber("burner")
    evaporator, superheater, economizer, heater = surfaces = [HeatExchanger(name) for name in SURFACES]
    lines = {
        "cold air": Connection(Source("air"), "out1", heater, "in2"),
        "hot air": Connection(heater, "out2", burner, "in1"),
        "fuel": Connection(Source("fuel"), "out1", burner, "in2"),
        "gas 1": Connection(burner, "out1", evaporator, "in1"),
        "gas 2": Connection(evaporator, "out1", superheater, "in1"),
        "gas 3": Connection(superheater, "out1", economizer, "in1"),
        "gas 4": Connection(economizer, "out1", heater, "in1"),
        "stack": Connection(heater, "out1", Sink("stack"), "in1"),
        "feed": Connection(Source("water"), "out1", economizer, "in2"),
        "economizer out": Connection(economizer, "out2", evaporator, "in2"),
        "drum": Connection(evaporator, "out2", superheater, "in2"),
        "steam": Connection(superheater, "out2", Sink("steam"), "in1"),
    }
    network = Network(iterinfo=False)
    network.units.set_defaults(temperature="degC", pressure="bar", enthalpy="kJ/kg")
    network.add_conns(*lines.values())
    burner.set_attr(lamb=1.1)
    for surface in surfaces:
        surface.set_attr(pr1=1, pr2=1)
    air = {"N2": 0.7553, "O2": 0.2314, "Ar": 0.0129, "CO2": 0.0004}
    settings: dict[str, dict[str, Any]] = {
        "cold air": {"fluid": air, "T": 30, "p": 1.013, "m0": 120},
        "hot air": {"T": 250, "m0": 120},
        "fuel": {"fluid": {"CH4": 1}, "T": 20, "m0": 6},
        "feed": {"fluid": {"H2O": 1}, "m": STEAM_FLOW, "p": 140, "T": 230},
        "economizer out": {"T": 290},
        "drum": {"x": 1},
        "steam": {"T": 560},
        "stack": {"T": 130},
        **{f"gas {n}": {"T0": start, "m0": 125} for n, start in enumerate((1950, 1150, 600, 330), start=1)},
    }
    for name, values in settings.items():
        lines[name].set_attr(**values)
    return network, lines, surfaces


def solve_at(network: Any, feed: Any, load: float) -> float:
    feed.set_attr(m=STEAM_FLOW * load)
    start = time.perf_counter()
    network.solve("design")
    seconds = time.perf_counter() - start
    assert network.converged
    return seconds


def warm_solve(network: Any, feed: Any) -> float:
    return statistics.median(solve_at(network, feed, 1 - 0.01 * step) for step in range(1, 16))


def main() -> None:
    warnings.simplefilter("ignore")
    start = time.perf_counter()
    for module in ("components", "connections", "networks"):
        import_module(f"tespy.{module}")
    import_time = time.perf_counter() - start
    logging.disable(logging.WARNING)

    network, lines, surfaces = build()
    solve_at(network, lines["feed"], 1)
    balance = warm_solve(network, lines["feed"])
    solve_at(network, lines["feed"], 1)
    for surface in surfaces:
        surface.set_attr(UA=surface.UA.val)
    for name in SOLVED_IN_RATING:
        lines[name].set_attr(T=None)
    print(
        json.dumps(
            {"import_time": import_time, "balance": balance, "rating": warm_solve(network, lines["feed"])}
        )
    )


if __name__ == "__main__":
    main()
