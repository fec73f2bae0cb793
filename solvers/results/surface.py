"""An influence surface η: the effect at one point of loads anywhere.

    effect = P η(x, y) for a force,    ∬ p η dA for a pressure

See docs/theory.md, "Singular solution plus correction".
"""

import copy
import warnings
from numbers import Real
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ...model.arguments import finite, numbers
from ...model.arrays import Array, Mask, Point
from ...model.checks import number, show
from ...model.effect import SHEARS, Effect
from ...model.errors import AbaqueWarning, InputError
from ...model.plate import Plate
from .combined import CombinedField
from .field import Field
from .polygon import read_corners
from .positions import check_patches, require_on_plate, require_sides
from .sampled import Sampled, batched, plain


class Surface(Sampled[Effect, Field]):
    """Plain values per unit load, which is positive downward. Arguments are numbers or arrays, which
    broadcast.

    Lengths are in the plate's unit. The ordinate of a moment is a pure number (kNm/m per kN), that of a
    shear is per length, and that of a deflection is a length per force.

    Surfaces of one plate add, subtract and scale. The `effect` of a sum is that of its first term.
    """

    __array_ufunc__ = None  # so that numpy leaves `np.float64(2) * surface` to us

    def __init__(self, plate: Plate, effect: Effect, field: Field) -> None:
        super().__init__(plate, effect, field)
        self._summands: tuple[tuple[float, Surface], ...] = ()

    @property
    def terms(self) -> tuple[tuple[float, "Surface"], ...]:
        """The solved surfaces that this is the sum of, each with its factor; or itself, once."""
        return self._summands or ((1.0, self),)

    @property
    def peaks(self) -> list[Point]:
        """Where it is not smooth: the point, or both ends of the section, of each term."""
        return list(dict.fromkeys(end for _, term in self.terms for end in term.effect.ends(self.plate)))

    def __repr__(self) -> str:
        if not self._summands:
            return super().__repr__()
        terms = " ".join(f"{factor:+g} × {term.effect}" for factor, term in self._summands)
        return f"<{type(self).__name__} of {terms} on {self.plate}>"

    def __add__(self, other: "Surface") -> Self:
        """The surface of the sum of two effects on one plate.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple", nu=0.2)
        >>> mx, my = (abaque.influence(strip, name, at=(2, 0)) for name in ("mx", "my"))
        >>> round((mx + 2 * my).uniform(), 3)  # (1 + 2 nu) l² / 8
        2.8
        """
        if not isinstance(other, Surface):
            return NotImplemented
        if other.plate != self.plate:
            raise InputError("surfaces of different plates cannot be added: solve both on the same plate.")
        return self._combined([*self.terms, *other.terms])

    def __radd__(self, other: float) -> Self:
        """Only 0, with which `sum` starts."""
        if not (isinstance(other, int | float) and other == 0):
            return NotImplemented
        return self

    def __sub__(self, other: "Surface") -> Self:
        return self + -other if isinstance(other, Surface) else NotImplemented

    def __neg__(self) -> Self:
        return self * -1

    def __mul__(self, factor: float) -> Self:
        if not isinstance(factor, Real):
            return NotImplemented
        return self._combined([(number("factor", factor) * own, term) for own, term in self.terms])

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> Self:
        return self * (1 / divisor)

    def _combined(self, terms: list[tuple[float, "Surface"]]) -> Self:
        merged: dict[Effect, tuple[float, Surface]] = {}
        for factor, term in terms:
            merged[term.effect] = merged.get(term.effect, (0.0,))[0] + factor, term
        result = copy.copy(self)
        result._summands = tuple(merged.values())
        result.field = CombinedField([(factor, term.field) for factor, term in result._summands])
        return result

    def __call__(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The effect of a unit load at (x, y), which must be on the plate.

        At the point itself it may be ±inf, or nan if the direction of approach decides.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> mx = abaque.influence(strip, "mx", at=(2, 0))
        >>> round(mx(1, 0), 4), mx(2, 0)
        (0.0701, inf)
        """
        x, y = numbers({"x": x, "y": y})
        require_on_plate(self.plate, "load", x, y)
        values = self._values(x, y)
        if (lost := np.isnan(values) & ~self._at_the_point(x, y)).any():
            place = show((float(x[lost][0]), float(y[lost][0])))
            message = f"the load at {place} is too near the point to be resolved, and reads nan; use patch()."
            warnings.warn(message, AbaqueWarning, stacklevel=2)
        return plain(values)

    def patch(self, x: ArrayLike, y: ArrayLike, u: ArrayLike, v: ArrayLike) -> Any:
        """The effect of a unit total load spread on the lengths u (along x) by v (along y), centred at (x,
        y).

        A patch that overhangs counts the part on the plate, and warns.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> mx = abaque.influence(strip, "mx", at=(2, 0))
        >>> round(mx.patch(2, 0, u=0.4, v=0.4), 4)
        0.2714
        """
        x, y, u, v = numbers({"x": x, "y": y, "u": u, "v": v})
        require_sides(u, v)
        check_patches(self.plate, x, y, u, v)
        return plain(batched(self._patches, x, y, u, v))

    def patch_grid(self, xs: ArrayLike, ys: ArrayLike, u: float, v: float) -> Array:
        """`patch` for every pairing of xs with ys, indexed [y, x]. Overhangs count 0, with no warning.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> mx = abaque.influence(strip, "mx", at=(2, 0))
        >>> mx.patch_grid([1, 2, 3], [0], u=0.4, v=0.4).round(4).tolist()
        [[0.0711, 0.2714, 0.0711]]
        """
        xs, ys = finite("xs", xs).ravel(), finite("ys", ys).ravel()
        require_sides(*numbers({"u": u, "v": v}))
        (x0, x1), (y0, y1) = self._ends(xs, u), self._ends(ys, v)
        return np.asarray(self.field.rectangle_grid(x0, x1, y0, y1) / np.outer(y1 - y0, x1 - x0))

    def polygon(self, corners: ArrayLike) -> float:
        """The effect of unit pressure on a polygon with these `corners` (x, y), in order either way round.

        The sides must not cross. An overhang counts 0, and warns.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> mx = abaque.influence(strip, "mx", at=(2, 0))
        >>> round(mx.polygon([(1, -1), (3, -1), (2, 1)]), 3)
        0.339
        """
        return self.field.polygon(read_corners(corners, self.plate))

    def uniform(self) -> float:
        """The effect of unit pressure on the whole plate: an ordinate times an area.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> mx = abaque.influence(strip, "mx", at=(2, 0))
        >>> round(mx.uniform(), 3)  # l² / 8
        2.0
        """
        return float(self.field.total())

    def _patches(self, x: Array, y: Array, u: Array, v: Array) -> Array:
        (x0, x1), (y0, y1) = self._ends(x, u), self._ends(y, v)
        return self.field.rectangles(x0, x1, y0, y1) / ((x1 - x0) * (y1 - y0))

    def _ends(self, centre: Array, side: Array | float) -> tuple[Array, Array]:
        """The two ends of a side; round-off must not close the gap between them."""
        half = np.maximum(side / 2, np.maximum(1e-13 * np.abs(centre), 5e-10 * self.plate.span))
        return centre - half, centre + half

    def _finish(self, values: Array, x: Array, y: Array) -> Array:
        """A load on a support goes straight into it."""
        held = self.plate.on_supports(x, y)
        for _, term in self.terms:
            if not term.effect.length:
                if not np.isfinite(values[held]).all():  # inf and nan stand at the point
                    held &= ~term._at_the_point(x, y) | np.isfinite(values)
            elif term.effect.quantity in (*SHEARS, "reaction"):
                held &= ~term._at_the_point(x, y)  # the section's shear takes up a load on it
        return np.where(held, 0.0, values)

    def _at_the_point(self, x: Array, y: Array) -> Mask:
        """Or on the section, of any term."""
        found, slack = np.zeros(np.broadcast_shapes(x.shape, y.shape), bool), self.plate.tolerance
        for _, term in self.terms:
            (px, py), (end_x, end_y) = term.effect.at, term.effect.ends(self.plate)[-1]
            rise = (end_y - py) / (end_x - px) if term.effect.width_x else 0.0
            across, along = np.abs(x - px), np.abs(y - py - rise * (x - px) if rise else y - py)
            found |= (across <= end_x - px + slack) & (along <= (term.effect.width or 0) / 2 + slack)
        return found
