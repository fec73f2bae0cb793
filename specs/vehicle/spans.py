"""The spans by which a deck carries its traffic, as the rules of a code ask for them."""

from itertools import pairwise
from typing import NamedTuple

from ...model.geometry.stations import held_ends
from ...model.plate import Plate

_ONE_ROW = 0.15
"""Of the widest gap: supports nearer than this are one row, as twin bearings are. More loses a short span."""
_ONE_WAY = 1.5
"""A panel so many times longer than wide spans across only: AASHTO's ratio."""


class Spans(NamedTuple):
    """`across` lie between `girders`, the x of line supports, held edges and beams, and `along` between
    rows of supports. A slab held on one side only spans its whole size. `along` is empty if the load is
    carried across to supports that do not yield.
    """

    girders: tuple[float, ...]
    across: tuple[float, ...]
    along: tuple[float, ...]

    @property
    def longest(self) -> float:
        return max((*self.across, *self.along), default=0.0)


def spans_of(plate: Plate) -> Spans:
    sides = {"left": 0.0, "right": plate.lx}
    held = {
        *plate.supports,
        *(x for side, x in sides.items() if plate.continuous or plate.edges.w_fixed(side)),
    }
    girders = sorted({*held, *plate.beams_x})
    along: tuple[float, ...] = ()
    if plate.ly:
        along = _gaps([*held_ends(plate), *plate.supports_y, *plate.seats_y], plate.ly)
        if held and along and min(along) > _ONE_WAY * max(_gaps([*held], plate.lx)):
            along = ()
    return Spans(tuple(girders), _gaps(girders, plate.lx), along)


def _gaps(lines: list[float], whole: float) -> tuple[float, ...]:
    gaps = [b - a for a, b in pairwise(sorted(lines))]
    widest = max(gaps, default=0.0)
    if widest < _ONE_ROW * whole and len(gaps) < 2 or not widest:
        return (max(lines[0], whole - lines[0]),) if lines else ()
    return tuple(gap for gap in gaps if gap > _ONE_ROW * widest)
