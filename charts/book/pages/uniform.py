"""The table of values under a uniform load, beside those that an older book prints."""

from collections.abc import Mapping, Sequence
from functools import partial
from statistics import median
from typing import NamedTuple

from ....model.effect import MEMBER_FORCES, SLOPES, Effect
from ....specs.book import Book, Chart
from ....specs.factor import POWERS, factor_for, kind_of
from ....words.language import Words
from ...chart.annotations.captions import lengths_of, made_title, plate_title, quantity_key
from ...typeset import Flow, Table
from ...typeset.styles import SMALL
from ..chart import chart_anchor
from ..parts import Compose
from .computed import percent

_SLIP = 0.2  # a printed value so far from ours is on another basis, or a misprint


def wanted(book: Book) -> bool:
    return "uniform" in book.pages and any(isinstance(chart.effect, Effect) for chart in book.charts)


def composer(charts: Sequence[Chart], uniform: Mapping[str, float]) -> Compose:
    """`uniform` holds the plain value of each influence surface, by id."""
    listed = [chart for chart in charts if chart.id in uniform]
    compared = any(chart.printed_uniform is not None for chart in listed)
    return partial(_compose, [_line(chart, uniform[chart.id], compared) for chart in listed], compared)


class _Line(NamedTuple):
    chart: Chart
    length: float
    coefficient: float


def _line(chart: Chart, value: float, compared: bool) -> _Line:
    """Printed values are on the longer side. Without them, the length is that of the chart's own page."""
    plate, effect = chart.plate, chart.effect
    length = plate.plan.longest_side if compared else lengths_of(chart).reference
    rigidity = chart.factor.rigidity or factor_for(plate, effect).rigidity or 1.0
    return _Line(chart, length, value * rigidity / length ** (POWERS[kind_of(plate, effect)] + 2))


def _compose(lines: Sequence[_Line], compared: bool, flow: Flow, words: Words) -> None:
    gaps = {
        chart.id: chart.printed_uniform / abs(value) - 1
        for chart, _, value in lines
        if chart.printed_uniform is not None and abs(value) > 1e-6
    }
    basis = words("book.uniform.longer" if compared else "book.uniform.own")
    if any(line.chart.effect.quantity in (*MEMBER_FORCES, *SLOPES) for line in lines):
        basis = f"{words('book.uniform.members')} {basis}"
    flow.paragraph(f"{words('book.uniform.meaning')} {basis}", wide=True)
    if gaps:
        flow.paragraph(_comparison(gaps, words), wide=True)
    columns = ["chart", "plate", "quantity", "length", "ours", *(["printed", "difference"] * compared)]
    header = [words(f"book.uniform.{name}") for name in columns]
    rows = [_row(line, gaps, words)[: len(columns)] for line in lines]
    links = [chart_anchor(line.chart) for line in lines]
    flow.table(Table(header, rows, "lllr", links=links, font=SMALL._replace(size=8.5)), wide=True)


def _row(line: _Line, gaps: Mapping[str, float], words: Words) -> list[str]:
    chart, length, value = line
    printed = "" if chart.printed_uniform is None else words.number(chart.printed_uniform, 4)
    return [
        chart.id,
        chart.family or plate_title(chart.plate, words, chart.unit),
        chart.title or made_title(chart, words).removeprefix(words(f"quantity.{quantity_key(chart)}")),
        words.short(length, 4),
        words.figure(value, 3) if POWERS[kind_of(chart.plate, chart.effect)] > 0 else words.number(value, 5),
        printed,
        percent(gaps[chart.id], words, signed=True) if chart.id in gaps else "",
    ]


def _comparison(gaps: Mapping[str, float], words: Words) -> str:
    usual = [abs(gap) for gap in gaps.values() if abs(gap) <= _SLIP]
    text = words("book.uniform.unsigned")
    if usual:
        middle, most = (percent(each, words) for each in (median(usual), max(usual)))
        text += " " + words("book.uniform.spread", count=len(usual), median=middle, most=most)
    if odd := [name for name, gap in gaps.items() if abs(gap) > _SLIP]:
        text += " " + words("book.uniform.odd", charts=", ".join(odd))
    return text
