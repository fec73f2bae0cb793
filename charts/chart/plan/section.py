"""The cross-section of a plate, with its supports, thicknesses, dimensions and points."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from ....model.geometry.bays import repeated
from ....model.geometry.stations import nearest_row, spans_lengthwise
from ....model.plate import Bearing, Plate
from ....words.language import Words
from ....words.markup import markup
from ...drawing import RED, WHITE, Box, Font, Page, Pen, text_width
from ..annotations.lengths import Lengths
from .rulers import draw_chain
from .slab_section import BELOW_SOFFIT, SlabSection
from .view import View
from .window import Window

_CHAIN = 5.2  # mm for each row of dimensions
_MOST_BREAKS = 16  # of the thickness, that a row of dimensions has room for


def draw_section(
    page: Page,
    box: Box,
    plate: Plate,
    words: Words,
    points: Mapping[str, float] | None = None,
    unit: str | None = None,
) -> View:
    """Across the whole box, with each of the `points` (label: x) marked. Thickness is not to scale."""
    xs = Window.whole(plate).xs
    if plate.continuous:
        xs = (-0.35 * plate.spans[-1], plate.lx + 0.35 * plate.spans[0])
    window = Window(plate, xs, (0.0, 1.0)).including((x, 0.0) for x in (points or {}).values())
    view = View.centred(window, (box.width - 8) / window.size[0], box)
    bearings = nearest_row(plate, 0.0) if plate.bearings else []
    draw_section_over(page, view, box.y0, box.y1, Lengths.of(plate, unit), words, points or {}, bearings)
    return view


def section_height(plate: Plate) -> float:
    """What the section needs above a plan."""
    return (2.5 if plate.profile.constant else 5.5) + BELOW_SOFFIT + 2.5 + _CHAIN * (1 + _has_haunches(plate))


def draw_section_over(
    page: Page,
    view: View,
    bottom: float,
    top: float,
    lengths: Lengths,
    words: Words,
    points: Mapping[str, float],
    bearings: Sequence[Bearing] = (),
) -> None:
    """Between two heights on the page, in line with a plan. Of the `bearings`, give one row."""
    plate = view.window.plate
    girders = plate.beams_x if spans_lengthwise(plate) else ()
    carried = (*plate.lines, *girders, *(bearing.x for bearing in bearings))
    rows = [carried, *([(*plate.lines, *plate.profile.breaks)] if _has_haunches(plate) else [])]
    for row, lines in enumerate(rows, 1):
        draw_span_chain(page, view, lines, top - row * _CHAIN + 1.2, lengths, words)
    deck = top - len(rows) * _CHAIN - (8.5 if any(points) else 2.5)
    depth = max(min(deck - bottom - BELOW_SOFFIT, 5.0 if plate.profile.constant else 14.0), 1.5)
    slab = SlabSection(page, view, deck, depth / plate.profile.thickest.t)
    slab.draw()
    shown = [bearing for bearing in bearings if view.window.xs[0] <= bearing.x <= view.window.xs[1]]
    for bearing in shown:
        slab.draw_bearing(bearing)
    slab.write_thicknesses(lengths, words, [bearing.x for bearing in shown])
    _draw_points(page, view, deck, points)


def draw_span_chain(
    page: Page, view: View, lines: tuple[float, ...], at: float, lengths: Lengths, words: Words
) -> None:
    """Dimensions between those of the lines x = const that are in view."""
    plate = view.window.plate
    stops = repeated(plate, lines, *view.window.xs)
    texts = [lengths.text(end - start, words) for start, end in pairwise(stops)]
    if len(lines) == len(stops) == 2 and not plate.continuous:
        texts = [markup("$l_x$ = ") + texts[0]]
    draw_chain(page, [view(x, 0.0)[0] for x in stops], at, texts)


def _has_haunches(plate: Plate) -> bool:
    """Whether it has any, and few enough to dimension."""
    return len(plate.lines) < len({*plate.lines, *plate.profile.breaks}) <= len(plate.lines) + _MOST_BREAKS


def _draw_points(page: Page, view: View, deck: float, points: Mapping[str, float]) -> None:
    font, free_from = Font(8.5, bold=True, colour=RED), -np.inf
    for label, x in sorted(points.items(), key=lambda point: point[1]):
        at, half = view(x, 0.0)[0], text_width(label, font) / 2
        page.circle(at, deck, 0.85, Pen(0.15, WHITE), RED)
        if label:
            centre = max(at, free_from + half)
            page.line([(at, deck + 1), (centre, deck + 3.2)], Pen(0.15, RED))
            page.text(centre, deck + 3.9, label, font, "centre")
            free_from = centre + half + 1
