"""Loads that stay where they are. On an influence surface η, `load.on(surface)` is the effect at its
point:

    P η(x, y) for a force,    ∫ q η ds for a line load,    ∬ p η dA for a pressure

Loads are positive downward. Any consistent units serve: with kN and m, a moment is in kNm/m and a shear in
kN/m. See docs/methods.md, "Loads".
"""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.arrays import Point
from ...model.checks import interval, number, point, positive, refusal, word
from ...model.errors import AbaqueWarning, InputError
from ...solvers.results.surface import Surface
from ...specs.vehicle.doubts import thickness_doubts
from ..traffic.summed_area import SurfaceTable
from .adverse import adverse_part
from .line import line_integral
from .segment import read_segment
from .weight import weighted_by_thickness

_NO_THICKNESS = "the plate's thickness is left out, and so counts as 1. Give the plate its true one."


@dataclass(frozen=True)
class PointLoad:
    """A force `load` at (x, y), in the plate's axes and units of length; positive downward.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> round(abaque.PointLoad(1, 0, 100).on(mx), 2)
    7.01
    """

    x: float
    y: float
    load: float

    def on(self, surface: Surface) -> float:
        """The effect of this load at the point of `surface`, an influence surface."""
        return number("load", self.load) * float(checked_surface(surface)(*point("point", (self.x, self.y))))


@dataclass(frozen=True)
class PatchLoad:
    """A total force `load`, spread evenly on the lengths u (along x) by v (along y), centred at (x, y).

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> round(abaque.PatchLoad(2, 0, 100, u=0.4, v=0.4).on(mx), 2)
    27.14
    """

    x: float
    y: float
    load: float
    u: float
    v: float

    def on(self, surface: Surface) -> float:
        """The effect of this load at the point of `surface`, an influence surface."""
        centre, u, v = point("centre", (self.x, self.y)), positive("u", self.u), positive("v", self.v)
        return number("load", self.load) * float(checked_surface(surface).patch(*centre, u, v))


@dataclass(frozen=True)
class LineLoad:
    """A `load`, in force per length, on the segment from `start` to `end`, each a point (x, y).

    On a line parallel to y, an end at y = ±inf means as far as the plate goes. Of any other line that runs
    past an edge, the part on the plate counts, with a warning.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> from math import inf
    >>> round(abaque.LineLoad((2, -inf), (2, inf), 10).on(mx), 2)  # q l / 4
    10.0
    """

    start: Point
    end: Point
    load: float

    def on(self, surface: Surface) -> float:
        """The effect of this load at the point of `surface`, an influence surface."""
        load = number("load", self.load)
        line = read_segment(checked_surface(surface), self.start, self.end, "PointLoad")
        return load * line_integral(surface, line) if load and line else 0.0


@dataclass(frozen=True)
class AreaLoad:
    """A `pressure`, in force per area, on a polygon, given by its `corners` (x, y) in order.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> round(abaque.AreaLoad([(1, -1), (3, -1), (2, 1)], 10).on(mx), 2)
    3.39
    """

    corners: Sequence[Point]
    pressure: float

    def on(self, surface: Surface) -> float:
        """The effect of this load at the point of `surface`, an influence surface."""
        return number("pressure", self.pressure) * checked_surface(surface).polygon(self.corners)


@dataclass(frozen=True)
class UniformLoad:
    """A `pressure`, in force per area, on the whole plate, or on the band of it within `x_range`.

    With `adverse` = "max" it stands only where it raises the effect; with "min", where it lowers it.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> round(abaque.UniformLoad(10).on(mx), 2)  # p l² / 8
    20.0
    """

    pressure: float
    x_range: tuple[float, float] | None = None
    adverse: str | None = None

    def on(self, surface: Surface) -> float:
        """The effect of this load at the point of `surface`, an influence surface."""
        pressure = number("pressure", self.pressure)
        left, right, bottom, top = checked_surface(surface).reach
        if self.x_range is not None:
            left, right = interval("x_range", self.x_range)
            low, high = surface.plate.bounds[:2]
            if left < low - surface.plate.tolerance or right > high + surface.plate.tolerance:
                raise refusal(
                    "x_range", self.x_range, f"keep the band on the plate: {surface.plate.extent()}."
                )
        if self.adverse is not None:
            sign = 1 if (word("adverse", self.adverse, ("max", "min")) == "max") == (pressure >= 0) else -1
            table = SurfaceTable(surface)
            return pressure * adverse_part(table, left, right, sign).volume(table)
        if self.x_range is None:
            return pressure * float(surface.uniform())
        return pressure * float(surface.field.rectangles(*np.array([[left], [right], [bottom], [top]]))[0])


@dataclass(frozen=True)
class SelfWeight:
    """The weight of the slab: `unit_weight`, a force per volume, times the plate's own thickness.

    That thickness must be the true one: it warns of one that is left out, or looks relative. Beams weigh
    nothing; add their webs as line loads.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple", thickness=0.2)
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> round(abaque.SelfWeight(25).on(mx), 2)  # 25 × 0.2 × l² / 8
    10.0
    """

    unit_weight: float

    def on(self, surface: Surface) -> float:
        """The effect of this load at the point of `surface`, an influence surface."""
        weight, profile = number("unit_weight", self.unit_weight, 0), checked_surface(surface).plate.profile
        if weight and (doubt := next(thickness_doubts(surface.plate), None)):
            said = doubt if surface.plate.thickness_given else _NO_THICKNESS
            warnings.warn(f"SelfWeight: {said}", AbaqueWarning, stacklevel=2)
        if profile.constant:
            return weight * profile.thinnest.t * float(surface.uniform())
        return weight * weighted_by_thickness(surface)


def checked_surface(surface: object) -> Surface:
    if not isinstance(surface, Surface):
        raise InputError(
            f"surface: loads act on an influence surface, not on a {type(surface).__name__}. "
            "Make one with abaque.influence(plate, quantity, at)."
        )
    return surface
