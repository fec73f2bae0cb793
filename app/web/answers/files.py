"""The files that the page offers. Each is written in its job's own folder, under a name of our choosing."""

import zipfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ...charts.book.build import build
from ...charts.book.holdings import find
from ...charts.export import run
from ...charts.export.subjects import ChartSubject, subjects
from ...charts.note.write import write_files
from ...model.checks import word
from ...model.errors import InputError, reservations
from ...model.geometry.stations import spans_lengthwise
from ...solvers.solve import check
from ...specs.book import Book, Chart
from ...specs.deck import Deck
from ...specs.parse.books import read_book
from .books import book_of, chart_name
from .draft import NAME, check_count, source_of, text_of
from .envelopes import JOBS, envelope_of
from .query import Query
from .real_chart import real_chart_of

_MEMBERS = (
    *(("reaction", role) for role in ("bearing", "column")),
    *(("beam_moment", role) for role in ("girder", "girder-support")),
)
_ACROSS = (("mx", "section"), ("my", "section"), ("qx", "support"), *_MEMBERS, ("my", "bottom"))
_ALONG = (
    *_MEMBERS,
    *((quantity, "mid-span-y") for quantity in ("mx", "my", "mxy")),
    *(("my", role) for role in ("edge-span-y", "support-y", "bearing", "bottom")),
)
"""The charts of a deck's book, by quantity and role: if its slab spans across the road, and if along it."""


def book(query: Query) -> dict[str, Any]:
    (built,) = build([_book(query)], query.folder, JOBS, progress=partial(query.progress, "pages"))
    return {"file": built.pdf.name}


def note(query: Query) -> dict[str, Any]:
    return {"file": _written(query, ".pdf")[0].name}


def tables(query: Query) -> dict[str, Any]:
    if isinstance(_source(query), Deck):
        return {"file": _written(query, ".xlsx")[0].name}
    return {"file": run.export(subjects(_book(query), None), "xlsx", query.folder)[0].name}


def dxf(query: Query) -> dict[str, Any]:
    """The maps of the envelope; or, for a deck that has none, the charts of its book."""
    source, paths = _source(query), []
    if isinstance(source, Deck) and source.scope.kind == "deck" and not source.scope.one_line(source.plate):
        paths = _written(query, ".dxf")
    else:
        wanted = subjects(_book(query), None)
        for number, subject in enumerate(wanted):
            query.progress("pages", number, len(wanted))
            paths += run.export([subject], "dxf", query.folder)
    with zipfile.ZipFile(query.folder / f"{NAME}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for path in paths:
            archive.write(path, path.name)
    return {"file": f"{NAME}.zip"}


def export(query: Query) -> dict[str, Any]:
    """The chart on the screen: its printed page, its table or its contours."""
    kind, subject = word("format", query.text("format"), ("svg", "xlsx", "dxf")), None
    if query.text("view") == "deck":
        owner = Book(NAME, _source(query).title, language=query.words.language)
    elif not isinstance(find(owner := book_of(query), chart_name(query)), Chart):
        subject = subjects(owner, chart_name(query))[0]
    if subject is None:
        chart = real_chart_of(query).chart
        subject = ChartSubject(owner, replace(chart, id=chart.id or chart.effect.quantity))
    return {"file": run.export([subject], kind, query.folder)[0].name}


def _source(query: Query) -> Deck | Book:
    return source_of(text_of(query), query.words.language)


def _written(query: Query, suffix: str) -> list[Path]:
    envelope, runner = envelope_of(query)
    return [
        path
        for path in write_files(envelope, query.folder, runner, suffix == ".dxf").paths
        if path.suffix == suffix
    ]


def _book(query: Query) -> Book:
    made = _book_of_deck(source) if isinstance(source := _source(query), Deck) else source
    check_count(len(made.charts) + len(made.curves), "charts")
    return made


def _book_of_deck(deck: Deck) -> Book:
    """With those of the usual charts that this deck has, and for which theory has a value."""
    lengthwise = spans_lengthwise(deck.plate)
    plate = deck.plate.as_dict() | {"factor": {"moment": "plain"}, "section_page": not deck.plate.ly}

    def read(charts: list[dict[str, Any]]) -> Book:
        return read_book({"unit": deck.unit.length, "plate": plate | {"chart": charts}}, NAME, deck.language)

    kept = []
    for quantity, role in _ALONG if lengthwise else _ACROSS:
        try:
            with reservations() as said:
                for chart in read([{"quantity": quantity, "at": role}]).charts:
                    check(chart.plate, chart.effect)
        except InputError:
            continue
        kept += [{"quantity": quantity, "at": role}] * (not any("at zero" in each for each in said))
    return replace(read(kept), title=deck.title, paper=deck.paper, warnings=deck.cautions)
