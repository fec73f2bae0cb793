"""The stresses in a wall: those that its loads have in closed form, plus a correction that frees its outline.

See "Walls" in docs/panels.md.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from ...model.arrays import Array
from ...model.wall import FACES, WallLayout
from ..coupled import FieldSpace, Stiffness, numbering
from ..coupled.mesh import graded_nodes, of_degree
from ..galerkin.basis.continuous import hats_and_bubbles
from ..galerkin.mesh.grading import Attractor
from ..galerkin.refinement.convergence import LevelGap, refine, samples
from ..numerics.piecewise import Piecewise
from ..numerics.threads import one_thread
from .half_plane import half_plane_stresses
from .plane_stress import U, V, plane_stiffness, stress_terms
from .quarter_plane import QuarterPlane

_TOLERANCE = 1e-3
"""Of the largest stress at mid-span: half of what is promised. Each decade less costs a level."""
_CLOSING = np.append(0.0, 2.0 ** -np.arange(40, 0, -1))
"""Shares of the height at which the section is cut toward each face, where a load may stand close by."""
_CORNER = 0.08
"""The element at a corner, as a share of the height or the span; each level halves it. The correction goes as
r^1.74 there, whatever the loads. Larger needs a third level; smaller, more elements."""
_RATIO = 4.5
"""From one element to the next, toward a corner. Larger needs a third level; smaller, more elements."""


class ClosedForm:
    """The stresses of the loads in a half-plane, and at each corner those that free the wall's end."""

    def __init__(self, wall: WallLayout) -> None:
        self.wall = wall
        sides = () if wall.endless else (-1, 1)
        self._corners = [QuarterPlane(wall, face, side) for face in FACES for side in sides]

    def __call__(self, x: ArrayLike, y: ArrayLike, faces: Sequence[str] = FACES) -> Array:
        """σx, σy and τxy along a new first axis, from the loads on these faces."""
        xs, ys = np.broadcast_arrays(x, y)
        parts = [half_plane_stresses(self.wall, face, xs, ys) for face in faces]
        return np.asarray(sum(parts + [corner(xs, ys) for corner in self._corners if corner.face in faces]))


@dataclass(frozen=True)
class WallStresses:
    """The `correction` holds σx, σy and τ."""

    wall: WallLayout
    closed_form: ClosedForm
    correction: list[Piecewise]

    def __call__(self, which: int, x: Array, y: Array) -> Array:
        return np.asarray(self.closed_form(x, y)[which] + self.correction[which].values(x, y))

    def section(self, y: Array) -> Array:
        """σx at mid-span."""
        return self(0, np.zeros(len(y)), y)

    @cached_property
    def cuts(self) -> Array:
        nodes = self.correction[0].y.nodes
        near = self.wall.height * _CLOSING
        return np.unique([*nodes, *near, *(self.wall.height - near)])

    @cached_property
    def scale(self) -> float:
        """The largest σx at mid-span, but for the skin under a load; at least 1% of the mean load."""
        largest = np.abs(self.section(self.wall.height * np.linspace(0.01, 0.99, 50))).max()
        return float(max(largest, sum(abs(load.force) for load in self.wall.loads) / self.wall.span / 100))


def solve_wall(wall: WallLayout) -> tuple[WallStresses, float]:
    """And the estimated largest error of a stress, as a share of their `scale`."""
    with one_thread():
        found, error = refine(
            partial(_solve, wall), _compare, "the wall", "Change its height or its loads.", 4
        )
    return found, error / found.scale


def _solve(wall: WallLayout, level: int) -> WallStresses:
    end, height, known = wall.end, wall.height, ClosedForm(wall)
    size = min(height, wall.span) / 2
    least = size if wall.endless else 2 * size * _CORNER / 2**level
    even = np.linspace(-end, end, 2 * int(end / size / (1 if wall.endless else 2) + 1) + 1)
    xs = graded_nodes(even.tolist(), [Attractor(side * end, least, _RATIO) for side in (-1, 1)])
    ys = graded_nodes([0.0, height / 2, height], [Attractor(y, least, _RATIO) for y in (0.0, height)])
    stiffness = _stiffness(wall, xs, ys, 6 + 2 * level)
    x, y = stiffness.space.x, stiffness.space.y
    forces = np.zeros(stiffness.space.numbers.shape)
    for outward, at, node, other in ((-1, 0.0, 0, "top"), (1, height, len(ys) - 1, "bottom")):
        _, normal, shear = known(x.points, at, [other])
        forces[[U, V], :, node] -= outward * np.array([shear, normal]) * x.weights @ x.values[0]
    for outward, node in () if wall.endless else ((-1, 0), (1, len(xs) - 1)):
        normal, _, shear = known(outward * end, y.points)
        forces[[U, V], node] -= outward * np.array([normal, shear]) * y.weights @ y.values[0]
    amplitudes = stiffness.solve(forces)
    correction = [stiffness.space.piecewise(amplitudes, terms) for terms in stress_terms(0.0)]
    return WallStresses(wall, known, correction)


def _stiffness(wall: WallLayout, xs: Array, ys: Array, degree: int) -> Stiffness:
    """Held against rigid movement alone. The stresses do not depend on nu, which is taken as 0."""
    x, y = hats_and_bubbles(of_degree(xs, degree)), hats_and_bubbles(of_degree(ys, degree))
    held, last = np.zeros((2, len(x), len(y)), bool), len(xs) - 1
    tied_to = np.arange(held.size).reshape(held.shape)
    held[:, 0, 0] = held[V, last, 0] = True
    if wall.endless:
        tied_to[:, last] = tied_to[:, 0]
    return plane_stiffness(FieldSpace(x, y, numbering(held, tied_to), density=2), 0.0)


def _compare(coarse: WallStresses, fine: WallStresses) -> LevelGap:
    grid = samples(fine.correction[0].x), samples(fine.correction[0].y)
    pairs = zip(coarse.correction, fine.correction, strict=True)
    gap = max(float(np.abs(one.grid(*grid) - other.grid(*grid)).max()) for one, other in pairs)
    return LevelGap(gap, fine.scale, _TOLERANCE * fine.scale)
