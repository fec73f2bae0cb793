"""One chart on one page."""

from dataclasses import dataclass

from ...model.geometry.stations import spans_lengthwise
from ...solvers.results.surface import Surface
from ...specs.book import Chart
from ...specs.factor import kind_of, of_a_bridge
from ...words.language import Words
from ..drawing import ACCENT, Box, Font, Page
from .annotations.blocks import figures_block, reading_block, table_block
from .annotations.captions import lengths_of
from .annotations.figures import figure_rows
from .annotations.heading import draw_heading, draw_notes
from .annotations.legend import draw_legend, legend_height
from .annotations.lengths import Lengths
from .annotations.ordinates import ordinate_table, wants_ordinates
from .annotations.tables import PrintedTable, patch_table, response_table
from .layout import PageContents, arrange, block_width
from .plan.cuts import draw_cuts
from .plan.drawing import DrawnPlan, draw_field, draw_measures, wants_section
from .plan.influence_lines import draw_influence_lines
from .plan.view import View
from .sampling.extremes import Extreme, signed_parts
from .sampling.overview import Overview, always_whole, overview_of
from .sampling.solution import Solution, point_of


@dataclass(frozen=True)
class Summary:
    """`error` and `uniform` are plain values; extremes and levels are as printed, that is times `factor`."""

    factor: float
    error: float
    uniform: float | None
    lowest: float
    highest: float
    mm_per_unit: float
    levels: tuple[float, ...]


def chart_page(chart: Chart, solution: Solution, words: Words, paper: str = "A4") -> tuple[Page, Summary]:
    """The page of a chart, from its solved surface or response, and the figures that a book's index keeps."""
    page, lengths, factor = Page.on(paper), lengths_of(chart), chart.factor.value
    body = Box(
        page.frame.x0, draw_notes(page, chart, words), page.frame.x1, draw_heading(page, chart, words) - 1
    )
    overview, width = overview_of(solution, factor), block_width(body)
    uniform, table = _integrals(overview)
    section, by_sign = _has_section(chart), uniform is not None and _has_uniform_by_sign(chart)

    def figures(ends: tuple[Extreme, Extreme], parts: tuple[float, float] | None) -> Page:
        rows = figure_rows(chart, lengths, uniform, ends, factor * solution.error, words, parts)
        return figures_block(rows, width, words)

    # The extremes come with the plan, which waits for the layout. Meanwhile, keep room for the most rows.
    stand_in = Extreme(0.0, point_of(chart.effect))
    blocks = [
        reading_block(chart, table, lengths, width, words),
        figures((stand_in, stand_in), (1.0, -1.0) if by_sign else None),
        table_block(table, chart, lengths, width, words),
    ]
    legend = legend_height(overview, body.width, words)
    layout = arrange(
        body, page.frame, PageContents(overview, lengths, section, [block.height for block in blocks], legend)
    )
    plan = draw_field(page, layout.view, overview, words)
    draw_measures(page, layout.view, overview, lengths, words, section)
    detail = _draw_detail(page, layout.detail, overview, lengths, words) if layout.detail else None
    draw_legend(page, layout.legend, plan, detail, overview, lengths, words)
    whole = by_sign and overview.height and not plan.view.window.cuts
    parts = signed_parts(plan.contours.grid, factor * (uniform or 0.0)) if whole else None
    blocks[1] = figures((plan.lowest, plan.highest), parts)
    for block, corner in zip(blocks, layout.blocks, strict=True):
        page.place(block, *corner)
    if layout.lines:
        draw_influence_lines(page, layout.lines, plan, overview, lengths, words)
    if layout.spare:
        draw_cuts(page, layout.spare, plan, overview, lengths, words)
    ends = plan.lowest.value, plan.highest.value
    return page, Summary(factor, float(solution.error), uniform, *ends, plan.view.scale, tuple(plan.levels))


def _is_deck(chart: Chart) -> bool:
    return of_a_bridge(chart.plate, chart.effect) and chart.plate.plan.has_cross_section


def _has_section(chart: Chart) -> bool:
    plate = chart.plate
    return wants_section(plate) or (_is_deck(chart) and bool(plate.beams) and spans_lengthwise(plate))


def _has_uniform_by_sign(chart: Chart) -> bool:
    """Whether the key figures give a uniform load on each sign of the surface. They are summed on the plan's
    grid, which must then cover the deck."""
    whole = bool(chart.plate.ly) and all(always_whole(chart.plate))
    return _is_deck(chart) and whole and kind_of(chart.plate, chart.effect) != "shear"


def _integrals(overview: Overview) -> tuple[float | None, PrintedTable]:
    """The plain effect of a uniform load, if it is an influence surface, and the table."""
    solution = overview.solution
    factor = overview.factor if overview.height else 0.0
    if isinstance(solution, Surface):
        table = ordinate_table if wants_ordinates(solution) else patch_table
        return float(solution.uniform()), table(solution, factor)
    return None, response_table(solution, overview.window, factor)


def _draw_detail(page: Page, view: View, overview: Overview, lengths: Lengths, words: Words) -> DrawnPlan:
    plan = draw_field(page, view, overview, words)
    draw_measures(page, view, overview, lengths, words, section=False)
    caption = f"{words('plan.detail')} {lengths.scale_text(view.scale, words)}"
    page.text(view.box.centre[0], view.box.y1 + 11, caption, Font(9, colour=ACCENT), "centre")
    return plan
