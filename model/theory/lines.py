"""The straight lines of a plate: edges, line supports, beams and breaks in the thickness.

Whatever happens along one line is gathered in one `Line`. See "The frame" in docs/theory.md.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Point
from ..checks import ROUND_OFF
from ..plate import Plate
from .frame import Frame


@dataclass(frozen=True)
class Line:
    """All that happens along one line ξ = const or η = const. `sides` are those with plate on them.

    `EI` and `GJ` are in the frame's unit of energy. A `step` is a jump in thickness, a `kink` in its slope.
    `has_beam` stays true where the supports leave the beam idle.
    """

    position: float
    sides: tuple[int, ...] = (-1, 1)
    w_fixed: bool = False
    slope_fixed: bool = False
    EI: float = 0.0
    GJ: float = 0.0
    step: bool = False
    kink: bool = False
    has_beam: bool = False

    @property
    def edge(self) -> bool:
        return len(self.sides) == 1

    @property
    def beam(self) -> bool:
        """Whether a beam is at work on it."""
        return bool(self.EI or self.GJ)

    @property
    def mirror(self) -> bool:
        """Simple and guided edges reflect a solution, in an odd and an even image."""
        return self.edge and self.w_fixed != self.slope_fixed and not self.beam

    @property
    def free(self) -> bool:
        return self.edge and not (self.w_fixed or self.slope_fixed or self.beam)

    @property
    def abrupt(self) -> bool:
        """Whether it makes a corner with a line that it meets. A mere kink in the thickness does not."""
        return self.edge or self.w_fixed or self.step or self.beam

    def merged(self, other: "Line") -> "Line":
        """Both at once, less the parts of a beam that the supports leave idle."""
        w_fixed, slope_fixed = self.w_fixed or other.w_fixed, self.slope_fixed or other.slope_fixed
        return Line(
            self.position,
            min(self.sides, other.sides, key=len),
            w_fixed,
            slope_fixed,
            0.0 if w_fixed else self.EI + other.EI,
            0.0 if slope_fixed else self.GJ + other.GJ,
            self.step or other.step,
            self.kink or other.kink,
            self.has_beam or other.has_beam,
        )


@dataclass(frozen=True)
class FramedBearing:
    """A bearing or a column in a frame. `flexibility` is 0 if rigid, in the frame's unit of energy.

    `half` holds half the sides of a pad: in ξ, and in η at one ξ. A point has none.
    """

    at: Point
    flexibility: float = 0.0
    half: tuple[float, float] | None = None


class Placement:
    """Puts a plate's lines and bearings in a frame. What only round-off parts from an axis is put on it.

    `stiffness` is the frame's unit of energy, before the plate's own factor at the origin. A continuous
    strip is repeated `periods` times on each side of the origin's own period.
    """

    def __init__(self, plate: Plate, frame: Frame, stiffness: float, periods: int) -> None:
        self.plate, self.frame = plate, frame
        self.anchor = self._find_anchor()
        self._compliance = 1 / (stiffness * float(plate.rigidity(self.anchor)))
        self.lines = (_merge(self._lines_across(periods)), _merge(self._lines_along()))
        self.bearings = self._bearings()

    def _find_anchor(self) -> float:
        """The origin's x within the first period; that of the line it is on, if only round-off parts them."""
        plate = self.plate
        x = self.frame.origin[0] % plate.lx if plate.continuous else self.frame.origin[0]
        nearest = min((*plate.lines, *plate.profile.breaks), key=lambda line: abs(line - x))
        return nearest if abs(nearest - x) <= self._round_off(0) * self.frame.length else x

    def _round_off(self, axis: int) -> float:
        return max(
            ROUND_OFF, 2 * self.plate.tolerance / self.frame.length / (self.frame.stretch if axis else 1)
        )

    def _position(self, axis: int, coordinate: float) -> float:
        """A line's place, from where it meets x = 0 or y = 0."""
        position = (
            self.frame.inward(0.0, coordinate)[1] if axis else (coordinate - self.anchor) / self.frame.length
        )
        return 0.0 if abs(position) <= self._round_off(axis) else position

    def _edges(self, axis: int, ends: dict[str, float | None]) -> list[Line]:
        edges = self.plate.edges
        return [
            Line(self._position(axis, end), (inward,), edges.w_fixed(side), edges.slope_fixed(side))
            for (side, end), inward in zip(ends.items(), (1, -1), strict=True)
            if end is not None and side in edges
        ]

    def _lines_across(self, periods: int) -> list[Line]:
        plate, length, stretch = self.plate, self.frame.length, self.frame.stretch
        period = [Line(x, w_fixed=True) for x in plate.supports] + _breaks(plate)
        scale = self._compliance / length**3
        period += [
            Line(beam.x, EI=scale * beam.EI / stretch**3, GJ=scale * beam.GJ / stretch, has_beam=True)
            for beam in plate.beams
            if beam.x is not None
        ]
        shifts = list(plate.lx * np.arange(-periods, periods + 2)) if plate.continuous else [0.0]
        lines = [
            replace(line, position=self._position(0, line.position + s)) for s in shifts for line in period
        ]
        if not plate.continuous:
            return lines + self._edges(0, {"left": 0.0, "right": plate.lx})
        first, last = self._position(0, shifts[0]), self._position(0, shifts[-1])
        ends = [Line(first, (1,), w_fixed=True), Line(last, (-1,), w_fixed=True)]
        return [line for line in lines if line.position <= last] + ends

    def _lines_along(self) -> list[Line]:
        scale = self._compliance / self.frame.length**3
        longer = self.frame.unit_length(1) / self.frame.length  # a skew line is longer than the width
        lines = [Line(self._position(1, y), w_fixed=True) for y in self.plate.supports_y]
        for beam in self.plate.beams:
            if beam.y is not None:
                bending = scale * beam.EI / longer**3
                torsion = scale * beam.GJ / self.frame.stretch**2 * longer
                lines.append(Line(self._position(1, beam.y), EI=bending, GJ=torsion, has_beam=True))
        return lines + self._edges(1, {"bottom": 0.0, "top": self.plate.ly})

    def _bearings(self) -> tuple[FramedBearing, ...]:
        """Bearings and columns alike. A column on a line support carries nothing, and is left out."""
        placed, length = {}, self.frame.length
        for bearing in self.plate.point_supports:
            across, along = self.plate.plan.to_own(*bearing.at)
            at = self._position(0, across), self._position(1, along)
            flexibility = 1 / (self._compliance * bearing.stiffness) if bearing.stiffness else 0.0
            size = bearing.size
            half = size and (size[0] / 2 / length, size[1] / 2 / length / self.frame.stretch)
            if half or not self._on_line_support(at):
                placed[at] = FramedBearing(at, flexibility, half)
        return tuple(placed[at] for at in sorted(placed))

    def _on_line_support(self, at: Point) -> bool:
        return any(
            line.w_fixed and abs(line.position - at[axis]) <= self._round_off(axis)
            for axis in (0, 1)
            for line in self.lines[axis]
        )


def _breaks(plate: Plate) -> list[Line]:
    """Where the thickness changes its law."""
    profile = plate.profile
    inner = profile.breaks[:-1] if plate.continuous and not profile.constant else profile.breaks[1:-1]
    lines = []
    for x in inner:
        thickness = float(profile(x))
        step = abs(thickness - profile(x, "left")) > ROUND_OFF * thickness
        kink = abs(profile.slope(x) - profile.slope(x, "left")) * plate.span > ROUND_OFF * thickness
        lines.append(Line(x, step=bool(step), kink=bool(kink)))
    return lines


def _merge(lines: Iterable[Line]) -> tuple[Line, ...]:
    merged: list[Line] = []
    for line in sorted(lines, key=lambda line: line.position):
        if merged and line.position - merged[-1].position <= ROUND_OFF:
            merged[-1] = merged[-1].merged(line)
        else:
            merged.append(line)
    return tuple(merged)
