"""Ordinates on a grid that follows the outline and is graded toward the point."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from ....model.arrays import Array, Range
from ....model.geometry.bays import repeated
from ....model.geometry.planform import Planform
from ..plan.window import Window
from .solution import Solution, hot_spots, ordinates, point_or_ends

# Millimetres on the page.
_COARSEST = 1.9  # larger cells show as corners in the contours
_FINEST, _GROWTH = 0.2, 0.1  # the cell at the point, and what it gains for each millimetre away from it
_HAIR = 0.01  # nodes stand this far to either side of a line on which the field may jump
_MARGIN = 0.7  # and this far from a held line, where the sign of the ordinate is no longer noise

_FEWEST_CELLS, _MOST_CELLS = 45, 130
"""Coarse cells along a side: a small plan still needs smooth lines, and a large one costs their square."""
_MOST_SPOTS, _MOST_BREAKS = 6, 12
"""Hot spots, and breaks of the thickness, that get lines of their own; each adds rows across the grid."""


@dataclass(frozen=True)
class Grid:
    """`z`, `x` and `y` are indexed [y, x]. The nodes are `xs` by `ys`, in the own axes of `plan` if given.

    Those outside a curved edge are drawn in to it. `seams` are the columns of cells over a support, and
    `cross_seams` the rows.
    """

    xs: Array
    ys: Array
    x: Array
    y: Array
    z: Array
    plan: Planform | None = None
    seams: tuple[int, ...] = ()
    cross_seams: tuple[int, ...] = ()

    @cached_property
    def steepness(self) -> Array:
        """The size of the gradient in each cell."""
        along_x, along_y = np.diff(self.z, axis=1), np.diff(self.z, axis=0)
        by_x = (along_x[1:] + along_x[:-1]) / (2 * np.diff(self.xs))
        by_y = (along_y[:, 1:] + along_y[:, :-1]) / (2 * np.diff(self.ys)[:, None])
        if self.plan:
            by_x, by_y = self.plan.gradient(by_x, by_y)
        return np.asarray(np.sqrt(by_x**2 + by_y**2))


def sample(solution: Solution, factor: float, window: Window, xs: Array, ys: Array, inset: float) -> Grid:
    """factor × ordinate at `xs` by `ys` in the own axes. Nodes keep `inset` from an oblique edge."""
    plate = solution.plate
    x, y = np.meshgrid(xs, ys)
    if plate.plan.axis_aligned:
        z = solution.grid(xs, ys)
    else:
        x, y = window.nearest(*plate.plan.from_own(x, y), inset)
        z = ordinates(solution, x, y)
    seams = _seams(xs, repeated(plate, plate.supports, *window.xs)), _seams(ys, plate.supports_y)
    return Grid(xs, ys, x, y, np.where(np.isfinite(z), factor * z, np.nan), plate.plan, *seams)


def _seams(nodes: Array, lines: Sequence[float]) -> tuple[int, ...]:
    return tuple(int(np.searchsorted(nodes, line)) - 1 for line in lines if nodes[0] < line < nodes[-1])


def fine_grid(solution: Solution, factor: float, window: Window, scale: float) -> Grid:
    """Fine enough for smooth contours at so many millimetres to the unit."""
    plate = solution.plate
    points = [*point_or_ends(solution), *hot_spots(plate, solution.effect)[:_MOST_SPOTS]]
    held = repeated(plate, plate.supports, *window.xs)
    jumps = repeated(plate, [*plate.beams_x, *plate.profile.breaks[:_MOST_BREAKS]], *window.xs)
    own, (across, along) = [plate.plan.to_own(*point) for point in points], plate.plan.scale_factors
    xs = _nodes(window.xs, [x for x, _ in own], held, jumps, scale * across)
    ys = _nodes(window.ys, [y for _, y in own], plate.supports_y, plate.beams_y, scale * along)
    return sample(solution, factor, window, xs, ys, _HAIR / scale / 2)


def _nodes(
    ends: Range, points: list[float], held: Sequence[float], jumps: Sequence[float], scale: float
) -> Array:
    """Graded toward the `points`, and doubled at these, at `held` lines and at `jumps`."""
    low, high = ends
    hair, margin = _HAIR / scale, min(_MARGIN / scale, (high - low) / 8)
    lines = [low, high]
    for line in (*held, *points, *jumps):
        if low < line < high and min(abs(line - other) for other in lines) > 4 * hair:
            lines.append(line)
    where, count = _cell_count(ends, points, scale)
    parts = []
    for start, end in pairwise(sorted(lines)):
        first, last = np.interp([start, end], where, count)
        nodes = np.interp(np.linspace(first, last, max(int(last - first) + 2, 4)), count, where)
        nodes[0], nodes[-1] = start + hair, end - hair
        if nodes[1] - start > 1.3 * margin and (start == low or start in held):
            nodes = np.insert(nodes, 1, start + margin)
        if end - nodes[-2] > 1.3 * margin and (end == high or end in held):
            nodes = np.insert(nodes, -1, end - margin)
        parts.append(nodes)
    return np.concatenate(parts)


def _cell_count(ends: Range, points: list[float], scale: float) -> tuple[Array, Array]:
    """Positions, and the number of cells wanted up to each."""
    length = (ends[1] - ends[0]) * scale
    where = np.linspace(*ends, 1200)
    away = np.abs(where - np.array(points)[:, None]).min(axis=0) * scale
    size = np.minimum(
        _FINEST + _GROWTH * away, max(min(_COARSEST, length / _FEWEST_CELLS), length / _MOST_CELLS)
    )
    return where, np.concatenate([[0], np.cumsum(np.diff(where) * scale * 2 / (size[1:] + size[:-1]))])
