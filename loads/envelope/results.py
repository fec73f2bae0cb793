"""The envelope of a deck: its governing values, its sections and its maps."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...model.arrays import Array, Point
from ...model.plate import Beam
from ...solvers.results.surface import Surface
from ...specs.deck import Deck
from ..traffic.found import Found
from .gauges import DeckGauge
from .section import DeckSection
from .values import DesignValue


@dataclass(frozen=True)
class Governing:
    """The extreme of one quantity, in the deck's units. `value` holds its loads one by one.

    `reasons` holds "total" or "traffic" if that is extreme here; none if it was only asked for. `concurrent`
    holds the other forces under the same traffic, each by its side where it jumps; for a reaction, those of
    the other bearings, each by its number. `beside` is the singular point toward which a point value still
    grows.
    """

    quantity: str
    reasons: tuple[str, ...]
    section: DeckSection = field(repr=False)
    value: DesignValue = field(repr=False)
    concurrent: Mapping[tuple[str, str | None], float] = field(repr=False)
    beside: Point | None = None

    @property
    def sense(self) -> str:
        """Either min or max."""
        return self.value.sense

    @property
    def combination(self) -> str:
        """The name of its combination; empty if the deck has only one."""
        return self.value.combination.name

    @property
    def x(self) -> float:
        """The x of the point, or of the middle of the section of a mean."""
        return self.value.gauge.effect.at[0]

    @property
    def y(self) -> float:
        """The y of the same point."""
        return self.value.gauge.effect.at[1]

    @property
    def mean(self) -> float:
        """The length over which it is averaged; 0 for a point value."""
        return self.value.gauge.effect.length

    @property
    def dead(self) -> float:
        """The effect of the dead load, without factors."""
        return self.value.dead

    @property
    def traffic(self) -> float:
        """The effect of the worst traffic model, without the combination's factors."""
        return self.value.traffic

    @property
    def total(self) -> float:
        """Dead load and traffic together, with their factors."""
        return self.value.total

    @property
    def found(self) -> Found:
        """Where the traffic stands."""
        return self.value.worst.found

    @property
    def surface(self) -> Surface:
        """The influence surface."""
        return self.value.surface

    def __repr__(self) -> str:
        return f"<{self.sense} {self.quantity} = {self.total:.5g} at ({self.x:.4g}, {self.y:.4g})>"


@dataclass(frozen=True)
class EnvelopeMap:
    """The combined value all over the slab, or along a `beam`, as the screen gives it.

    `totals` is indexed [y, x], at `xs` by `ys` in the plate's own axes. A place comes twice where a value may
    jump. Round a singular point, where only a mean is given, it is nan. `dead` has its factors.
    """

    quantity: str
    sense: str
    combination: str
    xs: Array = field(repr=False)
    ys: Array = field(repr=False)
    totals: Array = field(repr=False)
    dead: Array = field(repr=False)
    beam: Beam | None = None


@dataclass(frozen=True)
class Envelope:
    """The forces in a deck under dead load and traffic, as `envelope` returns them, in the deck's units.

    `governing` lists the extremes, each with its `quantity`, `sense`, `x`, `y`, `dead`, `traffic` and
    `total`, its `surface`, and the traffic as it was `found`. They are those of the deck only if `whole` is
    true. `sections` holds the exact results at the points of the slab that were asked for or that govern,
    `beams` those on beams, and `bearings` those of each bearing and column. `maps` holds the rough envelopes,
    and `warnings` the texts of those that were raised.

    >>> found = abaque.envelope({
    ...     "plate": {"shape": "strip", "lx": 4, "edges": "simple", "nu": 0.2, "thickness": 0.25},
    ...     "roadway": {"kerbs": [0, 4], "surfacing": 0},
    ...     "traffic": [{"model": "Br"}],
    ...     "sections": {"x": [2]},
    ... }, quantities=["mx"])
    >>> found.whole, round(found.peak("mx", "max").dead, 1)  # 25 × 0.25 × l² / 8
    (False, 12.5)
    """

    deck: Deck = field(repr=False)
    quantities: tuple[str, ...]
    governing: tuple[Governing, ...]
    sections: tuple[DeckSection, ...] = field(repr=False)
    beams: tuple[DeckSection, ...] = field(repr=False)
    bearings: tuple[DeckSection, ...] = field(repr=False)
    maps: tuple[EnvelopeMap, ...] = field(repr=False)
    warnings: tuple[str, ...] = ()

    @property
    def whole(self) -> bool:
        """Whether all of the deck was searched."""
        return self.deck.scope.kind == "deck"

    def peak(self, quantity: str, sense: str, combination: str | None = None) -> Governing | None:
        """The governing total of a `quantity` for a `sense`, in the first or the named `combination`.

        None if the quantity nowhere has that sign.
        """
        wanted = quantity, sense, self.deck.combination.name if combination is None else combination
        rows = (each for each in self.governing if "total" in each.reasons)
        return next((each for each in rows if (each.quantity, each.sense, each.combination) == wanted), None)


def distinct(sections: Sequence[DeckSection], quantity: str) -> list[DeckSection]:
    """The sections that hold the quantity, without a second side on which it is the same."""
    firsts: dict[tuple[Point, tuple[DeckGauge, ...]], DeckSection] = {}
    for section in (each for each in sections if quantity in each.results):
        gauges = tuple(value.gauge for value in section.results[quantity].values.values())
        firsts.setdefault((section.at, gauges), section)
    return list(firsts.values())
