"""The largest and the smallest ordinate of a chart."""

import math
from dataclasses import dataclass

import numpy as np

from ....model.arrays import Array, Point
from ..contours.tracing import FAINTEST
from ..plan.window import Window
from .grid import Grid
from .overview import HOT_RADIUS, Overview
from .solution import distance, effects_of, hot_spots, is_bounded, ordinates, point_of, point_or_ends

_CLOSE_RADII = np.array([1e-6, 2e-8])
"""In spans, of two rings round the point, between which a logarithm's growth shows."""
_WIDE_RADII = np.array([0.02, 0.005])
"""The same, for a point on a beam, close to which there are no ordinates."""
_GROWING = 1e-3
"""Of the height: gained between the close rings, it marks a singularity. A finite limit gains far less."""
_RING = np.exp(2j * np.pi * np.arange(120) / 120)
_ZOOM = (np.linspace(-1, 1, 9)[:, None] + 1j * np.linspace(-1, 1, 9)).ravel()


@dataclass(frozen=True)
class Extreme:
    """As printed, and infinite where theory says so. `at` is None for one that is 0, or nearly."""

    value: float
    at: Point | None
    at_point: bool = False


def extremes(overview: Overview, grid: Grid) -> tuple[Extreme, Extreme]:
    """The lowest and the highest, leaving out the surroundings of a response's hot spots."""
    if not overview.height:
        return Extreme(0.0, None), Extreme(0.0, None)
    points = point_or_ends(overview.solution)
    rings = _rings(overview, points, _CLOSE_RADII)
    return _extreme(overview, grid, rings, points, -1), _extreme(overview, grid, rings, points, 1)


def _rings(overview: Overview, points: list[Point], radii: Array) -> Array:
    """Ordinates on rings round the points, indexed [point, ring, direction]."""
    centres = np.array([complex(*point) for point in points])[:, None, None]
    places = centres + overview.solution.plate.span * radii[:, None] * _RING
    return _ordinates(overview, places, away_from_spots=False)[1]


def _highest(rings: Array) -> Array:
    return np.asarray(np.where(np.isnan(rings), -np.inf, rings).max(axis=-1))


def _extreme(overview: Overview, grid: Grid, rings: Array, points: list[Point], sign: int) -> Extreme:
    """Rings closing in on the point tell a limit from a singularity.

    On a beam the close rings have no ordinates, unless where they cross a support; there only a shear's
    growth as 1/r can be told.
    """
    outer, inner = _highest(sign * rings).T
    nearest = int(np.argmax(inner))
    limit = float(inner[nearest])
    if np.isfinite(rings[nearest, 0]).mean() > 0.1:
        unbounded = limit > max(outer[nearest], 0) + _GROWING * overview.height
    else:
        far, near = _highest(sign * _rings(overview, [points[nearest]], _WIDE_RADII))[0]
        unbounded = near > 2 * max(far, overview.height)
    solution = overview.solution
    if unbounded and not all(is_bounded(solution.plate, each) for each in effects_of(solution)):
        return Extreme(sign * math.inf, points[nearest], True)
    value, at = _crest(overview, grid, sign, limit)
    if limit > max(value - 1e-4 * overview.height, FAINTEST * overview.height):
        return Extreme(sign * limit, points[nearest], True)
    if value < FAINTEST * overview.height:
        return Extreme(sign * float(f"{value:.0e}") if value > overview.noise else 0.0, None)
    return Extreme(sign * value, (at.real, at.imag))


def _crest(overview: Overview, grid: Grid, sign: int, limit: float) -> tuple[float, complex]:
    """The best node of either grid, improved by zooming in on it if it passes the limit at the point."""
    value, at, radius = max(
        (_best_node(overview, each, sign) for each in (grid, overview.grid)), key=lambda n: n[0]
    )
    x, y = point_of(overview.solution.effect)
    for _ in range(2 if value > max(FAINTEST * overview.height, 1.0001 * limit) else 0):
        in_line = [complex(x, at.imag), complex(at.real, y)]  # where symmetry puts many a crest
        points, z = _ordinates(overview, np.append(at + radius * _ZOOM, in_line), away_from_spots=True)
        z = np.where(np.isnan(z) | (np.abs(points - at) > 2 * radius), -np.inf, sign * z)
        if z.max() > value:
            value, at = float(z.max()), complex(points[z.argmax()])
        radius /= 4
    return value, at


def _best_node(overview: Overview, grid: Grid, sign: int) -> tuple[float, complex, float]:
    """Its value, its place, and the size of the largest cell next to it."""
    z = _without_spots(overview, grid.x, grid.y, sign * grid.z)
    z = np.where(np.isnan(z), -np.inf, z)
    best = np.flatnonzero(z >= z.max() - 1e-6 * overview.height)[-1]  # of equals, always the same one
    row, column = divmod(int(best), z.shape[1])
    steps = [np.diff(nodes[max(n - 1, 0) : n + 2]).max() for nodes, n in ((grid.xs, column), (grid.ys, row))]
    return float(z.flat[best]), complex(grid.x.flat[best], grid.y.flat[best]), float(max(steps))


def _ordinates(overview: Overview, points: np.ndarray, away_from_spots: bool) -> tuple[np.ndarray, Array]:
    x, y = Window.whole(overview.solution.plate).nearest(points.real, points.imag)
    z = overview.factor * ordinates(overview.solution, x, y)
    return x + 1j * y, _without_spots(overview, x, y, z) if away_from_spots else z


def _without_spots(overview: Overview, x: Array, y: Array, z: Array) -> Array:
    plate = overview.solution.plate
    spots = hot_spots(plate, overview.solution.effect)
    return np.where(distance(x, y, spots) < HOT_RADIUS * plate.span, np.nan, z) if spots else z


def signed_parts(grid: Grid, total: float) -> tuple[float, float]:
    """The volumes above and below 0, of a surface on this grid whose whole volume is `total`.

    The lesser is summed over the cells, and the other follows from it, so that they add up.
    """
    z, areas = np.nan_to_num(grid.z), np.outer(np.diff(grid.ys), np.diff(grid.xs))
    sign = -1.0 if total > 0 else 1.0
    lobe = np.maximum(sign * z, 0.0)
    lesser = sign * float((areas * (lobe[1:, 1:] + lobe[1:, :-1] + lobe[:-1, 1:] + lobe[:-1, :-1])).sum()) / 4
    lesser *= abs(lesser) > FAINTEST * abs(total)
    return max(lesser, total - lesser), min(lesser, total - lesser)
