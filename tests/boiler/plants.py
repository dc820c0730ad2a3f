"""Boilers that the tests share."""

from tests.support import changed, example_case

RATED_FLOW = 420 / 3.6
REGENERATIVE = {
    "construction": "regenerative",
    "packing": "intensified",
    "area": 50_000,
    "height": 2,
    "gas_flow_area": 26,
    "air_flow_area": 21,
}


def rated_alone():
    """The boiler of `joint-rating` without its mills."""
    return changed(example_case("joint-rating"), {"kind": "boiler", "mill": None})


def with_reheat(case):
    """Its primary superheater turned into a reheater with a spray of its own, and a larger radiant part."""
    return changed(
        case,
        {
            "boiler.gas_path.primary superheater.type": "reheater",
            "boiler.gas_path.primary superheater.geometry.parallel_tubes": 1000,
            "boiler.furnace.geometry.walls.roof.area": 400,
            "boiler.furnace.geometry.walls.roof.heat_flux_ratio": 1,
            "boiler.furnace.geometry.walls.water walls.area": 800,
            "boiler.circuits.steam": ["roof", "platens", "final superheater"],
            "boiler.reheat": {
                "flow_share": 0.85,
                "inlet": {"pressure": 3.0, "temperature": 330},
                "outlet": {"pressure": 2.8, "temperature": 520},
                "attemperators": [{"before": "primary superheater"}],
            },
        },
    )


def supercritical(case):
    return changed(case, {"boiler.steam.pressure": 25, "boiler.steam.spray": 0.05, "boiler.blowdown": None})


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def assumed(result):
    return {entry["path"]: entry for entry in result["assumptions"]}
