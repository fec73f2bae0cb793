"""The points at which a deck is screened: rows and columns, with one on each line where a peak may sit."""

import math
from collections.abc import Iterable
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ....model.arrays import Array, Indices, Mask, Range
from ....model.geometry.bays import bay
from ....solvers.galerkin.mesh.decay import decay_length
from ....solvers.galerkin.sources.term import framed_at
from ....specs.deck import Deck
from ...grading import graded, lines_across
from ...traffic.footprint import Footprint
from ...traffic.search.trains import trains
from ..gauges import Zone

_ACROSS, _MOST_ACROSS = 4, 70
"""Columns to a wheel's patch, and the most to the deck. Fewer may step over the peak under a wheel."""
_ALONG = 12
"""Rows to a span, where the envelope is smooth. Fewer misplace a peak; each costs a factorisation."""
_AT_LINE = 0.45
"""Patches from a line to the next row: a peak beside a line is about a patch from it."""
_FADED = 7
"""Decay lengths beyond its last end, beam or bearing, after which an endless deck's envelopes are level."""
_ON_RIM = (-1, 1, 0, -0.5, 0.5)
"""Stations through a zone, in halves of its size. Without the last two, a shear on its rim was missed by
12%."""
_HAIR = 1e-4
"""Of the span: a shear is read this far to each side of a dead load on a line, under which it jumps."""


class Stations(NamedTuple):
    """Places along one of the plate's own axes. One at which a value may jump comes twice, once for each of
    its `sides`. The envelope may have a kink at a `fixed` one. A peak is sought between two only if they
    are `open`, which the lines that a user named are not.
    """

    at: Array
    sides: Indices
    fixed: Mask
    open: bool = True

    @classmethod
    def only(cls, places: Iterable[float], jumps: Iterable[float] = ()) -> "Stations":
        places = list(places)
        return _stations(places, places, jumps)._replace(open=False)


def patch_size(deck: Deck) -> float:
    """The side of the smallest wheel at the mid-plane, within limits that keep the screen sound and quick."""
    plate, sizes = deck.plate, [bay(deck.plate) / 2]
    for traffic in deck.traffic:
        if vehicle := traffic.vehicle:
            train, spread = trains(vehicle, False)[0], Footprint(plate, traffic.dispersal).least_spread
            heavy = train.load >= train.load.max() / 2
            sizes.append(float(np.sqrt((train.u + spread) * (train.v + spread))[heavy].min()))
    return max(min(sizes), plate.lx / 30)


def columns(deck: Deck, zones: Iterable[Zone]) -> Stations:
    """The stations across the deck. Even a mere kink in the thickness has two sides, as qy jumps there."""
    plate, patch = deck.plate, patch_size(deck)
    lines = [x for x in lines_across(plate, 0.0, plate.lx) if 0 < x < plate.lx]
    lines += _seats_on_beams(deck, 0)
    if deck.scope.xs:
        return Stations.only(deck.scope.xs, [*lines, *[0.0, plate.lx] * plate.continuous])
    loaded = [load.x_range[0] for load in deck.dead if load.kind == "line"]
    marks = [
        *lines,
        *plate.profile.breaks,
        *(x + way * _HAIR * plate.span for x in loaded for way in (-1, 1)),
    ]
    marks += [*_rims(deck, zones, 0), *_layers(deck, 0)]
    step = max(patch / _ACROSS, plate.lx / _MOST_ACROSS)
    return _spread((0.0, plate.lx), marks, [*lines, *[0.0, plate.lx] * plate.continuous], [], step)


