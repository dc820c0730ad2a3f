"""The hammer mill worksheet for Bogoslovsky brown coal, from its own inputs.

It took the fuel's heat capacity with a moisture of 0.24 in place of 24 %. The figures that follow from
that are worked again here, by its own formulas.
"""

import pytest
from pytest import approx

import boilermill
from tests.mill.helpers import assumed, check_of, warned
from tests.support import example_case, look_up

FUEL_HEATING = (0.042 * 16 + 1.13 * 0.84) * 95 * (1 - 8 / 84)
AGENT = (255.1 + FUEL_HEATING + 4.2 - 20.2) / (1.02 * 280 - 1.018 * 95)


@pytest.fixture(scope="module")
def result():
    return boilermill.calculate(example_case("mill-hammer-selection"))


@pytest.mark.parametrize(
    ("path", "printed", "last_digit"),
    [
        ("mill.grinding.r90", 50.8, 0.1),
        ("mill.grinding.hygroscopic_moisture", 10.8, 0.1),
        ("mill.evaporated_moisture", 0.095, 0.001),
        ("mill.inlet_temperature", 280, 1),
        ("mill.grinding.energy", 9.352, 0.001),
        ("mill.heat_balance.grinding", 20.2, 0.1),
        ("mill.heat_balance.loss", 4.2, 0.1),
        ("combustion.theoretical_air", 2.872, 0.001),
    ],
)
def test_a_step_gives_the_printed_figure(result, path, printed, last_digit):
    assert look_up(result, path) == approx(printed, abs=last_digit / 2)


def test_heats_agree_to_the_rounding_of_its_constants(result):
    heats = result["mill"]["heat_balance"]
    assert heats["evaporation"] == approx(255.1, abs=0.15)  # it rounds 2501 kJ/kg to 2500
    assert heats["fuel_heating"] == approx(FUEL_HEATING, abs=0.15)  # and 4.19 kJ/(kg K) to 4.2


def test_the_agent_is_the_corrected_one_not_the_printed_one(result):
    assert approx(1.99, abs=0.015) == AGENT
    assert result["mill"]["inlet_agent"] == approx(AGENT, rel=0.015)  # its air is dry; ours is humid


def test_the_primary_air_share_is_above_its_own_limit_and_warns(result):
    check = check_of(result, "max_primary_air_share")
    assert check["value"] == approx(result["mill"]["inlet_agent"] / (1.306 * 1.15 * 2.872), rel=1e-3)
    assert (check["status"], check["limit"]) == ("warning", 0.45)
    assert "max_primary_air_share" in warned(result)


def test_its_choices_follow_from_the_coal(result):
    assert result["mill"]["grinding"]["classifier"] == "inertial"
    assert check_of(result, "max_outlet_temperature")["limit"] == 100
    assert assumed(result)["mill.uniformity"] == 1.3
    assert assumed(result)["mill.grinding_heat_share"] == 0.6


def test_four_mills_are_the_fewest_that_suffice():
    case = example_case("mill-hammer-selection")
    del case["mill"]["sizing"]
    assert boilermill.calculate(case)["mill"]["sizing"]["count"] == 4
