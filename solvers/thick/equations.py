"""The thick plate on a mesh, with the fields w, θx and θy. It knows nothing of what loads it.

    energy = ½ ∬ D (κx² + κy² + 2 nu κx κy + (1 - nu) κxy² / 2) + S |∇w - θ|²,    S = 5 (1 - nu) D / t²

with κ the symmetric gradient of θ. All three fields have the same C⁰ elements. From degree 3 these hold every
C¹ deflection with its gradient, so a thin plate does not lock. See "The method" in docs/thick.md.
"""

import numpy as np

from ...model.arrays import Array
from ...model.theory.framed import FramedPlate
from ...model.theory.thick import on_strains
from ..coupled import Derivative, FieldSpace, Stiffness, moduli_of, numbering, plane_law
from ..galerkin.basis.continuous import hats_and_bubbles
from ..galerkin.mesh.mesh import Mesh

W, TX, TY = 0, 1, 2
_STRAINS: list[dict[Derivative, float]] = [
    {Derivative(TX, 1, 0): 1},
    {Derivative(TY, 0, 1): 1},
    {Derivative(TX, 0, 1): 1},
    {Derivative(TY, 1, 0): 1},
    {Derivative(W, 1, 0): 1, Derivative(TX): -1},
    {Derivative(W, 0, 1): 1, Derivative(TY): -1},
]
"""In the order of `on_strains`."""


def thick_stiffness(framed: FramedPlate, mesh: Mesh) -> Stiffness:
    x, y = (hats_and_bubbles(partition) for partition in mesh.partitions)
    held = np.zeros((3, len(x), len(y)), bool)
    for axis, partition in enumerate(mesh.partitions):
        for line in mesh.lines[axis]:
            on_line = np.moveaxis(held, 1 + axis, 0)[np.abs(partition.nodes - line.position).argmin()]
            on_line[[W, TY - axis]] |= line.w_fixed
            on_line[TX + axis] |= line.slope_fixed
    space = FieldSpace(x, y, numbering(held))
    bending, shear = (each[:, None] for each in rigidities(framed, space.x.points))
    terms = plane_law(bending, framed.plate.nu, _STRAINS[0], _STRAINS[1], _STRAINS[2] | _STRAINS[3])
    return Stiffness(space, moduli_of(terms + [(shear, strain, strain) for strain in _STRAINS[4:]]))


def unknowns(mesh: Mesh) -> int:
    """About how many the three fields have."""
    across, along = mesh.partitions
    return 3 * int(across.degrees.sum() * along.degrees.sum())


def rigidities(framed: FramedPlate, xi: Array, side: int = 1) -> tuple[Array, Array]:
    """D and S, in the frame's units."""
    bending = framed.rigidity(xi, side)
    return bending, 5 * (1 - framed.plate.nu) * bending / framed.thickness(xi, side) ** 2


def operator(
    framed: FramedPlate, quantity: str, angle: float | None, xi: Array, side: int = 1
) -> dict[Derivative, Array]:
    """The quantity over the unit of energy, as a factor at each ξ on each derivative."""
    if quantity == "w":
        return {Derivative(W): np.full(xi.shape, framed.compliance)}
    bending, shear = rigidities(framed, xi, side)
    moduli = [bending] * 4 + [shear / framed.frame.length] * 2
    terms = zip(on_strains(quantity, angle, framed.plate.nu), moduli, _STRAINS, strict=True)
    return {
        on: factor * sign * modulus
        for factor, modulus, strain in terms
        if factor
        for on, sign in strain.items()
    }
