"""Forces that thin-plate theory concentrates in a line, and that the mean over a section leaves out.

Along a free edge the twisting moment acts as a shear force of ±mxy in the edge itself, and in a step of the
thickness its jump does. So over a whole cross-section, statics = ∫ q ds + those forces.
See "A mean over a width" in docs/theory.md.
"""

from ..arrays import Point
from ..checks import show
from ..effect import SHEARS, Effect
from ..plate import Plate
from .classify import classify, includes_corner
from .framed import FramedPlate


def left_out_of_mean(plate: Plate, effect: Effect) -> str:
    """A warning, if the mean of a shear or of a reaction falls short of statics for this reason."""
    if not (effect.length and effect.quantity in (*SHEARS, "reaction") and plate.plan.has_cross_section):
        return ""
    if plate.thick:  # its shear has that force in it, spread over about a thickness
        return ""
    ends = [end for end in effect.ends(plate) if _has_edge_force(plate, effect, end)]
    steps = _steps_crossed(plate, effect)
    if not (ends or steps) or classify(plate, effect).kind == "zero":
        return ""
    met = {"reaches a free edge": ends, "crosses a step in the thickness": steps}
    places = ", and ".join(f"{what} at {' and '.join(map(show, at))}" for what, at in met.items() if at)
    remedy = (
        "Add the `reaction` at that corner."
        if effect.quantity == "reaction"
        else "Allow for it beside the mean."
    )
    return (
        f"the section of {effect.quantity} {places}. Its mean leaves out the force concentrated "
        f"{'there' if steps else 'in that edge'}, and so falls short of statics. {remedy}"
    )


def _steps_crossed(plate: Plate, effect: Effect) -> list[Point]:
    """A reaction has the step's force in it."""
    if not (effect.width_x and effect.quantity in SHEARS):
        return []
    framed, (x, y) = FramedPlate(plate, effect.at, 1 + int(effect.width_x // plate.lx)), effect.at
    if plate.plan.own_axes_are_xy and framed.joint(1).slope_fixed:
        return []
    offsets = (line.position * framed.frame.length for line in framed.lines[0] if line.step)
    return [(round(x + each, 9), y) for each in offsets if abs(each) < effect.width_x / 2 - plate.tolerance]


def _has_edge_force(plate: Plate, effect: Effect, end: Point) -> bool:
    """A section on a clamped or guided edge has no twisting moment."""
    framed, axis = FramedPlate(plate, end), int(bool(effect.width_x))
    oblique = axis == 1 and effect.quantity in SHEARS and not plate.plan.own_axes_are_xy
    edges = [framed.line_at_origin(each) for each in ((0, 1) if oblique else (1 - axis,))]
    if not any(edge and edge.edge and not (edge.w_fixed or edge.slope_fixed) for edge in edges):
        return False
    if effect.quantity == "reaction":
        return not includes_corner(plate, end, axis)
    return oblique or not framed.joint(axis).slope_fixed
