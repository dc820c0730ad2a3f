"""The settings that all rated surfaces share."""

from typing import Any

from boilermill.boiler import spec
from boilermill.boiler.schema.common import PartSchema, factor, share
from boilermill.boiler.schema.tubes import length
from boilermill_shared import units
from boilermill_shared.fields import Choice, Number


class RadiationSchema(PartSchema):
    edition = Choice(
        ("1998", "1973"),
        "Edition of the normative method",
        "Редакция нормативного метода",
        source="1998",
        help="Chooses the furnace formula, and the absorption by ash and soot.",
    )
    ash_absorption_factor = factor(
        "Absorption factor of the ash (1998)",
        "Коэффициент поглощения золой (1998)",
        0,
        2,
        source="from the fuel",
    )
    ash_particle_size = length(
        "Size of the ash particles (1973)",
        "Диаметр золовых частиц (1973)",
        1e-6,
        2e-4,
        source="16 µm; unverified",
    )
    deposit_emissivity = share(
        "Emissivity of the deposits on tube banks",
        "Степень черноты загрязнённых стенок",
        least=0.1,
        source="0.8",
    )

    def build(self, values: dict[str, Any]) -> spec.Radiation:
        if values["edition"] == "1973":
            self.forbid(values, ("ash_absorption_factor",), "the edition is 1973")
        else:
            self.forbid(values, ("ash_particle_size",), "the edition is 1998")
        return spec.Radiation(**values)


def _velocity(label: str, label_ru: str, source: str) -> Number:
    return Number(units.VELOCITY, label, label_ru, least=0, most=100, source=source)


class LimitsSchema(PartSchema):
    spec = spec.Limits

    max_gas_velocity = _velocity(
        "Highest gas velocity across tubes",
        "Наибольшая скорость газов",
        "from the fly ash of a solid fuel; unverified",
    )
    min_gas_velocity = _velocity(
        "Lowest gas velocity", "Наименьшая скорость газов", "3 m/s on solid fuel; unverified"
    )
    volume_heat_release = Number(
        units.HEAT_RELEASE,
        "Highest heat release per furnace volume",
        "Допустимое теплонапряжение объёма топки",
        least=10,
        most=10_000,
        source="from fuel and furnace; unverified",
    )
    plan_heat_release = Number(
        units.HEAT_FLUX,
        "Highest heat release per plan or grate area",
        "Допустимое теплонапряжение сечения топки или зеркала горения",
        least=100,
        most=50_000,
        source="from fuel and furnace; unverified",
    )
