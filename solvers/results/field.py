"""What every method hands to `Surface`: ordinates and their integrals, with no input checks."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ...model.arrays import Array, Bounds

AWAY = 0.05
"""Errors are stated at this many spans or more from the point. Nearer, the singularity would rule the
figure; farther, it would say nothing of the wheels that matter most."""


class Ordinates(ABC):
    """A function of position, in the plate's own axes and units."""

    error: float
    """Estimated largest error of an ordinate, 0.05 spans or more from the point."""

    reach: Bounds
    """A finite box beyond which there is no plate, or the ordinate is 0."""

    @abstractmethod
    def values(self, x: Array, y: Array) -> Array:
        """Ordinates at points of the plate, given as flat arrays; inf or nan at the point itself."""

    def grid(self, xs: Array, ys: Array) -> Array | None:
        """Ordinates on a grid, indexed [y, x], from fields that have a quicker way than `values`."""
        return None


class Field(Ordinates):
    """An influence surface. Integrals count only what is on the plate."""

    @abstractmethod
    def polygon(self, corners: Array) -> float:
        """Integral over a simple polygon, given anticlockwise as an (n, 2) array."""

    @abstractmethod
    def total(self) -> float:
        """Integral over the whole plate."""

    def rectangles(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        """Integrals over rectangles, given as flat arrays."""
        corners = np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]]).transpose(2, 0, 1)
        return np.array([self.polygon(each) for each in corners])

    def rectangle_grid(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        """Integrals over every pairing of an x interval with a y interval, indexed [y, x]."""
        sides = np.broadcast_arrays(x0, x1, y0[:, None], y1[:, None])
        return self.rectangles(*(side.ravel() for side in sides)).reshape(len(y0), len(x0))

    def in_own_axes(self) -> "Field | None":
        """The same surface over the axes in which a skew plate is a rectangle, if it has them."""
        return None


@dataclass
class ZeroField(Field):
    """The surface of a quantity that the edge conditions hold at 0."""

    reach: Bounds
    error: float = 0.0

    def values(self, x: Array, y: Array) -> Array:
        return np.zeros(len(x))

    def rectangles(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        return np.zeros(len(x0))

    def polygon(self, corners: Array) -> float:
        return 0.0

    def total(self) -> float:
        return 0.0
