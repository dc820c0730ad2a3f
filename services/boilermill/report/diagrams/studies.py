"""The plots of a study: lines and maps of its outputs, and the operating envelope."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from boilermill.report.diagrams import findings, palette
from boilermill.report.diagrams.plotting import label_axes, legend, plot
from boilermill.report.diagrams.sweeps import Cut, cut_of
from boilermill.report.model import Diagram
from boilermill.report.reading import Reading
from boilermill.report.series import Series, series_of

MOST_PLOTS = 12
_MOST_MARKED = 40  # points of a line
_MARKERS = "osD^vP<>"
_NO_VALUE = "#dcdfe2"

_Keys = list[tuple[Any, str]]


def study_plots(reading: Reading) -> Iterator[Diagram]:
    series, result, say = series_of(reading), reading.result, reading.style.say
    if "uncertainty" in result:
        wanted = findings.uncertainty_plots(reading, series)
    else:
        wanted = [*findings.calibration_plots(reading, series), *_sweep_plots(reading, series)]
    diagrams = [draw() for draw in wanted[:MOST_PLOTS]]
    if len(wanted) > MOST_PLOTS:
        rest = say(
            f"Only the first {MOST_PLOTS} plots are drawn.", f"Построены только первые {MOST_PLOTS} графиков."
        )
        diagrams[-1] = replace(diagrams[-1], note=f"{diagrams[-1].note} {rest}")
    yield from diagrams


def _sweep_plots(reading: Reading, series: dict[str, Series]) -> list[findings.Wanted]:
    if reading.result["count"] < 2:
        return []
    cut, say, wanted = cut_of(reading, series), reading.style.say, []
    for one in series.values():
        if one.role == "limit" and cut.across is None:
            title = say("Operating envelope: ", "Область допустимых режимов: ") + one.label
            draw = partial(_envelope, reading=reading, cut=cut, limit=one, series=series)
            wanted.append(partial(plot, one.path, title, draw, 320, cut.note))
        elif _has_a_plot(one, cut, series):
            draw = partial(_map if cut.is_map else _lines, reading=reading, cut=cut, output=one)
            title = one.label + say(", at the limit", " на пределе") * ("limit" in reading.result)
            wanted.append(
                partial(plot, one.path, title, draw, 340 if cut.is_map else 270, f"{one.path}. {cut.note}")
            )
    return list(wanted)


def _has_a_plot(one: Series, cut: Cut, series: dict[str, Series]) -> bool:
    """An output that was measured is plotted with its measurements instead."""
    is_result = one.role in ("limit", "output") and f"measured.{one.path}" not in series
    return is_result and one.numbers is not None and bool(np.isfinite(cut.of(one)).any())


def _lines(figure: Figure, reading: Reading, cut: Cut, output: Series) -> None:
    axes, along, values = figure.subplots(), cut.along, cut.of(output)
    keys: _Keys = []
    for index, row in enumerate(values):
        known = np.pad(np.isfinite(row), 1)
        alone = ~(known[:-2] | known[2:])
        marked = known[1:-1] & ((row.size <= _MOST_MARKED or not along.is_numeric) | alone)
        (line,) = axes.plot(
            along.places,
            row,
            color=palette.SERIES[index],
            linestyle="-" if along.is_numeric else "none",
            marker=_MARKERS[index] if marked.any() else "",
            markersize=6 if row.size <= _MOST_MARKED else 2.5,
            markerfacecolor="none" if index else None,  # where lines coincide, each still shows
            markevery=list(marked),
        )
        if cut.across is not None:
            keys.append((line, cut.across.name(index)))
    keys += _gaps(axes, reading, along.places[np.isnan(values).any(axis=0)])
    _steady_scale(axes, values)
    along.mark(axes)
    label_axes(axes, reading.style, along.heading, output.heading, width=440)
    if keys:
        legend(figure, keys, cut.across.heading if cut.across else "")


def _steady_scale(axes: Axes, values: np.ndarray) -> None:
    """An output that does not move is a level line, not its rounding noise enlarged."""
    least, most = np.nanmin(values), np.nanmax(values)
    if most - least < (room := 1e-4 * abs(most) or 1e-9):
        axes.set_ylim(least - 10 * room, most + 10 * room)


def _gaps(axes: Axes, reading: Reading, places: np.ndarray) -> _Keys:
    if not places.size:
        return []
    bottom = np.full(places.size, 0.025)
    (marks,) = axes.plot(places, bottom, "x", color=palette.MUTED, transform=axes.get_xaxis_transform())
    return [(marks, reading.style.say("no value", "нет значения"))]


def _map(figure: Figure, reading: Reading, cut: Cut, output: Series) -> None:
    assert cut.across is not None
    axes, values = figure.subplots(), np.ma.masked_invalid(cut.of(output))
    room = max(1e-4 * abs(values.max()), 1e-9)
    levels: Any = 10 if values.max() - values.min() > room else [values.min() - room, values.max() + room]
    bands = axes.contourf(cut.along.places, cut.across.places, values, levels=levels, cmap="viridis")
    axes.grid(False)
    label_axes(axes, reading.style, cut.along.heading, cut.across.heading, width=520, height=270)
    label_axes(figure.colorbar(bands).ax, reading.style, "", output.heading, height=270)
    if values.mask.any():
        axes.set_facecolor(_NO_VALUE)
        key = [Patch(color=_NO_VALUE)], [reading.style.say("no value", "нет значения")]
        axes.legend(*key, loc="lower right", bbox_to_anchor=(1, 1), borderaxespad=0)


def _envelope(figure: Figure, reading: Reading, cut: Cut, limit: Series, series: dict[str, Series]) -> None:
    """The range that holds, from the start of the search to its limit, and what binds there."""
    axes, say, places = figure.subplots(), reading.style.say, cut.along.places
    start, end = (reading.result["limit"][key] / limit.measure.size for key in ("from", "to"))
    (found,), (outcomes,), (bindings,) = (
        cut.of(one) for one in (limit, series["limit.outcome"], series["limit.binding"])
    )
    beyond = outcomes == "not_reached"
    edge, look = np.where(beyond, end, found), {"color": palette.AGENT, "alpha": 0.16, "linewidth": 0}
    if cut.along.is_numeric:
        holds: Any = axes.fill_between(places, start, edge, **look)  # type: ignore[arg-type]
        axes.plot(places, found, color=palette.INK, linewidth=1.2)
    else:
        holds = axes.vlines(places, start, edge, **look | {"linewidth": min(24, 350 / places.size)})  # type: ignore[arg-type]
    keys: _Keys = [(holds, say("all limits hold", "ограничения соблюдены"))]
    size = 6 if places.size <= _MOST_MARKED else 2.5
    causes = list(dict.fromkeys(bindings[outcomes == "reached"]))
    for index, cause in enumerate(causes):
        own, turn = (outcomes == "reached") & (bindings == cause), index % len(_MARKERS)
        (marks,) = axes.plot(
            places[own], found[own], _MARKERS[turn], color=palette.SERIES[turn], markersize=size
        )
        keys.append((marks, series[cause].label if cause in series else reading.style.word(cause)))
    if beyond.any():
        (marks,) = axes.plot(
            places[beyond], edge[beyond], "^" if end > start else "v", color=palette.MUTED, mfc="white"
        )
        keys.append((marks, say("the limit lies beyond", "предел не достигнут")))
    keys += _gaps(axes, reading, places[np.isnan(edge)])
    cut.along.mark(axes)
    label_axes(axes, reading.style, cut.along.heading, limit.heading, width=440, height=250)
    legend(figure, keys)
