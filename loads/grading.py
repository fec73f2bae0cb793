"""Nodes along a line, close together where a surface changes quickly."""

import math
from bisect import bisect
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from ..model.arrays import Array
from ..model.plate import Plate

GROWTH = 0.15
"""A step gains this share of its distance from a hint. Larger blurs the table and the scan; smaller is
slower."""

SizeHint = tuple[float, float]  # a place, and the step wanted there


def graded(
    start: float, end: float, hints: Sequence[SizeHint], longest: float = np.inf, least: int = 1
) -> Array:
    """At least `least` steps from start to end, which grow with the distance from every hint."""
    if end - start <= 1e-14 * max(abs(start), abs(end)):
        return np.array([start])
    nodes = _marched(start, end, tuple(hints), min(longest, (end - start) / least))
    steps = len(nodes) - 2 + (end - nodes[-2]) / (nodes[-1] - nodes[-2])
    spread = np.interp(np.linspace(0, steps, len(nodes)), np.arange(len(nodes)), nodes)
    spread[-1] = end
    return spread


@lru_cache(maxsize=32)  # a search asks for the same stations in every round
def _marched(start: float, end: float, hints: tuple[SizeHint, ...], longest: float) -> tuple[float, ...]:
    """The step at x is the least of wanted + GROWTH |x - place|, from running minima on each side of x."""
    places, wanted = np.array(sorted(hints)).reshape(-1, 2).T
    behind = [math.inf, *np.minimum.accumulate(wanted - GROWTH * places).tolist()]
    ahead = [*np.minimum.accumulate((wanted + GROWTH * places)[::-1])[::-1].tolist(), math.inf]
    nodes, sorted_places = [start], places.tolist()
    while (here := nodes[-1]) < end:
        index = bisect(sorted_places, here)
        step = min(longest, behind[index] + GROWTH * here, ahead[index] - GROWTH * here)
        nodes.append(max(here + step, math.nextafter(here, math.inf)))
    return tuple(nodes)


def pieces(start: float, end: float, breaks: Iterable[float]) -> list[tuple[float, float]]:
    """The interval, cut at those breaks that lie inside it."""
    tolerance = 1e-9 * (end - start)
    cuts = [start]
    for place in sorted(breaks):
        if cuts[-1] + tolerance < place < end - tolerance:
            cuts.append(place)
    return list(pairwise([*cuts, end]))


def lines_across(plate: Plate, start: float, end: float) -> list[float]:
    """The x from start to end at which the slab changes: edges, supports, beams, breaks of thickness."""
    lines = list(plate.breaks_x)
    if plate.continuous:
        periods = range(int(start // plate.lx), int(end // plate.lx) + 1)
        lines = [x + period * plate.lx for period in periods for x in lines]
    return sorted({float(x) for x in lines if start <= x <= end})


def lines_along(plate: Plate) -> list[float]:
    """Where the slab changes, measured from its bottom edge: ends, line supports, cross-beams, bearings."""
    return sorted({round(float(y), 12) for y in (*plate.breaks_y, *plate.seats_y)})
