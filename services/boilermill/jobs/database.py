"""The connection to Redis, its key names, its script, and the version of what is stored."""

from importlib.resources import files
from typing import Any

from redis import Redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from boilermill.jobs import SERVICES

FORMAT = 1
# The coordinator takes new jobs only while no running one waits for it, so a burst finishes in order.
QUEUES = {service: service for service in SERVICES} | {"coordinator-new": "coordinator"}

_LUA_FILES = ("common", "records", "steps", "recovery")


class NewerFormat(Exception):
    """The store was written by a later release."""


def key(*parts: str | int) -> str:
    return ":".join(["boilermill", *map(str, parts)])


def milliseconds(seconds: float) -> int:
    return round(seconds * 1000)


class Database:
    """Safe to share between threads. No command is repeated, since it may have taken effect."""

    def __init__(self, url: str, timeout: float = 30) -> None:
        # The library types every reply as possibly awaitable.
        self.redis: Any = Redis.from_url(
            url,
            protocol=2,
            socket_timeout=timeout,
            socket_connect_timeout=1,
            retry=Retry(NoBackoff(), 0),
            max_connections=4096,
        )
        source = "\n".join(
            (files(__package__) / "lua" / f"{name}.lua").read_text("utf-8") for name in _LUA_FILES
        )
        self._script = self.redis.register_script(f"{source}\nreturn commands[ARGV[1]](unpack(ARGV, 2))")

    def run(self, command: str, *arguments: str | bytes | float) -> Any:
        """Run one of the commands in `lua/`, atomically."""
        return self._script(args=(command, *arguments))

    def check_format(self) -> None:
        """Mark an empty store as ours. Raises `NewerFormat` for one that this release cannot read."""
        self.redis.set(key("format"), FORMAT, nx=True)
        if (found := int(self.redis.get(key("format")))) > FORMAT:
            raise NewerFormat(
                f"the job store has format {found}, and this release reads up to {FORMAT}; upgrade"
            )

    def workers(self) -> dict[str, list[str]]:
        """The names of each service's living workers."""
        found = zip(SERVICES, self.run("workers", *SERVICES), strict=True)
        return {service: [name.decode() for name in names] for service, names in found}
