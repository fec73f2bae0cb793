"""Föppl and von Kármán's plate, with the fields u, v and w.

    εx = u,x + w,x² / 2        εy = v,y + w,y² / 2        γ = u,y + v,x + w,x w,y

Lengths are in the shorter side a, w in the thickness t, u and v in t² / a. The bending rigidity is then 1,
that of the membrane 12, and the pressure q a⁴ / D t. See "Large deflection" in docs/panels.md.
"""

from collections.abc import Mapping

import numpy as np

from ...model.arrays import Array
from ..coupled import Derivative, FieldSpace, Stiffness, Strain, moduli_of, numbering, plane_law
from ..galerkin.basis.functions import nodal
from ..numerics.piecewise import Partition

U, V, W = 0, 1, 2
UX, UY, VX, VY, WX, WY = (Derivative(field, *orders) for field in (U, V, W) for orders in ((1, 0), (0, 1)))
WXX, WYY, WXY = Derivative(W, 2, 0), Derivative(W, 0, 2), Derivative(W, 1, 1)
DERIVATIVES = (UX, UY, VX, VY, WX, WY, WXX, WYY, WXY)
MEMBRANE = 12.0

Sampled = Mapping[Derivative, Array]


def membrane_forces(d: Sampled, nu: float) -> tuple[Array, Array, Array]:
    along_x, along_y = d[UX] + d[WX] ** 2 / 2, d[VY] + d[WY] ** 2 / 2
    shear = (1 - nu) / 2 * (d[UY] + d[VX] + d[WX] * d[WY])
    return MEMBRANE * (along_x + nu * along_y), MEMBRANE * (along_y + nu * along_x), MEMBRANE * shear


def moments(d: Sampled, nu: float) -> tuple[Array, Array, Array]:
    return -(d[WXX] + nu * d[WYY]), -(d[WYY] + nu * d[WXX]), -(1 - nu) * d[WXY]


class KarmanEquations:
    """The equations on one mesh: the forces that a state resists with, and their derivative, the tangent."""

    def __init__(
        self, x: Partition, y: Partition, edges: Mapping[str, str], in_plane: str, nu: float
    ) -> None:
        bases, self.nu = (nodal(x), nodal(y)), nu
        held = np.zeros((3, len(bases[0]), len(bases[1])), bool)
        tied_to = np.arange(held.size).reshape(held.shape)
        right, top = 2 * len(x.lengths), 2 * len(y.lengths)  # the amplitudes of the last nodes' values
        for side, axis, at in (("left", 0, 0), ("right", 0, right), ("bottom", 1, 0), ("top", 1, top)):
            fixed, follows = (np.moveaxis(each, 1 + axis, 1) for each in (held, tied_to))
            fixed[W, at : at + 1 + (edges[side] == "clamped")] = True
            if in_plane == "fixed":
                fixed[:W, at] = True
            elif in_plane == "straight":  # one edge stays, and all the nodes of the other move as one
                values = np.arange(0, (top, right)[axis] + 1, 2)
                fixed[axis, at] = True
                fixed[axis, at, values], follows[axis, at, values] = not at, follows[axis, at, 0]
        if in_plane == "free":
            held[:W, 0, 0] = held[V, right, 0] = True
        self.space = FieldSpace(*bases, numbering(held, tied_to), density=1.5)
        self.unit_load = self.space.forces({Derivative(W): np.ones(1)})

    def resistance(self, amplitudes: Array) -> Array:
        d = self._sampled(amplitudes)
        (nx, ny, nxy), (mx, my, mxy) = membrane_forces(d, self.nu), moments(d, self.nu)
        lifted = {WX: nx * d[WX] + nxy * d[WY], WY: ny * d[WY] + nxy * d[WX]}
        return self.space.forces(
            {UX: nx, VY: ny, UY: nxy, VX: nxy, WXX: -mx, WYY: -my, WXY: -2 * mxy} | lifted
        )

    def tangent(self, amplitudes: Array) -> Stiffness:
        d = self._sampled(amplitudes)
        nx, ny, nxy = membrane_forces(d, self.nu)
        strains: list[Strain] = [{UX: 1, WX: d[WX]}, {VY: 1, WY: d[WY]}, {UY: 1, VX: 1, WX: d[WY], WY: d[WX]}]
        terms = plane_law(MEMBRANE, self.nu, *strains) + plane_law(1.0, self.nu, {WXX: 1}, {WYY: 1}, {WXY: 2})
        terms += [
            (n, {a: 1}, {b: 1}) for n, a, b in ((nx, WX, WX), (ny, WY, WY), (nxy, WX, WY), (nxy, WY, WX))
        ]
        return Stiffness(self.space, moduli_of(terms))

    def _sampled(self, amplitudes: Array) -> Sampled:
        return {each: self.space.sample(amplitudes, each) for each in DERIVATIVES}
