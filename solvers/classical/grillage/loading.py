"""The forces or the settlement under which the grillage deflects into a quantity's influence surface.

    beam moment = -EI θ′,    beam shear = -EI θ″,    beam torque = -GJ φ′

θ and φ are the nodes' slopes along the beam and across it. The reaction of a bearing, or the mean one of a
line, is drawn by a settlement. See docs/methods.md, "Grillage".
"""

from dataclasses import replace

import numpy as np

from ....model.arrays import Array, Point
from ....model.effect import BEAM_FORCES, Effect
from ....model.theory.beams import beam_at
from ....model.theory.classify import classify, includes_corner
from ....model.theory.framed import FramedPlate
from ....model.theory.supports import concentrated_terms, support_at
from .recovery import ForceRecovery
from .structure import Grillage


def influence_nodes(grillage: Grillage, effect: Effect) -> Array:
    """The surface's ordinates and slopes at the nodes, indexed [unknown, x, y]."""
    if effect.quantity != "reaction":
        return grillage.displacements(_forces(grillage, effect))
    framed, none = FramedPlate(grillage.plate, effect.at), np.zeros(grillage.shape)
    support = support_at(framed, effect)
    if support.kind == "bearing":
        return _of_point_support(grillage, effect)
    if support.kind == "crossing":
        return grillage.displacements(_concentrated(grillage, effect.at))
    if effect.length:
        return _of_section(grillage, effect, support.axis)
    shear, along = replace(effect, quantity="vy" if support.axis else "vx", along=None), 1 - support.axis
    beside = classify(grillage.plate, effect).sides[along] if effect.side else 0
    forces = (
        side * ForceRecovery(grillage, shear, (beside, side) if support.axis else (side, beside)).forces()
        for side in framed.joint(support.axis).sides
    )
    return grillage.displacements(sum(forces, none))


def _forces(grillage: Grillage, effect: Effect) -> Array:
    behaviour = classify(grillage.plate, effect)
    if behaviour.kind == "zero":
        return np.zeros(grillage.shape)
    recovery = ForceRecovery(grillage, effect, behaviour.sides if effect.side else (0, 0))
    if effect.quantity not in BEAM_FORCES:
        return recovery.forces()
    normal, _ = beam_at(FramedPlate(grillage.plate, effect.at), effect)
    along, across = recovery.gauges[1 - normal], recovery.gauges[normal]
    node, twisted = across.read(across.node), effect.quantity == "beam_torque"
    change = along.read(along.node, 2 if effect.quantity == "beam_shear" else 1)
    stiffness = across.line.GJ if twisted else across.line.EI
    return recovery.term(1 + normal if twisted else 2 - normal, 1 - normal, change, -stiffness * node)


def _concentrated(grillage: Grillage, at: Point) -> Array:
    """The force at a held corner, or where a beam meets a support."""
    terms = concentrated_terms(FramedPlate(grillage.plate, at), Effect("reaction", at))
    return sum((share * _forces(grillage, term) for share, term in terms), np.zeros(grillage.shape))


def _of_point_support(grillage: Grillage, effect: Effect) -> Array:
    plate, (none, settlement) = grillage.plate, np.zeros((2, *grillage.shape))
    index = int(np.argmin([np.hypot(*np.subtract(each.at, effect.at)) for each in plate.point_supports]))
    if index < len(plate.bearings):
        return grillage.displacements(none, bearing=index)
    settlement[0, *(line.mesh.index(at) for line, at in zip(grillage.lines, effect.at, strict=True))] = 1
    return grillage.displacements(none, settlement)


def _of_section(grillage: Grillage, effect: Effect, normal: int) -> Array:
    """The slope of the settlement counts too: it turns the members' torques into Kirchhoff's shear."""
    mesh, ends = grillage.lines[1 - normal].mesh, effect.ends(grillage.plate)
    first, last = (mesh.index(end[1 - normal]) for end in ends)
    sinking, (forces, settlement) = np.zeros(len(mesh.nodes)), np.zeros((2, *grillage.shape))
    sinking[first : last + 1] = 1
    for node, end in zip((first, last), ends, strict=True):
        if 0 < node < len(sinking) - 1:
            sinking[node] = 0.5
        elif grillage.lines[1 - normal].w_fixed[node]:
            sinking[node] = 0
        elif not includes_corner(grillage.plate, end, normal):
            forces -= _concentrated(grillage, end)
    rows = settlement.transpose(0, 2, 1) if normal else settlement
    line = grillage.lines[normal].mesh.index(effect.at[normal])
    rows[0, line], rows[2 - normal, line] = sinking, np.gradient(sinking) / np.gradient(mesh.nodes)
    return grillage.displacements(forces, settlement) / effect.length
