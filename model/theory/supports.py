"""Which support a reaction is asked of, and what it is made of. It is positive where the support pushes up.

    on a line, per length:    Kirchhoff's shear beyond the line, less that before it
    at a held corner:         ±2 mxy, Kirchhoff's corner force
    under a beam:             the jump in the beam's shear

A thick plate has the first alone, with its shear q. See "Bearings and reactions" in docs/theory.md.
"""

from dataclasses import dataclass
from math import dist
from typing import Literal

from ..arrays import Array
from ..checks import refusal, show
from ..effect import Effect
from ..errors import InputError
from ..plate import Plate
from .beams import ALONG, chosen_axes
from .behaviour import SIDE_WORDS
from .framed import FramedPlate
from .lines import Line


@dataclass(frozen=True)
class Support:
    """`kind` is one of:

    bearing: a bearing or a column, whose reaction is a force.
    line: a line support or a held edge, normal to `axis`, whose reaction is a force per length.
    crossing: a held corner, or a beam on a line support, where a force is concentrated.
    """

    kind: Literal["bearing", "line", "crossing"]
    axis: int = 0


def reaction_is_force(plate: Plate, effect: Effect) -> bool:
    """Whether this reaction is a force, and not a force per length, as all round a rim."""
    return plate.plan.has_cross_section and support_at(FramedPlate(plate, effect.at), effect).kind != "line"


def support_at(framed: FramedPlate, effect: Effect) -> Support:
    """The support at the origin. `along`, or the direction of a section, asks for a line."""
    axes = chosen_axes(effect)
    held = [axis for axis in axes if (line := framed.line_at_origin(axis)) and line.w_fixed]
    if len(axes) == 2 and framed.bearing_at_origin():
        return Support("bearing")
    if not held:
        raise refusal("at", effect.at, _no_support(framed, effect, axes))
    thick = framed.plate.thick
    if len(axes) == 2 and not thick and concentrates(framed.line_at_origin(0), framed.line_at_origin(1)):
        return Support("crossing")
    if len(held) == 2:
        fault = "two supports meet at the point" + ", and a thick plate has no corner force" * thick
        raise InputError(f'along: {fault}. Say which you mean, with along = "x" or "y".')
    return Support("line", held[0])


def idle_column(plate: Plate, effect: Effect) -> str:
    """A warning, if the reaction is asked at a column that stands on a line support, and is the line's."""
    if effect.quantity != "reaction" or len(chosen_axes(effect)) == 1:
        return ""
    on_column = any(dist(each.at, effect.at) <= plate.tolerance for each in plate.point_supports)
    if not on_column or reaction_is_force(plate, effect):
        return ""
    return (
        f"the column at {show(effect.at)} stands on a line support, and so carries nothing. This is the "
        "line's reaction there, a force per length."
    )


def concentrates(one: Line | None, other: Line | None) -> bool:
    """Whether two lines, of which one at least is a support, put a force on the point where they meet."""
    return bool(one and other and ((one.edge and other.edge) or one.EI or other.EI))


def concentrated_terms(framed: FramedPlate, effect: Effect) -> list[tuple[float, Effect]]:
    """The force at a crossing, as multiples of the slab's twisting moment and of the beams' shears."""
    across, along = framed.line_at_origin(0), framed.line_at_origin(1)
    assert across and along
    terms = []
    if along.edge and (across.edge or across.step):
        for side in across.sides:
            terms.append((2.0 * side * along.sides[0], Effect("mxy", effect.at, side=SIDE_WORDS[side])))
    for axis, beam, support in ((0, across, along), (1, along, across)):
        for side in support.sides if beam.EI else ():
            terms.append(
                (float(side), Effect("beam_shear", effect.at, side=SIDE_WORDS[side], along=ALONG[axis]))
            )
    return terms


def line_reaction(framed: FramedPlate, axis: int, side: int, beside: int) -> Array:
    """One side's part in the reaction of the line through the origin, as an operator over the unit of energy.

    `beside` is the side along ξ whose rigidity counts.
    """
    shear = framed.half_plane(axis, beside).true_shear(framed.frame.lean(axis))
    return -side * shear / framed.frame.unit_length(axis)


def _no_support(framed: FramedPlate, effect: Effect, axes: tuple[int, ...]) -> str:
    if len(axes) == 1:
        hint = "A bearing or a column takes no width and no `along`." if framed.bearing_at_origin() else ""
        other = "A mean takes `width` along y, and `width_x` along x." if effect.length else ""
        return f"no line support or held edge runs along {ALONG[axes[0]]} there. {hint or other}".strip()
    fault = "a reaction needs a bearing, a column, a line support or a held edge at the point."
    if not framed.plate.point_supports:
        return fault
    x, y = min((each.at for each in framed.plate.point_supports), key=lambda at: dist(at, effect.at))
    return f"{fault} The nearest bearing or column is at [{x:.12g}, {y:.12g}]."
