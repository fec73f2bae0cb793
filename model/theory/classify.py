"""What theory gives for a quantity at a point: zero, a jump, no value at all, or a regular value.

This is the one place that decides it; solvers, specs, loads and charts ask here. Along a line, the quantity
is written in terms of w, the slope, the moment and the shear across it, and their derivatives along it. It is
zero if the line's conditions leave nothing of it, and jumps if they leave different things on the two sides.
See "Where theory gives no plain number" in docs/theory.md.
"""

from dataclasses import replace
from functools import lru_cache
from itertools import product

import numpy as np

from ..arrays import Array, Point
from ..checks import ROUND_OFF
from ..effect import BEAM_FORCES, MEMBER_FORCES, Effect
from ..plate import Plate
from .beams import classify_beam_force
from .behaviour import Behaviour, named_side
from .corners import corner_rule, singular_at_kink, singular_on_beam
from .framed import FramedPlate
from .lines import Line
from .operators import ORDERS
from .rim import zero_on_rim
from .supports import concentrated_terms, concentrates, support_at
from .thick import check_covered, in_a_thick_slab

_SAME = 1e-8
"""Relative difference below which two sides agree: above round-off, below any step that a user would mean."""


def classify(plate: Plate, effect: Effect) -> Behaviour:
    """The effect's point must be on the plate. The force of a member that is not there is refused."""
    check_covered(plate, effect.quantity)
    if not plate.plan.has_cross_section:
        return Behaviour("zero" if zero_on_rim(plate, effect) else "regular")
    if effect.quantity not in MEMBER_FORCES and _clear_of_everything(plate, effect.at):
        return Behaviour("regular")
    return classify_at_origin(FramedPlate(plate, effect.at), effect)


def classify_at_origin(framed: FramedPlate, effect: Effect) -> Behaviour:
    """The same, for a plate that is already framed at the effect's point."""
    if effect.quantity in BEAM_FORCES:
        return classify_beam_force(framed, effect)
    if effect.quantity == "reaction":
        return _reaction(framed, effect)
    return _in_the_slab(framed, effect)


def _reaction(framed: FramedPlate, effect: Effect) -> Behaviour:
    """A reaction is as smooth as the forces that it balances."""
    support = support_at(framed, effect)
    if support.kind == "bearing" or effect.length:
        return Behaviour("regular")
    if support.kind == "line":
        name = ("q" if framed.plate.thick else "v") + "xy"[support.axis]
        shear = replace(effect, quantity=name, along=None)
        return _in_the_slab(framed, shear, both_sides_of=support.axis)
    parts = [classify_at_origin(framed, term) for _, term in concentrated_terms(framed, effect)]
    zero = all(part.kind == "zero" for part in parts)
    return next((part for part in parts if part.kind == "singular"), Behaviour("zero" if zero else "regular"))


def _in_the_slab(framed: FramedPlate, effect: Effect, both_sides_of: int | None = None) -> Behaviour:
    """A quantity of the slab; with `both_sides_of`, its difference across the line normal to that axis.

    A point value feels both lines through the origin, and their corner. A mean feels only the line that its
    section lies on, and the columns that stand on that.
    """
    if framed.plate.thick:
        return in_a_thick_slab(framed, effect, both_sides_of)
    order, point = ORDERS[effect.quantity], not effect.length
    if point and (rule := corner_rule(framed, order)):
        return Behaviour(rule[0], place=rule[1])
    normal = int(bool(effect.width_x))
    axes = (0, 1) if point else () if normal and framed.frame.slope else (normal,)
    works = {a: framed.works(effect.quantity, effect.angle, a) for a in axes if framed.line_at_origin(a)}
    sides, undecided = [], []
    for axis in (0, 1):
        present, named = framed.joint(axis).sides, named_side(effect, axis)
        jumps = axis in works and axis != both_sides_of and _differ(works[axis])
        jumps |= axis == normal and order == 3 and len(present) == 2 and cuts_column(framed, effect)
        undecided += [axis] * (jumps and not named)
        sides.append(named if jumps and named else present[-1])
    if any(axis not in undecided and not work[sides[axis]].any() for axis, work in works.items()):
        return Behaviour("zero")
    place = singular_on_beam(framed, order) or singular_at_kink(framed, effect.quantity, effect.angle)
    if point and place:
        return Behaviour("singular", place=place)
    if undecided:
        return Behaviour("jump", axis=undecided[0])
    if point and _cancelled_by_its_image(framed, works, sides):
        return Behaviour("zero")
    return Behaviour("regular", (sides[0], sides[1]))


