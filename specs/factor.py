"""The factor between a plain ordinate and the number on the page."""

import math
from dataclasses import dataclass

from ..model.effect import BEAM_FORCES, MEMBER_FORCES, MOMENTS, SHEARS, SLOPES, Effect, LoadCase
from ..model.geometry.stations import is_bridge, main_span, spans_lengthwise
from ..model.plate import Plate
from ..model.round_off import tidy
from ..model.theory.supports import reaction_is_force

FACTORS = {
    "moment": ("8pi", "plain"),
    "shear": ("l", "lx", "2lx", "plain"),
    "deflection": ("100D/l2", "plain"),
    "slope": ("100D/l", "plain"),
    "force": ("plain",),
    "beam": ("1/l", "plain"),
}
"""By kind of quantity, the default first. A reaction is a force, or on a line a shear."""
POWERS = {"moment": 0, "shear": -1, "deflection": 2, "slope": 1, "force": 0, "beam": 1}
"""An ordinate of each kind grows with this power of the plate's size; a pressure's effect, with 2 more."""


@dataclass(frozen=True)
class Factor:
    """printed = value × plain.

    `length` is the l (or lx) in the key. For 100D/l2 and 100D/l, D is `rigidity`, that of the section at
    x = `section`, where the plate is `thickness` thick; on an orthotropic plate it is Dx.
    """

    key: str
    value: float
    length: float | None = None
    section: float | None = None
    thickness: float | None = None
    rigidity: float | None = None


@dataclass(frozen=True)
class Reference:
    """The length and the section that make shears and deflections pure numbers."""

    length: float | None = None
    x: float | None = None


def kind_of(plate: Plate, effect: Effect | LoadCase | str) -> str:
    """A key of FACTORS. A bare name serves for every quantity but a reaction."""
    quantity = effect if isinstance(effect, str) else effect.quantity
    if quantity == "reaction":
        assert isinstance(effect, Effect)
        return "force" if reaction_is_force(plate, effect) else "shear"
    if quantity in BEAM_FORCES:
        return "force" if quantity == "beam_shear" else "beam"
    if quantity in SLOPES:
        return "slope"
    return "moment" if quantity in MOMENTS else "shear" if quantity in SHEARS else "deflection"


def of_a_bridge(plate: Plate, effect: Effect | LoadCase | str) -> bool:
    """Whether the plate is a whole bridge, or the quantity is a force in a support or a beam."""
    return is_bridge(plate) or (effect if isinstance(effect, str) else effect.quantity) in MEMBER_FORCES


def factor_for(
    plate: Plate, effect: Effect | LoadCase | str, key: str | None = None, reference: Reference | None = None
) -> Factor:
    """By default the first of its kind's FACTORS, on the span and the thinnest section.

    The span of a bridge is its longest along y. Its factor always names that, as every figure is given on it.
    """
    key = key or FACTORS[kind_of(plate, effect)][0]
    reference, bridge = reference or Reference(), of_a_bridge(plate, effect)
    start, end = main_span(plate) if bridge and spans_lengthwise(plate) else (0.0, 0.0)
    length = reference.length or tidy(end - start) or plate.span
    if key in ("plain", "8pi"):
        return Factor(key, 1.0 if key == "plain" else 8 * math.pi, length if bridge else None)
    if key in ("lx", "2lx"):
        return Factor(key, plate.lx * (2 if key == "2lx" else 1), plate.lx)
    if key in ("l", "1/l"):
        return Factor(key, length if key == "l" else 1 / length, length)
    section = plate.profile.thinnest.x if reference.x is None else reference.x
    side = min(("left", "right"), key=lambda each: float(plate.profile(section, each)))
    rigidity = plate.material.Dx * float(plate.rigidity(section, side))
    value = 100 * rigidity / (length if key == "100D/l" else length**2)
    return Factor(key, value, length, section, float(plate.profile(section, side)), rigidity)
