"""Wheels, lanes and loaded areas, drawn on the plan of an influence surface."""

from collections.abc import Iterator

import numpy as np

from ...loads.static.adverse import AdversePart
from ...loads.traffic.found import Found, PlacedWheel
from ...model.arrays import Array, Bounds, Point
from ...solvers.results.surface import Surface
from ...words.language import Words
from ..chart.annotations.lengths import Lengths
from ..chart.plan.drawing import draw_field, draw_measures, fit, margins
from ..chart.plan.view import View
from ..chart.plan.window import Window
from ..chart.sampling.overview import overview_of
from ..drawing import INK, WHITE, Box, Font, Page, Pen, text_width
from ..drawing.page import Path
from .wording import Wording, load_name

_SHADE = "#e4e4e4"
_LANES = 7.0  # mm under the plan
_LABEL = Font(8)


def plan_view(box: Box, found: Found, unit: str) -> View:
    """A book shows the whole field; here the scale is set by the wheels and the spans round the point."""
    plate, (x, y) = found.plate, found.effect.at
    margin, span, level = 0.1 * plate.span, max(plate.spans), plate.plan.to_own(x, y)[1]
    outlines = map(_outline, _shown(found))
    corners = [(x, y) for x0, x1, y0, y1 in outlines for x in (x0, x1) for y in (y0 - margin, y1 + margin)]
    least = Window(plate, (x - 2 * span, x + 2 * span), (level - 3 * margin, level + 3 * margin))
    room = box._replace(y0=box.y0 + _LANES) if found.bands else box
    return fit(least.including(corners), room, Lengths.of(plate, unit), False)


def plan_height(view: View, found: Found) -> float:
    """With axes, dimensions and the names of the lanes."""
    around = margins(view.window, False)
    return view.box.height + around.y0 + around.y1 + _LANES * bool(found.bands) + 0.01


def draw_loaded_plan(page: Page, view: View, surface: Surface, found: Found, say: Wording) -> None:
    kerbs, words = say.deck.kerbs, say.words
    areas = [each for band in found.bands if band.pressure for each in _areas(band.part, view)]
    if areas:
        page.paths.append(Path([view.points(each) for each in areas], None, _SHADE, closed=True))
    field, shown = overview_of(surface, 1.0), _shown(found)
    edges = [x for x in kerbs if view.window.xs[0] < x < view.window.xs[1]]
    draw_field(
        page, view, field, words, [*map(_outline, shown), *((x, x, *view.window.bounds[2:]) for x in edges)]
    )
    draw_measures(page, view, field, Lengths.of(found.plate, say.deck.unit.length), words, False)
    for x in edges:
        line = view.points(np.array([found.plate.plan.from_own(x, along) for along in view.window.ys]))
        page.lines([line - (0.3, 0), line + (0.3, 0)], Pen(0.18))
    _name_bands(page, view, found, view.box.y0 - 17.5, words)
    owned = [(wheel, vehicle.position[0]) for vehicle in found.vehicles for wheel in vehicle.wheels]
    for number, (wheel, middle) in enumerate(owned, 1):
        if wheel in shown or view.window.holds(wheel.x, wheel.y):
            _draw_wheel(page, view, wheel, str(number), (middle, found.effect.at[1]))


def _shown(found: Found) -> list[PlacedWheel]:
    """The wheels that matter; others may fall outside the plan."""
    return [each for each in found.wheels if each.on_slab and abs(each.share) >= 0.005 * abs(found.value)]


def _outline(wheel: PlacedWheel) -> Bounds:
    return wheel.x - wheel.u / 2, wheel.x + wheel.u / 2, wheel.y - wheel.v / 2, wheel.y + wheel.v / 2


def _draw_wheel(page: Page, view: View, wheel: PlacedWheel, label: str, middle: Point) -> None:
    """The number keeps to the vehicle's middle, where no neighbour overlaps, and away from the point.

    At a scale that leaves no room there for two, it stands on the wheel. What juts out of the plan is cut
    off, as the rulers lie there.
    """
    x0, x1, y0, y1 = _outline(wheel)
    box, centre = Box(*_on_plan(view, *view(x0, y0)), *_on_plan(view, *view(x1, y1))), view(wheel.x, wheel.y)
    x, y = _on_plan(view, *centre)
    page.rectangle(box, Pen(0.4, INK, () if wheel.counted else (1.2, 0.8)))
    if (x, y) == centre:
        page.lines([[(x - 0.9, y), (x + 0.9, y)], [(x, y - 0.9), (x, y + 0.9)]], Pen(0.25))
    spot = box.inset(2.1 if min(box.width, box.height) > 9 else -1.0)
    corner = spot.x0 if wheel.x > middle[0] else spot.x1, spot.y1 if wheel.y >= middle[1] else spot.y0
    crowded = wheel.x != middle[0] and abs(corner[0] - view(*middle)[0]) < 1.9
    x, y = (x, y) if crowded else _on_plan(view, *corner)
    page.circle(x, y, 1.8, Pen(0.25), WHITE)
    font = Font(8 if len(label) == 1 else 6.5, bold=True)
    page.text(x, y - font.cap_height / 2, label, font, "centre")


def _on_plan(view: View, x: float, y: float) -> Point:
    """The nearest point of the page that the plan covers."""
    box = view.box
    return min(max(x, box.x0), box.x1), min(max(y, box.y0), box.y1)


def _name_bands(page: Page, view: View, found: Found, level: float, words: Words) -> None:
    for band in found.bands:
        left, right = view(np.clip(band.x_range, *view.window.xs), 0.0)[0]
        if right - left > 0.2:
            page.rectangle(Box(left, level, right, level + 5), Pen(0.2))
            fitting = [
                text
                for text in (load_name(band, words), str(band.lane or ""))
                if text_width(text, _LABEL) < right - left - 0.6
            ]
            if fitting and fitting[0]:
                page.text((left + right) / 2, level + 1.5, fitting[0], _LABEL, "centre")


def _areas(part: AdversePart, view: View) -> Iterator[Array]:
    """The corners of the loaded rectangles, as far as they lie in the window."""
    for x0, x1, y0, y1 in part.rectangles.T:
        xs, ys = view.window.nearest(np.array([x0, x1, x1, x0]), np.array([y0, y0, y1, y1]))
        if np.ptp(xs) and np.ptp(ys):
            yield np.column_stack([xs, ys])
