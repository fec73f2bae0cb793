"""A mesh that resolves every wave which could buckle below a given factor.

A wave exp(i k·x) has less energy than work only where kᵀ(λ N)k > D(k), the plate's quartic. That bounds the
wavenumber along each axis, so that no short local mode can hide below a long one that has converged.
"""

from itertools import pairwise
from math import ceil

import numpy as np

from ...model.arrays import Array
from ...model.theory.corners import rough_corners
from ...model.theory.framed import FramedPlate
from ..galerkin.mesh.mesh import Mesh
from ..numerics.piecewise import Partition

_BUCKLE = 0.7
"""The critical wavenumber over its bound: 1/√2 for a strut on springs, and less for every plate."""
_HALF_WAVES = 5.0
"""In one element, at most. Fewer need more unknowns for each wave; more, degrees that lose digits."""
_DEGREE, _PER_HALF_WAVE = 4.5, 1.6
"""The first degree of an element gives the factor to about 1e-4. Lower costs a further level."""
_GROWTH = 1.25
"""Of the degrees, from level to level. With less, a slow convergence would pass for a finished one."""
_LAYER = 0.15
"""The element at a corner with unbounded moments, as a share of the bay or the half-wave beside it."""


def wavenumbers(framed: FramedPlate, forces: Array) -> Array:
    """Those to resolve along ξ and η, under this tensor of compression in the frame."""
    principal = np.linalg.eigh(forces)[1][:, -1]
    angles = np.append(np.linspace(0, np.pi, 180), np.arctan2(principal[1], principal[0]))
    unit = np.array([np.cos(angles), np.sin(angles)])
    curvatures = np.array([unit[0] ** 2, unit[1] ** 2, unit[0] * unit[1]])
    work = np.maximum((unit * (forces @ unit)).sum(0), 0)
    energy = (curvatures * (framed.stiffness @ curvatures)).sum(0)
    return np.asarray(_BUCKLE * (np.abs(unit) * np.sqrt(work / energy)).max(axis=1))


def panel_mesh(framed: FramedPlate, waves: Array, level: int) -> Mesh:
    """From one level to the next the elements stay and every degree rises, so the factor can only fall."""
    edges = [(axis, line) for axis in (0, 1) for line in framed.lines[axis] if line.edge]
    free = [(axis, line.position) for axis, line in edges if not (line.w_fixed or line.slope_fixed)]
    rough = [  # only those on a free edge are worth a layer: where stiffeners cross, degrees alone do as well
        corner.at
        for corner in (rough_corners(framed) if free else ())
        if corner.exponent < 2 and any(corner.at[axis] == position for axis, position in free)
    ]
    bays = [[line.position for line in lines] for lines in framed.lines]
    reach = min(np.pi / waves.max(), *(lines[-1] - lines[0] for lines in bays))
    across, along = (
        _partition(bays[axis], {at[axis] for at in rough}, float(waves[axis]), reach, level)
        for axis in (0, 1)
    )
    return Mesh((across, along), framed.lines, ())


def _partition(lines: list[float], rough: set[float], wave: float, reach: float, level: int) -> Partition:
    nodes = [lines[0]]
    for low, high in pairwise(lines):
        layer = _LAYER * min(high - low, reach)
        start, stop = low + layer * (low in rough), high - layer * (high in rough)
        count = max(ceil((stop - start) * wave / np.pi / _HALF_WAVES), 1)
        nodes += [at for at in np.linspace(start, stop, count + 1) if low < at < high] + [high]
    degrees = np.ceil(_DEGREE + _PER_HALF_WAVE * np.diff(nodes) * wave / np.pi)
    for _ in range(level):
        degrees = np.maximum(degrees + 2, np.ceil(_GROWTH * degrees))  # by two, for even and odd modes
    return Partition(np.array(nodes), degrees.astype(np.intp))
