"""What the grillage and the funicular scheme share: a limit on the mesh, and an error that is measured.

    error = MARGIN × max |η - η_singular| + the singular method's own error

See the head of docs/methods.md.
"""

from bisect import bisect
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...model.arrays import Array
from ...model.checks import refusal
from ...model.effect import Effect
from ...model.errors import warn
from ...model.plate import Plate
from ..results.field import AWAY, Field
from ..results.plate_field import PlateField

MARGIN = 1.2
"""For what lies between the samples. Smaller may understate the error; larger overstates it."""
ROUGH = 0.01
"""Of the largest ordinate: the error that a default mesh aims for. Smaller takes finer meshes, and warns
more often; larger passes rougher surfaces in silence."""
MAX_NODES = {"grillage": 42_000, "funicular": 26_000}
"""Each comes to some 400 MB in the sparse solver. Lower refuses finer meshes."""
MAX_LINES = 1000
"""Nodes in one line, whose matrices are dense: their memory grows as the square."""


def fits(effect: Effect, across: int, along: int) -> bool:
    return across * along <= MAX_NODES[effect.method] and max(across, along) <= MAX_LINES


def as_singular(effect: Effect) -> Effect:
    """The same effect, for the singular method."""
    return replace(effect, method="singular", divisions=None)


def check_size(effect: Effect, counts: Callable[[Effect], list[int]]) -> None:
    """`counts` gives the nodes across and along that an effect's mesh would have."""
    across, along = counts(effect)
    if fits(effect, across, along):
        return
    limit = f"{MAX_NODES[effect.method]:,}, with {MAX_LINES:,} in a line"
    fault = f"that takes {across} by {along} nodes, and the limit is {limit}"
    if effect.divisions is None:
        raise refusal("method", effect.method, f'{fault}. Set `divisions`, or use "singular".')
    fewer = range(2, effect.divisions)
    most = bisect(fewer, False, key=lambda n: not fits(effect, *counts(replace(effect, divisions=n))))
    remedy = f"Give {fewer[most - 1]} at most on this plate, or use" if most else "Use"
    raise refusal("divisions", effect.divisions, f'{fault}. {remedy} method = "singular".')


def measure_error(field: PlateField, exact: Field, plate: Plate, effect: Effect) -> float:
    """Set the error from the singular solution, and return it as a share of the largest ordinate."""
    across, along = (_quartered(part.nodes) for part in (field.smooth.x, field.smooth.y))
    xs, ys = field.frame.outward(across, 0 * across)[0], field.frame.outward(0 * along, along)[1]
    radius = AWAY * plate.span * (1 - 1e-9)
    away = _distance(effect, *np.meshgrid(xs, ys)) >= radius
    ring = _ring(effect, radius)
    ring = ring[:, plate.contains(*ring)]
    ours, theirs = (np.append(_grid(each, xs, ys)[away], each.values(*ring)) for each in (field, exact))
    gap, largest = (float(np.nanmax(np.abs(each))) for each in (ours - theirs, theirs))
    field.error = MARGIN * gap + exact.error
    return field.error / largest if largest else 0.0


def warn_if_rough(share: float, effect: Effect) -> None:
    """Only of a default mesh. Whoever sets `divisions` may want a coarse one, and has `error`."""
    if effect.divisions is None and share > MARGIN * ROUGH:
        message = f'method = "{effect.method}" errs here by up to {share:.1%} of the largest ordinate'
        warn(f'{message}; use "singular", or allow for `error`.')


def _grid(field: Field, xs: Array, ys: Array) -> Array:
    found = field.grid(xs, ys)
    assert found is not None
    return found


def _quartered(nodes: Array) -> Array:
    return np.interp(np.arange(4 * len(nodes) - 3) / 4, np.arange(len(nodes)), nodes)


def _distance(effect: Effect, x: Array, y: Array) -> Array:
    """From the point, or from the section."""
    across = np.maximum(np.abs(x - effect.at[0]) - (effect.width_x or 0) / 2, 0)
    return np.asarray(np.hypot(across, np.maximum(np.abs(y - effect.at[1]) - (effect.width or 0) / 2, 0)))


def _ring(effect: Effect, radius: float) -> Array:
    """Round the point, or round both ends of the section and along its sides."""
    half, turn = effect.length / 2, np.linspace(0, 2 * np.pi, 145)
    aside = np.append(radius * np.cos(turn), np.repeat([-radius, radius], 41))
    along = np.append(
        radius * np.sin(turn) + half * np.sign(np.sin(turn)), np.tile(np.linspace(-half, half, 41), 2)
    )
    x, y = (along, aside) if effect.width_x else (aside, along)
    return np.array([x + effect.at[0], y + effect.at[1]])
