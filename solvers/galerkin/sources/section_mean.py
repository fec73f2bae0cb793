"""The load of a quantity averaged over a section that follows the mesh, or over a length of beam.

    F v = (1 / width) ∫ L v along the section, where L is the quantity

The section's moment and shear are taken as reactions: the surface kinks or slips along the section.
That stays accurate where they are unbounded. What else the quantity holds is averaged directly.
See "A mean over a width" in docs/theory.md.
"""

import numpy as np

from ....model.arrays import Array, Bounds
from ....model.theory.joint import MOMENT, SHEAR, HalfPlane
from ....model.theory.operators import stresses
from ..assembly.discrete_plate import DiscretePlate
from ..mesh.local import LocalRefinement
from .loading import Loading, point_forces
from .section import HALF_AREA, crossed, end_lines, integral_forces, plateau, section_lift
from .term import SourceTerm

_CORE = 3
"""The slip and its ends ring out to this many of their own elements."""


def mean_loading(discrete: DiscretePlate, source: SourceTerm, local: LocalRefinement) -> Loading:
    framed, axis = discrete.framed, source.axis
    side = source.sides[axis]
    half_plane = HalfPlane(1, framed.stiffness) if axis else framed.half_plane(0, side)
    factors = half_plane.resolve(source.operator) / source.width
    moment, shear = factors[MOMENT, 0], factors[SHEAR, 0]
    rest = (
        source.operator / source.width - moment * half_plane.state[MOMENT] - shear * half_plane.state[SHEAR]
    )
    graded = None
    if source.graded is not None:
        growing = HalfPlane(1, framed.stiffness, 1.0).state[SHEAR] - half_plane.state[SHEAR]
        graded = source.graded / source.width - shear * growing
    total = integral_forces(discrete, source, rest, graded, side)
    ends = end_lines(discrete, source, local)
    open_ends = [bool(line and line.edge and not line.w_fixed) for line in ends]
    # The slip also works against a corner force wherever the twisting moment ends or jumps.
    corners = [
        (sign, line) for sign, line, free in zip((-1, 1), ends, open_ends, strict=True) if line and free
    ]
    for line in framed.lines[1 - axis]:
        if (line.step or line.GJ) and abs(line.position) < source.width / 2 and line not in ends:
            corners += [(-1, line), (1, line)]
    for sign, line in corners:
        twist = sign * shear * stresses(half_plane.stiffness)[2]
        if axis:
            twist *= framed.rigidity(line.position, -sign)
        at, sides = ((line.position, 0.0), (-sign, side)) if axis else ((0.0, line.position), (side, -sign))
        total += point_forces(discrete, twist, at, sides)
    slip = np.roll([side * shear, -side * moment, 0, 0], 0 if side > 0 else 2)
    # A slip with no area of its own takes up nothing from the beams and supports that cross the section.
    profile = np.array([*slip, -HALF_AREA * side * shear * crossed(discrete, source, local)])
    lift = section_lift(discrete, source, local, [0.0, side * local.size], profile, plateau(ends, open_ends))
    rings = source.order == 3 and not framed.joint(axis).slope_fixed
    forces = total + discrete.work(lift.x, lift.y, lift.amplitudes)
    return Loading(forces, lift, core=_core(source, local) if rings else None)


def beam_mean_loading(discrete: DiscretePlate, source: SourceTerm, local: LocalRefinement) -> Loading:
    """A beam's mean force is a difference between the two ends: of its slopes, its twists or its moments."""
    operator: Array = source.operator / source.width
    return Loading(
        integral_forces(discrete, source, operator, None, discrete.framed.joint(source.axis).sides[-1])
    )


def _core(source: SourceTerm, local: LocalRefinement) -> Bounds:
    margin, nodes = _CORE * local.size, local.nodes[1 - source.axis]
    across, along = (-margin, margin), (nodes[0] - margin, nodes[-1] + margin)
    return (*along, *across) if source.axis else (*across, *along)
