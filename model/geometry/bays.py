"""The lines that run along a plate: where they stand, and how far apart."""

import math
from collections.abc import Sequence
from itertools import pairwise, product

from ..arrays import Point
from ..plate import Plate
from ..round_off import tidy
from .stations import held_ends


def bay_lines(plate: Plate) -> tuple[float, ...]:
    """The x of the edges and of whatever carries the plate between them: supports, beams and columns."""
    return tuple(sorted({*plate.lines, *plate.beams_x, *(x for x, _ in plate.columns)}))


def bay(plate: Plate) -> float:
    """The span, or the widest gap between beams or columns if that is less."""
    return min(plate.span, max(tidy(end - start) for start, end in pairwise(bay_lines(plate))))


def repeated(plate: Plate, xs: Sequence[float], low: float, high: float) -> list[float]:
    """Those of the lines x = const that lie between two limits, in every period of a continuous plate."""
    periods = (
        range(math.floor(low / plate.lx) - 1, math.floor(high / plate.lx) + 2) if plate.continuous else [0]
    )
    found = {tidy(x + count * plate.lx) for x, count in product(xs, periods)}
    return sorted(x for x in found if low - plate.tolerance <= x <= high + plate.tolerance)


def member_ways(plate: Plate, quantity: str, at: Point) -> list[str]:
    """The members at a point that have this force: ["point"] for a bearing or a column, else "x" and "y"
    for the beams, or the lines of support, that run those ways."""
    if not plate.plan.has_cross_section:
        on_rim = abs(math.hypot(*at) - plate.span) <= plate.tolerance
        return ["y"] * (on_rim and quantity == "reaction")
    if quantity == "reaction":
        if any(math.dist(at, each.at) <= plate.tolerance for each in plate.point_supports):
            return ["point"]
        sides = ("left", 0.0), ("right", plate.lx)
        xs = [*plate.supports, *(x for side, x in sides if plate.edges.w_fixed(side))]
        ys = [*plate.supports_y, *held_ends(plate)]
    else:
        xs, ys = list(plate.beams_x), list(plate.beams_y)
    across, along = plate.plan.to_own(*at)
    on_y = bool(repeated(plate, xs, across, across))
    return ["x"] * any(abs(along - y) <= plate.tolerance for y in ys) + ["y"] * on_y
