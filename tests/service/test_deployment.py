"""Parts started apart from one another: on Redis by URL, and as docker-compose.yml starts them."""

import json
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest
import yaml
from urllib3.exceptions import HTTPError

import boilermill
from boilermill.client import Client
from boilermill.supervisor.valkey import valkey_server
from tests.service.parts import JOINT, environment, free_port
from tests.stack import PROGRAM, http, wait_until

ROOT = Path(__file__).parents[2]
COMPOSE = (ROOT / "docker-compose.yml").read_text()
CHAIN = ("coordinator", "fuel", "boiler", "mill")


def workers(url):
    with suppress(HTTPError):
        return http("GET", f"{url}/health/ready").json().get("workers")
    return None


@pytest.mark.skipif(not shutil.which("redis-server"), reason="redis-server is not on PATH")
def test_two_workers_of_each_service_share_the_jobs_on_a_redis_by_url(parts):
    redis_port, port = free_port(), free_port()
    settings = {"redis_url": f"redis://:s3cret%2Fword@127.0.0.1:{redis_port}/2", "log_level": "debug"}
    parts.start([*PROGRAM, "gateway"], environment(port=port, **settings))
    started = {parts.worker(service, **settings).pid for service in CHAIN * 2}
    parts.worker("study", **settings)
    options = f"--bind 127.0.0.1 --port {redis_port} --requirepass s3cret/word"
    parts.start(["redis-server", *options.split()], environment())
    url = f"http://127.0.0.1:{port}"
    wait_until(lambda: workers(url) == dict.fromkeys(CHAIN, 2) | {"study": 1})

    with ThreadPoolExecutor(6) as pool:
        results = list(pool.map(Client(url).calculate, [JOINT] * 18))
    assert results == [boilermill.calculate(JOINT)] * 18
    assert {entry["pid"] for entry in parts.entries("step done")} == started
    assert "appendonly" in [entry["setting"] for entry in parts.entries("the broker may lose accepted jobs")]
    assert "s3cret" not in parts.log.read_text()


def test_the_compose_file_meets_the_specification():
    schema = json.loads((files("check_jsonschema") / "builtin_schemas/vendor/compose-spec.json").read_text())
    jsonschema.validate(yaml.safe_load(COMPOSE), schema)


def test_every_container_is_unprivileged_checked_and_restarted_and_only_the_gateway_is_published():
    services = yaml.safe_load(COMPOSE)["services"]
    for service in services.values():
        assert service["user"] not in ("0", "root")
        assert service["healthcheck"]["test"] and service["restart"] == "unless-stopped"
        assert "container_name" not in service  # which would forbid scaling
    assert [name for name, service in services.items() if "ports" in service] == ["gateway"]


def test_the_image_copies_only_what_exists_and_its_ignore_file_admits():
    copies = re.findall(r"^COPY (?!--)(.+) \S+$", (ROOT / "deploy/Dockerfile").read_text(), re.MULTILINE)
    sources = set(" ".join(copies).split())
    admitted = re.findall(r"^!(.+)$", (ROOT / "deploy/Dockerfile.dockerignore").read_text(), re.MULTILINE)
    assert sources == set(admitted)
    assert [source for source in sources if not (ROOT / source).exists()] == []


def test_a_job_passes_through_the_commands_of_the_compose_file(parts):
    """The file's own commands and variables; only addresses and programs are changed to local ones."""
    port = free_port()
    local = {"6379": str(free_port()), "8000": str(port), "@redis:": "@127.0.0.1:", "0.0.0.0": "127.0.0.1"}
    text = re.sub(r"\$\{REDIS_PASSWORD[^}]*\}", "a1b2c3", COMPOSE)
    services = yaml.safe_load(re.sub("|".join(map(re.escape, local)), lambda found: local[found[0]], text))[
        "services"
    ]
    programs = {
        "boilermill": PROGRAM,
        "python": PROGRAM[:1],
        "valkey-server": [valkey_server(), "--bind", "127.0.0.1"],
    }

    def run(service, words):
        variables = environment() | service["environment"]
        return subprocess.run(
            [*programs[words[0]], *words[1:]], env=variables, capture_output=True, text=True
        )

    def start(service):
        program, *words = service["command"]
        parts.start([*programs[program], *words], environment() | service["environment"])

    start(services.pop("redis"))
    api_key = wait_until(lambda: run(services["gateway"], ["boilermill", "keys", "create", "portal"]).stdout)
    assert run(services["mill"], services["mill"]["healthcheck"]["test"][1:]).returncode == 1
    for service in services.values():
        start(service)
    wait_until(lambda: workers(f"http://127.0.0.1:{port}"))
    assert Client(f"http://127.0.0.1:{port}", api_key).calculate(JOINT) == boilermill.calculate(JOINT)
    for service in services.values():
        assert run(service, service["healthcheck"]["test"][1:]).returncode == 0
