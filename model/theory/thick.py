"""What Reissner and Mindlin's theory gives at a point, for `classify`. θ turns the normal, and γ = ∇w - θ.

    mx = -D (θx,x + nu θy,y)      mxy = -D (1 - nu) (θx,y + θy,x) / 2      qx = 5 (1 - nu) D γx / t²

Each line puts three linear conditions on these six strains on each of its sides. A quantity is zero if it
is a sum of the conditions, and jumps if its difference across a line is none. See "Where it differs from a
thin plate" in docs/thick.md.
"""

from collections.abc import Iterator
from itertools import product
from math import cos, radians, sin

import numpy as np

from ..arrays import Array
from ..checks import refusal
from ..effect import MOMENTS, Effect
from ..plate import Plate
from .behaviour import Behaviour, named_side
from .corners import corner_rule
from .framed import FramedPlate
from .lines import Line

QUANTITIES = ("w", *MOMENTS, "qx", "qy", "qn", "reaction")
_SAME = 1e-8
"""A share of a quantity that the conditions leave, below which it is round-off."""


def check_covered(plate: Plate, quantity: str, method: str = "singular") -> None:
    """Refuse what is not solved on a thick plate."""
    if not plate.thick:
        return
    if method != "singular":
        raise refusal("method", method, 'it solves thin plates only. Remove it, or set theory = "thin".')
    if quantity in ("vx", "vy"):
        remedy = f"a thick plate has no Kirchhoff shear. Ask for q{quantity[1]}, or for the reaction."
        raise refusal("quantity", quantity, remedy)
    if quantity not in QUANTITIES:
        raise refusal("quantity", quantity, f'theory = "thick" covers only {", ".join(QUANTITIES)}.')


def on_strains(quantity: str, angle: float | None, nu: float) -> Array:
    """The quantity as factors on θx,x, θy,y, θx,y, θy,x, γx and γy, for rigidities of 1."""
    mx, my, mxy = -np.array([[1, nu, 0, 0, 0, 0], [nu, 1, 0, 0, 0, 0], [0, 0, *[(1 - nu) / 2] * 2, 0, 0]])
    qx, qy = np.eye(6)[4:]
    c, s = cos(radians(angle or 0)), sin(radians(angle or 0))
    turned = {"mn": c * c * mx + s * s * my + 2 * c * s * mxy, "qn": c * qx + s * qy}
    return np.asarray(({"mx": mx, "my": my, "mxy": mxy, "qx": qx, "qy": qy} | turned)[quantity])


def in_a_thick_slab(framed: FramedPlate, effect: Effect, both_sides_of: int | None = None) -> Behaviour:
    """A mean feels only the line that its section lies on. A reaction takes `both_sides_of` its line."""
    axes = (int(bool(effect.width_x)),) if effect.length else (0, 1)
    lines = [framed.line_at_origin(axis) if axis in axes else None for axis in (0, 1)]
    if effect.quantity == "w":
        return Behaviour("zero" if any(line and line.w_fixed for line in lines) else "regular")
    rule = corner_rule(framed, 2) if effect.quantity in MOMENTS and not effect.length else None
    if rule and rule[0] == "singular":  # θ has the corners of a sheet in plane stress; shears stay bounded
        return Behaviour("singular", place=rule[1], theory="thick")
    point = _Quadrants(framed, lines)
    quantity = on_strains(effect.quantity, effect.angle, framed.plate.nu)
    sides, undecided = [], []
    for axis in (0, 1):
        jumps = axis != both_sides_of and any(
            not point.vanishes(point.force(quantity, *before) - point.force(quantity, *after))
            for before, after in point.neighbours(axis)
        )
        named = named_side(effect, axis)
        undecided += [axis] * (jumps and not named)
        sides.append(named if jumps and named else point.sides[axis][-1])
    if undecided:
        return Behaviour("jump", axis=undecided[0])
    chosen = [point.sides[axis] if axis == both_sides_of else [sides[axis]] for axis in (0, 1)]
    zero = all(point.vanishes(point.force(quantity, *quadrant)) for quadrant in product(*chosen))
    return Behaviour("zero") if zero else Behaviour("regular", (sides[0], sides[1]))


class _Quadrants:
    """The six strains in each part into which the lines through the origin cut the plate there."""

    def __init__(self, framed: FramedPlate, lines: list[Line | None]) -> None:
        self._framed = framed
        self.sides = [line.sides if line else (1,) for line in lines]
        self._all = list(product(*self.sides))
        rows = [row for axis, line in enumerate(lines) if line for row in self._conditions(axis, line)]
        self._rows = np.reshape(rows, (-1, 6 * len(self._all)))

    def neighbours(self, axis: int) -> list[tuple[tuple[int, ...], tuple[int, ...]]]:
        """The pairs that face each other across the line."""
        return [
            (a, b)
            for a, b in product(self._all, repeat=2)
            if a[axis] < b[axis] and a[1 - axis] == b[1 - axis]
        ]

    def strain(self, factors: Array, *quadrant: int) -> Array:
        return np.concatenate([factors * (each == quadrant) for each in self._all])

    def force(self, factors: Array, *quadrant: int) -> Array:
        """The bending rigidity goes as t³, and that in shear as t."""
        rigidity = float(self._framed.rigidity(0.0, quadrant[0]))
        return self.strain(factors * rigidity ** np.array([1, 1, 1, 1, 1 / 3, 1 / 3]), *quadrant)

    def vanishes(self, row: Array) -> bool:
        rest = row - np.linalg.pinv(self._rows, 1e-10) @ (self._rows @ row)
        return bool(np.abs(rest).max() <= _SAME * np.abs(row).max())

    def _conditions(self, axis: int, line: Line) -> Iterator[Array]:
        """A held line stops w and the rotation along it: the hard support."""
        nu, unit, name = self._framed.plate.nu, np.eye(6), "xy"[axis]
        pairs = [
            (line.w_fixed, unit[5 - axis], on_strains(f"q{name}", None, nu)),
            (line.w_fixed, unit[1 - axis], on_strains("mxy", None, nu)),
            (line.slope_fixed, unit[2 + axis], on_strains(f"m{name}", None, nu)),
        ]
        for fixed, movement, force in pairs:  # the movement's derivative along the line, and its force
            if fixed or line.edge:
                for quadrant in self._all:
                    yield self.strain(movement if fixed else force, *quadrant)
                continue
            for before, after in self.neighbours(axis):
                yield self.strain(movement, *before) - self.strain(movement, *after)
                yield self.force(force, *before) - self.force(force, *after)
