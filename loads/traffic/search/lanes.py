"""Load Model 1: how many lanes are loaded, in what order, where, and where their tandems stand.

    effect = Σ over lanes of [tandem + (q - q_remaining) V_lane] + q_remaining V_roadway

V is the volume of the surface's adverse part. See docs/methods.md, "Loads", and docs/loads.md for the
model.
"""

from functools import partial

import numpy as np

from ....model.arrays import Array, Range
from ....specs.vehicle.lanes import LM1
from ...static.adverse import running_volume
from ..found import Band, PlacedVehicle
from .abreast import Arrangement, highest_places, lattice
from .across import polyline, stations
from .along import Scan
from .placing import band, first_highest, place
from .trains import trains
from .vehicles import sizes

Loads = tuple[float, float]  # of a lane: its tandem as a multiple of the model's, and its pressure


def lane_loads(model: LM1, kerbs: Range) -> list[Loads]:
    """From lane 1 on."""
    count = model.lanes(kerbs[1] - kerbs[0])[0]
    return [(2 * model.axle(n) / model.tandem.load, model.pressure(n)) for n in range(1, count + 1)]


def axes_range(kerbs: Range, width: float) -> Range:
    """Where the axis of a lane may lie."""
    return kerbs[0] + width / 2, max(kerbs[0] + width / 2, kerbs[1] - width / 2)


def load_lanes(scan: Scan, model: LM1, kerbs: Range) -> tuple[list[PlacedVehicle], list[Band]]:
    width = model.lanes(kerbs[1] - kerbs[0])[1]
    play, forms = model.play(width), trains(model.tandem, turned=False)
    start, end = axes_range(kerbs, width)
    xs, found = polyline(partial(sizes, scan, forms), stations(scan, forms[0], start - play, end + play))
    peaks = highest_places(xs, found)
    axes = lattice(start, end, width, [*peaks - play, *peaks + play])
    tandem_xs, tandems = _within_play(axes, play, xs, found, peaks)
    across, volumes = running_volume(scan.table, *kerbs, scan.sign)
    volume = np.interp(axes + width / 2, across, volumes) - np.interp(axes - width / 2, across, volumes)

    lanes, (on_wheels, on_pressures) = lane_loads(model, kerbs), scan.weights
    extra = {
        lane: on_wheels * lane[0] * np.maximum(tandems, 0)
        + on_pressures * (lane[1] - model.remaining_pressure) * volume
        for lane in lanes
    }
    chosen = _numbered(Arrangement(axes, width, extra), lanes)
    lines = {
        n: (float(tandem_xs[i]), lanes[n - 1][0]) for n, i in chosen if lanes[n - 1][0] and tandems[i] > 0
    }
    placed = place(scan, forms, list(lines.values()))
    vehicles = [each._replace(lane=lane) for lane, each in zip(lines, placed, strict=True)]
    bands = _bands(scan, model, kerbs, width, [(lane, float(axes[index])) for lane, index in chosen])
    return [vehicle for vehicle in vehicles if vehicle.share], bands


def _within_play(axes: Array, play: float, xs: Array, found: Array, peaks: Array) -> tuple[Array, Array]:
    """For each place of a lane's axis, the worst x of its tandem, and the size there."""
    tried = np.clip(np.append(peaks, [-np.inf, np.inf])[:, None], axes - play, axes + play)
    reached = np.interp(tried, xs, found)
    return tried[reached.argmax(axis=0), np.arange(len(axes))], reached.max(axis=0)


def _numbered(row: Arrangement[Loads], lanes: list[Loads]) -> list[tuple[int, int]]:
    """The number and the place of each loaded lane. Lanes 1 to k are loaded, for the worst k."""
    loaded = 1 + first_highest([float(row.total(tuple(lanes[:k]))) for k in range(1, len(lanes) + 1)])
    placed = row.placed(tuple(lanes[:loaded]))
    chosen = []
    for number, lane in enumerate(lanes[:loaded], 1):
        chosen.append((number, placed.pop([loads for loads, _ in placed].index(lane))[1]))
    return chosen


def _bands(scan: Scan, model: LM1, kerbs: Range, width: float, axes: list[tuple[int, float]]) -> list[Band]:
    """The lanes by their numbers, then the remaining area from left to right."""
    lanes = [band(scan, "lane", n, (x - width / 2, x + width / 2), model.pressure(n)) for n, x in axes]
    edges = [kerbs[0], *(x for lane in sorted(each.x_range for each in lanes) for x in lane), kerbs[1]]
    gaps = [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if b - a > 1e-6]
    return lanes + [band(scan, "remaining", None, gap, model.remaining_pressure) for gap in gaps]
