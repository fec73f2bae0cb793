"""The one family of functions from which every singular solution is made.

With n across a line through the point and t along it, any function of z = t + μ n solves the equation of an
anisotropic plate when μ is a root of its characteristic quartic. For a double root, so does n times one. The
kernel of order 0 is i / (π z), whose real part on the line is Dirac's δ. Higher orders are its derivatives,
and negative ones its integrals. See "The singular solution" in docs/theory.md.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import factorial, pi, prod
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, Complex, Mask

Orders = tuple[tuple[int, int], ...]
_Part = tuple[int, bool]
"""The order of a kernel, and whether its imaginary part is meant or its real one."""

_TINY = np.finfo(float).tiny
_NOTHING = 1e-14
"""A part of a kernel whose factors are below this share of the other's is round-off, and is not evaluated."""


class Term(NamedTuple):
    """The real part of (constant + linear · n) · kernel(order, z), on one side of the line."""

    side: int
    order: int
    constant: complex
    linear: complex


@dataclass(frozen=True)
class Wave:
    """The terms of one root μ. Side -1 takes its conjugate, so that Im z ≥ 0 and one kernel serves both."""

    root: complex
    terms: tuple[Term, ...]
    _tables: dict[Orders, tuple[list[_Part], Array]] = field(default_factory=dict, compare=False, repr=False)

    def derivatives(self, n: Array, t: Array, below: Mask | bool, orders: Orders, blur: float) -> Array:
        """One for each of the orders (across, along), on side -1 where `below`. Negative orders integrate."""
        if orders not in self._tables:
            self._tables[orders] = self._table(orders)
        parts, factors = self._tables[orders]
        x = t + self.root.real * n if self.root.real else t
        kernels = _kernels(parts, x, self.root.imag * np.abs(n) + blur)
        if isinstance(below, bool):
            constant, linear = _sums(factors[int(below)], kernels)
            return np.asarray(constant + n * linear)
        (constant, linear), (constant_below, linear_below) = _sums(factors, kernels)
        return np.asarray(np.where(below, constant_below + n * linear_below, constant + n * linear))

    def _table(self, orders: Orders) -> tuple[list[_Part], Array]:
        """The parts that these derivatives hold, and their factors [below, power of n, derivative, part]."""
        columns: dict[int, Complex] = defaultdict(lambda: np.zeros((2, 2, len(orders)), complex))
        for side, order, constant, linear in self.terms:
            root, below = (self.root, 0) if side > 0 else (self.root.conjugate(), 1)
            for row, (across, along) in enumerate(orders):
                power, raised = root**across, order + across + along
                if constant:
                    columns[raised][below, 0, row] += constant * power
                if linear:
                    columns[raised][below, 1, row] += linear * power
                if linear and across:
                    columns[raised - 1][below, 0, row] += across * linear * power / root
        scaled = np.array([_scale(order) * column for order, column in columns.items()], complex)
        factors = scaled.reshape(len(columns), 4 * len(orders)).T.conj().copy().view(float)
        sizes = np.abs(factors).max(0).reshape(-1, 2)
        needed = (sizes > _NOTHING * sizes[:, ::-1]).ravel()
        parts = [(order, imaginary) for order in columns for imaginary in (False, True)]
        kept = [part for part, is_needed in zip(parts, needed.tolist(), strict=True) if is_needed]
        return kept, factors[:, needed].reshape(2, 2, len(orders), len(kept))


def _sums(factors: Array, kernels: Array) -> Array:
    rows, points = factors.shape[:-1], kernels.shape[1:]
    flat = factors.reshape(prod(rows), len(kernels)) @ kernels.reshape(len(kernels), prod(points))
    return np.asarray(flat.reshape(rows + points))


def _scale(order: int) -> complex:
    """The factor that `_kernels` leaves out."""
    return 1j / pi * ((-1) ** order * factorial(order) if order >= 0 else 1 / factorial(-1 - order))


def _kernels(parts: Sequence[_Part], x: Array, y: Array) -> Array:
    """Parts of z⁻ᵏ⁻¹ for an order k ≥ 0, and of zᵖ (log(-i z) - 1 - 1/2 … - 1/p) for the order -1 - p.

    That logarithm's cut lies outside the half-plane y ≥ 0. Its angle is the dearest part to evaluate.
    """
    squared = np.maximum(x * x + y * y, _TINY)
    orders = {order for order, _ in parts}
    lowest, highest = min(orders, default=0), max(orders, default=0)
    plain: dict[_Part, Array] = {}
    if lowest < -1 or (-1, False) in parts:
        plain[-1, False] = np.log(squared) / 2
    if lowest < -1 or (-1, True) in parts:
        plain[-1, True] = np.arctan2(-x, y)
    if highest > 0 or (0, False) in parts:
        plain[0, False] = x / squared
    if highest > 0 or (0, True) in parts:
        plain[0, True] = -y / squared
    if highest > 0:
        power = reciprocal = plain[0, False] + 1j * plain[0, True]
        for order in range(1, highest + 1):
            power = power * reciprocal
            plain[order, False], plain[order, True] = power.real, power.imag
    if lowest < -1:
        z = x + 1j * y
        power, logarithm = np.ones(1, complex), plain[-1, False] + 1j * plain[-1, True]
        for exponent in range(1, -lowest):
            power, logarithm = power * z, logarithm - 1 / exponent
            if -1 - exponent in orders:
                values = power * logarithm
                plain[-1 - exponent, False], plain[-1 - exponent, True] = values.real, values.imag
    return np.array([plain[part] for part in parts]).reshape(len(parts), *squared.shape)
