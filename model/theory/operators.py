"""Each quantity as a differential operator on the deflection.

    mx = -(Dx w,xx + D1 w,yy)     my = -(Dy w,yy + D1 w,xx)     mxy = -2 C w,xy
    qx = mx,x + mxy,y             qy = my,y + mxy,x             vx = qx + mxy,y     vy = qy + mxy,x

An operator is a 4 × 4 array whose entry [i, j] multiplies the derivative of w of order i in x and j in y.
See "Axes, signs and units" in docs/signs.md.
"""

from collections.abc import Callable
from math import cos, radians, sin

import numpy as np

from ..arrays import Array
from ..effect import MOMENTS, SHEARS
from ..plate import Orthotropy

CURVATURES = ((2, 0), (0, 2), (1, 1))
"""The derivatives that store energy, in the order of the rows of `elasticity`."""

CURVATURE_INDEX = tuple(np.transpose(CURVATURES))

JETS = [(i, j) for i in range(4) for j in range(4 - i)]
"""Every derivative that an operator can hold."""

JET_INDEX = tuple(np.transpose(JETS))

_SHIFT = np.eye(4, k=-1)

ORDERS = (
    {"w": 0, "slope_x": 1, "slope_y": 1, "beam_moment": 2, "beam_torque": 2, "beam_shear": 3, "reaction": 3}
    | dict.fromkeys(MOMENTS, 2)
    | dict.fromkeys(SHEARS, 3)
)
"""The highest derivative in each quantity."""

MOVEMENTS = {"w": (0, 0), "slope_x": (1, 0), "slope_y": (0, 1)}
"""The quantities that no rigidity multiplies, as derivatives of w."""


def derivative(i: int, j: int) -> Array:
    operator = np.zeros((4, 4))
    operator[i, j] = 1
    return operator


def oriented(axis: int, across: int, along: int) -> Array:
    """The derivative of these orders across and along a line that is normal to the axis."""
    return derivative(along, across) if axis else derivative(across, along)


def differentiate(operator: Array, axis: int) -> Array:
    """The operator's derivative along x (0) or y (1), at constant rigidity."""
    return np.asarray(operator @ _SHIFT.T if axis else _SHIFT @ operator)


def terms(operator: Array) -> list[tuple[int, int, float]]:
    """The orders in x and y, and the factor, of each derivative that it holds."""
    rows = operator.tolist()
    return [(i, j, rows[i][j]) for i, j in JETS if rows[i][j]]


def elasticity(material: Orthotropy) -> Array:
    """The matrix C of the strain energy ½ κᵀ C κ, with κ = (w_xx, w_yy, w_xy)."""
    return np.array([[material.Dx, material.D1, 0], [material.D1, material.Dy, 0], [0, 0, 4 * material.C]])


def stresses(stiffness: Array) -> Array:
    """The three operators C κ."""
    operators = np.zeros((3, 4, 4))
    operators[:, *CURVATURE_INDEX] = stiffness
    return operators


def operator_of(
    quantity: str, material: Orthotropy, angle: float | None = None, rigidity: float = 1, gradient: float = 0
) -> Array:
    """The operator where the material is scaled by `rigidity`, which grows along x by `gradient`."""
    if quantity in MOVEMENTS:
        return derivative(*MOVEMENTS[quantity])
    mx, my, twice_mxy = -stresses(elasticity(material))
    mxy = twice_mxy / 2
    c, s = cos(radians(angle or 0)), sin(radians(angle or 0))

    def dx(moment: Array) -> Array:
        return rigidity * differentiate(moment, 0) + gradient * moment

    def dy(moment: Array) -> Array:
        return rigidity * differentiate(moment, 1)

    operators: dict[str, Callable[[], Array]] = {
        "mx": lambda: rigidity * mx,
        "my": lambda: rigidity * my,
        "mxy": lambda: rigidity * mxy,
        "mn": lambda: rigidity * (c * c * mx + s * s * my + 2 * c * s * mxy),
        "qx": lambda: dx(mx) + dy(mxy),
        "qy": lambda: dy(my) + dx(mxy),
        "qn": lambda: c * operators["qx"]() + s * operators["qy"](),
        "vx": lambda: dx(mx) + 2 * dy(mxy),
        "vy": lambda: dy(my) + 2 * dx(mxy),
    }
    return operators[quantity]()


def shear_parts(quantity: str, angle: float | None) -> tuple[dict[str, float], dict[str, float]]:
    """A shear as ∂/∂x of one sum of moments plus ∂/∂y of another, as the factors on mx, my and mxy."""
    turn = radians({"x": 0, "y": 90}.get(quantity[1], angle or 0))
    c, s, twists = round(cos(turn), 15), round(sin(turn), 15), 2 if quantity[0] == "v" else 1
    return {"mx": c, "mxy": twists * s}, {"my": s, "mxy": twists * c}
