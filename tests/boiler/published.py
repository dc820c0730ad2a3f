"""Published boilers, and the separate calculations of single surfaces, as cases. Model-transcribed."""

from scipy.optimize import brentq

from boilermill import calculate
from tests.support import changed

INCH = 0.0254


def _idaes_bank(diameter, bore, across, along, rows, area, flow_area, parallel_tubes):
    return {
        "construction": "tube_bank",
        "arrangement": "in_line",
        "tube_diameter": diameter * INCH,
        "wall_thickness": (diameter - bore) / 2 * INCH,
        "transverse_pitch": across * INCH,
        "longitudinal_pitch": along * INCH,
        "rows": rows,
        "area": area,
        "gas_flow_area": flow_area,
        "parallel_tubes": parallel_tubes,
    }


def idaes():
    """The subcritical plant of IDAES 2.13.0, a simulation by other correlations."""
    coal = {"carbon": 63.75, "hydrogen": 4.5, "oxygen": 7.02, "nitrogen": 1.25, "sulfur": 2.51}
    banks = {
        "hot reheater": ("reheater", _idaes_bank(2.55, 2.25, 14, 4.55, 12, 1068, 127.2, 41 * 6)),
        "cold reheater": ("reheater", _idaes_bank(2.55, 2.25, 7, 4.55, 12, 1802, 83.4, 83 * 3)),
        "economizer": ("economizer", _idaes_bank(1.8, 1.5, 4.25, 3.8, 36, 6344, 76.3, 138 * 2)),
    }
    hot, cold, economizer = (
        {"name": name, "type": kind, "leakage": 0, "geometry": bank} for name, (kind, bank) in banks.items()
    )
    analysis = {"basis": "as_received", "moisture": 11.12, "ash": 9.85, "lhv": 25859, **coal}
    return {
        "kind": "boiler",
        "fuels": [{"type": "solid", "rank": "bituminous", "temperature": 0, "analysis": analysis}],
        "boiler": {
            "steam": {
                "flow": 268.6,
                "pressure": 14.4,
                "temperature": "810 K",
                "attemperators": [{"before": "superheater"}],
                "spray": 1.42 / 268.6,
            },
            "drum_pressure": 15.04,
            "feedwater": {"pressure": 15.4, "temperature": "517.2 K"},
            "blowdown": 100 * 0.02 * 272.6 / 268.6,
            "reheat": {
                "flow": 241.7,
                "inlet": {"pressure": 3.666, "temperature": 339.2},  # 3074.5 kJ/kg
                "outlet": {"pressure": 3.326, "temperature": "809 K"},
            },
            "losses": {"q3": 0, "q4": 0, "q5": 0},
            "furnace": {"excess_air": 1.161, "fly_ash_share": 0.8, "outlet_temperature": "1425 K"},
            "gas_path": [
                hot,
                cold,
                {"name": "superheater", "type": "superheater", "leakage": 0, "outlet_temperature": "892 K"},
                economizer,
                {"name": "air heater", "type": "air_heater", "leakage": 0, "outlet_temperature": "458 K"},
            ],
        },
    }


def tgmp():
    """The supercritical TGMP-314A on gas, from course work at github.com/idkorki/meikursovie."""
    return {
        "kind": "boiler",
        "fuels": [{"catalog": "saratov-odesa", "temperature": 0}],
        "boiler": {
            "steam": {"flow": 278, "pressure": 25, "temperature": 545},
            "feedwater": {"pressure": 31.5, "temperature": 265},
            "reheat": {
                "flow": 233.52,
                "inlet": {"pressure": 3.9, "temperature": 310},
                "outlet": {"pressure": 3.7, "temperature": 545},
            },
            "hot_air_temperature": 300,
            "losses": {"q3": 0.1, "q4": 0, "q5": 0.2},
            "furnace": {
                "excess_air": 1.05,
                "leakage": 0.03,
                "geometry": {
                    "volume": 4918,
                    "walls": [{"name": "walls", "area": 2001}],
                    "window_area": 0,
                    "fouling_factor": 0.603,
                    "height": 30,
                    "burner_height": 0.1365 * 30,
                },
            },
            "recirculation": [{"source": "back pass", "ratio": 0.05}],
            "gas_path": [
                {"name": "back pass", "type": "economizer", "leakage": 0.11, "outlet_temperature": 350},
                {"name": "air heater", "type": "air_heater", "leakage": 0.15, "outlet_temperature": 120},
            ],
        },
    }


