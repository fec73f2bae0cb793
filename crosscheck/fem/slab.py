"""A plate as the finite elements see it, read afresh from the fields of a spec."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, Literal

Point = tuple[float, float]
Segment = tuple[Point, Point]
Load = Literal["uniform"] | tuple[Any, ...] | list[Any]
"""Unit pressure; a unit load at [x, y], or spread over the patch [x, y, u, v]; or unit pressure on a convex
polygon, given by its corners anticlockwise."""

SHAPES = ("rectangle", "parallelogram", "strip", "half-strip")
SIDES = ("left", "right", "bottom", "top")
FIELDS = {"shape", "lx", "spans", "ly", "skew", "edges", "nu", "E", "thickness", "orthotropy"}
FIELDS |= {"spans_y", "beams", "columns", "bearings"}
CONDITIONS = {"simple": ("w",), "clamped": ("w", "slope"), "guided": ("slope",), "free": ()}
"""What each kind of edge fixes."""

STRIP_LENGTH = 8
"""An endless plate is cut off this many widths from y = 0, by a guided edge: a mirror.

That is exact under pressure. A load near y = 0 gains an image twice as far away, whose effect on a
cantilever, where it dies out most slowly, is about 1e-9.
"""


@dataclass(frozen=True)
class Beam:
    """A concentric beam from edge to edge. `along` is 0 for x and 1 for y."""

    line: Segment
    along: int
    EI: float
    GJ: float


@dataclass(frozen=True)
class Bearing:
    """`pad` is the unit load that has its shape: [x, y] or [x, y, u, v]. A rigid one has no compliance."""

    at: Point
    pad: tuple[float, ...]
    compliance: float


class Slab:
    """`fields` are the keywords of `abaque.Plate`. What is not modelled raises NotImplementedError."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        shape = fields["shape"]
        if unknown := sorted(set(fields) - FIELDS) + ([] if shape in SHAPES else [shape]):
            raise NotImplementedError(f"The NGSolve model has no {', '.join(unknown)}.")
        *inner, self.lx = accumulate(fields.get("spans") or [fields["lx"]])
        self.rise = math.tan(math.radians(fields.get("skew", 0)))
        *piers, self.top = accumulate(fields.get("spans_y") or [fields.get("ly", STRIP_LENGTH * self.lx)])
        self.bottom = -self.top if shape == "strip" else 0.0
        self.span = min(self.lx, self.top - self.bottom)
        self.rigidities = _rigidities(fields)
        self.stations = _stations(1 if "orthotropy" in fields else fields.get("thickness", 1), self.lx)
        self.columns: list[Point] = [(x, y) for x, y in fields.get("columns", ())]
        self.bearings = [_bearing(**bearing) for bearing in fields.get("bearings", ())]
        self.beams = [self._beam(beam) for beam in fields.get("beams", ())]

        edges = fields["edges"]
        kinds = dict.fromkeys(SIDES, edges) if isinstance(edges, str) else dict(edges)
        kinds |= dict.fromkeys({"strip": SIDES[2:], "half-strip": SIDES[3:]}.get(shape, ()), "guided")
        if unknown := sorted(set(kinds.values()) - set(CONDITIONS)):
            raise NotImplementedError(f"The NGSolve model has no {unknown[0]} edge.")
        lines = (self.along_y(0), self.along_y(self.lx), self.across(self.bottom), self.across(self.top))
        self.edges = [(line, kinds[side]) for side, line in zip(SIDES, lines, strict=True)]
        self.supports = [self.along_y(x) for x in inner] + [self.across(y) for y in piers]
        self.corners = [*lines[2], *reversed(lines[3])]
        self.lines = [*self.supports, *(beam.line for beam in self.beams)]
        """Supports, beams, and steps and kinks in the thickness: a result may jump across them."""
        self.lines += [self.along_y(x) for x, _ in self.stations[1:-1]]

    def along_y(self, x: float) -> Segment:
        """The line from the bottom edge to the top one at x."""
        return (x, self.bottom + self.rise * x), (x, self.top + self.rise * x)

    def across(self, y: float) -> Segment:
        """The line parallel to the bottom edge that leaves the left edge at y."""
        return (0, y), (self.lx, y + self.rise * self.lx)

    def fixing(self, what: str) -> list[Segment]:
        """The lines on which "w", or the "slope" normal to them, is zero."""
        edges = [line for line, kind in self.edges if what in CONDITIONS[kind]]
        return edges + self.supports if what == "w" else edges

    def contains(self, point: Iterable[float]) -> bool:
        x, y = point
        return 0 <= x <= self.lx and self.bottom <= y - self.rise * x <= self.top

    def joints(self, beam: Beam) -> list[Point]:
        """In order, where a beam ends, or meets another beam or a line support."""
        (x, y), _ = beam.line
        lines = [*(line for line, _ in self.edges), *self.supports, *(each.line for each in self.beams)]
        starts = {start for start, end in lines if (start[0] == end[0]) != beam.along}
        found = [(x, b + self.rise * x) if beam.along else (a, y + self.rise * a) for a, b in starts]
        return sorted(found)

    def section(self, quantity: str, at: Point, width: float | None, width_x: float | None) -> Segment:
        """Centred on the point. For a reaction or a beam's force it follows the member."""
        half = (width_x or 0) / 2
        rise = (width or 0) / 2 + half * self.rise * quantity.startswith(("reaction", "beam_"))
        return (at[0] - half, at[1] - rise), (at[0] + half, at[1] + rise)

    def _beam(self, beam: Mapping[str, float]) -> Beam:
        line, along = (self.along_y(beam["x"]), 1) if "x" in beam else (self.across(beam["y"]), 0)
        return Beam(line, along, beam.get("EI", 0), beam.get("GJ", 0))


