"""Rows that read one line of members at the point: each multiplies that line's unknowns.

A derivative is Σ cᵢ fᵢ over neighbouring nodes, with Σ cᵢ (xᵢ - x)ᵏ = k! for its own order k, and 0 for
the others. See docs/methods.md, "Grillage".
"""

from collections.abc import Callable
from math import factorial

import numpy as np

from ....model.arrays import Array
from .members import Members

Row = Callable[[int, int], Array]  # of a node and a side (-1, +1) of it


class Gauge:
    """The point, or the section from `low` to `high`, as seen along one axis. Side 0 is the mean of both.

    `read` averages any of the other methods over it. Each of those gives the row of one node and side.
    """

    def __init__(self, line: Members, low: float, high: float, side: int) -> None:
        self.line, self.unit = line, np.eye(line.count)
        first, last = line.mesh.index(low), line.mesh.index(high)
        self.on_free_edge = first == last and first in line.free
        self.on_clamped_edge = first == last and line.w_fixed[first] and line.slope_fixed[first]
        self.on_stiff_line = (line.w_fixed | (line.EI > 0))[first : last + 1].any()
        if first == last:
            sides = [each for each in (-1, 1) if 0 <= first + each < line.count]
            sides = [side] if side in sides and first in line.mesh.breaks else sides
            self.samples = [(first, each, 1 / len(sides)) for each in sides]
        else:
            shares = line.lengths / line.lengths[first:last].sum() / 2
            self.samples = [(e + end, 1 - 2 * end, shares[e]) for e in range(first, last) for end in (0, 1)]

    def read(self, row: Row, order: int = 0) -> Array:
        """The mean of `row`, or of its derivative along the axis."""
        return np.asarray(
            sum(share * self._derivative(row, node, side, order) for node, side, share in self.samples)
        )

    def node(self, node: int, side: int) -> Array:
        """The node's own value."""
        return np.asarray(self.unit[node])

    def weighted(self, node: int, side: int) -> Array:
        """The node's value times the rigidity beside it."""
        return self.line.factor(node, side) * self.node(node, side)

    def end_moment(self, node: int, side: int) -> Array:
        return np.asarray(self.line.end_moments[(node, 0) if side > 0 else (node - 1, 1)])

    def end_shear(self, node: int, side: int) -> Array:
        """A member's shear is the slab's at its middle; the first two give that at the edge."""
        line, first = self.line, node - (side < 0)
        second = first if node + side in line.mesh.breaks else first + side
        near, far = (np.diff(line.end_moments[e], axis=0)[0] / line.lengths[e] for e in (first, second))
        return np.asarray(near + (near - far) * line.lengths[first] / line.lengths[[first, second]].sum())

    def half_strip(self, node: int, side: int) -> Array:
        """The node's value times the half mesh on that side, weighted by its rigidity, and signed."""
        return float(side * self.line.halves[int(side > 0), node]) * self.node(node, side)

    def twist(self, node: int, side: int) -> Array:
        """This axis's factor in the rigidity times w_xy."""
        return self.line.factor(node, side) * self._derivative(self.node, node, side, 1)

    def twist_gradient(self, node: int, side: int) -> Array:
        growth = self._derivative(self.weighted, node, side, 1).sum()
        first, second = (self._derivative(self.node, node, side, order) for order in (1, 2))
        return np.asarray(growth * first + self.line.factor(node, side) * second)

    def _derivative(self, row: Row, node: int, side: int, order: int) -> Array:
        """By differences of second order, which stay on one side of a break."""
        if order == 0:
            return row(node, side)
        mesh = self.line.mesh
        if node in mesh.breaks:
            room = min(abs(each - node) for each in mesh.breaks if (each - node) * side > 0)
            stencil = node + side * np.arange(min(room, order + 1) + 1)
        else:
            stencil = node + np.arange(-1, 2)
        offsets = mesh.nodes[stencil] - mesh.nodes[node]
        wanted = factorial(order) * (np.arange(len(stencil)) == order)
        weights = np.linalg.solve(np.vander(offsets, increasing=True).T, wanted)
        sides = [int(np.sign(node - each)) or side if each in mesh.breaks else side for each in stencil]
        return np.asarray(weights @ [row(*each) for each in zip(stencil, sides, strict=True)])
