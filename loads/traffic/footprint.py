"""The patch that a wheel loads at the mid-plane of a given plate, and the mean of a surface over it.

    side = contact + a · surfacing + b · thickness,   growing no farther than a free edge

a and b are the rule's: see docs/loads.md, "Dispersal".
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.arrays import Array
from ...model.plate import Plate
from ...solvers.results.surface import Surface
from ...specs.vehicle.dispersal import RULES, Dispersal

_UNSUPPORTED = ("free", "guided")

_SAMPLES = 64
"""Along each side of a patch, for the share of it that is on the plate. That share is only reported, and
errs by about one row of samples; their cost grows as the square."""


@dataclass(frozen=True)
class Footprint:
    plate: Plate
    dispersal: Dispersal

    @cached_property
    def least_spread(self) -> float:
        return float(self.spread(np.array(self.plate.profile.thinnest.x)))

    @property
    def square_ends(self) -> bool:
        """Whether a patch stops growing at the same y all across the plate, if at any."""
        return self.plate.plan.axis_aligned or not (self._unsupported("bottom") or self._unsupported("top"))

    def spread(self, x: Array) -> Array:
        """What each side of a contact area gains, for a wheel at x."""
        on_surfacing, on_slab = RULES[self.dispersal.rule]
        inside = np.clip(x, *self.plate.bounds[:2])
        thickness = self.dispersal.thickness or self.plate.profile(inside)
        return np.zeros_like(x) + on_surfacing * self.dispersal.surfacing + on_slab * thickness

    def across(self, x: Array, contact: Array, spread: Array) -> Array:
        """The width of the patch of a wheel at x."""
        size = contact + spread
        if self._unsupported("left"):
            size = _within(size, contact, x)
        if self._unsupported("right"):
            size = _within(size, contact, self.plate.lx - x)
        return size

    def along(self, x: Array, y: Array, contact: Array, spread: Array) -> Array:
        """The length of the patch of a wheel at (x, y)."""
        size = contact + spread
        if self._unsupported("bottom"):
            size = _within(size, contact, y - self.plate.plan.chord_at_x(x)[0])
        if self._unsupported("top"):
            size = _within(size, contact, self.plate.plan.chord_at_x(x)[1] - y)
        return size

    def touching(self, lines: Array, contact: Array) -> Array:
        """The x of each wheel when its patch touches each line, from either side: [side, line, wheel]."""
        x, ways = lines[:, None], np.array([-1, 1])[:, None, None]
        for _ in range(4):  # a fixed point: the patch's size depends on the thickness under its centre
            x = lines[:, None] + ways * self.across(x, contact, self.spread(x)) / 2
        return x

    def _unsupported(self, side: str) -> bool:
        return self.plate.edges.get(side) in _UNSUPPORTED


def _within(size: Array, contact: Array, room: Array) -> Array:
    return np.maximum(contact, np.minimum(size, 2 * room))


def means(surface: Surface, x: Array, y: Array, u: Array, v: Array) -> Array:
    """The effect of a unit load on each patch, or at each point; what is off the plate counts for nothing."""
    found = np.zeros(len(x))
    patches = (u > 0) & (v > 0)
    points = ~patches & surface.plate.contains(x, y)
    if points.any():
        found[points] = surface(x[points], y[points])
    if patches.any():
        x, y, u, v = (each[patches] for each in (x, y, u, v))
        found[patches] = surface.field.rectangles(x - u / 2, x + u / 2, y - v / 2, y + v / 2) / (u * v)
    return found


def share_on(plate: Plate, x: float, y: float, u: float, v: float) -> float:
    """The share of a patch that lies on the plate; to about 1% where an oblique edge cuts it."""
    if plate.contains([[x - u / 2], [x + u / 2]], [y - v / 2, y + v / 2]).all():
        return 1.0
    left, right, bottom, top = plate.bounds
    x0, x1, y0, y1 = max(x - u / 2, left), min(x + u / 2, right), max(y - v / 2, bottom), min(y + v / 2, top)
    if x0 >= x1 or y0 >= y1:
        return 0.0
    samples = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    inside = plate.contains(x0 + (x1 - x0) * samples, (y0 + (y1 - y0) * samples)[:, None]).mean()
    return min(float(inside * (x1 - x0) * (y1 - y0) / (u * v)), 1 - 1e-9)
