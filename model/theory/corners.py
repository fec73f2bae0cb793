"""Where two lines meet, or a column stands, w has a term in r^exponent that is not smooth (Williams, 1952).

Moments are unbounded where the exponent is below 2, and shears where it is below 3. See "Where theory gives
no plain number" in docs/theory.md.
"""

from dataclasses import dataclass
from itertools import product
from typing import Literal

import numpy as np

from ..arrays import Point
from .framed import FramedPlate
from .lines import Line
from .operators import ORDERS, shear_parts

Rule = tuple[Literal["zero", "singular"], str]
"""What a corner makes of a quantity, and the corner in words."""

_ZERO: Rule = ("zero", "")
_ON_COLUMN = "on a column, or a bearing without a `size`"


@dataclass(frozen=True)
class Corner:
    """A place in the frame where w is not smooth. `exponent` is a lower bound.

    A bearing's pad is such a place only when seen from afar; `half` holds half its sides.
    """

    at: Point
    exponent: float
    half: tuple[float, float] | None = None


def corner_rule(framed: FramedPlate, order: int) -> Rule | None:
    """What a column or a corner at the origin makes of every derivative of this order, if that is settled."""
    across, along = framed.line_at_origin(0), framed.line_at_origin(1)
    on_column, bearing = (0.0, 0.0) in framed.columns, framed.bearing_at_origin()
    if order == 0:
        return _ZERO if on_column and bearing and not bearing.flexibility else None
    if order == 1:
        return _ZERO if across and along and across.w_fixed and along.w_fixed else None
    if any(line and line.beam for line in (across, along)):
        return None
    if on_column:
        return "singular", _ON_COLUMN
    if not (across and along and across.abrupt and along.abrupt):
        return None
    if framed.frame.slope:
        vanish = order == 2 and across.edge and along.edge and _skew_moments_vanish(framed, across, along)
        return _ZERO if vanish else ("singular", "at this corner of a skew plate")
    if across.mirror or along.mirror:
        return None
    if across.w_fixed and along.w_fixed:
        clamped = across.slope_fixed + along.slope_fixed
        return _ZERO if clamped == 2 or (clamped and order == 2) else None
    if across.free and along.free and order == 2:
        return _ZERO
    return "singular", f"where {_name(across)} meets {_name(along)}"


def singular_on_beam(framed: FramedPlate, order: int) -> str:
    """The origin in words, if a beam through it leaves the slab's derivatives of this order no value.

    Seen from near enough, any beam is rigid beside the slab, and makes the corners that a line support would.
    But it bends, which no smooth solution of such a corner does.
    """
    across, along = framed.line_at_origin(0), framed.line_at_origin(1)
    for beam, other in ((across, along), (along, across)):
        if not (beam and beam.EI):
            continue
        if order == 3 and (0.0, 0.0) in framed.columns:
            return _ON_COLUMN
        if not (other and other.abrupt) or (other.mirror and not framed.frame.slope):
            continue
        if order == 3 or (order == 2 and _moments_unbounded(framed, beam, other)):
            return f"where a beam meets {_name(other)}"
    return ""


def singular_at_kink(framed: FramedPlate, quantity: str, angle: float | None) -> str:
    """The origin in words, if a kink in the thickness meets an edge or a support there, and this is a shear
    that grows as ln r.

    The kink acts as a line load of mx times the jump in the rigidity's gradient. On a right plate it
    reaches the shear across the other line through Poisson's ratio alone, and that along it on a free edge.
    """
    across, along = framed.line_at_origin(0), framed.line_at_origin(1)
    if ORDERS[quantity] < 3 or not (across and across.kink and along) or across.abrupt or along.beam:
        return ""
    by_x, by_y = shear_parts(quantity, angle)
    unbounded = (by_x["mx"] and along.free) or (by_y["my"] and framed.stiffness[0, 1] and not along.mirror)
    return f"where a kink in the thickness meets {_name(along)}" if unbounded or framed.frame.slope else ""


def _moments_unbounded(framed: FramedPlate, beam: Line, other: Line) -> bool:
    """Whether the slab's moments are unbounded, or all but so, where the beam meets the other line.

    In a skew crossing, only lines that resist turning keep the obtuse angle mild.
    """
    if beam.edge and other.edge:
        return False
    if not framed.frame.slope:
        return other.free
    return not (other.slope_fixed or (other.GJ and beam.GJ))


def rough_corners(framed: FramedPlate) -> list[Corner]:
    """All the columns and bearings, and the crossings of lines that are not smooth."""
    corners = [Corner(bearing.at, 2.0, bearing.half) for bearing in framed.bearings]
    angle = widest_angle(framed)
    for across, along in product(*framed.lines):
        exponent = (
            _skew_exponent(across, along, angle) if framed.frame.slope else _square_exponent(across, along)
        )
        if exponent is not None:
            corners.append(Corner((across.position, along.position), exponent))
    return corners


def widest_angle(framed: FramedPlate) -> float:
    """The obtuse angle, in radians, as the more distorted of the two characteristic planes sees it."""
    real, imaginary = framed.roots.T
    return float(np.pi / 2 + np.arctan2(np.abs(real), imaginary).max())


def _name(line: Line) -> str:
    if line.beam:
        return "a beam"
    if line.edge:
        return "a free edge" if line.free else "a simple edge" if line.mirror else "a clamped edge"
    return "a line support" if line.w_fixed else "a step in thickness"


def _skew_moments_vanish(framed: FramedPlate, across: Line, along: Line) -> bool:
    """Whether the exponent is above 2 at this corner of two edges, so that every moment tends to zero."""
    if framed.plate.orthotropy or (across.free and along.slope_fixed) or (across.slope_fixed and along.free):
        return False
    acute = across.sides[0] * along.sides[0] * framed.frame.slope > 0
    return acute or (across.free and along.free) or (across.slope_fixed and along.slope_fixed)


def _square_exponent(across: Line, along: Line) -> float | None:
    """Williams's exponents for right angles; the free ones are the least for nu from 0 to 0.5."""
    if across.mirror or along.mirror:
        return None
    if across.step:
        return 1.7
    if not across.abrupt:
        return 3.0
    if all(line.w_fixed and not line.beam for line in (across, along)):
        return 3.7
    return 2.6 if across.free and along.free else 1.95


def _skew_exponent(across: Line, along: Line, angle: float) -> float:
    """Two simple edges give π / angle. No other pair falls below the 1.5 of a straight angle."""
    if across.mirror and along.mirror:
        return np.pi / angle
    if not across.abrupt:
        return 2.5
    if (
        across.edge
        and along.edge
        and (across.free and along.free or across.slope_fixed and along.slope_fixed)
    ):
        return 2.0
    return (1.3 if across.step else 1.45) + 0.45 * (2 - 2 * angle / np.pi) ** 2
