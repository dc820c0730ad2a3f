"""The `mill` block of a case."""

from boilermill.mill.schema.against_fuels import check_against_fuels
from boilermill.mill.schema.mill import MillAloneSchema, MillSchema

__all__ = ["MillAloneSchema", "MillSchema", "check_against_fuels"]
