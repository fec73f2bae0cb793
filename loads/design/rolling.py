"""A vehicle at every place of a lattice, on the rough surfaces of a few points of a single span.

    effect[x, y] = Σ over strips of the wheels  (∫ f dx)[x] · u · (pressure ∫ g dy)[y]

Where no end of the deck is free, the second factor depends on x only through the depth that spreads a wheel.
It is then interpolated between three depths, whose weights go into the first factor. So the whole table takes
two products of matrices, where the screen of a whole deck takes one for each x.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence

import numpy as np

from ...model.arrays import Array, Range
from ...solvers.screening.local import LocalPlate
from ...specs.deck import Traffic
from ..grading import graded
from ..traffic.footprint import Footprint
from ..traffic.lattice import lines_of_travel, rigid_trains, strip_middles, wheel_tracks
from ..traffic.search.trains import Train

_ACROSS, _ALONG = 7, 5
"""Places to a patch. Fewer step over the top of a peak, by the square of the step."""
_LEAN = 0.6
"""Of a patch: how far a strip of a wheel may lean in a skew plate's axes. More squares the wheel off."""
_BATCH = 1_000_000
"""Numbers held at once, for a few probes. More fall out of the cache; fewer make the products small."""

WheelLines = tuple[tuple[float, float], ...]


class RollingVehicle:
    """Called with amplitudes, it gives the highest effect of one vehicle on each line of `xs`.

    On `even` surfaces, which are alike on both sides of their level, mirror images are tried once.
    """

    def __init__(
        self, row: LocalPlate, traffic: Traffic, levels: Sequence[float], patch: float, even: bool
    ) -> None:
        plate = row.framed.plate
        self._row, self._patch, self._footprint = row, patch, Footprint(plate, traffic.dispersal)
        forms = rigid_trains(traffic, 2)  # on a single span, a gap is worst at one of its limits
        forms = list(_without_images(forms)) if even else forms
        self.xs, ranges = lines_of_travel(traffic, self._footprint, forms, patch / _ACROSS, plate.lines)
        margin = np.ptp(self._footprint.spread(self.xs)) + self._footprint.least_spread
        # Forms that run in the same tracks share their first factor.
        groups: dict[tuple[WheelLines, Range], list[Train]] = defaultdict(list)
        for form, limits in zip(forms, ranges, strict=True):
            groups[tuple(wheel_tracks(form)), limits].append(form)
        self._tables = []
        for (tracks, (start, end)), own in groups.items():
            reach = 2 * own[0].u.max() + margin
            left, right = row.nodes[0][0] - tracks[-1][0] - reach, row.nodes[0][-1] - tracks[0][0] + reach
            lines = np.flatnonzero((self.xs >= max(start, left)) & (self.xs <= min(end, right)))
            if len(lines):
                placed = [(form, self._stations(form, levels)) for form in own]
                self._tables.append((lines, *self._factors(self.xs[lines], tracks, placed)))

    def __call__(self, amplitudes: Array) -> Array:
        """From [probe, function across, function along] to [x, probe]."""
        found = np.zeros((len(self.xs), len(amplitudes)))
        for lines, across, along in self._tables:
            step = max(1, _BATCH // (len(lines) * max(along.shape)))
            for some in (slice(start, start + step) for start in range(0, len(amplitudes), step)):
                effects = (across @ amplitudes[some]).reshape(-1, len(along)) @ along
                highest = effects.max(axis=1).reshape(-1, len(lines)).T
                found[lines, some] = np.maximum(found[lines, some], highest)
        return found

    def _stations(self, train: Train, levels: Sequence[float]) -> Array:
        """The own y of the reference point: a lattice, and a heavy wheel on each level, or beside the first
        two, where shears are read."""
        plate, heavy = self._footprint.plate, train.load >= train.load.max() / 2
        offsets, halves = plate.plan.to_own(train.x, train.y)[1], (train.v + self._footprint.least_spread) / 2
        on = (np.array(levels)[:, None] - offsets[heavy]).ravel()
        beside = (np.array(levels)[:2, None, None] - offsets + np.outer([-1, 1], halves))[..., heavy].ravel()
        reach = plate.ly or plate.span
        start, end = on.min() - reach / 2, on.max() + reach / 2
        step = self._patch / _ALONG * (2 if plate.ly else 1)
        lattice = graded(start, end, [(each, step) for each in set(on.tolist())])
        return np.unique(np.concatenate([lattice, on, beside]).round(9))

    def _factors(
        self, xs: Array, tracks: WheelLines, placed: list[tuple[Train, Array]]
    ) -> tuple[Array, Array]:
        """[x and term, function across] and [term and function along, y]. A term is a strip at a depth."""
        footprint, plate, least = self._footprint, self._footprint.plate, 1e-3 * self._patch
        across, along = [], []
        for alike in _alike_along(tracks, [form for form, _ in placed], plate.plan.axis_aligned):
            offsets, contacts = np.array(alike).T
            x = xs[:, None] + offsets
            spread = footprint.spread(x)
            u = np.maximum(footprint.across(x, contacts, spread), least)
            strips = strip_middles(plate, float(u.max()), _LEAN * self._patch)[:, None]
            spreads, weights = _interpolation(spread, least)
            x, u, weights = (
                x[:, None, None],
                u[:, None, None],
                weights[:, :, None],
            )  # [x, depth, strip, track]
            across.append(self._row.work(0, x + u * strips, u / len(strips), weights / len(strips)))
            tables = []
            for form, ys in placed:
                wheels = form.on_track(*alike[0])
                centres = plate.plan.to_own(offsets[0] + u.max() * strips, wheels.y)[1]
                v = np.maximum(wheels.v + spreads[:, None, None], least)
                tables.append(self._row.work(1, ys[:, None, None, None] + centres, v, wheels.load))
            along.append(np.concatenate(tables).reshape(sum(map(len, tables)), -1))
        functions = np.concatenate([each.reshape(len(xs), -1, each.shape[-1]) for each in across], axis=1)
        return functions.reshape(-1, functions.shape[2]), np.concatenate(along, axis=1).T


def _alike_along(
    tracks: WheelLines, forms: Sequence[Train], square: bool
) -> Iterable[list[tuple[float, float]]]:
    """The tracks in sets that have the same second factor: on a `square` deck, the two sides of a vehicle."""
    sets: dict[Hashable, list[tuple[float, float]]] = defaultdict(list)
    for track in tracks:
        wheels = (form.on_track(*track) for form in forms)
        key = tuple(tuple(zip(each.y, each.load, each.v, strict=True)) for each in wheels)
        sets[key if square else track].append(track)
    return sets.values()


def _interpolation(spread: Array, least: float) -> tuple[Array, Array]:
    """One spread, or three even ones; and for those given as [x, track], the weights [x, spread, track]."""
    low, high = spread.min(), spread.max()
    if high - low < least:
        return np.array([low]), np.ones_like(spread)[:, None]
    s = (2 * spread - low - high) / (high - low)
    return np.linspace(low, high, 3), np.stack([s * (s - 1) / 2, 1 - s * s, s * (s + 1) / 2], axis=1)


def _without_images(forms: Sequence[Train]) -> Iterator[Train]:
    seen = set()
    for form in forms:
        shape, image = (
            frozenset(zip(form.x.round(9), (y - y.min()).round(9), form.load, form.u, form.v, strict=True))
            for y in (form.y, -form.y)
        )
        if image not in seen:
            seen.add(shape)
            yield form
