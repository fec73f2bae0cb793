"""Contour lines in the plate's x and y."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import cast

import contourpy
import numpy as np

from ....model.arrays import Array, Mask
from ....model.geometry.stations import is_bridge
from ..plan.window import Window
from ..rounding import is_multiple
from ..sampling.grid import Grid, fine_grid
from ..sampling.overview import Overview, overview_of
from ..sampling.solution import Solution, distance, hot_spots, point_or_ends
from .levels import choose_levels, major_step
from .polylines import stretches

CLEAR_RADIUS = 2.4  # mm round the point, in which no contour is drawn

FAINTEST = 1e-3  # of the height: a lower lobe gets no zero line and no mark
_SLIVER = 2.5  # mm; a narrower lobe gets no zero line, which would only blur the edge beside it
_USUAL_SIZE = 170.0  # mm; contours traced without a page are as fine as on a plan of this size
_LOBE_SEARCH = 14  # cells round an open zero line in which the height of its lobes is sought


@dataclass(frozen=True)
class Level:
    """`lines` are (n, 2) arrays. `gaps` give, at each of their points, the distance to the next contour."""

    value: float
    major: bool
    lines: list[Array] = field(default_factory=list)
    gaps: list[Array] = field(default_factory=list)


@dataclass(frozen=True)
class Contours:
    """The levels within a window, and the grid on which they were traced."""

    window: Window
    levels: list[Level]
    grid: Grid


def trace(solution: Solution, factor: float = 1.0) -> Contours:
    """Contours of factor × ordinate, over as much of the plate as matters."""
    overview = overview_of(solution, factor)
    return trace_window(overview, overview.window, _USUAL_SIZE / max(overview.window.size))


def trace_window(overview: Overview, window: Window, scale: float) -> Contours:
    """Contours that suit a plan at so many millimetres to the unit."""
    grid = fine_grid(overview.solution, overview.factor, window, scale)
    if not overview.height:
        return Contours(window, [], grid)
    values = _levels(overview, grid, scale)
    step = major_step(values)
    majors = [value for value in values if is_multiple(value, step)]
    flattest = overview.noise / (0.1 * window.plate.span)
    return Contours(
        window, trace_grid(grid, values, majors, flattest, FAINTEST * overview.height, _SLIVER / scale), grid
    )


def trace_grid(
    grid: Grid,
    values: Sequence[float],
    majors: Collection[float],
    flattest: float = 0.0,
    faintest: float = 0.0,
    narrowest: float = 0.0,
) -> list[Level]:
    """Lines stop where the gradient is below `flattest`.

    A zero line is kept if the lobes on both sides are higher than `faintest` and wider than `narrowest`.
    """
    generator = _generator(grid.z)
    traced = {value: _lines(generator if value else _generator(_signs(grid)), value) for value in values}
    owners = [value for value, lines in traced.items() for _ in lines]
    if not owners:
        return []
    lines = [line for each in traced.values() for line in each]
    indices, counts = np.concatenate(lines), [len(line) for line in lines]
    value_at = np.repeat(owners, counts)
    xy, steepness, seam = _locate(grid, indices)
    kept = (steepness > flattest) & ~(seam & (value_at == 0))
    levels: dict[float, Level] = {}
    steps = {value: _step(value, majors if value in majors else values) for value in values}
    for start, end in stretches(kept, np.cumsum([0, *counts])):
        value = float(value_at[start])
        if value == 0:
            least = max(faintest, narrowest * float(np.median(steepness[start:end])) / 2)
            speck = np.ptp(xy[start:end], axis=0).max() < narrowest
            if speck or _lesser_lobe(grid.z, indices[start:end]) < least:
                continue
        level = levels.setdefault(value, Level(value, value in majors))
        level.lines.append(xy[start:end])
        level.gaps.append(steps[value] / steepness[start:end])
    return list(levels.values())


def _lines(generator: contourpy.ContourGenerator, value: float) -> list[Array]:
    return cast(list[Array], generator.lines(value))


def _step(value: float, others: Collection[float]) -> float:
    """To the nearest other level; as good as infinite if there is none."""
    return min((abs(other - value) for other in others if other != value), default=1e30 * (abs(value) or 1))


def _lesser_lobe(z: Array, indices: Array) -> float:
    """How far the field rises on the weaker side of a zero line."""
    (left, low), (right, high) = indices.min(axis=0).astype(int), indices.max(axis=0).astype(int)
    wide = 0 if (indices[0] == indices[-1]).all() else _LOBE_SEARCH
    near = np.nan_to_num(z[max(low - wide, 0) : high + wide + 2, max(left - wide, 0) : right + wide + 2])
    return float(min(near.max(), -near.min()))


def _generator(z: Array) -> contourpy.ContourGenerator:
    return contourpy.contour_generator(z=z, line_type="Separate", corner_mask=False)


def _signs(grid: Grid) -> Array:
    """The field with each edge and support taking its neighbours' values, where its own would be noise."""
    z = grid.z.copy()
    for lines, seams in ((z.T, grid.seams), (z, grid.cross_seams)):
        for seam in seams:
            if 0 < seam < len(lines) - 2:
                lines[[seam, seam + 1]] = lines[[seam - 1, seam + 2]]
    z[:, [0, -1]] = z[:, [1, -2]]
    z[[0, -1]] = z[[1, -2]]
    return z


def _locate(grid: Grid, indices: Array) -> tuple[Array, Array, Mask]:
    """For fractional (column, row) indices: x and y, the gradient, and whether they lie on a support."""
    rows, columns = grid.z.shape
    i = np.minimum(indices[:, 0].astype(int), columns - 2)
    j = np.minimum(indices[:, 1].astype(int), rows - 2)
    s, t = indices[:, 0] - i, indices[:, 1] - j
    corners = (j * columns + i) + np.array([[0], [1], [columns], [columns + 1]])
    weights = np.array([(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t])
    xy = np.column_stack([(weights * nodes.take(corners)).sum(axis=0) for nodes in (grid.x, grid.y)])
    on_seam = (np.isin(i, grid.seams) & (s > 0)) | (np.isin(j, grid.cross_seams) & (t > 0))
    steepness = grid.steepness[j, i]
    return xy, np.where(np.isnan(steepness), np.inf, steepness), on_seam


def _levels(overview: Overview, grid: Grid, scale: float) -> list[float]:
    """Chosen from the cells in which contours will be drawn."""
    plate, effect = overview.solution.plate, overview.solution.effect
    x, y, z = ((a[1:, 1:] + a[1:, :-1] + a[:-1, 1:] + a[:-1, :-1]) / 4 for a in (grid.x, grid.y, grid.z))
    widths, heights = np.diff(grid.xs) * scale, np.diff(grid.ys)[:, None] * scale
    away = distance(x, y, [*point_or_ends(overview.solution), *hot_spots(plate, effect)]) * scale
    cells = np.isfinite(z) & (away > CLEAR_RADIUS + 0.3) & (widths > 0.03) & (heights > 0.03)
    for arc in plate.plan.arcs:  # cells are squashed against it, and their gradient is false
        cells &= arc.distance(x, y) > 0.5 / scale
    areas, steepness = (widths * heights)[cells], grid.steepness[cells] / scale
    return choose_levels(z[cells], areas, steepness, overview.height, broad=is_bridge(plate))
