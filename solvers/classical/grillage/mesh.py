"""Where the members of the grillage lie. By default, at a distance r from the point:

    mesh = max(FINEST × span, GROWTH × r)

See docs/methods.md, "Grillage".
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from ....model.arrays import Array, Bounds
from ....model.checks import refusal
from ....model.effect import SHEARS, SIDES, Effect
from ....model.plate import Plate

FINEST = 1 / 250
"""Of the span: the default mesh at the point. Coarser smooths the surface round it; finer adds nodes."""
GROWTH = 0.12
"""The mesh as a share of the distance from there. Larger needs a second level more often; smaller adds
nodes."""
CLOSEST = 1e-4
"""Of the span: shorter members drown the others in round-off. Larger refuses more points beside a line."""

Size = Callable[[Array], Array]
Points = tuple[list[float], list[float]]

SHEAR_FINER = 3
"""A shear takes one difference more than a moment, and a mesh so many times finer at the point."""
TORQUE_FINER = 1.5
"""Along a line where a torque ends the error is of first order, so the growth starts so many times slower."""
LEVEL_GROWTH, LEVEL_FINEST = (1.2, 1.8), (3, 1.4)
"""Each level divides the growth and the finest mesh by the first of these; where a torque ends, by the
second, and the growth along that line alone. Smaller gains too little in a level; larger meets the limit
on nodes."""
FADING = 4
"""Spans along an endless plate beyond which the meshes grow faster, as little of the surface is left.
Nearer coarsens what still counts; farther spends nodes on nothing."""


@dataclass(frozen=True)
class NodeRow:
    """The nodes along one axis. `breaks` are those across which the solution is not smooth."""

    nodes: Array
    breaks: Array

    def index(self, x: float) -> int:
        return int(np.abs(self.nodes - x).argmin())

    def shares(self, low: float, high: float) -> Array:
        """Each node's share in the mean between the nodes at these two places, which may be one."""
        first, last = self.index(low), self.index(high)
        halves = np.diff(np.clip(self.nodes, self.nodes[first], self.nodes[last]))
        shares = np.append(halves, 0) + np.append(0, halves)
        shares[first] += first == last
        return np.asarray(shares / shares.sum())


