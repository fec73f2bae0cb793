"""The singular solution on the outline of its box: the polynomial that matches it there, and its forces.

By Green's formula, a(s, v) within the box is L v + ∮ (moment · ∂v/∂n - shear · v). See "The correction" in
docs/theory.md.
"""

from functools import cache

import numpy as np

from ....model.arrays import Array
from ....model.theory.framed import FramedPlate
from ....model.theory.operators import CURVATURE_INDEX, JET_INDEX, JETS
from ...numerics.gauss import composite, integrator
from ...numerics.piecewise import Partition
from ...singular import Singular
from ..assembly.discrete_plate import DiscretePlate
from ..basis.functions import Basis1D, nodal
from .term import SourceTerm

_CURVATURES = (np.add.outer([0, 1, 0], CURVATURE_INDEX[0]), np.add.outer([0, 0, 1], CURVATURE_INDEX[1]))
"""Picks from the derivatives of s its curvatures, and their derivatives along ξ and along η."""


def frozen_rigidity(framed: FramedPlate, xi: Array) -> Array:
    """The rigidity that the singular solution assumes: that at the point, on the side of each ξ."""
    if framed.plate.profile.constant:
        return np.ones(xi.shape)
    return np.where(xi < 0, framed.rigidity(0.0, -1), framed.rigidity(0.0, 1))


class BoxInterval:
    """The box along one axis: its own elements, the mesh's elements within, and a Gauss rule on those."""

    def __init__(self, modes: Basis1D, nodes: list[float]) -> None:
        mesh = modes.partition
        marks = np.abs(mesh.nodes - np.array(nodes)[:, None]).argmin(1)
        first, last = int(marks[0]), int(marks[-1])
        self.modes, self.fine = modes, mesh.part(first, last)
        self._inside = slice(mesh.starts[first], mesh.starts[last])
        self.coarse = self.fine
        if last - first >= len(marks):
            self.coarse = Partition(mesh.nodes[marks], np.maximum.reduceat(mesh.degrees[:last], marks[:-1]))
        self.points, self.weights = composite(self.fine.nodes, self.coarse.degree + 10)
        self.places = np.concatenate([self.points, self.coarse.nodes])
        self.ends = np.array([node for node in (0, len(marks) - 1) if nodes[node] != 0], dtype=np.intp)
        """Those of its first and last node that are not at the point."""
        rows, count = self.fine.rows(self.places), len(self.points)
        self.tests = np.zeros((2, len(rows), len(modes) + 2))
        """Value and slope of each mode less its tangent, of 1 and of x, at the `places`."""
        self.tests[:, :, :-2] = rows @ _less_tangent(self.fine, modes.coefficients[2, self._inside])
        self.tests[0, :, -2], self.tests[0, :, -1], self.tests[1, :, -1] = 1, self.places, 1
        self.nodal = nodal(self.coarse).on(mesh)
        self._tangents = (rows[count + nodes.index(0.0)] @ modes.coefficients[:2, self._inside]).T
        self._to_bubbles = self._projector(
            rows[:count] if self.coarse is self.fine else self.coarse.rows(self.points)
        )

    def project(self, jets: Array) -> Array:
        """Amplitudes in the `nodal` basis, from derivatives [order, function, place]."""
        count = len(self.points)
        at_nodes = jets[:2, :, count:].transpose(1, 2, 0).reshape(jets.shape[1], -1)
        return np.concatenate([at_nodes, jets[2, :, :count] @ self._to_bubbles], 1)

    def fold(self, forces: Array) -> Array:
        """From forces on the functions of `tests`, along the first axis, to forces on the modes."""
        return np.asarray(forces[:-2] + self._tangents @ forces[-2:])

    def _projector(self, polynomials: Array) -> Array:
        """From curvatures at the Gauss points to the amplitudes of the bubbles."""
        coarse = self.coarse
        starts, lengths = coarse.starts.tolist(), coarse.lengths.tolist()
        bubbles = [(e, n) for e, degree in enumerate(coarse.degrees.tolist()) for n in range(2, degree - 1)]
        moments = polynomials[:, [starts[e] + n for e, n in bubbles]] * self.weights[:, None]
        return np.asarray(moments * [(2 * n + 1) * lengths[e] / 4 for e, n in bubbles])

    def within(self, x: Array) -> tuple[Array, Array]:
        """The matrix from the coefficients within the box to values at x, and those of the modes."""
        return self.fine.rows(x), self.modes.coefficients[:, self._inside]


