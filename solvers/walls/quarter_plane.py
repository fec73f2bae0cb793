"""The stresses that free the end of a wall beside a loaded face, in closed form, however near the load.

Let z run from the corner, with its real part along the face. A force P at z = a and its mirror image leave no
shear on the end, but a pressure whose Mellin transform is q = P aˢ s / S, with S = sin(π s / 2). The quarter
plane under the opposite pull has Kolosov's potentials

    Φ = ∫ A z⁻ˢ⁻¹ dt / 2π,    Ψ = ∫ (s A - B) z⁻ˢ⁻¹ dt / 2π,    along s = -1/2 + i t
    A, B = q (s e^(± i π (s + 1) / 2) - S) / 2 (S² - s²)

See "Walls" in docs/panels.md.
"""

import numpy as np

from ...model.arrays import Array, Complex
from ...model.wall import WallLayout
from .half_plane import PRESSING, load_ends

_STEP, _BLOCK = 0.06, 26
"""The trapezoidal rule has `_BLOCK` squared points, `_STEP` apart in t, which gives ten digits. A longer step
spoils the stresses right at the corner, and a shorter reach those along the end."""
_S = -0.5 + 1j * _STEP * (np.arange(_BLOCK**2) - _BLOCK**2 // 2)
_NEAREST = 1e-12
"""Of the span. The corner itself is read this far along the face; nearer, the rule loses its digits."""


class QuarterPlane:
    """For all the loads and reactions on one `face`, at the left (-1) or the right (1) end."""

    def __init__(self, wall: WallLayout, face: str, side: int) -> None:
        self.face, self._wall, self._side = face, wall, side
        s, sine, turn = _S, np.sin(np.pi * _S / 2), np.exp(0.5j * np.pi * (_S + 1))
        weights = self._loads() * s / sine / (2 * (sine**2 - s**2)) * _STEP / (2 * np.pi)
        first, second = weights * (s * turn - sine), weights * (s / turn - sine)
        self._terms = np.array([first, -(s + 1) * first, s * first - second]).reshape(3, _BLOCK, _BLOCK)
        """Those of Φ, z Φ' and Ψ."""

    def __call__(self, x: Array, y: Array) -> Array:
        """σx, σy and τxy along a new first axis, for points in a row."""
        wall, sign = self._wall, PRESSING[self.face]
        z = (wall.end - self._side * x + 1j * (wall.height - y if sign > 0 else y)) / wall.span
        z = np.where(np.abs(z) < _NEAREST, _NEAREST, z)
        # z⁻ˢ⁻¹ is a power for the block times one for the place in it, which saves most exponentials
        within, blocks = (np.exp(-np.outer(s, np.log(z))) for s in (_S[:_BLOCK] + 1, _S[::_BLOCK] - _S[0]))
        phi, slope, psi = (self._terms @ within * blocks).sum(1)
        deviator = z.conj() / z * slope + psi
        mean = 2 * phi.real
        return np.array([mean - deviator.real, mean + deviator.real, self._side * sign * deviator.imag])

    def _loads(self) -> Complex:
        """The sum of P aˢ, with lengths in spans. A pressure gives its integral over a."""
        wall, total = self._wall, np.zeros_like(_S)
        for load in (each for each in (*wall.loads, *wall.reactions) if each.on == self.face):
            near, far = sorted((wall.end - self._side * end) / wall.span for end in load_ends(wall, load))
            if load.length:
                total += load.force / load.length * (far ** (_S + 1) - near ** (_S + 1)) / (_S + 1)
            else:
                total += load.force / wall.span * near**_S
        return PRESSING[self.face] * total
