"""A sum of Kronecker products, U ↦ Σ X U Yᵀ, applied in as few matrix products as its parts allow.

Y[j, n] = ∫ g⁽ʲ⁾ g⁽ⁿ⁾ of the modes along y. By parts, Y[j, n] = -Y[j ± 1, n ∓ 1] plus the values at the two
ends, which are of rank two; and Y[0, 0] and Y[2, 2] are diagonal. So a skew plate takes three dense products
in place of nine, and a right one a single one. See "The correction" in docs/theory.md.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ....model.arrays import Array
from ....model.theory.lines import Line
from ..basis.functions import Basis1D

_BY_PARTS = {(0, 2): (1, 1), (2, 0): (1, 1), (1, 0): (0, 1), (2, 1): (1, 2)}
_DIAGONAL = 1e-6
"""Entries below this share of their two diagonal ones are the modes' round-off, which reaches about 1e-7."""
_RIGID = 1e-3
"""The root of a rigid movement's bending counts as this share of the others'. More might drop true terms."""


class Product(NamedTuple):
    """X and Y. Y is the integral of the derivatives of these `orders`; or, for beams along x, leftᵀ right."""

    x: Array
    y: Array
    orders: tuple[int, int] | None = None
    left: Array | None = None
    right: Array | None = None


class KroneckerSum:
    """`dense` and `scaled` hold pairs X, Y, of which the latter give Y, and perhaps X, by its diagonal.
    `thin` holds X, left, right.

    With `sizes`, one for each mode across and along, it works in single precision, which is twice as quick.
    The modes are divided by them, so that every entry stays within that range.
    """

    def __init__(
        self,
        dense: Sequence[tuple[Array, Array]],
        scaled: Sequence[tuple[Array, Array]] = (),
        thin: Sequence[tuple[Array, Array, Array]] = (),
        sizes: tuple[Array, Array] | None = None,
    ) -> None:
        self._sizes = np.outer(*sizes) if sizes else None
        across, along = sizes or (np.ones(1), np.ones(1))
        by_x, by_y = 1 / np.outer(across, across), 1 / np.outer(along, along)
        kind: type[np.floating[Any]] = np.float32 if sizes else np.float64
        self._x = np.hstack([x * by_x for x, _ in dense], dtype=kind)
        self._y = np.stack([y.T * by_y for _, y in dense], dtype=kind)
        self._scaled = [
            ((x * by_x).astype(kind), (y / along**2).astype(kind)) for x, y in scaled if x.ndim == 2
        ]
        diagonals = [np.outer(x / across**2, y / along**2) for x, y in scaled if x.ndim == 1]
        self._diagonal = np.sum(diagonals, 0).astype(kind) if diagonals else None
        self._thin = [((x * by_x).astype(kind), (right / along).T.astype(kind)) for x, _, right in thin]
        self._left = np.vstack([left / along for _, left, _ in thin], dtype=kind) if thin else None

    def __call__(self, unknowns: Array) -> Array:
        if self._sizes is None:
            return self._apply(unknowns)
        scaled = unknowns * self._sizes
        norm = np.sqrt(np.vdot(scaled, scaled)) or 1.0
        scaled *= 1 / norm
        return np.asarray(self._apply(scaled.astype(np.float32)) * (norm * self._sizes))

    def _apply(self, unknowns: Array) -> Array:
        total = self._x @ (unknowns @ self._y).reshape(-1, unknowns.shape[1])
        if self._diagonal is not None:
            total += self._diagonal * unknowns
        for x, diagonal in self._scaled:
            total += x @ (unknowns * diagonal)
        if self._left is not None:
            total += np.concatenate([x @ (unknowns @ right) for x, right in self._thin], 1) @ self._left
        return np.asarray(total)


def shortened(
    products: Sequence[Product], modes: Basis1D, lines: Sequence[Line], sizes: tuple[Array, Array]
) -> KroneckerSum:
    """The sum of the products, right to about `_DIAGONAL`. `modes` and `lines` are those along y."""
    ends, signs = modes(modes.partition.nodes[[0, -1]]), np.array([[-1.0], [1.0]])
    # A held end adds nothing but round-off, whose products underflow and are slow.
    moving = ~np.array([(line.w_fixed, line.slope_fixed) for line in (lines[0], lines[-1])]).T
    integrals = {each.orders: each.y for each in products if each.orders}
    factors: dict[tuple[int, int], Array] = {}
    thin = []
    for x, _, orders, *_ in products:
        if orders in _BY_PARTS and _BY_PARTS[orders] in integrals:
            j, n = map(min, orders, _BY_PARTS[orders])
            if (live := moving[j] & moving[n]).any():
                thin.append((x, (signs * ends[j])[live], ends[n][live]))
            x, orders = -x, _BY_PARTS[orders]
        if orders:
            factors[orders] = factors.get(orders, 0) + x
    for x, y, _, left, right in products:
        if left is not None and right is not None:  # the modes make Y[0, 0] diagonal together with the beams
            integrals[0, 0] = integrals[0, 0] + y
            if not np.allclose(x.diagonal(), factors[0, 0].diagonal(), rtol=1e-12, atol=0):
                thin.append((x - factors[0, 0], left, right))
    dense, scaled = [], []
    for orders, x in factors.items():
        y = integrals[orders]
        if orders in ((0, 0), (2, 2)) and _is_diagonal(y, bending=orders == (2, 2)):
            scaled.append((x.diagonal() if _is_diagonal(x, bending=orders == (0, 0)) else x, y.diagonal()))
        else:
            dense.append((x, y))
    return KroneckerSum(dense, scaled, thin, sizes)


def _is_diagonal(matrix: Array, bending: bool) -> bool:
    """The `bending` of a rigid movement is all round-off, so it is held against that of the other modes."""
    roots = np.sqrt(np.abs(matrix.diagonal()))
    roots = np.maximum(roots, _RIGID * roots.max()) if bending else roots
    large = np.abs(matrix) > np.outer(_DIAGONAL * roots, roots)
    return bool(np.count_nonzero(large) == np.count_nonzero(large.diagonal()))
