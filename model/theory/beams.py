"""The forces in a beam. With s along it, toward growing x or y, and n across it:

    moment = -EI w,ss        shear = -EI w,sss        torque = -GJ w,sn

They jump where a support or another beam hands it a force or a couple. See "Forces in beams" in
docs/theory.md.
"""

from ..arrays import Array
from ..checks import refusal
from ..effect import MOMENTS, Effect
from ..errors import InputError
from .behaviour import Behaviour, named_side
from .corners import singular_on_beam
from .framed import FramedPlate
from .lines import Line
from .operators import oriented

ALONG = ("y", "x")
"""The direction of the lines that are normal to each axis."""


def chosen_axes(effect: Effect) -> tuple[int, ...]:
    """The axes that the member may be normal to, given `along` or the direction of the section."""
    return (ALONG.index(effect.direction),) if effect.direction else (0, 1)


def beam_at(framed: FramedPlate, effect: Effect) -> tuple[int, Line]:
    """The beam through the origin, and the axis that it is normal to."""
    lines = {axis: framed.line_at_origin(axis) for axis in chosen_axes(effect)}
    beams = [(axis, line) for axis, line in lines.items() if line and line.has_beam]
    if len(beams) == 2:
        raise InputError('along: two beams cross at the point. Say which you mean, with along = "x" or "y".')
    if not beams:
        places = [f"x = {b.x:g}" if b.y is None else f"y = {b.y:g}" for b in framed.plate.beams]
        known = f"The beams lie on {', '.join(places)}." if places else "The plate has none: give it `beams`."
        which = "beam" if len(lines) == 2 else f"beam along {ALONG[next(iter(lines))]}"
        raise refusal("at", effect.at, f"{effect.quantity} needs a {which} through the point. {known}")
    return beams[0]


def beam_operator(framed: FramedPlate, quantity: str, axis: int, beam: Line) -> Array:
    """The force as an operator on w, in the frame and over its unit of energy."""
    frame, length = framed.frame, framed.frame.unit_length(axis)
    if quantity == "beam_torque":
        twist = oriented(axis, 1, 1) - frame.lean(axis) * oriented(axis, 0, 2)
        return -beam.GJ * frame.area / length * twist
    return -beam.EI * (length * oriented(axis, 0, 2) if quantity == "beam_moment" else oriented(axis, 0, 3))


def classify_beam_force(framed: FramedPlate, effect: Effect) -> Behaviour:
    axis, beam = beam_at(framed, effect)
    quantity, along = effect.quantity, 1 - axis
    if not (beam.GJ if quantity == "beam_torque" else beam.EI):
        return Behaviour("zero")
    if effect.length:
        return Behaviour("regular")
    other = framed.line_at_origin(along) or Line(0.0)
    if quantity == "beam_shear" and (
        place := singular_on_beam(framed, 2) or _joint_with_torsion(beam, other)
    ):
        return Behaviour("singular", place=place)  # the slab's twisting moments act on it as forces
    jumps = _hands_over(framed, quantity, beam, other)
    jumps |= quantity == "beam_shear" and (0.0, 0.0) in framed.columns
    side = named_side(effect, along) if jumps and not other.edge else other.sides[-1]
    if other.edge and _vanishes_at_its_end(quantity, other, jumps):
        return Behaviour("zero")
    if side is None:
        return Behaviour("jump", axis=along)
    return Behaviour("regular", (side, 1) if axis else (1, side))


def _hands_over(framed: FramedPlate, quantity: str, beam: Line, other: Line) -> bool:
    """Whether a line that meets the beam can change this force. A skew joint mixes bending and torsion."""
    carries, skew = other.w_fixed or other.EI > 0, framed.frame.slope != 0
    if quantity == "beam_moment":
        return other.slope_fixed or other.GJ > 0 or (skew and carries and beam.GJ > 0)
    return carries or (skew and other.GJ > 0)


def moments_fan_out(framed: FramedPlate, effect: Effect) -> bool:
    """Whether this moment of the slab, though bounded, depends on the direction from which one nears it.

    Where a beam's torque jumps, or ends at a clamped edge, w has a term in r² times the polar angle.
    """
    across, along = framed.line_at_origin(0), framed.line_at_origin(1)
    if effect.quantity not in MOMENTS or effect.length or not (across and along):
        return False
    pairs = (across, along), (along, across)
    return any(beam.GJ and (other.w_fixed or other.EI) and not other.mirror for beam, other in pairs)


def _joint_with_torsion(beam: Line, other: Line) -> str:
    """The joint in words, if a torque jumps there; else nothing.

    The slab's twist then varies round the joint, which loads the beam as 1 / r.
    """
    one_sided = beam.edge and beam.GJ > 0 and not other.edge and (other.w_fixed or other.EI > 0)
    return "at a joint with torsion" if other.GJ > 0 or one_sided else ""


def _vanishes_at_its_end(quantity: str, edge: Line, loaded: bool) -> bool:
    """Whether the force is zero where the beam ends on this edge. `loaded` says that the edge acts on it.

    So the torque is not zero at a clamped edge, though that has no twist: the slab's twist jumps there.
    """
    if quantity == "beam_shear":  # at a free end it takes up the slab's corner force
        return edge.slope_fixed and not loaded
    return not loaded
