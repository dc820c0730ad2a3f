"""A study's points as CSV. Its columns may be lists, as in JSON, or arrays."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import orjson

Result = Mapping[str, Any]

_VALUES_AT_ONCE = 100_000
_FORMULA = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r\n]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def _headers(result: Result) -> list[str]:
    """`path [unit]`, which is also how a table of operating points is headed."""
    return [h["path"] + (f" [{h['unit']}]" if h["unit"] else "") for h in result["headings"]]


def csv_pieces(result: Result) -> Iterator[bytes]:
    """RFC 4180, in UTF-8 with the byte-order mark that Excel needs. Numbers keep all their digits."""
    yield ("\ufeff" + ",".join(map(_csv_text, _headers(result))) + "\r\n").encode()
    for columns in _slices(result):
        rows = zip(*map(_csv_cells, columns), strict=True)
        yield ("\r\n".join(map(",".join, rows)) + "\r\n").encode()


def _slices(result: Result) -> Iterator[list[Any]]:
    columns = [result["columns"][heading["path"]] for heading in result["headings"]]
    rows = max(1, _VALUES_AT_ONCE // len(columns))
    for start in range(0, result["count"], rows):
        yield [column[start : start + rows] for column in columns]


def _csv_cells(values: Any) -> list[str]:
    if isinstance(values, np.ndarray):
        values = values.tolist()
    if str not in set(map(type, values)):
        return orjson.dumps(values)[1:-1].decode().replace("null", "").split(",")
    texts: dict[Any, str] = {value: _csv_text(value) for value in set(values) if isinstance(value, str)}
    texts[None] = ""
    return [texts[value] if value in texts else orjson.dumps(value).decode() for value in values]


def _csv_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running the text as a formula."""
    text = f"'{text}" if _FORMULA.match(text) else text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
