"""One of Pigeaud's coefficients for one side ratio: its contours, and the same values as a table."""

import numpy as np

from ....model.arrays import Array
from ....model.round_off import tidy
from ....words.language import Words
from ....words.markup import markup
from ...chart.contours.isolines import draw_grid_contours
from ...chart.rounding import is_multiple
from ...drawing import Box, Page
from ...typeset import Flow, GraphAxis, Table, draw_axes
from ...typeset.styles import BODY, HAIRLINE, SMALL
from .panels import FACTOR, Panel

_SHARES = np.array([0, 0.05, *np.linspace(0.1, 1, 10)])
_ENDLESS = np.array([0, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2, 2.5, 3])  # v/a, where rho = 0
_STEPS = (0.05, 0.1, 0.2, 0.5, 1, 2, 5)  # between contours, each used until they crowd
_APART = 4.2
"""Least mean distance between contours, in mm. Closer, labels collide; wider, readings are coarse."""


def chart_title(moment: str, words: Words) -> str:
    return words(f"book.pigeaud.chart.{moment}")


def rho_title(rho: float, words: Words) -> str:
    return words("book.pigeaud.chart.rho" if rho else "book.pigeaud.chart.endless", rho=words.short(rho))


def coefficient_page(panel: Panel, paper: str, words: Words) -> Page:
    flow, rho, moment = Flow(paper), panel.rho, panel.moment
    flow.title(
        words("book.pigeaud.chart.title", moment=markup(f"$M_{moment[1]}$"), rho=rho_title(rho, words))
    )
    flow.paragraph(
        f"{chart_title(moment, words)}. {words(f'book.pigeaud.chart.use_{moment}')}", BODY, wide=True
    )
    side = 10.0 * int(min(flow.room - 81, flow.frame.width - 20) / 10)
    room = flow.space(side + 14, wide=True)
    left = room.centre[0] - side / 2 + 4
    _draw(flow.page, Box(left, room.y1 - 2 - side, left + side, room.y1 - 2), rho, moment, words)
    flow.table(_table(rho, moment, words), wide=True)
    flow.note(words("book.pigeaud.chart.note" if rho else "book.pigeaud.chart.note_endless"), wide=True)
    (page,) = flow.pages()
    return page


def _values(rho: float, moment: str, us: Array, vs: Array) -> Array:
    return FACTOR * Panel(rho, moment)(us, vs[:, None])


def _along(rho: float) -> str:
    return markup("$v/b$" if rho else "$v/a$")


def contour_field(
    rho: float, moment: str, side_mm: float = 150.0
) -> tuple[Array, Array, Array, list[float], list[float]]:
    """u/a, v/b, 100 M indexed [v, u], the levels that suit a square of this size, and the heavier of them."""
    across, along = np.linspace(0, 1, 110) ** 1.6, np.linspace(0, 1, 110) ** 2
    z = _values(rho, moment, across, _top(rho) * along)
    z[0, 0] = max(z[0, 1], z[1, 0])  # a point load has no finite moment
    levels = _levels(side_mm * across, side_mm * along, z)
    majors = [level for level in levels if is_multiple(level, 5) or level == 1]
    return across, _top(rho) * along, z, levels, majors


def _top(rho: float) -> float:
    return 1.0 if rho else float(_ENDLESS[-1])


def _draw(page: Page, box: Box, rho: float, moment: str, words: Words) -> None:
    halves = np.linspace(0, 1, 21 if rho else 31)[1::2]
    page.lines([[(x, box.y0), (x, box.y1)] for x in box.x0 + box.width * np.arange(0.05, 1, 0.1)], HAIRLINE)
    page.lines([[(box.x0, y), (box.x1, y)] for y in box.y0 + box.height * halves], HAIRLINE)
    axes = (
        GraphAxis(markup("$u/a$"), (0, 1), 0.1),
        GraphAxis(_along(rho), (0, _top(rho)), 0.1 if rho else 0.2),
    )
    graph = draw_axes(page, box, *axes, words)
    us, vs, z, levels, majors = contour_field(rho, moment, box.width)
    draw_grid_contours(page, *graph(us, vs), z, levels, words, majors)


def _levels(xs: Array, ys: Array, z: Array) -> list[float]:
    """Round values from the low field up, in steps that widen as the slope does."""
    slope = np.hypot(*np.gradient(z, ys, xs)).ravel()
    area = np.outer(np.gradient(ys), np.gradient(xs)).ravel()
    order = np.argsort(z, axis=None)
    heights, rise = z.ravel()[order], np.cumsum((slope * area)[order])
    covered = np.cumsum(area[order])
    level, steps = max(float(heights[0]), 0.0), list(_STEPS)
    levels: list[float] = []
    while True:
        low, high = np.searchsorted(heights, [level, level + steps[0]]).clip(0, z.size - 2) + [0, 1]
        if covered[-1] - covered[low] < 12:
            return levels
        apart = steps[0] * (covered[high] - covered[low]) / (rise[high] - rise[low])
        if len(steps) > 1 and apart < _APART and (not levels or _may_widen(level, steps[1], apart)):
            steps.pop(0)
            continue
        level = tidy((np.floor(level / steps[0] + 1e-6) + 1) * steps[0])
        levels.append(level)


def _may_widen(level: float, step: float, apart: float) -> bool:
    return is_multiple(level, step) or apart < _APART / 2


def _table(rho: float, moment: str, words: Words) -> Table:
    vs = (_SHARES if rho else _ENDLESS)[::-1]
    rows = [
        [markup("**{}**").format(words.short(v)), *(words.number(each, 2).lstrip("+") for each in values)]
        for v, values in zip(vs, _values(rho, moment, _SHARES, vs), strict=True)
    ]
    header = [_along(rho) + markup(" \\ $u/a$"), *map(words.short, _SHARES)]
    return Table(header, rows, "cr", font=SMALL, padding=0.15)
