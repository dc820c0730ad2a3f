"""A real Chromium. A test fails if its page logs an error or asks another host for anything."""

import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.workbench.bench import Bench

PATIENCE = 40_000  # milliseconds; only a failing test ever waits this long
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")

expect.set_options(timeout=PATIENCE)


def _chromium(playwright):
    installed = playwright.chromium.executable_path
    candidates = (
        os.environ.get("CHROMIUM"),
        *map(shutil.which, NAMES),
        Path(installed).exists() and installed,
    )
    return next(filter(None, candidates), None)


@pytest.fixture(scope="module")  # Playwright's event loop must not outlive these tests
def browser():
    with sync_playwright() as playwright:
        path = _chromium(playwright)
        if path is None:
            reason = "no Chromium: install it, run `playwright install chromium`, or set CHROMIUM to its path"
            (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
        launched = playwright.chromium.launch(executable_path=path)
        yield launched
        launched.close()


@pytest.fixture
def open_bench(browser):
    """`open_bench(stack, **options of a browser context)` gives a `Bench` with empty storage."""
    benches = []

    def opened(stack, **options):
        context = browser.new_context(**{"locale": "en-US"} | options)
        context.set_default_timeout(PATIENCE)
        benches.append(Bench(context, stack.url))
        return benches[-1]

    yield opened
    for bench in benches:
        bench.page.context.close()
    assert [fault for bench in benches for fault in bench.faults] == []


@pytest.fixture
def bench(open_bench, stack):
    return open_bench(stack)
