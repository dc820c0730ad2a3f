"""A case of any kind, calculated in this process."""

from collections.abc import Mapping
from typing import Any

from boilermill.case import kind_of, validate
from boilermill.coordinator import steps
from boilermill.coordinator.loop import run_to_end
from boilermill.coordinator.result import result_of


def calculate_case(raw_case: Mapping[str, Any]) -> dict[str, Any]:
    if kind_of(raw_case) == "study":
        from boilermill.coordinator import study  # a single case starts sooner without it

        return study.as_json_data(study.calculate(raw_case))
    return result_of(run_to_end(steps.begin(*validate(raw_case))))
