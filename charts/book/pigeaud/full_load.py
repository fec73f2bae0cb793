"""The fully loaded panel: both coefficients against the side ratio."""

import numpy as np

from ....model.arrays import Array
from ....words.language import Words
from ....words.markup import markup
from ...drawing import Page
from ...typeset import Curve, Flow, GraphAxis, Table, draw_graph
from .panels import FACTOR, FullLoad

_TABULATED = tuple(step / 20 for step in range(20, 1, -1))


def full_load_page(chart: FullLoad, paper: str, words: Words) -> Page:
    """The table takes in up to three of the book's own ratios."""
    flow = Flow(paper)
    flow.title(words("book.pigeaud.full.title"))
    flow.paragraph(words("book.pigeaud.full.text"), wide=True)
    own = [rho for rho in chart.rhos if rho and rho not in _TABULATED][:3]
    ratios = np.array(sorted([*_TABULATED, *own], reverse=True))
    _graph(chart, flow, flow.room - 4.3 * len(ratios) - 16, words)
    flow.table(_table(chart, ratios, words), wide=True)
    (page,) = flow.pages()
    return page


def _graph(chart: FullLoad, flow: Flow, height: float, words: Words) -> None:
    rhos = np.linspace(0, 1, 101)
    moments = [FACTOR * values for values in chart(rhos).values()]
    curves = [Curve(rhos, values, markup(f"100 $M_{number}$")) for number, values in enumerate(moments, 1)]
    x, y = GraphAxis(markup("$ρ$ = $a/b$"), step=0.05), GraphAxis(markup("100 $M$"), step=0.5)
    draw_graph(flow.page, flow.space(height, wide=True), curves, x, y, words)
    flow.skip(4)


def _table(chart: FullLoad, ratios: Array, words: Words) -> Table:
    rows = [
        [words.short(rho), *(words.number(100 * each, 3) for each in (first, second))]
        + [words.number(each, 4) for each in (first / rho, second / first)]
        for rho, first, second in zip(ratios, *chart(ratios).values(), strict=True)
    ]
    header = ["$ρ$", "100 $M_1$", "100 $M_2$", "$μ_x$ = $M_1/ρ$", "$μ_y$ = $M_2/M_1$"]
    return Table([markup(each) for each in header], rows, "c", padding=0.15)
