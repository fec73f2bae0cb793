"""C¹ functions of one coordinate: Hermite cubics, and twice-integrated Legendre polynomials as bubbles.

A bubble has f'' = Pₙ on one element and no value or slope at its ends, so bubbles are orthogonal in bending
energy to each other and to the cubics. See "The correction" in docs/theory.md.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from math import comb

import numpy as np
from numpy.polynomial import legendre

from ....model.arrays import Array
from ...numerics.gauss import gauss, integrator
from ...numerics.hermite import CUBICS
from ...numerics.piecewise import Partition

_ORDERS = np.arange(4)
_BAND = 40
"""Coefficients that are combined at once. Fewer take more calls; more multiply more zeros."""

_HERMITE = np.array([[1.0, 0, -3, 2], [0, 1, -2, 1]])
"""Powers of u in the two cubics that die at u = 1, with value or slope 1 at u = 0."""

_TAYLOR = np.array(
    [
        [comb(m + n, n) * cubic[m + n] if m + n < 4 else 0 for cubic in _HERMITE for n in range(4)]
        for m in range(4)
    ]
)
"""From the powers of a centre to both cubics' Taylor coefficients about it."""

_POWERS_IN_LEGENDRE = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [1 / 3, 0, 2 / 3, 0], [0, 3 / 5, 0, 2 / 5]])
_TO_LEGENDRE = np.hstack(
    [np.linalg.matrix_power(np.diag([1.0, 2, 3], -1), k) @ _POWERS_IN_LEGENDRE for k in range(4)]
)
"""From a cubic's powers to the Legendre coefficients of each of its derivatives."""


@dataclass(frozen=True)
class Basis1D:
    """Functions on a partition, as coefficients [derivative 0 to 3, coefficient, function].

    Each derivative has its own coefficients: differencing values over a tiny element would lose every digit.
    """

    partition: Partition
    coefficients: Array

    def __len__(self) -> int:
        return int(self.coefficients.shape[2])

    def __call__(self, x: Array, side: int = 1) -> Array:
        """Values [derivative, point, function]."""
        return np.asarray(self.partition.rows(x, side) @ self.coefficients)

    def at(self, x: float, side: int = 1) -> Array:
        """Values [derivative, function]."""
        return self(np.array([x]), side)[:, 0]

    def combined(self, mixture: Array) -> "Basis1D":
        """A band of coefficients at a time, each with the few functions that reach it."""
        combined = np.empty((4, self.partition.size, mixture.shape[1]))
        for start in range(0, self.partition.size, _BAND):
            band = self.coefficients[:, start : start + _BAND]
            used = band.any((0, 1)) if self.partition.size > 2 * _BAND else slice(None)
            np.matmul(band[..., used], mixture[used], out=combined[:, start : start + _BAND])
        return Basis1D(self.partition, combined)

    def on(self, finer: Partition) -> "Basis1D":
        """The projection on a partition that has all the nodes of this one; 0 beyond its ends."""
        if finer is self.partition:
            return self
        coefficients = np.zeros((4, finer.size, len(self)))
        count = max(self.partition.degree, finer.degree) + 1
        first, last = np.searchsorted(finer.nodes, self.partition.nodes[[0, -1]])
        if np.array_equal(finer.degrees[first:last], self.partition.degrees):  # the same elements
            coefficients[:, finer.starts[first] : finer.starts[last]] = self.coefficients
            return Basis1D(finer, coefficients)
        points = finer.nodes[first:last, None] + finer.lengths[first:last, None] * (gauss(count)[0] + 1) / 2
        blocks = projector(count) @ self(points.ravel()).reshape(4, last - first, count, -1)
        for element in range(first, last):
            coefficients[:, finer.block(element)] = blocks[:, element - first, : finer.degrees[element] + 1]
        return Basis1D(finer, coefficients)


@cache
def projector(count: int) -> Array:
    """The matrix from values at Gauss points to Legendre coefficients."""
    points, weights = gauss(count)
    return np.asarray((np.arange(count) + 0.5)[:, None] * legendre.legvander(points, count - 1).T * weights)


@cache
def _shapes(degree: int) -> Array:
    """On [-1, 1]: the cubics of unit value and slope at either end, then the bubbles, whose second
    derivatives are P₂, P₃, ...
    """
    series = np.zeros((degree + 1, degree + 1))
    series[:4, :4] = CUBICS
    series[:, 4:] = integrator(degree) @ integrator(degree)[:, 2 : degree - 1]
    shapes = np.zeros((4, degree + 1, degree + 1))
    for order in range(4):
        shapes[order, : degree + 1 - order] = legendre.legder(series, order)
    shapes[2, :, 4:] = np.eye(degree + 1)[:, 2 : degree - 1]  # with no round-off
    return shapes


