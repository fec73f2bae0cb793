"""The worst place across the traffic: max over x of g(x), the worst effect along the line x.

See docs/methods.md, "Loads".
"""

from collections.abc import Callable

import numpy as np

from ....model.arrays import Array
from ...grading import graded, lines_across
from ..summed_area import singular_xs
from .along import Scan
from .peaks import MARGIN, peak_bounds, with_kinks
from .trains import Train

Curve = Callable[[Array], Array]

_MOST_PEAKS = 6
"""Peaks followed in each round. Fewer may lose the highest among near equals; each costs 14 scans along
y."""
_EIGHTHS = np.arange(1, 8)[:, None] / 8
_QUARTERS = np.arange(1, 4)[:, None] / 4

_AT_LINE = 12
"""Stations to a span, at most, where a wheel passes a support, a beam or a break in the thickness. Fewer
may step over a peak beside it; each costs a scan along y."""
_SETTLED = 1e-4
"""A peak that its neighbours come within this share of is found. It can gain an eighth of that at most."""
_SAG, _CUTS = 6e-4, 4
"""A chord is quartered, up to so many times, while its neighbours' slopes say that it misses the curve by
this share of its height. More lets lanes be ranked on wrong values; less takes more scans along y."""


def stations(scan: Scan, train: Train, start: float, end: float) -> Array:
    """Places of the reference point, closest where a wheel passes the point or an edge."""
    surface = scan.table.surface
    plate, step = surface.plate, scan.step(train.u)
    supports = {*lines_across(plate, *surface.reach[:2]), *(each.x for each in plate.point_supports)}
    lines = [(x, step) for x in (*singular_xs(surface), *plate.bounds[:2]) if np.isfinite(x)]
    lines += [(x, max(step, plate.span / _AT_LINE)) for x in supports]
    hints = [(line - x, step) for line, step in lines for x in set(train.x.tolist())]
    kinks = scan.footprint.touching(np.array(singular_xs(surface)), train.u) - train.x  # where a shear peaks
    return with_kinks(graded(start, end, hints, least=4), kinks.ravel())


def highest_peak(curve: Curve, xs: Array, sizes: Array) -> tuple[float, float]:
    """The highest size and its x, closing in on every peak among the first `sizes` that may prove highest."""
    for margin in (MARGIN, MARGIN / 30, 0.0):
        peaks = np.flatnonzero(peak_bounds(sizes, margin) >= sizes.max())
        peaks = peaks[np.argsort(-sizes[peaks])[:_MOST_PEAKS]]
        cells = np.intersect1d([*peaks - 1, *peaks], np.arange(len(xs) - 1))
        if margin < MARGIN and peak_bounds(sizes, 0).max() - sizes.max() <= _SETTLED * abs(sizes.max()):
            break
        if len(cells):
            more = (xs[cells] + _EIGHTHS * (xs[cells + 1] - xs[cells])).ravel()
            xs, sizes = _merged(xs, sizes, more, curve(more))
    return float(sizes.max()), float(xs[sizes.argmax()])


def polyline(curve: Curve, xs: Array) -> tuple[Array, Array]:
    """Points of the curve, enough for straight lines between them to stand for it."""
    sizes = curve(xs)
    for _ in range(_CUTS if len(xs) > 2 else 0):
        steps = np.diff(xs)
        bends = np.pad(np.abs(np.diff(np.diff(sizes) / steps)) / (steps[:-1] + steps[1:]), 1)
        bent = np.maximum(bends[:-1], bends[1:]) * steps**2 / 4 > _SAG * np.abs(sizes).max()
        if not bent.any():
            break
        more = (xs[:-1][bent] + _QUARTERS * steps[bent]).ravel()
        xs, sizes = _merged(xs, sizes, more, curve(more))
    return xs, sizes


def _merged(xs: Array, sizes: Array, more: Array, found: Array) -> tuple[Array, Array]:
    xs, order = np.unique(np.concatenate([xs, more]), return_index=True)
    return xs, np.concatenate([sizes, found])[order]
