"""The envelope of a deck: screen it, close in on its peaks, and work each of those out in full.

See "Method" in docs/envelope.md.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from ...model.arrays import Point
from ...model.effect import BEAM_FORCES, MEMBER_FORCES
from ...model.errors import reservations
from ...model.plate import Beam
from ...specs.deck import Deck
from ..traffic.found import effects_on
from ..traffic.worst import SIGNS
from .cautions import warn_of
from .closing_in import ExactPeak, Search, close_in
from .exact_jobs import exact_peaks, sections_at
from .exact_values import ExactValues
from .governing import Objective, governing, objectives
from .jobs import Runner, one_by_one
from .quantities import IN_EVERY_SECTION, LinearForm, chosen, forms, senses
from .results import Envelope, EnvelopeMap, Governing
from .screen.maps import Screened, screen
from .screen.peaks import candidates
from .section import DeckSection, SectionRequest

_SENSES = ("min", "max")


def compute(
    deck: Deck, quantities: Iterable[str] | None = None, run: Runner = one_by_one, concurrent: bool = True
) -> Envelope:
    """Of the `quantities`, or of all. Without `concurrent` values, only their own surfaces are solved."""
    names, exact = chosen(deck, quantities), ExactValues(deck)
    slab = tuple(name for name in names if name not in MEMBER_FORCES)
    named = bool(deck.scope.xs) and deck.scope.one_line(deck.plate)
    requests = {
        (at, None): SectionRequest(at, slab, None, named) for at in deck.sections if slab
    } | _on_beams(deck, names, named)
    seats = [
        SectionRequest(each.at, ("reaction",)) for each in deck.plate.point_supports if "reaction" in names
    ]
    with reservations() as said:
        screened = [] if named else screen(deck, list(dict.fromkeys(_forms(deck, names))), run)
        searches = {
            aim: search for aim in objectives(deck, names) if (search := _search(deck, aim, screened))
        }
        requests |= _at_peaks(deck, exact_peaks(exact, searches, run), names, requests)
        ordered = sorted(requests.values(), key=lambda request: deck.plate.plan.to_own(*request.at)[::-1])
        done = sections_at(exact, [*ordered, *seats], concurrent, run)
        pairs = list(zip(ordered, done, strict=False))
        sections = _numbered(enumerate((each for request, each in pairs if not request.beam), 1))
        beams = _numbered(
            (deck.plate.beams.index(request.beam) + 1, each) for request, each in pairs if request.beam
        )
        bearings = _numbered(enumerate(done[len(ordered) :], 1))
        rows = list(governing(deck, [*sections, *beams, *bearings], names))
        rows = [_with_reactions(each, bearings, exact) if concurrent else each for each in rows]
        envelope = Envelope(
            deck, names, tuple(rows), sections, beams, bearings, tuple(_maps(deck, names, screened))
        )
        warn_of(envelope)
    return replace(envelope, warnings=tuple(dict.fromkeys([*deck.cautions, *said])))


def _forms(deck: Deck, names: Sequence[str]) -> Iterator[LinearForm]:
    for name in (each for each in names if each != "reaction"):
        for beam in deck.plate.beams if name in BEAM_FORCES else (None,):
            yield from forms(deck, name, beam)


def _on_beams(
    deck: Deck, names: Sequence[str], named: bool
) -> dict[tuple[Point, Beam | None], SectionRequest]:
    """The beams' forces are wanted wherever a tabulated section lies on a beam."""
    forces, plate = tuple(name for name in names if name in BEAM_FORCES), deck.plate
    return {
        (at, beam): SectionRequest(at, forces, beam, named)
        for at, beam in product(deck.sections if forces else (), plate.beams)
        if abs(at[0] - beam.x if beam.x is not None else plate.plan.to_own(*at)[1] - (beam.y or 0))
        <= plate.tolerance
    }


def _search(deck: Deck, aim: Objective, screened: Sequence[Screened]) -> Search[ExactPeak | None] | None:
    own, combination = set(_forms(deck, [aim.quantity])), deck.combinations[aim.combination]
    index = slice(None), aim.combination, _SENSES.index(aim.sense)
    factor = max(combination.on_wheels, combination.on_pressures) or 1.0
    scale = SIGNS[aim.sense] * np.array([1.0, 1.0] if aim.measure == "total" else [0.0, 1 / factor])
    peaks = [
        peak
        for each in screened
        if each.form in own
        for peak in candidates(
            deck.plate, each, scale[:, None, None] * each.nodes[index], scale[:, None] * each.means[index]
        )
    ]
    return close_in(deck, peaks, aim.least(deck)) if peaks else None


def _at_peaks(
    deck: Deck,
    found: dict[Objective, ExactPeak],
    names: Sequence[str],
    listed: dict[tuple[Point, Beam | None], SectionRequest],
) -> dict[tuple[Point, Beam | None], SectionRequest]:
    """A peak on a line is tabulated like its other sections. One on a map holds only the quantities that
    govern there, and those of every section.
    """
    governed: dict[tuple[Point, Beam | None], set[str]] = defaultdict(set)
    for aim, peak in found.items():
        if peak.size >= aim.least(deck):
            governed[peak.at, peak.beam].add(aim.quantity)
    one_line = deck.scope.one_line(deck.plate)
    requests = {}
    for (at, beam), own in governed.items():
        if not any(
            beam == other and np.allclose(at, place, 0, deck.plate.tolerance) for place, other in listed
        ):
            slab = (
                name
                for name in names
                if name not in MEMBER_FORCES and (one_line or name in (*own, *IN_EVERY_SECTION))
            )
            requests[at, beam] = SectionRequest(
                at, tuple(name for name in names if name in own) if beam else tuple(slab), beam
            )
    return requests


def _numbered(groups: Iterable[tuple[int, list[DeckSection]]]) -> tuple[DeckSection, ...]:
    return tuple(replace(section, number=number) for number, sections in groups for section in sections)


def _with_reactions(row: Governing, bearings: Sequence[DeckSection], exact: ExactValues) -> Governing:
    """What goes with a governing reaction is those of the other bearings, each by its number."""
    if row.quantity != "reaction":
        return row
    tables = {
        each.number: exact.table(each.companions["reaction"]) for each in bearings if each is not row.section
    }
    effects: dict[tuple[str, str | None], float] = {
        ("reaction", str(number)): float(effects_on([row.found], table)[0])
        for number, table in tables.items()
    }
    return replace(row, concurrent=effects)


def _maps(deck: Deck, names: Sequence[str], screened: Sequence[Screened]) -> Iterator[EnvelopeMap]:
    for (index, combination), name in product(enumerate(deck.combinations), names):
        for beam, sense in product(deck.plate.beams if name in BEAM_FORCES else (None,), senses(name)):
            if own := [each for each in screened if each.form in forms(deck, name, beam)]:
                parts = np.array([each.nodes[:, index, _SENSES.index(sense)] for each in own])
                worse = np.argmax(SIGNS[sense] * parts.sum(axis=1), axis=0)
                dead, traffic = np.take_along_axis(parts, worse[None, None], axis=0)[0]
                xs, ys = own[0].xs.at, own[0].ys.at
                yield EnvelopeMap(name, sense, combination.name, xs, ys, dead + traffic, dead, beam)
