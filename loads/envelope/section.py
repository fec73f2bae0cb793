"""The exact envelope at one place: a point of the slab, a point of a beam, or a bearing."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...model.arrays import Point
from ...model.effect import BEAM_FORCES
from ...model.plate import Beam
from ...solvers import solve
from ...specs.deck import Deck
from ..traffic.case import passage
from ..traffic.found import effects_on
from ..traffic.worst import Passage
from .exact_values import ExactValues
from .gauges import DeckGauge, cuts, gauge
from .quantities import DESIGN_MOMENTS, SLAB_FORCES, forms, senses
from .values import DesignValue

Sides = dict[str | None, dict[str, list[DeckGauge]]]
"""The gauges of each quantity, on each side of a place; under None if nothing jumps there."""


class SectionRequest(NamedTuple):
    """What is wanted at a place. `named` is true of a point that the user gave."""

    at: Point
    quantities: tuple[str, ...]
    beam: Beam | None = None
    named: bool = False


@dataclass(frozen=True)
class Result:
    """One quantity at one section: its `values` by sense and by the name of the combination."""

    values: Mapping[tuple[str, str], DesignValue]
    passages: Mapping[str, Passage]

    @property
    def first(self) -> DesignValue:
        return next(iter(self.values.values()))


@dataclass(frozen=True)
class DeckSection:
    """Where any quantity jumps, there is a section for each `side`.

    `number` is that of the section, of the beam or of the bearing. The concurrent values of its cases are
    those of the `companions`, whose dead load is `dead`.
    """

    number: int
    at: Point
    side: str | None
    thickness: float
    results: Mapping[str, Result]
    companions: Mapping[str, DeckGauge]
    dead: Mapping[str, float]
    beam: Beam | None = None

    @property
    def kind(self) -> str:
        """One of section (of the slab), beam and bearing."""
        return "beam" if self.beam else "bearing" if "reaction" in self.results else "section"


def plan_section(deck: Deck, request: SectionRequest, concurrent: bool) -> Sides:
    """The gauges of each quantity, on each side of the place. It is quick, and refuses what has no value."""
    companions = BEAM_FORCES if request.beam else () if request.quantities == ("reaction",) else SLAB_FORCES
    sides = [
        {
            name: [
                gauge(deck.plate, form, cut, side)
                for form in forms(deck, name, request.beam)
                for cut in cuts(deck, form, request.at, request.named)
            ]
            for name in dict.fromkeys([*companions * concurrent, *request.quantities])
        }
        for side in ("left", "right")
    ]
    every = [[each for gauges in side.values() for each in gauges] for side in sides]
    for effect in {effect for side in every for each in side for _, effect in each.terms}:
        solve.check(deck.plate, effect)
    if every[0] == every[1]:
        return {None: sides[0]}
    return {
        next(each.side for each in gauges if each.side): side
        for gauges, side in zip(every, sides, strict=True)
    }


def needed(request: SectionRequest, sides: Sides) -> set[DeckGauge]:
    """The gauges to be solved. A force that is only wanted as concurrent needs no more than its first."""
    return {
        each
        for side in sides.values()
        for name, gauges in side.items()
        for each in (gauges if name in request.quantities else gauges[:1])
    }


def compute_section(
    exact: ExactValues, request: SectionRequest, sides: Sides, concurrent: bool
) -> tuple[list[DeckSection], ExactValues]:
    sections = []
    for side, planned in sides.items():
        gauges = _solvable(exact, request, planned)
        results = {name: _result(exact, name, gauges[name]) for name in request.quantities if name in gauges}
        companions = {
            name: each[0] for name, each in gauges.items() if name not in DESIGN_MOMENTS and concurrent
        }
        if companions:
            results = _with_concurrent(results, companions, exact)
        dead = {name: sum(each.share for each in exact.dead_shares(own)) for name, own in companions.items()}
        thickness = float(exact.deck.plate.profile(request.at[0], "left" if side == "left" else "right"))
        sections.append(DeckSection(0, request.at, side, thickness, results, companions, dead, request.beam))
    return sections, exact


def _solvable(
    exact: ExactValues, request: SectionRequest, planned: dict[str, list[DeckGauge]]
) -> dict[str, list[DeckGauge]]:
    """At a place that we chose, a surface that the solver refuses must not cost the user the whole note."""
    if request.named:
        return planned
    wanted = needed(request, {None: planned})
    kept = {
        name: [each for each in own if each in wanted and exact.solves(each)] for name, own in planned.items()
    }
    return {name: gauges for name, gauges in kept.items() if gauges}


def _result(exact: ExactValues, quantity: str, gauges: list[DeckGauge]) -> Result:
    values = {
        (sense, branches[0].combination.name): max(branches, key=lambda each: each.sign * each.total)
        for sense in senses(quantity)
        for branches in zip(*(exact.values(each, sense) for each in gauges), strict=True)
    }
    passages: dict[str, Passage] = {}
    for traffic in exact.deck.traffic if quantity not in DESIGN_MOMENTS else ():
        if found := [each for own in gauges if (each := passage(exact.table(own), traffic))]:
            passages[traffic.name] = max(found, key=lambda each: each.value)
    return Result(values, passages)


def _with_concurrent(
    results: dict[str, Result], companions: dict[str, DeckGauge], exact: ExactValues
) -> dict[str, Result]:
    every = {
        id(case.found): case.found
        for each in results.values()
        for value in each.values.values()
        for case in value.cases
    }
    effects = {
        name: dict(zip(every, effects_on(list(every.values()), exact.table(own)).tolist(), strict=True))
        for name, own in companions.items()
    }

    def completed(quantity: str, value: DesignValue) -> DesignValue:
        cases = (
            case._replace(
                concurrent={
                    name: case.found.value if name == quantity else effects[name][id(case.found)]
                    for name in effects
                }
            )
            for case in value.cases
        )
        return replace(value, cases=tuple(cases))

    return {
        name: replace(result, values={key: completed(name, value) for key, value in result.values.items()})
        for name, result in results.items()
    }
