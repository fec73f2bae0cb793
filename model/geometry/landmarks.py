"""The places of a plate that have a name: supports, tips, middles, haunches, and sections through them."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..arrays import Point
from ..plate import Beam, Plate

CROWDED = 0.06
"""Of its span: a lesser point gives way to one this near. Smaller prints charts that are nearly alike;
larger leaves gaps in an envelope."""


class Landmark(NamedTuple):
    """A place in the cross-section, and the key of the words that a caption calls it by."""

    x: float
    name: str


class Span(NamedTuple):
    x0: float
    x1: float
    cantilever: bool

    def at(self, fraction: float) -> float:
        return self.x0 + fraction * (self.x1 - self.x0)


def spans(plate: Plate) -> list[Span]:
    """A span is a cantilever if one of its ends is free and the other can take its moment."""
    return [
        Span(x0, x1, set(pair) in ({"free", "clamped"}, {"free", "continuous"}))
        for (x0, x1), pair in zip(pairwise(plate.lines), plate.span_ends, strict=True)
    ]


def edge(plate: Plate, side: str) -> Landmark:
    """The left or the right edge: the tip or the root of a cantilever, or else named by what holds it."""
    condition = plate.edges[side]
    x, span = (0.0, spans(plate)[0]) if side == "left" else (plate.lx, spans(plate)[-1])
    if span.cantilever:
        return Landmark(x, "tip" if condition == "free" else "root")
    if condition == "continuous":
        return Landmark(x, "support")
    return Landmark(x, condition if plate.ly else f"{condition}-line")


def _edges(plate: Plate, conditions: tuple[str, ...]) -> list[Landmark]:
    return [edge(plate, side) for side in ("left", "right") if plate.edges[side] in conditions]


def supports(plate: Plate) -> list[Landmark]:
    """Those that take a moment: inner supports and clamped edges."""
    return sorted([*(Landmark(x, "support") for x in plate.supports), *_edges(plate, ("clamped",))])


def tips(plate: Plate) -> list[Landmark]:
    return [mark for mark in _edges(plate, ("free",)) if mark.name == "tip"]


def mid_spans(plate: Plate) -> list[Landmark]:
    return [Landmark(span.at(0.5), "mid-span") for span in spans(plate) if not span.cantilever]


def mid_cantilevers(plate: Plate) -> list[Landmark]:
    return [Landmark(span.at(0.5), "mid-cantilever") for span in spans(plate) if span.cantilever]


def quarters(plate: Plate) -> list[Landmark]:
    """Overhangs have none, being short; a cantilever on its own has."""
    chosen = [span for span in spans(plate) if not span.cantilever or len(plate.spans) == 1]
    return [
        Landmark(span.at(part), name)
        for span in chosen
        for part, name in ((0.25, "quarter"), (0.75, "three-quarter"))
    ]


def haunch_ends(plate: Plate) -> list[Landmark]:
    """Where a haunch runs out, and where the section of a cantilever changes."""
    cantilevers = [span for span in spans(plate) if span.cantilever]
    changes = [Landmark(x, "change") for span in cantilevers for x in _breaks(plate, span)]
    return sorted({*changes, *(Landmark(end, "haunch") for _, end in _haunches(plate))})


def envelope_points(plate: Plate) -> list[Landmark]:
    """Enough points to draw an envelope across the plate."""
    chosen = supports(plate) + _edges(plate, ("free", "guided")) + mid_spans(plate) + mid_cantilevers(plate)
    middles = [Landmark((support + end) / 2, "mid-haunch") for support, end in _haunches(plate)]
    lesser = haunch_ends(plate) + quarters(plate) + middles
    for span in spans(plate):
        eighths = [] if span.cantilever else [Landmark(span.at(part), "eighth") for part in (0.125, 0.875)]
        for mark in lesser + eighths:
            room = 0.0 if mark.name == "change" else CROWDED * (span.x1 - span.x0)
            if span.x0 < mark.x < span.x1 and all(
                abs(mark.x - x) > room + plate.tolerance for x, _ in chosen
            ):
                chosen.append(mark)
    return sorted(chosen)


def spread_sections(plate: Plate, count: int) -> list[float]:
    """Edges, supports and mid-spans; the ends of haunches if there is room; the rest evenly between them."""
    fixed = main_sections(plate)
    with_haunches = sorted({*fixed, *(round(x, 9) for x in plate.profile.breaks)})
    stretches = list(pairwise(with_haunches if len(with_haunches) <= count else fixed))
    steps = dict.fromkeys(stretches, 1)
    for _ in range(count - 1 - len(stretches)):
        steps[max(stretches, key=lambda each: round((each[1] - each[0]) / steps[each], 9))] += 1
    inner = [round(a + (b - a) * i / n, 3) for (a, b), n in steps.items() for i in range(1, n)]
    return sorted({*inner, *(x for stretch in stretches for x in stretch)})


def main_sections(plate: Plate) -> list[float]:
    """Edges, supports, beams, and the middle of every span that is no cantilever."""
    lines = sorted({*plate.lines, *plate.beams_x})
    free = {x for x, side in ((0.0, "left"), (plate.lx, "right")) if plate.edges[side] == "free"}
    if len(lines) == 2 and len(free) == 2:  # a slab that spans along y
        free = set()
    return sorted({*lines, *(round((a + b) / 2, 9) for a, b in pairwise(lines) if not {a, b} & free)})


def alike_along(plate: Plate) -> bool:
    """Whether all cross-sections are alike: an endless strip with no cross-beam and no point support."""
    endless = plate.plan.endless_ends == ("bottom", "top")
    return endless and not plate.point_supports and not plate.beams_y


def crossings(plate: Plate, beam: Beam) -> list[Point]:
    """Where a beam meets the plate's other lines."""
    if beam.x is not None:
        return [plate.plan.from_own(beam.x, y) for y in plate.breaks_y]
    return [plate.plan.from_own(x, beam.y or 0.0) for x in plate.breaks_x]


