"""Influence surfaces of a thick plate, refined until two levels agree. See "The method" in docs/thick.md."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...model.checks import show
from ...model.effect import Effect
from ...model.plate import Plate
from ...model.theory.classify import classify_at_origin
from ...model.theory.operators import ORDERS
from ..coupled import Derivative
from ..galerkin.influence import nil_reach
from ..galerkin.refinement.convergence import LevelGap, refine, require_size, samples
from ..galerkin.sources.term import framed_at
from ..results.field import AWAY, Field, ZeroField
from .equations import W, unknowns
from .field import ThickField
from .mesh import thick_mesh
from .shared import shared_stiffness
from .source import SpreadSource, spread_source
from .symmetry import PARITIES, is_symmetric, mirrored, upper_half

_TOLERANCE = 2e-3
"""Of the largest ordinate. The estimate is twice the worst ordinate of the coarser level; the patches of the
finer one then err a hundred times less. Half of it would cost a third solve, and treble the time."""
_SLACK = 10
"""So many tolerances of error still get a result, with a warning."""
_MAX_UNKNOWNS = 250_000
"""More would take over half a gigabyte."""
_NARROWEST = 1e-4
"""The least `width`, in spans. Its elements are a twentieth of it, and round-off sets in."""


def check(plate: Plate, effect: Effect) -> None:
    """Raise whatever can be known to be wrong without a solve."""
    _source(plate, effect)


def solve(plate: Plate, effect: Effect, leeway: float = 1.0) -> Field:
    """`leeway` multiplies the tolerance. Above 1, the solves also start one level coarser."""
    source = _source(plate, effect)
    if source is None:
        return ZeroField(nil_reach(plate, effect.at))
    remedy = "Put the point, or the ends of its section, on the nearest edge or support, or further from it."
    subject = f"{effect.quantity} at {show(effect.at)}"

    def attempt(level: int) -> ThickField:
        return at_level(source, level - (leeway > 1))

    field, error = refine(attempt, partial(_compare, source, leeway), subject, remedy, _SLACK)
    found: ThickField = replace(field, error=error, reaction=effect.quantity == "reaction")
    return found


def at_level(source: SpreadSource, level: int) -> ThickField:
    size = source.size(level)
    mesh = thick_mesh(source, size, level)
    parity = PARITIES.get(source.quantity, 0) * is_symmetric(mesh.lines[1])
    mesh = upper_half(mesh, parity) if parity else mesh
    require_size(unknowns(mesh), _MAX_UNKNOWNS)
    stiffness = shared_stiffness(source.framed, mesh)
    space = stiffness.space
    smooth = space.piecewise(stiffness.solve(source.forces(space, size)), {Derivative(W): 1})
    smooth = mirrored(smooth, parity) if parity else smooth
    held = any(source.framed.joint(axis).w_fixed for axis in (0, 1))
    return ThickField(
        source.framed.frame, smooth, size=size, halves=source.halves, order=ORDERS[source.quantity], held=held
    )


def _source(plate: Plate, effect: Effect) -> SpreadSource | None:
    """None if the supports hold the quantity at 0."""
    if 0 < effect.length < _NARROWEST * plate.span:
        remedy = f"the least is {_NARROWEST * plate.span:g} on this plate; remove it for the point value."
        raise effect.length_refusal(remedy)
    framed = framed_at(plate, effect.at)
    behaviour = classify_at_origin(framed, effect)
    behaviour.require_value(effect)
    return None if behaviour.kind == "zero" else spread_source(framed, effect, behaviour.sides)


def _compare(source: SpreadSource, leeway: float, coarse: ThickField, fine: ThickField) -> LevelGap:
    """A surface that is much smaller than usual, as beside a support, is held to the tolerance of a usual
    one.
    """
    xis, etas = samples(fine.smooth.x), samples(fine.smooth.y)
    across, along = (
        np.maximum(np.abs(z) - half, 0) for z, half in zip((xis, etas), source.halves, strict=True)
    )
    away = np.hypot(across, along[:, None]) >= AWAY
    values = fine.smooth.grid(xis, etas)[away]
    gap, peak = float(np.abs(values - coarse.smooth.grid(xis, etas)[away]).max()), float(np.abs(values).max())
    framed = source.framed
    usual = {0: 1e-4 * framed.compliance, 2: 0.03, 3: 0.1 / framed.frame.length}[ORDERS[source.quantity]]
    return LevelGap(gap, peak, leeway * _TOLERANCE * max(peak, usual))
