"""The grillage as a structure, K d = f: a deflection and two slopes at each node, indexed [unknown, x, y].

For each direction, K adds (stiffness of one line of members) ⊗ diag(widths of slab that the lines stand
for). See docs/methods.md, "Grillage".
"""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ....model.arrays import Array, Bounds, Mask
from ....model.effect import SIDES
from ....model.plate import Plate
from ....model.supports.edges import FIXES_SLOPE, FIXES_W
from .bearings import GrillageBearings
from .members import Members, uniform
from .mesh import NodeRow, repeated


class Grillage:
    """`reach` is the part of the plate that it covers; `lines` are its members along x, and those along y."""

    def __init__(self, plate: Plate, meshes: tuple[NodeRow, NodeRow], reach: Bounds) -> None:
        self.plate, self.reach = plate, reach
        self.lines = Members(meshes[0], plate.rigidity), Members(meshes[1], uniform)
        self.shape = (3, self.lines[0].count, self.lines[1].count)
        self._place_beams()
        self._place_supports()

    def displacements(
        self, forces: Array, settlement: Array | None = None, bearing: int | None = None
    ) -> Array:
        """Under forces, a `settlement` of the held unknowns, and a unit one of one `bearing`."""
        free, bearings = np.flatnonzero(~self._held()), GrillageBearings(self.plate, self.lines, forces.size)
        stiffness = self._stiffness(0) + self._stiffness(1) + sparse.diags_array(bearings.props)
        moved = np.zeros(forces.size) if settlement is None else settlement.ravel()
        loads, stiffness = forces.ravel() - stiffness @ moved, stiffness[free][:, free].tocsc()
        factors = splu(stiffness, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

        def solve(load: Array) -> Array:
            found = np.zeros(load.size)
            found[free] = factors.solve(load[free])
            return found

        return bearings.corrected(solve, moved + solve(loads), bearing).reshape(self.shape)

    def _stiffness(self, axis: int) -> sparse.csr_array:
        """Of the members along an axis: EI = D and GJ = 2 C, times the width that each stands for."""
        slab, crossing, material = self.lines[axis], self.lines[1 - axis], self.plate.material
        beam = Members(slab.mesh, uniform)
        flexural = material.Dy if axis else material.Dx
        numbers = np.arange(np.prod(self.shape)).reshape(self.shape)
        numbers = numbers.transpose(0, 2, 1) if axis else numbers
        bent, twisted = numbers[[0, 1 + axis]].ravel(), numbers[2 - axis].ravel()
        total = sparse.csr_array((numbers.size, numbers.size))
        for line, sizes, unknowns in (
            (slab.bending, flexural * crossing.widths, bent),
            (slab.torsion, 2 * material.C * crossing.widths, twisted),
            (beam.bending, crossing.EI, bent),
            (beam.torsion, crossing.GJ, twisted),
        ):
            part = sparse.kron(sparse.coo_array(line), sparse.diags_array(sizes), format="coo")
            total += sparse.coo_array(
                (part.data, (unknowns[part.row], unknowns[part.col])), shape=total.shape
            )
        return total

    def _held(self) -> Mask:
        held, (across, along) = np.zeros(self.shape, dtype=bool), self.lines
        held[0] = across.w_fixed[:, None] | along.w_fixed
        held[1] = across.slope_fixed[:, None] | along.w_fixed
        held[2] = across.w_fixed[:, None] | along.slope_fixed
        for x, y in self.plate.columns:
            held[0, across.mesh.index(x), along.mesh.index(y)] = True
        return held

    def _place_beams(self) -> None:
        for beam in self.plate.beams:
            line = self.lines[beam.x is None]
            places = [] if beam.x is None else repeated(self.plate, [beam.x], self.reach)
            if beam.y is not None and self.reach[2] <= beam.y <= self.reach[3]:
                places.append(beam.y)
            for node in map(line.mesh.index, places):
                line.EI[node] += beam.EI
                line.GJ[node] += beam.GJ

    def _place_supports(self) -> None:
        for bound, side in enumerate(SIDES):
            line, end, word = self.lines[bound // 2], -(bound % 2), self._edge(side, bound)
            line.w_fixed[end], line.slope_fixed[end] = word in FIXES_W, word in FIXES_SLOPE
        for x in repeated(self.plate, self.plate.supports, self.reach):
            self.lines[0].w_fixed[self.lines[0].mesh.index(x)] = True
        for y in self.plate.supports_y:
            if self.reach[2] <= y <= self.reach[3]:
                self.lines[1].w_fixed[self.lines[1].mesh.index(y)] = True

    def _edge(self, side: str, bound: int) -> str:
        """An endless plate is clamped where its surface has died out."""
        cut = abs(self.plate.bounds[bound] - self.reach[bound]) > self.plate.tolerance
        return "clamped" if cut else self.plate.edges[side]
