"""TESPy's times on this machine, now."""

import json
import subprocess
import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class Peer:
    """Seconds."""

    import_time: float
    balance: float  # a warm solve with given temperatures
    rating: float  # a warm solve with given UA


def measure_peer() -> Peer:
    """The better of two fresh processes for each figure, so that a cold disk does not flatter us."""
    command = [sys.executable, "-m", "benchmarks.tespy_boiler"]
    runs = [json.loads(subprocess.run(command, capture_output=True, check=True).stdout) for _ in range(2)]
    return Peer(**{key: min(run[key] for run in runs) for key in runs[0]})