@lru_cache(maxsize=8)  # a page asks many times
def singular_points(plate: Plate, quantity: str, angle: float | None = None) -> tuple[Point, ...]:
    """The columns and corners at which a quantity has no value; in one period of a continuous strip."""
    if not plate.plan.has_cross_section or ORDERS[quantity] < 2:
        return ()
    corners = [plate.plan.from_own(x, y) for y, x in product(plate.breaks_y, plate.breaks_x)]
    places = dict.fromkeys([*(each.at for each in plate.point_supports if not each.size), *corners])
    return tuple(at for at in places if classify(plate, Effect(quantity, at, angle)).kind == "singular")


def includes_corner(plate: Plate, end: Point, axis: int) -> bool:
    """Whether the mean reaction of a line normal to the axis takes in the force on this end of its section.

    It does where the line ends at an edge that is not held, and that force has no value of its own.
    """
    framed = FramedPlate(plate, end)
    edge = framed.line_at_origin(1 - axis)
    if not (edge and edge.edge) or edge.w_fixed:
        return False
    separate = concentrates(framed.line_at_origin(axis), edge)
    return not separate or classify_at_origin(framed, Effect("reaction", end)).kind != "regular"


def jumping_lines(framed: FramedPlate, quantity: str, angle: float | None) -> list[tuple[int, Line]]:
    """Each line across which the quantity jumps, with the axis that it is normal to."""
    return [
        (axis, line)
        for axis in (0, 1)
        for line in framed.lines[axis]
        if not line.edge and _differ(framed.works(quantity, angle, axis, line))
    ]


def reflected(work: Array, mirror: Line | None) -> Array:
    """A simple edge's image doubles the odd part and cancels the even one; a guided edge's, the reverse."""
    if not (mirror and mirror.mirror):
        return work
    return np.asarray(2 * work * (np.arange(4) % 2 == mirror.w_fixed))


def _cancelled_by_its_image(
    framed: FramedPlate, works: dict[int, dict[int, Array]], sides: list[int]
) -> bool:
    """At a square corner with a simple or guided edge, a zero may take both lines' conditions."""
    lines = framed.line_at_origin(0), framed.line_at_origin(1)
    if framed.frame.slope or any(line is None or line.beam for line in lines):
        return False
    return any(not reflected(works[axis][sides[axis]], lines[1 - axis]).any() for axis in (0, 1))


def _clear_of_everything(plate: Plate, at: Point) -> bool:
    """Whether no line, nor any row of point supports, is near. It spares most points the cost of a frame."""
    x, y = plate.plan.to_own(*at)
    x = x % plate.lx if plate.continuous else x
    points = plate.point_supports
    gaps = [x - each for each in plate.breaks_x] + [y - each for each in plate.breaks_y]
    gaps += [gap for each in points for gap in (x - each.x, at[1] - each.y)]
    return min(map(abs, gaps)) > 1e3 * plate.tolerance


def _differ(works: dict[int, Array]) -> bool:
    """Whether a quantity is not the same on the two sides of a line: see `FramedPlate.works`."""
    first, *others = works.values()
    return any(np.abs(first - other).max() > _SAME * np.abs(first).max() for other in others)


def cuts_column(framed: FramedPlate, effect: Effect) -> bool:
    """Whether a column or a point bearing stands on the section, and so takes a part of its shear."""
    frame, along = framed.frame, int(bool(effect.width))
    places = [np.subtract(frame.outward(*column), frame.origin) for column in framed.columns]
    slack = ROUND_OFF * frame.length
    return effect.length > 0 and any(
        abs(place[1 - along]) <= slack and abs(place[along]) <= effect.length / 2 + slack for place in places
    )
