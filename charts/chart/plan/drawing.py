"""The plan of a plate with its contours, axes and dimensions, at a true scale."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ....model.arrays import Bounds
from ....model.effect import Effect, LoadCase
from ....model.geometry.bays import bay_lines
from ....model.geometry.stations import is_bridge, nearest_row, stations
from ....model.plate import Plate
from ....words.language import Words
from ....words.markup import markup
from ...drawing import Box, Font, Page
from ..annotations.lengths import Lengths
from ..contours.isolines import draw_levels
from ..contours.tracing import Contours, trace_window
from ..sampling.extremes import Extreme, extremes
from ..sampling.overview import Overview, overview_of
from ..sampling.solution import Solution, effects_of, point_of
from .marker import draw_crest, draw_point, draw_width, marker_angle
from .obstacles import has_room_for_mark, obstacles_of
from .rulers import THIN, draw_axes, draw_chain, draw_grid
from .section import draw_section_over, draw_span_chain, section_height
from .structure import draw_haunches, draw_structure
from .view import View, filled, largest_scale
from .window import Window

_HEADROOM = 1.3  # times the highest contour: a singular peak in full would flatten the rest of the curve
_SECOND_CHAIN = 5.5  # mm, for the spans of a bridge beside its whole length


@dataclass(frozen=True)
class DrawnPlan:
    """`levels` are those that found room on the page, and `crests` says if an extreme is marked."""

    view: View
    contours: Contours
    levels: list[float]
    lowest: Extreme
    highest: Extreme
    crests: bool

    @property
    def ceiling(self) -> float:
        """The largest ordinate that a curve beside the plan needs to show."""
        return _HEADROOM * max(map(abs, self.levels))


def draw_plan(
    page: Page,
    box: Box,
    solution: Solution,
    words: Words,
    factor: float = 1.0,
    keep_clear: Sequence[Bounds] = (),
    unit: str | None = None,
    section: bool = False,
) -> DrawnPlan:
    """At the largest round scale that fits. The areas to `keep_clear` are shown, and free of labels."""
    overview, lengths = overview_of(solution, factor), Lengths.of(solution.plate, unit)
    window = overview.window.including((x, y) for area in keep_clear for x in area[:2] for y in area[2:])
    view = fit(window, box, lengths, section)
    plan = draw_field(page, view, overview, words, keep_clear)
    draw_measures(page, view, overview, lengths, words, section)
    return plan


def margins(window: Window, section: bool) -> Box:
    """What axes, dimensions and section need on each side of the plate."""
    plate = window.plate
    right = 9.0 + _SECOND_CHAIN * is_bridge(plate) if plate.ly else 5.5
    return Box(12.5, 11.5, right, section_height(plate) + 3.5 if section else 9.5)


def inner_box(window: Window, box: Box, section: bool) -> Box:
    left, bottom, right, top = margins(window, section)
    return Box(box.x0 + left, box.y0 + bottom, box.x1 - right, box.y1 - top)


def fit(window: Window, box: Box, lengths: Lengths, section: bool) -> View:
    """At the largest round scale at which the box holds the window and its margins."""
    inner = inner_box(window, box, section)
    scale = lengths.round_scale(largest_scale(window, inner))
    return View.centred(filled(window, scale, inner), scale, inner)


def wants_section(plate: Plate) -> bool:
    """Whether the plan alone would not show how the plate carries its load."""
    cantilever = plate.ly is None and "free" in (plate.edges.get("left"), plate.edges.get("right"))
    return cantilever or not plate.profile.constant or bool(plate.supports or plate.bearings)


def draw_field(
    page: Page, view: View, overview: Overview, words: Words, keep_clear: Sequence[Bounds] = ()
) -> DrawnPlan:
    """Grid, contours, edges and point."""
    effect = overview.solution.effect
    contours = trace_window(overview, view.window, view.scale)
    lowest, highest = extremes(overview, contours.grid)
    obstacles = obstacles_of(view, overview, keep_clear)
    marked = [each.at for each in (lowest, highest) if has_room_for_mark(each, view, obstacles)]
    crests = [view(*at) for at in marked if at]
    obstacles.boxes += [Box(x, y, x, y).inset(-1.0) for x, y in crests]
    draw_grid(page, view)
    draw_haunches(page, view)
    levels = draw_levels(page, view.levels(contours.levels), words, obstacles, view(*point_of(effect)))
    draw_structure(page, view)
    for crest in crests:
        draw_crest(page, *crest)
    for each in effects_of(overview.solution):
        _draw_mark(page, view, each)
    return DrawnPlan(view, contours, levels, lowest, highest, bool(crests))


def _draw_mark(page: Page, view: View, effect: Effect | LoadCase) -> None:
    plate, (x, y) = view.window.plate, view(*point_of(effect))
    if not isinstance(effect, Effect):
        draw_point(page, x, y, "load")
    elif effect.length:
        draw_width(page, *(view(*end) for end in effect.ends(plate)))
    else:
        draw_point(page, x, y, effect.quantity, marker_angle(plate, effect))


def draw_measures(
    page: Page, view: View, overview: Overview, lengths: Lengths, words: Words, section: bool
) -> None:
    """Axes, dimensions and cross-section."""
    window, plate, box = view.window, view.window.plate, view.box
    draw_axes(page, view, lengths, words)
    if section:
        bottom, (x, along) = box.y1 + 3.5, plate.plan.to_own(*point_of(overview.solution.effect))
        row = nearest_row(plate, along) if plate.bearings else []
        draw_section_over(page, view, bottom, bottom + section_height(plate), lengths, words, {"": x}, row)
    elif radius := plate.plan.dimensions.get("radius"):
        text = markup("$r$ = ") + lengths.text(radius, words)
        draw_chain(page, [box.centre[0], box.x1], box.y1 + 5, [text])
    else:
        draw_span_chain(page, view, bay_lines(plate), box.y1 + 5, lengths, words)
    if plate.ly:
        _draw_lengths(page, view, plate.ly, lengths, words)
    if (skew := plate.plan.dimensions.get("skew")) and "bottom" not in window.cuts:
        _draw_skew(page, view, skew, words)


def _draw_lengths(page: Page, view: View, ly: float, lengths: Lengths, words: Words) -> None:
    """Beside the right edge: the spans of a bridge, then the whole length."""
    window, plate, at = view.window, view.window.plate, view.box.x1 + 7.5

    def chain(rises: list[float], texts: list[str]) -> None:
        stops = [view(*plate.plan.from_own(window.xs[1], rise))[1] for rise in rises]
        draw_chain(page, stops, at, texts, upright=True)

    if is_bridge(plate):
        rises = sorted({0.0, *stations(plate), ly})
        rises = [rise for rise in rises if window.ys[0] <= rise <= window.ys[1]]
        chain(rises, [lengths.text(end - start, words) for start, end in pairwise(rises)])
        at += _SECOND_CHAIN
    if not {"bottom", "top"} & set(window.cuts):
        chain([0.0, ly], [markup("$l_y$ = ") + lengths.text(ly, words)])


def _draw_skew(page: Page, view: View, skew: float, words: Words) -> None:
    """The angle between the bottom edge and x, in the empty corner beneath that edge."""
    x, y = view.points(view.window.corners)[0 if skew > 0 else 1]
    way, radius = np.sign(skew), min(30.0, 0.6 * view.box.width)
    turn = np.radians(np.linspace(0, abs(skew), 16))
    arc = np.column_stack([x + way * radius * np.cos(turn), y + radius * np.sin(turn)])
    page.lines([arc, [(x, y), (x + way * (radius + 2), y)]], THIN)
    lift = max(radius * np.sin(turn[-1] / 2) - 2.5, -2.8) if abs(skew) >= 12 else -2.8
    text = words.short(abs(skew), 4) + "°"
    page.text(x + way * (radius + 1), y + lift, text, Font(8.5), "left" if skew > 0 else "right")
