"""The places at which the quick method reads a force, and the peak between them."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...model.arrays import Point
from ..envelope.gauges import Cut
from ..envelope.quantities import LinearForm
from ..envelope.screen.peaks import parabola_top

_UNEVEN = 2.5
"""Three spots whose two gaps differ by this factor lie round different peaks, and get no parabola."""


class Spot(NamedTuple):
    """Where a `form` of the force of this `name` is read with a `sign`: `at` in the own axes, or on the `cut`
    that the envelope takes instead near a singular point.
    """

    name: str
    form: LinearForm
    sign: int
    at: Point
    cut: Cut

    @property
    def is_qy(self) -> bool:
        return self.form.terms[0][1] == "qy"


class Top(NamedTuple):
    """The `size` and the place of a peak, and the index of the spot nearest to it."""

    size: float
    at: Point
    spot: int


def _lines(spots: Mapping[int, Spot]) -> list[tuple[int, list[tuple[float, int]]]]:
    """Each line of three or more like spots: its axis, and the place along it and the index of each."""
    lines: dict[tuple[int, Hashable], list[tuple[float, int]]] = defaultdict(list)
    for index, spot in spots.items():
        for axis in () if spot.cut.near else (0, 1):
            lines[axis, (spot.form, spot.sign, spot.at[1 - axis])].append((spot.at[axis], index))
    return [(axis, sorted(line)) for (axis, _), line in lines.items() if len(line) > 2]


def highest(spots: Mapping[int, Spot], sizes: Sequence[float]) -> Top:
    """The highest spot, or the top of a parabola through a local peak and its two neighbours in a line."""
    tops = [Top(sizes[index], spot.at, index) for index, spot in spots.items()]
    for axis, line in _lines(spots):
        for position, (_, index) in enumerate(line):
            start = min(max(position - 1, 0), len(line) - 3)
            places, heights = zip(*((at, sizes[each]) for at, each in line[start : start + 3]), strict=True)
            short, long = sorted((places[1] - places[0], places[2] - places[1]))
            if sizes[index] >= max(heights) and long < _UNEVEN * short:
                top, (x, y) = parabola_top(np.array(places), np.array(heights)), spots[index].at
                if top and places[0] < top[0] < places[2]:
                    tops.append(Top(top[1], (x, top[0]) if axis else (top[0], y), index))
    return max(tops, key=lambda each: each.size)
