"""The boiler service's Celery task."""

from functools import partial

from boilermill.boiler.operations import OPERATIONS
from boilermill.jobs.calls import answer_call
from boilermill.jobs.worker import step_task

step = step_task("boiler", partial(answer_call, OPERATIONS))
