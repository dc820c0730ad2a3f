"""A listed assumption is the value that was used: typed into the case, it changes nothing."""

import pytest
from pytest import approx

import boilermill
from tests.mill.helpers import assumed, warned
from tests.support import changed, example_case

FIGURES = ("inlet_agent", "outlet_agent", "inlet_temperature", "outlet_temperature", "dust_moisture")


@pytest.mark.parametrize(
    "name", ["joint-lignite-gas-drying", "joint-coal-blend-given-flows", "joint-open", "mill-pre-dryer"]
)
def test_the_assumptions_of_fuel_and_mill_can_be_typed_in(name):
    case = example_case(name)
    result = boilermill.calculate(case)
    typed = {path: value for path, value in assumed(result).items() if path.startswith(("fuels", "mill"))}
    typed.pop("mill.uniformity", None)  # it only leads to R90, which is listed too
    assert "fuels.0.dry_heat_capacity" in typed
    mill, again = result["mill"], boilermill.calculate(changed(case, typed))["mill"]
    assert [again[key] for key in FIGURES] == approx([mill[key] for key in FIGURES], rel=1e-3)
    assert again["sizing"]["capacity"] == approx(mill["sizing"]["capacity"], rel=1e-3)


def test_an_analysis_that_is_scaled_to_100_is_no_assumption():
    assert not [
        path
        for path in assumed(boilermill.calculate(example_case("combustion-blend")))
        if path.endswith(".analysis")
    ]


def test_a_capacity_of_grinding_alone_says_so():
    case = changed(example_case("joint-bin-spent-agent"), {"mill.sizing": {"grinding_capacity": 14}})
    assert "only_grinding_rated" in warned(boilermill.calculate(case))
    rated = changed(case, {"mill.sizing.rated_agent_flow": 15})
    assert "only_grinding_rated" not in warned(boilermill.calculate(rated))
