import json
import re

import pytest

from boilermill import InputError, calculate
from boilermill.case.reading import read_case
from tests.support import CASES, reference_case

NAME = "joint-lignite-gas-drying"
TEXT = re.sub(r"(?m)^name:.*", "name: Берёзовский уголь", (CASES / f"{NAME}.yaml").read_text())

SAVED = {
    "BOM": TEXT.encode("utf-8-sig"),
    "UTF-16": TEXT.encode("utf-16"),
    "UTF-16 without a mark": TEXT.encode("utf-16-be"),
    "Windows-1251 with CRLF": TEXT.replace("\n", "\r\n").encode("cp1251"),
    "decimal commas": re.sub(r"(\d)\.(\d)", r"\1,\2", TEXT).encode(),
    "numbers in quotes": re.sub(r": ([\d.]+)(?=[,}\n])", r': "\1"', TEXT).encode(),
    "exponents": TEXT.replace("1030", "1.03e3").replace("leakage: 0.2", "leakage: 2e-1").encode(),
    "letter case": TEXT.replace("joint", "Joint")
    .replace("dry_bottom", "Dry Bottom")
    .replace("solve", "SOLVE")
    .replace("cold_air", "Cold_Air")
    .encode(),
    "pasted spaces": TEXT.replace(" ", "\u00a0").encode(),
    "JSON": json.dumps(read_case(TEXT.encode()), indent="\t").encode(),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_gives_the_same_result_however_it_was_saved(way):
    assert calculate(read_case(SAVED[way])) == calculate(reference_case(NAME) | {"name": "Берёзовский уголь"})


def test_yaml_does_not_reinterpret_text():
    data = read_case(b"a: 010\nb: 1:30\nc: no\nd: 2026-01-02")
    assert data == {"a": "010", "b": "1:30", "c": "no", "d": "2026-01-02"}


def test_commas_in_lists_are_read_only_where_their_meaning_is_plain():
    assert read_case(b"a: [1,5, 1,6]\nb: [200,400,500]") == {"a": ["1,5", "1,6"], "b": [200, 400, 500]}


def test_a_line_break_between_digits_is_no_decimal_comma():
    assert read_case(b"b: 10\n1: 2") == {"b": 10, "1": 2}


def test_anchors_and_merges_make_copies():
    data = read_case(b"a: &tube {d: 32}\nb: *tube\nc: {<<: *tube, rows: 4}")
    assert data == {"a": {"d": 32}, "b": {"d": 32}, "c": {"d": 32, "rows": 4}}
    assert data["a"] is not data["b"]


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 28))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"boiler:\n  blowdown: 1\n  blowdown: 2", "boiler.blowdown: is given twice, again on line 3"),
        (b'{"fuels": [{"ash": 1, "ash": 2}]}', "fuels.0.ash: is given twice"),
        (b"excess_air: [1,2]", "decimal comma"),
        (b"temperatures: [200,400, 500]", "decimal comma"),
        (b"boiler:\n\tblowdown: 1", "line 2.*tabs"),
        (b'{"kind": "joint",\n"fuels": [}', "line 2.*JSON"),
        (b"# nothing", "empty"),
        (b"a: 1\n---\na: 2", "more than one case"),
        (b"a: *missing", "anchor"),
        (b"[a]: 1", "key must be plain text"),
        (b"a: \x07", "control character"),
        (b"PK\x03\x04\x00\x00\x00\x00\x98", "not text"),
        (LAUGHS.encode(), "aliases"),
        (b"a: " + b"[" * 100, "nested"),
        (b'{"a":' * 5000, "nested"),
        (b'{"a": ' + b"9" * 5000 + b"}", "digits"),
        (b"a: b\n" + b"#" * 2**20, "1 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_file_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        read_case(content)
