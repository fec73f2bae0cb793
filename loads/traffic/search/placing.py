"""From the search's numbers to wheels on the plate, each with its exact share."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ....model.arrays import Array, Range
from ...static.adverse import adverse_part
from ..footprint import means, share_on
from ..found import Band, PlacedVehicle, PlacedWheel
from .along import Scan, WorstAlong
from .trains import Train

Measure = Callable[[Array, Array, Array, Array], Array]
"""The mean of the surface under patches, from their centres and their sides."""

_TABLE_ERROR = 2e-4
"""Where the table misses the exact effect by more than this share, the position is refined on exact means.
Larger leaves positions that the table got wrong; smaller pays for exact means more often."""
_STAIR_ERROR = 3e-3
"""The same for a skew plate's own table, which is smooth about a peak, so that a like error moves it less."""
_TIE = 2e-5
"""Effects within this share are equal. Smaller lets the search's own error turn a vehicle round, or add a
lane; larger gives that much of the effect away."""
_LAST_STEP, _ROUNDS = 1e-5, 16
"""Refinement ends at this share of the span, or after so many rounds. Sooner stops short of the peak; each
round more costs 25 exact positions."""


def place(
    scan: Scan, forms: Sequence[Train], lines: Sequence[tuple[float, float]], x_range: Range | None = None
) -> list[PlacedVehicle]:
    """For each line, its x and a factor on every load: the worst of the forms, at its worst along it.

    A vehicle that is nowhere adverse waits clear of the surface.
    """
    xs = np.array([x for x, _ in lines])
    bests = [scan.best(train, xs, finely=True) for train in forms if lines]
    placed = []
    for index, (x, scale) in enumerate(lines):
        chosen = first_highest([float(best.size[index]) for best in bests])
        best = WorstAlong(*(each[..., index] for each in bests[chosen]))
        placed.append(_placed(scan, forms[chosen], best, x, scale, x_range))
    return placed


def _placed(
    scan: Scan, form: Train, best: WorstAlong, x: float, scale: float, x_range: Range | None
) -> PlacedVehicle:
    train, y = form.stretched(best.extras), float(best.y)
    wheels = _wheels(scan, train, x, y, scale)
    size = scan.sign * sum(wheel.share for wheel in wheels) / scale if scale else 0.0
    if measure := _finer(scan, train, x, y, size, float(best.size)):
        size, x, y = _refined(scan, measure, train, x, y, x_range or (x, x))
        wheels = _wheels(scan, train, x, y, scale)
    if scan.y_range is None and size <= scan.negligible * np.abs(train.load).sum():
        y = scan.clear(train)[0]
        wheels = _wheels(scan, train, x, y, scale)
    gaps = tuple(float(low + extra) for (low, _), extra in zip(train.gaps, best.extras, strict=True))
    return PlacedVehicle((x, y), train.direction, gaps, wheels)


def _finer(scan: Scan, train: Train, x: float, y: float, exact: float, tabulated: float) -> Measure | None:
    """The quickest measure that is true enough at this position; None if the search's own table is."""
    error, table = abs(exact - tabulated), scan.table
    if scan.y_range is None and max(exact, tabulated) <= scan.negligible * np.abs(train.load).sum():
        return None
    if table.own is None:
        enough = scan.footprint.plate.plan.axis_aligned and error <= _TABLE_ERROR * abs(exact)
        return None if enough else partial(means, table.surface)
    if error <= _TABLE_ERROR * abs(exact):
        return None
    stairs = partial(_stair_means, scan)
    error = abs(exact - float(_sizes(scan, stairs, train, np.array([x]), np.array([y]))[0]))
    return stairs if error <= _STAIR_ERROR * abs(exact) else partial(means, table.surface)


def _stair_means(scan: Scan, x: Array, y: Array, u: Array, v: Array) -> Array:
    if not (u * v).all():
        return means(scan.table.surface, x, y, u, v)
    return scan.table.stairs(x - u / 2, x + u / 2, y - v / 2, y + v / 2) / (u * v)


def first_highest(sizes: Sequence[float]) -> int:
    """Of sizes that the search cannot tell apart, the first: so a vehicle turns only if that is worse."""
    top = max(sizes)
    return next(index for index, size in enumerate(sizes) if size >= top - _TIE * abs(top))


def band(scan: Scan, kind: str, lane: int | None, x_range: tuple[float, float], pressure: float) -> Band:
    part = adverse_part(scan.table, *x_range, scan.sign)
    return Band(kind, lane, x_range, pressure, part.volume(scan.table), part)


def _refined(
    scan: Scan, measure: Measure, train: Train, x: float, y: float, x_range: Range
) -> tuple[float, float, float]:
    """Size, x and y after closing in with a finer measure than the search's table.

    That falls short where an oblique edge cuts its cells, and where the effect is slight.
    """
    step = min(scan.step(train.u), scan.step(train.v))
    for _ in range(_ROUNDS):
        offsets = step * np.array([0, -1, 1, -2, 2])
        across = np.clip(x + offsets[: 1 if x_range[0] == x_range[1] else None], *x_range)
        along = np.clip(y + offsets, *(scan.y_range or (-np.inf, np.inf)))
        xs, ys = (each.ravel() for each in np.meshgrid(across, along))
        sizes = _sizes(scan, measure, train, xs, ys)
        best = int(sizes.argmax())
        at_the_rim = max(divmod(best, len(across))) > 2
        x, y, step = float(xs[best]), float(ys[best]), step * 2 if at_the_rim else step / 3
        if step < _LAST_STEP * scan.footprint.plate.span:
            break
    return float(sizes[best]), x, y


def _sizes(scan: Scan, measure: Measure, train: Train, xs: Array, ys: Array) -> Array:
    ordinates = measure(*_patches(scan, train, xs, ys)).reshape(len(xs), -1)
    shares = np.where(np.isfinite(ordinates), scan.sign * train.load * ordinates, -np.inf)
    return np.asarray((np.maximum(shares, 0) if scan.drop_relieving else shares).sum(axis=1))


def _patches(scan: Scan, train: Train, x: Array, y: Array) -> tuple[Array, Array, Array, Array]:
    """Centres and sides of every wheel's patch, for one position after another."""
    footprint = scan.footprint
    xs, ys = x[:, None] + train.x, y[:, None] + train.y
    spread = footprint.spread(xs)
    us, vs = footprint.across(xs, train.u, spread), footprint.along(xs, ys, train.v, spread)
    return xs.ravel(), ys.ravel(), us.ravel(), vs.ravel()


def _wheels(scan: Scan, train: Train, x: float, y: float, scale: float) -> tuple[PlacedWheel, ...]:
    surface = scan.table.surface
    xs, ys, us, vs = _patches(scan, train, np.array([x]), np.array([y]))
    loads = scale * train.load
    found = []
    for x, y, load, u, v, mean in np.column_stack(
        [xs, ys, loads, us, vs, means(surface, xs, ys, us, vs)]
    ).tolist():
        counted = not (scan.drop_relieving and scan.sign * mean < 0)
        share = load * mean if counted else 0.0
        found.append(PlacedWheel(x, y, load, u, v, mean, share, share_on(surface.plate, x, y, u, v), counted))
    return tuple(found)
