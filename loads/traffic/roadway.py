"""The worst arrangement across the roadway for many points at once, from tables of a vehicle's effect.

The screen of a whole deck and the design charts use it. `case.worst_case` is the exact search at one point,
by the same rules.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from ...model.arrays import Array, Mask, Range
from ...specs.deck import Combination, Traffic
from ...specs.vehicle import Vehicle
from ...specs.vehicle.lanes import LM1, nth
from .search.abreast import Arrangement, lane_band, lattice, most_abreast, pitch_of
from .search.lanes import axes_range, lane_loads
from .search.limits import between_kerbs
from .search.trains import trains

Reading = Callable[[Array], Array]

_STEPS = 30
"""Places to a pitch. Fewer miss a peak between them, as a coarse table does; more are slower."""


def worst_across(
    traffic: Traffic,
    combination: Combination,
    xs: Array,
    wheels: Array | None,
    edges: Array,
    volumes: Array,
    overhangs: tuple[Mask, Mask] | None = None,
) -> Array:
    """The factored adverse size of the traffic at each point.

    `wheels` [x, point] is that of one vehicle, or of LM1's tandem, at its worst on each line of `xs`.
    `volumes` [edge, point] is the adverse volume left of each of `edges`. `overhangs` says which points lie
    on the left and on the right cantilever, as `limits.on_overhangs` does; by default all may.
    """

    def pressed(start: Array, end: Array) -> Array:
        """The factored effect of a unit pressure on the adverse part of each band."""
        return combination.on_pressures * (_read(edges, volumes, end) - _read(edges, volumes, start))

    total = np.zeros(volumes.shape[1])
    for _, (start, end), pressure in traffic.pressures:
        total += pressure * pressed(np.array([start]), np.array([end]))[0]
    if wheels is None or traffic.model is None:
        return total
    rolled = partial(_read, xs, combination.on_wheels * np.maximum(wheels, 0))
    if isinstance(traffic.model, LM1):
        return total + _lanes(traffic.model, traffic.kerbs, xs, rolled, pressed)
    return total + _abreast(traffic, traffic.model, xs, rolled, pressed, overhangs)


def _lanes(
    model: LM1, kerbs: Range, xs: Array, rolled: Reading, pressed: Callable[[Array, Array], Array]
) -> Array:
    """LM1: the worst number, order and places of its lanes, as in `search.lanes`."""
    width = model.lanes(kerbs[1] - kerbs[0])[1]
    axes, lanes = lattice(*axes_range(kerbs, width), width, [], _STEPS), lane_loads(model, kerbs)
    play, tabulated = model.play(width), rolled(xs)
    within = np.array([tabulated[np.abs(xs - axis) <= play].max(axis=0, initial=0.0) for axis in axes])
    tandems = np.max([rolled(axes - play), within, rolled(axes + play)], axis=0)
    volume, rest = pressed(axes - width / 2, axes + width / 2), model.remaining_pressure
    row = Arrangement(axes, width, {lane: lane[0] * tandems + (lane[1] - rest) * volume for lane in lanes})
    best = np.max([row.total(tuple(lanes[:count])) for count in range(1, len(lanes) + 1)], axis=0)
    return np.asarray(best + rest * pressed(np.array(kerbs[:1]), np.array(kerbs[1:]))[0])


def _abreast(
    traffic: Traffic,
    vehicle: Vehicle,
    xs: Array,
    rolled: Reading,
    pressed: Callable[[Array, Array], Array],
    overhangs: tuple[Mask, Mask] | None,
) -> Array:
    """Any other vehicle: the worst number and places side by side, as in `search.vehicles`."""
    (start, end), (left, right) = (reference_range(traffic, vehicle, (each, each)) for each in (True, False))
    pitch = pitch_of(vehicle, traffic.lane_load)
    spots = xs[(xs >= start) & (xs <= end)]
    if vehicle.abreast > 1:
        spots = np.union1d(spots, lattice(start, end, pitch, [left, right], _STEPS))
    gains = rolled(spots)
    if traffic.lane_load:
        gains += traffic.lane_load.pressure * pressed(
            *lane_band(vehicle, traffic.lane_load, traffic.kerbs, spots)
        )
    if overhangs:
        slack = 1e-9 * pitch
        gains[np.ix_(spots < left - slack, ~overhangs[0])] = -np.inf
        gains[np.ix_(spots > right + slack, ~overhangs[1])] = -np.inf
    row, counts = (
        Arrangement(spots, pitch, {0: gains}),
        range(1, most_abreast(vehicle, end - start, pitch) + 1),
    )
    return np.asarray(
        np.max([nth(vehicle.presence, n) * np.maximum(row.total((0,) * n), 0) for n in counts], axis=0)
    )


def reference_range(traffic: Traffic, model: Vehicle | LM1, overhangs: tuple[bool, bool]) -> Range:
    """Of its x, over all forms of the vehicle, for a point that lies on each of the `overhangs` or not."""
    if isinstance(model, LM1):
        width = model.lanes(traffic.kerbs[1] - traffic.kerbs[0])[1]
        start, end = axes_range(traffic.kerbs, width)
        return start - model.play(width), end + model.play(width)
    forms = trains(model, traffic.turns)
    starts, ends = zip(*(between_kerbs(model, each, traffic.kerbs, overhangs) for each in forms), strict=True)
    return (max(starts), min(ends)) if model.abreast > 1 else (min(starts), max(ends))


def _read(nodes: Array, table: Array, wanted: Array) -> Array:
    """Rows of a table, interpolated by straight lines; constant beyond its nodes."""
    index = np.interp(wanted, nodes, np.arange(len(nodes)))
    below = index.astype(np.intp)
    share = (index - below)[:, None]
    return np.asarray((1 - share) * table[below] + share * table[np.minimum(below + 1, len(nodes) - 1)])
