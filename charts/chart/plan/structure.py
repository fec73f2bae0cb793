"""A plate in plan: its edges, break lines, line supports, beams, columns and bearings."""

from collections.abc import Sequence
from itertools import compress, pairwise

import numpy as np

from ....model.arrays import Array, Point
from ....model.geometry.bays import repeated
from ....model.section.profile import Profile
from ...drawing import GREY, Page, Pen
from .edges import draw_bearing, draw_column, draw_edge, draw_rim
from .view import View
from .window import Window

HAUNCH_PEN = Pen(0.18, GREY, (0.25, 0.6))

_SIDES = ("bottom", "right", "top", "left")
_MOST_HAUNCH_LINES = 12  # more would hatch the plan, so none is drawn


def members(window: Window) -> list[tuple[str, Point, Point]]:
    """Kind, start and end of each straight line of the plan, in the order in which they are drawn."""
    plate, (x0, x1), (y0, y1) = window.plate, window.xs, window.ys
    plan = plate.plan
    if not plan.has_cross_section:
        return []

    def along_y(kind: str, xs: Sequence[float]) -> list[tuple[str, Point, Point]]:
        return [
            (kind, plan.from_own(x, y0), plan.from_own(x, y1)) for x in repeated(plate, tuple(xs), x0, x1)
        ]

    breaks = [x for x in _kinks(plate.profile) if x not in plate.lines]
    found = along_y("haunch", breaks if len(breaks) <= _MOST_HAUNCH_LINES else [])
    found += along_y("beam", plate.beams_x)
    cross_beams = [y for y in plate.beams_y if y0 <= y <= y1]
    found += [("beam", plan.from_own(x0, y), plan.from_own(x1, y)) for y in cross_beams]
    found += along_y("support", plate.supports)
    piers = [y for y in plate.supports_y if y0 <= y <= y1]
    found += [("support", plan.from_own(x0, y), plan.from_own(x1, y)) for y in piers]
    corners = [(x, y) for x, y in window.corners.tolist()]
    for side, start, end in zip(_SIDES, corners, corners[1:] + corners[:1], strict=True):
        if side not in window.cuts:
            found.append((plate.edges[side], start, end))
        elif side in ("left", "right"):
            found.append(("break", start, end))
        else:  # bay by bay, so that no zigzag falls on a support
            y = y0 if side == "bottom" else y1
            stops = [plan.from_own(x, y) for x in sorted({x0, x1, *repeated(plate, plate.supports, x0, x1)})]
            found += [("break", a, b) for a, b in pairwise(stops if side == "bottom" else stops[::-1])]
    return found


def _kinks(profile: Profile) -> list[float]:
    """The breaks at which the soffit steps or changes its slope."""
    if profile.constant:
        return []
    xs = np.array(profile.breaks)
    before, after = (np.array([profile(xs, side), profile.slope(xs, side)]) for side in ("left", "right"))
    return list(compress(profile.breaks, (np.abs(after - before) > 1e-9 * (1 + np.abs(after))).any(axis=0)))


def draw_haunches(page: Page, view: View) -> None:
    """Like the grid, these lines go under the contours, and give way to labels."""
    page.lines([[view(*a), view(*b)] for kind, a, b in members(view.window) if kind == "haunch"], HAUNCH_PEN)


def draw_structure(page: Page, view: View, size: float = 1.0) -> None:
    """Edges, line supports, beams, columns and bearings. `size` shrinks their symbols."""
    plate = view.window.plate
    for arc in plate.plan.arcs:
        draw_rim(page, *view(*arc.centre), arc.radius * view.scale, plate.edges[arc.side], size)
    for kind, start, end in members(view.window):
        if kind != "haunch":
            draw_edge(page, view(*start), view(*end), kind, size)
    for column in plate.columns:
        if view.window.holds(*column):
            draw_column(page, *view(*column), size)
    for bearing in plate.bearings:
        if view.window.holds(*bearing.at):
            pad = bearing.size and (view.scale * bearing.size[0], view.scale * bearing.size[1])
            draw_bearing(page, *view(*bearing.at), bearing.stiffness is not None, pad, size)


def structure_lines(view: View) -> list[Array]:
    """Lines, in millimetres, that cover all that `draw_structure` draws inside the plate."""
    outline = view.points(view.window.outline)
    lines = [np.vstack([outline, outline[:1]])]
    for kind, start, end in members(view.window):
        line = view.points(np.array([start, end]))
        along = line[1] - line[0]
        across = np.array([-along[1], along[0]]) / max(np.hypot(*along), 1e-9)
        offsets = {"haunch": (), "beam": (-0.6, 0.0, 0.6), "support": (-0.3, 0.3), "break": (0.6, 1.4)}
        lines += [line + offset * across for offset in offsets.get(kind, (0.7,))]
    return lines
