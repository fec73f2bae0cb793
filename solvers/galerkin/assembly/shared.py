"""The beam modes of a mesh, shared between the surfaces of one plate.

The quantities at one point have the same meshes, and the points of a strip mostly have the same along y. A
shared set is the very one that would be computed, so no result depends on what was solved before.
"""

import threading
from collections.abc import Hashable

from ....model.plate import Plate
from ....model.theory.framed import FramedPlate
from ..basis.modes import BeamModes
from ..mesh.mesh import Mesh

_ROOM = 1_300_000
"""Squared sizes of the sets that are kept: some 90 MB, and enough for a haunched slab on endless supports."""


class _Kept(threading.local):
    """The sets of the last plate alone, the least recently used first."""

    def __init__(self) -> None:
        self.plate: Plate | None = None
        self.sets: dict[Hashable, BeamModes] = {}


_kept = _Kept()


def modes_of(framed: FramedPlate, mesh: Mesh, axis: int) -> BeamModes:
    if framed.plate is not _kept.plate and framed.plate != _kept.plate:
        _kept.plate, _kept.sets = framed.plate, {}
    partition, lines, sets = mesh.partitions[axis], mesh.lines[axis], _kept.sets
    varies = axis == 0 and not framed.plate.profile.constant
    parity, origin = mesh.parities[axis], framed.frame.origin if varies else None
    key = partition.nodes.tobytes(), partition.degrees.tobytes(), lines, parity, origin
    modes = sets.pop(key, None) or BeamModes(partition, lines, framed.rigidity if varies else None, parity)
    sets[key] = modes
    while sum(each.partition.size**2 for each in sets.values()) > _ROOM:
        del sets[next(iter(sets))]
    return modes
