"""Keys, foreign web pages, CORS and the path prefix."""

import json

import pytest

from boilermill.client import Client, ServiceError
from boilermill.supervisor.broker import DataFolder
from tests.conftest import PORTAL_ORIGIN
from tests.service.parts import JOBS, QUICK, Api, command


@pytest.mark.parametrize("api_key", [None, "bm_" + "x" * 43, "é"])
def test_a_request_without_a_good_key_is_refused(keyed_stack, api_key):
    reply = keyed_stack.http("POST", JOBS, api_key, json=QUICK)
    assert (reply.status, reply.headers["WWW-Authenticate"]) == (401, "Bearer")


@pytest.mark.parametrize("path", ["/health/ready", "/metrics", "/openapi.json", "/api/v1/cases/schema"])
def test_probes_and_descriptions_need_no_key(keyed_stack, path):
    assert keyed_stack.http("GET", path).status == 200


def test_a_key_sees_only_its_own_jobs(keyed_stack):
    mine, theirs = keyed_stack.new_key("mine"), keyed_stack.new_key("theirs")
    job_id = keyed_stack.client(mine).submit(QUICK, idempotency_key="shared")["id"]
    routes = [("GET", ""), ("GET", "/result"), ("GET", "/case"), ("POST", "/cancel"), ("DELETE", "")]
    assert {
        keyed_stack.http(method, f"{JOBS}/{job_id}{route}", theirs).status for method, route in routes
    } == {404}
    assert not list(keyed_stack.client(theirs).jobs())
    assert keyed_stack.client(theirs).submit(QUICK, idempotency_key="shared")["id"] != job_id
    assert keyed_stack.client(mine).wait(job_id)["status"] == "succeeded"


def test_a_key_is_made_rotated_and_revoked_from_the_command_line(keyed_stack, monkeypatch):
    def keys(*words):
        return command("keys", *words, "--data-dir", keyed_stack.data_dir)

    first = keys("create", "portal").stdout.strip()
    monkeypatch.setenv("BOILERMILL_API_KEY", first)
    job_id = Client(keyed_stack.url).submit(QUICK)["id"]
    assert keys("create", "portal").returncode == 2

    second = keys("rotate", "portal").stdout.strip()
    assert keyed_stack.http("GET", JOBS, first).status == 401
    assert keyed_stack.client(second).job(job_id)["id"] == job_id

    assert keys("revoke", "portal").returncode == 0
    with pytest.raises(ServiceError, match="revoked"):
        keyed_stack.client(second).job(job_id)
    assert {key["name"]: key for key in json.loads(keys("list", "--json").stdout)}["portal"]["revoked_at"]


def test_a_key_is_neither_stored_nor_logged(keyed_stack):
    secret = keyed_stack.new_key("careless")
    keyed_stack.http("GET", f"{JOBS}/{secret}?key={secret}", secret)
    assert f"{JOBS}/***" in [entry["path"] for entry in keyed_stack.entries("request")]
    files = [path for path in keyed_stack.data_dir.rglob("*") if path.is_file()]
    assert any(b"careless" in path.read_bytes() for path in files)
    assert not any(secret.encode() in path.read_bytes() for path in files)


def test_keys_are_kept_while_the_service_is_down_and_the_last_revocation_does_not_open_it(tmp_path):
    assert command("keys", "create", "only", data_dir=tmp_path).stdout.startswith("bm_")
    assert command("keys", "revoke", "only", data_dir=tmp_path).returncode == 0
    folder = DataFolder(tmp_path)
    with folder.broker(quiet=True):
        assert Api(folder.redis_url).http.get(JOBS).status_code == 401


@pytest.mark.parametrize("part", ["serve", "gateway"])
def test_without_keys_only_loopback_is_served(broker, part):
    run = command(part, "--host", "0.0.0.0", "--port", "0", redis_url=broker)
    assert run.returncode == 1
    assert "keys create" in run.stderr and "Traceback" not in run.stderr


def test_a_gateway_that_others_can_reach_needs_a_key_even_if_the_store_has_lost_them(broker):
    assert Api(broker, host="0.0.0.0").http.get(JOBS).status_code == 401


@pytest.mark.parametrize(
    ("headers", "code"),
    [
        ({"Host": "rebound.example:8000"}, "host_not_allowed"),
        ({"Host": "127.0.0.1.rebound.example"}, "host_not_allowed"),
        ({"Origin": "https://foreign.example"}, "origin_not_allowed"),
        ({"Origin": "http://127.0.0.1:1"}, "origin_not_allowed"),
        ({"Origin": "null"}, "origin_not_allowed"),
        ({"Content-Type": "text/plain"}, "unsupported_media_type"),
        ({"Content-Type": "application/x-www-form-urlencoded"}, "unsupported_media_type"),
    ],
)
def test_a_foreign_page_cannot_drive_a_gateway_without_keys(stack, headers, code):
    headers = {"Content-Type": "application/json"} | headers
    assert stack.http("POST", JOBS, body=json.dumps(QUICK), headers=headers).json()["code"] == code


def test_the_gateways_own_page_and_listed_hosts_are_served(stack, broker):
    assert stack.http("GET", JOBS, headers={"Origin": stack.url}).status == 200
    http = Api(broker, allowed_hosts=("calc.plant.example",)).http
    hosts = {"calc.plant.example:443": 200, "[::1]:8000": 200, "LOCALHOST": 200, "other.example": 403}
    assert {host: http.get(JOBS, headers={"Host": host}).status_code for host in hosts} == hosts


def test_cors_admits_only_the_listed_origin(keyed_stack, stack):
    def allowed(server, origin):
        headers = {"Origin": origin, "Access-Control-Request-Method": "POST"}
        return server.http("OPTIONS", JOBS, headers=headers).headers.get("Access-Control-Allow-Origin")

    assert allowed(keyed_stack, PORTAL_ORIGIN) == PORTAL_ORIGIN
    assert allowed(keyed_stack, f"{PORTAL_ORIGIN}.foreign.example") is None
    assert allowed(stack, PORTAL_ORIGIN) is None
    refused = keyed_stack.http("GET", JOBS, headers={"Origin": PORTAL_ORIGIN})
    assert refused.headers["Access-Control-Allow-Origin"] == PORTAL_ORIGIN


@pytest.mark.parametrize("sent", ["/calc", ""])
def test_links_carry_the_prefix_whether_or_not_the_proxy_strips_it(broker, sent):
    http = Api(broker, path_prefix="/calc").http
    assert http.post(sent + JOBS, json=QUICK).headers["Location"].startswith(f"/calc{JOBS}/")
    assert http.get(f"{sent}/openapi.json").json["servers"] == [{"url": "/calc"}]
