"""Whether the supports stop every rigid movement w = a + b·x + c·y.

Each fixed deflection or slope is one linear condition on (a, b, c), and the plate stands if they have rank
3. See docs/theory.md, "The plate".
"""

import numpy as np

from ..arrays import Point
from ..errors import InputError
from ..geometry.outline import Outline

_Restraint = tuple[float, float, float]  # what it asks of (a, b, c): a zero dot product

_IN_LINE = 1e-6
"""Supports within about this share of lx of one line count as in line. Smaller passes a plate that all but
turns about it, with a stiffness that is nearly singular; larger refuses narrow plates that stand."""


def check_stable(outline: Outline, points: tuple[Point, ...]) -> None:
    """`points` are the columns and bearings. A pad holds only its mean deflection, as a point does."""
    if outline.shape == "circle" or outline.continuous:
        return
    if {outline.edges["left"], outline.edges["right"]} <= {"simple", "clamped"}:
        return
    across = _restraints_across(outline)
    if outline.ly is None and _rank(across) < 3:
        raise InputError(
            f"edges = {outline.edges}: this {outline.shape} is a mechanism, free to drop or to turn. "
            "Clamp the left or the right edge, or give it two lines of support (simple edges, or inner "
            "supports with `spans`). Beams, bearings, columns and an end cannot hold an endless plate."
        )
    if outline.ly is not None and _rank(across + _restraints_along(outline, outline.ly, points)) < 3:
        raise InputError(
            f"edges = {outline.edges}: this {outline.shape} is a mechanism, free to drop or to turn. "
            "Clamp an edge, support a second one, or stand it on three bearings or columns that are not in "
            "line. Beams need supports of their own."
        )


def _restraints_across(outline: Outline) -> list[_Restraint]:
    """From the lines x = const, with x in units of lx."""
    held = [x / outline.lx for x in outline.supports]
    rows: list[_Restraint] = []
    for x, side in ((0.0, "left"), (1.0, "right")):
        if outline.edges.w_fixed(side):
            held.append(x)
        if outline.edges.slope_fixed(side):
            rows.append((0.0, 1.0, 0.0))
    return rows + [(1.0, x, y) for x in held for y in (0.0, 1.0)]


def _restraints_along(outline: Outline, ly: float, points: tuple[Point, ...]) -> list[_Restraint]:
    """From the ends, the piers and the point supports, with x and y in units of lx."""
    slope, top = outline.slope, ly / outline.lx
    rows = [(1.0, x / outline.lx, y / outline.lx) for x, y in points]
    rows += [(1.0, x, y / outline.lx + x * slope) for y in outline.supports_y for x in (0.0, 1.0)]
    for y, side in ((0.0, "bottom"), (top, "top")):
        if outline.edges.w_fixed(side):
            rows += [(1.0, 0.0, y), (1.0, 1.0, y + slope)]
        if outline.edges.slope_fixed(side):
            rows.append((0.0, -slope, 1.0))
    return rows


def _rank(rows: list[_Restraint]) -> int:
    return int(np.linalg.matrix_rank(np.array(rows), tol=_IN_LINE)) if rows else 0
