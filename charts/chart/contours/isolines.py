"""Labelled contours: negative ones dashed, the zero line chain-dotted, all thinned where they crowd."""

import cmath
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np

from ....model.arrays import Array, Mask, Point
from ....words.language import Words
from ...drawing import ACCENT, INK, RED, WHITE, Box, Font, Page, Pen, text_width
from ...drawing.page import Path
from ..sampling.grid import Grid
from .labels import HALF_HEIGHT, Label, place_labels
from .polylines import SPACING, Complex, Polylines, essential_points, resample, smoothed, stretches
from .tracing import Level, trace_grid

LABEL_FONT = Font(7.2)

_SHORTEST = 2.5  # mm; a shorter piece of contour would read as a speck
_CLOSEST_ZERO, _CLOSEST_MAJOR, _CLOSEST_MINOR = 0.1, 0.6, 0.8
"""Millimetres to its neighbour at which a line gives way, before lines merge into a blot: thin ones first."""
_RING = np.column_stack([turn(np.linspace(0, 2 * np.pi, 24)) for turn in (np.cos, np.sin)])


@dataclass
class Obstacles:
    """What labels must keep clear of. Contours keep out of the `discs` too."""

    lines: list[Array] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)
    discs: list[tuple[float, float, float]] = field(default_factory=list)

    def points(self) -> Complex:
        rings = [(x, y) + r * _RING for x, y, r in self.discs]
        hatching = [
            np.array([(box.x0, y), (box.x1, y)])
            for box in self.boxes
            for y in np.linspace(box.y0, box.y1, int(box.height / SPACING) + 2)
        ]
        lines = [*self.lines, *rings, *hatching]
        return resample(lines).points if lines else np.zeros(0, dtype=complex)


def contour_pen(value: float, major: bool) -> Pen:
    if value == 0:
        return Pen(0.3, INK, (3.6, 0.7, 0.4, 0.7))
    width = 0.34 if major else 0.16
    return Pen(width, ACCENT) if value > 0 else Pen(width, RED, (1.7, 0.65))


def draw_grid_contours(
    page: Page,
    xs: Array,
    ys: Array,
    z: Array,
    levels: Sequence[float],
    words: Words,
    majors: Collection[float] = (),
    obstacles: Obstacles | None = None,
) -> list[float]:
    """Contours of z[y, x] over rising xs and ys in millimetres. Returns the levels that found room."""
    x, y = np.meshgrid(xs, ys)
    grid = Grid(xs, ys, x, y, np.where(np.isfinite(z), z, np.nan))
    frame = Box(xs[0], ys[0], xs[-1], ys[-1]).corners
    given = obstacles or Obstacles()
    framed = Obstacles([*given.lines, np.array([*frame, frame[0]])], given.boxes, given.discs)
    top = np.nanargmax(np.abs(grid.z))
    return draw_levels(page, trace_grid(grid, levels, majors), words, framed, (x.flat[top], y.flat[top]))


def draw_levels(
    page: Page, levels: list[Level], words: Words, obstacles: Obstacles, peak: Point
) -> list[float]:
    """Draw levels whose lines and gaps are in millimetres. Returns the values of those that found room."""
    owners = [level for level in levels for _ in level.lines]
    if not owners:
        return []
    room = [np.minimum(gaps / _closest(level), 3.0) for level in levels for gaps in level.gaps]
    contours = smoothed(resample([line for level in levels for line in level.lines], room))
    shown = _shown(contours, obstacles)
    texts = {level.value: words.short(level.value) for level in levels}
    widths = np.array([text_width(texts[level.value], LABEL_FONT) for level in owners])
    labels = place_labels(contours, shown, widths, obstacles.points(), complex(*peak))
    patches = []
    for label in labels:
        line = contours.line[label.middle]
        shown[label.middle - label.reach + 1 : label.middle + label.reach] = False
        patches.append(_write(page, label, texts[owners[line].value], widths[line]))
    if patches:
        page.paths.append(Path(patches, None, WHITE, closed=True))
    return _stroke(page, contours, shown, owners)


def _closest(level: Level) -> float:
    return _CLOSEST_ZERO if level.value == 0 else _CLOSEST_MAJOR if level.major else _CLOSEST_MINOR


def _shown(contours: Polylines, obstacles: Obstacles) -> Mask:
    roomy = contours.values >= 1
    for x, y, radius in obstacles.discs:
        roomy &= np.abs(contours.points - complex(x, y)) > radius
    shown = np.zeros_like(roomy)
    for start, end in stretches(roomy, contours.offsets):
        shown[start:end] = (end - start) * SPACING > _SHORTEST
    return shown


def _write(page: Page, label: Label, text: str, width: float) -> Array:
    """Set the label, and return the patch that hides the grid behind it."""
    base = label.centre - 0.5j * LABEL_FONT.cap_height * label.direction
    page.text(base.real, base.imag, text, LABEL_FONT, "centre", math.degrees(cmath.phase(label.direction)))
    half = complex(width / 2 + 0.15, HALF_HEIGHT + 0.1)
    corners = [label.centre + label.direction * c for c in (half, -half.conjugate(), -half, half.conjugate())]
    return np.array([(corner.real, corner.imag) for corner in corners])


def _stroke(page: Page, contours: Polylines, shown: Mask, owners: list[Level]) -> list[float]:
    kept = essential_points(contours.points)
    xy = np.array([contours.points.real, contours.points.imag], dtype=float).T
    by_pen: dict[Pen, list[Array]] = {}
    drawn = set()
    for start, end in stretches(shown, contours.offsets):
        level = owners[contours.line[start]]
        kept[start] = kept[end - 1] = True
        by_pen.setdefault(contour_pen(level.value, level.major), []).append(xy[start:end][kept[start:end]])
        drawn.add(level.value)
    for pen, lines in by_pen.items():
        page.lines(lines, pen)
    return sorted(drawn)
