"""A thick plate's surface, whose ordinates right at the source follow from those a little further out.

Along a ray from a point, they go as a + b / r for a shear. For a moment or a deflection they go as
a + b r + c ln r, where c is the same on every ray, and so 0 on a held line. Integrals need none of this.
See "The method" in docs/thick.md.
"""

from dataclasses import dataclass

import numpy as np

from ...model.arrays import Array
from ..results.plate_field import PlateField, within

_CORE = 6
"""The spread shows in the ordinates out to this many of its own lengths."""
_FLAT = 0.02
"""Of the range of the ordinates round the core. Less growth than this is no unbounded one."""


@dataclass
class ThickField(PlateField):
    """The source, a derivative of this `order`, is spread over `size`, and along a section with these
    `halves`. Lengths are the frame's.
    """

    size: float = 0.0
    halves: tuple[float, float] = (0.0, 0.0)
    order: int = 0
    held: bool = False
    """Whether a support or a held edge passes through the point."""
    reaction: bool = False

    def _complete(self, values: Array, xi: Array, eta: Array) -> Array:
        xi, eta = np.broadcast_arrays(xi, eta)
        if any(self.halves):
            return self._beside_section(values, xi, eta) if self.order == 3 else values
        share = np.maximum(np.abs(xi), np.abs(eta)) / (_CORE * self.size)
        if not (share < 1).any():
            return values
        near, (logarithm, limit) = (
            (share > 0) & (share < 1) & within(self.smooth.bounds, xi, eta),
            self._at_point(),
        )
        s = share[near]
        rim, growth = self._rays(xi[near] / s, eta[near] / s)
        inward = (
            growth * (2 / s - 2)
            if self.order == 3
            else (growth - logarithm) * (1 - s) - logarithm * np.log2(s)
        )
        values[near], values[share == 0] = rim + inward, limit
        return values

    def _rays(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        """The ordinates on the core's rim, and how much they exceed those twice as far out."""
        rim = self.smooth.values(xi, eta)
        return rim, rim - self.smooth.values(2 * xi, 2 * eta)

    def _at_point(self) -> tuple[float, float]:
        """The growth that all rays share; and the ordinate at the point: ±inf, or nan if the ray decides."""
        angles = (np.arange(16) + 0.5) * np.pi / 8
        xi, eta = _CORE * self.size * np.array([np.cos(angles), np.sin(angles)])
        inside = within(self.smooth.bounds, xi, eta)
        rim, growth = self._rays(xi[inside], eta[inside])
        if self.held and self.order < 3:
            return 0.0, np.nan
        shared = float(growth.mean())
        if abs(shared) > _FLAT * np.ptp(rim) and (growth * shared > 0).all():
            return shared, float(np.sign(shared) * np.inf)
        return 0.0, np.nan if self.order else np.inf

    def _beside_section(self, values: Array, xi: Array, eta: Array) -> Array:
        """A mean shear jumps across its section, and within the spread takes the value just beyond it."""
        axis = int(bool(self.halves[0]))
        across, along = (eta, xi) if axis else (xi, eta)
        low, high = self.smooth.bounds[2 * axis : 2 * axis + 2]
        near = (
            (np.abs(across) < self.size)
            & (np.abs(along) <= max(self.halves))
            & (across >= low)
            & (across <= high)
        )
        sides = []
        for side in (-1, 1):
            beyond = (np.full(near.sum(), side * steps * self.size) for steps in (1, 2))
            places = ((along[near], each) if axis else (each, along[near]) for each in beyond)
            first, second = (self.smooth.values(x, y) for x, y in places)
            sides.append(first + (first - second) * (1 - np.abs(across[near]) / self.size))
        on_line = sides[1] if low == 0 else sides[0] if high == 0 or self.reaction else np.nan
        values[near] = np.where(across[near] == 0, on_line, np.where(across[near] < 0, *sides))
        return values
