"""Kirchhoff's plate by the hybridised Hellan–Herrmann–Johnson method.

The unknowns are the moments m, a polynomial on each triangle; the deflection w, continuous; and the slope s
normal to each side of a triangle. With D the rigidities, for all variations (δm, δw, δs):

    -∫ δm : D⁻¹ m + b(δm; w, s) + b(m; δw, δs) = ∫ p δw
    b(m; w, s) = Σ over the triangles of  ∫ div m · ∇w - ∮ (m_nt ∂w/∂t + m_nn s)

Abaque solves for the deflection alone, on a tensor mesh, under a singular source. So the two share neither
formulation nor mesh, and this one does not rely on reciprocity.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import ngsolve as ng
import numpy as np

from ..arrays import Array
from .beams import BeamFields
from .links import Links
from .mesh import FINE, Resolution, region, triangulate, vertex_at
from .slab import Load, Point, Slab, is_polygon
from .solution import Solution
from .system import LinkedSystem

TAPER_ORDER = 6
"""Extra degrees of quadrature, since 1 / t³ is no polynomial."""


def solve(
    plate: Mapping[str, Any],
    loads: Sequence[Load],
    points: Sequence[Point] = (),
    resolution: Resolution = FINE,
) -> list[Solution]:
    """One solution for each load, from one factorisation.

    plate: the keywords of `abaque.Plate`, in any consistent units; `Plate.as_dict()` gives them.
    loads: see `Load`.
    points: where results will be read. For a mean over a width, give its two ends too.
    """
    slab, order = Slab(plate), resolution.order
    mesh = triangulate(slab, loads, points, resolution)
    beams = BeamFields(slab, mesh, order)
    space = ng.FESpace(
        [
            ng.HDivDiv(mesh, order=order, discontinuous=True),
            ng.H1(mesh, order=order + 1, dirichlet=region(mesh, slab.fixing("w"))),
            ng.NormalFacetFESpace(
                mesh, order=order, dirichlet=region(mesh, slab.fixing("slope") + beams.twisting)
            ),
            *beams.spaces,
        ]
    )
    free, first = space.FreeDofs(coupling=True), space.Range(1).start
    for column in slab.columns:
        free[first + vertex_at(mesh, column).nr] = False

    form, dw = _assembled(slab, space, beams), space.TestFunction()[1]
    links = Links(space.ndof)
    for bearing in slab.bearings:
        links.add(_forces(space, dw, bearing.pad), bearing.compliance)
    prop = slab.rigidities[0] * slab.stations[0][1] ** 3 / slab.span**2
    for bearing in slab.bearings:  # a spring that holds the mesh alone, and a link that takes it away again
        dof = first + vertex_at(mesh, bearing.at).nr
        form.mat[dof, dof] += prop
        links.add(dof, -1 / prop)
    beams.join(space, links)

    system, solutions = LinkedSystem(form, free, links), []
    for load in loads:
        field = ng.GridFunction(space)
        field.vec.FV().NumPy()[:], linked, left = system.solve(_forces(space, dw, load))
        nodal = left[first : first + mesh.nv].copy()
        reactions = {column: float(nodal[vertex_at(mesh, column).nr]) for column in slab.columns}
        reactions |= {bearing.at: float(force) for bearing, force in zip(slab.bearings, linked, strict=False)}
        solutions.append(Solution(slab, beams, field, nodal, reactions))
    return solutions


def _assembled(slab: Slab, space: Any, beams: BeamFields) -> Any:
    """The left side of the equation, with the moments and all else inside a triangle condensed."""
    (m, w, s, *in_beams), (dm, dw, ds, *d_in_beams) = space.TnT()
    form = ng.BilinearForm(space, symmetric=True, condense=True)
    tapered = len({t for _, t in slab.stations}) > 1
    form += (-_flexibility(slab, m, dm)).Compile() * ng.dx(bonus_intorder=TAPER_ORDER * tapered)
    form += _work(m, dw, ds + beams.slope(d_in_beams)) + _work(dm, w, s + beams.slope(in_beams))
    for term in beams.terms(w, in_beams, dw, d_in_beams):
        form += term
    return form.Assemble()


def _flexibility(slab: Slab, m: Any, dm: Any) -> Any:
    """δm : D⁻¹ m."""
    thickness = ng.CF(slab.stations[0][1])
    for (x0, t0), (x1, t1) in pairwise(slab.stations):
        if x1 > x0:
            thickness = ng.IfPos(ng.x - x0, t0 + (t1 - t0) * (ng.x - x0) / (x1 - x0), thickness)
    dx, dy, d1, torsion = slab.rigidities
    bending = (dy * m[0, 0] - d1 * m[1, 1]) * dm[0, 0] + (dx * m[1, 1] - d1 * m[0, 0]) * dm[1, 1]
    return (bending / (dx * dy - d1**2) + m[0, 1] * dm[0, 1] / torsion) / thickness**3


def _work(m: Any, w: Any, slope: Any) -> Any:
    """b(m; w, s). Of the vector `slope`, only the normal part counts."""
    normal = ng.specialcf.normal(2)
    gradient = ng.grad(w) + ((slope - ng.grad(w)) * normal) * normal
    on_sides = ((m * normal) * gradient).Compile()
    return ng.div(m) * ng.grad(w) * ng.dx - on_sides * ng.dx(element_boundary=True)


def _forces(space: Any, dw: Any, load: Load) -> Array:
    form = ng.LinearForm(space)
    if isinstance(load, str):
        form += {"uniform": 1}[load] * dw * ng.dx
    elif is_polygon(load):
        inside = ng.CF(1)
        for (x0, y0), (x1, y1) in pairwise([*load, load[0]]):
            inside *= ng.IfPos((x1 - x0) * (ng.y - y0) - (y1 - y0) * (ng.x - x0), 1, 0)
        form += inside * dw * ng.dx
    elif len(load) == 2:
        form += dw(*load)
    else:
        x, y, u, v = load
        inside = ng.IfPos((u / 2) ** 2 - (ng.x - x) ** 2, ng.IfPos((v / 2) ** 2 - (ng.y - y) ** 2, 1, 0), 0)
        form += inside / (u * v) * dw * ng.dx
    return np.array(form.Assemble().vec.FV().NumPy())
