"""The fuel service's Celery task."""

from functools import partial

from boilermill.fuel.operations import OPERATIONS
from boilermill.jobs.calls import answer_call
from boilermill.jobs.worker import step_task

step = step_task("fuel", partial(answer_call, OPERATIONS))