def _less_tangent(mesh: Partition, curvatures: Array) -> Array:
    """Value and slope coefficients, integrated outward from the point.

    In a tiny box the forces of s are huge and in balance. They cancel only with the tangent taken out.
    """
    parts = np.empty((2, *curvatures.shape))
    middle = int(mesh.nodes.searchsorted(0.0))
    for sign, outward in ((1, range(middle, len(mesh.degrees))), (-1, range(middle - 1, -1, -1))):
        carried = np.zeros((2, curvatures.shape[1]))
        for e in outward:
            block = mesh.block(e)
            integral, ends = _integration(int(mesh.degrees[e]), sign)
            integral, series = mesh.lengths[e] / 2 * integral, curvatures[block]
            for k in (1, 0):
                series = np.matmul(integral, series, out=parts[k, block])
                series[0] += carried[k]
            carried = ends @ parts[:, block]
    return parts


@cache
def _integration(degree: int, sign: int) -> tuple[Array, Array]:
    """On Legendre coefficients: the integral from the end at -sign, and the value at the other."""
    integral: Array = integrator(degree).copy()
    if sign < 0:
        integral[0] -= integral.sum(0)
    return integral, np.asarray(float(sign) ** np.arange(degree + 1))


class BoxOutline:
    """The derivatives of s on each side of the box that does not pass through the point."""

    def __init__(
        self, discrete: DiscretePlate, source: SourceTerm, singular: Singular, intervals: list[BoxInterval]
    ) -> None:
        self._framed, self._source, self._intervals = discrete.framed, source, intervals
        self._axes = [axis for axis in (0, 1) if len(intervals[axis].ends)]
        places = []
        for axis in self._axes:
            own, along = intervals[axis], intervals[1 - axis].places
            places.append(np.empty((2, len(own.ends), len(along))))
            places[-1][axis], places[-1][1 - axis] = own.coarse.nodes[own.ends, None], along
        x, y = np.concatenate([place.reshape(2, -1) for place in places], 1)
        jets = np.zeros((4, 4, len(x)))
        jets[JET_INDEX] = singular.derivatives(x, y, JETS)
        parts = jets[..., : places[0][0].size], jets[..., places[0][0].size :]
        self._jets = [part.reshape(4, 4, *at.shape[1:]) for part, at in zip(parts, places, strict=False)]
        """For each axis: [order in x, order in y, side normal to it, place along that]."""
        self._x = [place[0] for place in places]

    def interpolant(self) -> Array:
        """Its amplitudes in the `nodal` bases."""
        amplitudes = np.zeros([len(interval.nodal) for interval in self._intervals])
        for axis, jets in zip(self._axes, self._jets, strict=True):
            traces = (jets if axis else jets.swapaxes(0, 1))[:3, :2].reshape(3, -1, jets.shape[-1])
            rows = [2 * node + order for order in (0, 1) for node in self._intervals[axis].ends]
            (amplitudes.T if axis else amplitudes)[rows] = self._intervals[1 - axis].project(traces)
        return amplitudes

    def forces(self) -> Array:
        """Minus the work of s on the outline. The twist joins the shear on sides parallel to the joint."""
        intervals = self._intervals
        total = np.zeros((len(intervals[0].modes) + 2, len(intervals[1].modes) + 2))
        for axis, jets, x in zip(self._axes, self._jets, self._x, strict=True):
            own, along, count = intervals[axis], intervals[1 - axis], len(intervals[1 - axis].points)
            outward = np.sign(own.coarse.nodes[own.ends, None])
            weights = outward * along.weights * frozen_rigidity(self._framed, x[:, :count])
            curvatures = jets[_CURVATURES][..., :count]
            resultants = self._framed.stiffness @ curvatures.reshape(3, 3, -1)
            moments, *gradients = weights * resultants.reshape(curvatures.shape)
            values, slopes = along.tests[:, :count]
            on_value = -gradients[axis][axis] @ values
            on_value += -gradients[1 - axis][2] @ values if axis == self._source.axis else moments[2] @ slopes
            value, slope = own.tests[:, len(own.points) + own.ends]
            work = value.T @ on_value + slope.T @ (moments[axis] @ values)
            total -= work.T if axis else work
        operator = self._source.operator
        total[-2, -2], total[-1, -2], total[-2, -1] = operator[0, 0], operator[1, 0], operator[0, 1]
        return intervals[0].fold(intervals[1].fold(total.T).T)
