"""Rough influence surfaces of a few points, on a mesh that is fine round those points alone.

Plates that differ only in scale have the same surfaces of moments, and those of shears as 1 / length. So the
last few are kept: a design chart asks for them again at every length, depth and traffic.
"""

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ...model.effect import SHEARS
from ...model.plate import Plate
from ..galerkin.basis.functions import Basis1D
from ..galerkin.mesh.mesh import Mesh
from ..galerkin.sources.term import framed_at
from .local_mesh import local_mesh
from .row import Probe, RowPlate

_PARTS, _CELLS = 24, 6
"""Parts of an element between which an integral is read off a straight line, and parts to a cell of a
distributed load. Fewer of the former blunt a peak; larger cells let the two signs cancel."""
_KEPT = 16
"""Sets of surfaces, of up to 8 MB each. Fewer are gone before a chart's next code asks for them."""


class _Solved(NamedTuple):
    """What is kept of a plate, free of its scale. `running` holds, for each axis, the integrals of the
    functions from the start of the mesh to each cut between two parts.
    """

    bases: tuple[Basis1D, Basis1D]
    amplitudes: Array
    running: list[Array]
    weight: Array


@lru_cache(maxsize=_KEPT)
def _shelf(proportions: Hashable) -> list[_Solved]:
    """Empty, until the first plate of these proportions fills it."""
    return []


class LocalPlate(RowPlate):
    """`amplitudes` are those of the `probes`, for wheels of side `patch`. The mesh has nodes at `marks`, the
    x and the own y of their places. The plate has no beam and no bearing.
    """

    def __init__(
        self, plate: Plate, patch: float, marks: Sequence[Sequence[float]], probes: Sequence[Probe]
    ) -> None:
        self.framed = framed = framed_at(plate, (0.0, 0.0))
        self._units = units = framed.frame.length, framed.frame.length * framed.frame.stretch
        places = [np.round(np.divide(marks[axis], units[axis]), 12).tolist() for axis in (0, 1)]
        shears = [each.start[1] / units[1] for each in probes if each.terms[0][1] == "qy"]
        mesh = local_mesh(framed, [round(patch / unit, 9) for unit in units], places, shears)
        self.nodes = [mesh.partitions[axis].nodes * units[axis] for axis in (0, 1)]
        steps = [np.arange((len(nodes) - 1) * _PARTS + 1) / _PARTS for nodes in self.nodes]
        self._cuts = [np.interp(s, np.arange(len(n)), n) for s, n in zip(steps, self.nodes, strict=True)]
        self._level = float(np.mean(places[1]))
        scales: Array = np.array([units[0] ** -(each.terms[0][1] in SHEARS) for each in probes], np.float32)
        if not (shelf := _shelf(self._proportions(mesh, probes))):
            shelf.append(self._solve(mesh, probes, scales))
        self._solved = shelf[0]
        self.bases, self.amplitudes = self._solved.bases, self._solved.amplitudes * scales

    def whole(self, axis: int) -> Array:
        """The integrals of the functions across (0) or along (1), over the whole mesh."""
        return np.asarray(self._units[axis] * self._solved.running[axis][-1])

    def weight(self) -> Array:
        return self._solved.weight * self._section

    def work(self, axis: int, centres: Array, sizes: Array, loads: Array) -> Array:
        """That of evenly spread loads on each function, summed over their last axis: [..., function]."""
        from scipy.sparse import csr_array

        centres, sizes, loads = np.broadcast_arrays(centres, sizes, loads * self._units[axis])
        table, terms = self._solved.running[axis], 4 * centres.shape[-1]
        ends = np.concatenate([centres + sizes / 2, centres - sizes / 2], axis=-1)
        weights = np.concatenate([loads / sizes, -loads / sizes], axis=-1)
        index = np.interp(ends, self._cuts[axis], np.arange(len(table)))
        below = np.minimum(index.astype(np.int32), len(table) - 2)
        above = weights * (index - below)
        data = np.concatenate([weights - above, above], -1).ravel()
        columns = np.concatenate([below, below + 1], -1).ravel()
        starts = np.arange(0, data.size + 1, terms, dtype=np.int32)
        work = csr_array((data, columns, starts), (len(starts) - 1, len(table))) @ table
        return np.asarray(work.astype(np.float32).reshape(*centres.shape[:-1], -1))

    def volumes(self, amplitudes: Array) -> tuple[Array, Array]:
        """Cuts across, and the positive volume of each surface to the left of each: [cut, probe]."""
        across, along = (
            (unit * np.diff(running[::_CELLS], axis=0)).astype(np.float32)
            for unit, running in zip(self._units, self._solved.running, strict=True)
        )
        cells = np.tensordot(across, along @ amplitudes, 1)
        adverse = np.maximum(cells, 0, out=cells).sum(axis=1)
        return self._cuts[0][::_CELLS], np.pad(adverse.cumsum(axis=0), ((1, 0), (0, 0)))

    @property
    def _section(self) -> float:
        """The area to which the slab's weight is in proportion."""
        return self._units[0] * self.framed.plate.profile.thinnest.t

    def _solve(self, mesh: Mesh, probes: Sequence[Probe], scales: Array) -> _Solved:
        self._solver = self._factorised(mesh)
        self.bases = self._solver.bases
        amplitudes = self.surfaces(probes) / scales
        del self._solver  # it is large
        parts = [self.integrals(axis, at[:-1], at[1:]) for axis, at in enumerate(self._cuts)]
        running = [
            np.pad(each.cumsum(axis=0, dtype=float) / unit, ((1, 0), (0, 0)))
            for each, unit in zip(parts, self._units, strict=True)
        ]
        return _Solved(self.bases, amplitudes, running, super().weight() / self._section)

    def _proportions(self, mesh: Mesh, probes: Sequence[Probe]) -> Hashable:
        """All that the surfaces depend on, free of scale."""
        framed, nodes = self.framed, mesh.partitions[0].nodes
        figures = [
            *(each for partition in mesh.partitions for each in (partition.nodes, partition.degrees)),
            *(framed.rigidity(nodes[:-1] + share * np.diff(nodes), 1) for share in (0.1, 0.5, 0.9)),
            np.divide([(each.start, each.end) for each in probes], self._units).ravel(),
            np.ravel([framed.frame.lean(0), framed.frame.stretch]),
        ]
        return (
            (np.concatenate(figures).round(9) + 0.0).tobytes(),
            (framed.plate.nu, framed.plate.orthotropy),
            tuple((line.w_fixed, line.slope_fixed) for lines in mesh.lines for line in lines),
            tuple((each.terms, each.sides) for each in probes),
        )
