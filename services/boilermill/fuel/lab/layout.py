"""Finding the table in a sheet: which way it runs, its headings, and its samples."""

import re
from collections.abc import Callable, Iterable
from itertools import zip_longest
from typing import NamedTuple

from boilermill.fuel.lab.headings import ON_A_BASIS, Heading, read_qualifier
from boilermill_shared.errors import InputError, Problem
from boilermill_shared.sheets import Cell, Row, column_letters, plain_number

MAX_CELLS = 1_000_000
_SEARCHED_ROWS, _SEARCHED_COLUMNS = 60, 60
_LABEL_COLUMNS = 6  # where the headings of a table with a sample a column may stand
_ABOUT_A_COLUMN = re.compile(r"(?i)(test )?method|standard|метод.*|нд\b.*|гост|norm|норма.*|spec.*|limit.*")
_PART_OF_A_HEADING = re.compile(r"(?i)basis|units?|symbol|состояние.*|ед(\.|иниц).*|обозн.*")

Reader = Callable[[str], Heading | None]


class Line(NamedTuple):
    """A row, or a column where the table has a sample a column."""

    place: str  # such as "row 5" or "column D"
    cells: list[Cell]

    def at(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


class Table(NamedTuple):
    layout: str  # sample_per_row, sample_per_column, or one_sample for a certificate with a line a basis
    places: list[str]
    headings: list[str]
    samples: list[Line]
    skipped: list[Problem]


def text_of(cell: Cell) -> str:
    return " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"


def find_table(sheet: Iterable[Row], read: Reader) -> Table | None:
    """None if no row or column holds at least two headings that `read` knows."""
    rows = _collected(sheet)
    top = [row.cells[:_SEARCHED_COLUMNS] for row in rows[:_SEARCHED_ROWS]]
    left = [list(cells) for cells in zip_longest(*top, fillvalue="")][:_LABEL_COLUMNS]
    across, down = [_known(cells, read) for cells in top], [_known(cells, read) for cells in left]
    if max(across + down) < 2:
        return None
    if max(across) >= max(down):
        lines = [Line(f"row {row.number}", row.cells) for row in rows]
        places = [f"column {column_letters(index)}" for index in range(max(len(row.cells) for row in rows))]
        return _table("sample_per_row", lines, places, _first_rich(across), read)
    if len(rows) * max(len(row.cells) for row in rows) > MAX_CELLS:
        raise _too_large()
    columns = enumerate(zip_longest(*(row.cells for row in rows), fillvalue=""))
    lines = [Line(f"column {column_letters(index)}", list(cells)) for index, cells in columns]
    return _table("sample_per_column", lines, [f"row {row.number}" for row in rows], _first_rich(down), read)


def _too_large() -> InputError:
    return InputError(Problem("", f"the table has more than {MAX_CELLS} cells; split it"))


def _collected(sheet: Iterable[Row]) -> list[Row]:
    rows, cells = [], 0
    for row in sheet:
        rows.append(row)
        cells += len(row.cells)
        if cells > MAX_CELLS:
            raise _too_large()
    return rows


def _known(cells: list[Cell], read: Reader) -> int:
    """How many different quantities of an analysis these cells name."""
    texts = {text_of(cell) for cell in cells if cell and plain_number(cell) is None}
    return len({heading.quantity for heading in map(read, texts) if heading}.intersection(ON_A_BASIS))


def _first_rich(counts: list[int]) -> int:
    """Where a line of names stands right before a line of symbols, the headings start with the names."""
    best = counts.index(max(counts))
    return best - 1 if best and counts[best - 1] >= 2 else best


def _table(layout: str, lines: list[Line], places: list[str], start: int, read: Reader) -> Table:
    header = lines[start]
    headings = [text_of(header.at(index)) for index in range(len(places))]
    measured = [i for i, text in enumerate(headings) if (h := read(text)) and h.quantity in ON_A_BASIS]
    if start and _holds_only_qualifiers(lines[start - 1], measured):
        headings = _with_group_headings(headings, lines[start - 1], read)
    body, skipped = lines[start + 1 :], []
    while body and _continues_headings(body[0], measured, read):
        headings = _joined(headings, body.pop(0), measured, read)
    samples = []
    for line in body:
        if cause := _no_sample(line, header, measured):
            skipped.append(Problem(line.place, cause))
        elif any(cell != "" for cell in line.cells):
            samples.append(line)
    return _as_one_sample(Table(layout, places, headings, samples, skipped), measured)


def _holds_only_qualifiers(line: Line, measured: list[int]) -> bool:
    texts = [text_of(cell) for cell in line.cells[measured[0] :] if cell != ""]
    return any(heading and heading.basis for heading in map(read_qualifier, texts)) and measured[0] > 0


def _with_group_headings(headings: list[str], above: Line, read: Reader) -> list[str]:
    """A merged cell such as `Dry basis` holds for each heading under it that names no basis of its own."""
    grouped, group = [], ""
    for index, text in enumerate(headings):
        if cell := text_of(above.at(index)):
            group = cell if read_qualifier(cell) else ""
        heading = read(text)
        takes_it = heading and heading.quantity in ON_A_BASIS and heading.basis is None
        grouped.append(f"{text}, {group}" if group and takes_it else text)
    return grouped


def _labels(line: Line, measured: list[int]) -> list[str]:
    """The cells before the first measured quantity: the line's own name is among them."""
    return [text_of(cell) for cell in line.cells[: measured[0]] if cell != ""]


def _continues_headings(line: Line, measured: list[int], read: Reader) -> bool:
    """Whether the line holds bases, units, symbols or test methods, and no sample."""
    if any(_ABOUT_A_COLUMN.fullmatch(x) and not re.search(r"\d", x) for x in _labels(line, measured)):
        return True
    texts = [text_of(line.at(index)) for index in measured]
    if any(plain_number(text) is not None for text in texts):
        return False
    named = any(map(_PART_OF_A_HEADING.fullmatch, _labels(line, measured)))
    return named or any(re.search(r"[%\w]", text) and (read_qualifier(text) or read(text)) for text in texts)


def _joined(headings: list[str], line: Line, measured: list[int], read: Reader) -> list[str]:
    if any(map(_ABOUT_A_COLUMN.fullmatch, _labels(line, measured))):
        return headings
    joined, last = headings[: measured[0]], ""
    for index in range(measured[0], len(headings)):
        text, addition = headings[index], text_of(line.at(index))
        qualifier = read_qualifier(addition)
        if qualifier and qualifier.basis and not qualifier.unit:
            addition = qualifier.basis.replace("_", " ")
        last = text or last  # a merged heading spans several bases
        own = read(addition)
        if own and own.quantity and not read(f"{last}, {addition}") and not (text and read(text)):
            joined.append(addition)
        else:
            joined.append(", ".join(filter(None, (last, addition))) if addition else text)
    return joined


def _no_sample(line: Line, header: Line, measured: list[int]) -> str | None:
    if line.cells == header.cells:
        return "repeats the headings"
    if len(line.cells) > 3 and all(plain_number(c) == n for n, c in enumerate(line.cells, start=1)):
        return "only numbers the columns"
    return None


def _as_one_sample(table: Table, measured: list[int]) -> Table:
    """A certificate may give one sample once on each basis, where other tables have their samples."""
    bases = []
    for line in table.samples:
        qualifiers = filter(None, map(read_qualifier, filter(lambda x: len(x) > 1, _labels(line, measured))))
        basis = next((qualifier.basis for qualifier in qualifiers if qualifier.basis), None)
        if basis is None or basis in bases:
            return table
        bases.append(basis)
    cells = [
        (f"{place} of {line.place}", f"{heading}, {basis.replace('_', ' ')}", line.at(index))
        for basis, line in zip(bases, table.samples, strict=True)
        for index, (place, heading) in enumerate(zip(table.places, table.headings, strict=True))
        if index >= measured[0] and line.at(index) != ""
    ]
    if not cells:
        return table
    places, headings, values = map(list, zip(*cells, strict=True))
    return Table("one_sample", places, headings, [Line("sample", values)], table.skipped)
