"""The unit disc's deflection at ζ under a unit load at z, differentiated with respect to ζ.

With d = z - ζ and t = z ζ̄,  16π G = |d|² ln |d|² + Re[-2 |d|² ln(1 - t) + (1 - |z|²)(1 - |ζ|²) E(t)].
E = 1 for a clamped rim (Michell). A simple rim adds 2 Φ(t) - 1/a, with a = (1 + nu) / 2 (Reissner).
The first term is the singular part, the rest the regular one. See docs/methods.md, "Circles".
"""

from math import factorial

import numpy as np
from numpy.polynomial.polynomial import polymul, polypow

from ...model.arrays import Array, Complex
from ...model.theory.operators import terms
from .lerch import Lerch

TINY = 1e-100
"""Stands for a distance of 0. Its square must not underflow, and it must be far below any true distance."""


class Green:
    """G, under the `operator` of one quantity in ζ, whose terms are all of one `order`."""

    def __init__(self, operator: Array, nu: float, clamped: bool) -> None:
        self.order = max(i + j for i, j, _ in terms(operator))
        self.lerch = None if clamped else Lerch((1 + nu) / 2)
        # c[p] multiplies ∂ᵖ ∂̄ⁿ⁻ᵖ, from ∂x = ∂̄ + ∂ and ∂y = i (∂ - ∂̄).
        self.c = np.zeros(self.order + 1, dtype=complex)
        for i, j, size in terms(operator):
            self.c += size / (16 * np.pi) * polymul(polypow([1, 1], i), polypow([-1j, 1j], j))

    def value(self, z: Complex, zeta: Complex) -> Array:
        return self.singular(z - zeta)[0].real + self.regular(z, zeta)[0].real

    def primitive(self, z: Complex, zeta: Complex) -> Complex:
        """A bounded F with Re ∂F/∂z̄ = value, which turns an area integral into one round the outline."""
        d = z - zeta
        value, slope = self.regular(z, zeta)
        return np.asarray(self.singular(d)[1] + d.conj() * (value - d.conj() * slope / 2))

    def singular(self, d: Complex) -> tuple[Complex, Complex]:
        """The singular part, and its primitive in d̄."""
        c, d = self.c, np.where(d == 0, TINY, d)
        bar, square = d.conj(), np.abs(d) ** 2
        turn = bar / d
        if self.order == 3:
            return 2 * (c[3] * turn - c[2]) / d, (c[3] * turn - 2 * c[2]) * turn
        log = np.log(square)
        if self.order == 2:
            return c[1] * (log + 2) + 2 * c[2] * turn, (c[1] * (log + 1) + c[2] * turn) * bar
        if self.order == 1:
            return -2 * c[1] * bar * (log + 1), -c[1] * bar**2 * (log + 0.5)
        return c[0] * square * log, c[0] * square * bar * (log - 0.5) / 2

    def singular_along_y(self, d: Complex) -> Array:
        """A primitive of the singular part in Im ζ, continuous on either side of the line Re d = 0."""
        c, x, d = self.c, d.real, np.where(d == 0, TINY, d)
        log = np.log(np.where(x < 0, -d, d))
        if self.order == 3:
            found = -(c[2] + c[3]) * log - 2 * c[3] * x / d
        elif self.order == 2:
            found = c[1] * d * log + c[2] * (2 * x * log - d)
        else:
            found = c[0] * d**2 * ((x - d / 3) * log - x / 2 + d / 9)
        return np.asarray(-2 * found.imag)

    def regular(self, z: Complex, zeta: Complex) -> tuple[Complex, Complex]:
        """The regular part, which is linear in z̄, and its slope in z̄."""
        logs, rims = self._factors(z, zeta)
        d, inside = z - zeta, 1 - np.abs(z) ** 2
        value, slope = np.zeros_like(d), np.zeros_like(d)
        for p in range(min(self.order, 1) + 1):
            q = self.order - p
            lead = self.c[p] * (2 if p else -2 * d)
            if p:
                rim = -self.c[p] * (zeta.conj() * rims[q] + q * rims[q - 1])
            else:
                rim = self.c[p] * ((1 - np.abs(zeta) ** 2) * rims[q] - q * zeta * rims[q - 1])
            value += lead * (d.conj() * logs[q] - q * logs[q - 1]) + inside * rim
            slope += lead * logs[q] - z * rim
        return value, slope

    def _factors(self, z: Complex, zeta: Complex) -> tuple[list[Complex], list[Complex]]:
        """ln(1 - t) and E(t), each with its derivatives in ζ̄."""
        t = z * zeta.conj()
        t = np.where(t == 1, 1 - 1e-16, t)
        orders, pole = range(1, self.order + 1), z / (1 - t)
        logs = [np.log(1 - t), *(-factorial(q - 1) * pole**q for q in orders)]
        if self.lerch is None:
            return logs, [np.ones_like(t), *(np.zeros_like(t) for _ in orders)]
        phi = self.lerch.derivatives(t, self.order)
        return logs, [1 - 1 / self.lerch.a + 2 * phi[0], *(2 * z**q * phi[q] for q in orders)]
