"""The torsion of the beams that are normal to one axis: energy ½ GJ ∫ twist² along each.

In a sheared frame, twist = w,ξη - lean · w,tt with t along the beam. These terms cancel too far to share the
slab's single precision; but they are of low rank, and cheap apart. See "The correction" in docs/theory.md.
"""

from dataclasses import dataclass

import numpy as np

from ....model.arrays import Array
from ..basis.functions import Basis1D
from ..basis.modes import BeamModes


@dataclass(frozen=True)
class Torsion:
    """√GJ times the twist of Σ U[i, j] fᵢ gⱼ, with f across the beams, is Σₖ across[k] U along[k]ᵀ.

    Its dot product with itself is twice the energy. Term 0 is that of w,ξη.
    """

    axis: int
    across: Array
    along: Array

    @classmethod
    def of(
        cls, axes: tuple[BeamModes, BeamModes], axis: int, lean: float, functions: tuple[Basis1D, Basis1D]
    ) -> "Torsion":
        roots = np.sqrt([beam.GJ for beam in axes[axis].beams])
        values, slopes = (roots[:, None] * axes[axis].at_beams(functions[axis])[:2])[:, roots > 0]
        across = np.array([slopes, -lean * values] if lean else [slopes])
        return cls(axis, across, axes[1 - axis].unweighted(functions[1 - axis])[1 : 1 + len(across)])

    def twist(self, amplitudes: Array) -> Array:
        """[beam, coefficient along it]."""
        turned = amplitudes.T if self.axis else amplitudes
        return np.asarray((self.across @ turned @ self.along.transpose(0, 2, 1)).sum(0))

    def forces(self, twist: Array) -> Array:
        """The work of the torques of that twist on every product of the functions."""
        across, along = np.concatenate(self.across), np.concatenate(twist @ self.along)
        return np.asarray(along.T @ across if self.axis else across.T @ along)

    def products(self) -> list[tuple[Array, Array]]:
        """The pairs X, Y of its stiffness."""
        terms = list(zip(self.across, self.along, strict=True))
        pairs = [(a.T @ b, g.T @ h) for a, g in terms for b, h in terms]
        return [(y, x) if self.axis else (x, y) for x, y in pairs]
