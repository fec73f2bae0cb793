"""A first, coarse look at a field: how high it stands, and how much of the plate matters."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ....model.arrays import Array, Range
from ....model.geometry.bays import repeated
from ....model.geometry.stations import is_bridge, spans_along, spans_lengthwise
from ....model.plate import Plate
from ....specs.factor import factor_for, kind_of
from ..plan.window import Window
from .grid import Grid, sample
from .solution import Solution, distance, effects_of, hot_spots, point_of, point_or_ends

HOT_RADIUS = 0.05
"""Spans round a hot spot that count for no height and no extreme. Wider would hide true crests."""

# Shares of the field's height.
_NEGLIGIBLE = 0.085  # may lie beyond a break line; lower makes the window longer
_ESSENTIAL = 0.3  # is shown even at the price of a smaller scale
_FAINTEST_LOBE = 0.02  # a lobe lower than this does not lengthen the window
_LEAST_NOISE, _MOST_NOISE = 3e-5, 1e-3  # a solver's error may be 0, or so large as to hide true zero lines

# Spans.
_CLEAR_OF_SHEAR, _CLEAR_OF_MOMENT = 0.25, 0.1  # the height is read this far out, as 1/r outgrows log r
_LEAST_REACH = 0.6  # shown on each side of the point
_NEAR_SUPPORT, _PAST_SUPPORT = 0.9, 0.15  # a support this near the point is shown, with so much beyond it
_NEVER_CUT, _NEVER_CUT_SPANS = 5.1, 3.3  # a side this short is shown whole; one of several spans, this short
_LONGEST_WHOLE = 8.5  # widths; a longer deck, if of many spans, would be a ribbon on the page
_EVEN_IN_Y = ("w", "slope_x", "mx", "my", "qx", "vx", "reaction", "beam_moment")
_OFFSETS = np.concatenate([[0.0007, 0.006, 0.02, 0.05], 0.1001 * 1.2 ** np.arange(60)])
"""Of the coarse grid's lines from the point: dense on its peak, then ever sparser along an endless plate."""
_BESIDE = np.array([-0.5, -0.26, -0.11, -0.02, 0.02, 0.11, 0.26, 0.5])  # the same, for a sum's other terms


@dataclass(frozen=True)
class Overview:
    """Ordinates are as printed. `height` is the largest of them clear of the point; 0 if the field is nil.

    `window` holds all that matters, and `core` the part of it that no page may leave out.
    """

    solution: Solution
    factor: float
    grid: Grid
    height: float
    window: Window
    core: Window

    @property
    def noise(self) -> float:
        """An ordinate smaller than this has no sign to speak of."""
        error = self.factor * self.solution.error
        return float(np.clip(3 * error, _LEAST_NOISE * self.height, _MOST_NOISE * self.height))

    @property
    def mirror_line(self) -> float | None:
        """The y about which the field of an endless strip is symmetric, if it is."""
        plate, effects = self.solution.plate, effects_of(self.solution)
        endless = plate.plan.endless_ends == ("bottom", "top")
        uniform_along = not plate.point_supports and not plate.beams_y
        lines = {point_of(effect)[1] for effect in effects}
        even = all(effect.quantity in _EVEN_IN_Y for effect in effects)
        return lines.pop() if endless and uniform_along and even and len(lines) == 1 else None


def overview_of(solution: Solution, factor: float) -> Overview:
    """Of factor × ordinate, from one coarse grid over all that the field reaches."""
    plate, effect = solution.plate, solution.effect
    grid = _coarse_grid(solution, factor)
    hot = distance(grid.x, grid.y, hot_spots(plate, effect)) < HOT_RADIUS * plate.span
    z = np.where(hot, 0.0, np.nan_to_num(grid.z))
    height = _height(solution, factor, grid, np.abs(z))
    window = _window(solution, grid, _excess(z, height))
    core = _window(solution, grid, np.abs(z) / (_ESSENTIAL * height or np.inf)).within(window)
    return Overview(solution, factor, grid, height, window, core)


def always_whole(plate: Plate) -> tuple[bool, bool]:
    """Whether the plate is short enough in x, and in y, never to be cut."""
    whole = Window.whole(plate)
    across, along = ((high - low) / plate.span for low, high in (whole.xs, whole.ys))
    deck = spans_lengthwise(plate) and whole.ys[1] <= _LONGEST_WHOLE * plate.lx
    return across <= (_NEVER_CUT_SPANS if plate.supports else _NEVER_CUT), along <= _NEVER_CUT or deck


