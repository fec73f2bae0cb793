"""Cuts through the surface along x and along y, for the room that a tall or a flat plan leaves."""

import math

import numpy as np

from ....model.arrays import Array
from ....model.plate import Plate
from ....words.language import Words
from ....words.markup import markup
from ...drawing import ACCENT, GREY, RULE, TINT, Box, Font, Page, Pen
from ..annotations.blocks import titled_block
from ..annotations.lengths import Lengths
from ..contours.polylines import pieces, with_neighbours
from ..rounding import multiples, round_up, rounded
from ..sampling.overview import Overview
from ..sampling.solution import point_of
from .drawing import DrawnPlan
from .rulers import THIN

CUT_HEIGHT = 44.0  # mm

_FONT = Font(6.8)
_OFF_THE_POINT = 0.04  # spans; for a crest that is closer, the cuts go through the point
_KNOWN = 0.7  # the share of its ordinates that a cut must have; along a beam it has few


def has_cuts(plate: Plate) -> bool:
    """Only where lines along x and y cross the whole window."""
    return plate.plan.axis_aligned


def draw_cuts(
    page: Page, box: Box, plan: DrawnPlan, overview: Overview, lengths: Lengths, words: Words
) -> None:
    """As many as the box holds: side by side in a wide one, one under the other in a column."""
    if box.width > 100:
        width = (box.width - 6) / 2
        corners = [(box.x0, box.y1), (box.x1 - width, box.y1)]
    else:
        width, pitch = box.width, CUT_HEIGHT + 3
        corners = [(box.x0, box.y1 - row * pitch) for row in range(int((box.height + 3) // pitch))]
    if corners and plan.levels and has_cuts(overview.solution.plate):
        for block, corner in zip(_blocks(plan, overview, lengths, width, words), corners, strict=False):
            page.place(block, *corner)


def _blocks(plan: DrawnPlan, overview: Overview, lengths: Lengths, width: float, words: Words) -> list[Page]:
    """Through the greater extreme. A cut on which the surface is level is left out."""
    grid, window = plan.contours.grid, plan.view.window
    crest = max(plan.lowest, plan.highest, key=lambda extreme: abs(extreme.value))
    x, y = point_of(overview.solution.effect)
    if (
        crest.at
        and not crest.at_point
        and window.holds(*crest.at)
        and math.dist(crest.at, (x, y)) > _OFF_THE_POINT * window.plate.span
    ):
        x, y = np.clip(rounded(crest.at, window.plate.span), *np.transpose([window.xs, window.ys]))
    limit = plan.ceiling
    blocks = []
    for fixed, at, free, nodes, z in (
        ("y", y, "x", grid.xs, overview.factor * overview.solution.grid(grid.xs, [y])[0]),
        ("x", x, "y", grid.ys, overview.factor * overview.solution.grid([x], grid.ys)[:, 0]),
    ):
        known = np.isfinite(z)
        if known.sum() > _KNOWN * len(z) and _varies(z[known], limit):
            title = words("chart.cut", axis=markup(f"${fixed}$"), at=lengths.text(at, words))
            block, top = titled_block(title, width)
            box = Box(9.0, 7.5 - CUT_HEIGHT, width - 2.0, top - 2.0)
            _graph(block, box, nodes[known], z[known], limit, words)
            block.text(box.x1, -CUT_HEIGHT + 0.8, lengths.axis(free), Font(8), "right")
            blocks.append(block)
    return blocks


def _varies(z: Array, limit: float) -> bool:
    """Whether the curve would look other than level, its highest and lowest tenths apart."""
    ordered = np.sort(z)
    return bool(ordered[-len(z) // 10] - ordered[len(z) // 10] > 0.02 * limit)


def _graph(page: Page, box: Box, nodes: Array, z: Array, limit: float, words: Words) -> None:
    """The curve leaves the frame where it passes the limit."""
    inside = with_neighbours(np.abs(z) <= limit)
    z = np.clip(z, -limit, limit)
    low, high = min(float(z.min()), 0.0), max(float(z.max()), 0.0)

    def up(value: Array | float) -> Array:
        return np.asarray(box.y0 + box.height * (value - low) / (high - low))

    def along(value: Array | float) -> Array:
        return np.asarray(box.x0 + box.width * (value - nodes[0]) / (nodes[-1] - nodes[0]))

    curve, zero = np.column_stack([along(nodes), up(z)]), float(up(0.0))
    page.polygon(np.vstack([[box.x0, zero], curve, [box.x1, zero]]), None, TINT)
    rules, slack = [], 1e-3 * (nodes[-1] - nodes[0])
    for mark in multiples(low, high, round_up((high - low) / 6)):
        y = float(up(mark))
        rules.append([(box.x0, y), (box.x1, y)])
        page.text(box.x0 - 0.8, y - 0.8, words.short(mark), _FONT, "right")
    for mark in multiples(nodes[0] - slack, nodes[-1] + slack, round_up((nodes[-1] - nodes[0]) / 5.5)):
        x = float(along(mark))
        rules.append([(x, box.y0), (x, box.y1)])
        page.text(x, box.y0 - 3, words.short(mark, 9), _FONT, "centre")
    page.lines(rules, Pen(0.08, RULE))
    page.rectangle(box, Pen(0.1, GREY))
    page.line([(box.x0, zero), (box.x1, zero)], THIN)
    page.lines(pieces(curve, inside), Pen(0.3, ACCENT))
