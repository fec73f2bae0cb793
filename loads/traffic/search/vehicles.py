"""One vehicle within a range, or several abreast between kerbs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ....model.arrays import Array, Range
from ....model.checks import refusal
from ....specs.vehicle import Vehicle
from ....specs.vehicle.lanes import nth
from ...static.adverse import running_volume
from ..found import Band, PlacedVehicle
from .abreast import Arrangement, highest_places, lane_band, lattice, most_abreast, pitch_of
from .across import highest_peak, polyline, stations
from .along import Scan
from .limits import Limits
from .peaks import MARGIN, peak_bounds
from .placing import band, first_highest, place
from .trains import Train

_MOST_PITCHES = 500
"""A roadway wider than so many vehicles is a slip of units, and its lattice of places would fill the
memory."""


def sizes(scan: Scan, forms: Sequence[Train], xs: Array) -> Array:
    """The worst that any of the forms can do along each line x."""
    worst: Array = np.max([scan.best(train, xs).size for train in forms], axis=0)
    return worst


def one_vehicle(scan: Scan, forms: Sequence[Train], ranges: Sequence[Range]) -> PlacedVehicle:
    """Each form has its own range of x. Of those that put like wheels in the same places, one is tried."""
    distinct: dict[bytes, tuple[Train, Range]] = {}
    for train, (start, end) in zip(forms, ranges, strict=True):
        rows = [train.x + start, train.x + end, train.y, train.load, train.u, train.v]
        distinct.setdefault(np.round(rows, 9).tobytes() + repr(train.gaps).encode(), (train, (start, end)))
    forms, ranges = zip(*distinct.values(), strict=True)
    places = [stations(scan, train, *limits) for train, limits in zip(forms, ranges, strict=True)]
    coarse = [scan.best(train, xs).size for train, xs in zip(forms, places, strict=True)]
    top = max(each.max() for each in coarse)
    peaks = [
        highest_peak(partial(sizes, scan, [train]), xs, found)
        if peak_bounds(found, MARGIN).max() >= top
        else (-np.inf, 0)
        for train, xs, found in zip(forms, places, coarse, strict=True)
    ]
    chosen = first_highest([size for size, _ in peaks])
    return place(scan, [forms[chosen]], [(peaks[chosen][1], 1.0)], ranges[chosen])[0]


def side_by_side(
    scan: Scan, vehicle: Vehicle, forms: Sequence[Train], ranges: Sequence[Range], limits: Limits
) -> tuple[list[PlacedVehicle], list[Band]]:
    """The worst number of vehicles side by side, each at its own worst place along the traffic.

    Each brings its lane load, if there is one, and the factor for their number goes on both.
    """
    lane, kerbs = limits.lane_load, limits.kerbs or (-np.inf, np.inf)
    if vehicle.abreast == 1 and not lane:
        return [_scaled(one_vehicle(scan, forms, ranges), vehicle.presence[0])], []
    start, end = max(low for low, _ in ranges), min(high for _, high in ranges)
    pitch = pitch_of(vehicle, lane)
    if end - start > _MOST_PITCHES * pitch:
        raise refusal("spacing", vehicle.spacing, "tiny beside the roadway; give both in the same units.")
    xs, found = polyline(partial(sizes, scan, forms), stations(scan, forms[0], start, max(start, end)))
    places = lattice(xs[0], xs[-1], pitch, highest_places(xs, found))
    gains = np.interp(places, xs, found)
    if lane:
        sides = np.array(lane_band(vehicle, lane, kerbs, places))
        left, right = np.interp(sides, *running_volume(scan.table, *kerbs, scan.sign))
        gains = scan.weights[0] * gains + scan.weights[1] * lane.pressure * (right - left)
    row, most = Arrangement(places, pitch, {0: gains}), most_abreast(vehicle, xs[-1] - xs[0], pitch)
    totals = [nth(vehicle.presence, n) * float(row.total((0,) * n)) for n in range(1, most + 1)]
    count = 1 + first_highest(totals)
    scale = nth(vehicle.presence, count)
    taken = [index for _, index in row.placed((0,) * count)]
    placed = dict(zip(taken, place(scan, forms, [(float(places[i]), scale) for i in taken]), strict=True))
    order = dict(enumerate(sorted(placed, key=lambda index: -scan.sign * placed[index].share), 1))
    if not lane:
        return [placed[index] for index in order.values()], []
    return [placed[index]._replace(lane=n) for n, index in order.items()], [
        band(scan, "lane_load", n, tuple(sides[:, index].tolist()), scale * lane.pressure)
        for n, index in order.items()
    ]


def widest_swing(
    scan: Scan, forms: Sequence[Train], ranges: Sequence[Range]
) -> tuple[PlacedVehicle, PlacedVehicle]:
    """The highest and the lowest position on the one line x along which they differ most."""
    up, down = replace(scan, sign=1), replace(scan, sign=-1)

    def swing(train: Train, xs: Array) -> Array:
        return up.best(train, xs).size + down.best(train, xs).size

    places = [stations(scan, train, *limits) for train, limits in zip(forms, ranges, strict=True)]
    peaks = [
        highest_peak(partial(swing, each), xs, swing(each, xs))
        for each, xs in zip(forms, places, strict=True)
    ]
    chosen = first_highest([size for size, _ in peaks])
    line = [(peaks[chosen][1], 1.0)]
    return place(up, [forms[chosen]], line)[0], place(down, [forms[chosen]], line)[0]


def _scaled(vehicle: PlacedVehicle, scale: float) -> PlacedVehicle:
    wheels = (wheel._replace(load=scale * wheel.load, share=scale * wheel.share) for wheel in vehicle.wheels)
    return vehicle._replace(wheels=tuple(wheels))
