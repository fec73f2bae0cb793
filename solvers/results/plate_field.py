"""The surface of a straight-edged plate: η = u + s, piecewise polynomials plus the singular solution in a
box.

Over a polygon, ∬ η dA = -∮ (∫ η dy) dx. See docs/theory.md, "Singular solution plus correction".
"""

from dataclasses import dataclass, replace

import numpy as np

from ...model.arrays import Array, Bounds, Mask
from ...model.checks import ROUND_OFF
from ...model.theory.frame import Frame
from ..numerics.gauss import panels
from ..numerics.piecewise import Partition, Piecewise
from ..singular import Singular, limit_at_origin
from .field import Field

_CLOSING = 4.0 ** -np.arange(16)
"""Distances from the point, in spans, at which a polygon's side is cut into Gauss panels. A wider ratio or
fewer of them lose digits on a side that passes the point; more only add panels."""


def within(box: Bounds, x: Array, y: Array) -> Mask:
    return (x >= box[0]) & (x <= box[1]) & (y >= box[2]) & (y <= box[3])


def in_box(box: Bounds, mesh: Piecewise, x: Array, y: Array, side: int = 1) -> Mask:
    """The points whose element lies in the box. A node belongs to the element on that side, if any."""
    return _in_range(box[:2], mesh.x, x, side) & _in_range(box[2:], mesh.y, y, side)


def _in_range(ends: tuple[float, float], partition: Partition, x: Array, side: int = 1) -> Mask:
    low, high = ends
    above = x > low if side < 0 and low > partition.nodes[0] else x >= low
    return above & (x < high if side > 0 and high < partition.nodes[-1] else x <= high)


def without_round_off(x: Array, low: float, high: float) -> Array:
    """Take the round-off out of positions that are meant to be at the origin or at either end."""
    nearest = np.minimum(np.maximum(x, low), high)
    x = np.where(np.abs(x - nearest) < 1e3 * ROUND_OFF, nearest, x)
    return np.where(np.abs(x) < 1e-14, 0.0, x)


