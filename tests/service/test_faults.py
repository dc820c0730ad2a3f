"""Real processes killed under a load of jobs."""

import random
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest

import boilermill
from tests.service.parts import JOINT, metric
from tests.stack import started_stack, wait_until
from tests.support import changed

PARTS = ("coordinator", "fuel", "boiler", "mill", "gateway", "broker")
CASES = [changed(JOINT, {"ambient.temperature": 10 + number}) for number in range(10)]


def kill(processes):
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.kill()


class Load:
    """The jobs that the service has accepted, with the number of each one's case."""

    def __init__(self, in_flight):
        self.in_flight, self.accepted = in_flight, {}

    def top_up(self, stack):
        client = stack.client()
        unfinished = wait_until(lambda: (reply := stack.http("GET", "/metrics")).status == 200 and reply)
        numbers = [
            n % len(CASES)
            for n in range(self.in_flight - int(metric(unfinished.data.decode(), "jobs_unfinished")))
        ]
        with ThreadPoolExecutor(8) as pool:
            self.accepted |= pool.map(lambda number: (client.submit(CASES[number])["id"], number), numbers)

    def fill(self, stack):
        """The coordinator is held meanwhile, or it would finish jobs about as fast as they come."""
        coordinators = wait_until(lambda: stack.processes("coordinator"))
        for process in coordinators:
            process.suspend()
        try:
            self.top_up(stack)
        finally:
            for process in coordinators:
                process.resume()

    def check(self, stack):
        client, expected = stack.client(), [boilermill.calculate(case) for case in CASES]
        for job_id, number in self.accepted.items():
            assert client.wait(job_id, timeout=300)["status"] == "succeeded"
            assert client.result(job_id) == expected[number]
        assert {job["id"] for job in client.jobs()} == set(self.accepted)
        assert metric(stack.http("GET", "/metrics").data.decode(), "jobs_ended_total") == len(self.accepted)
        assert max(Counter(entry["job_id"] for entry in stack.entries("job ended")).values()) == 1
        assert not stack.database().redis.keys("*:work")


def kill_at_work(stack, part, chance):
    done = len(stack.entries("step done"))
    wait_until(lambda: len(stack.entries("step done")) > done)
    time.sleep(chance.uniform(0, 0.2))
    kill(wait_until(lambda: stack.processes(part)))


def run_faults(folder, in_flight, rounds, **settings):
    load, chance = Load(in_flight), random.Random(5)
    for _ in range(rounds):
        with started_stack(folder, **settings) as stack:
            for part in PARTS:
                load.fill(stack)
                kill_at_work(stack, part, chance)
            load.fill(stack)
            kill([psutil.Process(stack.supervisor.pid), *stack.processes()])
    with started_stack(folder, **settings) as stack:
        load.check(stack)


def test_no_job_is_lost_when_each_part_is_killed_and_then_all(tmp_path):
    run_faults(tmp_path, in_flight=30, rounds=1, lease_seconds=3)


@pytest.mark.long
def test_no_job_is_lost_under_200_jobs_in_flight_with_the_default_settings(tmp_path):
    run_faults(tmp_path, in_flight=200, rounds=4)
