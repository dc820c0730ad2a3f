"""The arguments of the editing routes, and the shapes of their replies for the OpenAPI document."""

from typing import Any

from marshmallow import Schema, fields, validate

from boilermill.gateway.schemas import FieldErrorSchema
from boilermill.report.style import LANGUAGES

MOST_TEXTS = 1000
_LANGUAGE = validate.OneOf(LANGUAGES, error="is not allowed; give one of {choices}")


def json_body(schema: type[Schema]) -> dict[str, Any]:
    return {"required": True, "content": {"application/json": {"schema": schema}}}


def _about(description: str) -> dict[str, Any]:
    return {"metadata": {"description": description}}


class ExampleSchema(Schema):
    id = fields.String(required=True)
    kind = fields.String(required=True)
    name = fields.String(required=True, **_about("The case's name."))


class ExampleListSchema(Schema):
    examples = fields.List(fields.Nested(ExampleSchema), required=True)


class InspectionSchema(Schema):
    text = fields.String(required=True, allow_none=True, **_about("Null if the file is not text."))
    case = fields.Raw(required=True, allow_none=True, **_about("Null if the text is not YAML or JSON."))
    errors = fields.List(fields.Nested(FieldErrorSchema), required=True, **_about("Empty for a valid case."))


class FormattingSchema(Schema):
    case = fields.Dict(required=True)
    like = fields.String(load_default="", **_about("An earlier text, whose comments and layout are kept."))


class CaseTextSchema(Schema):
    text = fields.String(required=True)


class LanguageSchema(Schema):
    lang = fields.String(load_default="en", validate=_LANGUAGE)


class FigureSchema(Schema):
    path = fields.String(required=True, **_about("`*` stands for a list index or a section's name."))
    unit = fields.String(required=True, **_about("In English; `{fuel}` stands for kg or m³."))
    label = fields.String(required=True)


class TermsSchema(Schema):
    words = fields.Dict(fields.String(), fields.String(), required=True, **_about("Such as `dry_bottom`."))
    units = fields.Dict(
        fields.String(), fields.String(), required=True, **_about("By their English spelling.")
    )
    figures = fields.List(fields.Nested(FigureSchema), required=True)


class TranslatingSchema(Schema):
    lang = fields.String(required=True, validate=_LANGUAGE)
    texts = fields.List(
        fields.String(validate=validate.Length(max=5000)),
        required=True,
        validate=validate.Length(max=MOST_TEXTS),
    )


class TranslationsSchema(Schema):
    texts = fields.List(fields.String(), required=True)
