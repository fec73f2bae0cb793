"""A chart as coefficients on a regular grid."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...model.arrays import Array, Mask
from ...model.checks import refusal
from ...model.geometry.bays import bay_lines, repeated
from ...model.round_off import tidy
from ...specs.book import Chart
from ...specs.factor import of_a_bridge
from ..chart.contours.polylines import with_neighbours
from ..chart.rounding import multiples, round_down
from ..chart.sampling.overview import overview_of
from ..chart.sampling.solution import Solution, point_of

MAX_NODES = 2000
"""Along each axis. A finer step is more likely a slip of units than a wish for over four million cells."""
FADED = 1e-3
"""The table of an endless plate stops at this share of the chart's height. Smaller adds rows of near 0."""


@dataclass(frozen=True)
class ValueGrid:
    """Two `axes`; `layers` and `inside` are indexed [second axis, first axis]. Curves have one axis."""

    about: dict[str, Any]
    axes: dict[str, Array]
    layers: dict[str, Array]
    inside: Mask


def chart_table(chart: Chart, solution: Solution, about: dict[str, Any], step: float | None) -> ValueGrid:
    """Lines at the multiples of `step`, and through the edges, supports, bearings and the chart's point."""
    plate, (x, y) = chart.plate, point_of(chart.effect)
    step = step or round_down(plate.span / 20, (1.0, 2.0, 2.5, 5.0))
    x0, x1, y0, y1 = bounds = _bounds(solution, step)
    lines = bay_lines(plate) if of_a_bridge(plate, chart.effect) else plate.lines
    bearings = [bearing.at for bearing in plate.bearings if y0 <= bearing.y <= y1]
    piers = plate.supports_y if plate.plan.own_axes_are_xy else ()
    xs = stepped(
        x0, x1, step, [x, *repeated(plate, lines, x0, x1), *(at[0] for at in bearings)], plate.tolerance
    )
    ys = stepped(y0, y1, step, [y, *piers, *(at[1] for at in bearings)], plate.tolerance)
    values = solution.grid(xs, ys) + 0.0
    if bounds != plate.bounds:
        about = about | {
            "range": f"The plate goes on; there the ordinates are under {FADED:.1%} of their height."
        }
    layers = {"value": values, "printed": values * chart.factor.value}
    return ValueGrid(about, {"x": xs, "y": ys}, layers, plate.contains(xs, ys[:, None]))


def _bounds(solution: Solution, step: float) -> tuple[float, ...]:
    """The plate's own, or along an endless direction, as far as the ordinates count."""
    bounds = np.array(solution.plate.bounds)
    if np.isfinite(bounds).all():
        return solution.plate.bounds
    overview = overview_of(solution, 1.0)
    counts = np.abs(np.nan_to_num(overview.grid.z)) > (FADED * overview.height or np.inf)
    across = _faded(overview.grid.xs, counts.max(axis=0), overview.window.xs, step)
    along = _faded(overview.grid.ys, counts.max(axis=1), overview.window.ys, step)
    return tuple(np.where(np.isfinite(bounds), bounds, [*across, *along]).tolist())


def _faded(nodes: Array, counts: Mask, shown: tuple[float, float], step: float) -> tuple[float, float]:
    kept = np.concatenate([shown, nodes[with_neighbours(counts)]])
    return tidy(np.floor(kept.min() / step) * step), tidy(np.ceil(kept.max() / step) * step)


def stepped(
    low: float, high: float, step: float, through: Sequence[float] = (), tolerance: float = 1e-9
) -> Array:
    """The multiples of a step, both ends, and the places to pass `through`."""
    if (high - low) / step > MAX_NODES:
        least = (high - low) / MAX_NODES
        raise refusal(
            "step", step, f"past the limit of {MAX_NODES} lines a side; give --step {least:.2g} or more."
        )
    exact = np.unique(
        [*through, *(end for end in (low, high) if all(abs(end - t) > tolerance for t in through))]
    )
    regular = np.array(multiples(low, high, step))
    apart = np.abs(regular[:, None] - exact).min(axis=1) > max(tolerance, 2e-6 * step)
    return np.asarray(np.union1d(exact, regular[apart]) + 0.0)