def fitted_section(
    plate: Plate, at: Point, axis: int, length: float, own: bool = False
) -> tuple[Point, float]:
    """The centre and the length of a section along x (0) or y (1), moved just enough to lie on the plate.

    It is shortened only if it fits nowhere. With `own`, one along x follows the plate's ends.
    """
    plan, (x, y) = plate.plan, at
    left, right, bottom, top = plan.whole
    if axis:
        x, length = min(max(x, left), right), min(length, top - bottom)
        low, high = plan.chord_at_x(x)
        return (x, min(max(y, low + length / 2), high - length / 2)), length
    if own or plan.axis_aligned:
        length, along = min(length, right - left), min(max(plan.to_own(x, y)[1], bottom), top)
        return plan.from_own(min(max(x, left + length / 2), right - length / 2), along), length
    length = min(length, right - left, plan.widest(top - bottom))
    y = min(max(y, plan.bounds[2] + plan.rise(length)), plan.bounds[3] - plan.rise(length))
    low, high = sorted(float(each) for each in plan.chord_at_y(np.array(y), plan.whole))
    return (min(max(x, low + length / 2), high - length / 2), y), length


def _breaks(plate: Plate, span: Span) -> list[float]:
    return [x for x in plate.profile.breaks if span.x0 < x < span.x1]


def _haunches(plate: Plate) -> list[tuple[float, float]]:
    """The x of the support and of the far end of each haunch."""
    found = []
    for span in spans(plate):
        inner = [] if span.cantilever else _breaks(plate, span)
        for support, side, ends in ((span.x0, "right", inner[:1]), (span.x1, "left", inner[-1:])):
            found += [(support, x) for x in ends if plate.profile(support, side) > plate.profile(x, side)]
    return found
