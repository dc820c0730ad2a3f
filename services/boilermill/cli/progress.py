"""A study's progress on standard error, shown only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

_LAYOUT = "{percentage:3.0f} % |{bar}| {elapsed} gone, {remaining} to go"


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """A function to call with the chunks done and their number. A single chunk gets no bar."""
    bar: Any = None

    def show(done: int, total: int) -> None:
        nonlocal bar
        if total > 1 and sys.stderr.isatty():
            from tqdm import tqdm

            if bar is None:
                bar = closing.enter_context(tqdm(total=total, leave=False, bar_format=_LAYOUT))
            bar.update(done - bar.n)

    with ExitStack() as closing:
        yield show
