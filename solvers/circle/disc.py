"""One quantity on one circular plate, between the plate's own units and those of the unit disc.

With z = (x + iy) / R, a derivative of order n of the deflection is R²⁻ⁿ / D times that on the unit disc.
See docs/methods.md, "Circles".
"""

import numpy as np
from numpy.typing import ArrayLike

from ...model.arrays import Array, Complex, Mask
from ...model.plate import Plate
from ...model.theory.operators import MOVEMENTS, operator_of
from .green import Green

SAME = 1e-13
"""Places, and factors, closer than this on the unit disc are one. Smaller lets round-off move a load off
the point, to a huge finite ordinate; larger takes a load beside the point for one on it."""
ROUND_OFF = 1e-12
"""The `error` reported, on the unit disc: a bound on the round-off of the closed form and its quadratures."""


class Disc:
    """A place is x + iy over the radius. `unit` turns a value on the unit disc into the plate's."""

    def __init__(self, plate: Plate, quantity: str, angle: float | None) -> None:
        self.radius, self.reach = plate.span, plate.bounds
        self.rim = 1 - plate.tolerance / self.radius
        operator = operator_of(quantity, plate.material, angle)
        rigidity = plate.material.Dx
        if quantity in MOVEMENTS:  # no rigidity multiplies these, so the thickness does not cancel
            rigidity *= float(plate.rigidity(0.0))
        largest = float(np.abs(operator).max())
        self.green = Green(operator / largest, plate.nu, plate.edges["rim"] == "clamped")
        self.unit: float = largest / rigidity * self.radius ** (2 - self.green.order)
        self.error = ROUND_OFF * self.unit

    def scaled(self, x: ArrayLike, y: ArrayLike) -> Complex:
        return np.asarray((np.asarray(x) + 1j * np.asarray(y)) / self.radius)

    def place(self, x: ArrayLike, y: ArrayLike) -> Complex:
        """As `scaled`, with what is on the rim up to round-off put on it."""
        z = self.scaled(x, y)
        return np.asarray(z / np.where(self.on_rim(z), np.abs(z), 1))

    def on_rim(self, z: Complex) -> Mask:
        return np.abs(z) >= self.rim

    def ordinates(self, z: Complex, zeta: Complex) -> Array:
        """The quantity at ζ for a load at z; one of the two is a single place."""
        z, zeta = np.broadcast_arrays(z, zeta)
        found = np.where(self.on_rim(z), 0, self.green.value(z, zeta))
        if self.green.order == 0:
            return np.where(self.on_rim(zeta), 0, self.unit * found)
        under = np.abs(z - zeta) < SAME
        if under.any() and self.green.order > 1:
            found[under] = self._under_the_load(zeta[under][:1])
        return self.unit * found

    def _under_the_load(self, zeta: Complex) -> float:
        if not self.on_rim(zeta).all():
            logarithmic = self.green.order == 2 and abs(self.green.c[1]) > SAME
            return float(np.copysign(np.inf, -self.green.c[1].real)) if logarithmic else np.nan
        # On the rim a moment is bounded and a shear goes as 1 / r, so two small half-circles tell which.
        far, near = self._around(zeta, 1e-4), self._around(zeta, 1e-6)
        if np.abs(near).max() < max(np.abs(far).max() / 10, 1e-8):
            return 0.0
        grows = np.abs(near).max() > 10 * np.abs(far).max()
        return float(np.copysign(np.inf, near[0])) if grows and near.min() * near.max() > 0 else np.nan

    def _around(self, zeta: Complex, distance: float) -> Array:
        return self.green.value(zeta * (1 - distance * np.exp(1j * np.linspace(-1.4, 1.4, 29))), zeta)
