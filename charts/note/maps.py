"""The envelopes in plan: contours of each, with its peak marked."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...loads.envelope.gauges import zones
from ...loads.envelope.quantities import DESIGN_MOMENTS, forms
from ...loads.envelope.results import Envelope, EnvelopeMap
from ...model.arrays import Array, Point
from ...specs.deck import Deck
from ..chart.annotations.lengths import Lengths
from ..chart.contours.isolines import Obstacles, draw_levels
from ..chart.plan.marker import draw_width
from ..chart.plan.rulers import draw_axes
from ..chart.plan.structure import draw_structure, structure_lines
from ..chart.plan.view import View, largest_scale
from ..chart.plan.window import Window
from ..drawing import INK, WHITE, Box, Page, Pen
from ..drawing.pdf_paths import pack
from ..typeset import Flow
from ..typeset.styles import SMALL
from .contours import map_contours, map_window
from .wording import Wording, mark

_LAYOUTS = ((2, 2), (4, 1), (1, 4), (3, 1), (1, 3), (2, 1), (1, 2))  # columns and rows
_NARROWEST = 38.0  # mm across a plan; rather than go below, a page holds fewer maps
_TITLE = 16.0  # mm
_MARGINS = Box(11.0, 12.5, 5.5, 19.0)  # mm round a plan: its axes, and three lines above
_CAPTION = 19.0  # mm
_ZONE = "#d2d2d2"


class MapPeak(NamedTuple):
    """`ends` are those of the section of a mean, or the point alone."""

    total: float
    ends: list[Point]
    mark: str


Panel = tuple[EnvelopeMap, MapPeak | None]


def has_maps(deck: Deck) -> bool:
    """Whether an area is searched, and not only lines."""
    return deck.scope.kind == "deck" and not deck.scope.one_line(deck.plate)


def plan_maps(envelope: Envelope) -> list[Panel]:
    """Those of the slab that cover an area: the design moments first."""
    plate, panels = envelope.deck.plate, list[Panel]()
    for each in envelope.maps if has_maps(envelope.deck) else ():
        if not each.beam:
            row = envelope.peak(each.quantity, each.sense, each.combination)
            peak = MapPeak(row.total, row.value.gauge.effect.ends(plate), mark(row)) if row else None
            panels.append((each, peak))
    names = [each.name for each in envelope.deck.combinations]
    return sorted(
        panels, key=lambda each: (names.index(each[0].combination), each[0].quantity not in DESIGN_MOMENTS)
    )


def paged(deck: Deck, panels: Sequence[Panel]) -> list[list[Panel]]:
    """A combination starts a page."""
    pages: list[list[Panel]] = []
    for panel in panels:
        if (
            not pages
            or len(pages[-1]) == _layout(deck, panel[0])[1]
            or pages[-1][0][0].combination != panel[0].combination
        ):
            pages.append([])
        pages[-1].append(panel)
    return pages


def map_page(deck: Deck, panels: Sequence[Panel], first: bool) -> list[Page]:
    say, flow = Wording(deck), Flow(deck.paper, true_size=True)
    combination = next(each for each in deck.combinations if each.name == panels[0][0].combination)
    flow.title(say.within(say("maps.title"), combination), bookmark=first)
    window, lengths = map_window(deck.plate, panels[0][0]), Lengths.of(deck.plate, deck.unit.length)
    (columns, _, scale), width = _layout(deck, panels[0][0]), flow.frame.width
    for start in range(0, len(panels), columns):
        row = flow.space(scale * window.size[1] + _MARGINS.y0 + _MARGINS.y1, wide=True)
        for index, panel in enumerate(panels[start : start + columns]):
            box = row._replace(x0=row.x0 + index * width / columns, x1=row.x0 + (index + 1) * width / columns)
            view = View.centred(window, scale, inner_box_of_map(box))
            draw_axes(flow.page, view, lengths, say.words)
            draw_map(flow.page, box, view, panel, say)
    flow.skip(2)
    flow.note(say("maps.caption"), wide=True)
    return [pack(page) for page in flow.pages()]


def _layout(deck: Deck, found: EnvelopeMap) -> tuple[int, int, float]:
    """Columns, maps to the page, and millimetres to the unit."""
    frame, window = Page.on(deck.paper).frame, map_window(deck.plate, found)

    def fitted(columns: int, rows: int) -> tuple[int, int, float]:
        cell = Box(0, 0, frame.width / columns, (frame.height - _TITLE - _CAPTION) / rows)
        return columns, columns * rows, largest_scale(window, inner_box_of_map(cell))

    layouts = sorted((fitted(*each) for each in _LAYOUTS), key=lambda each: each[1:], reverse=True)
    legible = (each for each in layouts if each[2] * min(window.size) >= _NARROWEST)
    return next(legible, max(layouts, key=lambda each: each[2]))


def zone_outlines(deck: Deck, found: EnvelopeMap) -> list[Array]:
    outlines = {}
    for zone in (zone for form in forms(deck, found.quantity) for zone in zones(deck, form)):
        (x, y), (u, v) = deck.plate.plan.to_own(*zone.point), zone.half
        outlines[zone.point] = (
            Window(deck.plate, (x - u, x + u), (y - v, y + v)).within(map_window(deck.plate, found)).corners
        )
    return list(outlines.values())


def draw_peak(page: Page, x: float, y: float) -> None:
    page.polygon([(x - 1.7, y), (x, y - 1.7), (x + 1.7, y), (x, y + 1.7)], Pen(0.3, WHITE), INK)


def inner_box_of_map(box: Box) -> Box:
    return Box(box.x0 + _MARGINS.x0, box.y0 + _MARGINS.y0, box.x1 - _MARGINS.x1, box.y1 - _MARGINS.y1)


def draw_map(page: Page, box: Box, view: View, panel: Panel, say: Wording) -> None:
    (found, peak), words = panel, say.words
    levels, step = map_contours(say.deck.plate, found)
    outlines = [view.points(each) for each in zone_outlines(say.deck, found)]
    for outline in outlines:
        page.polygon(outline, None, _ZONE)
    ends = view.points(np.array(peak.ends)) if peak else np.array([view.box.centre])
    x, y = ends.mean(axis=0).tolist()
    obstacles = Obstacles(structure_lines(view), [], [(x, y, 2.0)] if peak else [])
    for seat in say.deck.plate.point_supports:
        half = np.array(seat.size or (0.0, 0.0)) / 2
        obstacles.boxes.append(Box(*view(*seat.at - half), *view(*seat.at + half)).inset(-1.2))
    draw_levels(page, view.levels(levels), words, obstacles, (x, y))
    draw_structure(page, view, 0.6)
    lines = [
        say("summary.bold", text=say.extreme(found.quantity, found.sense)) + f" ({say.unit(found.quantity)})"
    ]
    if peak:
        if len(ends) > 1:
            draw_width(page, (ends[0][0], ends[0][1]), (ends[1][0], ends[1][1]))
        draw_peak(page, x, y)
        place = words.pair(*np.mean(peak.ends, axis=0).round(2).tolist())
        lines.append(say("maps.peak", value=say.force(peak.total) + peak.mark, place=place))
    lines += [say("maps.step", step=words.short(step))] if step else []
    for index, line in enumerate(lines):
        page.text(box.centre[0] + 3, box.y1 - 4.5 - 3.7 * index, line, SMALL._replace(size=8.5), "centre")
