"""The reference cases. Their expected values come from a separate calculation; see cases/README.md."""

import pytest

from boilermill import InputError, NoSolution, calculate
from tests.support import look_up, reference_case, reference_expectations

EXPECTED = reference_expectations()
ERRORS = {2: InputError, 3: NoSolution}


@pytest.mark.parametrize("name", [name for name in EXPECTED if "values" in EXPECTED[name]])
def test_figures_match_the_separate_calculation(name):
    result = calculate(reference_case(name))
    expected = EXPECTED[name]["values"]
    found = {path: look_up(result, path) for path in expected}
    assert found == {
        path: pytest.approx(value, abs=tolerance) for path, (value, tolerance) in expected.items()
    }


@pytest.mark.parametrize("name", [name for name in EXPECTED if "exit" in EXPECTED[name]])
def test_a_faulty_or_unsolvable_case_names_its_cause(name):
    with pytest.raises(ERRORS[EXPECTED[name]["exit"]]) as raised:
        calculate(reference_case(name))
    for words in EXPECTED[name]["message_has"]:
        assert words in str(raised.value)
