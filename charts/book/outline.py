"""Which parts a book has, and in what order."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...model.effect import Effect
from ...specs.book import Book, Chart, Family
from ...words.language import Words
from ..chart.annotations.captions import chart_title, plate_title
from ..chart.sampling.solution import point_of
from ..curves.outline import curve_groups
from .chart import chart_anchor, chart_sheets
from .pages import (
    about,
    bridges,
    cantilever,
    design,
    massonnet,
    orthotropy,
    panels,
    poisson,
    signs,
    thick,
    usage,
)
from .pages.cover import Cover, cover_sheets
from .pages.example_chart import example_chart
from .pages.family import family_sheets
from .parts import Compose, Group, Part, Sheets, typeset
from .pigeaud.outline import pigeaud_groups, pigeaud_introduction

_EXPLANATIONS: dict[str, Callable[[Book], Compose]] = {
    "signs": lambda book: partial(signs.compose, thick=book.thick),
    "usage": lambda book: partial(usage.compose, example_chart(book)),
    "design": lambda book: partial(design.compose, next((each for each in book.curves if each.deck), None)),
    "poisson": lambda book: poisson.compose,
    "cantilever": lambda book: cantilever.compose,
    "orthotropy": lambda book: partial(orthotropy.compose, orthotropy.decks(book)),
    "massonnet": lambda book: massonnet.compose,
    "panels": lambda book: panels.compose,
    "bridges": lambda book: partial(bridges.compose, bridges.example_of(book)),
    "thick": lambda book: thick.compose,
}


@dataclass(frozen=True)
class BookOutline:
    """The contents follow the cover. The table of uniform loads, if any, closes the book."""

    book: Book
    cover: Callable[[], Sheets]
    groups: list[Group]

    @property
    def parts(self) -> list[Part]:
        return [part for group in self.groups for part in group.parts]


def outline(book: Book) -> BookOutline:
    words, cover = Words(book.language), Cover.of(book)
    composers = {name: _EXPLANATIONS[name](book) for name in book.pages if name in _EXPLANATIONS}
    if book.note or not cover.holds_sources:
        composers = {"about": partial(about.compose, book.note, book.sources, about.topics(book))} | composers
    if book.pigeaud:
        composers |= pigeaud_introduction()
    opening = [_explanation(name, compose, book.paper, words) for name, compose in composers.items()]
    groups = [
        Group(words("book.contents.introduction"), opening),
        *(_family(number, family, book, words) for number, family in enumerate(book.families)),
        *pigeaud_groups(book, words),
        *curve_groups(book, words),
    ]
    return BookOutline(book, partial(cover_sheets, cover), [group for group in groups if group.parts])


def _explanation(name: str, compose: Compose, paper: str, words: Words) -> Part:
    title = words(f"book.{name}.title")
    return Part(name, title, partial(typeset, compose, title, paper, words))


def _family(number: int, family: Family, book: Book, words: Words) -> Group:
    described = plate_title(family.plate, words, book.unit)
    title = family.title or described
    parts = [_chart(chart, book.paper, words) for chart in family.charts]
    if family.section_page or family.note:
        draw = partial(family_sheets, family, title, book.unit, book.paper, words)
        parts.insert(0, Part(f"family {number}", words("book.family.entry"), draw))
    points = tuple(dict.fromkeys(point_of(chart.effect) for chart in family.charts))
    return Group(title, parts, described if family.title else "", family.plate, points)


def _chart(chart: Chart, paper: str, words: Words) -> Part:
    title = chart_title(chart, words)
    if isinstance(chart.effect, Effect) and chart.effect.method != "singular":
        title += f" ({words('method.' + chart.effect.method)})"
    if chart.point is not None:
        title = words("book.contents.numbered", title=title, point=chart.point)
    draw = partial(chart_sheets, chart, paper, words)
    return Part(chart_anchor(chart), title, draw, chart.id, kin=(chart.plate, point_of(chart.effect)))
