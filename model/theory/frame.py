"""The axes in which a straight-edged plate is a rectangle.

    x = x₀ + length · ξ        y = y₀ + slope · (x - x₀) + length · stretch · η

See "The frame" in docs/theory.md.
"""

from dataclasses import dataclass
from math import comb, hypot

import numpy as np

from ..arrays import Array, Point
from ..geometry.planform import Coordinate
from .operators import CURVATURES, derivative, terms


@dataclass(frozen=True)
class Frame:
    """Axes ξ, η from the `origin`, in which the plate is a rectangle about one unit wide.

    A shear by `slope` squares a parallelogram; `stretch` lengthens the unit along y.
    """

    origin: Point
    length: float = 1.0
    slope: float = 0.0
    stretch: float = 1.0

    @property
    def area(self) -> float:
        """True area of the frame's unit square."""
        return self.length**2 * self.stretch

    def unit_length(self, axis: int) -> float:
        """True length of a unit of the lines normal to the axis."""
        return self.length * (hypot(1, self.slope) if axis else self.stretch)

    def lean(self, axis: int) -> float:
        """How far a unit step along the axis goes along the lines that it crosses, in their own unit."""
        return self.slope * self.stretch / (1 + self.slope**2) if axis else self.slope / self.stretch

    def inward(self, x: Coordinate, y: Coordinate) -> tuple[Coordinate, Coordinate]:
        """The ξ and η of the point (x, y)."""
        dx, dy = x - self.origin[0], y - self.origin[1]
        if self.slope:
            dy = dy - self.slope * dx
        return dx / self.length, dy / (self.length * self.stretch)

    def outward(self, xi: Coordinate, eta: Coordinate) -> tuple[Coordinate, Coordinate]:
        """The x and y of the point (ξ, η)."""
        dx = xi * self.length
        return self.origin[0] + dx, self.origin[1] + self.slope * dx + eta * self.length * self.stretch

    def operator(self, operator: Array) -> Array:
        """The same operator, in derivatives along ξ and η."""
        result = np.zeros((4, 4))
        for i, j, factor in terms(operator):
            for k in range(i + 1):
                scale = self.length ** (i + j) * self.stretch ** (j + k)
                result[i - k, j + k] += factor * comb(i, k) * (-self.slope) ** k / scale
        return result

    def elasticity(self, stiffness: Array) -> Array:
        """The matrix that gives the same strain energy from curvatures and areas of the frame."""
        curvatures = [self.operator(derivative(i, j)) for i, j in CURVATURES]
        jacobian = np.array([[curvature[index] for index in CURVATURES] for curvature in curvatures])
        return np.asarray(self.area * jacobian.T @ stiffness @ jacobian)
