"""Reactions and beam forces: what each means, the model behind them, and a tandem worked out."""

from itertools import product

import numpy as np

from ....model.arrays import Array
from ....model.effect import Effect
from ....solvers.results.surface import Surface
from ....specs.book import Book, Chart
from ....words.language import Words
from ...chart.annotations.captions import chart_title, symbol
from ...chart.plan.drawing import draw_plan
from ...chart.plan.edges import draw_bearing
from ...chart.plan.marker import draw_point
from ...drawing import INK, WHITE, Box, Font
from ...typeset import Flow, Table
from ...typeset.styles import SMALL
from .example_chart import solved

_QUANTITIES = ("reaction", "line_reaction", "corner_force", "beam_moment", "beam_shear", "beam_torque")
_WHEEL, _CONTACT, _PRESSURE = 150.0, 0.4, 20.0  # kN, m and kN/m²
_TANDEM = np.array(list(product((-1.0, 1.0), (-0.6, 0.6))))  # m, from its centre to its wheels


def example_of(book: Book) -> Chart | None:
    """The reaction of a bearing, in metres; on a skew deck if the book has one."""
    found = [
        chart
        for chart in book.charts
        if isinstance(chart.effect, Effect) and chart.effect.quantity == "reaction" and chart.unit == "m"
        if chart.plate.ly and chart.effect.at in [bearing.at for bearing in chart.plate.bearings]
    ]
    return min(found, key=lambda chart: chart.plate.plan.own_axes_are_xy, default=None)


def compose(example: Chart | None, flow: Flow, words: Words) -> None:
    flow.heading(words("book.bridges.quantities_head"))
    for name in _QUANTITIES:
        box = flow.space(0.0)
        draw_point(flow.page, box.x0 + 2.3, box.y1 - 2.6, name if "beam" in name else "reaction", 90.0)
        text = f"{words('book.bridges.name', name=words('quantity.' + name), symbol=symbol(name))} "
        flow.y = flow.page.paragraph(
            box.x0 + 7, box.y1, box.width - 7, text + words(f"book.bridges.{name}"), SMALL
        )
        flow.y = min(flow.y, box.y1 - 5) - 1
    flow.heading(words("book.bridges.bearings_head"))
    flow.paragraph(words("book.bridges.bearings"), SMALL)
    box = flow.space(8)
    for column, (kind, form) in enumerate(product(("rigid", "elastic"), ("point", "pad"))):
        x, y = box.x0 + column * box.width / 4, box.y1 - 2
        draw_bearing(flow.page, x + 2.3, y, kind == "elastic", (4.6, 3.8) if form == "pad" else None)
        flow.page.paragraph(x + 6, y + 2, box.width / 4 - 7, words(f"edge.{kind}-{form}"), SMALL)
    flow.heading(words("book.bridges.girders_head"))
    flow.paragraph(words("book.bridges.girders"), SMALL)
    if example:
        _example(example, solved(example), flow, words)


def _worst_tandems(surface: Surface) -> list[Array]:
    """The wheels for the largest and the smallest reaction, on half-metre steps; none if it does not fit."""
    x0, x1, y0, y1 = surface.plate.bounds
    steps = (
        np.arange(np.ceil(low), high, max(0.5, (high - low) // 50)) for low, high in ((x0, x1), (y0, y1))
    )
    wheels = np.array(list(product(*steps)))[:, None] + _TANDEM
    side = np.asarray(2 * _CONTACT)
    wheels = wheels[~surface.plate.plan.overhangs(wheels[..., 0], wheels[..., 1], side, side).any(axis=1)]
    if not len(wheels):
        return []
    totals = surface(wheels[..., 0], wheels[..., 1]).sum(axis=1)
    return [wheels[totals.argmax()], wheels[totals.argmin()]]


def _integrated(surface: Surface, wheels: Array) -> float:
    return float(_WHEEL * surface.patch(wheels[:, 0], wheels[:, 1], _CONTACT, _CONTACT).sum())


def _example(chart: Chart, surface: Surface, flow: Flow, words: Words) -> None:
    if not (tandems := _worst_tandems(surface)):
        return
    flow.heading(words("book.usage.example_head"))
    given = {"wheel": words.short(_WHEEL), "p": words.short(_PRESSURE)}
    flow.paragraph(words("book.bridges.given", id=chart.id, title=chart_title(chart, words), **given), SMALL)
    box = flow.space(float(np.clip(flow.room - 38, 60, 130)))
    areas = [(x0 - 0.3, x1 + 0.3, y0 - 0.3, y1 + 0.3) for (x0, y0), *_, (x1, y1) in tandems]
    view = draw_plan(flow.page, box, surface, words, keep_clear=areas, unit=chart.unit).view
    rows = []
    for name, wheels in zip("AB", tandems, strict=True):
        for wheel in view.points(wheels):
            flow.page.rectangle(Box(*wheel, *wheel).inset(-view.scale * _CONTACT / 2), None, INK)
        x, y = view(*wheels.mean(axis=0))
        flow.page.circle(x, y, 2.1, None, WHITE)
        flow.page.text(x, y - 1, name, Font(8.5, bold=True), "centre")
        readings = np.round(surface(*wheels.T), 2)
        terms = " + ".join(words.number(each, 2) for each in readings).replace("+ −", "− ")
        exact = _integrated(surface, wheels)
        figures = (words.number(each, 0) for each in (_WHEEL * readings.sum(), exact))
        rows.append([name, words.pair(*wheels.mean(axis=0)), terms, *figures])
    flow.table(Table(words("book.bridges.columns").split("|"), rows, "cllr"))
    dead = _PRESSURE * surface.uniform()
    least = dead + _integrated(surface, tandems[1])
    found = {
        "area": words.figure(surface.uniform()),
        "dead": words.number(dead, 0),
        "least": words.number(least, 0),
    }
    verdict = words("book.bridges.lifts" if least < 0 else "book.bridges.stays")
    flow.paragraph(f"{words('book.bridges.dead', **given, **found)} {verdict}", SMALL)
