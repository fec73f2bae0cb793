"""Governing forces from the envelope itself, so that they are those of the deck's calculation note."""

import warnings
from collections.abc import Sequence
from dataclasses import replace

from ...specs.deck import Combination, DeadLoad, Deck, Traffic
from ...specs.design import Force
from ..envelope.search import compute
from ..traffic.worst import SIGNS
from . import ForcePeak

_LARGE = 1e3
"""The intensity that stands for a unit load. A small one would be passed over, as printing as 0.0."""


def exact_extremes(deck: Deck, forces: Sequence[Force], unit_loads: bool) -> dict[str, ForcePeak]:
    """In the deck's first combination. `pressure` and `weight` are found only with `unit_loads`."""
    found = _governing(deck, forces)
    if not unit_loads:
        return found
    pressure = _governing(_under(deck, "band"), forces)
    uniform, depth = deck.plate.profile.constant, deck.plate.profile.thinnest.t
    weight = pressure if uniform else _governing(_under(deck, "slab"), forces)
    return {
        name: each._replace(
            pressure=pressure[name].total / _LARGE,
            weight=weight[name].total / _LARGE * (depth if uniform else 1),
        )
        for name, each in found.items()
    }


def _under(deck: Deck, kind: str) -> Deck:
    """With no traffic, and a single dead load of this kind on the whole slab."""
    return replace(
        deck,
        dead=(DeadLoad(kind, _LARGE, deck.plate.bounds[:2]),),
        traffic=(Traffic("none", None, deck.kerbs, deck.dispersal),),
        combinations=(Combination(),),
    )


def _governing(deck: Deck, forces: Sequence[Force]) -> dict[str, ForcePeak]:
    found = {}
    for y in dict.fromkeys(force.y for force in forces):
        own = [force for force in forces if force.y == y]
        searched = deck if y is None else replace(deck, scope=deck.scope._replace(y=y))
        if y is not None or not deck.scope.xs:  # sections that are merely tabulated cost time
            xs = deck.scope.xs or (deck.plate.lx / 2,) * searched.scope.one_line(deck.plate)
            level = (deck.scope.y or 0.0) if y is None else y
            searched = replace(searched, sections=tuple(deck.plate.plan.from_own(x, level) for x in xs))
        with warnings.catch_warnings():
            if deck.kerbs[0] < deck.plate.bounds[0] or deck.kerbs[1] > deck.plate.bounds[1]:  # so it is meant
                warnings.filterwarnings("ignore", "wheels stand wholly or partly off the slab")
            envelope = compute(searched, [force.quantity for force in own], concurrent=False)
        for force in own:
            peaks = (envelope.peak(force.quantity, sense) for sense in force.senses)
            peak = max(filter(None, peaks), key=lambda each: SIGNS[each.sense] * each.total, default=None)
            turn = SIGNS[peak.sense] if peak and len(force.senses) > 1 else 1
            found[force.name] = (
                ForcePeak(turn * peak.total, turn * peak.dead, (peak.x, peak.y), peak.mean)
                if peak
                else ForcePeak()
            )
    return found
