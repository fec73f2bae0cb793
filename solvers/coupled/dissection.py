"""A direct solver for a grid of dense elements: nested dissection (George, 1973).

The grid is halved again and again. On the way back, each part condenses the unknowns that lie wholly in it:

    [A B; Bᵀ C]  →  C - Wᵀ S W,    A = L S Lᵀ,  W = L⁻¹ B,  S a diagonal of signs

The whole matrix is positive definite if every A is. See "Several fields on one mesh" in docs/thick.md.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dpotrf, dtrtri

from ...model.arrays import Array, Indices


class _Front(NamedTuple):
    """The unknowns that one part condenses, those that it keeps, and L⁻¹, S and W. No S is all +1."""

    inner: Indices
    outer: Indices
    inverse: Array
    signs: Array | None
    coupling: Array


class _Part(NamedTuple):
    """The unknowns left of a part, how many of its elements hold each, and their matrix."""

    unknowns: Indices
    counts: Indices
    matrix: Array


class Dissection:
    """`unknowns[column][row]` numbers the rows of `matrix(column, row)`, from 0 up to `size`; -1 is held."""

    def __init__(self, unknowns: list[list[Indices]], matrix: Callable[[int, int], Array], size: int) -> None:
        self.positive = True
        self._fronts = list[_Front]()
        everything = np.concatenate([each for column in unknowns for each in column])
        self._counts = np.bincount(everything[everything >= 0], minlength=size)
        self._places = np.full(size, -1)
        self._dissect(unknowns, matrix, range(len(unknowns)), range(len(unknowns[0])))

    def solve(self, load: Array) -> Array:
        """The load has a row for each unknown, and may have many columns. Further rows stay as they are."""
        values = load.copy()
        for inner, outer, inverse, signs, coupling in self._fronts:
            values[inner] = reduced = _signed(signs, inverse @ values[inner])
            values[outer] -= coupling.T @ reduced
        for inner, outer, inverse, signs, coupling in reversed(self._fronts):
            values[inner] = inverse.T @ (values[inner] - _signed(signs, coupling @ values[outer]))
        return values

    def _dissect(
        self, unknowns: list[list[Indices]], matrix: Callable[[int, int], Array], columns: range, rows: range
    ) -> _Part:
        if len(columns) == len(rows) == 1:
            return self._element(unknowns[columns[0]][rows[0]], matrix(columns[0], rows[0]))
        if len(columns) >= len(rows):
            halves = [(columns[: len(columns) // 2], rows), (columns[len(columns) // 2 :], rows)]
        else:
            halves = [(columns, rows[: len(rows) // 2]), (columns, rows[len(rows) // 2 :])]
        return self._joined(*(self._dissect(unknowns, matrix, *half) for half in halves))

    def _element(self, numbers: Indices, matrix: Array) -> _Part:
        free, counts = np.flatnonzero(numbers >= 0), np.ones_like(numbers)
        if len(set(numbers[free].tolist())) < len(free):  # some are tied
            distinct, counts = np.unique(numbers[free], return_counts=True)
            ties = (numbers[:, None] == distinct).astype(float)
            numbers, matrix, free = distinct, ties.T @ matrix @ ties, np.arange(len(distinct))
        whole = counts[free] == self._counts[numbers[free]]
        inner, outer, count = free[whole], free[~whole], np.count_nonzero(whole)
        matrix = _ordered(matrix, inner, outer)
        relief = self._condense(
            numbers[inner], numbers[outer], matrix[:count, :count], matrix[:count, count:]
        )
        return _Part(numbers[outer], counts[outer], np.subtract(matrix[count:, count:], relief, out=relief))

    def _joined(self, one: _Part, other: _Part) -> _Part:
        """It keeps first what both share with further parts, then the rest of one, then that of the other."""
        self._places[one.unknowns] = np.arange(len(one.unknowns))
        places = self._places[other.unknowns]
        theirs, their_own = np.flatnonzero(places >= 0), np.flatnonzero(places < 0)
        self._places[other.unknowns] = -1
        ours, our_own = places[theirs], np.flatnonzero(self._places[one.unknowns] >= 0)
        self._places[one.unknowns] = -1
        shared, counts = one.unknowns[ours], one.counts[ours] + other.counts[theirs]
        whole = counts == self._counts[shared]
        a = _ordered(one.matrix, ours[whole], ours[~whole], our_own)
        b = _ordered(other.matrix, theirs[whole], theirs[~whole], their_own)
        i, j = np.count_nonzero(whole), len(shared)
        a[:j, :j] += b[:j, :j]
        outer = np.concatenate([shared[~whole], one.unknowns[our_own], other.unknowns[their_own]])
        matrix = self._condense(shared[whole], outer, a[:i, :i], np.hstack([a[:i, i:], b[:i, j:]]))
        np.negative(matrix, out=matrix)
        end = len(a) - i
        matrix[:end, :end] += a[i:, i:]
        matrix[end:, end:] += b[j:, j:]
        matrix[: j - i, end:] += b[i:j, j:]
        matrix[end:, : j - i] += b[j:, i:j]
        return _Part(
            outer, np.concatenate([counts[~whole], one.counts[our_own], other.counts[their_own]]), matrix
        )

    def _condense(self, inner: Indices, outer: Indices, own: Array, mixed: Array) -> Array:
        """Wᵀ S W, from A and B. The factors are kept."""
        if not len(inner):
            return np.zeros((len(outer), len(outer)))
        lower, failed = dpotrf(own.T, lower=True)
        if failed:
            self.positive, scale = False, np.abs(np.diag(own)) ** -0.5
            sizes, vectors = np.linalg.eigh(own * scale * scale[:, None])
            inverse, signs = (vectors * np.abs(sizes) ** -0.5).T * scale, np.sign(sizes)
        else:
            inverse, signs = dtrtri(lower, lower=True, overwrite_c=True)[0], None
        coupling = inverse @ mixed
        self._fronts.append(_Front(inner, outer, inverse, signs, coupling))
        return np.asarray(coupling.T @ _signed(signs, coupling))


def _ordered(matrix: Array, *groups: Indices) -> Array:
    order = np.concatenate(groups)
    return matrix.take(order, 0).take(order, 1)


def _signed(signs: Array | None, rows: Array) -> Array:
    return rows if signs is None else np.asarray((signs * rows.T).T)
