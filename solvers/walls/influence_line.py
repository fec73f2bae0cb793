"""The influence line of a wall's tension force, by reciprocity.

Open the zone of tension at mid-span by a unit gap. The line is how far each face then sinks, counted from
the mean of each bearing. It is symmetric, so the right half is solved. See "Walls" in docs/panels.md.
"""

import numpy as np

from ...model.arrays import Array, Range
from ...model.wall import WallLayout
from ..coupled import Derivative, FieldSpace, numbering
from ..coupled.mesh import graded_nodes, of_degree
from ..galerkin.basis.continuous import hats_and_bubbles
from ..galerkin.mesh.grading import Attractor
from ..galerkin.refinement.convergence import LevelGap, refine, samples
from ..numerics.piecewise import Piecewise
from .plane_stress import UX, U, V, plane_stiffness

_GAP = 2e-4
"""The gap is spread over this share of the span or the height, each way. A load hung on it errs as much."""
_TOLERANCE = 5e-4
"""Of the largest ordinate: a quarter of what is promised."""


class TensionLine:
    def __init__(self, wall: WallLayout, zone: Range) -> None:
        self._wall, self._zone = wall, zone
        self._rise, _ = refine(self._solve, self._compare, "the influence line", "Move the loads.", 4)

    def __call__(self, x: Array, face: str) -> Array:
        return self._ordinates(self._rise, x.ravel(), face).reshape(x.shape)

    def _solve(self, level: int) -> Piecewise:
        wall, (low, high) = self._wall, self._zone
        size = min(wall.span, wall.height)
        gap = _GAP * size
        xs = graded_nodes(
            [0.0, gap, wall.end], [Attractor(wall.end, size / 6, 3.0), Attractor(gap, 3 * gap, 4.0)]
        )
        tips = [Attractor(y, size / 200, 4.0) for y in (low, high) if 0 < y < wall.height]
        faces = [Attractor(0.0, 3 * gap, 4.0), Attractor(wall.height, size / 6, 3.0)]
        ys = graded_nodes([0.0, low, high, wall.height], tips + faces)
        x, y = (hats_and_bubbles(of_degree(nodes, 5 + 2 * level)) for nodes in (xs, ys))
        held = np.zeros((2, len(x), len(y)), bool)
        held[U, 0], held[U, len(xs) - 1], held[V, len(xs) - 1, 0] = True, wall.endless, True
        space = FieldSpace(x, y, numbering(held))
        opened = np.outer(space.x.points < gap, (low < space.y.points) & (space.y.points < high))
        moved = plane_stiffness(space, 0.0).solve(space.forces({UX: opened / (2 * gap)}))
        return space.piecewise(moved, {Derivative(V): 1})

    def _ordinates(self, rise: Piecewise, x: Array, face: str) -> Array:
        wall, start = self._wall, (self._wall.span - self._wall.bearing) / 2
        over_bearing = rise.x.integrals(np.array([start]), np.array([wall.end]))[0] / (wall.end - start)
        seat = over_bearing @ rise.coefficients @ rise.y.rows(np.zeros(1))[0]
        return np.asarray(seat - rise.grid(np.abs(x), np.array([wall.height * (face == "top")]))[0])

    def _compare(self, coarse: Piecewise, fine: Piecewise) -> LevelGap:
        x = samples(fine.x)
        before, after = (
            np.array([self._ordinates(each, x, on) for on in ("top", "bottom")]) for each in (coarse, fine)
        )
        peak = float(np.abs(after).max())
        return LevelGap(float(np.abs(after - before).max()), peak, _TOLERANCE * peak)
