"""The variants of the heat balance: given flows, outlet temperature, outlet agent, or both targets.

The solver always ends on flows that can exist. Where those miss a target, `verdict` says so.
"""

from dataclasses import dataclass

import numpy as np

from boilermill.mill.physics.balance import HeatBalance, Part, temperature_where_zero
from boilermill.mill.physics.site import Site
from boilermill.mill.physics.sums import ZERO, total
from boilermill.mill.spec import MOST_RATIO, Target
from boilermill_shared.arrays import Floats, Mask

ROUNDING = 1e-9


@dataclass(frozen=True)
class Solution:
    ratios: tuple[Floats, ...]
    temperature: Floats  # at the classifier outlet
    combined: Part
    wanted: dict[int, Floats]  # by solved stream: the ratio that the targets ask for, possible or not
    missed: Mask  # where that is not possible


def solve(balance: HeatBalance, target: Target, site: Site, most_air: Floats) -> Solution:
    """`most_air` is the share of the theoretical air that the furnace lets the mill system take."""
    given = [
        duct.spec.ratio if duct.spec.flow is None else site.per_kg(duct.spec.flow) / duct.taken.mass
        for duct in balance.ducts
    ]
    known = balance.combined(given)
    indices = [index for index, ratio in enumerate(given) if ratio is None]
    free = _FreeStreams(balance, known, [balance.parts[index] for index in indices], most_air)
    wanted, reached = free.ratios(target)
    missed = np.array([False])
    for asked, got in zip(wanted, reached, strict=True):
        missed = missed | ~(np.abs(asked - got) <= ROUNDING)

    combined = free.combined(reached)
    temperature = target.outlet_temperature
    if temperature is None:
        temperature = balance.outlet_temperature(combined)
    elif missed.any():
        temperature = np.where(missed, balance.outlet_temperature(combined), temperature)
    solved = iter(reached)
    ratios = tuple(next(solved) if ratio is None else ratio for ratio in given)
    return Solution(ratios, temperature, combined, dict(zip(indices, wanted, strict=True)), missed)


@dataclass(frozen=True)
class _FreeStreams:
    """The streams that are left to solve, beside the `known` rest."""

    balance: HeatBalance
    known: Part
    parts: list[Part]
    most_air: Floats

    def ratios(self, target: Target) -> tuple[list[Floats], list[Floats]]:
        """The ratios that meet the targets, and the nearest that can exist."""
        temperature, agent = target.outlet_temperature, target.outlet_agent
        if temperature is not None:
            return self._for_temperature(temperature) if agent is None else self._for_both(temperature, agent)
        return ([], []) if agent is None else self._for_agent(agent)

    def combined(self, ratios: list[Floats]) -> Part:
        combined = self.known
        for part, ratio in zip(self.parts, ratios, strict=True):
            combined = combined.plus(part, ratio)
        return combined

    def _lacking_heat(self, temperature: Floats) -> Floats:
        return self.balance.drying.heat_at(temperature) - self.known.heat_given(temperature)

    def _lacking_mass(self, agent: Floats, temperature: Floats) -> Floats:
        return agent - self.balance.drying.evaporated_at(temperature) - self.known.outlet.mass

    def _possible(self, ratios: list[Floats]) -> list[Floats]:
        """Within their range, and cut back together to the air that the furnace allows."""
        ratios = [np.fmin(np.fmax(ratio, 0), MOST_RATIO) for ratio in ratios]
        air = total(ratio * part.fresh_air for ratio, part in zip(ratios, self.parts, strict=True))
        room = np.maximum(self.most_air - self.known.fresh_air, 0)
        scale = np.where(air > room, room / air, 1)
        return [ratio * scale for ratio in ratios]

    def _for_temperature(self, temperature: Floats) -> tuple[list[Floats], list[Floats]]:
        wanted = self._lacking_heat(temperature) / self.parts[0].heat_given(temperature)
        (reached,) = self._possible([wanted])
        if (negative := wanted < -ROUNDING).any():
            # The stream pulls the outlet toward its own temperature, which may still be the nearer one.
            (most,) = self._possible([ZERO + MOST_RATIO])
            shut, opened = (self.balance.outlet_temperature(self.combined([end])) for end in (ZERO, most))
            reached = np.where(
                negative & (abs(opened - temperature) < abs(shut - temperature)), most, reached
            )
        return [wanted], [reached]

    def _for_agent(self, agent: Floats) -> tuple[list[Floats], list[Floats]]:
        (part,) = self.parts

        def ratio_at(temperature: Floats) -> Floats:
            return self._lacking_mass(agent, temperature) / part.outlet.mass

        temperature = ZERO  # it matters only if the dust moisture follows it
        if self.balance.drying.reference_temperature is not None:
            temperature = temperature_where_zero(
                lambda t: np.maximum(ratio_at(t), 0) * part.heat_given(t) - self._lacking_heat(t)
            )
        wanted = [ratio_at(temperature)]
        return wanted, self._possible(wanted)

    def _for_both(self, temperature: Floats, agent: Floats) -> tuple[list[Floats], list[Floats]]:
        """Out of reach, the outlet agent is kept and the temperature gives way."""
        masses = [part.outlet.mass for part in self.parts]
        heats = [part.heat_given(temperature) / mass for part, mass in zip(self.parts, masses, strict=True)]
        both = self._lacking_mass(agent, temperature)
        first = (self._lacking_heat(temperature) - heats[1] * both) / (heats[0] - heats[1])
        kept = np.fmax(np.fmin(first, both), 0)
        wanted: list[Floats] = [first / masses[0], (both - first) / masses[1]]
        return wanted, self._possible([kept / masses[0], (both - kept) / masses[1]])
