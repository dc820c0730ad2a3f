"""The whole stack over HTTP: its memory, one job's time, the rate under load, and growth with the jobs."""

import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil

from benchmarks.hops import hops_per_second
from benchmarks.peer import Peer
from benchmarks.rows import Row, median_seconds
from boilermill import examples
from boilermill.case.reading import read_case
from boilermill.client import Client
from boilermill.supervisor.launch import running_stack

CASE = read_case(examples.text("joint-lignite-gas-drying").encode())
CLIENTS, JOBS = 20, 1000
MB = 10**6
TWO_CORES = {"BOILERMILL_STUDY_WORKERS": "2"}  # the machine for which the targets are set


def _memory(supervisor: psutil.Process) -> list[Row]:
    """RSS counts a shared library once for each process; PSS, where the system has it, once in all."""
    found = [process.memory_full_info() for process in (supervisor, *supervisor.children(recursive=True))]
    rows = [
        Row(
            "idle stack, summed RSS",
            sum(m.rss for m in found) / MB,
            "MB",
            most=600,
            detail=f"{len(found)} processes",
        )
    ]
    if hasattr(found[0], "pss"):
        rows.append(Row("idle stack, summed PSS", sum(m.pss for m in found) / MB, "MB"))
    return rows


def _workers_rss(supervisor: psutil.Process) -> int:
    return sum(child.memory_info().rss for child in supervisor.children() if "worker" in child.cmdline())


def _load(client: Client, jobs: int) -> float:
    """Seconds for `jobs` jobs, each client submitting one and reading its result before the next."""
    start = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        for converged in pool.map(lambda _: client.calculate(CASE)["convergence"]["converged"], range(jobs)):
            assert converged
    return time.perf_counter() - start


def _list_seconds(client: Client) -> float:
    return median_seconds(lambda: client.request("GET", "/api/v1/jobs?status=succeeded"), repeats=5)


def _list_seconds_of_few_and_many(many: Client) -> tuple[float, float]:
    """A second stack holds a tenth of the jobs. They are timed in turns, since a host's speed drifts."""
    with tempfile.TemporaryDirectory() as scratch, running_stack(Path(scratch), TWO_CORES) as stack:
        few = Client(stack.url, api_key="")
        _load(few, JOBS // 10)
        turns = [(_list_seconds(few), _list_seconds(many)) for _ in range(41)]
    few_times, many_times = zip(*turns, strict=True)
    return statistics.median(few_times), statistics.median(many_times)


def measure(peer: Peer) -> list[Row]:
    hop_rate = hops_per_second()
    with tempfile.TemporaryDirectory() as scratch, running_stack(Path(scratch), TWO_CORES) as stack:
        client, supervisor = Client(stack.url, api_key=""), psutil.Process(stack.supervisor.pid)
        one_job = median_seconds(lambda: client.calculate(CASE), repeats=31)
        idle = _memory(supervisor)
        _load(client, JOBS // 10 - 32)  # a tenth of the jobs, with the single ones
        few_rss = _workers_rss(supervisor)
        psutil.cpu_times_percent()
        rate = JOBS / _load(client, JOBS)
        stolen = getattr(psutil.cpu_times_percent(), "steal", 0)
        many_rss = _workers_rss(supervisor)
        few_list, many_list = _list_seconds_of_few_and_many(client)
    return [
        Row(
            "lignite job over HTTP / TESPy's balance solve",
            one_job / peer.balance,
            "ratio",
            most=5,
            detail=f"{1000 * one_job:.0f} ms",
        ),
        *idle,
        Row(f"{JOBS} joint jobs from {CLIENTS} clients", rate, "jobs/s", least=15),
        Row("CPU time that a virtual machine's host took meanwhile", stolen, "%"),
        Row("bare Celery hops, same broker settings", hop_rate, "hops/s"),
        Row(
            "workers' memory, ten times the jobs",
            many_rss / few_rss,
            "ratio",
            most=1.05,
            detail=f"{many_rss / MB:.0f} MB",
        ),
        Row(
            "list route, ten times the jobs",
            many_list / few_list,
            "ratio",
            most=1.25,
            detail=f"{1000 * many_list:.1f} ms",
        ),
    ]
