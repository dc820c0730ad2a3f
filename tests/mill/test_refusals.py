import pytest

import boilermill
from boilermill.case import validate
from tests.mill.helpers import under_mill, worksheet
from tests.support import changed, example_case

GAS = {"source": "gas", "temperature": 900, "ratio": "solve"}


def joint(**changes):
    return changed(example_case("joint-lignite-gas-drying"), under_mill(changes))


def problems(run, case):
    with pytest.raises(boilermill.InputError) as caught:
        run(case)
    return {problem.path: problem.message for problem in caught.value.errors}


@pytest.mark.parametrize(
    ("case", "path", "words"),
    [
        (worksheet(target={}), "mill.target", "too few targets"),
        (worksheet(target__outlet_agent=2), "mill.target", "too many targets"),
        (worksheet(drying_agent__0__ratio=None), "mill.drying_agent.0.ratio", "is missing"),
        (worksheet(drying_agent__0__flow=3), "mill.drying_agent.0.flow", "beside the ratio"),
        (worksheet(drying_agent__0__temperature=None), "mill.drying_agent.0.temperature", "is missing"),
        (worksheet(drying_agent__0__excess_air=1.2), "mill.drying_agent.0.excess_air", "no use"),
        (worksheet(drying_agent__0__enters="mill"), "mill.drying_agent", "through the duct"),
        (worksheet(drying_agent=[GAS]), "mill.drying_agent.0.excess_air", "is missing"),
        (worksheet(drying_agent=[GAS | {"excess_air": 1.2}]), "fuels.0.analysis", "proximate"),
        (worksheet(dust_moisture=30), "mill.dust_moisture", "cannot add water"),
        (worksheet(pre_dryer={"moisture": 12, "temperature": 60}), "mill.dust_moisture", "above the 12 %"),
        (
            worksheet(pre_dryer={"moisture": 25, "temperature": 60}),
            "mill.pre_dryer.moisture",
            "above the 24 %",
        ),
        (worksheet(leakage_excess_air=0.04), "mill.leakage_excess_air", "beside leakage"),
        (worksheet(pressurized=True, leakage=0.1), "mill.leakage", "under pressure"),
        (worksheet(sizing={"count": 4}), "mill.sizing.count", "needs mill.fuel_flow"),
        (worksheet(inert=True), "mill.inert", "no flue gas"),
        (worksheet(limits={"max_oxygen": 12}), "mill.limits.max_oxygen", "no use"),
        (joint(drying_agent__0__temperature=600), "mill.drying_agent.0.temperature", "not a known key"),
        (joint(drying_agent__0__source="festoon"), "mill.drying_agent.0.source", "superheater"),
        (joint(fuel_flow=20), "mill.fuel_flow", "no use"),
        (joint(bin={"flow_ratio": 1.1}), "mill.bin", "no use"),
        (joint(scheme="bin_hot_air", vent={"share": 0.5}), "mill.vent", "no use"),
        (joint(scheme="partly_open"), "mill.vent.share", "is missing"),
        (joint(scheme="open", vent={"share": 0.5}), "mill.vent.share", "no use"),
        (joint(scheme="open", bin={"cyclone_efficiency": 1}), "mill.vent.dust_loss", "passes the cyclone"),
        (joint(burners={"primary_air": 0.3}), "mill.burners.primary_air", "no use"),
        (joint(burners={"pipe_diameter": 0.5}), "mill.burners.pipe_count", "is missing"),
        (joint(burners={"vent_agent_share": 0.3}), "mill.burners.vent_dust_share", "is missing"),
        (joint(burners={"recirculated_gas_share": 0.5}), "mill.burners.recirculated_gas_share", "no use"),
        (joint(uniformity=1.1) | {"fuels": [{"catalog": "canada-highvale"}]}, "mill.uniformity", "volatiles"),
        (joint(sizing={"size": "HP 863"}), "mill.sizing.size", "MV 3400/900"),
    ],
)
def test_validation_refuses_by_field(case, path, words):
    assert words in problems(validate, case)[path]


@pytest.mark.parametrize(("key", "moisture"), [("mass_share", 20), ("heat_share", 22.5)])
def test_dust_wetter_than_a_blend_is_refused(key, moisture):
    # For equal heat, 5 kg of the wet fuel go with 3 kg of the dry one.
    fuels = [
        {"type": "solid", "analysis": {"moisture": water, "ash": 10, "lhv": lhv}, key: 0.5}
        for water, lhv in ((10, 25000), (30, 15000))
    ]
    case = worksheet(dust_moisture=moisture) | {"fuels": fuels}
    validate(case)
    wetter = changed(case, {"mill.dust_moisture": moisture + 0.1})
    assert f"above the {moisture:g} %" in problems(validate, wetter)["mill.dust_moisture"]


def test_mills_need_a_share_of_solid_fuel():
    fuels = [{"catalog": "kuznetsk-d", "heat_share": 0}, {"catalog": "fuel-oil-low-sulfur"}]
    assert list(problems(validate, worksheet() | {"fuels": fuels})) == ["fuels"]


def test_biomass_needs_its_own_grinding_figures():
    case = changed(worksheet(dust_moisture=8), {"fuels": [{"catalog": "pine-sawdust"}], "mill.fuel_flow": 5})
    assert "sizing" not in boilermill.calculate(case)["mill"]
    assert "mill.grinding_energy" in problems(validate, changed(case, {"mill.grinding_energy": None}))
    sized = changed(case, {"mill.sizing": {"count": 3}})
    assert "mill.sizing.grinding_capacity" in problems(validate, sized)


def test_sources_and_sizes_are_read_in_any_spelling():
    mill = boilermill.calculate(
        worksheet(drying_agent__0__source="Hot Air", fuel_flow=10, sizing={"size": "ММТ-2000/2590"})
    )["mill"]
    assert (mill["drying_agent"][0]["source"], mill["sizing"]["size"]) == ("hot_air", "MMT 2000/2590")
