"""The slab itself in a cross-section: its outline, its girders and supports, and its thicknesses."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ....model.geometry.bays import repeated
from ....model.geometry.stations import spans_lengthwise
from ....model.plate import Bearing
from ....words.language import Words
from ....words.markup import markup
from ...drawing import INK, TINT, Box, Page, Pen, text_width
from ..annotations.lengths import Lengths
from .edges import BEAM_GREY, PAD_GREY, draw_edge
from .rulers import SMALL
from .view import View

BELOW_SOFFIT = 6.0  # mm, for supports and thicknesses

_UNDER_BEARING = 1.8  # mm lower, for a thickness that finds no room beside a bearing
_SPRING = np.array(
    [(0, 0), (0.9, -0.4), (-0.9, -0.9), (0.9, -1.4), (0, -1.8), (0, -2), (-1.2, -2), (1.2, -2)]
)


class SlabSection:
    """The slab under a level deck, at `rise` millimetres to the unit of thickness."""

    def __init__(self, page: Page, view: View, deck: float, rise: float) -> None:
        self.page, self.view, self.deck, self.rise = page, view, deck, rise
        self.plate, self.ends = view.window.plate, view.window.xs
        self.breaks = repeated(self.plate, self.plate.profile.breaks, *self.ends)

    def soffit(self, x: float) -> tuple[float, float]:
        """On the page; at a step, the lower side."""
        thickness = max(float(self.plate.profile(x, side)) for side in ("left", "right"))
        return self.view(x, 0.0)[0], self.deck - self.rise * thickness

    def draw(self) -> None:
        stops = np.array(sorted({*self.ends, *self.breaks}))
        xs = (stops[:-1, None] + np.diff(stops)[:, None] * np.linspace(1e-7, 1 - 1e-7, 13)).ravel()
        soffit = np.column_stack([self.view(xs, 0.0)[0], self.deck - self.rise * self.plate.profile(xs)])
        deck = [(soffit[-1, 0], self.deck), (soffit[0, 0], self.deck)]
        self.page.polygon(np.vstack([soffit, deck]), None, TINT)
        self.page.lines([soffit, deck], Pen(0.35))
        for x in repeated(self.plate, self.plate.beams_x, *self.ends):
            at, low = self.soffit(x)
            self.page.rectangle(Box(at - 1, low - 2.2, at + 1, self.deck), Pen(0.2), BEAM_GREY)
        for x in repeated(self.plate, self.plate.supports, *self.ends):
            self._line_support(x)
        for side, x in zip(("left", "right"), self.ends, strict=True):
            self._end(side, x)

    def _line_support(self, x: float) -> None:
        at, low = self.soffit(x)
        self.page.polygon([(at, low), (at - 1.4, low - 2.4), (at + 1.4, low - 2.4)], None, INK)

    def draw_bearing(self, bearing: Bearing) -> None:
        """Its pad, if any, on a spring or a triangle; under a girder if it carries one."""
        at, low = self.soffit(bearing.x)
        low -= 2.2 * any(beam.x == bearing.x for beam in self.plate.beams)
        if bearing.size:
            half, low = self.view.scale * bearing.size[0] / 2, low - 0.6
            self.page.rectangle(Box(at - half, low, at + half, low + 0.6), Pen(0.15), PAD_GREY)
        if bearing.stiffness is None:
            self.page.polygon([(at, low), (at - 1.2, low - 2), (at + 1.2, low - 2)], None, INK)
        else:
            self.page.line(_SPRING + np.array([at, low]), Pen(0.22))

    def _end(self, side: str, x: float) -> None:
        kind = (
            "break"
            if side in self.view.window.cuts
            else self.plate.edges.get(side) or self.plate.edges["rim"]
        )
        at, low = self.soffit(x)
        beyond = 1.6 if kind in ("clamped", "guided") else 0.0
        ends = (at, self.deck + beyond), (at, low - beyond)
        if kind in ("simple", "free"):
            self.page.line(ends, Pen(0.35))
        else:
            start, end = ends if side == "left" else ends[::-1]
            draw_edge(self.page, start, end, kind)
        if kind == "simple":
            self._line_support(x)

    def write_thicknesses(self, lengths: Lengths, words: Words, bearings: Sequence[float]) -> None:
        """In a row under the section; on a chart for any size of plate, as multiples of the thinnest."""
        profile = self.plate.profile
        if profile.constant and (lengths.relative or profile.thinnest.t == 1):
            return
        level = self.deck - self.rise * profile.thickest.t - BELOW_SOFFIT + 0.8
        taken: list[Box] = []
        places = [self._between(bearings)] if profile.constant else self.breaks
        for x in sorted(places, key=lambda each: self.soffit(each)[1]):
            sides = dict.fromkeys(round(float(profile(x, side)), 12) for side in ("left", "right"))
            text = " | ".join(self._thickness(each, lengths, words) for each in sides)
            if profile.constant and spans_lengthwise(self.plate):  # a bare number would read as a pad's size
                text = markup("$t$ = ") + lengths.text(profile.thinnest.t, words)
            at, low = self.soffit(x)
            half = text_width(text, SMALL) / 2 + 0.6
            box = Box(at - half, 0, at + half, 1)
            if not any(box.overlaps(other) for other in taken):
                taken.append(box)
                crossed = any(abs(self.soffit(bearing)[0] - at) < half + 1.2 for bearing in bearings)
                self.page.text(at, level - _UNDER_BEARING * crossed, text, SMALL, "centre")
                if low - level > 6:
                    self.page.line([(at, low - 0.5), (at, level + 2.6)], Pen(0.1))

    def _between(self, bearings: Sequence[float]) -> float:
        """The middle of the widest gap between bearings; of equal ones, the most central."""
        gaps, middle = pairwise(sorted({*self.ends, *bearings})), sum(self.ends)
        return sum(max(gaps, key=lambda gap: (round(gap[1] - gap[0], 6), -abs(sum(gap) - middle)))) / 2

    def _thickness(self, thickness: float, lengths: Lengths, words: Words) -> str:
        if not lengths.relative:
            return words.short(thickness, 4)
        ratio = words.short(thickness / self.plate.profile.thinnest.t, 4)
        return markup("$t$") if ratio == "1" else ratio + markup("\u00a0$t$")
