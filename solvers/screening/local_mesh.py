"""A mesh that is fine round a few points of a single span, and as coarse as it may be elsewhere."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...model.theory.framed import FramedPlate
from ...model.theory.lines import Line
from ..galerkin.mesh.grading import Attractor, subdivide
from ..galerkin.mesh.mesh import Mesh
from ..numerics.piecewise import Partition
from .mesh import clamp, graded_corners, lines_along

_DEGREE = 6
"""Of an element as long as half a patch; shorter ones have less. The work grows as its fourth power."""
_AT_POINT, _AT_LINE, _AT_CORNER = (0.95, 0.3), 0.3, {True: 0.01, False: 0.12}
"""Patches to the element at a point, across and along; on a line; and at a strong or a mild corner. Longer
ones blur the peak under a wheel, the shear beside it, and the mean at the corner."""
_AT_LEVEL = 0.65
"""Along a bridge, at the several levels of its moments. Shorter elements slow it; longer blur the peak."""
_AT_SHEAR = 8
"""The degree on both sides of a level of qy. A third derivative is worst at the end of an element: with
degree 5 it is 3% out under a wheel. At a support, where qx is read, a higher degree gains nothing."""
_ELSEWHERE = 4
"""So much longer are those at a line or a corner where nothing is read. More biases a skew plate."""
_BAYS = 3
"""A continuous strip is clamped after so many spans to each side. Fewer lose over 0.1%."""


def local_mesh(
    framed: FramedPlate,
    sizes: Sequence[float],
    places: Sequence[Sequence[float]],
    shears: Sequence[float],
) -> Mesh:
    """`sizes` are those of a patch, and `places` those of the points, across and along in the frame.
    `shears` are the levels at which qy is read.
    """
    lines, partitions = (_lines_across(framed), lines_along(framed, places[1])), []
    corners = graded_corners(framed)
    for axis, size in enumerate(sizes):
        features = [
            Attractor(each.position, _AT_LINE * size, 4.0) for each in framed.lines[axis] if each.abrupt
        ]
        features += [Attractor(each.at[axis], _AT_CORNER[strong] * size, 5.0) for each, strong in corners]
        wanted = [Attractor(at, _AT_POINT[axis] * size, 3.0) for at in places[axis]]
        if axis and len(wanted) > 1:
            wanted = [Attractor(at, _AT_LEVEL * size, 3.0) for at in places[axis]]
            wanted += [Attractor(at, _AT_POINT[axis] * size, 3.0) for at in {*shears}]
        for each in features:
            if min(abs(each.position - at) for at in places[axis]) < 1e-9:
                wanted.append(each)
            elif axis or not framed.plate.continuous:
                wanted.append(replace(each, size=_ELSEWHERE * each.size))
        partitions.append(_graded(lines[axis], wanted, size, shears if axis else ()))
    return Mesh((partitions[0], partitions[1]), lines, ())


def _graded(
    lines: Sequence[Line], wanted: list[Attractor], size: float, shears: Sequence[float]
) -> Partition:
    marks = [line.position for line in lines]
    for each in wanted:
        if np.abs(np.subtract(marks, each.position)).min() > each.size / 10:
            marks.append(each.position)
    wanted = [replace(each, position=min(marks, key=lambda at: abs(at - each.position))) for each in wanted]
    nodes = np.array(
        [min(marks), *(at for a, b in pairwise(sorted(marks)) for at in subdivide(a, b, wanted))]
    )
    shares = np.diff(nodes) / size
    degrees = _DEGREE - (shares < 0.45) - (shares < 0.1).astype(np.intp)
    for at in shears:
        degrees[(nodes[:-1] < at + 1e-9) & (nodes[1:] > at - 1e-9)] = _AT_SHEAR
    return Partition(nodes, degrees)


def _lines_across(framed: FramedPlate) -> tuple[Line, ...]:
    lines = framed.lines[0]
    if not framed.plate.continuous:
        return lines
    held = [index for index, line in enumerate(lines) if line.w_fixed]
    origin = min(range(len(held)), key=lambda each: abs(lines[held[each]].position))
    first, last = held[origin - _BAYS], held[origin + 1 + _BAYS]
    return clamp(lines[first].position, 1), *lines[first + 1 : last], clamp(lines[last].position, -1)
