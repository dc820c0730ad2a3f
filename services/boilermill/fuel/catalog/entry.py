"""One fuel of the catalog, or of a plant's own store."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Entry:
    id: str
    fuel: dict[str, Any]  # in the case format
    source: str
    name_ru: str = ""
    country: str = ""
    origin: str = "catalog"  # or plant
    keywords: str = ""  # further words that a search should find
    doubtful: tuple[str, ...] = ()  # the parts that may be wrong
    note: str = ""  # the evidence for a doubt or a repair
    readings: dict[str, str] = field(default_factory=dict)  # how a key of `fuel` was read from the table

    @property
    def lacks(self) -> tuple[str, ...]:
        """What a calculation may ask for and the entry does not have."""
        if self.fuel["type"] == "gas":
            return ()
        known = self.fuel.keys() | self.fuel["analysis"].keys()
        needs = _NEEDS if self.fuel["type"] == "liquid" else _NEEDS | _SOLID_NEEDS
        return tuple(need for need, keys in needs.items() if known.isdisjoint(keys))


_NEEDS: dict[str, tuple[str, ...]] = {"moisture": ("moisture",), "ultimate analysis": ("carbon",)}
_SOLID_NEEDS = {
    "volatiles": ("volatiles_daf", "volatiles"),
    "ash fusion": ("ash_deformation_temperature",),
    "ash composition": ("ash_composition",),
    "grindability": ("grindability_vti", "grindability_hgi"),
}
