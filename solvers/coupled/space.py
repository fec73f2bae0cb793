"""Several fields on one tensor-product mesh: field k is Σ U[k, i, j] fᵢ(x) gⱼ(y).

A derivative is sampled at the Gauss points, and a stress there is turned into forces, by two products with
one-dimensional matrices. See "Several fields on one mesh" in docs/thick.md.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, Indices, Mask
from ..galerkin.basis.functions import Basis1D
from ..numerics.gauss import composite
from ..numerics.piecewise import Piecewise


class Derivative(NamedTuple):
    """Of one field, with its orders in x and in y."""

    field: int
    i: int = 0
    j: int = 0


class Sampling:
    """One direction's functions at its Gauss points, which number `density` × degree + 3 in each element."""

    def __init__(self, basis: Basis1D, density: float) -> None:
        self.basis, partition = basis, basis.partition
        counts = (density * partition.degrees).astype(int) + 3
        rules = [composite(partition.nodes[k : k + 2], count) for k, count in enumerate(counts.tolist())]
        self.points, self.weights = (np.concatenate([rule[k] for rule in rules]) for k in (0, 1))
        self.values = basis(self.points)
        self.rows = [slice(stop - count, stop) for stop, count in zip(np.cumsum(counts), counts, strict=True)]
        """The Gauss points of each element."""
        self.functions = [np.flatnonzero(self.values[0, rows].any(0)) for rows in self.rows]
        """Those that live on each element."""

    def products(self, element: int, one: int, other: int) -> Array:
        """Weight × derivative × derivative, indexed [pair of the element's functions, Gauss point]."""
        rows = self.rows[element]
        first, second = (self.values[order, rows][:, self.functions[element]].T for order in (one, other))
        return np.asarray((first[:, None] * second * self.weights[rows]).reshape(-1, first.shape[1]))


class FieldSpace:
    """Amplitudes and forces are arrays [field, x function, y function].

    `numbers` gives each amplitude its unknown, or -1 if it is held at 0; amplitudes that share one are tied.
    A `density` of 1 integrates a quadratic energy, and 2 a quartic one.
    """

    def __init__(self, x: Basis1D, y: Basis1D, numbers: Indices, density: float = 1.0) -> None:
        self.x, self.y, self.numbers = Sampling(x, density), Sampling(y, density), numbers
        self.size = int(numbers.max()) + 1

    def sample(self, amplitudes: Array, of: Derivative) -> Array:
        """Values at the Gauss points, indexed [x, y]."""
        return np.asarray(self.x.values[of.i] @ amplitudes[of.field] @ self.y.values[of.j].T)

    def forces(self, stresses: Mapping[Derivative, Array]) -> Array:
        """The work on every amplitude of stresses at the Gauss points, each on its own derivative."""
        total, weights = np.zeros(self.numbers.shape), np.outer(self.x.weights, self.y.weights)
        for on, stress in stresses.items():
            total[on.field] += self.x.values[on.i].T @ (weights * stress) @ self.y.values[on.j]
        return total

    def piecewise(self, amplitudes: Array, terms: Mapping[Derivative, float]) -> Piecewise:
        """A sum of multiples of derivatives, as a function of position."""
        x, y = self.x.basis, self.y.basis
        parts = (
            c * x.coefficients[i] @ amplitudes[k] @ y.coefficients[j].T for (k, i, j), c in terms.items()
        )
        return Piecewise(x.partition, y.partition, np.asarray(sum(parts)))

    def taken_from(self, other: "FieldSpace", amplitudes: Array) -> Array:
        """The amplitudes here of fields on a space of the same elements and lower degrees."""
        x, y = (
            np.linalg.lstsq(new.values[0], old.basis(new.points)[0], rcond=None)[0]
            for new, old in ((self.x, other.x), (self.y, other.y))
        )
        return np.asarray(np.where(self.numbers < 0, 0.0, x @ amplitudes @ y.T))


def numbering(held: Mask, tied_to: Indices | None = None) -> Indices:
    """The `numbers` of a space. `tied_to` has, for each amplitude, the flat index of one that it equals."""
    tied_to = np.arange(held.size).reshape(held.shape) if tied_to is None else tied_to
    free = ~np.isin(tied_to, tied_to[held])
    numbers = np.full(held.shape, -1)
    numbers[free] = np.unique(tied_to[free], return_inverse=True)[1]
    return numbers
