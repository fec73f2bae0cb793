"""Geometric grading of an interval: toward a singularity, each element is a fixed share of the last."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, inf, log

_DEEP = 1e-3
"""Layers below this share of a corner's scale weigh little, and each may shrink by the ratio squared."""
_LEAST_RATIO = 1.6
"""Of the last cut before an attractor. A smaller one would leave a sliver beside it."""


@dataclass(frozen=True)
class Attractor:
    """Elements shrink toward `position`, each by `ratio` at most, until they are `size` long."""

    position: float
    size: float
    ratio: float


def graded(position: float, scale: float, size: float, ratio: float) -> list[Attractor]:
    """Toward a corner, round which the surface changes over `scale`."""
    shallow = max(size, _DEEP * scale)
    return [Attractor(position, shallow, ratio), Attractor(position, size, ratio**2)]


def subdivide(low: float, high: float, attractors: Sequence[Attractor]) -> list[float]:
    """The nodes after `low`, up to `high`. The gentlest grading cuts first."""
    worst, cut, pulling = (-inf, 0.0), None, []
    for attractor in attractors:
        position, size, ratio = attractor.position, attractor.size, attractor.ratio
        if high - low <= 1.0001 * size:
            continue
        near, far = (
            (low - position, high - position) if position <= low else (position - high, position - low)
        )
        if near >= size / 2 and far <= ratio * near:  # then no part of this interval is too long for it
            continue
        pulling.append(attractor)
        if near < 0:
            continue
        touches = near < size / 2
        shrink = far / (size if touches else near)
        layers = log(shrink) / log(ratio)
        if layers + touches > 1.0001 and (-ratio, layers + touches) > worst:
            distance = far / max(shrink ** (1 / ceil(layers - 1e-9)), _LEAST_RATIO if touches else 1)
            worst, cut = (-ratio, layers + touches), position + (distance if position <= low else -distance)
    if cut is None or not low < cut < high:
        return [high]
    return subdivide(low, cut, pulling) + subdivide(cut, high, pulling)
