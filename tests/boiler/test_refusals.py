"""Invalid boilers are refused at the field that is wrong."""

import pytest

from boilermill import InputError, calculate
from tests.boiler.plants import rated_alone
from tests.support import changed, example_case

BANK = "gas_path.primary superheater"


def refused_paths(case, changes):
    with pytest.raises(InputError) as caught:
        calculate(changed(case, {f"boiler.{key}": value for key, value in changes.items()}))
    return [problem.path for problem in caught.value.errors]


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({f"{BANK}.geometry.transverse_pitch": "30 mm"}, f"{BANK}.geometry.transverse_pitch"),
        ({f"{BANK}.geometry.longitudinal_pitch": "38 mm"}, f"{BANK}.geometry.longitudinal_pitch"),
        ({f"{BANK}.geometry.wall_thickness": "19 mm"}, f"{BANK}.geometry.wall_thickness"),
        ({f"{BANK}.geometry.parallel_tubes": None}, f"{BANK}.geometry.parallel_tubes"),
        ({f"{BANK}.geometry.tube_length": None}, f"{BANK}.geometry.tube_length"),
        ({f"{BANK}.outlet_temperature": 600}, f"{BANK}.outlet_temperature"),
        ({f"{BANK}.geometry": None}, f"{BANK}.outlet_temperature"),
        ({"gas_path.platens.type": "economizer"}, "gas_path.platens.geometry.construction"),
        ({"circuits.steam": ["roof", "platens", "final superheater"]}, "circuits.steam"),
        ({"circuits.air": ["lower air heater", "uper air heater"]}, "circuits.air"),
        ({"steam.attemperators.0.before": "festoon"}, "steam.attemperators.0.before"),
        ({"steam.attemperators.0.share": 0.9}, "steam.attemperators"),
        ({"steam.temperature": None}, "steam.temperature"),
        ({"steam.pressure": 25, "blowdown": None}, "steam.spray"),
        ({f"{BANK}.type": "reheater", "circuits": None}, "reheat"),
        ({"hot_air_temperature": 330}, "hot_air_temperature"),
        ({"furnace.geometry.burner_height": 30}, "furnace.geometry.burner_height"),
        ({"furnace.geometry.volume": 27_500}, "furnace.geometry.walls"),
        ({"furnace.geometry.luminous_share": 0.5}, "furnace.geometry.luminous_share"),
        ({"furnace.type": "grate"}, "furnace.geometry.grate_area"),
        ({"furnace.type": "gas_oil"}, "furnace.type"),
        ({"gas_path.festoon.name": "roof"}, "furnace.geometry.walls"),
        ({"gas_path.festoon.geometry.flow": "parallel"}, "gas_path.festoon.geometry.flow"),
    ],
)
def test_an_impossible_rating_is_refused(changes, path):
    assert refused_paths(rated_alone(), changes) == [f"boiler.{path}"]


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"gas_path.economizer.outlet_temperature": 700}, "gas_path.economizer.outlet_temperature"),
        ({"gas_path.air heater.outlet_temperature": None}, "gas_path.air heater.outlet_temperature"),
        ({"gas_path.economizer.outlet_temperature": None}, "gas_path.economizer.outlet_temperature"),
        ({"gas_path.reheater.name": "economizer"}, "gas_path.2.name"),
        ({"gas_path.reheater.name": "Hot air"}, "gas_path.Hot air.name"),
        ({"gas_path.reheater.name": "12"}, "gas_path.12.name"),
        ({"gas_path.reheater.name": "no. 2"}, "gas_path.no. 2.name"),
        ({"recirculation.0.source": "economiser"}, "recirculation.0.source"),
        ({"furnace.excess_air": 1.1}, "furnace.oxygen_dry"),
        ({"furnace.slag_temperature": 600}, "furnace.slag_temperature"),
        ({"steam.temperature": 300}, "steam.temperature"),
        ({"feedwater.temperature": 350}, "feedwater.temperature"),
        ({"feedwater.pressure": 14}, "feedwater.pressure"),
        ({"drum_pressure": 12}, "drum_pressure"),
        ({"drum_pressure": 23}, "drum_pressure"),
        ({"reheat.outlet.pressure": 3}, "reheat.outlet.pressure"),
        ({"hot_air_temperature": 50}, "hot_air_temperature"),
        ({"radiation.edition": 1973}, "radiation.edition"),
        ({"furnace.gas_tight": True, "losses": {"q3": 0, "q4": 0}}, "furnace.gas_tight"),
        ({"steam": None}, "steam"),
    ],
)
def test_an_impossible_balance_is_refused(changes, path):
    assert refused_paths(example_case("boiler-heat-balance"), changes) == [f"boiler.{path}"]


def test_fins_beyond_all_reach_of_their_correlation_are_refused():
    path, fins = "gas_path.festoon.geometry.fins", {"diameter": 0.18, "pitch": 0.002, "thickness": 0.0005}
    assert refused_paths(rated_alone(), {path: fins}) == [f"boiler.{path}"]


def test_a_rated_air_heater_that_lacks_its_gas_inlet_asks_for_that_and_not_for_the_hot_air():
    paths = refused_paths(rated_alone(), {"gas_path.upper economizer.geometry": None})
    assert paths == ["boiler.gas_path.upper economizer.outlet_temperature"]


def test_a_walls_temperature_needs_its_tubes():
    path = "furnace.geometry.walls.roof.parallel_tubes"
    assert refused_paths(rated_alone(), {path: None}) == [f"boiler.{path}"]
