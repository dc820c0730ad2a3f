"""Fixtures of a real running stack. Each stack starts once, when a test first asks for it."""

import pytest

PORTAL_ORIGIN = "https://portal.plant.example"


def _stack(tmp_path_factory, **settings):
    from tests.stack import started_stack  # here, so that tests of the physics do not load the service

    return started_stack(tmp_path_factory.mktemp("stack"), **settings)


@pytest.fixture(scope="session")
def stack(tmp_path_factory):
    """Without keys, and with two study workers. All tests share it: make no key, and kill nothing."""
    with _stack(tmp_path_factory, study_workers=2) as running:
        yield running


@pytest.fixture(scope="session")
def client(stack):
    return stack.client()


@pytest.fixture(scope="session")
def keyed_stack(tmp_path_factory):
    """Needs keys (`new_key(name)` makes one), lies under /calc, and allows one CORS origin."""
    with _stack(tmp_path_factory, path_prefix="/calc", cors_origins=PORTAL_ORIGIN) as running:
        running.new_key("first")
        yield running
