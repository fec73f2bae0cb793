"""The source term of an effect: the load on the plate whose deflection is the influence surface.

By reciprocity, the surface u of a quantity L at the point solves a(u, v) = L v for every admissible v, where
a is the strain energy product. See "Singular solution plus correction" in docs/theory.md.
"""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ....model.arrays import Array, Point
from ....model.checks import refusal
from ....model.effect import BEAM_FORCES, Effect
from ....model.errors import InputError
from ....model.plate import Plate
from ....model.theory.beams import beam_at, beam_operator
from ....model.theory.classify import classify_at_origin, cuts_column, includes_corner, reflected
from ....model.theory.corners import widest_angle
from ....model.theory.framed import FramedPlate
from ....model.theory.lines import Line
from ....model.theory.operators import ORDERS, shear_parts
from ....model.theory.supports import line_reaction, support_at
from ..mesh.periods import periods_within_reach

_NARROWEST = 1e-5
"""The least `width`, in spans. The elements at its ends are a hundredth of it and less: round-off sets in."""
_WIDEST = 165
"""Degrees. At a wider obtuse corner, grading down to round-off still leaves more than the tolerance."""


@dataclass(frozen=True)
class SourceTerm:
    """How the `operator` at the origin, on the given `sides`, becomes a load. `kind` is one of:

    nil: the supports hold the quantity at 0.
    singular: a closed form is known for the joint normal to `axis`, under `work`.
    smeared: none is (on beams, and at some corners); the quantity acts on a finely graded mesh.
    mean: the quantity is averaged over a `width` of the frame, on a section normal to `axis`.
    oblique: the same along x on a skew plate, where no mesh line follows the section.
    bearing, support: the bearing at the origin settles, or a `width` of the line normal to `axis`.
    """

    kind: Literal["nil", "singular", "smeared", "mean", "oblique", "bearing", "support"]
    order: int
    operator: Array
    sides: tuple[int, int] = (1, 1)
    axis: int = 0
    work: Array | None = None
    width: float = 0.0
    opposite: Array | None = None
    """For the reaction of an inner line: the operator on the other side of it."""
    in_beam: bool = False
    """Whether it is a force in the beam normal to `axis`."""
    graded: Array | None = None
    """Along x, `operator` is that at unit rigidity, and this the factor on the rigidity's gradient."""
    moments: tuple[Array, Array] | None = None
    """For an oblique shear: the two moments whose derivatives along x and along y make it up."""
    one_sided: bool = False
    """Whether an oblique section passes over a column, and so must keep to its side."""
    open_ends: tuple[bool, ...] = ()
    """Whether each end of a length of support includes the force on the corner there."""

    def breaks(self, line: Line) -> bool:
        """Whether curvatures along the section may jump where it crosses this line."""
        return line.beam or line.step or (self.in_beam and line.w_fixed)


def framed_at(plate: Plate, point: Point) -> FramedPlate:
    """The plate about a point, with as many periods of a continuous strip as matter."""
    return FramedPlate(plate, point, periods_within_reach(plate) if plate.continuous else 0)


def source_term(framed: FramedPlate, effect: Effect) -> SourceTerm:
    """Refuses an effect that has no one value, and a plate that the method does not cover."""
    _check_covered(framed, effect)
    order, behaviour = ORDERS[effect.quantity], classify_at_origin(framed, effect)
    behaviour.require_value(effect)
    if behaviour.kind == "zero":
        return SourceTerm("nil", order, np.zeros((4, 4)))
    sides = behaviour.sides
    if effect.quantity in BEAM_FORCES:
        axis, beam = beam_at(framed, effect)
        operator, width = beam_operator(framed, effect.quantity, axis, beam), _width(framed, effect)
        return SourceTerm(
            "mean" if width else "smeared", order, operator, sides, axis, width=width, in_beam=True
        )
    if effect.quantity == "reaction":
        return _reaction(framed, effect, sides)
    if effect.width_x:
        return _mean_along_x(framed, effect, sides)
    operator = framed.operator(effect.quantity, effect.angle, sides[0])
    if effect.width:
        return SourceTerm("mean", order, operator, sides, width=_width(framed, effect))
    normal = _closed_form_axis(framed, order)
    if normal is None:
        return SourceTerm("smeared", order, operator, sides)
    work = framed.works(effect.quantity, effect.angle, normal)[sides[normal]]
    work = reflected(work, framed.line_at_origin(1 - normal))
    return SourceTerm("singular", order, operator, sides, normal, work)