def _coarse_grid(solution: Solution, factor: float) -> Grid:
    plate = solution.plate
    x, y = plate.plan.to_own(*point_of(solution.effect))
    reach = Window.whole(plate)
    if plate.plan.own_axes_are_xy:
        reach = reach.within(Window(plate, solution.reach[:2], solution.reach[2:]))
    mid_spans = [(start + end) / 2 for start, end in pairwise(repeated(plate, plate.lines, *reach.xs))]
    lobes = [at for span in spans_along(plate) for at in np.linspace(*span, 7)] if is_bridge(plate) else []
    others = [plate.plan.to_own(*point_of(effect)) for effect in effects_of(solution)[1:]]
    beside = plate.span * _BESIDE
    xs, ys = (
        _probes(ends, centre, plate.span, extra + [other[axis] + step for other in others for step in beside])
        for axis, ends, centre, extra in ((0, reach.xs, x, mid_spans), (1, reach.ys, y, lobes))
    )
    return sample(solution, factor, reach, xs, ys, 0.0)


def _height(solution: Solution, factor: float, grid: Grid, sizes: Array) -> float:
    """The largest ordinate clear of the point, but well above the error. 0 if none passes the error."""
    plate, effect = solution.plate, solution.effect
    noise = factor * max(solution.error, 1e-9 / factor_for(plate, effect).value)
    if sizes.max() < noise:
        return 0.0
    shear = any(kind_of(plate, each) == "shear" for each in effects_of(solution))
    radius = (_CLEAR_OF_SHEAR if shear else _CLEAR_OF_MOMENT) * plate.span
    clear = distance(grid.x, grid.y, point_or_ends(solution)) >= radius
    return float(max(sizes[clear].max(initial=0.0), min(10 * noise, sizes.max())))


def _window(solution: Solution, grid: Grid, excess: Array) -> Window:
    """Round the point, the supports next to it, and every ordinate whose excess is over 1."""
    plate = solution.plate
    x, y = plate.plan.to_own(*point_of(solution.effect))
    whole, (across, along) = Window.whole(plate), always_whole(plate)
    xs = _extent(grid.xs, excess.max(axis=0), x, plate.span)
    near, past = _NEAR_SUPPORT * plate.span, _PAST_SUPPORT * plate.span
    if lines := repeated(plate, plate.supports, x - near, x + near):
        xs = min(xs[0], lines[0] - past), max(xs[1], lines[-1] + past)
    ys = _extent(grid.ys, excess.max(axis=1), y, plate.span)
    window = Window(
        plate, whole.xs if across else _cut(whole.xs, xs), whole.ys if along else _cut(whole.ys, ys)
    )
    return window.including(point_or_ends(solution))


def _probes(ends: Range, centre: float, span: float, extra: list[float]) -> Array:
    inset = 1e-6 * span
    found = np.concatenate(
        [centre - span * _OFFSETS, centre + span * _OFFSETS, np.linspace(*ends, 10), extra]
    )
    return np.unique(np.clip(found, ends[0] + inset, ends[1] - inset))


def _excess(z: Array, height: float) -> Array:
    """Each ordinate divided by the smallest worth showing. A weak lobe is shown past its crest."""
    excess = np.zeros_like(z)
    for side in (z, -z):
        if side.max() > _FAINTEST_LOBE * height > 0:
            excess = np.maximum(excess, side / min(_NEGLIGIBLE * height, 0.8 * side.max()))
    return excess


def _extent(nodes: Array, excess: Array, centre: float, span: float) -> Range:
    """From the first place to the last where the excess passes 1, and some way round the centre."""
    low, high = centre - _LEAST_REACH * span, centre + _LEAST_REACH * span
    above = np.flatnonzero(excess > 1)
    if len(above):
        first, last = [max(above[0] - 1, 0), above[0]], [min(above[-1] + 1, len(nodes) - 1), above[-1]]
        low = min(low, float(np.interp(1, excess[first], nodes[first])))
        high = max(high, float(np.interp(1, excess[last], nodes[last])))
    return low, high


def _cut(limits: Range, needed: Range) -> Range:
    """A plate is never cut close to an edge."""
    near = 0.25 * (needed[1] - needed[0])
    low = limits[0] if needed[0] - limits[0] < near else needed[0]
    return low, limits[1] if limits[1] - needed[1] < near else needed[1]
