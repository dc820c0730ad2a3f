"""The mill service's Celery task."""

from functools import partial

from boilermill.jobs.calls import answer_call
from boilermill.jobs.worker import step_task
from boilermill.mill.operations import OPERATIONS

step = step_task("mill", partial(answer_call, OPERATIONS))
