"""The value of one input at which the case first stops holding, at each point of a grid.

A scan from `from` towards `to` finds the first value that fails, and halving narrows the step before it.
Halving needs only a yes or no, so it also finds the edge beyond which the case has no solution.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from boilermill.case.study.points import Points
from boilermill.case.study.spec import Limit, Study
from boilermill.case.study.values import Ints
from boilermill.coordinator.study import headings
from boilermill.coordinator.study.batch import batch_size, evaluate
from boilermill.coordinator.study.outcome import Column, Outcome
from boilermill.coordinator.study.picking import at_paths
from boilermill.coordinator.study.sweep import Headed, Sweep
from boilermill_shared.arrays import Floats, Mask

NO_SOLUTION = "no_solution"
_VALUE, _OUTCOME, _BINDING, _CAUSE = "limit.value", "limit.outcome", "limit.binding", "limit.cause"


@dataclass
class _Verdicts:
    """For each point, what fails there and why; None where all holds."""

    binding: Column
    cause: Column

    @property
    def fails(self) -> Mask:
        return self.binding.astype(bool)

    def add(self, where: Mask, binding: str, cause: str) -> None:
        new = where & ~self.fails
        self.binding[new], self.cause[new] = binding, cause


class LimitSearch(Sweep):
    def __init__(self, study: Study, limit: Limit) -> None:
        super().__init__(study)
        self.limit = limit
        assert limit.input.number is not None
        self._whole = limit.input.number.whole
        codes = ("*",) if limit.checks is None else limit.checks
        self._watched = at_paths([*self.numeric_outputs(), *(f"checks.{code}.status" for code in codes)])

    @cached_property
    def chunks(self) -> list[Ints]:
        return self._chunks_of(max(1, 4 * batch_size(self.study) // self.limit.runs), most_groups=2)

    def required_outputs(self) -> dict[str, str]:
        codes = enumerate(self.limit.checks or ())
        checks = {f"checks.{code}.status": f"limit.checks.{index}" for index, code in codes}
        until = {path: f"limit.until.{path}" for path in self.numeric_outputs()}
        return super().required_outputs() | until | checks

    def numeric_outputs(self) -> list[str]:
        return [threshold.path for threshold in self.limit.thresholds]

    def run(self, index: int) -> Outcome:
        points = self.study.grid.take(self.chunks[index])
        scan = self._rounded(np.linspace(self.limit.start, self.limit.end, self.limit.steps))
        repeated = points.take(np.tile(np.arange(points.size), scan.size))
        scanned = self._watch(repeated, np.repeat(scan, points.size))
        at_start = {path: scanned.numbers(path)[: points.size] for path in self.numeric_outputs()}
        verdicts = self._judge(scanned, {path: np.tile(own, scan.size) for path, own in at_start.items()})

        fails = verdicts.fails.reshape(scan.size, points.size)
        first = fails.argmax(axis=0)
        rows = first * points.size + np.arange(points.size)
        beyond = _Verdicts(verdicts.binding[rows], verdicts.cause[rows])
        found = np.flatnonzero(first > 0)
        narrowed = _Verdicts(beyond.binding[found], beyond.cause[found])
        starts = {path: own[found] for path, own in at_start.items()}
        values = self._narrow(
            points.take(found), scan[first[found] - 1], scan[first[found]], starts, narrowed
        )
        beyond.binding[found], beyond.cause[found] = narrowed.binding, narrowed.cause

        outcome = Outcome.of(points.size)
        if found.size:
            at_limit = points.take(found).setting(self.limit.input, values)
            outcome.put(found, evaluate(self.study, at_limit, at_paths(self.study.outputs)))
            outcome.set(_VALUE, found, values)
        self._record(outcome, beyond, fails[0])
        return outcome

    def _rounded(self, values: Floats) -> Floats:
        return values.round() if self._whole else values

    def _watch(self, points: Points, values: Floats) -> Outcome:
        return evaluate(self.study, points.setting(self.limit.input, values), self._watched)

    def _judge(self, outcome: Outcome, at_start: dict[str, Floats]) -> _Verdicts:
        verdicts = _Verdicts(np.where(outcome.failed, NO_SOLUTION, np.array(None)), outcome.errors.copy())
        for threshold in self.limit.thresholds:
            path, value = threshold.path, threshold.value
            figure, rises = outcome.numbers(path), at_start[path] <= value
            if threshold.side != "below":
                above = (figure > value) & (rises | (threshold.side == "above"))
                verdicts.add(above, path, f"{path} is above {value:g}")
            if threshold.side != "above":
                below = (figure < value) & (~rises | (threshold.side == "below"))
                verdicts.add(below, path, f"{path} is below {value:g}")
        for path in sorted(outcome.columns):
            if path.startswith("checks.") and path.endswith(".status"):
                code = path.split(".")[1]
                verdicts.add(outcome.columns[path] == "warning", code, f"the check {code} fails")
        return verdicts

    def _narrow(
        self, points: Points, holds: Floats, fails: Floats, at_start: dict[str, Floats], beyond: _Verdicts
    ) -> Floats:
        """The last value that holds. `beyond` follows the nearest one that fails."""
        for _ in range(self.limit.halvings):
            middle = self._rounded((holds + fails) / 2)
            if ((middle == holds) | (middle == fails)).all():
                break
            verdicts = self._judge(self._watch(points, middle), at_start)
            failing = verdicts.fails
            holds, fails = np.where(failing, holds, middle), np.where(failing, middle, fails)
            beyond.binding[failing], beyond.cause[failing] = (
                verdicts.binding[failing],
                verdicts.cause[failing],
            )
        return holds

    def _record(self, outcome: Outcome, beyond: _Verdicts, at_start: Mask) -> None:
        limit = self.limit
        ending = np.where(at_start, "passed_at_start", np.where(beyond.fails, "reached", "not_reached"))
        outcome.columns |= {_OUTCOME: ending.astype(object), _BINDING: beyond.binding, _CAUSE: beyond.cause}
        start = f"{limit.start:g} {limit.input.unit}".rstrip()
        for point in np.flatnonzero(at_start):
            outcome.errors[point] = f"limit.from: already at {start}, {beyond.cause[point]}"
        outcome.failed |= at_start
        end = f"{limit.end:g} {limit.input.unit}".rstrip()
        message = f"all holds from {start} to {end}, so the limit lies beyond; widen the range to find it"
        outcome.warn("limit_not_reached", limit.input.path, message, int((~beyond.fails).sum()))

    def finish(self, outcome: Outcome) -> Outcome:
        limit = self.limit
        tolerance = abs(limit.end - limit.start) / (limit.steps - 1) / 2**limit.halvings
        outcome.findings["limit"] = {
            "input": limit.input.path,
            "from": limit.start,
            "to": limit.end,
            "tolerance": max(tolerance, 1.0) if self._whole else tolerance,
        }
        return outcome

    def columns(self, outcome: Outcome) -> Headed:
        return [
            *super().columns(outcome),
            (headings.of_input(self.limit.input, "limit"), outcome.column(_VALUE)),
            *(
                (headings.of_text(path, "status"), outcome.column(path))
                for path in (_OUTCOME, _BINDING, _CAUSE)
            ),
        ]
