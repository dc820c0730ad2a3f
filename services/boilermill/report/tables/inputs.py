"""What went into a calculation: the case's own values, and the defaults that stood in for the rest."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from marshmallow import ValidationError

from boilermill.case import KINDS, field_of
from boilermill.report.digits import as_given
from boilermill.report.model import Cell, Column, Row, Table, table
from boilermill.report.reading import Json, Keys, Reading, found_at, is_number
from boilermill.report.style import Measure
from boilermill.report.tables.branches import quantity_columns, value_column
from boilermill.report.translation import translate
from boilermill_shared import fields

_IN_THE_TITLE = ("kind", "name")
_LONGEST_LIST = 12


def _label(reading: Reading, field: fields.CaseField) -> str:
    return reading.style.say(field.label, field.label_ru)


def _measure(reading: Reading, field: fields.CaseField | None, key: str) -> Measure:
    return reading.style.measure(field.dimension.unit if isinstance(field, fields.Number) else "", key)


def assumption_table(reading: Reading) -> Table:
    style = reading.style
    quantity, _, unit = quantity_columns(style)
    columns = [quantity, unit, value_column(style), Column(style.say("Source", "Источник"))]
    columns.append(Column(style.say("Key in the case", "Ключ в исходных данных"), "path"))
    rows, note = [], ""
    for assumption in reading.result.get("assumptions", ()):
        path = assumption["path"]
        keys = tuple(path.split("."))
        if "reading" in (reading.get(path) or () if keys[0] == "advice" else ()):
            note = style.say(
                "What was assumed in reading the book stands beside each decision.",
                "Что принято при чтении книги, указано при каждом решении.",
            )
            continue
        field = _field_at(reading, keys)
        measure = _measure(reading, field, path) if field else reading.measure(keys)
        label = _label(reading, field) if field else reading.label(keys)
        source = translate(assumption["source"], style.language)
        rows.append(Row((label, measure.unit, _assumed(reading, keys, assumption, measure), source, path)))
    title = style.say("Assumptions", "Принято по умолчанию")
    return table("assumptions", title, columns, rows, len(columns), note)


def _assumed(reading: Reading, keys: Keys, assumption: Json, measure: Measure) -> Cell:
    if "range" in assumption:  # it differs between the points of a study
        return " … ".join(
            figure.text(reading.style.language) for figure in measure.figures(assumption["range"])
        )
    return reading.cells(keys, [assumption.get("value")], measure)[0]


def _field_at(reading: Reading, keys: Sequence[str]) -> fields.CaseField | None:
    """A study's result does not tell the kind of its base, so each kind is tried."""
    kind = reading.result["kind"]
    if kind == "study" and keys[0] == "base":
        keys = keys[1:]
    fuel_type = found_at(reading.result, (*keys[:2], "type")) if keys[0] == "fuels" else None
    kinds = [kind, *KINDS] if kind == "study" else [kind]
    return next((field for name in kinds for field in _fields_at(field_of(name), keys, fuel_type)), None)


def _fields_at(field: Any, keys: Sequence[str], variant: str | None) -> Iterator[fields.CaseField]:
    if not keys:
        yield field
    elif isinstance(field, fields.Items):
        yield from _fields_at(field.item, keys[1:], variant)
    elif isinstance(field, fields.Block | fields.Variants):
        schemas = field.schemas if isinstance(field, fields.Variants) else {"": field.schema}
        for name in sorted(schemas, key=lambda name: name != variant):
            if keys[0] in schemas[name].fields:
                yield from _fields_at(schemas[name].fields[keys[0]], keys[1:], variant)


def input_table(reading: Reading, case: Json) -> Table:
    """A study's are those of its base; its own blocks show in its results, and in the case's text."""
    style, kind = reading.style, reading.result["kind"]
    if kind == "study":
        case = case["base"]
        kind = fields.choice_spelling(case["kind"])
    quantity, _, unit = quantity_columns(style)
    columns = [quantity, unit, value_column(style), Column(style.say("As written", "В исходных данных"))]
    given = {key: value for key, value in case.items() if key not in _IN_THE_TITLE}
    rows = _block_rows(reading, field_of(kind), given, ())
    return table("inputs", style.say("Inputs", "Исходные данные"), columns, rows, fixed=len(columns))


def _members(field: fields.CaseField, block: Json) -> Mapping[str, Any]:
    if isinstance(field, fields.Block):
        return field.schema.fields
    if isinstance(field, fields.Variants):
        try:
            return field.schemas[field.choose(block)].fields
        except ValidationError:  # a study supplies what its base lacks
            return next(iter(field.schemas.values())).fields
    return {}


def _block_rows(
    reading: Reading, field: fields.CaseField, block: Json, place: tuple[str, ...]
) -> Iterator[Row]:
    """A heading and the block's own values, then the blocks within it."""
    members = _members(field, block)
    given = {key: value for key, value in block.items() if value is not None}
    inner = {
        key: blocks for key, value in given.items() if (blocks := _blocks(reading, members.get(key), value))
    }
    if place and len(inner) < len(given):
        yield Row((" / ".join(place),), "heading")
    for key, value in given.items():
        if key not in inner:
            yield _value_row(reading, members.get(key), key, value)
    for blocks in inner.values():
        for label, member, node in blocks:
            yield from _block_rows(reading, member, node, (*place, label))


def _blocks(reading: Reading, field: Any, value: Any) -> list[tuple[str, fields.CaseField, Json]]:
    if field is not None and isinstance(value, Mapping):
        return [(_label(reading, field), field, value)]
    if not isinstance(field, fields.Items) or not isinstance(value, list | tuple):
        return []
    label, sign = _label(reading, field), reading.style.say("no.", "№")
    names = (item.get("name") if field.named and isinstance(item, Mapping) else None for item in value)
    return [
        (f"{label}: {name or f'{sign} {index}'}" if name or len(value) > 1 else label, field.item, item)
        for index, (name, item) in enumerate(zip(names, value, strict=True), 1)
        if isinstance(item, Mapping)
    ]


def _value_row(reading: Reading, field: Any, key: str, value: Any) -> Row:
    label = _label(reading, field) if field else key
    if isinstance(value, list | tuple):
        item = getattr(field, "item", None)
        cells = [_value(reading, item, key, one) for one in value[:_LONGEST_LIST]]
        texts = [
            cell if isinstance(cell, str) else cell.text(reading.style.language) for cell in cells if cell
        ]
        listed = "; ".join(texts + ["…"] * (len(value) > _LONGEST_LIST))
        return Row((label, _measure(reading, item, key).unit, listed, None))
    cell, measure = _value(reading, field, key, value), _measure(reading, field, key)
    was_converted = isinstance(value, str) and not isinstance(cell, str)
    return Row((label, measure.unit, cell, value if was_converted else None))


def _value(reading: Reading, field: Any, key: str, value: Any) -> Cell:
    style = reading.style
    try:
        if isinstance(field, fields.Number) and str(value).strip().lower() not in field.words:
            return as_given(field.parse(value) / _measure(reading, field, key).size)
        if isinstance(field, fields.Flag):
            return style.flag(field.read(value))
    except ValidationError:  # a study puts its own value there
        return str(value)
    if isinstance(field, fields.Choice | fields.Number):
        return style.word(fields.choice_spelling(str(value)))
    return as_given(value) if is_number(value) and field is None else reading.cells((key,), [str(value)])[0]
