"""Warnings on a rated furnace and rated surfaces: operating limits, and correlations out of their range."""

import numpy as np

from boilermill.boiler import geometry as shapes
from boilermill.boiler.physics import transport
from boilermill.boiler.physics.firing import by_rank
from boilermill.boiler.physics.rating import convection
from boilermill.boiler.physics.rating.steam_transport import SteamIsobars
from boilermill.boiler.physics.rating.surfaces import block_path
from boilermill.boiler.physics.result.dew_point import acid_dew_point
from boilermill.boiler.physics.result.rating_figures import RatedSurface
from boilermill.boiler.physics.state import State
from boilermill_shared import water as if97
from boilermill_shared.arrays import Floats
from boilermill_shared.figures import Figures
from boilermill_shared.journal import Journal
from boilermill_shared.streams import Value

_VOLUME_HEAT_RELEASE = {
    "anthracite": 140,
    "lean": 160,
    "bituminous": 175,
    "brown": 185,
    "peat": 160,
    "shale": 115,
}
_EROSION = (0.5, 1, 2.5), (14, 12, 8)  # m/s by the fly ash in % kg/MJ
_INSIDE_TUBES = 1.4  # gas along a tube wears it less than gas across it
_PSEUDO_CRITICAL = (840, 2800)  # kJ/kg
_UNVERIFIED = "usual limit; unverified"


def check_heat_release(state: State, figures: Figures, journal: Journal) -> None:
    plant, limits = state.plant, state.plant.boiler.limits
    fuel_type, grate = plant.firing.fuel_type, plant.firing.furnace_type == "grate"
    usual: Value = (
        470
        if grate
        else {"liquid": 290, "gas": 350}.get(fuel_type) or by_rank(plant.fuel, _VOLUME_HEAT_RELEASE)
    )
    limit = journal.default(
        limits.volume_heat_release, "boiler.limits.volume_heat_release", usual, _UNVERIFIED
    )
    journal.warn(
        figures["volume_heat_release"] > limit,
        "heat_release",
        "boiler.furnace.geometry.volume",
        "the heat release of {release:.0f} kW/m³ is above {limit:.0f} kW/m³, so the fuel may not burn out",
        release=figures["volume_heat_release"],
        limit=limit,
    )
    key = "grate" if grate else "plan"
    if (release := figures[f"{key}_heat_release"]) is not None:
        usual = 1700 if grate else 5000 if fuel_type == "solid" else 9000
        limit = journal.default(
            limits.plan_heat_release, "boiler.limits.plan_heat_release", usual, _UNVERIFIED
        )
        journal.warn(
            release > limit,
            "heat_release",
            f"boiler.furnace.geometry.{key}_area",
            "the heat release of {release:.0f} kW/m² is above {limit:.0f} kW/m²",
            release=release,
            limit=limit,
        )


def check_surface(state: State, rated: RatedSurface, figures: Figures, journal: Journal) -> None:
    node, geometry, _, rates, _ = rated
    path = state.plant.boiler.node_path(node)
    journal.warn(
        rates.duty < 0,
        "temperature_cross",
        path,
        "the gas enters at {gas:.0f} °C, below the medium's {medium:.0f} °C, so it cools the medium",
        gas=state.balance.temperatures[node - 1],
        medium=state.media.temperature[0, node],
    )
    journal.warn(
        rates.correction < 0.8,
        "poor_cross_flow",
        f"{block_path(state.plant, node)}.passes",
        "cross flow leaves {correction:.2f} of the temperature difference of counterflow, less than 0.8; "
        "more passes would help",
        correction=rates.correction,
    )
    if isinstance(geometry, shapes.Platens) and node == 1:
        journal.warn(
            state.plant.boiler.furnace.geometry is None,
            "no_furnace_radiation",
            path,
            "the furnace has no geometry, so its radiation into these platens is left out of their duty",
        )
    if (wall := figures.get("cold_end_wall_temperature")) is not None:
        _check_cold_end(state, node, wall, journal)
    _check_velocity(state, rated, journal)
    _check_ranges(state, rated, journal)


def _check_cold_end(state: State, node: int, wall: Floats, journal: Journal) -> None:
    dew_point = acid_dew_point(state.plant, state.going_on(node), journal)
    journal.warn(
        wall < dew_point,
        "cold_end_corrosion",
        state.plant.boiler.node_path(node),
        "the wall at the cold end is at {wall:.0f} °C, below the gas's dew point of {dew:.0f} °C",
        wall=wall,
        dew=dew_point,
    )


