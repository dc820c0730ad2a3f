"""The plant's own fuels, through the running service."""

import json
import uuid
from pathlib import Path

import pytest
from click.testing import CliRunner

from boilermill import InputError, calculate
from boilermill.cli.main import command
from tests.stack import started_stack

FUELS = "/api/v1/fuels"
LAB_FILE = Path(__file__).parent / "lab" / "russian-mixed-bases.csv"


def coal(moisture):
    analysis = {
        "basis": "dry",
        "ash": 19,
        "carbon": 63.07,
        "hydrogen": 4.43,
        "nitrogen": 2.05,
        "sulfur": 0.45,
    }
    return {"type": "Solid", "analysis": analysis | {"lhv": "24,765 MJ/kg"}, "moisture": moisture}


def burning(fuel):
    return {"kind": "combustion", "fuels": [fuel]}


@pytest.fixture
def new_id():
    return f"уголь-{uuid.uuid4().hex[:8]}"


def test_a_fuel_is_stored_found_replaced_and_deleted(stack, new_id):
    created = stack.http("POST", FUELS, json=coal(12) | {"name": new_id.upper()})
    path = created.headers["Location"]
    assert (created.status, created.json()["id"]) == (201, new_id)
    assert stack.http("POST", FUELS, json=coal(13) | {"name": new_id}).json()["code"] == "fuel_exists"
    assert stack.http("PUT", path, json=coal(14)).status == 200
    (row,) = stack.http("GET", FUELS, fields={"q": new_id, "origin": "plant"}).json()["fuels"]
    assert (row["moisture"], row["ash"]) == pytest.approx((14, 19 * 0.86))
    record = json.loads(stack.database().redis.hget("boilermill:fuels:local", new_id))
    assert record["format"] == 1
    assert [stack.http(method, path).status for method in ("DELETE", "GET", "DELETE")] == [204, 404, 404]


def test_a_job_keeps_the_analysis_that_it_ran_with(stack, client, new_id):
    stack.http("PUT", f"{FUELS}/{new_id}", json=coal(12))
    job = client.submit(burning({"catalog": new_id, "ash": 25}))
    stack.http("DELETE", f"{FUELS}/{new_id}")
    result = client.result(client.wait(job["id"])["id"])
    assert result == calculate(burning(coal(12) | {"name": new_id, "ash": 25}))
    assert calculate(stack.http("GET", f"/api/v1/jobs/{job['id']}/case?resolved=true").json()) == result
    with pytest.raises(InputError, match="not in the fuel catalog"):
        client.submit(burning({"catalog": new_id}))


def test_a_fuel_may_start_from_a_catalog_one_and_keeps_its_doubts(stack, client, new_id):
    stack.http("PUT", f"{FUELS}/{new_id}", json={"catalog": "kuznetsk-t", "moisture": 9})
    result = client.calculate(burning({"catalog": new_id}))
    assert result["fuels"][0]["moisture"] == 9
    assert "doubtful_catalog_fuel" in {warning["code"] for warning in result["warnings"]}


@pytest.mark.parametrize("form", ["vary", "rows", "whole fuels"])
def test_a_study_runs_over_plant_and_catalog_fuels(stack, client, new_id, form):
    ids = [f"{new_id}-a", "berezovsky-2b", f"{new_id}-b"]
    for fuel_id, moisture in zip(ids[::2], (11, 17), strict=True):
        stack.http("PUT", f"{FUELS}/{fuel_id}", json=coal(moisture))
    points = {
        "vary": {"vary": {"fuels.0.catalog": ids}},
        "rows": {"table": [{"fuels.0.catalog": fuel_id} for fuel_id in ids]},
        "whole fuels": {"vary": {"fuels.0": [{"catalog": fuel_id} for fuel_id in ids]}},
    }[form]
    study = {"kind": "study", "base": burning({"catalog": ids[0]}), "outputs": ["fuels.0.moisture"], **points}
    columns = client.calculate(study)["columns"]
    assert columns["fuels.0.moisture"] == [11, 33, 17]
    assert form == "whole fuels" or columns["fuels.0.catalog"] == ids