def _element_shapes(partition: Partition) -> Iterator[tuple[slice, slice, Array]]:
    """For each element: its coefficients, the numbers of its bubbles among all, and its `_shapes`."""
    starts = partition.starts.tolist()
    scales = (2 / partition.lengths[:, None, None, None]) ** _ORDERS[:, None, None]
    for element, (start, stop) in enumerate(pairwise(starts)):
        own = slice(start - 4 * element, stop - 4 * element - 4)
        yield slice(start, stop), own, scales[element] * _shapes(stop - start - 1)


def _bubbles(partition: Partition) -> Array:
    coefficients = np.zeros((4, partition.size, partition.size - 4 * len(partition.degrees)))
    for block, own, shapes in _element_shapes(partition):
        coefficients[:, block, own] = shapes[..., 4:]
    return coefficients


def _cubics(partition: Partition, triples: list[tuple[int, int, int]]) -> Array:
    """For each (first, own, last) node: the cubic of unit value at `own`, then that of unit slope."""
    element, index, own, end = np.array(
        [(e, k, own, a if e < own else b) for k, (a, own, b) in enumerate(triples) for e in range(a, b)]
    ).T
    nodes, orders = partition.nodes, _ORDERS
    reach, half = nodes[end] - nodes[own], partition.lengths[element] / 2
    centre = (nodes[element] - nodes[own] + half) / reach
    # [element, kind, n]: the Taylor series of each cubic in the element's own coordinate, from -1 to 1
    series = (centre[:, None] ** orders @ _TAYLOR).reshape(-1, 2, 4) * ((half / reach)[:, None] ** orders)[
        :, None
    ]
    series[:, 1] *= reach[:, None]
    blocks = (series @ _TO_LEGENDRE).reshape(-1, 2, 4, 4) / (half[:, None] ** orders)[:, None, :, None]
    coefficients = np.zeros((4, partition.size, len(triples), 2))
    coefficients[:, partition.starts[element] + orders[:, None], index] = blocks.transpose(2, 3, 0, 1)
    return coefficients.reshape(4, partition.size, -1)


def nodal(partition: Partition) -> Basis1D:
    """The plain basis: value and slope at each node in turn, then the bubbles."""
    count = len(partition.degrees)
    coefficients = np.zeros((4, partition.size, partition.size - 2 * count + 2))
    for element, (block, own, shapes) in enumerate(_element_shapes(partition)):
        shapes[..., 1:4:2] *= partition.lengths[element] / 2
        coefficients[:, block, 2 * element : 2 * element + 4] = shapes[..., :4]
        coefficients[:, block, 2 * count + 2 :][..., own] = shapes[..., 4:]
    return Basis1D(partition, coefficients)


def admissible(partition: Partition, restraints: dict[int, tuple[bool, bool]]) -> Basis1D:
    """A basis with no value or no slope, as told, at the given nodes; both ends are among those.

    The cubics of the other nodes nest by bisection. Plain nodal cubics would build a smooth function from
    huge, cancelling energies on the tiny elements, and lose it to round-off.
    """
    main = sorted(restraints)
    supports = list(zip([main[0], *main[:-1]], main, [*main[1:], main[-1]], strict=True))
    pending = list(pairwise(main))
    while pending:
        first, last = pending.pop()
        if last - first > 1:
            middle = (partition.nodes[first] + partition.nodes[last]) / 2
            own = first + 1 + int(np.abs(partition.nodes[first + 1 : last] - middle).argmin())
            supports.append((first, own, last))
            pending += [(first, own), (own, last)]
    kept = [not fixed for _, own, _ in supports for fixed in restraints.get(own, (False, False))]
    return Basis1D(
        partition, np.concatenate([_cubics(partition, supports)[..., kept], _bubbles(partition)], 2)
    )


def mirrored(partition: Partition, restraints: dict[int, tuple[bool, bool]], parity: int) -> Basis1D:
    """The even (1) or the odd (-1) admissible functions, where all is symmetric about the middle node."""
    middle = len(partition.degrees) // 2
    half = partition.part(middle, 2 * middle)
    beyond = {node - middle: fixed for node, fixed in restraints.items() if node > middle}
    right = admissible(half, beyond | {0: (parity < 0, parity > 0)}).coefficients
    starts, counts = half.starts.tolist(), (half.degrees + 1).tolist()
    rows, orders = np.array([(starts[e] + n, n) for e in reversed(range(middle)) for n in range(counts[e])]).T
    signs = parity * (-1.0) ** (_ORDERS[:, None] + orders)
    return Basis1D(partition, np.concatenate([signs[..., None] * right[:, rows], right], 1))
