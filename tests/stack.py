"""A real running stack, and what tests do to it."""

import json
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import psutil
import urllib3

from boilermill.client import Client
from boilermill.jobs.api_keys import ApiKeys
from boilermill.jobs.database import Database
from boilermill.supervisor.broker import DataFolder
from boilermill.supervisor.launch import running_stack

DEADLINE = 120  # seconds; only a failing test ever waits this long
PROGRAM = [sys.executable, "-m", "boilermill"]


def wait_until(condition, seconds=DEADLINE):
    """The first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"still not true after {seconds} s"
        time.sleep(0.05)
    return value


def http(method, url, api_key=None, headers=None, **options):
    """One request and its reply, whatever the status; `json=` or `body=` as in urllib3."""
    headers = ({"Authorization": f"Bearer {api_key}"} if api_key else {}) | (headers or {})
    with urllib3.PoolManager(retries=False, timeout=DEADLINE) as pool:
        return pool.request(method, url, headers=headers, **options)


def log_entries(path):
    """The JSON lines of a log, apart from one that is still being written."""
    return [json.loads(line) for line in path.read_text().split("\n")[:-1] if line.startswith("{")]


@dataclass
class Stack:
    url: str
    supervisor: subprocess.Popen
    log: Path
    data_dir: Path

    def client(self, api_key=""):
        return Client(self.url, api_key, patience=DEADLINE)

    def http(self, method, path, api_key=None, headers=None, **options):
        return http(method, self.url + path, api_key, headers, **options)

    @property
    def redis_url(self):
        return DataFolder(self.data_dir).redis_url

    def database(self):
        return Database(self.redis_url)

    def new_key(self, name):
        """From the first key on, this stack needs one."""
        return ApiKeys(self.database()).create(name)

    def entries(self, event):
        return [entry for entry in log_entries(self.log) if entry.get("event") == event]

    def processes(self, part=None):
        """The living processes of `broker`, `gateway` or a service; of all parts by default."""
        children = psutil.Process(self.supervisor.pid).children(recursive=True)
        if part is None:
            return children
        started = {entry["part_pid"] for entry in self.entries("part started") if entry["name"] == part}
        found = []
        for child in children:
            try:
                if started & {child.pid, child.ppid()} and child.status() != psutil.STATUS_ZOMBIE:
                    found.append(child)
            except psutil.NoSuchProcess:
                continue
        return found


@contextmanager
def started_stack(data_dir, **settings):
    """`settings` are named as in `Settings`, such as `path_prefix="/calc"`."""
    settings = {"study_workers": 1} | settings
    environment = {f"BOILERMILL_{name.upper()}": str(value) for name, value in settings.items()}
    with running_stack(data_dir, environment) as running:
        yield Stack(*running, data_dir)
