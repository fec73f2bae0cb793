"""Phrases and units that the parts of a note share."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from ...loads.envelope.quantities import DESIGN_MOMENTS
from ...loads.envelope.results import Governing
from ...loads.envelope.section import DeckSection
from ...loads.traffic.found import Band
from ...model.arrays import Range
from ...model.effect import SHEARS
from ...specs.deck import Combination, DeadLoad, Deck
from ...specs.vehicle.remarks import Remark
from ...words.language import Words

_POWERS = {"slab": 3, "surfacing": 2, "band": 2, "line": 1}


@dataclass(frozen=True)
class Wording:
    """The texts of a deck's note, in its language and its units. It is called with a key under `note.`"""

    deck: Deck

    @cached_property
    def words(self) -> Words:
        return Words(self.deck.language)

    def __call__(self, key: str, **values: object) -> str:
        return self.words(f"note.{key}", m=self.deck.unit.length, force=self.deck.unit.force, **values)

    def unit(self, quantity: str) -> str:
        unit = self.deck.unit
        members = {"reaction": unit.force, "beam_shear": unit.force}
        members |= dict.fromkeys(("beam_moment", "beam_torque"), unit.moment)
        return members.get(quantity) or (
            unit.per(1) if quantity in SHEARS else f"{unit.moment}/{unit.length}"
        )

    def intensity_unit(self, load: DeadLoad) -> str:
        return self.deck.unit.per(_POWERS[load.kind])

    def length(self, symbol: str) -> str:
        """The heading of a column of lengths."""
        return f"{self(f'symbol.{symbol}')} ({self.deck.unit.length})"

    def force(self, value: float, more: int = 0) -> str:
        """A kip is over four kN, and takes a decimal more."""
        return self.words.number(value, (1 if self.deck.unit.force == "kN" else 2) + more)

    def symbol(self, quantity: str) -> str:
        bars = self.deck.scope.bars
        if quantity in DESIGN_MOMENTS and bars != (0, 90):
            angle = self.words.short(bars[quantity.startswith("my")])
            return self(f"symbol.angled_{quantity.partition('_')[2]}", angle=angle)
        return self(f"symbol.{quantity}")

    def extreme(self, quantity: str, sense: str) -> str:
        """A design moment has only one."""
        return self.symbol(quantity) if quantity in DESIGN_MOMENTS else f"{sense} {self.symbol(quantity)}"

    def name(self, quantity: str) -> str:
        design = quantity in DESIGN_MOMENTS
        return self("name.design", symbol=self.symbol(quantity)) if design else self(f"name.{quantity}")

    def model(self, name: str) -> str:
        return model_name(name, self.deck, self.words)

    def place(self, section: DeckSection, side: str | None, brief: bool = False) -> str:
        """A section of the slab is `brief`ly its number alone."""
        bare = brief and section.kind == "section"
        name = str(section.number) if bare else self(f"place.{section.kind}", number=section.number)
        return f"{name} {self(side)}" if side else name

    def within(self, text: str, combination: Combination) -> str:
        """With the name of the combination, if it has one."""
        return self("labelled", label=text, text=combination.name) if combination.name else text


def model_name(name: str, deck: Deck, words: Words) -> str:
    """That of a model of traffic. A shipped one is translated; a user's own stays as it is."""
    for code in {each.code for each in deck.traffic if each.code}:
        if name.startswith(f"{code} ") and (key := f"deck.part.{name.removeprefix(f'{code} ')}") in words:
            return f"{code} {words(key)}"
    return words(f"deck.model.{name}") if f"deck.model.{name}" in words else name


def translated(remark: Remark, deck: Deck, words: Words) -> str:
    """With the model that it speaks of, if any, named in the same language."""
    if remark.key in ("code.narrow", "used.short"):
        name = model_name(str(remark.values["name"]), deck, words)
        remark = remark._replace(values={**remark.values, "name": name})
    return remark.said(words)


def mark(row: Governing) -> str:
    """The footnote of a mean at a singular point, or of a point value beside one."""
    return " (a)" if row.value.gauge.near else " (b)" if row.beside else ""


def load_name(load: DeadLoad | Band, words: Words) -> str:
    if isinstance(load, Band):
        return words(f"note.kinds.{load.kind}", lane=load.lane)
    return load.name or words(f"note.kinds.{load.kind}")


def extent(x_range: Range, words: Words) -> str:
    start, end = (words.number(x, 3) for x in x_range)
    return start if start == end else words("note.range", start=start, end=end)


def listed(texts: Iterable[str], words: Words) -> str:
    return words("note.separator").join(texts)


def column(key: str, words: Words, below: str = "") -> str:
    return words(f"note.column.{key}") + (f"\n{below}" if below else "")
