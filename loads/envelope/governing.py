"""Which of the sections computed govern."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ...model.arrays import Point
from ...specs.deck import Deck
from .gauges import zones
from .quantities import IN_EVERY_SECTION, forms, senses
from .results import Governing, distinct
from .section import DeckSection
from .values import DesignValue

_MIRRORED = 1e-4
"""Sections within this share govern equally. Smaller lets the search's error choose between mirror images;
larger gives that much of the extreme away."""


class Objective(NamedTuple):
    """What is to be extreme: the `measure`, total or traffic, in the combination of this index."""

    quantity: str
    sense: str
    combination: int
    measure: str

    def size(self, value: DesignValue) -> float:
        return value.sign * (value.total if self.measure == "total" else value.traffic)

    def least(self, deck: Deck) -> float:
        """Anything smaller prints as 0.0, and is no governing value. A least reaction always is one."""
        return -float("inf") if self.quantity == "reaction" else min(0.05, deck.unit.of(0.05, force=1))


def objectives(deck: Deck, quantities: Sequence[str]) -> list[Objective]:
    """Every total; and on one line across the deck, also the traffic alone in the first combination."""
    one_line = deck.scope.one_line(deck.plate)
    return [
        Objective(quantity, sense, index, measure)
        for index, quantity in product(range(len(deck.combinations)), quantities)
        for sense in senses(quantity)
        for measure in ("total", "traffic")
        if measure == "total" or (one_line and not index and quantity in IN_EVERY_SECTION)
    ]


def governing(deck: Deck, sections: Sequence[DeckSection], quantities: Sequence[str]) -> Iterator[Governing]:
    """The extremes, and the cases asked for in detail. Of mirror images, one is taken."""
    wanted = objectives(deck, quantities)
    for quantity, sense, index in dict.fromkeys(each[:3] for each in wanted):
        held, key = distinct(sections, quantity), (sense, deck.combinations[index].name)
        values = [each.results[quantity].values[key] for each in held]
        reasons: dict[int, list[str]] = {}
        for objective in (each for each in wanted if each[:3] == (quantity, sense, index)):
            sizes = [objective.size(each) for each in values]
            if sizes and (top := max(sizes)) >= objective.least(deck):
                equal = [i for i, size in enumerate(sizes) if size >= top - _MIRRORED * abs(top)]
                reasons.setdefault(min(equal, key=lambda i: i not in reasons), []).append(objective.measure)
        for i, section in enumerate(held):
            detailed = section.at[0] in deck.details and section.at in deck.sections
            if detailed and not index and quantity in IN_EVERY_SECTION and values[i].traffic:
                reasons.setdefault(i, [])
        for i, why in reasons.items():
            concurrent, beside = (
                _concurrent(sections, held[i], quantity, key),
                _beside(deck, held[i], quantity),
            )
            yield Governing(
                quantity, tuple(why), held[i], values[i], concurrent, None if values[i].gauge.near else beside
            )


def _beside(deck: Deck, section: DeckSection, quantity: str) -> Point | None:
    """The singular point of a zone on whose outline the section lies, or within it."""
    every = (zone for form in forms(deck, quantity, section.beam) for zone in zones(deck, form))
    return next((zone.point for zone in every if zone.holds(deck.plate, section.at, 1.01)), None)


def _concurrent(
    sections: Sequence[DeckSection], own: DeckSection, quantity: str, key: tuple[str, str]
) -> dict[tuple[str, str | None], float]:
    found = {}
    for section in (each for each in sections if each.at == own.at and quantity in each.results):
        value = section.results[quantity].values[key]
        if value.gauge == own.results[quantity].values[key].gauge:
            for name, effect in value.worst.concurrent.items():
                found[name, section.companions[name].side] = effect
    names = list(own.companions)
    return {
        each: found[each]
        for each in sorted(found, key=lambda each: names.index(each[0]))
        if each[0] != quantity
    }
