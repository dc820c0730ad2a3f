"""A study's points as CSV and XLSX. Its columns may be lists, as in JSON, or arrays."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, BinaryIO

import numpy as np
import orjson

Result = Mapping[str, Any]

_VALUES_AT_ONCE = 100_000
_WIDE = ("error", "message", "source", "path", "label", "label_ru", "output", "setting")
_FORMULA = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r\n]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def headers(result: Result) -> list[str]:
    """`path [unit]`, which is also how a table of operating points is headed."""
    return [h["path"] + (f" [{h['unit']}]" if h["unit"] else "") for h in result["headings"]]


def csv_pieces(result: Result) -> Iterator[bytes]:
    """RFC 4180, in UTF-8 with the byte-order mark that Excel needs. Numbers keep all their digits."""
    yield ("\ufeff" + ",".join(map(_csv_text, headers(result))) + "\r\n").encode()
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


def write_xlsx(result: Result, file: BinaryIO) -> None:
    """The points on the first sheet, and the rest of the result on the others. Rows are not held."""
    import xlsxwriter  # slow to load

    with xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True}) as book:
        points = (row for columns in _slices(result) for row in zip(*map(_listed, columns), strict=True))
        _add_sheet(book, "Points", headers(result), points)
        for title, entries in _tables(result).items():
            if entries:
                keys = list(dict.fromkeys(key for entry in entries for key in entry))
                _add_sheet(book, title, keys, ([entry.get(key) for key in keys] for entry in entries))


def _listed(values: Any) -> Sequence[Any]:
    return values.tolist() if isinstance(values, np.ndarray) else values


def _tables(result: Result) -> dict[str, list[dict[str, Any]]]:
    units = {heading["path"]: heading["unit"] for heading in result["headings"]}
    outputs = result.get("uncertainty", {}).get("outputs", [])
    calibration = result.get("calibration", {})

    def with_unit(entry: dict[str, Any]) -> dict[str, Any]:
        figures = {key: value for key, value in entry.items() if key != "ranking"}
        return {"path": entry["path"], "unit": units[entry["path"]]} | figures

    settings = [
        {"setting": f"{block}.{key}", "value": value}
        for block in ("limit", "uncertainty", "calibration")
        for key, value in result.get(block, {}).items()
        if not isinstance(value, list)
    ]
    about = [{"setting": key, "value": result.get(key)} for key in ("name", "version", "count", "failed")]
    return {
        "Intervals": list(map(with_unit, outputs)),
        "Ranking": [{"output": output["path"], **entry} for output in outputs for entry in output["ranking"]],
        "Coefficients": calibration.get("coefficients", []),
        "Agreement": list(map(with_unit, calibration.get("measured", []))),
        "Warnings": result["warnings"],
        "Assumptions": result["assumptions"],
        "Columns": result["headings"],
        "Study": about + settings,
    }


def _add_sheet(book: Any, title: str, header: list[str], rows: Iterable[Sequence[Any]]) -> None:
    """Text is written as text, so none of it becomes a formula or a link."""
    sheet, bold = book.add_worksheet(title), book.add_format({"bold": True})
    sheet.freeze_panes(1, 0)
    for column, text in enumerate(header):
        sheet.set_column(column, column, 60 if text in _WIDE else min(max(len(text) + 2, 14), 60))
        sheet.write_string(0, column, text, bold)
    for row, values in enumerate(rows, start=1):
        for column, value in enumerate(values):
            if isinstance(value, bool):
                sheet.write_boolean(row, column, value)
            elif isinstance(value, int | float):
                if not math.isnan(value):
                    sheet.write_number(row, column, value)
            elif value is not None:
                _write_text(
                    sheet, row, column, value if isinstance(value, str) else orjson.dumps(value).decode()
                )


def _write_text(sheet: Any, row: int, column: int, text: str) -> None:
    # XlsxWriter copies a text between <r> and </r> into the file as markup.
    sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text)
