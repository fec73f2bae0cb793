"""A deck along its length: where it rests, and the spans between. Positions are `along`, in its own axes."""

from itertools import pairwise

from ..arrays import Range
from ..plate import Plate
from ..round_off import tidy
from ..supports.bearings import Bearing

_SAME_ROW = 0.02
"""Of the length: bearings this close along it form one row, as those typed to the centimetre on a skew do."""
_SHORTEST_SPAN = 0.2
"""Of the longest: a lesser gap is the width of a pier with two rows, or a stagger, and has no mid-span."""


def is_bridge(plate: Plate) -> bool:
    """Whether it has bearings, or several spans along y."""
    return bool(plate.bearings or plate.supports_y)


def spans_lengthwise(plate: Plate) -> bool:
    """Whether it has two ends, and carries its load along y."""
    free_sides = all(plate.edges.get(side) == "free" for side in ("left", "right")) and not plate.supports
    return plate.ly is not None and (is_bridge(plate) or free_sides)


def bearing_rows(plate: Plate) -> dict[float, list[Bearing]]:
    """Bearings and columns by their row's position, each row from left to right."""

    def along(bearing: Bearing) -> float:
        return plate.plan.to_own(*bearing.at)[1]

    rows: list[list[Bearing]] = []
    for bearing in sorted(plate.point_supports, key=along):
        if not rows or along(bearing) - along(rows[-1][0]) > _SAME_ROW * (plate.ly or plate.span):
            rows.append([])
        rows[-1].append(bearing)
    return {
        round(sum(map(along, row)) / len(row), 9) + 0.0: sorted(row, key=lambda each: each.x) for row in rows
    }


def nearest_row(plate: Plate, along: float) -> list[Bearing]:
    rows = bearing_rows(plate)
    return rows[min(rows, key=lambda row: abs(row - along))] if rows else []


def held_ends(plate: Plate) -> list[float]:
    """The bottom and top edges that are simple or clamped."""
    ends = ("bottom", 0.0), ("top", plate.ly or 0.0)
    return [at for side, at in ends if plate.edges.w_fixed(side)]


def stations(plate: Plate) -> list[float]:
    """Held ends, line supports and rows of bearings."""
    return sorted({*held_ends(plate), *plate.supports_y, *bearing_rows(plate)})


def spans_along(plate: Plate) -> list[Range]:
    """From station to station. With fewer than two, the whole length; or none, if that is endless."""
    gaps = list(pairwise(stations(plate)))
    if not gaps:
        return [(0.0, plate.ly)] if plate.ly else []
    longest = max(end - start for start, end in gaps)
    return [gap for gap in gaps if plate.supports_y or gap[1] - gap[0] >= _SHORTEST_SPAN * longest]


def main_span(plate: Plate) -> Range:
    """The longest of `spans_along`, and the first of equals. On an endless plate, one about y = 0."""
    endless = -plate.span / 2, plate.span / 2
    return max(spans_along(plate), key=lambda span: tidy(span[1] - span[0]), default=endless)


def piers(plate: Plate) -> list[float]:
    """The stations over which the deck is continuous."""
    return sorted({*plate.supports_y, *stations(plate)[1:-1]})
