"""The adverse effect of each wheel of a train, given the train's y and the index of its x.

Both arguments are two-dimensional and broadcast; the result is indexed [wheel, y, x].
"""

from collections.abc import Callable

import numpy as np

from ....model.arrays import Array, Complex, Indices
from ....solvers.results.sampled import batched
from ..footprint import Footprint
from ..summed_area import SurfaceTable
from .trains import Train

Effects = Callable[[Array, Indices], Array]

_NARROWEST = 1e-4
"""Of the span: the least side of a patch. Narrower divides the table's error by a vanishing area; wider
blurs a true patch."""


class Tracks:
    """The bands along which wheels run, for each place of the train in `xs`. Arrays are [line, x].

    `lines` holds x + i u of each distinct wheel, which the forms of a vehicle mostly share.
    """

    def __init__(self, table: SurfaceTable, footprint: Footprint, lines: Complex, xs: Array) -> None:
        self.footprint, self.least = footprint, _NARROWEST * footprint.plate.span
        self.x = lines.real[:, None] + xs
        self.spread = footprint.spread(self.x)
        self.u = np.maximum(footprint.across(self.x, lines.imag[:, None], self.spread), self.least)
        self.strips = table.strips((self.x - self.u / 2).ravel(), (self.x + self.u / 2).ravel())


def of_patches(tracks: Tracks, train: Train, line: Indices, sign: int) -> Effects:
    """`line` is the track of each wheel."""
    offset, contact, load = (each[:, None, None] for each in (train.y, train.v, train.load))
    even = np.ptp(tracks.spread) == 0

    def effects(ys: Array, columns: Indices) -> Array:
        bands, y = line[:, None, None] * tracks.x.shape[1] + columns, ys + offset
        grown = tracks.spread[0, :1] if even else tracks.spread.take(bands)
        v = np.maximum(tracks.footprint.along(tracks.x.take(bands), y, contact, grown), tracks.least)
        return np.asarray(
            sign * load / (tracks.u.take(bands) * v) * tracks.strips.between(y - v / 2, y + v / 2, bands)
        )

    return effects


def roughly(tracks: Tracks, train: Train, line: Indices, ys: Array, at: float) -> Array:
    """The sum of all wheels, [y, x], as a product of matrices: each patch is as long as it is at x = `at`."""
    y, axis, (count, width) = ys + train.y[:, None], tracks.strips.axis, tracks.x.shape
    here = np.array(at)
    v = np.maximum(
        tracks.footprint.along(here, y, train.v[:, None], tracks.footprint.spread(here)), tracks.least
    )
    nodes, weights = axis.stencil(np.array([y + v / 2, y - v / 2]))
    weights *= (np.array([1, -1])[:, None, None] * train.load[:, None] / v)[..., None]
    rows = (line[:, None] * len(ys) + np.arange(len(ys)))[..., None] * len(axis.nodes)
    loads = np.bincount((rows + nodes).ravel(), weights.ravel(), count * len(ys) * len(axis.nodes))
    sums = tracks.strips.sums.reshape(count, width, -1).transpose(0, 2, 1)
    return np.asarray((loads.reshape(count, len(ys), -1) @ sums / tracks.u[:, None]).sum(axis=0))


def of_points(table: SurfaceTable, train: Train, xs: Array, sign: int) -> Effects:
    """From the ordinates themselves, which the table would blur. One that is not finite is shunned."""
    surface = table.surface

    def ordinates(x: Array, y: Array) -> Array:
        on_plate = surface.plate.contains(x, y)
        if y.shape[1] == 1:
            return np.where(on_plate, surface.grid(x, y), 0.0)
        found = np.zeros(y.shape)
        found[on_plate] = batched(surface.field.values, np.broadcast_to(x, y.shape)[on_plate], y[on_plate])
        return found

    def effects(ys: Array, columns: Indices) -> Array:
        found = sign * np.array(
            [ordinates(xs[columns] + x, ys + y) for x, y in zip(train.x, train.y, strict=True)]
        )
        return train.load[:, None, None] * np.where(np.isfinite(found), found, -1e6 * table.typical)

    return effects
