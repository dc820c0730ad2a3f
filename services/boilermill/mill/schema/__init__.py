"""The `mill` block of a case."""

from boilermill.mill.schema.mill import MillAloneSchema, MillSchema
from boilermill.mill.schema.rules import check_against_fuels

__all__ = ["MillAloneSchema", "MillSchema", "check_against_fuels"]
