"""Dubas's method: the funicular scheme gives the correction u to the singular solution s.

    η = s + u,    Dx u_xxxx + 2 H u_xxyy + Dy u_yyyy = 0,    with u cancelling s at the edges

See docs/methods.md, "Funicular polygon".
"""

from functools import partial

import numpy as np

from ....model.arrays import Array
from ....model.checks import refusal
from ....model.effect import MEMBER_FORCES, Effect
from ....model.plate import Orthotropy, Plate
from ....model.theory.framed import FramedPlate
from ... import galerkin
from ...galerkin.sources.singular import singular_at
from ...galerkin.sources.term import source_term
from ...numerics.hermite import interpolate
from ...results.field import Field, ZeroField
from ...results.plate_field import PlateField
from ...singular import Singular
from ..accuracy import MAX_LINES, MAX_NODES, as_singular, check_size, measure_error, warn_if_rough
from .scheme import GridLine, solve_grid

__all__ = ["check", "solve"]

MESHES = 32
"""By default, across the shorter side. Half as many err sixteen times more; twice take four times the
nodes."""
MESHES_TO_AN_EDGE = 6
"""And from the point to the nearest edge, as far as the limit on nodes allows. Fewer cannot follow the
correction, which varies over that distance; more refine the whole grid, as it is even."""


def check(plate: Plate, effect: Effect) -> None:
    uncovered = {
        f"a {plate.shape}": plate.shape != "rectangle",
        "free or guided edges": not all(map(plate.edges.w_fixed, plate.edges)),
        "several spans": len(plate.spans) > 1,
        "`spans_y`": bool(plate.supports_y),
        "`bearings`": bool(plate.bearings),
        "a varying thickness": not plate.profile.constant,
        "beams or columns": bool(plate.beams or plate.columns),
        "a `width`": effect.width is not None,
        "a `width_x`": effect.width_x is not None,
        f"`{effect.quantity}`": effect.quantity in MEMBER_FORCES,
    }
    for what in (what for what, present in uncovered.items() if present):
        scope = "one rectangle with simple and clamped edges"
        raise refusal("method", "funicular", f'it covers {scope}, and not {what}; use "singular".')
    framed = FramedPlate(plate, effect.at)
    if source_term(framed, effect).kind not in ("nil", "singular"):
        raise refusal(
            "method", "funicular", f'it does not cover {effect.quantity} at this corner; use "singular".'
        )
    check_size(effect, lambda asked: [line.meshes + 1 for line in _lines(framed, asked.divisions)])


def solve(plate: Plate, effect: Effect) -> Field:
    check(plate, effect)
    exact = galerkin.solve(plate, as_singular(effect))
    if isinstance(exact, ZeroField):
        return exact
    field = _field(FramedPlate(plate, effect.at), effect)
    warn_if_rough(measure_error(field, exact, plate, effect), effect)
    return field


def _field(framed: FramedPlate, effect: Effect) -> PlateField:
    singular, stiffness = singular_at(framed, source_term(framed, effect)), framed.stiffness
    assert singular
    x, y = _lines(framed, effect.divisions)
    xs, ys = (
        np.linspace(edges[0].position, edges[1].position, line.meshes + 1)
        for edges, line in zip(framed.lines, (x, y), strict=True)
    )
    material = Orthotropy(stiffness[0, 0], stiffness[1, 1], stiffness[0, 1], stiffness[2, 2] / 4)
    u, u_xx, u_yy = solve_grid(x, y, material, partial(_edge_data, singular, xs, ys))
    (chord_x, curve_x), (chord_y, curve_y) = x.slope(), y.slope()
    smooth = interpolate(xs, ys, u, chord_x @ u + curve_x @ u_xx, u @ chord_y.T + u_yy @ curve_y.T)
    return PlateField(framed.frame, smooth, singular, smooth.bounds)


def _edge_data(singular: Singular, xs: Array, ys: Array, i: int, j: int) -> Array:
    """-s on the edges. An edge through the point needs no correction, so its data are 0 even there."""
    x, y = np.meshgrid(xs, ys, indexing="ij")
    edge = np.pad(np.zeros((len(xs) - 2, len(ys) - 2), dtype=bool), 1, constant_values=True)
    edge &= (x != 0) | (y != 0)
    data = np.zeros(x.shape)
    data[edge] = -singular(x[edge], y[edge], i, j)
    return data


def _lines(framed: FramedPlate, divisions: int | None) -> list[GridLine]:
    """Meshes that are square in the plate's frame, where Dx and Dy are equal."""
    lengths = [last.position - first.position for first, last in framed.lines]
    if divisions is None:
        gap = min(abs(edge.position) for edges in framed.lines for edge in edges if edge.position)
        finest = max(
            np.sqrt(2 * lengths[0] * lengths[1] / MAX_NODES["funicular"]), max(lengths) / (0.9 * MAX_LINES)
        )
        step = max(min(min(lengths) / MESHES, gap / MESHES_TO_AN_EDGE), finest)
    else:
        step = lengths[0] / divisions
    return [
        GridLine(length, max(2, round(length / step)), (first.slope_fixed, last.slope_fixed))
        for length, (first, last) in zip(lengths, framed.lines, strict=True)
    ]
