import pytest

from boilermill.supervisor.broker import DataFolder
from tests.service.parts import processes


@pytest.fixture
def broker(tmp_path):
    """The URL of an empty embedded broker, with no worker."""
    folder = DataFolder(tmp_path)
    with folder.broker(quiet=True):
        yield folder.redis_url


@pytest.fixture
def parts(tmp_path):
    with processes(tmp_path) as group:
        yield group
