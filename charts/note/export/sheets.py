"""The numbers of a note as the sheets of a workbook, headed in its language.

Users' formulas point into these sheets, so a new column goes last, and a new sheet too.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from ....loads.envelope.quantities import IN_EVERY_SECTION, SLAB_FORCES, senses
from ....loads.envelope.results import Envelope, distinct
from ....loads.envelope.section import DeckSection
from ....loads.envelope.values import DesignValue, TrafficCase
from ....model.effect import BEAM_FORCES
from ...export.about import flat
from ...export.workbook import Sheet
from ..wording import Wording, load_name
from .summary_sheets import Rows, sheet, summary_sheets

_PLACE = ("quantity", "section", "side", "x ({m})")
_CASE = (*_PLACE, "extreme", "model")

Entry = tuple[list[object], DeckSection, str, dict[str, DesignValue]]


def sheets(envelope: Envelope, inputs: Mapping[str, Any], folios: Sequence[int]) -> list[Sheet]:
    say, every = Wording(envelope.deck), [*envelope.sections, *envelope.beams, *envelope.bearings]
    swings = list(
        dict.fromkeys(name for each in every for result in each.results.values() for name in result.passages)
    )
    companions = [*SLAB_FORCES, *BEAM_FORCES * bool(envelope.beams)]
    envelopes = (
        "thickness ({m})",
        "unit",
        "dead",
        "traffic min",
        "model",
        "traffic max",
        "model",
        "total min",
        "total max",
    )
    more = (
        *(f"swing {name}".replace("{", "{{").replace("}", "}}") for name in swings),
        "y ({m})",
        "averaged ({m})",
    )
    concurrent = [f"concurrent {name} ({say.unit(name)})" for name in companions]
    wheels = (
        "vehicle",
        "lane",
        "wheel",
        "x ({m})",
        "y ({m})",
        "u ({m})",
        "v ({m})",
        "P ({force})",
        "mean",
        "effect",
    )
    bands = ("load", "x0 ({m})", "x1 ({m})", "intensity", "unit", "integral", "effect")
    contents = {
        "envelopes": ((*_PLACE, *envelopes, *more), _envelopes(envelope, swings, say)),
        "cases": ((*_CASE, "effect", *concurrent), _concurrent(envelope, companions, say)),
        "wheels": ((*_CASE, *wheels, "on_slab", "counted"), _wheels(envelope, say)),
        "bands": ((*_CASE, *bands), _bands(envelope, say)),
        "dead": ((*_PLACE, *bands), _dead(envelope, say)),
    }
    made = [sheet(name, (*keys, "combination"), rows, say) for name, (keys, rows) in contents.items()]
    lists = ("dead", "traffic", "combinations", "warnings")
    numbered = {key: {str(i): each for i, each in enumerate(inputs[key], 1)} for key in lists}
    given = Sheet(say("column.inputs"), flat({**inputs, **numbered}), (32, 80))
    return [*made, given, *summary_sheets(envelope, folios, say)]


def _entries(envelope: Envelope, say: Wording, both_sides: bool = False) -> Iterator[Entry]:
    """The number of a reaction's section is its bearing's, and that of a beam's force its beam's."""
    every = [*envelope.sections, *envelope.beams, *envelope.bearings]
    names = sorted(envelope.quantities, key=lambda name: name not in IN_EVERY_SECTION)
    for combination, quantity in product(envelope.deck.combinations, names):
        for section in (
            [each for each in every if quantity in each.results] if both_sides else distinct(every, quantity)
        ):
            result = section.results[quantity]
            side = section.side if both_sides else result.first.gauge.side
            values = {sense: result.values[sense, combination.name] for sense in senses(quantity)}
            yield [quantity, section.number, side and say(side), section.at[0]], section, quantity, values


def _cases(
    envelope: Envelope, say: Wording, both_sides: bool = False
) -> Iterator[tuple[list[object], TrafficCase, str | None]]:
    for place, _, _, values in _entries(envelope, say, both_sides):
        for sense, value in values.items():
            yield from (
                ([*place, sense, case.model], case, value.combination.name or None) for case in value.cases
            )


def _envelopes(envelope: Envelope, swings: list[str], say: Wording) -> Rows:
    for place, section, quantity, values in _entries(envelope, say):
        first, passages = next(iter(values.values())), section.results[quantity].passages
        row, pair = (
            [*place, section.thickness, say.unit(quantity), first.dead],
            (values.get("min"), values.get("max")),
        )
        for value in pair:
            row += [value and value.traffic, value.worst.model if value and value.traffic else None]
        row += [
            *(value and value.total for value in pair),
            *(passages[each].value if each in passages else None for each in swings),
        ]
        yield [*row, section.at[1], first.gauge.effect.length or None, first.combination.name or None]


def _concurrent(envelope: Envelope, companions: list[str], say: Wording) -> Rows:
    """Both sides of a section are listed, as a concurrent quantity may jump where this one does not."""
    for place, case, combination in _cases(envelope, say, both_sides=True):
        yield [*place, case.found.value, *map(case.concurrent.get, companions), combination]


def _wheels(envelope: Envelope, say: Wording) -> Rows:
    for place, case, combination in _cases(envelope, say):
        owned = [
            (i, each.lane, wheel) for i, each in enumerate(case.found.vehicles, 1) for wheel in each.wheels
        ]
        for number, (vehicle, lane, wheel) in enumerate(owned, 1):
            x, y, load, u, v, *rest = wheel
            yield [*place, vehicle, lane, number, x, y, u, v, load, *rest, combination]


def _bands(envelope: Envelope, say: Wording) -> Rows:
    for place, case, combination in _cases(envelope, say):
        for band in case.found.bands:
            about = [load_name(band, say.words), *band.x_range, band.pressure, say.deck.unit.per(2)]
            yield [*place, *about, band.volume, band.share, combination]


def _dead(envelope: Envelope, say: Wording) -> Rows:
    for place, _, _, values in _entries(envelope, say):
        first = next(iter(values.values()))
        for load, integral in first.dead_shares:
            about = [load_name(load, say.words), *load.x_range, load.intensity, say.intensity_unit(load)]
            yield [*place, *about, integral, load.intensity * integral, first.combination.name or None]
