"""Cases that are hard on a report, and ways to read one back."""

import io
from functools import cache

import boilermill
from boilermill.fuel import catalog
from boilermill.report.files import write_report
from tests.support import changed, example_case

MARKUP = '<script>alert(1)</script> & $x^2$ "q" </pre>'
FORMULA = "=HYPERLINK(A1)"


def crowded():
    """Twenty sections with long names, taps, recirculation of gas and agent, and two fuels."""
    types = (
        ["superheater"] * 8
        + ["duct"]
        + ["economizer"] * 7
        + ["air_heater", "economizer", "air_heater", "duct"]
    )
    names = [f"Широкий конвективный пакет, ЛЕВАЯ НИТКА, ступень {number}" for number in range(1, 21)]
    names[1:4] = MARKUP, FORMULA, "W" * 60
    temperatures = [
        980,
        940,
        934,
        928,
        860,
        800,
        730,
        660,
        None,
        620,
        580,
        540,
        500,
        460,
        430,
        400,
        320,
        290,
        160,
        None,
    ]
    path = [
        {"name": name, "type": kind, "leakage": 0.005, "outlet_temperature": temperature}
        for name, kind, temperature in zip(names, types, temperatures, strict=True)
    ]
    changes = {
        "name": MARKUP + " очень длинное название" * 10,
        "ambient": {"temperature": -25, "humidity": 0.3},
        "fuels": [
            {"catalog": "berezovsky-2b", "name": MARKUP},
            {"catalog": "bukhara-ural", "name": FORMULA, "heat_share": 0.1},
        ],
        "boiler.gas_path": path,
        "boiler.hot_air_temperature": None,
        "boiler.recirculation": [{"source": names[15], "ratio": 0.05}, {"source": names[17], "ratio": 0.03}],
        "mill.recirculation": {"ratio": 0.2},
        "mill.burners": {"overfire_air": 0.1, "recirculated_gas_share": 0.4},
        "mill.drying_agent": [
            {"source": MARKUP, "ratio": "solve"},
            {"source": names[3], "ratio": 0.01},
            {"source": names[15], "ratio": 0.02},
            {"source": "hot_air", "ratio": 0.03},
            {"source": "cold_air", "ratio": 0.01, "enters": "mill"},
        ],
    }
    return changed(example_case("joint-lignite-gas-drying"), changes)


def one_section():
    section = {"name": "boiler", "type": "boiler_bank", "outlet_temperature": 250}
    boiler = {"steam": {"flow": 2, "pressure": 1.4}, "feedwater": {"temperature": 100}, "gas_path": [section]}
    return {"kind": "boiler", "fuels": [{"catalog": "bukhara-ural"}], "boiler": boiler}


def study(base="mill-hammer-hot-air", **blocks):
    outputs = ["mill.inlet_agent"] if base.startswith("mill") else ["boiler.efficiency"]
    return {"kind": "study", "base": example_case(base), "outputs": outputs, **blocks}


def map_with_failures():
    vary = {
        "mill.target.outlet_temperature": {"from": 20, "to": 120, "steps": 11},
        "fuels.0.moisture": {"from": 18, "to": 40, "steps": 12},
        "mill.grinding_energy": [8, 9, 10],
    }
    return study(vary=vary)


def many_fuels():
    fuels = {"fuels.0.catalog": list(catalog.entries())[:60:2], "fuels.0.ash": [10, 20]}
    base = {"kind": "combustion", "fuels": [{"catalog": "kuznetsk-d"}]}
    return {"kind": "study", "base": base, "vary": fuels, "outputs": ["fuels.0.lhv"]}


def labeled_rows():
    labels = [MARKUP, FORMULA, "_under\x1b[31m\ufffe", "<r>x</r>", "Ж" * 90]
    return study(
        labels=[MARKUP],
        table=[{MARKUP: label, "fuels.0.moisture": 22 + row} for row, label in enumerate(labels)],
    )


_HARD = {
    build.__name__: build for build in (crowded, one_section, map_with_failures, many_fuels, labeled_rows)
}


@cache
def calculated(name):
    """The case and result of a shipped example or of a case above. They are shared: do not change them."""
    case = _HARD[name]() if name in _HARD else example_case(name)
    return case, boilermill.calculate(case)


def written(case, result, *options):
    file = io.BytesIO()
    write_report(case, result, file, *options)
    return file.getvalue()


@cache
def report(name, format="html", language="en", units="si"):
    return written(*calculated(name), format, language, units)
