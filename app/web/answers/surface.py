"""A chart for the screen, and the ordinate under the pointer."""

from typing import Any

import numpy as np

from ...charts.chart import chart_title, formula, plate_title
from ...charts.chart.annotations.captions import chart_symbol, lengths_of, position
from ...charts.chart.annotations.figures import figure_rows
from ...charts.chart.annotations.legend import draw_legend, legend_height
from ...charts.chart.annotations.meanings import meaning
from ...charts.chart.annotations.notes import notes, where
from ...charts.chart.plan.drawing import draw_field, draw_measures, fit, margins, wants_section
from ...charts.chart.plan.window import Window, about
from ...charts.chart.sampling.overview import Overview, overview_of
from ...charts.chart.sampling.solution import point_of, point_or_ends
from ...charts.drawing import MM_PER_POINT, Box, Page
from ...solvers.results.surface import Surface
from .picture import ScreenLengths, picture
from .plan import draw_kerbs
from .query import Query, as_typed
from .real_chart import RealChart, real_chart_of

_WIDTH, _HEIGHT, _TALL = 160.0, 118.0, 175.0
"""In mm, of a plan with its margins, and the height for a long bridge. Larger makes the texts too small."""
_SPANS_SHOWN, _ASPECT, _TANDEM = 1.4, 0.7, 5.0
"""The length of a strip that is shown is at least so many spans, so many widths, and so many metres."""


def chart(query: Query) -> dict[str, Any]:
    real, words = real_chart_of(query), query.words
    shown, solution = real.chart, real.solution
    plate, factor = shown.plate, shown.factor.value
    lengths = ScreenLengths(lengths_of(shown).reference, False, shown.unit)
    overview, section = overview_of(solution, factor), wants_section(plate) and bool(shown.id)
    window = _window(overview, real)
    tall = plate.ly and window.size[1] > 2 * window.size[0]
    view = fit(window, Box(0, 0, _WIDTH, _TALL if tall else _HEIGHT), lengths, section)
    page, around = Page(_WIDTH, _TALL), margins(view.window, section)
    plan = draw_field(page, view, overview, words)
    draw_measures(page, view, overview, lengths, words, section)
    draw_kerbs(page, view, real.kerbs)
    foot = view.box.y0 - around.y0 - 1
    legend = Box(3, foot - legend_height(overview, _WIDTH - 6, words), _WIDTH - 3, foot)
    draw_legend(page, legend, plan, None, overview, lengths, words)
    uniform = float(solution.uniform()) if isinstance(solution, Surface) else None
    how = words("chart.how.response") if uniform is None else ""
    return picture(page, Box(0, legend.y0, _WIDTH, view.box.y1 + around.y1 + 1), view) | {
        "id": shown.id,
        "title": chart_title(shown, words),
        "about": " · ".join(
            [plate_title(plate, words, shown.unit), *[where(shown, lengths, words)] * bool(shown.id)]
        ),
        "symbol": chart_symbol(shown),
        "formula": formula(shown, words),
        "notes": [f"{how} {meaning(shown, words)}".strip(), *notes(shown, lengths, words)],
        "figures": figure_rows(
            shown, lengths, uniform, (plan.lowest, plan.highest), factor * solution.error, words
        ),
        "loadable": uniform is not None,
        "point": point_of(shown.effect),
        "legend": legend.height / MM_PER_POINT,
        "step": view.step / 5,
        "units": {"length": real.unit.length, "force": real.unit.force, "result": real.result_unit[0]},
        "sizes": {
            name: as_typed(each, words) for name, each in (real.sizes | wheel_sizes(real, Query({}))).items()
        },
        "sides": real.sides,
        "ways": real.ways,
    }


def _window(overview: Overview, real: RealChart) -> Window:
    """A screen is wider than it is high, so a strip loses its tails. The legend says how large they are."""
    plate, point = real.chart.plate, point_of(real.chart.effect)
    window = overview.window.including((x, point[1]) for x in real.kerbs or ())
    if plate.ly or not plate.plan.endless_ends:
        return window
    length = max(_SPANS_SHOWN * plate.span, _ASPECT * window.size[0], _TANDEM / real.unit.metres)
    return Window(plate, window.xs, about(point[1], window.ys, length)).including(
        point_or_ends(overview.solution)
    )


def ordinate(query: Query) -> dict[str, Any]:
    """At the pointer, with the effect of the wheel's load as a point load there."""
    real, words, at = real_chart_of(query), query.words, (query.number("px"), query.number("py"))
    shown, (unit, times) = real.chart, real.result_unit
    if not shown.plate.contains(*np.array(at)):
        return {"text": words("web.chart.off")}
    plain, load = float(real.solution(*at)), wheel_sizes(real, query)["P"]
    said = {
        "at": position(at, ScreenLengths(1, False, shown.unit), words),
        "k": words.figure(plain * shown.factor.value),
        "load": f"{words.short(load)}\u00a0{real.unit.force}",
        "effect": f"{chart_symbol(shown)}\u00a0=\u00a0{words.figure(times * load * plain)}\u00a0{unit}",
    }
    return {"k": plain * shown.factor.value, "at": at, "text": words("reading.pointer", **said)}


def wheel_sizes(real: RealChart, query: Query) -> dict[str, float]:
    """The load and the contact area of a wheel that is dropped: by default 100 kN on 0.4 m square."""
    feet = real.unit.length == "ft"
    load, side = (16.0, 1.25) if feet else (100.0, real.unit.of(0.4, length=1))
    return {"P": query.number("P", load), "u": query.number("u", side), "v": query.number("v", side)}
