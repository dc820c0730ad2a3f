"""Where each cap and each drain of one grid stands. It takes plain numbers: the lists differ in length."""

import math

Position = tuple[float, float]
Place = tuple[int, int]  # the row along the grid, and the place in that row

CAPS_PER_DRAIN = 4


def drain_places(rows: int, per_row: int, drains: int) -> list[list[Place]]:
    """The two by two caps that each drain displaces, spread evenly over lines along the grid.

    Valid for up to (rows // 2) (per_row // 2) drains. Antonov et al. give only their number.
    """
    if not drains:
        return []
    fewest_lines, most_lines = math.ceil(drains / (rows // 2)), min(per_row // 2, drains)
    lines = min(max(round(math.sqrt(drains * per_row / rows)), fewest_lines), most_lines)
    return [
        [(row + down, place + across) for down in (0, 1) for across in (0, 1)]
        for line, place in enumerate(_pair_starts(per_row, lines))
        for row in _pair_starts(rows, len(range(line, drains, lines)))
    ]


def _pair_starts(places: int, pairs: int) -> list[int]:
    """The first place of each of some evenly spread pairs of neighbors."""
    return [((2 * pair + 1) * places - pairs) // (2 * pairs) for pair in range(pairs)]


def positions(
    rows: int, per_row: int, drains: int, *, row_pitch: float, pitch: float, margin: float, staggered: bool
) -> tuple[list[Position], list[Position]]:
    """The caps' and the drains' axes from one corner: x along the grid and y across it. [m]"""
    caps = {
        (row, place): (margin + row * row_pitch, margin + (place + staggered * (row % 2) / 2) * pitch)
        for row in range(rows)
        for place in range(per_row)
    }
    centers = []
    for places in drain_places(rows, per_row, drains):
        xs, ys = zip(*(caps.pop(place) for place in places), strict=True)
        centers.append((sum(xs) / CAPS_PER_DRAIN, sum(ys) / CAPS_PER_DRAIN))
    return list(caps.values()), centers
