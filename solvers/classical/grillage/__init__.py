"""Homberg and Ropers' method: a grillage of beams with torsion stands for the slab. It is of second order.

If the quantity is fᵀd, d being the nodes' displacements, then by reciprocity its influence surface is the
deflection in K d = f: one solve. See docs/methods.md, "Grillage".
"""

from functools import partial

import numpy as np

from ....model.arrays import Bounds
from ....model.checks import refusal
from ....model.effect import Effect
from ....model.plate import Plate
from ....model.theory.frame import Frame
from ... import galerkin
from ...numerics.hermite import interpolate
from ...results.field import Field, ZeroField
from ..accuracy import ROUGH, as_singular, check_size, fits, measure_error, warn_if_rough
from .field import GrillageField
from .loading import influence_nodes
from .mesh import meshes
from .structure import Grillage

__all__ = ["check", "solve"]

LEVELS = 4
"""Of the default mesh, which is refined until it is no longer rough. Fewer leave more surfaces with a
warning; more spend the largest solves on those that converge slowly."""
STALLED = 0.9
"""Refinement ends at a level that keeps more than this share of the last one's error. Lower gives up on a
surface that converges slowly; higher solves again for next to nothing."""


def check(plate: Plate, effect: Effect) -> None:
    _check_plate(plate, effect)
    reach = _near(plate, effect)
    if effect.divisions and reach != plate.bounds:  # how far the mesh goes depends on how the surface decays
        reach = galerkin.solve(plate, as_singular(effect)).reach
    check_size(effect, partial(_counts, plate, reach))


def _check_plate(plate: Plate, effect: Effect) -> None:
    if not plate.plan.own_axes_are_xy:
        raise refusal("method", "grillage", 'its members cross squarely; for a skew plate use "singular".')
    if plate.material.D1:
        given = f"D1 = {plate.material.D1:g}" if plate.orthotropy else f"nu = {plate.nu:g}"
        remedy = f'beams have no Poisson effect, and this plate has {given}. Use "singular", or set it to 0.'
        raise refusal("method", "grillage", remedy)
    galerkin.check(plate, effect)


def solve(plate: Plate, effect: Effect) -> Field:
    _check_plate(plate, effect)
    exact = galerkin.solve(plate, as_singular(effect))
    if isinstance(exact, ZeroField):
        return exact
    check_size(effect, partial(_counts, plate, exact.reach))
    shares: list[float] = []
    fields: list[GrillageField] = []
    for level in range(1 if effect.divisions else LEVELS):
        mesh = meshes(plate, effect, exact.reach, level)
        if not fits(effect, *(len(each.nodes) for each in mesh)):
            break
        fields.append(_field(Grillage(plate, mesh, exact.reach), effect, exact))
        shares.append(measure_error(fields[-1], exact, plate, effect))
        if shares[-1] <= ROUGH or (level and shares[-1] > STALLED * shares[-2]):
            break
    warn_if_rough(min(shares), effect)
    return fields[int(np.argmin(shares))]


def _field(grillage: Grillage, effect: Effect, exact: Field) -> GrillageField:
    plate = grillage.plate
    w, slope_x, slope_y = influence_nodes(grillage, effect)
    frame = Frame(effect.at, plate.span)
    nodes = frame.inward(*(line.mesh.nodes for line in grillage.lines))
    field = GrillageField(frame, interpolate(*nodes, w, plate.span * slope_x, plate.span * slope_y))
    if not effect.length:
        [field.under] = exact.values(*np.array([effect.at]).T)
    return field


def _counts(plate: Plate, reach: Bounds, effect: Effect) -> list[int]:
    return [len(mesh.nodes) for mesh in meshes(plate, effect, reach)]


def _near(plate: Plate, effect: Effect) -> Bounds:
    """The part of the plate that any grillage of it covers."""
    x, y = effect.at
    x0, x1, y0, y1 = plate.bounds
    reach = max(plate.lx, plate.ly or 0, effect.length)
    return max(x0, x - reach), min(x1, x + reach), max(y0, y - reach), min(y1, y + reach)
