"""Which quantities the rim of a circle holds at zero.

With n normal to the rim and t along it, a simple rim has w = w,t = mn = 0. A clamped one has
w = w,t = w,n = mnt = 0 and mt = ν mn. No shear vanishes on either.
"""

from math import atan2, cos, radians, sin

import numpy as np

from ..checks import ROUND_OFF
from ..effect import MOMENTS, SLOPES, Effect
from ..plate import Plate


def zero_on_rim(plate: Plate, effect: Effect) -> bool:
    (rim,), (x, y) = plate.plan.arcs, effect.at
    if effect.length or rim.distance(np.asarray(x), np.asarray(y)) > plate.tolerance:
        return False
    clamped, turn = plate.edges.slope_fixed(rim.side), atan2(y - rim.centre[1], x - rim.centre[0])
    if effect.quantity in SLOPES:
        return clamped or abs(cos(turn) if effect.quantity == "slope_x" else sin(turn)) < ROUND_OFF
    if effect.quantity not in MOMENTS:
        return effect.quantity == "w"
    normal, tangent, twist = _shares(effect, turn)
    rest = [normal + plate.nu * tangent] if clamped else [tangent, twist]
    return max(map(abs, rest)) < ROUND_OFF


def _shares(effect: Effect, normal: float) -> tuple[float, float, float]:
    """The factors on mn, mt and mnt that make up the moment, where n makes the given angle with x."""
    if effect.quantity == "mxy":
        return sin(2 * normal) / 2, -sin(2 * normal) / 2, cos(2 * normal)
    turn = radians({"mx": 0.0, "my": 90.0}.get(effect.quantity, effect.angle or 0.0)) - normal
    return cos(turn) ** 2, sin(turn) ** 2, sin(2 * turn)
