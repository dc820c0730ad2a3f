"""A section of the gas path."""

from typing import Any

from boilermill.boiler import spec
from boilermill.boiler.schema.common import LONGEST_NAME, PartSchema, gas_temperature, share
from boilermill_shared.fields import Choice, Text


class SectionSchema(PartSchema):
    name = Text("Name", "Название", longest=LONGEST_NAME, required=True)
    type = Choice(spec.SECTION_TYPES, "Type", "Тип", required=True, help="A duct only takes in leakage air.")
    leakage = share(
        "Air leakage, as a share of the theoretical air",
        "Присосы воздуха",
        source="from type, size and load (Gil 2013, table 2.4.2)",
    )
    outlet_temperature = gas_temperature("Gas outlet temperature", "Температура газов на выходе")

    def build(self, values: dict[str, Any]) -> spec.Section:
        self.check_name(values["name"])
        if values["type"] == "duct":
            self.forbid(values, ("outlet_temperature",), "only its leakage cools the gas in a duct")
        return spec.Section(**values)
