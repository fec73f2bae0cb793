"""Influence lines along a deck, drawn level with its plan, for the room that a long plan leaves beside it."""

import numpy as np

from ....model.arrays import Array
from ....model.geometry.stations import stations
from ....words.language import Words
from ...drawing import ACCENT, GREY, RULE, TINT, Box, Font, Page, Pen, text_width
from ..annotations.lengths import Lengths
from ..contours.polylines import pieces, with_neighbours
from ..rounding import multiples, round_up
from ..sampling.grid import Grid
from ..sampling.overview import Overview
from ..sampling.solution import point_of
from .drawing import DrawnPlan
from .rulers import SMALL, THIN

LEAST_WIDTH, MOST_WIDTH = 30.0, 62.0  # mm

_FONT = Font(6.8)
_PENS = Pen(0.42, ACCENT), Pen(0.2), Pen(0.2, dash=(1.2, 0.7))
_KEY_ROW = 2.9  # mm
_CLEAR = 0.1  # mm round the point that are left out: the line passes a hair beside it, and misses its peak


def draw_influence_lines(
    page: Page, box: Box, plan: DrawnPlan, overview: Overview, lengths: Lengths, words: Words
) -> None:
    """Through the point and along both sides, between the x of `box`; its key goes above them.

    On a skew deck, all are level with the line through the point.
    """
    if not plan.levels:
        return
    view, grid, plate = plan.view, plan.contours.grid, overview.solution.plate
    own, along = plate.plan.to_own(*point_of(overview.solution.effect))
    xs = [own, *(x for x in view.window.xs if abs(x - own) > plate.tolerance)]
    curves = np.array([_line(grid, x) for x in xs])
    at_point = np.abs(grid.ys - along) * view.scale < _CLEAR
    curves[0, at_point] = np.nan
    limit = min(float(np.nanmax(np.abs(curves))), max(plan.ceiling, overview.height))
    low, high = np.clip([min(np.nanmin(curves), 0), max(np.nanmax(curves), 0)], -limit, limit)
    if not high > low:
        return
    ys = view(*plate.plan.from_own(np.full(len(grid.ys), own), grid.ys))[1]
    frame = box._replace(y0=ys[0], y1=ys[-1])
    per_unit = frame.width / (high - low)
    zero = frame.x0 - low * per_unit
    places = zero + per_unit * np.clip(curves, low, high)
    shape = np.column_stack([places[0], ys])[np.isfinite(places[0])]
    page.polygon(np.vstack([[zero, frame.y0], shape, [zero, frame.y1]]), None, TINT)
    step = round_up(7.5 / per_unit)
    while text_width(words.short(-step), _FONT) + 2.5 > step * per_unit:
        step = round_up(1.5 * step)
    for mark in multiples(low, high, step):
        page.line([(zero + per_unit * mark, y) for y in (frame.y0, frame.y1)], Pen(0.08, RULE))
        page.text(zero + per_unit * mark, frame.y0 - 3, words.short(mark), _FONT, "centre")
    rows = (view(*plate.plan.from_own(own, rise))[1] for rise in stations(plate))
    page.lines([[(frame.x0, y), (frame.x1, y)] for y in rows if frame.y0 < y < frame.y1], Pen(0.1, GREY))
    page.rectangle(frame, Pen(0.1, GREY))
    page.line([(zero, frame.y0), (zero, frame.y1)], THIN)
    for place, curve, pen in zip(places, curves, _PENS, strict=False):
        shown = np.isfinite(curve) & with_neighbours(np.abs(curve) <= limit)
        page.lines(pieces(np.column_stack([place, ys]), shown), pen)
    _draw_key(page, frame, xs, lengths, words)


def _line(grid: Grid, x: float) -> Array:
    """From the columns of the grid on both sides of x, which stand a hair from it."""
    right = int(np.searchsorted(grid.xs, x))
    return np.asarray(grid.z[:, np.clip([right - 1, right], 0, len(grid.xs) - 1)].mean(axis=1))


def _draw_key(page: Page, frame: Box, xs: list[float], lengths: Lengths, words: Words) -> None:
    for row, (x, pen) in enumerate(zip(xs, _PENS, strict=False), 1):
        y = frame.y1 + 1.2 + (len(xs) - row) * _KEY_ROW
        page.line([(frame.x0, y + 0.8), (frame.x0 + 5, y + 0.8)], pen)
        page.text(frame.x0 + 6, y, words("bridge.line", x=lengths.text(x, words)), SMALL)
