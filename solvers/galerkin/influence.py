"""Influence surfaces, refined to their tolerance: singular solution + correction - lift.

See "Singular solution plus correction" and "Accuracy" in docs/theory.md.
"""

import warnings
from dataclasses import replace
from functools import partial

import numpy as np

from ...model.arrays import Array, Bounds
from ...model.checks import show
from ...model.effect import Effect
from ...model.errors import AbaqueWarning
from ...model.plate import Plate
from ...model.theory.beams import moments_fan_out
from ...model.theory.behaviour import WIDTH_ADVICE
from ...model.theory.framed import FramedPlate
from ...model.theory.supports import concentrated_terms, support_at
from ..results.combined import CombinedField
from ..results.field import Field, ZeroField
from ..results.plate_field import PlateField
from .refinement.convergence import LEVELS, first_good, refine
from .refinement.gaps import Level, level_gap
from .refinement.sequence import HpSequence, Solution
from .sources.term import framed_at, source_term

_SLACK = {"smooth": 3000, "singular": 30, "other": 10}
"""How many tolerances of error still get a result, with a warning: about 0.1% of a usual surface. A smeared
source gets less, since an error that stalls there means that the quantity has no value."""
_BUSY = 30
"""Lines of a plate, with beams and bearings counting more. No mesh with fewer is too large, so none is laid
to see.
"""
_RINGING = 0.05
"""Ordinates in the core that differ by more than this share are the smear's, not the plate's."""
_FAN = (
    "is only one of the values that the slab has there: at a joint of a beam with torsion, its moments "
    "depend on the direction of approach."
)


def check(plate: Plate, effect: Effect) -> None:
    """Raise whatever can be known to be wrong without a solve."""
    framed = framed_at(plate, effect.at)
    source = source_term(framed, effect)
    if source.kind != "nil" and _busy(framed):
        HpSequence(framed, source).check_size()


def _busy(framed: FramedPlate) -> bool:
    return sum(map(len, framed.lines)) + 3 * (len(framed.plate.beams) + len(framed.bearings)) > _BUSY


def solve(plate: Plate, effect: Effect, leeway: float = 1.0) -> Field:
    """`leeway` multiplies the tolerance. Above 1, the solves also start one level coarser."""
    framed = framed_at(plate, effect.at)
    source = source_term(framed, effect)
    subject = f"{effect.quantity} at {show(effect.at)}"
    if leeway == 1 and moments_fan_out(framed, effect):  # a search goes on to the points around
        warnings.warn(f"{subject} {_FAN} {WIDTH_ADVICE}", AbaqueWarning, stacklevel=2)
    if source.kind == "nil":
        return ZeroField(nil_reach(plate, effect.at))
    if effect.quantity == "reaction" and support_at(framed, effect).kind == "crossing":
        return CombinedField(
            [(factor, solve(plate, term, leeway)) for factor, term in concentrated_terms(framed, effect)]
        )
    sequence = HpSequence(framed, source)
    if leeway == 1 and _busy(framed):  # before the first solve is spent
        sequence.check_size()
    remedy = (
        "Move the point or the ends of its section away from corners and beams."
        if effect.length
        else WIDTH_ADVICE
    )
    if not source.order or source.kind == "singular":
        remedy = "Put the point on the nearest edge or support, or further from it."
    if framed.frame.slope:
        remedy += " The obtuse corners may also be too wide, for this skew and these rigidities."
    slack = _SLACK["smooth" if sequence.smooth else "singular" if source.kind == "singular" else "other"]

    def attempt(level: int) -> Level:
        solution = sequence.solve(level - (leeway > 1), rough=not level)
        return field_of(framed, solution), solution.unseen

    field: PlateField
    compare = partial(level_gap, sequence, leeway)
    if sequence.self_checking:
        levels = ((each, compare(None, each)) for each in map(attempt, range(1, LEVELS)))
        (field, _), error = first_good(levels, subject, remedy, slack)
    else:
        (field, _), error = refine(attempt, compare, subject, remedy, slack)
    return replace(field, error=error, core=field.core if _rings(field, error) else None)


def field_of(framed: FramedPlate, solution: Solution) -> PlateField:
    loading = solution.loading
    box = solution.local.box
    return PlateField(framed.frame, solution.smooth(), loading.singular, box, loading.core, loading.core_lean)


def nil_reach(plate: Plate, point: tuple[float, float]) -> Bounds:
    """The plate, cut a span from the point where it is endless."""
    x0, x1, y0, y1 = (
        bound if np.isfinite(bound) else point[index // 2] + float(np.sign(bound)) * plate.span
        for index, bound in enumerate(plate.bounds)
    )
    return x0, x1, y0, y1


def _rings(field: PlateField, error: float) -> bool:
    """Whether the ordinates in the core differ enough to mislead. On a beam, some stay continuous."""
    if field.core is None or field.core_lean:
        return field.core is not None
    x0, x1, y0, y1 = field.smooth.bounds
    xis, etas = np.linspace(*field.core[:2], 49), np.linspace(*field.core[2:], 49)
    values: Array = field.smooth.grid(np.clip(xis, x0, x1), np.clip(etas, y0, y1))
    return bool(np.ptp(values) > max(_RINGING * np.abs(values).max(), error))
