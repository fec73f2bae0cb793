"""A straight-edged plate restated in a frame: a rectangle, crossed by lines that hold or stiffen it.

Its strain energy is ½ ∫ rigidity(ξ) κᵀ C κ dξ dη, with κ = (w,ξξ, w,ηη, w,ξη) and C = `stiffness`, plus that
of its beams and elastic bearings. See "The frame" in docs/theory.md.
"""

from functools import cached_property

import numpy as np

from ..arrays import Array, Point
from ..plate import Plate
from .behaviour import SIDE_WORDS
from .frame import Frame
from .joint import HalfPlane, Joint, characteristic_roots
from .lines import FramedBearing, Line, Placement
from .operators import MOVEMENTS, elasticity, operator_of


class FramedPlate:
    """Energy is counted in units that make the first entry of `stiffness` 1 at the origin.

    Any point of the plate may be the origin. Positions are exact only near it, so an influence surface puts
    it at its own point. A continuous strip is repeated `periods` times on each side of the origin's period.
    """

    def __init__(self, plate: Plate, origin: Point, periods: int = 1) -> None:
        self.plate = plate
        physical = elasticity(plate.material)
        sheared = Frame(origin, 1.0, plate.slope).elasticity(physical)
        stretch = float((sheared[1, 1] / sheared[0, 0]) ** 0.25)
        self.frame = Frame(origin, plate.span, plate.slope, stretch)
        stiffness = self.frame.elasticity(physical)
        placed = Placement(plate, self.frame, float(stiffness[0, 0]), periods)
        self.lines, self.bearings, self._anchor = placed.lines, placed.bearings, placed.anchor
        self.columns = tuple(bearing.at for bearing in self.bearings if not bearing.half)
        """Where a column or a point bearing puts a force on one point."""
        self._reference = float(plate.rigidity(self._anchor))
        self._unit = float(stiffness[0, 0]) * self._reference
        self.stiffness: Array = stiffness / stiffness[0, 0]
        self._operators: dict[tuple[str, float | None], tuple[Array, Array]] = {}

    @cached_property
    def roots(self) -> Array:
        """Real and imaginary parts, [root, part], of the characteristic roots: (0, 1) twice if isotropic."""
        roots = characteristic_roots(self.stiffness)
        return np.stack([roots.real, roots.imag], axis=1)

    @property
    def compliance(self) -> float:
        """The size of a deflection under a unit load."""
        return 1 / self._unit

    def rigidity(self, xi: Array | float, side: int = 1) -> Array:
        """The factor on `stiffness`."""
        if self.plate.profile.constant:
            return np.ones_like(xi)
        return self.plate.rigidity(self._x(xi), SIDE_WORDS[side]) / self._reference

    def thickness(self, xi: Array | float, side: int = 1) -> Array:
        """In the frame's unit of length."""
        return self.plate.profile(self._x(xi), SIDE_WORDS[side]) / self.frame.length

    def growth(self, xi: Array | float, side: int = 1) -> Array:
        """The rigidity's relative rate of change along ξ."""
        if self.plate.profile.constant:
            return np.zeros_like(xi)
        profile, x, word = self.plate.profile, self._x(xi), SIDE_WORDS[side]
        return 3 * self.frame.length * profile.slope(x, word) / profile(x, word)

    def line_at_origin(self, axis: int) -> Line | None:
        return next((line for line in self.lines[axis] if line.position == 0), None)

    def bearing_at_origin(self) -> FramedBearing | None:
        return next((bearing for bearing in self.bearings if bearing.at == (0, 0)), None)

    def joint(self, axis: int, line: Line | None = None) -> Joint:
        """What the given line transmits, or else the one through the origin that is normal to the axis.

        In a sheared frame, a beam's torsion also resists the curvature along it.
        """
        line = line or self.line_at_origin(axis) or Line(0.0)
        bends = line.EI > 0 or (line.GJ > 0 and self.frame.slope != 0)
        return Joint(line.sides, line.w_fixed, line.slope_fixed, bends, line.GJ > 0)

    def half_plane(self, axis: int, side: int, xi: float = 0.0) -> HalfPlane:
        """The plate at ξ, on the given side along ξ, as it borders a line normal to the axis."""
        return HalfPlane(axis, self.stiffness * self.rigidity(xi, side), float(self.growth(xi, side)))

    def operators(self, quantity: str, angle: float | None) -> tuple[Array, Array]:
        """The quantity, over the unit of energy: the factors on `rigidity` and on its gradient."""
        if (quantity, angle) not in self._operators:
            material, scale = self.plate.material, self._reference / self._unit
            if quantity in MOVEMENTS:
                plain, graded = operator_of(quantity, material) / self._unit, np.zeros((4, 4))
            else:
                plain = operator_of(quantity, material, angle, scale)
                graded = operator_of(quantity, material, angle, 0, scale / self.frame.length)
            self._operators[quantity, angle] = self.frame.operator(plain), self.frame.operator(graded)
        return self._operators[quantity, angle]

    def operator(self, quantity: str, angle: float | None, side: int, xi: float = 0.0) -> Array:
        """The quantity at ξ, on the given side along ξ, over the unit of energy."""
        plain, graded = self.operators(quantity, angle)
        if quantity in MOVEMENTS:
            return plain
        return self.rigidity(xi, side) * (plain + self.growth(xi, side) * graded)

    def works(
        self, quantity: str, angle: float | None, axis: int, line: Line | None = None
    ) -> dict[int, Array]:
        """The quantity on each side of a line, in terms of the states that it allows: see `Joint.work`.

        By default the line is the one through the origin, or an imagined one if there is none.
        """
        joint = self.joint(axis, line)
        xi = line.position if line and axis == 0 else 0.0
        works = {}
        for side in joint.sides if line or self.line_at_origin(axis) else (1,):
            beside = self.joint(0).sides[-1] if axis else side
            operator = self.operator(quantity, angle, beside, xi)
            works[side] = joint.work(side, self.half_plane(axis, beside, xi).resolve(operator))
        return works

    def _x(self, xi: Array | float) -> Array:
        return np.asarray(self._anchor + xi * self.frame.length)
