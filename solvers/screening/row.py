"""The influence surfaces of many points in a row, on one mesh and with no singular part.

    K u = L,    η(x, y) = Σ u[i, j] fᵢ(x) gⱼ(y)

L is the quantity, applied to each basis function. An ordinate near the point is rough, but the integral under
a wheel is good to about 0.5% for a moment and 3% for a shear. See "The screen" in docs/envelope.md.
"""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, Point, Range
from ...model.plate import Beam, Plate
from ...model.theory.beams import beam_operator
from ..galerkin.mesh.mesh import Mesh
from ..galerkin.sources.term import framed_at
from ..numerics.gauss import composite, gauss
from .factorised import FactorisedPlate
from .mesh import row_mesh

Terms = tuple[tuple[float, str], ...]
"""A sum of multiples of quantities."""

_MEAN_POINTS = 16
"""Gauss points along a section. Fewer miss the steep end of one at a corner."""


class Probe(NamedTuple):
    """A sum of quantities of the slab or of a `beam`, as the mean from `start` to `end`, or at one point.

    Points are in the plate's own axes. On a line of the mesh, `sides` (-1 or 1) choose an element.
    """

    terms: Terms
    start: Point
    end: Point
    sides: tuple[int, int] = (1, 1)
    beam: Beam | None = None


class RowPlate:
    """The plate, meshed for wheels of side `patch` and for probes at these `levels` of its own y.

    Loads may stand on the lines x = `kinks`. Lengths are the plate's, in its own axes.
    """

    def __init__(self, plate: Plate, patch: float, levels: Sequence[float], kinks: Sequence[float]) -> None:
        self.framed = framed_at(plate, (0.0, 0.0))
        frame = self.framed.frame
        self._units = frame.length, frame.length * frame.stretch
        mesh = row_mesh(
            self.framed, patch, [x / frame.length for x in kinks], [y / self._units[1] for y in levels]
        )
        self._level = float(np.mean(levels)) / self._units[1]
        self._solver = self._factorised(mesh)
        self.bases = self._solver.bases
        self.nodes = [self.bases[axis].partition.nodes * self._units[axis] for axis in (0, 1)]

    @property
    def reach(self) -> Range:
        """The ends of the mesh, along the plate."""
        return float(self.nodes[1][0]), float(self.nodes[1][-1])

    def surfaces(self, probes: Sequence[Probe]) -> Array:
        """The amplitudes [across, along, probe], in single precision."""
        runs = groupby(probes, lambda each: (each.terms, each.beam, each.start == each.end))
        forces = np.concatenate([self._forces(list(run)) for _, run in runs]).transpose(1, 2, 0).copy()
        return np.ascontiguousarray(self._solver.solve(forces).transpose(1, 0, 2), dtype=np.float32)

    def integrals(self, axis: int, low: Array, high: Array) -> Array:
        """The integrals of the functions across (0) or along (1), over intervals: [..., function]."""
        basis, unit = self.bases[axis], self._units[axis]
        ends, index = np.unique(np.clip([low, high], *self.nodes[axis][[0, -1]]), return_inverse=True)
        nearest = basis.partition.locate(ends / unit)
        whole = basis.partition.lengths[:, None] * basis.coefficients[0, basis.partition.starts[:-1]]
        before = np.cumsum(whole, axis=0) - whole
        primitive = (
            before[nearest]
            + basis.partition.integrals(basis.partition.nodes[nearest], ends / unit) @ basis.coefficients[0]
        )
        lower, upper = index.reshape(2, *np.shape(low))
        return np.asarray(unit * (primitive[upper] - primitive[lower]), dtype=np.float32)

    def on_line(self, x: float) -> Array:
        """The functions across, at x."""
        return np.asarray(self._values(0, np.array([x]), np.ones(1))[0, 0])

    def weight(self) -> Array:
        """The integrals of the functions across, times the thickness."""
        xs, weights = composite(self.nodes[0], 5)
        return np.asarray(
            (weights * self.framed.plate.profile(xs)) @ self._values(0, xs, np.ones(len(xs)))[0]
        )

    def _factorised(self, mesh: Mesh) -> FactorisedPlate:
        return FactorisedPlate(self.framed, mesh, self._level)

    def _forces(self, probes: Sequence[Probe]) -> Array:
        """[probe, along, across], for probes of one kind."""
        first = probes[0]
        steps, weights = gauss(1 if first.start == first.end else _MEAN_POINTS)
        starts, ends, sides = (np.array(each)[:, None] for each in list(zip(*probes, strict=True))[1:4])
        points = (starts + (ends - starts) * (steps[:, None] + 1) / 2).reshape(-1, 2)
        sides = np.repeat(sides, len(steps), axis=1).reshape(-1, 2)
        across, along = (self._values(axis, points[:, axis], sides[:, axis]) for axis in (0, 1))
        operators = self._operators(first, points[:, 0] / self._units[0], sides[:, 0])
        applied = np.einsum("pij,ipn,p->pjn", operators, across, np.tile(weights / 2, len(probes)))
        along = along.transpose(1, 0, 2).reshape(len(probes), -1, along.shape[2])
        return np.asarray(along.transpose(0, 2, 1) @ applied.reshape(len(probes), -1, across.shape[2]))

    def _operators(self, probe: Probe, xis: Array, sides: Array) -> Array:
        """The probe's quantity as factors on the derivatives of w: [place, order across, order along]."""
        framed = self.framed
        if probe.beam:
            axis = int(probe.beam.x is None)
            place = float((probe.beam.x or probe.beam.y or 0.0) / self._units[axis])
            line = min(framed.lines[axis], key=lambda each: abs(each.position - place))
            total = sum(factor * beam_operator(framed, name, axis, line) for factor, name in probe.terms)
            return np.broadcast_to(total, (len(xis), 4, 4))
        plain, graded = sum(factor * np.array(framed.operators(name, None)) for factor, name in probe.terms)  # type: ignore[misc]
        rigidity, growth = (
            np.where(sides < 0, of(xis, -1), of(xis, 1))[:, None, None]
            for of in (framed.rigidity, framed.growth)
        )
        return np.asarray(rigidity * (plain + growth * graded))

    def _values(self, axis: int, places: Array, sides: Array) -> Array:
        """[derivative, place, function]. What only round-off parts from a node is put on it."""
        basis = self.bases[axis]
        nodes, places = basis.partition.nodes, places / self._units[axis]
        nearest = nodes[np.abs(places[:, None] - nodes).argmin(axis=1)]
        places = np.where(np.abs(places - nearest) < 1e-8, nearest, places)
        values = basis(places)
        if (sides < 0).any():
            values[:, sides < 0] = basis(places[sides < 0], -1)
        return values
