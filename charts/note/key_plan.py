"""Where the numbered places are: on the cross-section, or in plan."""

import cmath
from collections.abc import Mapping

import numpy as np

from ...loads.envelope.results import Envelope
from ...model.arrays import Point
from ..chart.annotations.lengths import Lengths
from ..chart.plan.rulers import draw_axes
from ..chart.plan.section import draw_section
from ..chart.plan.structure import draw_structure
from ..chart.plan.view import View, largest_scale
from ..chart.plan.window import Window
from ..drawing import GREY, INK, WHITE, Box, Font, Page, Pen
from ..typeset import Flow
from ..typeset.styles import SMALL
from .wording import Wording

_MOST_LABELS = 30
"""Sections numbered on the cross-section. More would overlap, so then only every few are."""
_LOWEST, _HIGHEST = 75.0, 150.0  # mm of a key plan, with its axes
_TAG = 2.0  # mm, the radius of a number's ring


def draw_cross_section(flow: Flow, envelope: Envelope, say: Wording) -> None:
    deck = envelope.deck
    flow.heading(say("summary.section"))
    box, page = flow.space(44, wide=True), flow.page
    places = {str(each.number): each.at[0] for each in envelope.sections}
    points = dict(list(places.items())[:: -(-len(places) // _MOST_LABELS) or 1])
    view = draw_section(
        page, box._replace(y0=box.y0 + 10), deck.plate, say.words, points, unit=deck.unit.length
    )
    left, right = (view(min(max(x, view.window.xs[0]), view.window.xs[1]), 0.0)[0] for x in deck.kerbs)
    level, middle = box.y0 + 3, (left + right) / 2
    for end, kerb in zip((left, right), deck.kerbs, strict=True):
        page.arrow((middle, level), (end, level), Pen(0.2))
        if view.window.xs[0] <= kerb <= view.window.xs[1]:
            page.line([(end, level - 1.5), (end, level + 5)], Pen(0.2))
    width = say.words.short(deck.kerbs[1] - deck.kerbs[0])
    page.text(middle, level + 1.3, say("kinds.roadway", width=width), SMALL, "centre")


def draw_key_plan(flow: Flow, heading: str, marks: Mapping[str, Point], say: Wording) -> None:
    """It takes the rest of the page, if that is enough."""
    plate = say.deck.plate
    ys = [*plate.breaks_y, *plate.seats_y, *(plate.plan.to_own(*at)[1] for at in marks.values())]
    window = Window(plate, (0.0, plate.lx), (min(ys) - plate.span, max(ys) + plate.span)).within(
        Window.whole(plate)
    )
    flow.heading(heading)
    height = min(flow.room - 3, _HIGHEST) if flow.room - 3 >= _LOWEST else _HIGHEST
    scale = largest_scale(window, Box(0, 0, flow.column_width - 30, height - 22))
    box = flow.space(scale * window.size[1] + 22)
    view = View.centred(window, scale, Box(box.x0 + 18, box.y0 + 15, box.x1 - 12, box.y1 - 7))
    draw_axes(flow.page, view, Lengths.of(plate, say.deck.unit.length), say.words)
    draw_kerbs(flow.page, view, say, Pen(0.18, GREY, (1.5, 1.0)))
    draw_structure(flow.page, view, 0.7)
    _draw_tags(flow.page, view, marks)


def draw_kerbs(page: Page, view: View, say: Wording, pen: Pen) -> None:
    window = view.window
    for x in (x for x in say.deck.kerbs if window.xs[0] < x < window.xs[1]):
        page.line(view.points(np.array([window.plate.plan.from_own(x, along) for along in window.ys])), pen)


def _draw_tags(page: Page, view: View, marks: Mapping[str, Point]) -> None:
    """Each number stands as near its dot as the others let it, and inward of it rather than on the axes."""
    dots = {label: complex(*view(*at)) for label, at in marks.items()}
    tags: list[complex] = []
    for dot in dots.values():
        inward = cmath.phase(complex(*view.box.centre) - dot)
        turns = [inward + way * step * np.pi / 6 for step in range(7) for way in (1, -1)]
        spots = [dot + cmath.rect(reach * _TAG, turn) for reach in (2.2, 3.4, 4.6, 6, 8) for turn in turns]
        clear = (
            spot
            for spot in spots
            if all(abs(spot - each) > 2.2 * _TAG for each in tags)
            and all(abs(spot - each) > 1.7 * _TAG for each in dots.values())
            and spot.real > view.box.x0 - 1
            and spot.imag > view.box.y0 - 1
        )
        tags.append(next(clear, spots[-1]))
        page.line([(dot.real, dot.imag), (tags[-1].real, tags[-1].imag)], Pen(0.15))
        page.circle(dot.real, dot.imag, 0.55, Pen(0.15, WHITE), INK)
    font = Font(7, bold=True)
    for label, tag in zip(dots, tags, strict=True):
        page.circle(tag.real, tag.imag, _TAG, Pen(0.2), WHITE)
        page.text(tag.real, tag.imag - font.cap_height / 2, label, font, "centre")
