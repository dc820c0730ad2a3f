import json

import pytest

import boilermill
from tests.stack import started_stack, wait_until
from tests.study.helpers import LIGNITE, study_of
from tests.support import example_case


def sweep(loads):
    vary = {
        "boiler.steam.flow": {"from": 80, "to": 120, "steps": loads},
        "fuels.0.moisture": {"from": 25, "to": 40, "steps": 1000},
    }
    return study_of(LIGNITE, outputs=["boiler.fuel_flow"], vary=vary)


def chunks_done(client, job):
    return client.job(job["id"])["progress"].get("chunks_done") or 0


@pytest.mark.parametrize("name", ["study-fuels", "study-envelope", "study-calibration"])
def test_the_service_gives_the_result_of_one_process(client, name):
    served, alone = client.calculate(example_case(name)), boilermill.calculate(example_case(name))
    assert json.dumps(served) == json.dumps(alone)


def test_an_ignored_input_fails_the_job_as_invalid(client):
    case = study_of(
        LIGNITE, outputs=["boiler.fuel_flow"], vary={"fuels.0.ash_fluid_temperature": [1400, 1500]}
    )
    with pytest.raises(boilermill.InputError, match="changes no figure"):
        client.calculate(case)


def test_a_large_study_shows_progress_lets_a_single_job_pass_and_can_be_canceled(client):
    job = client.submit(sweep(1000))
    wait_until(lambda: chunks_done(client, job))
    assert client.calculate(LIGNITE)["kind"] == "joint"
    running = client.job(job["id"])
    assert (running["status"], running["progress"]["points"]) == ("running", 1_000_000)
    client.cancel(job["id"])
    assert client.wait(job["id"])["status"] == "canceled"


def test_a_killed_worker_loses_no_finished_chunk(tmp_path):
    with started_stack(tmp_path, lease_seconds=1) as stack:
        client, case = stack.client(), sweep(40)
        job = client.submit(case)
        done = wait_until(lambda: chunks_done(client, job))
        for process in stack.processes("study"):
            process.kill()
        assert client.job(job["id"])["status"] == "running"
        seen = [done]
        client.wait(
            job["id"], on_progress=lambda job: seen.append(job["progress"].get("chunks_done", seen[-1]))
        )
        assert seen == sorted(seen)
        assert client.result(job["id"]) == boilermill.calculate(case)
