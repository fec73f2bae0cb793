"""The least buckling factor, on finer and finer meshes until two agree. See "Buckling" in docs/panels.md."""

import numpy as np

from ...model.arrays import Array
from ...model.plate import Plate
from ...model.theory.framed import FramedPlate
from ..galerkin.assembly.discrete_plate import DiscretePlate
from ..galerkin.mesh.mesh import Mesh
from ..numerics.piecewise import Piecewise
from .eigen import lowest_mode, lowest_sine
from .geometric import geometric_products, in_frame, on_diagonal
from .mesh import panel_mesh, wavenumbers
from .stresses import PanelStresses

_AIM = 7e-4
"""`error` over the factor, at which refinement stops. Lower costs most panels a further level."""
_SAFETY = 4.0
"""`error` over the last change. Where a stiff beam ends at a clamped edge, 1.4 changes were still to come."""
_FLOOR = 1e-6
"""The least `error`, over the factor: two levels may agree by chance, and stiff beams cost digits."""
_MOST_UNKNOWNS = 4500
"""The matrix is dense: this many take 160 MB, twice over, and about a second."""
_MOST_BLIND = 2000
"""The same while no mode has been found, and there is no shift to speed the solve."""
_MOST_SINES = 1000, 120
"""The same along x and along y, where each sine is solved by itself."""
_FIRST = 1.5
"""Half-waves to the shorter side on the first mesh: enough for plain panels, which then need two solves."""
_MODEST = 30.0
"""Half-waves along x times those along y. A mesh for more is made again if it proves twice too fine."""
_SLACK = 1.15
"""Waves so much shorter than a mesh was made for are still resolved by it."""


class BucklingProblem:
    """Factors are for stresses of unit `size`. `one_wave` keeps only the longest sine along x."""

    def __init__(
        self, plate: Plate, stresses: PanelStresses, diagonal: str | None = None, one_wave: bool = False
    ) -> None:
        self.framed = FramedPlate(plate, (0.0, 0.0))
        self.stresses, self.diagonal, self.one_wave = stresses, diagonal, one_wave
        self.forces = in_frame(self.framed) * stresses.worst
        even = not (diagonal or stresses.tau) and stresses.sy[0] == stresses.sy[1]
        self._sines = even and all(line.mirror and line.w_fixed for line in self.framed.lines[0])
        """Whether every mode is one sine along x (Lévy), as the engine's beam modes then are."""

    def refined(self) -> tuple[float, float, Piecewise | None]:
        """The factor, its error and the mode. First the mesh follows the waves; then its degrees rise."""
        waves, factor, least, deflection = self._first_mesh()
        error, level = np.inf, 1
        while deflection and not error <= _AIM * factor < np.inf:
            mesh = panel_mesh(self.framed, waves, level)
            if self._too_large(mesh, least):
                break
            coarser, (factor, deflection) = factor, self.solve(mesh, least)
            least = min(least, factor)
            error, level = _SAFETY * abs(coarser - factor) + _FLOOR * factor, level + 1
        return factor, error, deflection

    def _first_mesh(self) -> tuple[Array, float, float, Piecewise | None]:
        """The wavenumbers to resolve; the factor on their mesh; the least so far; and the mode, if any."""
        longest = np.pi / np.array([lines[-1].position for lines in self.framed.lines])
        waves = np.minimum(_FIRST * longest.max(), 6 * longest)
        if self.one_wave:
            waves = np.array([longest[0], longest.max()])
        least = np.inf
        while not self._too_large(mesh := panel_mesh(self.framed, waves, 0), least):
            factor, deflection = self.solve(mesh, least)
            least = min(least, factor)  # every mesh gives an upper bound
            if np.isinf(least):
                waves = np.maximum(2 * waves, waves.max())
                continue
            if self.one_wave:
                return waves, factor, least, deflection
            needed = np.maximum(wavenumbers(self.framed, least * self.forces), longest)
            wasteful = waves.prod() > max(2 * needed.prod(), _MODEST * longest.prod())
            if not (wasteful or (needed > _SLACK * waves).any()):
                return waves, factor, least, deflection
            waves = np.minimum(needed, 2 * waves.max())
        return waves, np.inf, least, None

    def solve(self, mesh: Mesh, estimate: float) -> tuple[float, Piecewise]:
        discrete = DiscretePlate(self.framed, mesh)
        stiffness, geometric = discrete.products, geometric_products(discrete, self.stresses)
        if self._sines:
            mass, _, bending = (discrete.axes[0].plain_factors ** 2).sum(axis=1)
            sines = np.argsort(bending / mass)[: 1 if self.one_wave else None]
            factor, unknowns = lowest_sine(stiffness, geometric, sines)
        else:
            held = on_diagonal(discrete.modes, self.diagonal) if self.diagonal else None
            factor, unknowns = lowest_mode(stiffness, geometric, estimate, held)
        across, along = (modes.coefficients[0] for modes in discrete.modes)
        return factor, Piecewise(*mesh.partitions, across @ unknowns @ along.T)

    def _too_large(self, mesh: Mesh, estimate: float) -> bool:
        counts = np.array([(part.degrees - 1).sum() for part in mesh.partitions])
        if self._sines:
            return bool((counts > _MOST_SINES).any())
        return bool(counts.prod() > (_MOST_UNKNOWNS if np.isfinite(estimate) else _MOST_BLIND))