def test_one_command_imports_a_lab_file_to_the_server(stack, client, new_id, tmp_path):
    def run(*arguments):
        return CliRunner().invoke(command, ["fuels", *map(str, arguments), "--server", stack.url])

    def stored():
        return [row["id"] for row in json.loads(run("list", new_id, "--json").stdout)]

    assert run("import", LAB_FILE, "--prefix", new_id, "--dry-run").exit_code == 0
    assert stored() == []
    assert "lhv       as_received   kcal/kg" in run("import", LAB_FILE, "--prefix", new_id).stderr
    assert stored() == [f"{new_id}-k-{number}" for number in (101, 102, 103)]
    assert client.calculate(burning({"catalog": f"{new_id}-K-102"}))["fuels"][0]["moisture"] == 14.5

    edited = tmp_path / "edited.csv"
    edited.write_bytes(LAB_FILE.read_bytes().replace(b"14,5", b"14,9").replace(b"K-103", b"K-104"))
    refused = run("import", edited, "--prefix", new_id)
    assert (refused.exit_code, len(stored())) == (2, 3)
    assert "--replace" in refused.stderr
    assert run("import", edited, "--prefix", new_id, "--replace", "--column", "Ad, %=ash, dry").exit_code == 0
    assert "14.90" in run("show", f"{new_id}-k-102").stdout


def test_an_upload_from_a_form_shows_how_each_column_was_read(stack):
    form = {"file": ("март.csv", LAB_FILE.read_bytes())}
    reading = stack.http("POST", f"{FUELS}/import?dry_run=true", fields=form).json()
    ash = {"place": "column C", "heading": "Ad, %", "quantity": "ash", "basis": "dry", "unit": "%"}
    assert reading["columns"][2] == ash
    assert (reading["ids"], reading["stored"]) == (["k-101", "k-102", "k-103"], False)


def test_pages_add_up_to_the_list(stack):
    first = stack.http("GET", f"{FUELS}?origin=catalog&type=gas&limit=20").json()
    rest = stack.http("GET", f"{FUELS}?origin=catalog&type=gas&cursor={first['next_cursor']}").json()
    assert len({row["id"] for row in first["fuels"] + rest["fuels"]}) == first["count"] == 28
    assert rest["next_cursor"] is None


@pytest.mark.parametrize(
    ("method", "path", "options", "status", "words"),
    [
        ("PUT", "/kuznetsk-d", {"json": coal(12)}, 422, "belongs to the program's catalog"),
        ("PUT", "/a%20b", {"json": coal(12)}, 422, "not allowed as an id"),
        ("PUT", "/wet", {"json": coal(95)}, 422, "moisture: 95"),
        ("PUT", "/part", {"json": coal(12) | {"heat_share": 1}}, 422, "belongs to a case"),
        ("POST", "", {"json": coal(12)}, 422, "name: is missing"),
        ("POST", "", {"json": [1]}, 422, "give a block"),
        ("POST", "/import", {"body": b"Name;Wr;Ad;Qir\nK;12;19;5135\n"}, 422, "--heat-unit"),
        (
            "POST",
            "/import",
            {"body": b"Name;Wr;Ad;Qir, kcal\nK;9;9;5135\nk;9;9;5135\n"},
            422,
            "earlier sample",
        ),
        ("POST", "/import", {"body": b"x", "headers": {"Content-Type": "text/plain"}}, 415, "octet-stream"),
        ("GET", "?max_ash=much", {}, 422, "max_ash"),
        ("GET", "/berezovski-2b", {}, 404, "'berezovsky-2b'"),
        ("DELETE", "/kuznetsk-d", {}, 409, "cannot be changed"),
    ],
)
def test_a_faulty_request_is_refused_with_its_cause(stack, method, path, options, status, words):
    reply = stack.http(method, FUELS + path, **options)
    assert reply.status == status
    assert words in reply.json()["detail"]


def test_a_key_sees_only_its_own_fuels(keyed_stack, new_id):
    ours, theirs = (keyed_stack.new_key(f"{name}-{new_id}") for name in ("ours", "theirs"))
    path = f"{FUELS}/{new_id}"
    assert keyed_stack.http("PUT", path, ours, json=coal(12)).status == 201
    assert [keyed_stack.http("GET", path, key).status for key in (ours, theirs, None)] == [200, 404, 401]
    assert keyed_stack.http("DELETE", path, theirs).status == 404
    assert keyed_stack.http("GET", f"{FUELS}?origin=plant", theirs).json()["fuels"] == []
    with pytest.raises(InputError):
        keyed_stack.client(theirs).validate(burning({"catalog": new_id}))
    keyed_stack.client(ours).validate(burning({"catalog": new_id}))


@pytest.mark.long
def test_a_stored_fuel_survives_a_restart(tmp_path):
    with started_stack(tmp_path) as first:
        stored = first.http("PUT", f"{FUELS}/ours", json=coal(12)).json()
    with started_stack(tmp_path) as second:
        assert second.http("GET", f"{FUELS}/ours").json() == stored
