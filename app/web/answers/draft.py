"""The user's deck as the page holds it: a family or a spec that was opened, and what was typed since."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...model.arrays import Range
from ...model.checks import fold, refusal, word
from ...model.errors import InputError, reservations, warn
from ...model.plate import Plate
from ...specs.book import Book
from ...specs.deck import Deck
from ...specs.deck.parse import read_deck
from ...specs.files import parse_toml
from ...specs.parse.books import read_book
from ...specs.parse.sweeps import read_sweep
from ...specs.template import LAYOUTS
from ...specs.vehicle.dispersal import Dispersal
from ...specs.vehicle.parse import is_file
from ...specs.vehicle.units import METRIC, UnitSystem, read_unit
from ...words.language import Words
from ..limits import BOOK_CHARTS, SPEC_BYTES, VALUE_LENGTH
from .cache import cached
from .edits import edited
from .families import EUROCODE_FACTOR, family_spec
from .keys import get, section
from .query import Query

NAME = "deck"
"""Of every file that is made from a request."""
_METRES = {"cm": 0.01, "mm": 0.001, "in": 0.0254}


@dataclass(frozen=True)
class Draft:
    """The `text` of a spec, and the deck or the book that it describes. Of a book, `plate` is the first."""

    text: str
    source: Deck | Book
    plate: Plate
    unit: UnitSystem
    dispersal: Dispersal
    kerbs: Range | None = None


def typed_in(query: Query) -> dict[str, str]:
    """The fields of the form that were typed in. A request has each as `f.NAME`."""
    typed = {name[2:]: text for name, text in query.given.items() if name.startswith("f.")}
    for name in (name for name, text in typed.items() if len(text) > VALUE_LENGTH):
        raise InputError(f"{name} has more than {VALUE_LENGTH:,} characters, which is the limit.")
    return typed


def family_of(query: Query) -> str:
    """Empty, for a spec that was opened."""
    return "" if query.text("spec") else word("family", query.text("family") or "deck", LAYOUTS)


def opened_text(query: Query) -> str:
    if len((text := query.given.get("spec", "")).encode()) > SPEC_BYTES:
        raise InputError(
            f"the spec is past the page's limit of {SPEC_BYTES:,} bytes. The command line takes it."
        )
    return text


def text_of(query: Query) -> str:
    return _text(family_of(query), opened_text(query), tuple(typed_in(query).items()), query.words)


def draft_of(query: Query) -> Draft:
    text = text_of(query)
    if isinstance(source := source_of(text, query.words.language), Book):
        return _of_book(text, source, query.words)
    return Draft(text, source, source.plate, source.unit, source.dispersal, source.kerbs)


@cached(16)
def _text(family: str, opened: str, typed: tuple[tuple[str, str], ...], words: Words) -> str:
    text = family_spec(family, dict(typed), words) if family else edited(opened, dict(typed), words)
    code = dict(typed).get("code")
    if code and not code.startswith("Eurocode"):
        factor = get(section(parse_toml(text), "combination"), "traffic")
        if factor == EUROCODE_FACTOR:
            warn(words("web.warning.factors", name=code))
    return text


@cached(16)
def source_of(text: str, language: str) -> Deck | Book:
    with reservations() as said:
        tables = parse_toml(text)
        for name in (each for each in _models(tables) if is_file(each)):
            remedy = "Write the vehicle's axles in its [[traffic]] table, or use `abaque envelope`."
            raise refusal("model", name, f"the page reads no file that a spec names. {remedy}")
        swept = get(tables, "sweep") or get(section(tables, "plate"), "sweep")
        if swept or not {"roadway", "traffic"} & set(map(fold, tables)):
            _check_sweeps(tables)
            return read_book(tables, NAME, language)
        try:
            deck = read_deck(tables, Path(NAME), language, None)
        except InputError as error:
            raise InputError(str(error).removeprefix(f"{NAME}: ")) from None
    return replace(deck, cautions=tuple(said))


def _check_sweeps(tables: dict[str, Any]) -> None:
    """Before any plate is made."""
    plates, usual = get(tables, "plate"), get(get(tables, "defaults"), "sweep")
    sweeps = (
        get(each, "sweep") or usual or {} for each in (plates if isinstance(plates, list) else [plates])
    )
    check_count(sum(read_sweep(each).size for each in sweeps), "plates")


def check_count(count: int, what: str) -> None:
    if count > BOOK_CHARTS:
        remedy = "Save the spec, and print it with `abaque build`."
        raise InputError(f"this book has {count:,} {what}, and the page's limit is {BOOK_CHARTS}. {remedy}")


def _of_book(text: str, book: Book, words: Words) -> Draft:
    if not book.charts:
        raise InputError(words("web.warning.curves"))
    chart = book.charts[0]
    if len(book.families) > 1:
        warn(words("web.warning.plates", count=len(book.families)))
    if not chart.unit:
        warn(words("web.warning.unit"))
    length = chart.unit or "m"
    if length in _METRES and (chart.plate.E or chart.plate.orthotropy):
        warn(words("web.warning.force", name=length))
    unit = METRIC._replace(length=length, metres=_METRES[length]) if length in _METRES else read_unit(length)
    return Draft(text, book, chart.plate, unit, Dispersal("none"))


def _models(value: Any, inside: bool = False) -> Iterator[str]:
    """Every text under a key `model`, however deep, and in whatever case."""
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _models(each, inside or fold(key) == "model")
    elif isinstance(value, list):
        for each in value:
            yield from _models(each, inside)
    elif inside:
        yield str(value)
