"""Exact surfaces and searches, handed out as jobs: one for each place, so that none is made twice."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from ...model.arrays import Point
from ...model.checks import located, show
from ...model.effect import Effect
from .closing_in import ExactPeak, Search
from .exact_values import ExactValues
from .gauges import DeckGauge
from .governing import Objective
from .jobs import Job, Runner
from .section import DeckSection, SectionRequest, compute_section, needed, plan_section


def sections_at(
    exact: ExactValues, requests: Sequence[SectionRequest], concurrent: bool, run: Runner
) -> list[list[DeckSection]]:
    """For each request, its section, or one for each side of a jump."""
    plans = []
    for request in requests:
        with located(_name(request.at)):
            plans.append(plan_section(exact.deck, request, concurrent))
    gauges = [needed(*each) for each in zip(requests, plans, strict=True)]
    _solve_means(exact, set().union(*gauges), "sections", run)
    jobs = [
        Job(_name(request.at), partial(compute_section, exact.part_for(own), request, plan, concurrent))
        for request, plan, own in zip(requests, plans, gauges, strict=True)
    ]
    done = run("sections", jobs)
    for _, solved in done:
        exact.merge(solved)
    return [sections for sections, _ in done]


def exact_peaks(
    exact: ExactValues, searches: Mapping[Objective, Search[ExactPeak | None]], run: Runner
) -> dict[Objective, ExactPeak]:
    """Run all the searches side by side, a round of jobs for each of their steps."""
    found: dict[Objective, ExactPeak] = {}
    asked: dict[Objective, list[DeckGauge] | None] = dict.fromkeys(searches)
    refused: set[DeckGauge] = set()
    while asked:
        wanted = dict.fromkeys((each, aim.sense) for aim, gauges in asked.items() for each in gauges or ())
        refused |= _measure(
            exact, [each for each in wanted if each not in exact.known and each[0] not in refused], run
        )
        for aim, gauges in list(asked.items()):
            sizes = [
                -math.inf if each in refused else aim.size(exact.known[each, aim.sense][aim.combination])
                for each in gauges or ()
            ]
            try:
                asked[aim] = next(searches[aim]) if gauges is None else searches[aim].send(sizes)
            except StopIteration as end:
                del asked[aim]
                if end.value:
                    found[aim] = end.value
    return found


def _measure(exact: ExactValues, wanted: list[tuple[DeckGauge, str]], run: Runner) -> set[DeckGauge]:
    """Returns the gauges that the solver refused."""
    places: dict[Point, list[tuple[DeckGauge, str]]] = defaultdict(list)
    for each in wanted:
        places[each[0].effect.at].append(each)
    _solve_means(exact, {each for each, _ in wanted}, "peaks", run)
    jobs = [
        Job(_name(at), partial(_read, exact.part_for({each for each, _ in own}), own))
        for at, own in places.items()
    ]
    for solved in run("peaks", jobs):
        exact.merge(solved)
    return {each[0] for each in wanted if each not in exact.known}


def _read(exact: ExactValues, wanted: Iterable[tuple[DeckGauge, str]]) -> ExactValues:
    for gauge, sense in wanted:
        if exact.solves(gauge):
            exact.values(gauge, sense)
    return exact


def _solve_means(exact: ExactValues, gauges: set[DeckGauge], stage: str, run: Runner) -> None:
    """The means at a singular point take the longest, and several places may share one, so each is a job."""
    effects = sorted(
        {effect for each in gauges if each.near for _, effect in each.terms}
        - {*exact.surfaces, *exact.refused},
        key=repr,
    )
    for solved in run(
        stage, [Job(_name(each.at), partial(_solve, ExactValues(exact.deck), each)) for each in effects]
    ):
        exact.merge(solved)


def _solve(exact: ExactValues, effect: Effect) -> ExactValues:
    exact.solves(DeckGauge(((1.0, effect),)))
    return exact


def _name(at: Point) -> str:
    return f"the section at {show((round(at[0], 3), round(at[1], 3)))}"
