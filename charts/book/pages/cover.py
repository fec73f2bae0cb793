"""The cover: title, the contours of one of the book's charts, and its sources."""

import warnings
from dataclasses import dataclass

import contourpy
import numpy as np

from ....model.arrays import Array
from ....pipeline.version import installed_version
from ....solvers.classical.pigeaud import pigeaud
from ....specs.book import Book, Chart
from ....specs.design import SweptDeck
from ....words.language import Words
from ...chart.contours.tracing import trace_window
from ...chart.plan.structure import members
from ...chart.plan.view import View, largest_scale
from ...chart.sampling.overview import overview_of
from ...drawing import ACCENT, GREY, WHITE, Box, Font, Page, Pen, shorten, wrap
from ...typeset import Flow
from ...typeset.styles import HEADING, LIGHT_RULE
from ..parts import Sheets
from ..pigeaud.panels import panels
from .example_chart import close_up, example_chart, solved, square

_TEXT = Font(10)
_PALE = "#9db4d3"
_EDGE = Pen(0.7, WHITE)
_MOST_SOURCE_LINES = 7
"""More would squeeze the picture, so the sources then go to the page about the book."""


@dataclass(frozen=True)
class Cover:
    """Without a `chart`, the picture is Pigeaud's; or, in a book of `curves` alone, a buckling garland."""

    title: str
    subtitle: str
    sources: tuple[str, ...]
    count: int
    chart: Chart | None
    paper: str
    language: str
    curves: bool = False
    thick: bool = False

    @classmethod
    def of(cls, book: Book) -> "Cover":
        count = len(book.charts) + len(panels(book)) + len(book.curves)
        decks = [each.deck for each in book.curves if each.deck]
        chart = example_chart(book) if book.families else square() if decks else None
        curves, thick = not (book.families or book.pigeaud), book.thick or any(map(_is_thick, decks))
        texts = book.title, book.subtitle, book.sources
        return cls(*texts, count, chart, book.paper, book.language, curves, thick)

    @property
    def holds_sources(self) -> bool:
        return sum(len(wrap(source, 135, _TEXT)) for source in self.sources) <= _MOST_SOURCE_LINES


def _is_thick(swept: SweptDeck) -> bool:
    """The quick method takes no thick plate. What the deck has to warn of was said when it was checked."""
    from ....specs.deck.swept import deck_at

    with warnings.catch_warnings(action="ignore"):
        return swept.method != "quick" and deck_at(swept, swept.values).plate.thick


def cover_sheets(cover: Cover) -> Sheets:
    flow, words = Flow(cover.paper), Words(cover.language)
    page, frame = flow.page, flow.frame
    page.bookmark(words("book.cover.bookmark"))
    top, bottom = _titles(page, frame, cover, words), _imprint(page, frame, cover, words)
    panel = Box(frame.x0, bottom + 8, frame.x1, top - 10)
    page.rectangle(panel, None, ACCENT)
    if cover.chart:
        _draw_chart(page, panel.inset(12), cover.chart)
    elif cover.curves:
        _draw_garland(page, panel.inset(12))
    else:
        _draw_pigeaud(page, panel.inset(12))
    return Sheets.of(flow.pages())


def _titles(page: Page, frame: Box, cover: Cover, words: Words) -> float:
    page.text(frame.x0, frame.y1 - 4, words("book.cover.series"), Font(11, colour=GREY))
    page.line([(frame.x0, frame.y1 - 7), (frame.x1, frame.y1 - 7)], LIGHT_RULE)
    y = _fitted(page, frame, frame.y1 - 18, cover.title, Font(32, bold=True, colour=ACCENT), 45)
    return _fitted(page, frame, y - 3, cover.subtitle, Font(15, italic=True), 28) if cover.subtitle else y


def _fitted(page: Page, frame: Box, top: float, text: str, font: Font, height: float) -> float:
    """In smaller type if it must be, to keep within the height."""
    while font.size > 7 and len(wrap(text, frame.width, font)) * font.leading > height:
        font = font._replace(size=0.9 * font.size)
    lines, most = wrap(text, frame.width, font), int(height / font.leading)
    if len(lines) > most:
        lines[most - 1 :] = [shorten(" ".join(lines[most - 1 :]), frame.width, font)]
    return page.paragraph(frame.x0, top, frame.width, "\n".join(lines), font)


def _imprint(page: Page, frame: Box, cover: Cover, words: Words) -> float:
    """From the foot of the page upward. Returns the y of its top."""
    key = "thick.computed" if cover.thick else "book.cover.afresh" if cover.sources else "book.cover.computed"
    count = words("book.cover.one" if cover.count == 1 else "book.cover.many", count=cover.count)
    rows = [(count, words(key, version=installed_version()))]
    if cover.sources and cover.holds_sources:
        rows.append((words("book.cover.sources"), "\n".join(cover.sources)))
    y, width = frame.y0, frame.width - 36
    for head, text in rows:
        y += len(wrap(text, width, _TEXT)) * _TEXT.leading + 3
        page.paragraph(frame.x0, y, 34, head, HEADING._replace(size=_TEXT.size))
        page.paragraph(frame.x0 + 36, y, width, text, _TEXT)
    return y


def _draw_chart(page: Page, box: Box, chart: Chart) -> None:
    surface = solved(chart)
    overview = overview_of(surface, chart.factor.value)
    if not overview.height:
        _draw_chart(page, box, square())
        return
    window = close_up(overview.window, surface.effect.at, box.height / box.width)
    view = View.centred(window, largest_scale(window, box), box)
    for level in trace_window(overview, window, view.scale).levels:
        page.lines([view.points(line) for line in level.lines], _pen(level.major))
    if chart.plate.plan.arcs:
        page.polygon(view.points(window.outline), _EDGE)
    for kind, start, end in members(window):
        page.line([view(*start), view(*end)], _pen(False) if kind == "break" else _EDGE)
    for bearing in chart.plate.bearings:
        if window.holds(*bearing.at):
            page.circle(*view(*bearing.at), 1.6, None, WHITE)


def _draw_pigeaud(page: Page, box: Box) -> None:
    side = min(box.width, box.height)
    corner = np.array(box.centre) - side / 2
    ratios: Array = np.linspace(0.03, 1, 70) ** 2
    generator = contourpy.contour_generator(ratios, ratios, 100 * pigeaud(1, ratios, ratios[:, None])[0])
    for level in np.arange(4, 26, 0.5):
        page.lines(
            [corner + side * np.asarray(line) for line in generator.lines(level)], _pen(level % 5 == 0)
        )
    page.rectangle(Box(*corner, *(corner + side)), _EDGE)


def _draw_garland(page: Page, box: Box) -> None:
    """k = (m / α + α / m)², of a simply supported panel in compression, from k = 3 to 10."""
    ratios = np.linspace(0.2, 5, 1500)
    ks = (np.arange(1, 14)[:, None] / ratios + ratios / np.arange(1, 14)[:, None]) ** 2
    xs = np.interp(ratios, [0, 5], [box.x0, box.x1])
    for index, k in enumerate([ks.min(axis=0), *ks][::-1]):
        points = np.column_stack([xs, np.interp(k, [3, 10], [box.y0, box.y1])])
        page.line(points[k <= 10], _EDGE if index == len(ks) else _pen(False))


def _pen(major: bool) -> Pen:
    return Pen(0.5, WHITE) if major else Pen(0.25, _PALE)
