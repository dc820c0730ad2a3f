"""The `boiler` block of a case."""

from boilermill.boiler.schema.boiler import BoilerSchema

__all__ = ["BoilerSchema"]
