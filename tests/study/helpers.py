"""What the tests of studies share."""

import pytest

import boilermill
from tests.support import reference_case

LIGNITE = reference_case("joint-lignite-gas-drying")

# Its LHV is linear in the moisture W: (20000 + 24.42 * 10) * (100 - W) / 90 - 24.42 * W.
COAL = {
    "kind": "combustion",
    "fuels": [{"type": "solid", "analysis": {"moisture": 10, "ash": 20, "lhv": 20000}}],
}
LHV_AT_NO_MOISTURE = (20000 + 24.42 * 10) / 0.9
LHV_PER_MOISTURE = -LHV_AT_NO_MOISTURE / 100 - 24.42


def study_of(base, **blocks):
    return {"kind": "study", "base": base, **blocks}


def run(base, **blocks):
    return boilermill.calculate(study_of(base, **blocks))


def refusal(base, **blocks):
    with pytest.raises(boilermill.InputError) as raised:
        run(base, **blocks)
    return str(raised.value)


def warnings_of(result):
    """The points at which each warning holds, by its code."""
    return {warning["code"]: warning["points"] for warning in result["warnings"]}
