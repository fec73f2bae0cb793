"""What an influence surface would still change by, 0.05 spans or more from its point.

That is its gap to the level below; or, where it is analytic, the size of its two highest degrees. See
"Accuracy" in docs/theory.md.
"""

import numpy as np

from ....model.arrays import Array, Mask
from ....model.theory.frame import Frame
from ...numerics.piecewise import Partition
from ...results.field import AWAY
from ...results.plate_field import PlateField
from ..sources.term import SourceTerm
from .convergence import LevelGap, samples
from .sequence import HpSequence
from .tolerance import tolerance

Level = tuple[PlateField, float]
"""One solve, and its `Solution.unseen`."""

_RIM = [1.001 * AWAY * share for share in (-1, -0.71, 0.71, 1)]
"""Just outside the disc round the point within which no error is stated."""


def level_gap(sequence: HpSequence, leeway: float, before: Level | None, after: Level) -> LevelGap:
    """With no level `before`, this one's lower degrees stand in for it: see `HpSequence.self_checking`."""
    (field, unseen), source = after, sequence.source
    smooth, (xis, etas) = field.smooth, _places(field)
    across, along = smooth.x.rows(xis), smooth.y.rows(etas)
    values = along @ (across @ smooth.coefficients).T
    if before:
        change = values - before[0].smooth.grid(xis, etas)
    else:
        change = (
            along @ (across @ (smooth.coefficients * (_highest(smooth.x)[:, None] | _highest(smooth.y)))).T
        )
    away = _away(field.frame, source, xis, etas)
    gap = float(np.abs(change[away]).max())
    if source.kind != "singular" and source.order == 3:  # these converge by fits and starts
        gap *= 2
    peak = float(np.abs(field.with_singular(values[::2, ::2], xis[::2], etas[::2])[away[::2, ::2]]).max())
    return LevelGap(
        gap, peak, leeway * tolerance(sequence.framed, source, sequence.smooth, peak), unseen * peak
    )


def _highest(partition: Partition) -> Mask:
    """The two highest degrees of each element. One would not do: it may vanish by symmetry."""
    return partition.orders >= (partition.degrees - 1).repeat(partition.degrees + 1)


def _places(field: PlateField) -> tuple[Array, Array]:
    """Along each axis: all through every element, and at the rim."""
    x0, x1, y0, y1 = field.smooth.bounds
    xis = [min(max(xi, x0), x1) for xi in _RIM]
    etas = [min(max(eta / field.frame.stretch, y0), y1) for eta in _RIM]
    return np.concatenate([samples(field.smooth.x), xis]), np.concatenate([samples(field.smooth.y), etas])


def _away(frame: Frame, source: SourceTerm, xis: Array, etas: Array) -> Mask:
    """From the point or its section, on a grid [η, ξ]. A bearing's surface has no place that is left out."""
    x, y, half = xis, frame.stretch * etas[:, None] + frame.slope * xis, source.width / 2
    if half and source.axis == 0:
        y = np.maximum(np.abs(y) - frame.stretch * half, 0)
    elif half:
        rise = 0.0 if source.kind == "oblique" else frame.slope
        foot = np.clip((x + rise * y) / (1 + rise**2), -half, half)
        x, y = x - foot, y - rise * foot
    return np.asarray(x * x + y * y >= (0 if source.kind == "bearing" else AWAY**2))