def rows(deck: Deck, zones: Iterable[Zone]) -> Stations:
    """The stations along the deck, closest beside its ends, piers, cross-beams and bearings."""
    plate, patch = deck.plate, patch_size(deck)
    bottom, top = plate.plan.whole[2:]
    lines = [y for y in plate.breaks_y if bottom < y < top]
    lines += _seats_on_beams(deck, 1)
    if deck.scope.one_line(plate):
        return Stations.only([plate.plan.to_own(*deck.sections[0])[1]], lines)
    features = sorted({*plate.breaks_y, *plate.seats_y})
    if plate.plan.endless_ends:
        faded = (
            _FADED * decay_length(framed := framed_at(plate, (0.0, 0.0))) * framed.frame.stretch * plate.span
        )
        bottom, top = max(bottom, features[0] - faded), min(top, features[-1] + faded)
    longest = max(b - a for a, b in pairwise([bottom, *features, top]))
    hints = [(y, _AT_LINE * patch) for y in features]
    step = max(longest / _ALONG, _AT_LINE * patch)
    return _spread((bottom, top), [*lines, *_rims(deck, zones, 1), *_layers(deck, 1)], lines, hints, step)


def _seats_on_beams(deck: Deck, axis: int) -> list[float]:
    """Where the shear of a beam that runs along this axis jumps, over a bearing or a column."""
    plate, (start, end) = deck.plate, deck.plate.plan.whole[2 * axis : 2 * axis + 2]
    beams = [at for beam in plate.beams if (at := beam.x if axis else beam.y) is not None]
    seats = (plate.plan.to_own(*each.at) for each in plate.point_supports if not each.size)
    return [
        seat[axis]
        for seat in seats
        if start < seat[axis] < end and np.isclose(seat[1 - axis], beams, 0, plate.tolerance).any()
    ]


def _layers(deck: Deck, axis: int) -> list[float]:
    """Stations beside a thick plate's free edges and steps, where its twisting moment turns into a shear."""
    plate = deck.plate
    ends = zip(
        (("left", "right"), ("bottom", "top"))[axis], plate.plan.whole[2 * axis : 2 * axis + 2], strict=True
    )
    lines = [at for side, at in ends if plate.edges.get(side) == "free"]
    lines += (
        []
        if axis
        else [
            x
            for x in plate.profile.breaks[1:-1]
            if not math.isclose(plate.profile(x, "left"), plate.profile(x))
        ]
    )
    depths = [plate.profile.thinnest.t if axis else float(plate.profile(at)) for at in lines]
    return [
        at + way * share * depth
        for at, depth in zip(lines, depths, strict=True)
        for way, share in product((-1, 1), (0.5, 1, 2) * plate.thick)
    ]


def _rims(deck: Deck, zones: Iterable[Zone], axis: int) -> list[float]:
    """Stations through each zone and pad, and on their sides. Pads that nearly line up share theirs."""
    plan, slack = deck.plate.plan, patch_size(deck) / 200
    found = [plan.to_own(*zone.point)[axis] + way * zone.half[axis] for zone in zones for way in _ON_RIM]
    for pad, way in product(deck.plate.bearings, (-1, 0, 1)):
        mark = plan.to_own(*pad.at)[axis] + way * pad.size[axis] / 2 if pad.size else None
        if mark is not None and all(abs(mark - each) > slack for each in found):
            found.append(mark)
    return found


def _spread(
    ends: Range, marks: list[float], jumps: list[float], hints: list[tuple[float, float]], step: float
) -> Stations:
    """The marks, with stations between them `step` apart at most. Of two that nearly meet, one stays."""
    fixed = list(ends)
    for mark in marks:
        if ends[0] < mark < ends[1] and min(abs(mark - each) for each in fixed) > 1e-7 * step:
            fixed.append(mark)
    hints = hints or [(ends[0], step)]
    free = [round(float(at), 4) for a, b in pairwise(sorted(fixed)) for at in graded(a, b, hints, step)[1:-1]]
    return _stations([*fixed, *free], fixed, jumps)


def _stations(places: list[float], fixed: list[float], jumps: Iterable[float]) -> Stations:
    doubled = list(jumps)
    pairs = sorted(
        (at, side)
        for at in set(places)
        for side in ((-1, 1) if np.isclose(at, doubled, 0, 1e-9).any() else (0,))
    )
    at, sides = (np.array(each) for each in zip(*pairs, strict=True))
    return Stations(at.astype(float), sides.astype(np.intp), np.isin(at, fixed))
