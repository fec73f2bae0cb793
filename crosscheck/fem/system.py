"""The mesh's equations with their links, factorised once for all loads.

NGSolve condenses the unknowns inside each triangle: u = Tᵀ y + J (f - B z), with y those on the sides. Then

    S y + T B z = T f,    (T B)ᵀ y + (C - Bᵀ J B) z = -Bᵀ J f

and z is eliminated by Schur's complement, with one solve for each link on the factors of S.
"""

from typing import Any

import numpy as np

from ..arrays import Array
from .links import Links

_PASSES = 4
"""Each solves for what the last left over. Beams on tiny triangles cost the factors half their digits."""


class LinkedSystem:
    """`form` is assembled, with static condensation; `free` marks the unknowns y that no support holds."""

    def __init__(self, form: Any, free: Any, links: Links) -> None:
        self._form, self._inverse = form, form.mat.Inverse(free, inverse="sparsecholesky")
        self._border, self._own = links.matrices()
        self._condensed, inside = self._border.copy(), ~np.array(free)
        """(T B)ᵀ. `_border` is Bᵀ, `_own` becomes C - Bᵀ J B, and `_moved` is (S⁻¹ T B)ᵀ."""
        for index, column in enumerate(self._border):
            if column[inside].any():
                self._condensed[index] = self._on_sides(column)
                self._own[index] -= self._border @ self._times(form.inner_solve, column)
        self._moved = np.reshape(
            [self._times(self._inverse, each) for each in self._condensed], (-1, links.size)
        )
        self._complement = self._own - self._condensed @ self._moved.T

    def solve(self, load: Array) -> tuple[Array, Array, Array]:
        """u, z, and the force that each unknown of the mesh leaves to its support."""
        form = self._form
        forces, gaps = self._on_sides(load), -self._border @ self._times(form.inner_solve, load)
        y, z, left = np.zeros_like(forces), np.zeros_like(gaps), forces
        for _ in range(_PASSES):
            y += self._times(self._inverse, left)
            step = np.linalg.solve(self._complement, gaps - self._condensed @ y - self._own @ z)
            y, z = y - step @ self._moved, z + step
            left = forces - self._times(form.mat, y) - z @ self._condensed
        inside = self._times(form.harmonic_extension, y) + self._times(
            form.inner_solve, load - z @ self._border
        )
        return y + inside, z, left

    def _on_sides(self, load: Array) -> Array:
        """T f."""
        return load + self._times(self._form.harmonic_extension_trans, load)

    def _times(self, matrix: Any, values: Array) -> Array:
        vector = self._form.mat.CreateRowVector()
        vector.FV().NumPy()[:] = values
        product = (matrix * vector).Evaluate()
        return np.array(product.FV().NumPy())