def repeated(plate: Plate, lines: Iterable[float], reach: Bounds) -> list[float]:
    """The x of these lines within reach, in every period if the spans are continuous.

    They are not rounded as those of a drawing are, which could put a node on the wrong side of a step.
    """
    periods = range(int(reach[0] // plate.lx), int(reach[1] // plate.lx) + 1) if plate.continuous else [0]
    every = [x + period * plate.lx for x in lines for period in periods]
    return [x for x in every if reach[0] - plate.tolerance <= x <= reach[1] + plate.tolerance]


def meshes(plate: Plate, effect: Effect, reach: Bounds, level: int = 0) -> tuple[NodeRow, NodeRow]:
    """Even across the plate if `divisions` is given; otherwise graded, and finer at each `level`."""
    point_supports = [each for each in plate.point_supports if not each.size]
    across = repeated(plate, [*plate.breaks_x, *(each.x for each in point_supports)], reach)
    along = [*plate.breaks_y, *(each.y for each in point_supports)]
    ends = effect.ends(plate)
    points = [x for x, _ in ends], [y for _, y in ends]
    if effect.divisions:
        sizes, fewest = _even(plate, points, effect.divisions), 1
    else:
        sizes, fewest = _graded(plate, effect, points, level), 2
    mesh_x = _mesh(plate, reach[:2], across, [*points[0], *_pad_sides(plate, 0)], sizes[0], fewest)
    return mesh_x, _mesh(plate, reach[2:], along, [*points[1], *_pad_sides(plate, 1)], sizes[1], fewest)


def _pad_sides(plate: Plate, axis: int) -> list[float]:
    return [
        each.at[axis] + end * each.size[axis] for each in plate.bearings if each.size for end in (-0.5, 0.5)
    ]


def _stretch(plate: Plate) -> float:
    """The length along y that bends like a unit along x."""
    return float((plate.material.Dy / plate.material.Dx) ** 0.25)


def _even(plate: Plate, points: Points, divisions: int) -> list[Size]:
    """Where the plate is endless, the meshes grow once they are well away from the point."""
    step = plate.lx / divisions
    along = min(step * _stretch(plate), min(plate.spans_y, default=np.inf) / 2)
    plain = plate.ly or max(plate.spans) * _stretch(plate)
    return [
        lambda x: step * np.maximum(1, _distance(x, points[0]) / plate.lx),
        lambda y: np.maximum(along, along * (_distance(y, points[1]) / plain) ** 2),
    ]


def _graded(plate: Plate, effect: Effect, points: Points, level: int) -> list[Size]:
    """Toward the point, and less so toward columns and bearings."""
    finest = (
        FINEST * min(plate.span, effect.length or np.inf) / (SHEAR_FINER if effect.quantity in SHEARS else 1)
    )
    stretch, slow = _stretch(plate), [_torque_ends_along(plate, axis) for axis in (0, 1)]

    usual, along_torque = (ratio**level for ratio in LEVEL_GROWTH)

    def size(axis: int, x: Array) -> Array:
        unit = min(1, stretch if axis else 1 / stretch)
        growth = GROWTH / (TORQUE_FINER * along_torque if slow[axis] else 1 if any(slow) else usual)
        endless = np.isinf(plate.bounds[2 * axis + 1])
        fading = FADING * max(plate.spans) * (stretch if axis else 1) if endless else np.inf
        far = _distance(x, points[axis])
        own = np.maximum(
            unit * finest / LEVEL_FINEST[any(slow)] ** level, growth * far * (1 + (far / fading) ** 2)
        )
        by_columns = 3 * growth * _distance(x, [each.at[axis] for each in plate.point_supports])
        return np.asarray(np.minimum(own, np.maximum(own / 4, by_columns)))

    return [partial(size, 0), partial(size, 1)]


def _torque_ends_along(plate: Plate, axis: int) -> bool:
    """A free edge, a step or a beam makes an error in proportion to the meshes along it."""
    breaks = np.array(plate.profile.breaks)
    stepped = axis == 1 and not np.allclose(plate.profile(breaks, "left"), plate.profile(breaks), atol=0)
    beams = bool(plate.beams_x if axis else plate.beams_y)
    return stepped or beams or "free" in map(plate.edges.get, SIDES[:2] if axis else SIDES[2:])


def _distance(x: Array, centres: list[float]) -> Array:
    return np.asarray(np.abs(x[:, None] - centres).min(axis=1, initial=np.inf))


def _mesh(
    plate: Plate,
    ends: tuple[float, float],
    breaks: list[float],
    points: Iterable[float],
    size: Size,
    fewest: int,
) -> NodeRow:
    """A node on each of `breaks` and `points`, and between two of those at least the `fewest` meshes."""
    breaks = [*ends, *(x for x in breaks if ends[0] < x < ends[1])]
    lines: list[float] = []
    for x in (*breaks, *np.clip(list(points), *ends)):
        gap = min((abs(x - line) for line in lines), default=np.inf)
        if plate.tolerance < gap < CLOSEST * plate.span:
            remedy = f'it would need two members only {gap:.3g} apart, at {x:.10g}; use "singular".'
            raise refusal("method", "grillage", remedy)
        if gap > plate.tolerance:
            lines.append(x)
    pieces = [_divide(low, high, size, fewest) for low, high in pairwise(sorted(lines))]
    nodes = np.append(np.concatenate(pieces), ends[1])
    return NodeRow(nodes, np.unique([np.abs(nodes - x).argmin() for x in breaks]))


def _divide(low: float, high: float, size: Size, fewest: int) -> Array:
    """Nodes from `low` up to, but without, `high`."""
    x = low + (high - low) * (1 - np.cos(np.linspace(0, np.pi, 2001))) / 2
    count = np.append(0, np.cumsum(np.diff(x) / size((x[1:] + x[:-1]) / 2)))
    marks = np.linspace(0, count[-1], max(fewest, round(count[-1])), endpoint=False)
    return np.asarray(np.interp(marks, count, x))
