"""The stresses that a wall's loads would cause in a half-plane, in closed form (Flamant).

With d the depth below the loaded face, and f(x + i d) analytic, with the pressure as its real part there:

    σx = -Re f + d Im f'        σd = -Re f - d Im f'        τxd = d Re f'

See "Walls" in docs/panels.md.
"""

from dataclasses import replace

import numpy as np

from ...model.arrays import Array, Complex
from ...model.checks import ROUND_OFF
from ...model.wall import WallLayout, WallLoad

PRESSING = {"top": 1, "bottom": -1}
"""The sign of the pressure that a downward load puts on each face."""
_SKIN = 1e-30
"""Of the span. A point on a face is taken this far inside, so that it has the mean of a jump in pressure."""


def half_plane_stresses(wall: WallLayout, face: str, x: Array, y: Array) -> Array:
    """σx, σy and τxy along a new first axis, from the loads and reactions on one face.

    They repeat in every span of an endless wall. On a single one, each has a mirror image beyond either end.
    """
    loads = [load for load in (*wall.loads, *wall.reactions) if load.on == face]
    if not wall.endless:
        loads += [replace(load, x=2 * side * wall.end - load.x) for load in loads for side in (-1, 1)]
    sign, total = PRESSING[face], np.zeros((3, len(x)))
    depth = np.maximum(wall.height - y if sign > 0 else y, _SKIN * wall.span)
    for load in loads:
        f, slope = _potential(wall, load, x, depth)
        mean = load.force / wall.span if wall.endless else 0.0  # which leaves σx alone
        bent = depth * slope
        total += sign * np.array([mean - f.real + bent.imag, -f.real - bent.imag, -sign * bent.real])
    return total


def load_ends(wall: WallLayout, load: WallLoad) -> list[float]:
    """One that only round-off parts from an end of the wall is put there, to meet its mirror image."""
    ends = load.x - load.length / 2, load.x + load.length / 2
    slack = 2 * ROUND_OFF * wall.span
    return [float(np.copysign(wall.end, end)) if abs(abs(end) - wall.end) <= slack else end for end in ends]


def _potential(wall: WallLayout, load: WallLoad, x: Array, depth: Array) -> tuple[Complex, Complex]:
    """f and f' of a pressure that adds up to the load's force."""
    if not load.length:
        _, f, slope = _primitives(wall, x - load.x, depth)
        return load.force * f, load.force * slope
    start, stop = (_primitives(wall, x - end, depth) for end in load_ends(wall, load))
    pressure, mean = load.force / load.length, load.force / wall.span if wall.endless else 0.0
    return pressure * (start[0] - stop[0]) + mean, pressure * (start[1] - stop[1])


def _primitives(wall: WallLayout, offset: Array, depth: Array) -> tuple[Complex, Complex, Complex]:
    """Of a unit force: the integral of f, less its mean on an endless wall; f; and f'."""
    if wall.endless:
        offset = offset - wall.span * np.rint(offset / wall.span)
    z = np.where(np.abs(offset) < 1e-14 * wall.span, 0.0, offset) + 1j * depth
    if not wall.endless:
        return 1j / np.pi * np.log(z), 1j / (np.pi * z), -1j / (np.pi * z**2)
    k = 2j * np.pi / wall.span
    rest = -np.expm1(k * z)
    return 1j / np.pi * np.log(rest), (2 / rest - 1) / wall.span, 2 * k * (1 - rest) / rest**2 / wall.span
