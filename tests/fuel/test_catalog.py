"""The catalog: its rows, its search, and the commands that show them."""

import csv
import json
from importlib.resources import files

import pytest
from click.testing import CliRunner

from boilermill import calculate
from boilermill.cli.main import command
from boilermill.fuel import catalog
from boilermill.fuel.catalog.search import matching
from boilermill.fuel.lookup import show_fuel


def table(name):
    return list(csv.DictReader((files(catalog) / f"data/{name}-fuels.csv").read_text("utf-8").splitlines()))


def fuels(*arguments):
    return CliRunner().invoke(command, ["fuels", *arguments])


def listed(*arguments):
    return json.loads(fuels("list", "--json", *arguments).stdout)


def test_every_row_of_the_tables_is_listed_and_shown():
    ids = [row["id"] for name in ("solid", "world", "liquid", "gas") for row in table(name)]
    assert [row["id"] for row in listed()] == ids
    for fuel_id in ids:
        shown = fuels("show", fuel_id)
        assert shown.exit_code == 0, fuel_id
        assert "Lower heating value" in shown.stdout
        assert "Source: " in shown.stdout


def test_gas_figures_agree_with_those_computed_separately():
    for row in table("gas"):
        if "composition" not in row["doubtful_fields"]:
            gas = show_fuel(catalog.find(row["id"]))["properties"]
            assert gas["computed_lhv"] == pytest.approx(1000 * float(row["lhv_calc_mj_m3"]), rel=0.002)
            assert gas["density"] == pytest.approx(float(row["density_calc_kg_m3"]), rel=0.005)


def test_every_doubtful_row_warns_and_says_why():
    doubtful = [row for name in ("solid", "gas") for row in table(name) if row["status"] == "doubtful"]
    assert len(doubtful) > 20
    for row in doubtful:
        warnings = calculate({"kind": "combustion", "fuels": [{"catalog": row["id"]}]})["warnings"]
        assert any(w["code"] == "doubtful_catalog_fuel" and row["note"] in w["message"] for w in warnings)


def test_a_bound_or_a_range_in_the_table_is_an_assumption():
    for fuel_id, key, value in [
        ("karaganda-k", "ash_fluid_temperature", 1500),
        ("miussky-a", "volatiles_daf", 5.5),
    ]:
        assumptions = calculate({"kind": "combustion", "fuels": [{"catalog": fuel_id}]})["assumptions"]
        assert {entry["path"]: entry["value"] for entry in assumptions}[f"fuels.0.{key}"] == value


def test_an_incomplete_row_says_what_it_lacks():
    assert "Lacks: moisture" in fuels("show", "petcoke").stdout
    assert "no ultimate analysis" in fuels("list", "pocahontas").stdout
    assert "moisture" not in listed("petcoke")[0]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("berezovsky", "berezovsky-2b"),
        ("BERESOVSKI", "berezovsky-2b"),
        ("берёзовский уголь", "berezovsky-2b"),
        ("кузнецкй Д", "kuznetsk-d"),
        ("kuznezk d", "kuznetsk-d"),
        ("кузбасс г", "kuznetsk-g"),
        ("donetsk-a", "donetsk-a"),
        ("ирша", "irsha-borodinsky-2b"),
        ("мазут высокосернистый", "fuel-oil-high-sulfur"),
        ("high sulphur oil", "fuel-oil-high-sulfur"),
        ("опилки", "pine-sawdust"),
        ("powder river", "us-wyodak-prb"),
    ],
)
def test_search_forgives_case_endings_and_typos(text, first):
    assert listed(*text.split())[0]["id"] == first


@pytest.mark.parametrize("text", ["uranium", "???"])
def test_a_search_without_a_match_finds_nothing(text):
    assert listed(text) == []
    assert "No fuel matches" in fuels("list", text).stderr


def test_filters_combine():
    expected = [
        row["id"]
        for row in table("solid")
        if row["rank"] == "brown" and float(row["lhv_mj_kg"]) >= 15 and float(row["ash"]) <= 10
    ]
    found = listed("--rank", "Brown", "--min-lhv", "15 MJ/kg", "--max-ash", "10,0")
    assert [row["id"] for row in found if row["id"] in {row["id"] for row in table("solid")}] == expected
    assert len(expected) > 2


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "berezovski"], "'berezovsky-2b'"),
        (["list", "--rank", "black"], "one of anthracite"),
        (["list", "--min-lhv", "20"], "min_lhv"),
    ],
)
def test_a_wrong_argument_is_refused_with_what_is_allowed(arguments, words):
    refused = fuels(*arguments)
    assert refused.exit_code == 2
    assert words in refused.stderr


def test_a_grade_typed_in_latin_letters_is_found():
    assert "kuznetsk-ss" in [entry.id for entry in matching(catalog.entries().values(), "кузнецкий CC")]
