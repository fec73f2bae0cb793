"""The factors of a mesh, shared between the quantities at one point of one plate.

Shared factors are the very ones that would be computed, so no result depends on what was solved before.
"""

import threading
from collections.abc import Hashable

from ...model.theory.framed import FramedPlate
from ..coupled import Stiffness
from ..galerkin.mesh.mesh import Mesh
from .equations import thick_stiffness, unknowns

_ROOM = 30_000
"""Unknowns of the meshes that are kept: some 60 MB, and enough for both levels of a strip of one span."""


class _KeptFactors(threading.local):
    """Those of the last plate and point alone."""

    def __init__(self) -> None:
        self.place: object = None
        self.factors: dict[Hashable, Stiffness] = {}


_kept = _KeptFactors()


def shared_stiffness(framed: FramedPlate, mesh: Mesh) -> Stiffness:
    if (place := (framed.plate, framed.frame.origin)) != _kept.place:
        _kept.place, _kept.factors = place, {}
    key = mesh.lines, *((each.nodes.tobytes(), each.degrees.tobytes()) for each in mesh.partitions)
    if key in _kept.factors:
        return _kept.factors[key]
    if unknowns(mesh) + sum(each.space.size for each in _kept.factors.values()) > _ROOM:
        _kept.factors = {}
    stiffness = thick_stiffness(framed, mesh)
    if unknowns(mesh) <= _ROOM:
        _kept.factors[key] = stiffness
    return stiffness
