"""A vehicle at every place of a lattice, on all the rough surfaces of a row, by two matrix products.

    effect[x, y] = Σ over strips of the wheels  (∫ f dx)[x] · u · (pressure ∫ g dy)[x, y]

In the plate's own axes a wheel on a skew deck leans, and is cut into strips along y.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....model.arrays import Array
from ....solvers.screening.row import RowPlate
from ....specs.deck import Traffic
from ...grading import graded, lines_across
from ...traffic.footprint import Footprint
from ...traffic.lattice import lines_of_travel, rigid_trains, strip_middles, wheel_tracks
from ...traffic.search.trains import Train

Single = NDArray[np.floating[Any]]
"""The tables are in single precision, which halves the work."""

_ACROSS, _ALONG = 8, 6
"""Places to a patch: across, and along where a wheel passes the row. Fewer put a ripple on the maps."""
_TO_SPAN = 20
"""Places to a span, far from the row. Fewer step over the top of a broad peak."""
_LEAN = 0.3
"""Of a patch: how far a strip may lean. More squares the wheel off; each strip costs as much as a wheel."""
_GAPS = 5
"""Lengths tried of a gap that can vary, its limits among them."""


class WheelTables:
    """Called with amplitudes, it gives the highest and the lowest effect on each line of `xs`."""

    def __init__(self, row: RowPlate, traffic: Traffic, level: float, patch: float) -> None:
        plate, forms, (left, right) = row.framed.plate, rigid_trains(traffic, _GAPS), traffic.kerbs
        self._row, self._patch, self._drop = row, patch, traffic.drop_relieving
        self._footprint = Footprint(plate, traffic.dispersal)
        lines = {*lines_across(plate, left - plate.span, right + plate.span), 0.0, plate.lx}
        supports = [x for x in lines if x in plate.lines or x not in plate.profile.breaks]
        self.xs, limits = lines_of_travel(traffic, self._footprint, forms, patch / _ACROSS, supports)
        self._allowed = [((self.xs >= start) & (self.xs <= end))[:, None] for start, end in limits]
        self._tables = []
        for form in forms:
            ys, wheels = self._stations(form, level), np.arange(len(form.x))
            parts = [form.only(wheels == each) for each in wheels] if self._drop else [form]
            self._tables.append([self._table(part, ys) for part in parts])

    def __call__(self, amplitudes: Array) -> dict[int, Array]:
        """For each sign, the adverse size [x, probe]."""
        found: dict[int, Array] = {sign: np.zeros((len(self.xs), amplitudes.shape[2])) for sign in (1, -1)}
        flat, shape = amplitudes.reshape(len(amplitudes), -1), (len(self.xs), -1, amplitudes.shape[2])
        for parts, allowed in zip(self._tables, self._allowed, strict=True):
            effects = (along @ (across @ flat).reshape(shape) for across, along in parts)
            highest = lowest = next(effects)
            if self._drop:  # each wheel is a part, and counts only where it is adverse
                highest, lowest = np.maximum(highest, 0), np.minimum(lowest, 0)
                for each in effects:
                    highest, lowest = highest + np.maximum(each, 0), lowest + np.minimum(each, 0)
            found[1] = np.maximum(found[1], allowed * highest.max(axis=1))
            found[-1] = np.maximum(found[-1], allowed * -lowest.min(axis=1))
        return found

    def _stations(self, train: Train, level: float) -> Array:
        """The own y of the reference point."""
        plate, patch, (bottom, top) = self._footprint.plate, self._patch, self._row.reach
        offsets = plate.plan.to_own(train.x, train.y)[1]
        heavy = np.unique(offsets[np.abs(train.load) >= np.abs(train.load).max() / 2].round(9))
        start, end = bottom - offsets.max() - patch, top - offsets.min() + patch
        hints = [(level - each, patch / _ALONG) for each in heavy]
        hints += [(y - each, patch / 2) for y in plate.breaks_y for each in heavy]
        longest = max(max(plate.spans_y, default=np.inf) / _TO_SPAN, patch / 3)
        halves = (train.v + self._footprint.least_spread) / 2
        kinks = level - np.concatenate([offsets, offsets - halves, offsets + halves])
        # Toward a free end a wheel spreads ever less, and does most when its tyre is flush with the end.
        flush = [
            at + way * size - offsets
            for side, at, way in (("bottom", bottom, 1), ("top", top, -1))
            for size in (train.v / 2, halves)
            if plate.edges.get(side) in ("free", "guided")
        ]
        return np.unique(np.concatenate([graded(start, end, hints, longest), kinks, *flush]).round(9))

    def _table(self, train: Train, ys: Array) -> tuple[Single, Single]:
        """[x and strip, function across] and [x, y, strip and function along]."""
        footprint, plan = self._footprint, self._footprint.plate.plan
        least = 1e-3 * self._patch
        across, along = [], []
        for offset, contact in wheel_tracks(train):
            x = (self.xs + offset)[:, None]
            spread = footprint.spread(x)
            u = np.maximum(footprint.across(x, np.array(contact), spread), least)
            strips = strip_middles(footprint.plate, float(u.max()), _LEAN * self._patch)
            middles, half = x + u * strips, u / len(strips) / 2
            across.append(self._row.integrals(0, middles - half, middles + half) / u[..., None])
            wheels = train.on_track(offset, contact)
            y = plan.from_own(self.xs[:, None, None], ys[:, None])[1] + wheels.y + 0 * x[..., None]
            v = np.maximum(footprint.along(x[..., None], y, wheels.v, spread[..., None]), least) + 0 * y
            centres, halves = plan.to_own(middles[:, None, None], y[..., None])[1], v[..., None] / 2
            centres = centres + 0 * middles[:, None, None]
            integrals = self._row.integrals(1, (centres - halves).round(7), (centres + halves).round(7))
            along.append(np.einsum("xyw,xywsn->xysn", (wheels.load / v).astype(np.float32), integrals))
        first, second = np.concatenate(across, axis=1).astype(np.float32), np.concatenate(along, axis=2)
        return np.asarray(first.reshape(-1, first.shape[2])), second.reshape(len(self.xs), len(ys), -1)
