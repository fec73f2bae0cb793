"""The plate on a mesh: its stiffness, its supports and its solver. It knows nothing of what loads it.

With w = Σ U[i, j] fᵢ(ξ) gⱼ(η), the stiffness is a sum of Kronecker products, K U = Σ X U Yᵀ, in which X and Y
are integrals of derivatives of the f and of the g. Conjugate gradients solve K U = F. See "The correction" in
docs/theory.md.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ....model.arrays import Array
from ....model.checks import refusal
from ....model.theory.framed import FramedPlate
from ....model.theory.operators import CURVATURES
from ..basis.functions import Basis1D
from ..basis.modes import Integrals
from ..mesh.mesh import Mesh
from .bearings import BearingForms
from .kronecker import KroneckerSum, Product, shortened
from .preconditioner import Preconditioner
from .shared import modes_of
from .torsion import Torsion

_MAX_ITERATIONS = 1500
"""Right plates take tens, and the skewest hundreds. Past this, round-off has stalled the iteration."""
_LARGE = 2500
"""Unknowns. With fewer, the shortened stiffness saves less than its many small products cost."""
_FIRM = 1e-3
"""On softer springs than this, the shortened stiffness would get the rigid movements wrong."""
_CHECK_AFTER, _CHECKS = 1e-8, 3
"""Each time the residual's energy has fallen by this factor, it is cleared of what the shortened stiffness
got wrong, before that can show. After so many times there is only round-off left to find."""


class DiscretePlate:
    """Unknowns and forces are matrices [x mode, y mode]. A force is the work of a load on one unknown."""

    def __init__(self, framed: FramedPlate, mesh: Mesh) -> None:
        if framed.plate.thick:
            raise refusal("theory", "thick", 'this is solved for thin plates only; set theory = "thin".')
        self.framed, self.mesh = framed, mesh
        self.axes = (modes_of(framed, mesh, 0), modes_of(framed, mesh, 1))
        self.modes = (self.axes[0].modes, self.axes[1].modes)
        products = list(self._plate_products(self.axes[0].integrals, self.axes[1].integrals))
        products += self._beam_products(self.modes)
        diagonal = np.array([p.x.diagonal() for p in products]).T @ [p.y.diagonal() for p in products]
        self._bending = [(each.x, each.y) for each in products]
        self._torsions = self._torsions_of(self.modes)
        self._shortened = len(self.modes[0]) * len(self.modes[1]) > _LARGE and self._softness > _FIRM
        self._quick_bending = (
            shortened(products, self.modes[1], mesh.lines[1], self._sizes())
            if self._shortened
            else KroneckerSum(self._bending)
        )
        self.bearings = (
            BearingForms(mesh.bearings, self.modes, framed.frame.lean(0)) if mesh.bearings else None
        )
        self._preconditioner = Preconditioner(
            np.maximum(diagonal, self._floor()), self._torsions, self.bearings
        )

    @cached_property
    def products(self) -> list[tuple[Array, Array]]:
        """The pairs X, Y of the stiffness of slab and beams."""
        return self._bending + [pair for torsion in self._torsions for pair in torsion.products()]

    def work(self, x: Basis1D, y: Basis1D, amplitudes: Array, beams: bool = False) -> Array:
        """The slab's strain energy product of every unknown with one function, element by element."""
        products = list(self._plate_products(self.axes[0].integrals_with(x), self.axes[1].integrals_with(y)))
        products += self._beam_products((x, y)) if beams else []
        total = np.asarray(sum(each.x @ amplitudes @ each.y.T for each in products))
        for own, other in zip(self._torsions, self._torsions_of((x, y)), strict=True) if beams else ():
            total += own.forces(other.twist(amplitudes))
        return total

    def solve(self, load: Array, tolerance: float, settlements: Array | None = None) -> Array:
        """Iterate until the error's energy norm is below the tolerance; all nan if that cannot be had.

        `settlements` holds one for each bearing of the mesh.
        """
        solution, springs, residual = np.zeros_like(load), np.zeros(len(self.mesh.bearings)), load
        if settlements is not None and settlements.any():
            solution, springs = self._preconditioner.settled(settlements)
            residual = load - self._forces(solution)
        unbalanced, direction, stretching, previous = -springs, np.zeros_like(load), 0 * springs, 1.0
        start, applied, checked = solution, np.zeros_like(load), 0.0
        checks = _CHECKS if self._shortened else 0
        for _ in range(_MAX_ITERATIONS):
            residual, unbalanced, step = self._preconditioner(residual, unbalanced)
            size = float(np.vdot(residual, step) + unbalanced @ unbalanced)
            if checks and size < _CHECK_AFTER * checked:
                residual = residual + (applied - self._forces(solution - start))
                start, applied, checked, checks = solution, np.zeros_like(load), 0.0, checks - 1
                continue
            if abs(size) <= tolerance**2 * self._softness:
                return solution
            direction *= size / previous
            direction += step
            stretching = unbalanced + size / previous * stretching
            forces = self._with_torsion(self._quick_bending(direction), direction)
            length = size / (np.vdot(direction, forces) + stretching @ stretching)
            forces *= length
            solution, residual, applied = solution + length * direction, residual - forces, applied + forces
            unbalanced, previous, checked = unbalanced - length * stretching, size, checked or size
        return np.full_like(load, np.nan)

    def _forces(self, unknowns: Array) -> Array:
        """K U, in full."""
        return self._with_torsion(np.asarray(sum(x @ unknowns @ y.T for x, y in self._bending)), unknowns)

    def _with_torsion(self, forces: Array, unknowns: Array) -> Array:
        for torsion in self._torsions:
            forces += torsion.forces(torsion.twist(unknowns))
        return forces

    def _sizes(self) -> tuple[Array, Array]:
        """Those that give each mode a slope of about 1."""
        return self.axes[0].masses ** 0.25, self.axes[1].masses ** 0.25

    @cached_property
    def _softness(self) -> float:
        """Below 1 where only soft springs hold the plate, so that it moves far on little energy."""
        flexibilities = [bearing.flexibility for bearing in self.mesh.bearings]
        return min(1.0, 1 / max([1e-30, *flexibilities])) if self._floats() else 1.0

    def _floats(self) -> bool:
        """Whether the lines alone leave the plate free to drop or to turn."""
        lines = [line for each in self.mesh.lines for line in each]
        return sum(line.w_fixed + (line.w_fixed and line.slope_fixed) for line in lines) < 2

    def _plate_products(self, across: Integrals, along: Integrals) -> Iterator[Product]:
        """The 1-D matrices between the modes and some functions, from their integrals."""
        for row, column in zip(*np.nonzero(self.framed.stiffness), strict=True):
            (i, j), (m, n) = CURVATURES[row], CURVATURES[column]
            yield Product(self.framed.stiffness[row, column] * across(i, m), along(j, n), (j, n))

    def _beam_products(self, functions: tuple[Basis1D, Basis1D]) -> Iterator[Product]:
        """The same for the beams' bending."""
        for axis in (0, 1):
            own, other = self.axes[axis], self.axes[1 - axis]
            if any(rigidities := [beam.EI for beam in own.beams]):
                left, right = own.at_beams(own.modes)[0].T * rigidities, own.at_beams(functions[axis])[0]
                integral = other.plain_factors[2].T @ other.unweighted(functions[1 - axis])[2]
                if axis:
                    yield Product(integral, left @ right, left=left.T, right=right)
                else:
                    yield Product(left @ right, integral, (2, 2))

    def _torsions_of(self, functions: tuple[Basis1D, Basis1D]) -> list[Torsion]:
        twisted = [axis for axis in (0, 1) if any(beam.GJ for beam in self.axes[axis].beams)]
        return [Torsion.of(self.axes, axis, self.framed.frame.lean(axis), functions) for axis in twisted]

    def _floor(self) -> Array:
        """A slight bedding, so that the diagonal can be inverted for a plate on bearings alone."""
        x, y = (axis.masses for axis in self.axes)
        size = max(axis.partition.nodes[-1] - axis.partition.nodes[0] for axis in self.axes)
        return np.asarray(self._softness * np.outer(x, y) / size**4)
