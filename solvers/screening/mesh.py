"""A mesh for one row of points across the plate: even across it, and graded toward the row along it.

An influence surface is smooth away from its point, so the mesh is fine only where a wheel can stand on the
row, and at the lines and corners of the plate. See "The screen" in docs/envelope.md.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from ...model.arrays import Range
from ...model.theory.corners import Corner, rough_corners
from ...model.theory.framed import FramedPlate
from ...model.theory.lines import Line
from ..galerkin.mesh.decay import decay_length
from ..galerkin.mesh.grading import Attractor, subdivide
from ..galerkin.mesh.mesh import Mesh
from ..numerics.piecewise import Partition

_DEGREE = 6
"""On an element as long as a wheel's patch. Lower leaves a ripple on the maps, which hides a flat peak; the
work grows as its fourth power."""
_STEEP = (0.5, 1.4)
"""Slopes of a skew plate's ends beyond each of which the degree rises by one. Without that, the shears beside
an obtuse corner of 135° are 15% out."""
_AT_ROW, _AT_LINE = 0.4, 0.3
"""Patches to the element at the row, and beside a line. Longer ones blur the shear beside a wheel."""
_AT_CORNER = {True: 0.015, False: 0.12}
"""Patches to the last element at a corner whose error spreads over the plate, and at a milder one. Longer
ones bias a skew plate's whole map; shorter ones lose digits."""
_STRONG, _MILD = 1.9, 2.8
"""At a corner, w goes as a power of r. Below 2 the moments are unbounded, and below 3 the shears; just below,
too weakly for a rough surface to show it."""
_ROUND_CORNER = 0.15
"""Down to so many patches from a corner, elements only halve: the steep shears beside it are read there."""
_NEAR = 2.0
"""Patches from the row beyond which the mesh is coarse. Nearer shows in the maps; all fine takes twice as
long."""
_MOST_ACROSS = 190
"""Functions across. The memory grows as their square, so beyond this the mesh is made coarser."""
_CUT_OFF = 9
"""Decay lengths after which an endless plate is clamped: e⁻⁹ is far below the screen's own error."""


def row_mesh(framed: FramedPlate, patch: float, kinks: Sequence[float], levels: Sequence[float]) -> Mesh:
    """For wheels of side `patch`. `levels` are the η of the row and of the ends of its sections, and `kinks`
    the ξ of loads on a line.
    """
    lines = framed.lines[0], lines_along(framed, levels)
    low, high = lines[1][0].position, lines[1][-1].position
    bearings = tuple(each for each in framed.bearings if low <= each.at[1] <= high)
    size, width = patch / framed.frame.length, framed.plate.lx / framed.frame.length
    degree = _DEGREE + sum(abs(framed.frame.slope) > slope for slope in _STEEP)
    for coarsening in 1.4 ** np.arange(12):
        wanted = [*_features(framed, 0, size * coarsening**2), *(Attractor(x, size, 3.0) for x in kinks)]
        across = _partition(lines[0], wanted, size * coarsening, width, degree)
        if (across.degrees - 1).sum() <= _MOST_ACROSS:
            break
    size /= framed.frame.stretch
    near = min(levels) - _NEAR * size, max(levels) + _NEAR * size
    wanted = [*(Attractor(level, _AT_ROW * size, 3.0) for level in levels), *_features(framed, 1, size, near)]
    along = _partition(lines[1], wanted, size, 0.0, degree)
    far = (along.nodes[1:] < near[0]) | (along.nodes[:-1] > near[1])
    lowered = np.minimum(along.degrees, np.where(along.lengths > 1.5 * size, 5, 4))
    return Mesh((across, Partition(along.nodes, np.where(far, lowered, along.degrees))), lines, bearings)


def clamp(position: float, side: int) -> Line:
    """An edge that cuts off an endless plate, which lies on this side of it."""
    return Line(position, (side,), w_fixed=True, slope_fixed=True)


def graded_corners(framed: FramedPlate) -> list[tuple[Corner, bool]]:
    """The corners toward which a mesh must be graded, and whether each one's error spreads over the plate."""
    return [(each, each.exponent < _STRONG) for each in rough_corners(framed) if each.exponent < _MILD]


def lines_along(framed: FramedPlate, levels: Sequence[float]) -> tuple[Line, ...]:
    """The plate's lines across η, with a clamp well beyond the last of them on each endless side."""
    lines, endless = framed.lines[1], framed.plate.plan.endless_ends
    if not endless:
        return lines
    marks = [*levels, *(line.position for line in lines), *(each.at[1] for each in framed.bearings)]
    reach = _CUT_OFF * decay_length(framed)
    start = [clamp(min(marks) - reach, 1)] * ("bottom" in endless)
    return (*start, *lines, clamp(max(marks) + reach, -1))


def _features(
    framed: FramedPlate, axis: int, size: float, near: Range = (-math.inf, math.inf)
) -> list[Attractor]:
    """Grading toward the lines, the corners and the sides of the pads; less so toward those that are not
    `near`.
    """
    lines = (line.position for line in framed.lines[axis] if line.abrupt)
    found = [Attractor(at, _AT_LINE * size, 4.0) for at in lines if near[0] < at < near[1]]
    for corner, strong in graded_corners(framed):
        at = corner.at[axis]
        if not near[0] < at < near[1]:
            found.append(Attractor(at, (_AT_CORNER[True] if strong else 0.6) * size, 5.0))
        elif corner.half:
            found += [Attractor(at + way * corner.half[axis], 0.5 * size, 4.0) for way in (-1, 1)]
        else:
            found += [Attractor(at, _AT_CORNER[strong] * size, 5.0), Attractor(at, _ROUND_CORNER * size, 2.0)]
    return found


def _partition(
    lines: Sequence[Line], wanted: Iterable[Attractor], size: float, even: float, degree: int = _DEGREE
) -> Partition:
    """No element between 0 and `even` is longer than `size`. Attractors that nearly meet share a node."""
    fixed, attractors = [line.position for line in lines], []
    for each in sorted(wanted, key=lambda attractor: attractor.size):
        nearest = min(fixed, key=lambda node: abs(node - each.position))
        if abs(nearest - each.position) > each.size / 25 and min(fixed) < each.position < max(fixed):
            fixed.append(nearest := each.position)
        attractors.append(Attractor(nearest, each.size, each.ratio))
    nodes = [min(fixed)]
    for end in (node for a, b in pairwise(sorted(fixed)) for node in subdivide(a, b, attractors)):
        inside = 0 < (nodes[-1] + end) / 2 < even
        nodes += np.linspace(nodes[-1], end, math.ceil((end - nodes[-1]) / size) + 1 if inside else 2)[
            1:
        ].tolist()
    shares = np.diff(nodes) / size
    return Partition(np.array(nodes), degree - (shares < 0.1) - (shares < 0.02).astype(np.intp))
