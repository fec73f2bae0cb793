"""The library's catalogue, and the page's own words."""

from typing import Any

from ...charts.book.holdings import find
from ...charts.book.pigeaud import charts as pigeaud
from ...charts.book.pigeaud.panels import FullLoad, Panel, panels
from ...charts.chart import chart_title, draw_pictogram, plate_title
from ...charts.chart.annotations.captions import chart_symbol, quantity_key, quantity_title
from ...charts.chart.sampling.solution import point_of
from ...charts.curves.study import Study, studies
from ...charts.drawing import RED, TINT, Box, Page, Pen, plain
from ...charts.drawing.svg import to_svg
from ...specs.book import Chart
from ...specs.parse import SHIPPED
from ...specs.vehicle.dispersal import RULES
from ...specs.vehicle.parse import code_vehicles
from ...words.catalogue import entries
from ...words.language import Words
from ...words.markup import markup
from .books import book_of, chart_name
from .query import Query

_PICTOGRAM = Box(0, 0, 22, 20)  # mm
_SKETCH = Box(0, 0, 66, 60)  # mm; a sketch has texts, which need this room


def vocabulary(query: Query) -> dict[str, Any]:
    """The browser fills in the {fields} of these texts."""
    words = query.words
    keys = (key for key in entries() if key.startswith("web."))
    return {
        "words": {key.removeprefix("web."): words(key, name="{name}", count="{count}") for key in keys},
        "books": [
            [name, words(f"web.book.{name}") if f"web.book.{name}" in words else name] for name in SHIPPED
        ],
        "vehicles": list(code_vehicles()),
        "dispersals": [[rule, words(f"web.rule.{rule}")] for rule in RULES],
    }


def contents(query: Query) -> dict[str, Any]:
    book, words = book_of(query), query.words
    return {
        "title": book.title,
        "charts": [
            *(_of_chart(each, words) for each in book.charts),
            *(_of_panel(each, words) for each in panels(book)),
            *(_of_study(each, words) for each in studies(book)),
        ],
    }


def pictogram(query: Query) -> dict[str, Any]:
    chart = find(book_of(query), chart_name(query))
    box = _SKETCH if isinstance(chart, Study) else _PICTOGRAM
    page = Page(box.width, box.height)
    if isinstance(chart, Chart):
        draw_pictogram(page, box, chart.plate, [point_of(chart.effect)])
    elif isinstance(chart, Study):
        chart.kind.sketch(page, box.inset(3), chart.example, query.words)
        page.texts.clear()
        page.paths = [each._replace(pen=each.pen and each.pen._replace(width=0.6)) for each in page.paths]
    else:
        (x, y), half = box.centre, 8 * max(chart.rho, 0.2) if isinstance(chart, Panel) else 8
        page.rectangle(Box(x - half, y - 8, x + half, y + 8), Pen(0.4), TINT)
        share = 0.35 if isinstance(chart, Panel) else 0.9
        page.rectangle(Box(x - share * half, y - share * 8, x + share * half, y + share * 8), Pen(0.3, RED))
    return {"svg": to_svg(page, glyphs=False)}


def _of_chart(chart: Chart, words: Words) -> dict[str, Any]:
    plate = plate_title(chart.plate, words, chart.unit)
    kinds = sorted({words(f"edge.{kind}") for kind in chart.plate.edges.values()})
    quantity = f"{words('quantity.' + quantity_key(chart))} {chart_symbol(chart)}"
    return {
        "id": chart.id,
        "title": chart_title(chart, words),
        "family": chart.family or plate,
        "edges": " + ".join(kinds),
        "quantity": plain(quantity),
        "more": plain(f"{plate} {quantity_title(chart, words)}"),
    }


def _of_panel(panel: Panel | FullLoad, words: Words) -> dict[str, Any]:
    return {
        "id": panel.id,
        "title": panel_title(panel, words),
        "family": pigeaud.rho_title(panel.rho, words) if isinstance(panel, Panel) else "",
        "edges": words("edge.simple"),
        "quantity": f"Pigeaud {panel.moment if isinstance(panel, Panel) else 'M1, M2'}",
        "sheet": True,
    }


def panel_title(panel: Panel | FullLoad, words: Words) -> str:
    if isinstance(panel, FullLoad):
        return words("web.sheet.full_load")
    moment = markup(f"$M_{panel.moment[1]}$")
    return words("book.pigeaud.chart.title", moment=moment, rho=pigeaud.rho_title(panel.rho, words))


def _of_study(study: Study, words: Words) -> dict[str, Any]:
    return {
        "id": study.id,
        "title": study.title(words),
        "family": study.chart.chapter,
        "edges": "",
        "quantity": study.meaning(study.quantities[0], words),
        "sheet": True,
    }
