"""Triangles that follow every support, beam, haunch and patch, and shrink toward the singular points."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Any

import ngsolve
import numpy as np
from netgen import occ
from netgen.meshing import MeshingParameters

from .slab import Load, Point, Segment, Slab, is_polygon, on


@dataclass(frozen=True)
class Resolution:
    """How finely to solve. The change from one resolution to another estimates the error.

    order: the degree of the moments; the deflection has one more.
    mild: how many times the largest triangle is halved toward point loads, joints and the points where
        results are read; half as often toward the corners of patches. Much past 8, round-off grows, since
        the stiffness goes as 1 / size² and the plate moves there.
    strong: the same toward corners, columns and the ends of line supports, where the moments may be
        infinite. The plate is held there, so round-off stays small.
    """

    order: int
    mild: int
    strong: int


COARSE = Resolution(order=6, mild=4, strong=7)
FINE = Resolution(order=7, mild=5, strong=11)
"""Enough for the stored figures. Corners past 135°, and the ends of line supports, may need more."""

LARGEST = 0.4
"""The side of the largest triangle, in spans. Larger needs a higher order; smaller, more triangles."""
_GRADING = 0.9
"""How fast triangles may grow away from a short side. Netgen's own 0.3 makes several times as many."""
_FLATTEST = 0.05
"""A triangle's height over its longest side. At a tenth of this, round-off ruins the whole solution."""
_ATTEMPTS = 4
"""At a mesh without flat triangles. Lines that cross at a small angle always leave some."""
_REACH = 3.5
"""The longest side of a triangle near a point, over its distance. More spoils the moments beside a column."""
_SLACK = 1.2
"""Netgen's triangles exceed the size asked for by about so much, and are left as they are."""


def triangulate(slab: Slab, loads: Sequence[Load], points: Sequence[Point], resolution: Resolution) -> Any:
    """An `ngsolve.Mesh` for these loads, on which results are good at `points`."""
    placed = [load for load in loads if not isinstance(load, str)] + [each.pad for each in slab.bearings]
    patches = [load if is_polygon(load) else patch_corners(load) for load in placed if len(load) > 2]
    nodes = [
        *slab.columns,
        *points,
        *(each.at for each in slab.bearings),
        *((load[0], load[1]) for load in placed if len(load) == 2),
    ]
    outline = _face(slab.corners)
    parts = [outline, *(_face(corners) * outline for corners in patches), *map(_edge, slab.lines)]
    shape = occ.Glue([*parts, *(occ.Vertex(occ.Pnt(x, y, 0)) for x, y in nodes)])
    for number, edge in enumerate(shape.edges):
        edge.name = f"edge{number}"
    largest = LARGEST * slab.span
    mesh = _first_mesh(shape, largest, slab.lx * (slab.top - slab.bottom))

    ends = [*slab.corners, *(end for line in slab.lines for end in line)]
    ends += [joint for beam in slab.beams for joint in slab.joints(beam)]
    held = [end for end in ends if any(on(line, end) for line in slab.fixing("w"))] + slab.columns
    halvings = {corner: resolution.mild // 2 for corners in patches for corner in corners}
    halvings |= dict.fromkeys((*ends, *nodes), resolution.mild)
    halvings |= dict.fromkeys(held, resolution.strong)
    halvings |= dict.fromkeys(points, resolution.mild)  # even at a corner: tiny triangles blur a shear
    for bearing in (each for each in slab.bearings if len(each.pad) == 2):
        halvings[bearing.at] = resolution.mild + 2 if bearing.compliance else resolution.strong
    sizes = {point: largest / 2**count for point, count in halvings.items()}
    for point, other in product(points, sizes):  # close to a singular point, a result changes over their gap
        if (gap := math.dist(point, other)) > 1e-9 * largest:
            for each in (point, other):
                sizes[each] = min(sizes[each], gap * 2 ** (1.5 - resolution.mild / 2))
    _refine(mesh, sizes)
    return mesh


def patch_corners(patch: Sequence[float]) -> list[Point]:
    """Anticlockwise, from the lower left."""
    x, y, u, v = patch
    return [(x + i * u / 2, y + j * v / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def region(mesh: Any, lines: Sequence[Segment]) -> Any:
    """The sides of triangles that lie on these lines, as an `ngsolve.Region`."""
    names = {
        side.mat
        for side in mesh.Elements(ngsolve.BND)
        if any(all(on(line, mesh[vertex].point) for vertex in side.vertices) for line in lines)
    }
    return mesh.Boundaries("|".join(names))


def vertex_at(mesh: Any, point: Point) -> Any:
    """The node of the mesh at a point that `triangulate` made one."""
    distances = np.linalg.norm(mesh.ngmesh.Coordinates() - point, axis=1)
    return ngsolve.NodeId(ngsolve.VERTEX, int(distances.argmin()))


def _first_mesh(shape: Any, largest: float, area: float) -> Any:
    """Where a line or a point is close to another line, Netgen leaves flat triangles, or even a hole."""
    settings, whole = MeshingParameters(maxh=largest, grading=_GRADING), None
    for _ in range(_ATTEMPTS):
        mesh = ngsolve.Mesh(occ.OCCGeometry(shape, dim=2).GenerateMesh(mp=settings))
        corners = _corners(mesh)
        sides = _sides(corners)
        longest, doubled = np.abs(sides).max(axis=1), np.abs((sides[:, 0].conj() * sides[:, 1]).imag)
        if not math.isclose(doubled.sum(), 2 * area, rel_tol=1e-9):
            for vertex in shape.vertices:
                settings.RestrictH(vertex.p.x, vertex.p.y, 0, largest / 40)
            continue
        whole, flat = mesh, np.flatnonzero(doubled < _FLATTEST * longest**2)
        if not flat.size:
            break
        for index in flat:
            side = np.abs(sides[index]).argmax()
            size = max(doubled[index] / longest[index] / _FLATTEST / 3, longest[index] / 10)
            for z in np.linspace(corners[index, side - 1], corners[index, side], 20):
                settings.RestrictH(z.real, z.imag, 0, size)
    if whole is None:
        raise ArithmeticError("Netgen could not mesh the whole plate.")
    return whole


def _refine(mesh: Any, sizes: Mapping[Point, float]) -> None:
    """Bisect until the triangles at each point are of its size, and grow gently from there."""
    while True:
        corners = _corners(mesh)
        sides, wanted = _sides(corners), np.full(len(corners), np.inf)
        for point, size in sizes.items():
            offsets = complex(*point) - corners
            distances = np.abs(offsets + sides * np.clip(-(offsets / sides).real, 0, 1)).min(axis=1)
            wanted = np.minimum(wanted, np.maximum(_SLACK * size, _REACH * distances))
        coarse = np.abs(sides).max(axis=1) > wanted
        if not coarse.any():
            return
        mesh.SetRefinementFlags(coarse.tolist())
        mesh.Refine(onlyonce=True)


def _corners(mesh: Any) -> Any:
    """Those of each triangle, as x + i y."""
    return (mesh.ngmesh.Coordinates() @ [1, 1j])[mesh.ngmesh.Elements2D().NumPy()["nodes"][:, :3] - 1]


def _sides(corners: Any) -> Any:
    return corners - np.roll(corners, 1, axis=1)


def _edge(line: Segment) -> Any:
    return occ.Segment(*(occ.Pnt(x, y, 0) for x, y in line))


def _face(corners: Sequence[Point]) -> Any:
    return occ.Face(occ.Wire([_edge(side) for side in pairwise([*corners, corners[0]])]))