def _hand_case(gas_path, changes, knob="boiler.steam.flow", bracket=(49, 80)):
    """Mezhrechensky coal, with `knob` set so that 8.1 kg/s burn, as in the separate calculations."""
    case = {
        "kind": "boiler",
        "fuels": [{"catalog": "mezhrechensky-gzh", "temperature": 0}],
        "boiler": {
            "steam": {"flow": 56, "pressure": 15.5, "temperature": 540},
            "feedwater": {"pressure": 15.5, "temperature": 230},
            "losses": {"q3": 0, "q4": 0, "q5": 0.55, "q6": 0},
            "furnace": {"excess_air": 1.2, "leakage": 0.09, "fly_ash_share": 0.95},
            "radiation": {"edition": 1973},
            "gas_path": gas_path,
        },
    }
    case = changed(case, changes)

    def result(value):
        return calculate(changed(case, {knob: value}))["boiler"]

    return result(brentq(lambda value: result(value)["burnt_fuel_flow"] - 8.1, *bracket, xtol=1e-3))


_BACK_END = {"name": "back end", "type": "air_heater", "leakage": 0.03, "outlet_temperature": 140}


def hand_furnace(edition):
    geometry = {
        "volume": 900,
        "walls": [{"name": "walls", "area": 660}],
        "window_area": 0,
        "fouling_factor": 0.42,
        "height": 20,
        "burner_height": 4,
        "burners": "tangential",
    }
    changes = {"furnace.geometry": geometry, "hot_air_temperature": 300, "radiation.edition": edition}
    bank = {"name": "bank", "type": "boiler_bank", "leakage": 0}
    return _hand_case([bank, _BACK_END], {f"boiler.{key}": value for key, value in changes.items()})[
        "furnace"
    ]


def _bank(arrangement, along, rows, area, flow_area):
    return {
        "construction": "tube_bank",
        "arrangement": arrangement,
        "tube_diameter": 0.032,
        "transverse_pitch": 0.08,
        "longitudinal_pitch": along,
        "rows": rows,
        "area": area,
        "gas_flow_area": flow_area,
    }


def hand_economizer():
    gas_path = [
        {"name": "bank", "type": "boiler_bank", "leakage": 0.03, "outlet_temperature": 600},
        {
            "name": "it",
            "type": "economizer",
            "leakage": 0.02,
            "geometry": _bank("staggered", 0.048, 28, 1000, 22),
        },
        _BACK_END,
    ]
    return _hand_case(gas_path, {}, "boiler.steam.temperature", (480, 650))["sections"]["it"]


def hand_superheater():
    """Rated as a reheater, whose inlet state a case can give."""
    bank = _bank("in_line", 0.056, 16, 700, 28) | {"wall_thickness": 0.005, "parallel_tubes": 200}
    gas_path = [{"name": "it", "type": "reheater", "leakage": 0.03, "geometry": bank}]
    gas_path += [{"name": "bank", "type": "economizer", "leakage": 0}, _BACK_END]
    reheat = {
        "flow": 58,
        "inlet": {"pressure": 14.5, "temperature": 400},
        "outlet": {"pressure": 14.2, "temperature": 470},
    }
    changes = {"boiler.reheat": reheat, "boiler.furnace.outlet_temperature": 900}
    return _hand_case(gas_path, changes)["sections"]["it"]


def hand_air_heater():
    heater = {
        "construction": "tubular",
        "tube_diameter": 0.04,
        "wall_thickness": 0.0015,
        "transverse_pitch": 0.06,
        "longitudinal_pitch": 0.042,
        "tubes_per_row": 200,
        "rows": 50,
        "tube_length": 7.5,
        "passes": 3,
    }
    gas_path = [
        {"name": "bank", "type": "economizer", "leakage": 0.05, "outlet_temperature": 330},
        {"name": "it", "type": "air_heater", "leakage": 0.03, "geometry": heater},
    ]
    return _hand_case(gas_path, {})["sections"]["it"]
