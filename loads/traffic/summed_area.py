"""The summed-area table of an influence surface.

It holds exact integrals on a grid graded toward the point, with a run of nodes on each side of the lines
through the point, where the integrals of a shear have a kink. A skew plate is integrated in its own axes,
where it is a rectangle, and a true rectangle is there a stair of narrow ones. See docs/methods.md, "Loads".
"""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ...model.arrays import Array, Indices
from ...model.effect import SHEARS
from ...solvers.results.field import Field
from ...solvers.results.surface import Surface
from ..grading import SizeHint, graded, lines_across, lines_along, pieces
from .cubic_table import PARTS, CubicInterpolant, SummedArea

_AT_POINT, _AT_LINE, _ACROSS = 2000, 24, 5
"""Cells to a span: at the point; at a support, a beam or an edge; and anywhere across the plate. Fewer
blur the table, so that the search aims off the peak; each one more costs a row of exact integrals."""
_SHARP, _AT_SKEW_SHEAR = (*SHEARS, "reaction"), 32_000
"""The same at the point of a shear on a skew plate. A wheel's edge runs through it aslant to the cells, and
the error there is in proportion to the smallest of them: 1e-4 with this many."""
_OBLIQUE, _OBLIQUE_MOST = 40, 160
"""Cells to a span, and the most that this may put in a row, where an oblique edge cuts through them.
Cubics cannot follow its kink, so fewer blur the table there; more slow every search."""
_STEPS_TO_CELL, _STEPS_TO_PATCH = 4, 24
"""Steps of the stair that stands for a rectangle on a skew plate. Its error falls with their square."""


