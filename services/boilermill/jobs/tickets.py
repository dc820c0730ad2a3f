"""Tickets: the Celery messages that point a worker at a waiting step."""

from collections.abc import Iterable
from typing import Any

from kombu.exceptions import KombuError
from redis import RedisError

from boilermill.jobs.database import QUEUES, key
from boilermill_shared.celery_app import make_app
from boilermill_shared.logs import log


class Dispatcher:
    def __init__(self, redis_url: str) -> None:
        self.app = make_app(redis_url)

    def send(self, tickets: Iterable[list[Any]]) -> None:
        """Send the tickets that a script returned. One that cannot go now is found again as lost."""
        for job_id, step, queue, sent in tickets:
            ticket = (job_id.decode(), step, queue.decode())
            try:
                self.app.send_task(
                    f"{QUEUES[ticket[2]]}.step",
                    [ticket],
                    queue=key("queue", ticket[2]),
                    headers={"sent": sent},
                )
            except (KombuError, RedisError, OSError) as error:
                log.warning("step not sent", job_id=ticket[0], step=step, cause=str(error))
