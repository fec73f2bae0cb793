"""Exact surfaces, dead loads and worst positions of gauges, each made once."""

import math
import warnings
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from operator import add

from ...model.effect import Effect
from ...model.errors import AbaqueWarning, InputError
from ...model.plate import Plate
from ...solvers import solve
from ...solvers.results.surface import Surface
from ...specs.deck import DeadLoad, Deck
from ..static.forces import LineLoad, SelfWeight, UniformLoad
from ..traffic.case import worst_case
from ..traffic.found import Found
from ..traffic.summed_area import SurfaceTable
from ..traffic.worst import SIGNS
from .gauges import DeckGauge
from .mirror import ODD, has_mirror, mirrored
from .values import DeadShare, DesignValue, TrafficCase


class ExactValues:
    """Solves each surface, and makes each search, once. It can be sent to another process and back."""

    def __init__(self, deck: Deck) -> None:
        self.deck = deck
        self.surfaces: dict[Effect, Surface] = {}
        self.known: dict[tuple[DeckGauge, str], list[DesignValue]] = {}
        self.refused: set[Effect] = set()
        self._tables: dict[Effect, SurfaceTable] = {}
        self._dead: dict[Effect, list[float]] = {}

    def __getstate__(self) -> dict[str, object]:
        """Tables are large, and quick to make again."""
        return vars(self) | {"_tables": {}}

    def part_for(self, gauges: set[DeckGauge]) -> "ExactValues":
        """What is known of these gauges alone, to be sent with a job."""
        effects, part = {effect for each in gauges for _, effect in each.terms}, ExactValues(self.deck)
        part.surfaces = {effect: surface for effect, surface in self.surfaces.items() if effect in effects}
        part.known = {key: values for key, values in self.known.items() if key[0] in gauges}
        part.refused = self.refused & effects
        return part

    def merge(self, other: "ExactValues") -> None:
        """Take in what a job has found."""
        self.surfaces |= other.surfaces
        self.known |= other.known
        self.refused |= other.refused

    def solves(self, gauge: DeckGauge) -> bool:
        """Whether the solver gives its surfaces. If not, the user is told what that means."""
        for effect in {effect for _, effect in gauge.terms} - self.refused:
            try:
                self.surface(effect)
            except InputError as error:
                self.refused.add(effect)
                message = (
                    f"left out of the search, so a worse value than the governing one may lie here: {error}"
                )
                warnings.warn(message, AbaqueWarning, stacklevel=1)
        return not any(effect in self.refused for _, effect in gauge.terms)

    def values(self, gauge: DeckGauge, sense: str) -> list[DesignValue]:
        """One for each combination."""
        if (gauge, sense) not in self.known:
            odd = len(gauge.terms) == 1 and gauge.effect.quantity in ODD and has_mirror(self.deck)
            self.known[gauge, sense] = (
                [_image(each) for each in self.values(gauge, "max")]
                if odd and sense == "min"
                else list(self._searched(gauge, sense))
            )
        return self.known[gauge, sense]

    def _searched(self, gauge: DeckGauge, sense: str) -> Iterator[DesignValue]:
        table, dead = self.table(gauge), self.dead_shares(gauge)
        found: dict[tuple[str, tuple[float, float]], Found] = {}
        for combination in self.deck.combinations:
            cases = []
            for traffic in self.deck.traffic_in(combination):
                if (key := (traffic.name, combination.weights)) not in found:
                    found[key] = worst_case(table, traffic, SIGNS[sense], combination)
                cases.append(TrafficCase(traffic.name, found[key], {}))
            yield DesignValue(gauge, sense, combination, table.surface, dead, tuple(cases))

    def surface(self, effect: Effect) -> Surface:
        """The warning that a mean shear leaves out an edge's force is kept for the governing values."""
        if effect not in self.surfaces:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "the section of .* Its mean leaves out")
                self.surfaces[effect] = solve.influence(
                    self.deck.plate, effect, _leeway(self.deck.plate, effect)
                )
        return self.surfaces[effect]

    def table(self, gauge: DeckGauge) -> SurfaceTable:
        for _, effect in gauge.terms:
            if effect not in self._tables:
                self._tables[effect] = SurfaceTable(self.surface(effect))
        tables = (
            self._tables[effect] if factor == 1 else factor * self._tables[effect]
            for factor, effect in gauge.terms
        )
        return reduce(add, tables)

    def dead_shares(self, gauge: DeckGauge) -> tuple[DeadShare, ...]:
        for _, effect in gauge.terms:
            if effect not in self._dead:
                self._dead[effect] = [_dead_integral(self.surface(effect), load) for load in self.deck.dead]
        return tuple(
            DeadShare(load, float(sum(factor * self._dead[effect][index] for factor, effect in gauge.terms)))
            for index, load in enumerate(self.deck.dead)
        )


def _image(value: DesignValue) -> DesignValue:
    """The lowest value of an odd quantity, from its highest."""
    return replace(
        value, sense="min", cases=tuple(each._replace(found=mirrored(each.found)) for each in value.cases)
    )


def _leeway(plate: Plate, effect: Effect) -> float:
    """Times the solver's usual tolerance, which is for a chart's ordinates; here they are only integrated.

    More shows in a force's fourth digit. With less, the mean into an obtuse corner takes seconds.
    """
    if effect.length or (plate.beams and plate.plan.axis_aligned):
        return 10.0
    return 100.0 if plate.plan.axis_aligned else 3.0


def _dead_integral(surface: Surface, load: DeadLoad) -> float:
    if load.kind == "slab":
        return SelfWeight(1).on(surface)
    if load.kind == "line":
        return LineLoad((load.x_range[0], -math.inf), (load.x_range[0], math.inf), 1).on(surface)
    endless = math.isinf(load.x_range[1] - load.x_range[0])  # all of a continuous strip
    return UniformLoad(1, None if endless else load.x_range).on(surface)
