"""A sum of multiples of surfaces on one plate: η = Σ cₖ ηₖ. The errors add as Σ |cₖ| errorₖ."""

from collections.abc import Callable, Sequence

import numpy as np

from ...model.arrays import Array
from .field import Field


class CombinedField(Field):
    def __init__(self, terms: Sequence[tuple[float, Field]]) -> None:
        self.terms = tuple(terms)
        self.error = sum(abs(factor) * field.error for factor, field in terms)
        x0, x1, y0, y1 = zip(*(field.reach for _, field in terms), strict=True)
        self.reach = min(x0), max(x1), min(y0), max(y1)

    def values(self, x: Array, y: Array) -> Array:
        return self._sum(lambda field: field.values(x, y), x.shape)

    def grid(self, xs: Array, ys: Array) -> Array | None:
        grids = {id(field): field.grid(xs, ys) for _, field in self.terms}
        if any(grid is None for grid in grids.values()):
            return None
        return self._sum(lambda field: np.asarray(grids[id(field)]), (len(ys), len(xs)))

    def rectangles(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        return self._sum(lambda field: field.rectangles(x0, x1, y0, y1), x0.shape)

    def rectangle_grid(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        return self._sum(lambda field: field.rectangle_grid(x0, x1, y0, y1), (len(y0), len(x0)))

    def polygon(self, corners: Array) -> float:
        return float(self._sum(lambda field: field.polygon(corners), ()))

    def total(self) -> float:
        return float(self._sum(lambda field: field.total(), ()))

    def in_own_axes(self) -> Field | None:
        terms = [(factor, own) for factor, term in self.terms if (own := term.in_own_axes())]
        return CombinedField(terms) if len(terms) == len(self.terms) else None

    def _sum(self, of: Callable[[Field], Array | float], shape: tuple[int, ...]) -> Array:
        """Where two terms are infinite with opposite signs, the sum reads nan."""
        with np.errstate(invalid="ignore"):
            total = np.zeros(shape)
            for factor, field in self.terms:
                total += factor * of(field) if factor else 0.0
            return total
