"""What is asked of a plate: a quantity at a point under a moving load, or everywhere under a fixed one."""

from dataclasses import dataclass

import numpy as np

from .arrays import Point
from .checks import number, point, positive, refusal, whole, word
from .errors import InputError
from .plate import Plate

SLOPES = ("slope_x", "slope_y")
MOMENTS = ("mx", "my", "mxy", "mn")
SHEARS = ("qx", "qy", "qn", "vx", "vy")
SLAB_QUANTITIES = ("w", *SLOPES, *MOMENTS, *SHEARS)
"""Those that the slab has at every point."""
BEAM_FORCES = ("beam_moment", "beam_shear", "beam_torque")
MEMBER_FORCES = ("reaction", *BEAM_FORCES)
"""Those of the support or the beam at the point."""
QUANTITIES = (*SLAB_QUANTITIES, *MEMBER_FORCES)
ANGLED = ("mn", "qn")
METHODS = ("singular", "grillage", "funicular")
SIDES = ("left", "right", "bottom", "top")
MAX_DIVISIONS = 400


@dataclass(frozen=True)
class Effect:
    """A quantity at a point, or its mean over a section centred there: `width` along y, or `width_x` along x.

    A member force is averaged along its support or beam, of which a skew one covers `width_x` of x.
    `side` picks one of two values where the quantity jumps; on a line y = const, left means bottom.
    `along` picks the support or the beam, "x" or "y", where two cross.
    """

    quantity: str
    at: Point
    angle: float | None = None
    width: float | None = None
    side: str | None = None
    method: str = "singular"
    divisions: int | None = None
    width_x: float | None = None
    along: str | None = None

    def __post_init__(self) -> None:
        vars(self).update(
            _section(self.quantity, self.angle, self.side),
            at=point("at", self.at),
            width=None if self.width is None else positive("width", self.width),
            width_x=None if self.width_x is None else positive("width_x", self.width_x),
            along=None if self.along is None else word("along", self.along, ("x", "y")),
            method=word("method", self.method, METHODS),
            divisions=None
            if self.divisions is None
            else whole("divisions", self.divisions, 2, MAX_DIVISIONS),
        )
        if self.divisions is not None and self.method == "singular":
            remedy = 'only method = "grillage" or "funicular" takes it; choose one of those, or remove it.'
            raise refusal("divisions", self.divisions, remedy)
        if self.width and self.width_x:
            raise InputError("width and width_x are both given: a section runs along y or along x; keep one.")
        if self.along and self.quantity not in MEMBER_FORCES:
            remedy = f"only a reaction or a beam's force takes it, not {self.quantity}; remove it."
            raise refusal("along", self.along, remedy)
        if self.along and self.length and (self.along == "x") != bool(self.width_x):
            wanted = "width_x" if self.along == "x" else "width"
            raise refusal(
                "along", self.along, f"a mean along {self.along} takes `{wanted}`; change one of them."
            )

    @property
    def length(self) -> float:
        """Of the section, whichever way it runs; 0 for a point value."""
        return self.width or self.width_x or 0.0

    @property
    def direction(self) -> str | None:
        """The way, "x" or "y", that the section or the member runs, if `along` or a width says so."""
        return self.along or ("y" if self.width else "x" if self.width_x else None)

    def ends(self, plate: Plate) -> list[Point]:
        """The two ends of the section, or the point alone."""
        (x, y), steps = self.at, (-self.length / 2, self.length / 2)
        if self.width_x and self.quantity in MEMBER_FORCES:
            return [plate.plan.from_own(x + step, plate.plan.to_own(x, y)[1]) for step in steps]
        if self.width_x:
            return [(x + step, y) for step in steps]
        return [(x, y + step) for step in steps] if self.width else [self.at]

    def check(self, plate: Plate) -> None:
        """Refuse a point, or a length of section, that is not on the plate."""
        plate.require("at", self.at)
        on_plate = plate.contains(*np.transpose(self.ends(plate)))
        if not on_plate.all():
            raise self.length_refusal(self._remedy(plate, not on_plate[0]))

    def length_refusal(self, remedy: str) -> InputError:
        """Of the section's length, by the name under which it was given."""
        return refusal("width" if self.width else "width_x", self.length, remedy)

    def _remedy(self, plate: Plate, low: bool) -> str:
        axis, ends = int(bool(self.width)), np.array(self.ends(plate))
        start, end = ends[:, axis]
        extent = f"from {'xy'[axis]} = {start:.10g} to {end:.10g}"
        fault = f"centred on the point, the section runs {extent}, off the plate"
        if plate.plan.has_cross_section and (axis or plate.plan.axis_aligned):
            limits = plate.plan.chord_at_x(self.at[0]) if axis else (0.0, plate.lx)
            ends[:, axis] += limits[0] - start if low else limits[1] - end
            if plate.contains(*ends.T).all():
                x, y = ends.mean(axis=0)
                return f"{fault}. To start it at the edge, use at = [{x:.10g}, {y:.10g}]."
        return f"{fault} ({plate.extent()}). Shorten it."


@dataclass(frozen=True)
class LoadCase:
    """A quantity all over the plate, under a unit load that stands at `load`."""

    quantity: str
    load: Point
    angle: float | None = None
    side: str | None = None

    def __post_init__(self) -> None:
        vars(self).update(_section(self.quantity, self.angle, self.side), load=point("load", self.load))
        if self.quantity in MEMBER_FORCES:
            remedy = (
                "it is no field of the slab. Ask for its influence surface, `at` the support or the beam."
            )
            raise refusal("quantity", self.quantity, remedy)

    def check(self, plate: Plate) -> None:
        plate.require("load", self.load)


def _section(quantity: object, angle: object, side: object) -> dict[str, object]:
    name = word("quantity", quantity, QUANTITIES)
    if name in ANGLED and angle is None:
        raise InputError(
            f"angle is missing: {name} needs the degrees between x and the normal of its section."
        )
    if name not in ANGLED and angle is not None:
        raise refusal(
            "angle", angle, f"only mn and qn take an angle, not {name}; remove it, or ask for those."
        )
    return {
        "quantity": name,
        "angle": None if angle is None else number("angle", angle, -360, 360),
        "side": None if side is None else word("side", side, SIDES),
    }
