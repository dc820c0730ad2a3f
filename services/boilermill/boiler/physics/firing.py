"""How the fuel is fired: the case's values, or else the usual ones for this fuel, furnace, size and load.

Sources: Gil (2013), sections 2.4 and 2.6, for boilers from 45 kg/s; Baryshev and Chunieieva (2020), tables 5
to 7, for grates and smaller gas and oil furnaces. The laws of part load and q5 by size are unverified.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from boilermill.boiler.physics.tables import stack
from boilermill.boiler.physics.water_side import WaterSide
from boilermill.boiler.spec import Boiler, Section
from boilermill_shared.arrays import Floats, floats
from boilermill_shared.journal import Journal
from boilermill_shared.messages.fuel import Component, Fuel
from boilermill_shared.streams import Value

LARGE_BOILER = 45.0  # kg/s
_LARGE_AIR_HEATER = 50.0  # kg/s
_DRY_SLAG = 600.0  # °C

# Ranks that the tables lack take the nearest row, except for the unburnt carbon.
_NEAREST_RANK = {"biomass": "peat", "petcoke": "anthracite"}
_EXCESS_AIR = {  # with gas-tight walls; 0.05 more without, except on a grate
    "dry_bottom": {
        "anthracite": 1.2,
        "lean": 1.2,
        "bituminous": 1.15,
        "brown": 1.2,
        "peat": 1.2,
        "shale": 1.15,
    },
    "slag_tap": {"anthracite": 1.2, "lean": 1.2, "bituminous": 1.15, "brown": 1.15},
    "grate": {"anthracite": 1.6, "lean": 1.6, "bituminous": 1.4, "brown": 1.4},
}
_TAPPED_FLY_ASH = {"anthracite": 0.9, "lean": 0.85, "bituminous": 0.8, "brown": 0.8}
_UNBURNT_CARBON = {
    "dry_bottom": {"anthracite": 7.5, "lean": 5, "bituminous": 1, "brown": 0.5, "peat": 0.75},
    "slag_tap": {"anthracite": 6, "lean": 4, "bituminous": 0.5, "brown": 0.3},
    "grate": {"anthracite": 12.5, "bituminous": 5, "brown": 7.5},
}
_Q5_SIZES = np.array([2.5, 4, 6.5, 10, 20, 35, 50, 75, 100, 160, 220]) / 3.6
_Q5 = np.array([3.6, 2.9, 2.3, 1.7, 1.3, 1.1, 0.95, 0.8, 0.7, 0.6, 0.555])


class Firing(NamedTuple):
    furnace_type: str
    fuel_type: str  # of the dirtiest fuel: solid, liquid or gas
    excess_air: Floats | None  # None where the oxygen is given
    leakage: Floats  # a stack by node; the furnace's row is 0, since its excess air holds it
    fly_ash_share: Floats
    slag_temperature: Floats | None
    q3: Floats
    q4: Floats
    q5: Floats


def dirtiest_type(fuel: Fuel) -> str:
    types = {component.type for component in fuel.components}
    return next(kind for kind in ("solid", "liquid", "gas") if kind in types)


def by_heat(fuel: Fuel, value_of: Callable[[Component], Value], only: str | None = None) -> Floats:
    """The mean over the fuels, or those of one type, weighted by their heat."""
    parts = [component for component in fuel.components if only in (None, component.type)]
    if len(parts) == 1:
        return floats(value_of(parts[0]))
    weights = [component.heat_share + 1e-12 for component in parts]
    return floats(sum(w * value_of(part) for w, part in zip(weights, parts, strict=True)) / sum(weights))


def rank_row(component: Component) -> str:
    return _NEAREST_RANK.get(component.rank or "", component.rank or "")


def gas_tight(boiler: Boiler, journal: Journal) -> bool:
    given = boiler.furnace.gas_tight
    return journal.assume("boiler.furnace.gas_tight", True, "membrane walls") if given is None else given


def casing_loss(size: Floats) -> Floats:
    """q5 at the rated steam flow `size` in kg/s, of a boiler with tail surfaces. Unverified. [%]

    Chart values from 2.5 to 220 t/h, the first of which holds below; then sqrt(60/D)/lg D, at least 0.2.
    """
    large = np.maximum(size, _Q5_SIZES[-1])
    by_formula = np.maximum(np.sqrt(60 / large) / np.log10(large), 0.2)
    return np.where(size < large, np.interp(size, _Q5_SIZES, _Q5), by_formula)


def firing_of(boiler: Boiler, fuel: Fuel, water: WaterSide, journal: Journal) -> Firing:
    usual = _Usual(boiler, fuel, water, journal)
    furnace, losses = boiler.furnace, boiler.losses
    needs_air = furnace.excess_air is None and furnace.oxygen_dry is None
    needs_slag = usual.fuel_type == "solid" and losses.q6 is None and furnace.slag_temperature is None
    return Firing(
        usual.furnace_type,
        usual.fuel_type,
        usual.excess_air() if needs_air else furnace.excess_air,
        stack([0.0, *(usual.leakage(s) if s.leakage is None else s.leakage for s in boiler.gas_path)]),
        usual.fly_ash_share() if furnace.fly_ash_share is None else furnace.fly_ash_share,
        usual.slag_temperature() if needs_slag else furnace.slag_temperature,
        usual.q3() if losses.q3 is None else losses.q3,
        usual.q4() if losses.q4 is None else losses.q4,
        usual.q5() if losses.q5 is None else losses.q5,
    )


class _Usual:
    """Each method finds one default, and records it."""

    def __init__(self, boiler: Boiler, fuel: Fuel, water: WaterSide, journal: Journal) -> None:
        self.boiler, self.fuel, self.journal = boiler, fuel, journal
        self.load, self.size = water.load, water.size
        self.fuel_type = dirtiest_type(fuel)
        solid = self.fuel_type == "solid"
        self.furnace_type = boiler.furnace.type or journal.assume(
            "boiler.furnace.type", "dry_bottom" if solid else "gas_oil", "from the fuel"
        )
        journal.refuse(
            self.furnace_type in (("gas_oil",) if solid else ("grate", "fluidized_bed")),
            "boiler.furnace.type",
            "a furnace of type {furnace} does not burn {fuel} fuel",
            furnace=self.furnace_type,
            fuel=self.fuel_type,
        )

    def excess_air(self) -> Floats:
        path = "boiler.furnace.excess_air"
        if self.fuel_type != "solid":
            tight = gas_tight(self.boiler, self.journal)
            large = {"liquid": (1.03, 1.02), "gas": (1.05, 1.03)}[self.fuel_type][tight]
            value = np.where(self.size < LARGE_BOILER, 1.1, large) + 0.5 * np.maximum(0.5 - self.load, 0)
            source = (
                "Gil 2013, table 2.4.1, or below 45 kg/s Baryshev and Chunieieva 2020, tables 6 and 7; "
                "its rise below half load is unverified"
            )
            return self.journal.assume(path, value, source)
        table = _EXCESS_AIR.get(self.furnace_type, {})
        value = by_heat(self.fuel, lambda part: self._row(table, rank_row(part), path), "solid")
        source = "Baryshev and Chunieieva 2020, table 5"
        if self.furnace_type != "grate":
            source = "Gil 2013, table 2.4.1"
            value = value + 0.05 * (not gas_tight(self.boiler, self.journal))
            self._warn_if_small(path)
        value = value + np.maximum(0.7 - self.load, 0)
        return self.journal.assume(path, value, f"{source}; its rise below 70 % load is unverified")

    def fly_ash_share(self) -> Floats:
        path = "boiler.furnace.fly_ash_share"
        if self.fuel_type != "solid":
            return self.journal.assume(path, floats(1), "oil and gas leave no slag")
        if self.furnace_type == "grate":
            return self.journal.assume(path, floats(0.15), "Baryshev and Chunieieva 2020, section 5")
        value = floats(0.95)
        if self.furnace_type != "dry_bottom":
            table = _TAPPED_FLY_ASH if self.furnace_type == "slag_tap" else {}
            value = by_heat(self.fuel, lambda part: self._row(table, rank_row(part), path), "solid")
        return self.journal.assume(path, value, "Gil 2013, table 2.4.1")

    def slag_temperature(self) -> Floats:
        path = "boiler.furnace.slag_temperature"

        def tapping(part: Component) -> Value:
            if part.slag_tapping_temperature is not None:
                return part.slag_tapping_temperature
            self.journal.refuse(
                part.ash_fluid_temperature is None,
                path,
                "is missing, and {fuel} has no ash fluid temperature to find it from; give one of them",
                fuel=part.name,
            )
            return np.asarray(part.ash_fluid_temperature) + 100

        value = by_heat(self.fuel, tapping, "solid") if self.furnace_type == "slag_tap" else floats(_DRY_SLAG)
        return self.journal.assume(path, value, "Gil 2013, section 2.6.15")

    def q3(self) -> Floats:
        def of(part: Component) -> Value:
            if part.type == "solid":
                return 0.75 if self.furnace_type == "grate" else 0.0
            small, share = (2.0, 0.5) if part.type == "liquid" else (1.5, 1.0)
            return np.where(self.size < LARGE_BOILER, small, share * self._unburnt(part))

        source = (
            "Gil 2013, section 2.6.10 and table B1; for grates, and for gas and oil below 45 kg/s, "
            "Baryshev and Chunieieva 2020, tables 5 to 7"
        )
        return self.journal.assume("boiler.losses.q3", by_heat(self.fuel, of), source)

    def q4(self) -> Floats:
        path = "boiler.losses.q4"

        def of(part: Component) -> Value:
            if part.type != "solid":
                return 0.5 * self._unburnt(part) if part.type == "liquid" else 0.0
            value = self._row(_UNBURNT_CARBON.get(self.furnace_type, {}), part.rank or "", path)
            if self.furnace_type != "grate":
                self._warn_if_small(path)
            reduced_ash = 1000 * part.ash / part.lhv
            if (self.furnace_type, part.rank) == ("dry_bottom", "bituminous"):
                return np.where(reduced_ash > 1.4, 1.5, value)
            if (self.furnace_type, part.rank) == ("dry_bottom", "brown"):
                return np.where(reduced_ash > 1.4, 2, np.where(reduced_ash > 1, 1, value))
            return value

        source = "Gil 2013, tables 2.6.4, 2.6.5 and B1"
        if self.furnace_type == "grate":
            source = "Baryshev and Chunieieva 2020, table 5"
        return self.journal.assume(path, by_heat(self.fuel, of), source)

    def q5(self) -> Floats:
        source = "the normative chart by rated output, divided by the load; unverified"
        return self.journal.assume("boiler.losses.q5", casing_loss(self.size) / self.load, source)

    def leakage(self, section: Section) -> Floats:
        large = self.size > _LARGE_AIR_HEATER
        alike = [s for s in self.boiler.gas_path if s.type == section.type and s.construction != "platen"]
        value: Value
        source = "Gil 2013, table 2.4.2"
        if section.type == "festoon" or section.construction == "platen":
            value = 0.0
        elif section.type == "boiler_bank" or section.construction == "cast_iron":
            value, source = 0.1, "Baryshev and Chunieieva 2020, section 4"
        elif section.construction == "regenerative":
            value = np.where(large, 0.15, 0.2) / sum(s.construction == "regenerative" for s in alike)
        elif section.type == "air_heater":
            value = np.where(large, 0.03, 0.06)
        else:
            value = {"economizer": 0.02, "duct": 0.01}.get(section.type) or 0.03 / len(alike)
        source += "; its rise at part load is unverified"
        return self.journal.assume(f"{section.path}.leakage", value / np.sqrt(self.load), source)

    def _unburnt(self, part: Component) -> Floats:
        """q3 + q4 of oil or gas: the middles of the table's three bands of load, joined by lines."""
        if part.type == "gas":
            return np.interp(self.load, (0.55, 0.85, 1), (0.125, 0.075, 0.06))
        tight = gas_tight(self.boiler, self.journal)
        return np.interp(self.load, (0.55, 0.85, 1), (0.35, 0.175, 0.125) if tight else (0.45, 0.225, 0.175))

    def _row(self, table: Mapping[str, float], rank: str, path: str) -> float:
        self.journal.refuse(
            rank not in table,
            path,
            "is missing, and the tables have no usual value for {rank} fuel in a {furnace} furnace; give it",
            rank=rank,
            furnace=self.furnace_type,
        )
        return table[rank]

    def _warn_if_small(self, path: str) -> None:
        self.journal.warn(
            self.size < LARGE_BOILER,
            "default_out_of_range",
            path,
            "the default is for boilers from 45 kg/s of steam, and this one is rated at {size:.3g} kg/s",
            size=self.size,
        )
