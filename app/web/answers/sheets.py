"""Charts that are no influence surface, Pigeaud's and those of curves: the printed page, and its values."""

from typing import Any

from ...charts.book.holdings import find
from ...charts.book.pigeaud.panels import FACTOR, FullLoad, Panel
from ...charts.curves.study import Study
from ...charts.export.subjects import subjects
from ...model.checks import refusal
from ...specs.book import Chart
from ...words.markup import markup
from .api import pigeaud
from .books import book_of, chart_name, shipped_book
from .cache import cached
from .library import panel_title
from .picture import picture
from .query import Query, as_typed

_PAGES_KEPT = 32


def sheet(query: Query) -> dict[str, Any]:
    return _printed(book_of(query).name, query.words.language, _chart(query).id)


def sheet_values(query: Query) -> dict[str, Any]:
    """At the request's `p.NAME`, or else at the page's example. A `part` belongs to the value above."""
    chart, words = _chart(query), query.words
    fields = _fields(chart, query)
    typed = Query({each["name"]: query.text("p." + each["name"]) or each["value"] for each in fields})
    if isinstance(chart, Study):
        where = {
            each["name"]: (typed.text if "options" in each else typed.number)(each["name"]) for each in fields
        }
        found = chart.read(chart.case(where))
        owners = {name: own for own in chart.quantities for name in found if name.startswith(f"{own}_")}
        names = sorted(found, key=lambda name: list(found).index(owners.get(name) or name))
        rows = [(_label(chart, name, query), found[name].value, name in owners) for name in names]
    else:
        whole = {"u": "1", "v": "1"} if isinstance(chart, FullLoad) else {"rho": str(chart.rho)}
        moments = pigeaud(Query({**typed.given, **whole}))
        names = sorted(moments, key=lambda name: name != getattr(chart, "moment", ""))
        rows = [(markup(f"100 $M_{name[1]}$"), FACTOR * moments[name], False) for name in names]
    values = [
        {"label": label, "value": value, "text": words.figure(value), "part": part}
        for label, value, part in rows
    ]
    return {"values": values}


def sheet_form(query: Query) -> dict[str, Any]:
    chart, words = _chart(query), query.words
    title = chart.title(words) if isinstance(chart, Study) else panel_title(chart, words)
    return {"id": chart.id, "title": title, "fields": _fields(chart, query)}


def _chart(query: Query) -> Study | Panel | FullLoad:
    chart = find(book_of(query), chart_name(query))
    if isinstance(chart, Chart):
        raise refusal("chart", chart.id, "it is a surface, and has no parameters.")
    return chart


@cached(_PAGES_KEPT)
def _printed(book: str, language: str, name: str) -> dict[str, Any]:
    page = subjects(shipped_book(book, language), name)[0].page()
    under_title = float(page.paths[0].lines[0][0, 1]) - 1
    return picture(page, page.frame.inset(-2)._replace(y1=under_title))


def _fields(chart: Study | Panel | FullLoad, query: Query) -> list[dict[str, Any]]:
    words = query.words
    if not isinstance(chart, Study):
        along = "$v/b$" if getattr(chart, "rho", 1) else "$v/a$"
        labels = {"rho": "$ρ = a/b$"} if isinstance(chart, FullLoad) else {"u": "$u/a$", "v": along}
        return [
            {"name": name, "label": markup(text), "value": as_typed(0.5, words)}
            for name, text in labels.items()
        ]
    fields = []
    for name in chart.swept:
        value, field = chart.example[name], {"name": name, "label": _label(chart, name, query)}
        if isinstance(value, str):
            options = [[case[name], chart.setting(name, case[name], words)] for case in chart.cases]
            fields.append(field | {"value": value, "options": options})
        else:
            fields.append(field | {"value": as_typed(value, words)})
    return fields


def _label(study: Study, name: str, query: Query) -> str:
    said, symbol = (study.kind.term(part, name, query.words) for part in ("name", "symbol"))
    return said.rstrip(":\u00a0") if symbol == name else f"{said} {symbol}"