def _check_velocity(state: State, rated: RatedSurface, journal: Journal) -> None:
    plant, geometry, velocity = state.plant, rated.geometry, rated.rates.gas_velocity
    section, limits = plant.boiler.gas_path[rated.node - 1], plant.boiler.limits
    most, least = limits.max_gas_velocity, limits.min_gas_velocity
    if plant.firing.fuel_type == "solid":
        fly_ash = 1e5 * plant.firing.fly_ash_share * plant.fuel.ash / plant.fuel.lhv
        most = journal.default(
            most, "boiler.limits.max_gas_velocity", np.interp(fly_ash, *_EROSION), _UNVERIFIED
        )
        least = journal.default(least, "boiler.limits.min_gas_velocity", 3, _UNVERIFIED)
    if most is not None:
        most = most * (_INSIDE_TUBES if section.type == "air_heater" else 1)
        journal.warn(
            velocity > most,
            "high_gas_velocity",
            section.path,
            "the gas velocity of {velocity:.1f} m/s is above {limit:.1f} m/s, where ash erodes the tubes",
            velocity=velocity,
            limit=most,
        )
    if least is not None and section.type != "festoon" and not isinstance(geometry, shapes.Platens):
        journal.warn(
            velocity < least,
            "low_gas_velocity",
            section.path,
            "the gas velocity of {velocity:.1f} m/s is below {limit:.1f} m/s, where ash settles",
            velocity=velocity,
            limit=least,
        )


def _check_ranges(state: State, rated: RatedSurface, journal: Journal) -> None:
    node, geometry, surface, rates, vapor_share = rated
    section = state.plant.boiler.gas_path[node - 1]

    def check(code: str, what: str, value: Floats, least: float, most: float = np.inf) -> None:
        outside = (value < least) | (value > most)
        if outside.any():
            journal.warn(
                outside,
                f"{code}_out_of_range",
                section.path,
                "{what} is {value:.4g}, beyond the limit of {limit:.4g} of its correlation",
                what=what,
                value=value,
                limit=np.where(value < least, least, most),
            )

    if isinstance(geometry, shapes.CastIron):
        check("velocity", "w", rates.gas_velocity, *convection.CAST_IRON_VELOCITIES)
        return
    check("gas_properties", "r(H2O)", vapor_share, *transport.VAPOR_RANGE)
    check("gas_properties", "ϑ", rates.gas_temperature, 0, transport.MAX_TEMPERATURE)
    if isinstance(geometry, shapes.Tubular):
        check("reynolds", "Re", rates.gas_reynolds, convection.LEAST_CHANNEL_REYNOLDS)
        check("medium_reynolds", "Re", rates.air_reynolds, *convection.CROSS_FLOW_REYNOLDS)
    elif isinstance(geometry, shapes.Regenerative):
        check("reynolds", "Re", rates.gas_reynolds, convection.LEAST_PACKING_REYNOLDS)
    elif isinstance(geometry, shapes.TubeBank):  # among platens convection carries little of the heat
        check("reynolds", "Re", rates.gas_reynolds, *convection.CROSS_FLOW_REYNOLDS)
    if isinstance(geometry, shapes.Tubular) or getattr(geometry, "arrangement", None) == "staggered":
        assert isinstance(geometry, shapes.Tubular | shapes.TubeBank)
        pitches = geometry.transverse_pitch, geometry.longitudinal_pitch
        shape = convection.staggered_shape(*(pitch / geometry.tube_diameter for pitch in pitches))
        check("pitch", "(σ1 - 1)/(σ2′ - 1)", shape, *convection.STAGGERED_SHAPES)
    if np.any(surface.fouling_decay):
        check("velocity", "w", rates.gas_velocity, 3, 18)
    if section.type in shapes.STEAM_COOLED:
        pressure, enthalpy = state.pressure[:, node].mean(axis=0), state.media.enthalpy[:, node].mean(axis=0)
        mass_velocity = state.media.flow[node] / surface.medium_flow_area
        reynolds = mass_velocity * surface.medium_diameter / SteamIsobars(pressure).viscosity(enthalpy)
        check("medium_reynolds", "Re", reynolds, convection.LEAST_TURBULENT_REYNOLDS)
        journal.warn(
            (pressure > if97.CRITICAL_PRESSURE)
            & (enthalpy > _PSEUDO_CRITICAL[0])
            & (enthalpy < _PSEUDO_CRITICAL[1]),
            "pseudo_critical",
            section.path,
            "the steam's {enthalpy:.0f} kJ/kg lie between 840 and 2800 kJ/kg at supercritical pressure, "
            "where its heat transfer coefficient and the wall temperature are unreliable",
            enthalpy=enthalpy,
        )
