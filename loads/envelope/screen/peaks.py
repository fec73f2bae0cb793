"""The peaks of a rough map that may prove highest."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ....model.arrays import Array, Mask, Point
from ....model.plate import Plate
from ..gauges import Cut
from .grid import Stations
from .maps import Screened

_DOUBT = {"moment": (0.015, 0.07), "twist": (0.035, 0.07), "shear": (0.05, 0.16)}
"""The share by which the screen may fall short, of dead load and traffic apart: in the open, and beside a pad
or a zone. Less may drop the true peak; more pays for exact surfaces that cannot win."""
_DOUBT_OF_MEAN = 0.1
"""The same for a mean at a singular point."""
_FLOOR = 1e-3
"""And this share of the map's largest value besides, since a slight value keeps the error of the large ones.
"""
_REACH = 2
"""Nodes to each side within which a peak is followed."""


class Candidate(NamedTuple):
    """A local peak of `screened`, at `at` in the own axes, or else the `cut` of a zone on one `side`.

    Its exact size should be within `doubt` of `size`. `node` is its column and row, and `limits` holds for
    each axis the first and the last station between which the exact peak must lie.
    """

    screened: Screened
    size: float
    doubt: float
    at: Point
    node: tuple[int, int] = (0, 0)
    limits: tuple[tuple[int, int], ...] = ()
    cut: Cut | None = None
    side: str = "right"


def candidates(plate: Plate, screened: Screened, parts: Array, means: Array) -> Iterator[Candidate]:
    """`parts` [part, y, x] and `means` [part, cut and side] add up to the adverse size."""
    sizes = parts.sum(axis=0)
    floor = _FLOOR * float(np.nan_to_num(np.abs(screened.nodes)).max()) or 1e-30
    for index, (size, gross) in enumerate(zip(means.sum(axis=0), np.abs(means).sum(axis=0), strict=True)):
        cut, side = screened.cuts[index // 2], ("left", "right")[index % 2]
        yield Candidate(screened, float(size), _DOUBT_OF_MEAN * gross + floor, cut.centre, cut=cut, side=side)
    steep = beside_a_zone(screened) | beside_a_pad(
        plate, *plate.plan.from_own(screened.xs.at, screened.ys.at[:, None])
    )
    kind = (
        "shear" if is_any_shear(screened) else "twist" if screened.form.terms == ((1, "mxy"),) else "moment"
    )
    doubts = np.where(steep, *_DOUBT[kind][::-1]) * np.abs(parts).sum(axis=0) + floor
    for j, i in np.argwhere(_local_peaks(sizes, screened.xs.open)).tolist():
        axes = (screened.xs, sizes[j], i), (screened.ys, sizes[:, i], j)
        limits = tuple(_limits(*each) for each in axes)
        (x, gain_x), (y, gain_y) = (
            _vertex(*each, limit, doubts[j, i]) for each, limit in zip(axes, limits, strict=True)
        )
        yield Candidate(
            screened, float(sizes[j, i] + gain_x + gain_y), float(doubts[j, i]), (x, y), (i, j), limits
        )


def beside_a_pad(plate: Plate, x: Array, y: Array) -> Mask:
    """Which points lie within a pad's own size of its middle. A shear has a sharp ridge along its sides."""
    found = np.zeros(np.broadcast_shapes(x.shape, y.shape), bool)
    for pad in plate.bearings:
        if pad.size:
            found |= (np.abs(x - pad.x) < pad.size[0]) & (np.abs(y - pad.y) < pad.size[1])
    return found


def beside_a_zone(screened: Screened) -> Mask:
    """The nodes [y, x] on the rim of a zone."""
    inside = np.pad(np.isnan(screened.nodes[0, 0, 0]), 1)
    return np.asarray(sliding_window_view(inside, (3, 3)).any(axis=(2, 3)))


def is_any_shear(screened: Screened) -> bool:
    """Of the slab or of a beam. The screen is least accurate for these third derivatives."""
    return screened.form.is_shear or screened.form.terms[0][1] == "beam_shear"


def _local_peaks(sizes: Array, across: bool) -> Array:
    """The nodes no lower than their neighbours along the deck, and `across` it if so asked."""
    padded = np.pad(np.nan_to_num(sizes, nan=-np.inf), 1, constant_values=-np.inf)
    neighbours = [padded[:-2, 1:-1], padded[2:, 1:-1], *[padded[1:-1, :-2], padded[1:-1, 2:]] * across]
    return np.asarray(sizes >= np.max(neighbours, axis=0))


def _limits(stations: Stations, sizes: Array, index: int) -> tuple[int, int]:
    """The first and the last station to which a peak may be followed: not into a zone, nor over a jump."""
    ends = []
    for way in (-1, 1):
        end = index
        while abs(end - index) < _REACH and 0 <= end + way < len(sizes) and stations.open:
            if np.isnan(sizes[end + way]) or stations.at[end + way] == stations.at[end]:
                break
            end += way
        ends.append(end)
    return ends[0], ends[1]


def _vertex(
    stations: Stations, sizes: Array, index: int, limits: tuple[int, int], doubt: float
) -> tuple[float, float]:
    """The top of the parabola through the peak, and what it gains. None is drawn across a fixed station."""
    best = float(stations.at[index]), 0.0
    for middle in (index - 1, index + 1) if stations.fixed[index] else (index,):
        if limits[0] < middle < limits[1] and not stations.fixed[middle]:
            places = stations.at[middle - 1 : middle + 2]
            top = parabola_top(places, sizes[middle - 1 : middle + 2])
            if top and places[0] < top[0] < places[2] and top[1] - sizes[index] > max(best[1], doubt / 80):
                best = round(top[0], 3), float(top[1] - sizes[index])
    return best


def parabola_top(places: Array, sizes: Array) -> tuple[float, float] | None:
    """Its place and height, from three points; None if it opens upward."""
    first, second = np.diff(sizes) / np.diff(places)
    bend = (second - first) / (places[2] - places[0])
    if not bend < 0:
        return None
    slope = first + bend * (places[1] - places[0])
    return float(places[1] - slope / (2 * bend)), float(sizes[1] - slope**2 / (4 * bend))
