"""Elements for a thick plate: graded toward the point, the layers along its lines, and its rough corners.

A layer fades as e^(-√10 n / t) with the distance n from its line. See "The method" in docs/thick.md.
"""

from collections.abc import Iterator

import numpy as np

from ...model.arrays import Array, Indices
from ...model.checks import ROUND_OFF
from ...model.theory.corners import rough_corners
from ...model.theory.framed import FramedPlate
from ...model.theory.lines import Line
from ..coupled.mesh import graded_nodes
from ..galerkin.mesh.decay import decay_length
from ..galerkin.mesh.grading import Attractor
from ..galerkin.mesh.mesh import Mesh
from ..numerics.piecewise import Partition
from .source import SpreadSource

_DEGREE = 5
"""At level 0; each level adds two. One less needs a third solve, and one more doubles the time."""
_NEAR_RATIO, _FAR_RATIO = 5.0, 3.0
"""From ring to ring about the point: within `_NEAR` spans, where only integrals count, and beyond."""
_NEAR = 0.025
_LAYER = 1.2
"""The element along a free edge or a step, in thicknesses: the layer falls to 2% across it."""
_CORNER = 0.03
"""The last element at a rough corner, as a share of its distance from the point; each level halves it."""
_CUT_OFF = 10
"""An endless plate ends after so many decay lengths, and one more at each level: e⁻¹⁰ is 5e-5."""
_CONTRAST = 1.6
"""An element is halved if its rigidity changes by more than e to this."""


def thick_mesh(source: SpreadSource, size: float, level: int) -> Mesh:
    framed = source.framed
    lines = framed.lines[0], _lines_along(framed, source.halves[1], level)
    partitions = []
    for axis, half in enumerate(source.halves):
        fixed = [line.position for line in lines[axis]]
        low, high = fixed[0], fixed[-1]
        centres = [_snapped(at, fixed) for at in ((-half, half) if half else (0.0,))]
        fixed += centres + [at for at in (-size, size) if low < at < high and not half]
        attractors = [Attractor(at, size * (2 if half else 1), _NEAR_RATIO) for at in centres]
        attractors += [Attractor(at, _NEAR, _FAR_RATIO) for at in centres]
        nodes = graded_nodes(fixed, [*attractors, *_features(source, axis, size, level)])
        nodes = nodes if axis else _without_contrast(framed, nodes)
        partitions.append(Partition(nodes, _degrees(nodes, centres, lines[axis], level)))
    return Mesh((partitions[0], partitions[1]), lines, ())


def _snapped(at: float, lines: list[float]) -> float:
    """The end of a section, put on the line that only round-off parts it from."""
    return next((line for line in lines if at and abs(line - at) <= 100 * ROUND_OFF), at)


def _lines_along(framed: FramedPlate, half: float, level: int) -> tuple[Line, ...]:
    """An endless direction is clamped where nothing is left to clamp. Shear carries a little further."""
    lines = framed.lines[1]
    if not framed.plate.plan.endless_ends:
        return lines
    thickest = framed.plate.profile.thickest.t / framed.frame.length
    reach = half + (_CUT_OFF + level) * (decay_length(framed) + thickest / 3)
    start = lines if lines and lines[0].position > -reach else (Line(-reach, (1,), True, True),)
    return (*start, Line(reach, (-1,), True, True))


def _features(source: SpreadSource, axis: int, size: float, level: int) -> Iterator[Attractor]:
    """Beside a held line the layer is weak, and counts only near the point."""
    framed = source.framed
    thinnest = framed.plate.profile.thinnest.t / framed.frame.length
    for line in framed.lines[axis]:
        away = max(abs(line.position) - source.halves[axis], 0.0)
        thickness = (
            thinnest if axis else min(float(framed.thickness(line.position, side)) for side in (-1, 1))
        )
        if line.free or (line.step and not line.w_fixed and away < 2):
            yield Attractor(line.position, _LAYER * thickness, 8.0)
        if line.abrupt and not line.mirror and away < 1.5:
            yield Attractor(line.position, max(2 * thickness, away / 2), 5.0)
        if axis and line.edge:  # what an end disturbs fades within a span
            yield Attractor(line.position, 1.0, 3.0)
    for corner in rough_corners(framed):
        gaps = np.maximum(np.abs(corner.at) - source.halves, 0)
        distance = float(np.hypot(*gaps))
        if corner.exponent < 2.5 and distance:
            last = _CORNER / 2**level * min(distance, 1.0) * np.exp(min(distance, 10.0) / 2)
            yield Attractor(corner.at[axis], max(last, size), 5.0)


def _without_contrast(framed: FramedPlate, nodes: Array) -> Array:
    while True:
        steep = np.abs(np.log(framed.rigidity(nodes[:-1]) / framed.rigidity(nodes[1:], -1))) > _CONTRAST
        steep &= np.diff(nodes) > 100 * ROUND_OFF
        if not steep.any():
            return nodes
        nodes = np.sort(np.append(nodes, (nodes[:-1] + nodes[1:])[steep] / 2))


def _degrees(nodes: Array, centres: list[float], lines: tuple[Line, ...], level: int) -> Indices:
    """Lower, and slower to rise, on elements that are tiny, or two supports and more away."""
    middles = (nodes[:-1] + nodes[1:]) / 2
    supports = np.array([line.position for line in lines if line.w_fixed and not line.edge])
    nearest = np.clip(middles, centres[0], centres[-1])[:, None]
    passed = ((supports - nearest) * (middles[:, None] - supports) > 0).sum(1)
    minor = (np.diff(nodes) < 0.4 * _NEAR) | (passed > 2)
    return np.asarray(np.where(minor, _DEGREE - 1 + level, _DEGREE + 2 * level), dtype=np.intp)