def _width(framed: FramedPlate, effect: Effect) -> float:
    return effect.length / framed.frame.length / (framed.frame.stretch if effect.width else 1)


def _mean_along_x(framed: FramedPlate, effect: Effect, sides: tuple[int, int]) -> SourceTerm:
    order, (plain, graded) = ORDERS[effect.quantity], framed.operators(effect.quantity, effect.angle)
    term = SourceTerm("mean", order, plain, sides, 1, width=_width(framed, effect))
    if not framed.frame.slope:
        return replace(term, graded=graded if order > 1 else None)
    if order < 3:
        return replace(term, kind="oblique")
    by_x, by_y = (
        sum((share * framed.operators(name, None)[0] for name, share in part.items()), np.zeros((4, 4)))
        for part in shear_parts(effect.quantity, effect.angle)
    )
    return replace(term, kind="oblique", moments=(by_x, by_y), one_sided=cuts_column(framed, effect))


def _reaction(framed: FramedPlate, effect: Effect, sides: tuple[int, int]) -> SourceTerm:
    """Of a bearing or a line. The force at a crossing is a sum of other effects, each with its own source."""
    support = support_at(framed, effect)
    if support.kind != "line":
        return SourceTerm("bearing", 0, np.zeros((4, 4)))
    axis, joint = support.axis, framed.joint(support.axis)
    beside = {side: sides[0] if axis else side for side in joint.sides}
    operators = {side: line_reaction(framed, axis, side, beside[side]) for side in joint.sides}
    sides = (sides[0], joint.sides[-1]) if axis else (joint.sides[-1], sides[1])
    term = SourceTerm("smeared", 3, operators[sides[axis]], sides, axis, opposite=operators.get(-sides[axis]))
    if effect.length:
        ends = tuple(includes_corner(framed.plate, end, axis) for end in effect.ends(framed.plate))
        return replace(term, kind="support", width=_width(framed, effect), open_ends=ends)
    other = framed.line_at_origin(1 - axis)
    if joint.twists or (other and not (other.mirror and not framed.frame.slope)):
        return term
    works = (joint.work(s, framed.half_plane(axis, beside[s]).resolve(operators[s])) for s in joint.sides)
    return replace(term, kind="singular", work=reflected(np.asarray(sum(works)), other))


def _check_covered(framed: FramedPlate, effect: Effect) -> None:
    plate, skew = framed.plate, framed.frame.slope != 0
    if skew and "guided" in plate.edges.values():
        raise InputError("edges: a guided edge is not covered on a skew plate. Use simple, clamped or free.")
    if skew and (angle := np.degrees(widest_angle(framed))) > _WIDEST:
        fault = (
            f"with these rigidities the obtuse corners act as angles of {angle:.0f}°, too wide to converge"
        )
        remedy = f"{fault}; the limit is {_WIDEST}°. Lessen the skew."
        raise refusal("skew", plate.plan.dimensions["skew"], remedy)
    if 0 < effect.length < _NARROWEST * plate.span:
        remedy = f"the least is {_NARROWEST * plate.span:g} on this plate; remove it for the point value."
        raise effect.length_refusal(remedy)


def _closed_form_axis(framed: FramedPlate, order: int) -> int | None:
    """The axis normal to the one joint whose half-planes make the singular solution, if one does."""
    across, along = framed.line_at_origin(0), framed.line_at_origin(1)
    if (0.0, 0.0) in framed.columns or any(line and line.beam for line in (across, along)):
        return None
    if along is None:
        return 0
    if across is None or not (across.abrupt or (across.kink and order == 3)):
        return 1
    if framed.frame.slope:
        return None
    return 0 if along.mirror else 1 if across.mirror else None