@dataclass
class PlateField(Field):
    """`smooth` + `singular` inside `box`, and `smooth` alone outside it; all in the axes of `frame`.

    Within `core` the ordinates are not resolved and read nan, though integrals across it hold. Its range of η
    falls by `core_lean` for a unit of ξ.
    """

    frame: Frame
    smooth: Piecewise
    singular: Singular | None = None
    box: Bounds = (0.0, 0.0, 0.0, 0.0)
    core: Bounds | None = None
    core_lean: float = 0.0
    error: float = 0.0

    def __post_init__(self) -> None:
        x0, x1, y0, y1 = self.smooth.bounds
        x, y = zip(*(self.frame.outward(xi, eta) for xi in (x0, x1) for eta in (y0, y1)), strict=True)
        self.reach = (float(min(x)), float(max(x)), float(min(y)), float(max(y)))

    def values(self, x: Array, y: Array) -> Array:
        xi, eta = self._inward(x, y)
        values = self.smooth.values(xi, eta)
        if self.singular:
            near = in_box(self.box, self.smooth, xi, eta)
            values[near] += self._singular_values(xi[near], eta[near])
        return self._complete(values, xi, eta)

    def grid(self, xs: Array, ys: Array) -> Array | None:
        return None if self.frame.slope else self.frame_grid(*self._inward(xs, ys))

    def frame_grid(self, xis: Array, etas: Array) -> Array:
        """Ordinates on a grid of the frame, indexed [η, ξ]."""
        return self.with_singular(self.smooth.grid(xis, etas), xis, etas)

    def with_singular(self, values: Array, xis: Array, etas: Array) -> Array:
        """The same from the values of `smooth` there, which it overwrites."""
        if self.singular:
            columns = _in_range(self.box[:2], self.smooth.x, xis)
            rows = _in_range(self.box[2:], self.smooth.y, etas)
            values[rows[:, None] & columns] += self._singular_values(xis[columns], etas[rows, None]).ravel()
        return self._complete(values, xis, etas[:, None])

    def rectangles(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        if self.frame.slope:
            return self._outline(x0, y0, x1, y0) + self._outline(x1, y1, x0, y1)
        (x0, y0), (x1, y1) = self.frame.inward(x0, y0), self.frame.inward(x1, y1)
        return self.frame.area * (self.smooth.rectangles(x0, x1, y0, y1) + self._boxed(x0, x1, y0, y1))

    def rectangle_grid(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        if self.frame.slope:
            return super().rectangle_grid(x0, x1, y0, y1)
        (x0, y0), (x1, y1) = self.frame.inward(x0, y0), self.frame.inward(x1, y1)
        result = self.smooth.rectangle_grid(x0, x1, y0, y1)
        across, along = (x1 > self.box[0]) & (x0 < self.box[1]), (y1 > self.box[2]) & (y0 < self.box[3])
        sides = np.broadcast_arrays(x0[across], x1[across], y0[along, None], y1[along, None])
        result[np.ix_(along, across)] += self._boxed(*(side.ravel() for side in sides)).reshape(
            sides[0].shape
        )
        return self.frame.area * result

    def polygon(self, corners: Array) -> float:
        return float(self._outline(*corners.T, *np.roll(corners, -1, 0).T).sum())

    def total(self) -> float:
        whole = np.array(self.smooth.bounds)[:, None]
        return float(self.frame.area * (self.smooth.rectangles(*whole) + self._boxed(*whole))[0])

    def in_own_axes(self) -> "PlateField":
        (x, y), slope = self.frame.origin, self.frame.slope
        return replace(self, frame=replace(self.frame, origin=(x, y - slope * x), slope=0.0))

    @property
    def _split(self) -> bool:
        """Whether the point is on an inner line along x."""
        return self.singular is not None and self.singular.axis == 1 and len(self.singular.sides) == 2

    def _inward(self, x: Array, y: Array) -> tuple[Array, Array]:
        xi, eta = self.frame.inward(x, y)
        return without_round_off(xi, *self.smooth.bounds[:2]), without_round_off(eta, *self.smooth.bounds[2:])

    def _singular_values(self, xi: Array, eta: Array) -> Array:
        """At points of the box, of which one may be the origin."""
        assert self.singular
        values = self.singular(xi, eta)
        if not (xi.all() or eta.all()) and (origin := (xi == 0) & (eta == 0)).any():
            values[origin] = limit_at_origin(self.singular, self.box)
        return values

    def _complete(self, values: Array, xi: Array, eta: Array) -> Array:
        """Replace the values that the mesh does not resolve. The coordinates broadcast."""
        if self.core:
            values[within(self.core, xi, eta + self.core_lean * xi)] = np.nan
        return values

    def _boxed(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        """The singular solution's share of integrals over rectangles of the frame."""
        if not self.singular:
            return np.zeros(len(x0))
        x0, x1 = np.clip([x0, x1], *self.box[:2])
        y0, y1 = np.clip([y0, y1], *self.box[2:])
        return self.singular.integrals(x0, x1, y0, y1)

    def _outline(self, x0: Array, y0: Array, x1: Array, y1: Array) -> Array:
        """Each segment's share of the integral within an anticlockwise outline, by Green's theorem."""
        start = np.array(self.frame.inward(x0, y0))
        step = np.array(self.frame.inward(x1, y1)) - start
        cuts = self._cuts(start, step)
        segment, piece = np.nonzero((np.diff(cuts) > 0) & (step[0] != 0)[:, None])
        count = int(self.smooth.x.degrees.max() + self.smooth.y.degrees.max()) // 2 + 2
        along, weights = panels(cuts[segment, piece], cuts[segment, piece + 1], max(count, 8))
        xi, eta = (start[:, segment, None] + step[:, segment, None] * along).reshape(2, -1)
        primitive = self.smooth.primitive.values(xi, np.clip(eta, *self.smooth.bounds[2:]))
        if self.singular:
            eta = np.clip(eta, *self.box[2:])
            near = (xi > self.box[0]) & (xi < self.box[1]) & ((xi != 0) | (eta != 0))
            primitive[near] += self.singular(xi[near], eta[near], 0, -1)
            if self._split:  # each half-plane has its own primitive: join the upper to the lower
                above = near & (eta >= 0) & (xi != 0)
                upper, lower = (self.singular(xi[above], np.array(at), 0, -1) for at in (0.0, -1e-200))
                primitive[above] -= upper - lower
        shares = (weights * primitive.reshape(weights.shape)).sum(1)
        return np.asarray(-self.frame.area * step[0] * np.bincount(segment, shares, len(x0)))

    def _cuts(self, start: Array, step: Array) -> Array:
        """Sorted fractions at which each segment crosses the mesh, or lines that close in on the point."""
        closing = self._closing(start, step)
        safe = np.where(step == 0, 1e-200, step)
        fractions = [
            (lines - start[axis, :, None]) / safe[axis, :, None]
            for axis, mesh in enumerate((self.smooth.x, self.smooth.y))
            for lines in (mesh.nodes, closing)
        ]
        ends = np.tile([0.0, 1.0], (start.shape[1], 1))
        return np.sort(np.clip(np.hstack([ends, *fractions]), 0, 1))

    def _closing(self, start: Array, step: Array) -> Array:
        """For each segment, lines that close in on the point, down to the segment's distance from it."""
        if not self.singular:
            return np.zeros((start.shape[1], 0))
        distance = np.abs(start[0] * step[1] - start[1] * step[0]) / np.maximum(np.hypot(*step), 1e-200)
        for side, bound in zip((-1, 1), self.box[2:], strict=True):
            if bound == 0 or (
                side > 0 and self._split
            ):  # beyond, the primitive keeps its values on that line
                distance[np.maximum(side * start[1], side * (start[1] + step[1])) > 0] = 0
        scales = np.outer([-1, 1], _CLOSING).ravel()
        return np.where(np.abs(scales) > distance[:, None] / 8, scales, 0.0)
