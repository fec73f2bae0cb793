"""Piecewise polynomials in Legendre form, on an interval and on a rectangle."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from ...model.arrays import Array, Bounds, Indices
from .gauss import integrator, panels, polynomials

_CHUNK = 2048
"""Points evaluated at once, each with a dense row of coefficients. More take memory; fewer, more calls."""
_MANY = 500
"""With fewer points, sorting them by element costs more than the dense rows that it saves."""


@dataclass(frozen=True)
class Partition:
    """Elements between sorted nodes. A function is the Legendre coefficients of each element, end to end."""

    nodes: Array
    degrees: Indices

    @cached_property
    def starts(self) -> Indices:
        """Where each element's coefficients begin; the last entry is their count."""
        return np.array([0, *accumulate((self.degrees + 1).tolist())])

    @cached_property
    def lengths(self) -> Array:
        return self.nodes[1:] - self.nodes[:-1]

    @cached_property
    def size(self) -> int:
        return int(self.starts[-1])

    @cached_property
    def degree(self) -> int:
        """The highest."""
        return int(self.degrees.max())

    @cached_property
    def orders(self) -> Indices:
        """The order of each coefficient within its element."""
        return np.array([order for degree in self.degrees.tolist() for order in range(degree + 1)])

    @cached_property
    def _columns(self) -> Indices:
        """Where each order of each element goes; orders past its degree go to a spare last column."""
        orders = np.arange(self.degree + 1)
        return np.where(orders <= self.degrees[:, None], self.starts[:-1, None] + orders, self.size)

    def block(self, element: int) -> slice:
        return slice(self.starts[element], self.starts[element + 1])

    def part(self, first: int, last: int) -> "Partition":
        """The elements between two nodes."""
        whole = (first, last) == (0, len(self.degrees))
        return self if whole else Partition(self.nodes[first : last + 1], self.degrees[first:last])

    def locate(self, x: Array, side: int = 1) -> Indices:
        """The element of each point; at a node, the one on the given side."""
        return self.nodes[1:-1].searchsorted(x, "right" if side > 0 else "left")

    def rows(self, x: Array, side: int = 1) -> Array:
        """The matrix that takes coefficients to values at x; 0 beyond the ends."""
        rows = np.zeros((len(x), self.size + 1))
        self._scatter(rows, *self.local(x, side))
        return rows[:, :-1]

    def short_rows(self, x: Array, side: int = 1) -> tuple[Array, slice]:
        """`rows` from the first to the last element that holds a point, and the coefficients of those."""
        element, values = self.local(x, side)
        rows = np.zeros((len(x), self.size + 1))
        self._scatter(rows, element, values)
        used = slice(
            self.starts[element.min(initial=len(self.degrees))], self.starts[element.max(initial=0) + 1]
        )
        return rows[:, used], used

    def local(self, x: Array, side: int = 1) -> tuple[Indices, Array]:
        """The element of each point, and its Legendre polynomials there; 0 beyond the ends."""
        element = self.locate(x, side)
        nearest = np.minimum(np.maximum(x, self.nodes[0]), self.nodes[-1])
        values = self._legendre(element, nearest)
        if (beyond := nearest != x).any():
            values[beyond] *= 0
        return element, values

    def integrals(self, low: Array, high: Array) -> Array:
        """The matrix that takes coefficients to integrals. Short intervals keep their digits."""
        low, high = (np.clip(end, self.nodes[0], self.nodes[-1]) for end in (low, high))
        first, last = self.locate(low), self.locate(high)
        rows = np.zeros((len(low), self.size + 1))
        elements = np.arange(len(self.degrees))
        rows[:, self.starts[:-1]] = self.lengths * ((elements > first[:, None]) & (elements < last[:, None]))
        tail = np.maximum(low, self.nodes[last]), high
        head = low, np.minimum(high, self.nodes[first + 1])
        for element, (start, stop) in ((last, tail), (first, head)):
            points, weights = panels(start, stop, self.degree // 2 + 1)
            values = self._legendre(element[:, None], points)
            self._scatter(rows, element, np.einsum("nq,nqp->np", weights, values))
        return rows[:, :-1]

    def _legendre(self, element: Indices, x: Array) -> Array:
        return polynomials(2 * (x - self.nodes[element]) / self.lengths[element] - 1, self.degree)

    def _scatter(self, rows: Array, element: Indices, values: Array) -> None:
        rows.reshape(-1)[self._columns[element] + np.arange(0, rows.size, self.size + 1)[:, None]] = values


@dataclass(frozen=True)
class Piecewise:
    """A tensor product of two partitions, with coefficients indexed [x, y]; 0 outside its bounds."""

    x: Partition
    y: Partition
    coefficients: Array

    @property
    def bounds(self) -> Bounds:
        return (
            float(self.x.nodes[0]),
            float(self.x.nodes[-1]),
            float(self.y.nodes[0]),
            float(self.y.nodes[-1]),
        )

    def values(self, x: Array, y: Array, sides: tuple[int, int] = (1, 1)) -> Array:
        """Many points are taken an element at a time, so that each meets only its own coefficients."""
        if len(x) < _MANY:
            (rows_x, used_x), (rows_y, used_y) = (
                self.x.short_rows(x, sides[0]),
                self.y.short_rows(y, sides[1]),
            )
            return np.asarray((rows_x @ self.coefficients[used_x, used_y] * rows_y).sum(1))
        result, count = np.empty(len(x)), len(self.y.degrees)
        cells = self.x.locate(x, sides[0]) * count + self.y.locate(y, sides[1])
        rows, columns = self.x.starts.tolist(), self.y.starts.tolist()
        for chunk in np.split(np.argsort(cells, kind="stable"), range(_CHUNK, len(x), _CHUNK)):
            across, along = self.x.local(x[chunk], sides[0])[1].T, self.y.local(y[chunk], sides[1])[1].T
            series, own = np.zeros(along.shape), cells[chunk]
            for start, stop in pairwise([0, *(np.flatnonzero(np.diff(own)) + 1).tolist(), len(own)]):
                i, j = divmod(int(own[start]), count)
                block = self.coefficients[rows[i] : rows[i + 1], columns[j] : columns[j + 1]]
                series[: block.shape[1], start:stop] = block.T @ across[: len(block), start:stop]
            result[chunk] = np.einsum("ij,ij->j", series, along)
        return result

    def grid(self, xs: Array, ys: Array, sides: tuple[int, int] = (1, 1)) -> Array:
        """Values indexed [y, x]."""
        return self.y.rows(ys, sides[1]) @ (self.x.rows(xs, sides[0]) @ self.coefficients).T

    def rectangles(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        return self._paired(
            len(x0), lambda k: (self.x.integrals(x0[k], x1[k]), self.y.integrals(y0[k], y1[k]))
        )

    def rectangle_grid(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        """Integrals indexed [y, x]."""
        return self.y.integrals(y0, y1) @ (self.x.integrals(x0, x1) @ self.coefficients).T

    @cached_property
    def primitive(self) -> "Piecewise":
        """The integral along y from the lower bound."""
        y = self.y
        raised = Partition(y.nodes, y.degrees + 1)
        coefficients, carried = np.zeros((self.x.size, raised.size)), np.zeros(self.x.size)
        for element, degree in enumerate(y.degrees.tolist()):
            series = (
                self.coefficients[:, y.block(element)]
                @ integrator(degree + 1)[:, :-1].T
                * y.lengths[element]
                / 2
            )
            series[:, 0] += carried
            coefficients[:, raised.block(element)], carried = series, series.sum(1)
        return Piecewise(self.x, raised, coefficients)

    def _paired(self, count: int, rows: Callable[[slice], tuple[Array, Array]]) -> Array:
        result = np.empty(count)
        for start in range(0, count, _CHUNK):
            chunk = slice(start, start + _CHUNK)
            across, along = rows(chunk)
            result[chunk] = np.einsum("ij,ij->i", across @ self.coefficients, along)
        return result
