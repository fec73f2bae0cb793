"""How to use a chart, with a wheel worked out on one of the book's own."""

import numpy as np

from ....solvers.results.surface import Surface
from ....specs.book import Chart
from ....words.language import Words
from ...chart.annotations.captions import chart_title, formula, lengths_of, position, symbol
from ...chart.plan.drawing import draw_field, draw_measures, fit
from ...chart.sampling.overview import overview_of
from ...drawing import INK, RED, TINT, WHITE, Box, Font, Page, Pen
from ...typeset import Flow
from ...typeset.styles import NOTE, SMALL
from .computed import percent
from .example_chart import close_up, solved, square
from .wheel import WEIGHTS, WorkedWheel, place_wheel

_WHEEL_PEN = Pen(0.5, RED)


def compose(chart: Chart, flow: Flow, words: Words) -> None:
    surface = solved(chart)
    wheel = place_wheel(surface, chart.factor.value)
    if wheel is None:
        compose(square(), flow, words)
        return
    flow.heading(words("book.usage.idea_head"))
    flow.paragraph(words("book.usage.idea"))
    flow.heading(words("book.usage.steps_head"))
    flow.items(
        [words(f"book.usage.{step}") for step in ("spread", "trace", "read", "convert")], numbered=True
    )
    flow.heading(words("book.usage.example_head"))
    _example(chart, surface, wheel, flow, words)
    flow.heading(words("book.usage.care_head"))
    needs_rule = chart.plate.nu == 0 and not (chart.plate.orthotropy or chart.plate.thick)
    flow.items([words("book.usage.peak"), words("book.usage.nu" if needs_rule else "book.usage.material")])


def _example(chart: Chart, surface: Surface, wheel: WorkedWheel, flow: Flow, words: Words) -> None:
    load, force, moment = (20, "kip", "kip·ft/ft") if chart.unit in ("ft", "in") else (100, "kN", "kN·m/m")
    lengths = lengths_of(chart)
    which = words("book.usage.chart", id=chart.id) if chart.id else words("book.usage.square")
    given = {"side": lengths.text(wheel.side, words), "at": position(wheel.centre, lengths, words)}
    title = chart_title(chart, words)
    flow.paragraph(words("book.usage.given", which=which, title=title, load=f"{load}\u00a0{force}", **given))
    box = flow.space(float(np.clip(flow.room - 55, 66, 135)), wide=True)
    _draw_on_chart(flow.page, box._replace(x1=box.x1 - 62), chart, surface, wheel, words)
    _draw_readings(flow.page, box._replace(x0=box.x1 - 58), wheel, words)
    flow.skip()
    by_hand, exact = (load * k / chart.factor.value for k in (wheel.mean, wheel.exact))
    total, mean = words.number(wheel.total, wheel.decimals), words.number(wheel.mean, wheel.decimals + 1)
    result = f"{formula(chart, words)} = {words.figure(by_hand, 4)}\u00a0{moment}"
    flow.formula(words("book.usage.sum", total=total, mean=mean, result=result))
    integrated = f"{symbol(chart.effect)} = {words.figure(exact, 4)}\u00a0{moment}"
    flow.paragraph(words("book.usage.exact", exact=integrated, gap=percent(abs(by_hand / exact - 1), words)))


def _draw_on_chart(
    page: Page, box: Box, chart: Chart, surface: Surface, wheel: WorkedWheel, words: Words
) -> None:
    x0, x1, y0, y1 = wheel.bounds
    overview, lengths = overview_of(surface, chart.factor.value), lengths_of(chart)
    window = close_up(overview.window, surface.effect.at, 1.0).including([(x0, y0), (x1, y1)])
    view = fit(window, box, lengths, section=False)
    draw_field(page, view, overview, words, [wheel.bounds])
    draw_measures(page, view, overview, lengths, words, section=False)
    patch = Box(*view(x0, y0), *view(x1, y1))
    page.rectangle(patch, _WHEEL_PEN)
    for x in np.linspace(patch.x0, patch.x1, 3):
        for y in np.linspace(patch.y0, patch.y1, 3):
            page.circle(x, y, min(0.55, patch.width / 9), None, INK)


def _draw_readings(page: Page, box: Box, wheel: WorkedWheel, words: Words) -> None:
    x, y = box.centre
    patch = Box(x, y + 5, x, y + 5).inset(-20)
    page.rectangle(patch, _WHEEL_PEN, TINT)
    for (row, column), reading in np.ndenumerate(wheel.readings):
        x, y = patch.x0 + 20 * column, patch.y0 + 20 * row
        page.rectangle(Box(x - 7, y - 4.5, x + 7, y + 4.5), Pen(0.2), WHITE)
        page.text(x, y + 0.4, words.number(reading, wheel.decimals), Font(10, bold=True), "centre")
        page.text(x, y - 3.2, f"×\u00a0{WEIGHTS[row, column]}", SMALL, "centre")
    page.paragraph(box.x0, patch.y0 - 7, box.width, words("book.usage.readings"), NOTE, "centre")