class SurfaceTable(SummedArea):
    """The table of one surface. On a skew plate, `own` is the one in its own axes, which is the finer.

    Tables add, subtract and scale as their surfaces do; those of one point without integrating again.
    """

    def __init__(self, surface: Surface, like: tuple[SummedArea, SummedArea | None] | None = None) -> None:
        self.surface = surface
        table, self.own = like or _integrated(surface)
        super().__init__(table.x, table.y, table.cells)
        self.typical = float(np.abs(self.cells).sum()) / surface.plate.span**2
        """The size of an ordinate within a span of the point."""

    def __add__(self, other: "SurfaceTable") -> "SurfaceTable":
        surface = self.surface + other.surface
        table, own = _sum(self, other), self.own and other.own and _sum(self.own, other.own)
        return SurfaceTable(surface, (table, own) if table and bool(own) == bool(self.own) else None)

    def __sub__(self, other: "SurfaceTable") -> "SurfaceTable":
        return self + -1.0 * other

    def __rmul__(self, factor: float) -> "SurfaceTable":
        own = self.own and SummedArea(self.own.x, self.own.y, factor * self.own.cells)
        return SurfaceTable(factor * self.surface, (SummedArea(self.x, self.y, factor * self.cells), own))

    def stairs(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        """Integrals over rectangles, from the table in the plate's own axes if there is one."""
        if self.own is None:
            return self.rectangles(x0, x1, y0, y1)
        sides, band = np.unique(x0 + 1j * x1, return_inverse=True)
        cuts = np.linspace(sides.real, sides.imag, _STEPS_TO_PATCH + 1)
        bands = np.arange(_STEPS_TO_PATCH)[:, None] * len(sides) + band
        middles, plan = (cuts[:-1] + cuts[1:]).take(bands) / 2, self.surface.plate.plan
        low, high = (plan.to_own(middles, y)[1] for y in (y0, y1))
        return np.asarray(
            self.own.strips(cuts[:-1].ravel(), cuts[1:].ravel()).between(low, high, bands).sum(0)
        )

    def fine_cells(self, start: float, end: float) -> tuple[Array, Array, Array]:
        """A band from end to end of the surface, cut finely: the cuts, and the integrals, indexed [y, x]."""
        xs, (ys, rows) = self.x.subdivided(start, end), self._fine_rows
        across = np.diff(self.x.weights(xs), axis=0)
        used = across.any(axis=0)
        return xs, ys, rows[:, used] @ across[:, used].T

    @cached_property
    def _fine_rows(self) -> tuple[Array, Array]:
        ys = self.y.subdivided(self.y.nodes[0], self.y.nodes[-1], _parts(self.cells))
        return ys, np.diff(self.y.weights(ys) @ self.sums, axis=0)


def singular_xs(surface: Surface) -> list[float]:
    """The x of the point, or of both ends of the section, of each term."""
    return sorted({x for x, _ in surface.peaks})


def singular_ys(surface: Surface) -> list[float]:
    """The y of the same points."""
    return sorted({y for _, y in surface.peaks})


def _parts(cells: Array) -> Indices:
    """Into how many parts each row of cells is cut: only where the sign changes, and the size matters."""
    sizes = np.abs(cells)
    changes = (cells[:-1] * cells[1:] < 0) * np.maximum(sizes[:-1], sizes[1:])
    crossed = np.pad(changes.sum(axis=1) > 1e-6 * sizes.sum(), 1, constant_values=True)
    return np.where(crossed[:-1] | crossed[1:], PARTS, 1)


def _sum(one: SummedArea, other: SummedArea) -> SummedArea | None:
    alike = np.array_equal(one.x.nodes, other.x.nodes) and np.array_equal(one.y.nodes, other.y.nodes)
    return SummedArea(one.x, one.y, one.cells + other.cells) if alike else None


def _integrated(surface: Surface) -> tuple[SummedArea, SummedArea | None]:
    """The table in x and y; and for a skew plate, the one in its own axes from which that is made."""
    plate, plan, (left, right, bottom, top) = surface.plate, surface.plate.plan, surface.reach
    span, ys = plate.span, singular_ys(surface)
    if plan.axis_aligned:
        x, y = (
            _axis_across(surface, np.inf),
            _axis_along(surface, bottom, top, ys, lines_along(plate), np.inf),
        )
        return _exact(surface.field, x, y), None
    longest = [max(span / _OBLIQUE, size / _OBLIQUE_MOST) for size in (right - left, top - bottom)]
    x, y = _axis_across(surface, longest[0]), _axis_along(surface, bottom, top, ys, [], longest[1])
    in_own_axes = surface.field.in_own_axes()
    if in_own_axes is None:
        return _exact(surface.field, x, y), None
    breaks = [plan.to_own(*peak)[1] for peak in surface.peaks]
    own = _exact(
        in_own_axes, x, _axis_along(surface, *in_own_axes.reach[2:], breaks, lines_along(plate), np.inf)
    )
    cuts = np.linspace(x.nodes[:-1], x.nodes[1:], _STEPS_TO_CELL + 1, axis=1)
    starts, ends = cuts[:, :-1].ravel(), cuts[:, 1:].ravel()
    along = plan.to_own((starts + ends) / 2, y.nodes[:, None])[1]
    below = own.strips(starts, ends).up_to(along, np.arange(len(starts)))
    return SummedArea(x, y, np.diff(below.reshape(len(y.nodes), -1, _STEPS_TO_CELL).sum(2), axis=0)), own


def _exact(field: Field, x: CubicInterpolant, y: CubicInterpolant) -> SummedArea:
    return SummedArea(x, y, field.rectangle_grid(x.nodes[:-1], x.nodes[1:], y.nodes[:-1], y.nodes[1:]))


def _axis_across(surface: Surface, longest: float) -> CubicInterpolant:
    plate, (start, end, _, _), xs = surface.plate, surface.reach, singular_xs(surface)
    others = {*lines_across(plate, start, end), *(each.x for each in plate.point_supports), start, end}
    near = [x for x in others if any(abs(x - each) < 4 * plate.span for each in xs)]
    return _axis(surface, start, end, xs, near, min(longest, plate.span / _ACROSS))


def _axis_along(
    surface: Surface, start: float, end: float, breaks: list[float], lines: list[float], longest: float
) -> CubicInterpolant:
    far = np.array([1, 1.5, 2, 2.5, 3, 3.5, 4]) * surface.plate.span  # where it decays faster than cells grow
    return _axis(surface, start, end, breaks, [*lines, *(min(breaks) - far), *(max(breaks) + far)], longest)


def _axis(
    surface: Surface, start: float, end: float, breaks: list[float], others: Iterable[float], longest: float
) -> CubicInterpolant:
    span, sharp = surface.plate.span, any(each.effect.quantity in _SHARP for _, each in surface.terms)
    cells = _AT_POINT if surface.plate.plan.axis_aligned or not sharp else _AT_SKEW_SHEAR
    hints: list[SizeHint] = [(place, span / cells) for place in breaks]
    hints += [(place, span / _AT_LINE) for place in others]
    return CubicInterpolant([graded(a, b, hints, longest, least=3) for a, b in pieces(start, end, breaks)])
