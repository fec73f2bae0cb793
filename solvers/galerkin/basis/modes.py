"""One direction of the tensor product, in the basis of its own beam modes.

The modes solve ∫ D f'' g'' = λ ∫ D f g for every admissible g. See "The correction" in docs/theory.md.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property

import numpy as np
from numpy.polynomial.legendre import legvander

from ....model.arrays import Array
from ....model.theory.lines import Line
from ...numerics.gauss import gauss
from ...numerics.piecewise import Partition
from .functions import Basis1D, admissible, mirrored

_RESOLVED = 1e-9
"""Eigenvalues below this share of the largest are taken up again in a further pass."""
_STIFF = 1e4
"""Beams stiffer than so many slabs are left out of the energy, whose bending they would drown in round-off.
The modes then serve as well, but their bending is not quite diagonal."""
_SMALL = 48
"""Rows of a triangular matrix that is inverted whole. numpy treats it as full, at six times the work.
"""

Integrals = Callable[[int, int], Array]
"""The matrix ∫ D f⁽ⁱ⁾ g⁽ᵐ⁾ between the modes f and some functions g, for the orders i and m."""


class BeamModes:
    """The admissible functions of one coordinate, or those of one `parity`, and their integrals."""

    def __init__(
        self,
        partition: Partition,
        lines: Sequence[Line],
        rigidity: Callable[[Array], Array] | None = None,
        parity: int = 0,
    ) -> None:
        self.partition = partition
        self.beams = [line for line in lines if line.beam]
        lengths = np.repeat(partition.lengths, partition.degrees + 1)
        self._plain = np.sqrt(lengths / (2 * partition.orders + 1))[:, None]
        self._blocks = _weight_roots(partition, rigidity) if rigidity else None
        restraints = _restraints(partition, lines)
        self.modes = self._modes(
            mirrored(partition, restraints, parity) if parity else admissible(partition, restraints)
        )
        self.factors = self.weighted(self.modes.coefficients[:3])
        self.masses: Array = np.einsum("ij,ij->j", self.factors[0], self.factors[0])
        self._integrals: dict[tuple[int, int], Array] = {}

    def integrals(self, i: int, m: int) -> Array:
        """The `Integrals` of the modes with each other."""
        if i > m:
            return self.integrals(m, i).T
        if (i, m) not in self._integrals:
            self._integrals[i, m] = self.factors[i].T @ self.factors[m]
        return self._integrals[i, m]

    def integrals_with(self, functions: Basis1D) -> Integrals:
        weighted = self.weighted(functions.coefficients[:3])
        return lambda i, m: np.asarray(self.factors[i].T @ weighted[m])

    @cached_property
    def plain_factors(self) -> Array:
        """`factors` without the rigidity."""
        return self.unweighted(self.modes)

    def unweighted(self, functions: Basis1D) -> Array:
        """Columns, for derivatives 0 to 2, whose dot products are the plain integrals of products."""
        return np.asarray(self._plain * functions.coefficients[:3])

    def at_beams(self, functions: Basis1D) -> Array:
        """Their values, [derivative, beam, function]."""
        return functions(np.array([beam.position for beam in self.beams]))

    def weighted(self, coefficients: Array) -> Array:
        """Columns whose dot products are the integrals of products, times the rigidity."""
        if self._blocks is None:
            return np.asarray(self._plain * coefficients)
        columns = np.empty(coefficients.shape)
        for block, root in self._blocks:
            np.matmul(root, coefficients[..., block, :], out=columns[..., block, :])
        return columns

    def _modes(self, basis: Basis1D) -> Basis1D:
        """Functions orthogonal in both bending energy and mass: they make the stiffness nearly diagonal.

        A beam's EI counts as a mass on its line.
        """
        values, curvatures = self.weighted(basis.coefficients[:3:2])
        on_beams = [np.sqrt(line.EI) * basis.at(line.position)[:1] for line in self.beams if line.EI]
        mass, length = values.T @ values, self.partition.nodes[-1] - self.partition.nodes[0]
        if sum(line.EI for line in self.beams) < _STIFF * length:
            mass = sum((row.T * row for row in on_beams), mass)
        energy = curvatures.T @ curvatures + mass / length**4  # so that rigid movements have some
        # Fine functions come first, so that orthogonalising them mixes in no coarse ones.
        order = np.argsort(mass.diagonal() / energy.diagonal())
        scale = energy.diagonal()[order, None] ** -0.5
        orthonormal = np.empty_like(energy)
        orthonormal[order] = scale * _inverse(np.linalg.cholesky(scale * energy[order][:, order] * scale.T).T)
        return basis.combined(_diagonalise(np.vstack([values, *on_beams]), orthonormal))


def _inverse(upper: Array) -> Array:
    """Of an upper triangular matrix, by halves."""
    if len(upper) <= _SMALL:
        return np.asarray(np.linalg.inv(upper), dtype=float)
    half, inverse = len(upper) // 2, np.zeros(upper.shape)
    inverse[:half, :half], inverse[half:, half:] = (
        _inverse(upper[:half, :half]),
        _inverse(upper[half:, half:]),
    )
    inverse[:half, half:] = -inverse[:half, :half] @ upper[:half, half:] @ inverse[half:, half:]
    return inverse


def _restraints(partition: Partition, lines: Sequence[Line]) -> dict[int, tuple[bool, bool]]:
    return {
        int(np.abs(partition.nodes - line.position).argmin()): (line.w_fixed, line.slope_fixed)
        for line in lines
        if line.w_fixed or line.edge
    }


@cache
def _samples(degree: int) -> Array:
    """Legendre polynomials at Gauss points that integrate their products times the cube of a parabola."""
    return np.asarray(legvander(gauss(degree + 4)[0], degree))


def _weight_roots(partition: Partition, rigidity: Callable[[Array], Array]) -> list[tuple[slice, Array]]:
    """For each element, a square root of its matrix ∫ rigidity Pᵢ Pⱼ."""
    roots: dict[int, Array] = {}
    for degree in np.unique(partition.degrees):
        elements = np.flatnonzero(partition.degrees == degree)
        points, weights = gauss(int(degree) + 4)
        half = partition.lengths[elements, None] / 2
        weight = half * weights * rigidity(partition.nodes[elements, None] + half * (points + 1))
        samples = _samples(int(degree))
        lower = np.linalg.cholesky(samples.T * weight[:, None] @ samples)
        roots.update(zip(elements.tolist(), lower.transpose(0, 2, 1), strict=True))
    return [(partition.block(element), roots[element]) for element in sorted(roots)]


def _diagonalise(factor: Array, basis: Array) -> Array:
    """Rotate the basis until factor @ basis has orthogonal columns, however many decades their sizes span."""
    done = 0
    while True:
        columns = factor @ basis[:, done:]
        sizes, rotation = np.linalg.eigh(columns.T @ columns)
        basis[:, done:] = basis[:, done:] @ rotation[:, ::-1].copy()
        done += int((sizes >= _RESOLVED * sizes[-1]).sum())
        if done == len(basis):
            return basis
        columns = factor @ basis
        large, small = columns[:, :done], columns[:, done:]
        basis[:, done:] -= basis[:, :done] @ (large.T @ small / np.einsum("ij,ij->j", large, large)[:, None])
