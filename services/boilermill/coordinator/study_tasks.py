"""The Celery task of a study: step 0 plans it, each next step is a chunk, and the last writes the result."""

import time
from importlib import import_module
from typing import Any

from boilermill.jobs.runner import Runner
from boilermill.jobs.step import Outcome, Step
from boilermill.jobs.worker import step_task

MOST_REMEMBERED = 8
IDLE_SECONDS = 60

# Each job's parsed case and when it was last used, oldest first. A table of points can be large.
_cases: dict[str, tuple[Any, float]] = {}


def _raw_case(step: Step) -> Any:
    known = _cases.pop(step.job_id, None)
    raw_case = known[0] if known else step.raw_case()
    _cases[step.job_id] = raw_case, time.monotonic()
    for job_id in list(_cases)[:-MOST_REMEMBERED]:
        _cases.pop(job_id, None)
    return raw_case


def _forget_idle_cases(_runner: Runner) -> None:
    for job_id, (_, used) in _cases.copy().items():
        if time.monotonic() - used > IDLE_SECONDS:
            _cases.pop(job_id, None)


def work_on_study(step: Step) -> Outcome:
    study = import_module("boilermill.coordinator.study")  # an idle worker does without the numerics
    raw_case = _raw_case(step)
    if step.number == 0:
        plan = study.plan(raw_case)
        return Outcome("plan", (plan.chunks, plan.points))
    if step.number <= step.chunks:
        return Outcome("chunk", (study.run_chunk(raw_case, step.number - 1),))
    _cases.pop(step.job_id, None)
    pieces = study.result_pieces(raw_case, lambda index: step.output_of(index + 1))
    return step.success(pieces, {"stage": "done"})


CHORES = (_forget_idle_cases,)

step = step_task("study", work_on_study)
