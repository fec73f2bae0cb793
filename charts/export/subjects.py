"""A surface as something to export, and the subject of each kind of chart."""

from typing import Any

import numpy as np

from ...specs.book import Book, Chart
from ..book.chart import solution_of
from ..book.holdings import find, holdings
from ..book.pigeaud.panels import FullLoad, Panel
from ..chart.annotations.captions import chart_title
from ..chart.contours.tracing import trace
from ..chart.page import chart_page
from ..chart.plan.structure import members
from ..chart.sampling.solution import Solution, point_or_ends
from ..curves.study import Study
from ..drawing import Page, plain
from .about import describe
from .curves import CurveSubject
from .dxf import CadPlan
from .pigeaud import PigeaudSubject
from .subject import PER_UNIT_LOAD, Named, Subject
from .table import ValueGrid, chart_table

_ROUND_A_PAD = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) / 2


class ChartSubject(Subject[Chart]):
    def table(self, step: float | None) -> ValueGrid:
        solution = solution_of(self.chart)
        return chart_table(self.chart, solution, self._about(solution), step)

    def page(self) -> Page:
        return chart_page(self.chart, solution_of(self.chart), self.words, self.book.paper)[0]

    def plan(self) -> CadPlan:
        solution, plate = solution_of(self.chart), self.chart.plate
        contours = trace(solution, self.chart.factor.value)
        window = contours.window
        lines = [(kind.upper(), np.array(ends)) for kind, *ends in members(window)]
        for arc in plate.plan.arcs:
            lines.append((plate.edges[arc.side].upper(), np.vstack([window.outline, window.outline[:1]])))
        marks = [("POINT", at) for at in point_or_ends(solution)] + [("COLUMN", at) for at in plate.columns]
        for bearing in plate.bearings:
            marks.append(("BEARING", bearing.at))
            if bearing.size:
                lines.append(("BEARING", bearing.at + _ROUND_A_PAD * bearing.size))
        return CadPlan(self._about(solution), max(window.size), contours.levels, lines, marks)

    def _about(self, solution: Solution) -> dict[str, Any]:
        own = {"id": self.id, "title": plain(chart_title(self.chart, self.words)), **describe(self.chart)}
        return self.about(own | {"error": solution.error} | PER_UNIT_LOAD)


def subjects(book: Book, name: str | None) -> list[Subject[Named]]:
    """All that the book holds, or the one chart with this id."""
    return [_subject(book, each) for each in (holdings(book) if name is None else [find(book, name)])]


def _subject(book: Book, chart: Chart | FullLoad | Panel | Study) -> Subject[Named]:
    if isinstance(chart, Study):
        return CurveSubject(book, chart)
    return ChartSubject(book, chart) if isinstance(chart, Chart) else PigeaudSubject(book, chart)
