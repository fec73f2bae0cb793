"""The parts that a book's charts of curves bring with them."""

from functools import partial
from itertools import groupby

from ...specs.book import Book
from ...specs.curves import CurveChart
from ...words.language import Words
from ..book.parts import Group, Part, Sheets
from .study import Study, studies


def curve_groups(book: Book, words: Words) -> list[Group]:
    def part(study: Study) -> Part:
        draw, deck = partial(_sheets, study.chart, book.paper, words), study.chart.deck
        kin = repr(deck.tables.get("plate")) if deck else None  # the codes on one plate share its surfaces
        return Part(f"chart {study.id}", study.title(words), draw, study.id, kin)

    def group(chapter: str, together: list[Study]) -> Group:
        """A chapter of design charts ends with the inputs of its last."""
        parts, last = list(map(part, together)), together[-1]
        if last.chart.deck:
            draw = partial(_inputs, last.chart, book.paper, words)
            parts.append(Part(f"inputs {last.id}", words("deck.inputs.title"), draw))
        return Group(chapter or words("curves.chapter"), parts)

    return [group(name, list(own)) for name, own in groupby(studies(book), lambda study: study.chart.chapter)]


def _inputs(chart: CurveChart, paper: str, words: Words) -> Sheets:
    from ..design.inputs import inputs_of

    return Sheets.of(inputs_of(Study(chart), paper, words))


def _sheets(chart: CurveChart, paper: str, words: Words) -> Sheets:
    from .page import curves_page

    page, record = curves_page(Study(chart), paper, words)
    return Sheets.of([page], record)
