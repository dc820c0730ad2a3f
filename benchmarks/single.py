"""One case at a time: warm in Python, and cold from the command line."""

import subprocess
import sys

import boilermill
from benchmarks.peer import Peer
from benchmarks.rows import Row, median_seconds
from boilermill import examples
from boilermill.case.reading import read_case

LIGNITE = "joint-lignite-gas-drying"


def _warm(name: str) -> float:
    case = read_case(examples.text(name).encode())
    return median_seconds(lambda: boilermill.calculate(case), repeats=31)


def _cold() -> float:
    command, case = [sys.executable, "-m", "boilermill", "run", "-"], examples.text(LIGNITE).encode()
    return median_seconds(
        lambda: subprocess.run(command, input=case, capture_output=True, check=True), repeats=7
    )


def measure(peer: Peer) -> list[Row]:
    figures = [
        ("warm lignite case / TESPy's balance solve", _warm(LIGNITE), peer.balance, 1 / 2),
        ("warm joint-rating / TESPy's rating solve", _warm("joint-rating"), peer.rating, 1 / 3),
        ("cold `boilermill run` / TESPy's import", _cold(), peer.import_time, 1 / 2),
    ]
    return [
        Row(name, ours / theirs, "ratio", most=most, detail=f"{1000 * ours:.1f} ms")
        for name, ours, theirs, most in figures
    ]
