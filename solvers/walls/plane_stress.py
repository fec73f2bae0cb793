"""A rectangle in plane stress, with the movements u and v as its fields, and E / (1 - nu²) as its unit.

    σx = u,x + nu v,y        σy = v,y + nu u,x        τ = (1 - nu) (u,y + v,x) / 2

See "Walls" in docs/panels.md.
"""

from ..coupled import Derivative, FieldSpace, Stiffness, moduli_of, plane_law

U, V = 0, 1
UX, UY, VX, VY = Derivative(U, 1, 0), Derivative(U, 0, 1), Derivative(V, 1, 0), Derivative(V, 0, 1)


def plane_stiffness(space: FieldSpace, nu: float) -> Stiffness:
    return Stiffness(space, moduli_of(plane_law(1.0, nu, {UX: 1}, {VY: 1}, {UY: 1, VX: 1})))


def stress_terms(nu: float) -> list[dict[Derivative, float]]:
    """σx, σy and τ."""
    return [{UX: 1, VY: nu}, {VY: 1, UX: nu}, {UY: (1 - nu) / 2, VX: (1 - nu) / 2}]
