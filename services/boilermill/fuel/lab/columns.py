"""Settling what each column of a table holds, and reading its numbers."""

import math
from typing import NamedTuple

import numpy as np
from marshmallow import ValidationError

from boilermill.fuel.lab.headings import HEAT_UNITS, HEATS, ON_A_BASIS, Heading
from boilermill.fuel.lab.layout import Table, is_blank, text_of
from boilermill.fuel.lab.options import IGNORED, Options, key_of
from boilermill.fuel.schema.analysis import SolidAnalysisSchema
from boilermill.fuel.schema.solid import SolidSchema
from boilermill_shared import units
from boilermill_shared.arrays import Floats
from boilermill_shared.errors import InputError, Problem, shown, suggestion
from boilermill_shared.fields import Number
from boilermill_shared.sheets import Cell, plain_number

TEXTS = ("name", "rank", "grade")
_IMPOSSIBLE = (("moisture", "dry"), ("moisture", "dry_ash_free"), ("ash", "dry_ash_free"))
_FIELDS = SolidSchema().fields | SolidAnalysisSchema().fields


class Column(NamedTuple):
    position: int
    place: str
    heading: str
    quantity: str | None  # None for a column that is not used
    basis: str | None = None
    unit: str | None = None

    @property
    def title(self) -> str:
        return f"{self.place} ({shown(self.heading)})"


def settle_columns(table: Table, options: Options) -> list[Column]:
    """Each column that holds something. Raises `InputError` with all that is ambiguous or missing."""
    columns = []
    for index, (place, text) in enumerate(zip(table.places, table.headings, strict=True)):
        if not all(is_blank(line.at(index)) for line in table.samples):
            columns.append(_settled(Column(index, place, text, None), options.read(text), options))
    known = [key_of(text) for text in table.headings]
    problems = [
        Problem("column", f"no column is headed {shown(key)}; {suggestion(key, filter(None, known[:100]))}")
        for key in options.columns
        if key not in known
    ]
    problems += (Problem(c.title, doubt) for c in columns for doubt in _doubts(c, table))
    if problems := problems or _missing(columns):
        raise InputError(*problems)
    return _with_name(columns, options)


def _settled(column: Column, heading: Heading | None, options: Options) -> Column:
    if heading is None or heading == IGNORED or heading.quantity is None:
        return column
    quantity, basis, unit = heading
    if options.type == "liquid" and (quantity == "volatiles" or quantity not in (*ON_A_BASIS, "name")):
        return column
    if quantity not in ON_A_BASIS:
        return column._replace(quantity=quantity, unit=unit)
    if quantity == "moisture" and basis is None:
        basis = "air_dried" if options.basis == "air_dried" else "as_received"
    if quantity in HEATS:
        unit = unit or options.heat_unit
    return column._replace(quantity=quantity, basis=basis or options.basis, unit=unit)


def _doubts(column: Column, table: Table) -> list[str]:
    quantity, doubts = column.quantity, []
    if quantity == "heating_value":
        doubts.append(
            "may be the lower or the higher heating value; say which, as in "
            f"--column '{column.heading[:60]}=LHV, as received, kJ/kg'"
        )
    if quantity in ON_A_BASIS and column.basis is None:
        doubts.append("names no basis; give --basis as_received, air_dried, dry or dry_ash_free")
    if (quantity, column.basis) in _IMPOSSIBLE:
        doubts.append(f"{quantity} has no figure on the {column.basis} basis; give its meaning with --column")
    bare = any(_is_bare(line.at(column.position)) for line in table.samples)
    if quantity in HEATS and column.unit not in HEAT_UNITS and bare:
        doubts.append(f"names no unit of heat; give --heat-unit {', '.join(HEAT_UNITS)}")
    return doubts


def _is_bare(cell: Cell) -> bool:
    try:
        return not units.readings(text_of(cell))[1]
    except ValueError:
        return False


def _missing(columns: list[Column]) -> list[Problem]:
    found = {column.quantity for column in columns}
    moistures = {column.basis for column in columns if column.quantity == "moisture"}
    lacking = {
        "the total moisture, as received": "as_received" not in moistures,
        "the ash": "ash" not in found,
        "a heating value, or the carbon from which to estimate it": found.isdisjoint(
            {"lhv", "hhv", "carbon"}
        ),
        "the air-dried moisture, which the air-dried figures need": (
            "air_dried" not in moistures and any(column.basis == "air_dried" for column in columns)
        ),
    }
    unused = ", ".join([shown(column.heading) for column in columns if column.quantity is None][:20])
    hint = f"; if it is among {unused}, say so with --column 'HEADING=MEANING'" if unused else ""
    return [
        Problem("", f"the table has no figures for {what}{hint}") for what, lacks in lacking.items() if lacks
    ]


def _with_name(columns: list[Column], options: Options) -> list[Column]:
    """One column names the samples: the first so headed, or else the last unknown one before the figures."""
    first_figure = next(column.position for column in columns if column.quantity in ON_A_BASIS)
    unknown = [c for c in columns if c.position < first_figure and c.quantity is None]
    candidates = [c for c in columns if c.quantity == "name"]
    candidates += (c for c in reversed(unknown) if options.read(c.heading) != IGNORED)
    chosen = next(
        (c for c in candidates if key_of(c.heading) in options.columns), next(iter(candidates), None)
    )
    return [
        c._replace(quantity="name" if c is chosen else None) if c is chosen or c.quantity == "name" else c
        for c in columns
    ]


def read_numbers(column: Column, table: Table, faults: dict[int, list[str]]) -> Floats:
    """In the case's units, NaN where a sample has none. A bad cell is added to its sample's `faults`."""
    field = _FIELDS[column.quantity or ""]
    assert isinstance(field, Number)
    unit = column.unit or ""
    try:
        offset = field.dimension.convert(0, unit)
        factor = field.dimension.convert(1, unit) - offset
    except ValueError as error:
        raise InputError(Problem(column.title, str(error))) from None
    numbers = np.full(len(table.samples), np.nan)
    for sample, line in enumerate(table.samples):
        cell = line.at(column.position)
        plain = plain_number(cell)
        if plain is not None and field.admits(plain * factor + offset):
            numbers[sample] = plain * factor + offset
        elif not is_blank(cell):
            try:
                numbers[sample] = _parsed(field, cell, unit)
            except ValidationError as error:
                faults.setdefault(sample, []).append(f"{column.title}: {error.messages[0]}")
    return numbers


def _parsed(field: Number, cell: Cell, unit: str) -> float:
    text = f"{text_of(cell)} {unit}".strip() if _is_bare(cell) else text_of(cell)
    number = field.parse(text)
    if not (math.isfinite(number) and field.admits(number)):
        field.reject(text)
    return number
