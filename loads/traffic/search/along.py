"""The worst place along the traffic, for each of many places x across it.

    g(x) = max over y and the variable gaps of  sign · Σ load × (mean of the surface over the wheel's patch)

See docs/methods.md, "Loads".
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

import numpy as np

from ....model.arrays import Array, Indices, Mask
from ....model.effect import MOMENTS
from ...grading import graded, lines_along
from ..footprint import Footprint
from ..summed_area import SurfaceTable, singular_xs, singular_ys
from .peaks import MARGIN, peak_bounds, with_kinks
from .trains import Train
from .wheels import Effects, Tracks, of_patches, of_points, roughly

_MOST_PEAKS = 8
"""Peaks kept on each line. Fewer may lose the one that fits a variable gap; more multiply the
combinations."""
_PARTS = 8
"""Trials to each side of a peak, in a round of closing in."""
_ZOOM = np.array(sorted(range(1 - _PARTS, _PARTS), key=abs)) / _PARTS
_ZOOMS = 2
"""Rounds about a smooth peak, each with an eighth of the last step. A shear's may be a kink, and gets one
more; so does the position that is kept. Fewer stop short of the top; more are slower."""
_STEPS_TO_PATCH, _PATCHES_TO_SPAN = 4, 100
"""Steps to the side of a patch, which counts as at least 1 / `_PATCHES_TO_SPAN` of the span. Fewer steps
may pass over a peak, which is about a patch wide; more are slower."""
_KEPT = 3
"""Sets of tracks: those of a vehicle, and of the two parts that a gap divides. Each may take megabytes."""
_OBLIQUE_STEPS = 1000
"""Most even steps along a plate with oblique edges, which a wheel may meet at any y. Fewer may pass over a
peak at the edge of a long plate; more are slower."""


class WorstAlong(NamedTuple):
    """For each x: the adverse size of the effect, the y that gives it, and what each gap gains: [gap, x]."""

    size: Array
    y: Array
    extras: Array


@dataclass(frozen=True)
class Scan:
    """What a search runs on: a surface's table, how wheels spread, and the `sign` of an adverse effect.

    `weights` are the factors on wheels and on pressures, whose ratio decides where they stand.
    """

    table: SurfaceTable
    footprint: Footprint
    sign: int = 1
    drop_relieving: bool = False
    y_range: tuple[float, float] | None = None
    weights: tuple[float, float] = (1.0, 1.0)
    _known_stations: dict[bytes, Array] = field(default_factory=dict, init=False, repr=False, compare=False)
    _known_tracks: dict[bytes, Tracks] = field(default_factory=dict, init=False, repr=False, compare=False)

    @property
    def negligible(self) -> float:
        """An ordinate too small to be told from zero."""
        typical = self.table.typical
        return float(np.clip(self.table.surface.error, 1e-10 * typical, 1e-6 * typical))

    def best(self, train: Train, xs: Array, finely: bool = False) -> WorstAlong:
        """The worst y and gaps on each line x.

        At the optimum a gap is at a limit, or else the wheels on each side of it are at a peak.
        """
        slacks = [high - low for low, high in train.gaps]
        states = product(*([0.0, slack, None] if slack else [0.0] for slack in slacks))
        sharp = any(term.effect.quantity not in MOMENTS for _, term in self.table.surface.terms)
        zooms = _ZOOMS + (sharp or bool(self.points(train).any())) + finely
        options = [option for state in states for option in self._options(train, xs, state, zooms)]
        if len(options) == 1:
            return options[0]
        sizes, ys, extras = (np.array(each) for each in zip(*options, strict=True))
        chosen, columns = sizes.argmax(axis=0), np.arange(len(xs))
        return WorstAlong(sizes[chosen, columns], ys[chosen, columns], extras[chosen, :, columns].T)

    def clear(self, train: Train) -> tuple[float, float]:
        """The y at which the train is clear of the surface, before it and after it."""
        surface = self.table.surface
        beyond = float(train.v.max()) + self.footprint.least_spread + surface.plate.span
        bottom, top = surface.reach[2:]
        return bottom - float(train.y.max()) - beyond, top - float(train.y.min()) + beyond

    def points(self, train: Train) -> Mask:
        """Which wheels are point loads, and stay so on their way to the mid-plane."""
        return np.asarray((train.u == 0) & (self.footprint.least_spread == 0))

    def step(self, sizes: Array) -> float:
        """A step short enough to see every peak that patches of these sizes can make."""
        patch = float(sizes.min()) + self.footprint.least_spread
        return max(patch, self.footprint.plate.span / _PATCHES_TO_SPAN) / _STEPS_TO_PATCH

    def _options(
        self, train: Train, xs: Array, state: tuple[float | None, ...], zooms: int
    ) -> Iterator[WorstAlong]:
        """`state` lengthens each gap by so much, or leaves it free (None): its two sides then seek peaks."""
        fixed = np.array([extra or 0.0 for extra in state])
        free = [i for i, extra in enumerate(state) if extra is None]
        train = train.stretched(fixed)
        part = np.searchsorted(free, train.group)
        slack = sum(train.gaps[i][1] - train.gaps[i][0] for i in free)
        peaks = [self._peaks(train.only(part == i), xs, slack, i > 0, zooms) for i in range(len(free) + 1)]
        for combination in product(*(zip(*each, strict=True) for each in peaks)):
            sizes, ys = zip(*combination, strict=True)
            size, extras = np.sum(sizes, axis=0), np.repeat(fixed[:, None], len(xs), axis=1)
            for ahead, behind, gap in zip(ys, ys[1:], free, strict=False):
                extras[gap] = train.direction * (ahead - behind)
                low, high = train.gaps[gap]
                size[(extras[gap] < 0) | (extras[gap] > high - low)] = -np.inf
            yield WorstAlong(size, ys[0], extras)

    def _peaks(
        self, train: Train, xs: Array, slack: float, trailing: bool, zooms: int
    ) -> tuple[Array, Array]:
        """Sizes and places of the peaks of a rigid train, indexed [rank, x]; -inf where there is no more."""
        effects = self._effects(train, xs)
        key = np.concatenate([train.y, train.v, [slack * trailing]]).tobytes()
        if key not in self._known_stations:
            self._known_stations[key] = self._stations(train, slack * trailing)
        ys = self._known_stations[key]
        coarse = self._coarse(train, xs, ys, effects)
        rows, ranks, columns = _local_peaks(coarse, every=slack > 0)
        steps = np.diff(ys, prepend=ys[0], append=ys[-1])
        y, radius = ys[rows], np.maximum(steps[rows], steps[rows + 1])
        for _ in range(zooms):
            trials = np.clip(y + _ZOOM[:, None] * radius, ys[0], ys[-1])
            found = effects(trials, columns[None, :])
            y, radius = trials[found.argmax(axis=0), np.arange(len(y))], radius / _PARTS
        sizes, places = np.full((ranks.max() + 1, len(xs)), -np.inf), np.zeros((ranks.max() + 1, len(xs)))
        sizes[ranks, columns], places[ranks, columns] = found.max(axis=0), y
        return sizes, places

    def _stations(self, train: Train, slack: float) -> Array:
        """The y to scan, closest where a wheel passes the point or a line across the deck."""
        surface = self.table.surface
        step, (start, end) = self.step(train.v), self.clear(train)
        if self.y_range:
            start, end = self.y_range[0] - slack, self.y_range[1] + slack
        oblique = not surface.plate.plan.axis_aligned
        lines = [*singular_ys(surface), *(() if oblique else lines_along(surface.plate))]
        hints = [(line - y, step) for line in lines for y in set(train.y.tolist())]
        stations = graded(start, end, hints, max(step, (end - start) / _OBLIQUE_STEPS) if oblique else np.inf)
        halves = (train.v + self.footprint.spread(np.array(singular_xs(surface)))[:, None]) / 2
        edges = np.concatenate([train.y - halves, train.y + halves])
        return with_kinks(stations, np.subtract.outer(lines, edges).ravel())

    def _tracks(self, train: Train, xs: Array) -> tuple[Tracks, Indices]:
        lines, line = np.unique(train.x + 1j * train.u, return_inverse=True)
        key = lines.tobytes() + b"|" + xs.tobytes()
        if key not in self._known_tracks:
            if len(self._known_tracks) >= _KEPT:
                self._known_tracks.clear()
            self._known_tracks[key] = Tracks(self.table, self.footprint, lines, xs)
        return self._known_tracks[key], line

    def _coarse(self, train: Train, xs: Array, ys: Array, effects: Effects) -> Array:
        """[y, x], true enough to tell where the peaks are."""
        if self.drop_relieving or self.points(train).any() or not self.footprint.square_ends:
            return effects(ys[:, None], np.arange(len(xs))[None, :])
        tracks, line = self._tracks(train, xs)
        return self.sign * roughly(tracks, train, line, ys, self.table.surface.effect.at[0])

    def _effects(self, train: Train, xs: Array) -> Effects:
        """The adverse effect of all the wheels together."""
        points = self.points(train)
        kinds = []
        if points.any():
            kinds.append(of_points(self.table, train.only(points), xs, self.sign))
        if not points.all():
            patches = train.only(~points)
            tracks, line = self._tracks(patches, xs)
            kinds.append(of_patches(tracks, patches, line, self.sign))

        def effects(ys: Array, columns: Indices) -> Array:
            shares = (kind(ys, columns) for kind in kinds)
            counted = (np.maximum(each, 0) if self.drop_relieving else each for each in shares)
            return np.asarray(sum(each.sum(axis=0) for each in counted))

        return effects


def _local_peaks(coarse: Array, every: bool) -> tuple[Indices, Indices, Indices]:
    """Row, rank and column of the local peaks of each column: all, or those that may be its highest."""
    bound = peak_bounds(coarse, MARGIN)
    rows, columns = np.nonzero(bound > -np.inf if every else bound >= coarse.max(axis=0))
    order = np.lexsort((-coarse[rows, columns], columns))
    rows, columns = rows[order], columns[order]
    ranks = np.arange(len(columns)) - np.searchsorted(columns, columns)
    kept = ranks < _MOST_PEAKS
    return rows[kept], ranks[kept], columns[kept]