def on(line: Segment, point: Sequence[float]) -> bool:
    """Whether the point lies on the segment, to round-off."""
    start, end = (complex(*each) for each in line)
    local = (complex(*point) - start) / (end - start)
    return abs(local.imag) < 1e-10 and abs(local.real - 0.5) < 0.5 + 1e-10


def crossings(section: Segment, lines: Iterable[Segment]) -> list[float]:
    """How far along the section it crosses these lines, each taken as endless."""
    start, end = (complex(*each) for each in section)
    found = []
    for first, last in ((complex(*a), complex(*b)) for a, b in lines):
        before, after = (((each - first) / (last - first)).imag for each in (start, end))
        if before * after < 0:
            found.append(abs(end - start) * before / (before - after))
    return found


def is_polygon(load: Load) -> bool:
    return not isinstance(load, str) and isinstance(load[0], Sequence)


def axes(line: Segment) -> tuple[Point, Point]:
    """The unit tangent, and the unit normal: +x for a line along y, and toward +y for any other."""
    (x0, y0), (x1, y1) = line
    c, s = (x1 - x0) / math.dist(*line), (y1 - y0) / math.dist(*line)
    return (c, s), (-s, c) if c else (1.0, 0.0)


def _bearing(x: float, y: float, stiffness: float = math.inf, size: Sequence[float] = ()) -> Bearing:
    return Bearing((x, y), (x, y, *size), 1 / stiffness)


def _rigidities(fields: Mapping[str, Any]) -> tuple[float, float, float, float]:
    """Dx, Dy, D1 and C at unit thickness."""
    if given := fields.get("orthotropy"):
        return given["Dx"], given["Dy"], given.get("D1", 0), given["C"]
    nu = fields.get("nu", 0)
    rigidity = fields["E"] / (12 * (1 - nu**2)) if "E" in fields else 1
    return rigidity, rigidity, nu * rigidity, (1 - nu) * rigidity / 2


def _stations(thickness: Any, lx: float) -> list[Point]:
    """The points (x, t) between which the thickness is straight."""
    if isinstance(thickness, int | float):
        return [(0, thickness), (lx, thickness)]
    if isinstance(thickness, Mapping) or any(len(station) != 2 for station in thickness):
        raise NotImplementedError("The NGSolve model takes a thickness as a number, or as points [x, t].")
    return [(x, t) for x, t in thickness]
