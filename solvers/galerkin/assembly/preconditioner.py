"""An approximate inverse of the stiffness: its diagonal, the beams' torsion and the bearings.

A term of low rank enters by Woodbury's identity: (A + BᵀB)⁻¹ = A⁻¹ - A⁻¹Bᵀ (1 + B A⁻¹Bᵀ)⁻¹ B A⁻¹. See "The
correction" in docs/theory.md.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ....model.arrays import Array
from .bearings import BearingForms
from .torsion import Torsion

_CLEAN = 1e-12
"""A step that leaves the bearings by less than this share of itself, in energy's norm, needs no mending."""


class _Springs(NamedTuple):
    """The main term of a `Torsion`, less the coupling of the modes along the beams: √GJ times the slopes of
    the modes across, and the norms of the slopes of those along.
    """

    axis: int
    across: Array
    along: Array


class _Twisted:
    """Torsion would swamp the diagonal, so it enters by Woodbury's identity.

    The beams of the first direction couple no two modes along them. Those of the second need a dense matrix.
    """

    def __init__(self, diagonal: Array, torsions: Sequence[Torsion]) -> None:
        kept = [
            _Springs(each.axis, each.across[0], np.linalg.norm(each.along[0], axis=0)) for each in torsions
        ]
        first, *others = sorted(kept, key=lambda each: -len(each.across) * len(each.along))
        self._turned, self._second = first.axis == 1, others[0] if others else None
        self._flexibility = 1 / (diagonal.T if self._turned else diagonal)
        springs = first.along[:, None, None] * first.across
        yielded = springs * self._flexibility.T[:, None]
        capacitance = np.eye(len(first.across)) + yielded @ springs.transpose(0, 2, 1)
        self._relief = np.linalg.solve(
            np.linalg.cholesky(capacitance), yielded
        )  # [mode along, beam, mode across]
        if self._second:
            self._capacitance = _factorised(self._second_capacitance(self._second))

    def __call__(self, residual: Array) -> Array:
        step = self._first(residual.T if self._turned else residual)
        if second := self._second:
            forces = self._capacitance((second.along * (second.across @ step.T)).ravel())
            step = step - self._first(
                (second.along * forces.reshape(len(second.across), -1)).T @ second.across
            )
        return step.T if self._turned else step

    def _first(self, residual: Array) -> Array:
        relieved = (self._relief @ residual.T[:, :, None]).transpose(0, 2, 1) @ self._relief
        return np.asarray(self._flexibility * residual - relieved[:, 0].T)

    def _second_capacitance(self, second: _Springs) -> Array:
        beams, modes = len(second.across), len(second.along)
        relief = (self._relief * second.along).reshape(-1, modes)
        slopes = np.repeat(second.across, self._relief.shape[1], axis=1)
        matrix = np.empty((beams, modes, beams, modes))
        for one, other in zip(*np.triu_indices(beams), strict=True):
            direct = second.along**2 * (self._flexibility @ (second.across[one] * second.across[other]))
            block = np.diag(direct + (one == other)) - (relief.T * (slopes[one] * slopes[other])) @ relief
            matrix[one, :, other] = matrix[other, :, one] = block
        return matrix.reshape(beams * modes, -1)


class Preconditioner:
    """Bearings enter by projection: every step that it gives keeps the plate on them.

    An elastic one has an unknown of its own, √stiffness · shortening, whose stiffness is 1. So a spring may
    be as stiff as it likes, and tends to a column with no loss of digits.
    """

    def __init__(self, diagonal: Array, torsions: Sequence[Torsion], bearings: BearingForms | None) -> None:
        self._free = _Twisted(diagonal, torsions) if torsions else lambda residual: residual / diagonal
        self._bearings = bearings
        if bearings:
            self._roots = np.sqrt(bearings.flexibility)
            yielding = [
                bearings.deflections(self._free(bearings.forces(one))) for one in np.eye(len(self._roots))
            ]
            self._reactions = _inverse(np.array(yielding) + np.diag(bearings.flexibility))

    def __call__(self, residual: Array, springs: Array) -> tuple[Array, Array, Array]:
        """The residuals of plate and springs less the reactions, and the plate's step. A spring's is its
        residual.
        """
        step = self._free(residual)
        for again in (False, True) if self._bearings else ():  # to mend the round-off of the first pass
            assert self._bearings
            gaps = self._bearings.deflections(step) - self._roots * springs
            reactions = self._reactions @ gaps
            if again and gaps @ reactions < _CLEAN**2 * np.vdot(residual, step):
                break
            residual, springs = residual - self._bearings.forces(reactions), springs + self._roots * reactions
            step = self._free(residual)
        return residual, springs, step

    def settled(self, settlements: Array) -> tuple[Array, Array]:
        """Unknowns of the plate and of the springs that follow these settlements of the bearings."""
        assert self._bearings
        plate, springs = self._bearings.forces(0 * settlements), np.zeros(len(settlements))
        for _ in range(2):
            gaps = settlements - self._bearings.deflections(plate) + self._roots * springs
            reactions = self._reactions @ gaps
            plate, springs = (
                plate + self._free(self._bearings.forces(reactions)),
                springs - self._roots * reactions,
            )
        return plate, springs


def _factorised(symmetric: Array) -> Callable[[Array], Array]:
    """The solver of a matrix too large to copy; it is overwritten."""
    from scipy.linalg import lu_factor, lu_solve

    scale = np.abs(np.diag(symmetric)) ** -0.5
    symmetric *= scale
    symmetric *= scale[:, None]
    factors = lu_factor(symmetric.T, overwrite_a=True, check_finite=False)
    return lambda load: np.asarray(scale * lu_solve(factors, scale * load, check_finite=False))


def _inverse(matrix: Array) -> Array:
    scale = np.outer(*[np.abs(np.diag(matrix)) ** -0.5] * 2)
    inverse = np.linalg.inv(matrix * scale) * scale
    return np.asarray((inverse + inverse.T) / 2)
