from functools import cache

import pytest

import boilermill
from tests.support import example_case


@cache
def _calculated(name):
    case = example_case(name)
    return case, boilermill.calculate(case)


@pytest.fixture
def calculated():
    """A shipped example's case and result, by its name. They are shared, so do not change them."""
    return _calculated
