"""The cross-section and the plan beside the form, and the point that a click on them means."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np

from ...charts.chart.plan.drawing import inner_box, margins
from ...charts.chart.plan.rulers import draw_axes
from ...charts.chart.plan.section import draw_section, section_height
from ...charts.chart.plan.structure import draw_haunches, draw_structure
from ...charts.chart.plan.view import View, largest_scale
from ...charts.chart.plan.window import Window
from ...charts.chart.rounding import round_down
from ...charts.drawing import TINT, Box, Page, Pen
from ...model.arrays import Range
from ...model.checks import positive
from ...model.geometry.bays import repeated
from ...model.geometry.stations import stations
from ...model.plate import Plate
from ...model.round_off import tidy
from ...words.language import Words
from .draft import Draft, draft_of
from .picture import ScreenLengths, picture, spot
from .query import Query, as_typed

_WIDTH, _TALLEST = 88.0, 105.0  # mm
_VERGE, _ROADWAY = "#f7f8fa", "#dfe4eb"
_KERB = Pen(0.15)  # doubled, as in the note
_ENDLESS = 0.5  # of its width: the length of an endless strip that is shown


def drawings(draft: Draft, words: Words) -> dict[str, Any]:
    plate, page = draft.plate, Page(_WIDTH, _TALLEST)
    window = _window(plate)
    inner = inner_box(window, Box(0, 0, _WIDTH, _TALLEST), False)._replace(x1=_WIDTH - 6)
    view = View.centred(window, largest_scale(window, inner), inner)
    page.polygon(view.points(window.outline), None, _VERGE)
    roadway = Window(plate, draft.kerbs or window.xs, window.ys).within(window)
    page.polygon(view.points(roadway.outline), None, _ROADWAY)
    draw_haunches(page, view)
    draw_structure(page, view, 0.8)
    draw_axes(page, view, ScreenLengths(1, False, draft.unit.length), words)
    box = Box(0, view.box.y0 - margins(window, False).y0, _WIDTH, view.box.y1 + 7)
    return {
        "plan": picture(page, box, view),
        "section": _section(draft, words) if plate.plan.has_cross_section else None,
    }


def draw_kerbs(page: Page, view: View, kerbs: Range | None) -> None:
    window = view.window
    shown = [
        x for x in kerbs or () if window.xs[0] < x < window.xs[1] and window.plate.plan.has_cross_section
    ]
    lines = [view.points(np.array([window.plate.plan.from_own(x, y) for y in window.ys])) for x in shown]
    page.lines([line + (side, 0) for line in lines for side in (-0.3, 0.3)], _KERB)


def snapped(query: Query) -> dict[str, Any]:
    """No click is exact, so one within `reach` of a support, a beam or the middle of a span means that.

    The page shows the point's x and y. A click on the cross-section keeps the distance along the deck of
    the last point, whose x is then in `across`.
    """
    plate, reach = draft_of(query).plate, positive("reach", query.number("reach"))
    at = query.number("px"), query.number("py")
    if query.text("across"):
        at = plate.plan.from_own(at[0], plate.plan.to_own(query.number("across"), at[1])[1])
    bearing = min(
        (each.at for each in plate.point_supports), key=lambda each: math.dist(each, at), default=None
    )
    if bearing and math.dist(bearing, at) <= reach:
        at = bearing
    else:
        across, along = plate.plan.to_own(*at)
        xs, ys = _lines(plate, across - reach, across + reach) if plate.plan.has_cross_section else ([], [])
        x, y = plate.plan.from_own(_nearest(across, xs, reach), rise := _nearest(along, ys, reach))
        at = x, y if rise in ys else float(f"{y:.4g}")
    on_plate = plate.contains(*np.array(at))
    return {"point": [as_typed(each, query.words) for each in at] if on_plate else None}


def _window(plate: Plate) -> Window:
    whole = Window.whole(plate)
    xs = (-0.35 * plate.spans[-1], plate.lx + 0.35 * plate.spans[0]) if plate.continuous else whole.xs
    length = _ENDLESS * (xs[1] - xs[0])
    ys = whole.ys if not plate.plan.endless_ends else (max(whole.ys[0], -length / 2), length / 2)
    return Window(plate, xs, ys).including(each.at for each in plate.point_supports)


def _section(draft: Draft, words: Words) -> dict[str, Any]:
    box = Box(0, 0, _WIDTH, section_height(draft.plate) + 2.5)
    page = Page(box.width, box.height)
    view = draw_section(page, box, draft.plate, words, unit=draft.unit.length)
    slab = next(path for path in page.paths if path.fill == TINT)
    box = box._replace(y1=box.y1 + 1.5)
    return picture(page, box, view) | {"deck": spot(box, 0, slab.lines[0][:, 1].max())[1]}


def _lines(plate: Plate, low: float, high: float) -> tuple[list[float], list[float]]:
    """What a click snaps to: the x, between two limits, and the y of supports, beams and mid-spans."""
    xs = sorted({*plate.lines, *plate.beams_x})
    ys = {0.0, plate.ly or 0.0, *plate.beams_y}
    rows = sorted(stations(plate) if plate.ly else ())
    ys |= {*rows, *_middles(rows), (plate.ly or 0.0) / 2}
    return repeated(plate, [*xs, *_middles(xs), *plate.profile.breaks], low, high), sorted(ys)


def _middles(lines: Iterable[float]) -> list[float]:
    return [tidy((start + end) / 2) for start, end in pairwise(lines)]


def _nearest(value: float, lines: list[float], reach: float) -> float:
    step = round_down(reach / 2)
    near = [line for line in lines if abs(line - value) <= reach]
    return min(near, key=lambda line: abs(line - value), default=tidy(round(value / step) * step))
