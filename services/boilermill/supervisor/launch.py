"""The whole stack for the length of a `with` block, for scripts, tests and benchmarks."""

import os
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from boilermill.supervisor import StartError


class RunningStack(NamedTuple):
    url: str
    supervisor: subprocess.Popen[str]
    log: Path


@contextmanager
def running_stack(data_dir: Path, environment: Mapping[str, str] | None = None) -> Iterator[RunningStack]:
    """Run `boilermill serve` on a free port, and enter once it is ready.

    Its settings are only those in `environment`, and its log is `serve.log` in `data_dir`. It stops when
    the block ends, or when this process does.
    """
    data_dir.mkdir(parents=True, exist_ok=True)
    log = data_dir / "serve.log"
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("BOILERMILL_")}
    with (
        log.open("a") as log_file,
        subprocess.Popen(
            [sys.executable, "-P", "-m", "boilermill", "serve", "--until-eof"],
            env={
                **inherited,
                "BOILERMILL_DATA_DIR": str(data_dir),
                "BOILERMILL_PORT": "0",
                **(environment or {}),
            },
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log_file,
            text=True,
        ) as supervisor,
    ):
        assert supervisor.stdout is not None
        if not (line := supervisor.stdout.readline()):
            raise StartError(f"the stack did not start:\n{log.read_text(errors='replace')[-3000:]}")
        yield RunningStack(line.split()[-1], supervisor, log)
