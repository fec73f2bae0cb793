"""Under a plan: its scale, the meaning of its symbols, and its contour levels."""

from dataclasses import replace

import numpy as np

from ....model.effect import SLOPES, Effect, LoadCase
from ....model.plate import Plate
from ....words.language import Words
from ...drawing import Box, Font, Page, text_width, wrap
from ..contours.isolines import contour_pen
from ..plan.drawing import DrawnPlan
from ..plan.edges import draw_bearing, draw_column, draw_edge
from ..plan.marker import draw_crest, draw_point, draw_width, marker_angle
from ..plan.rulers import SMALL, draw_scale_bar
from ..plan.structure import HAUNCH_PEN, members
from ..plan.view import View
from ..plan.window import Window
from ..rounding import round_up
from ..sampling.overview import Overview
from .lengths import Lengths

_ROW = 5.0  # mm
_SAMPLE = 8.0  # mm of line in the key
_LOPSIDED = 0.85  # a window this much shorter on one side of the mirror line is said to show one half
_SAFETY = 1.08  # on the largest ordinate found past the break lines, as the coarse grid may miss a crest
_SIGNS = {"positive": 1.0, "negative": -1.0, "zero": 0.0}
_BEARINGS = {"rigid-point": 2.6, "elastic-point": 2.6, "rigid-pad": 3.6, "elastic-pad": 3.6}
_NARROW = {"point": 4.6, "spot": 4.6, "load": 4.6, "width": 3.6, "crest": 2.0, "column": 2.6, **_BEARINGS}
"""The samples that are not as wide as a line's, in mm."""


def legend_height(overview: Overview, width: float, words: Words) -> float:
    """Room for the scale, the fullest key that this plate may need, and the levels."""
    keys = _keys(overview.window, overview.solution.effect, list(_SIGNS.values()), crests=True)
    return (
        6.5 + _ROW * len(_flow(keys, width, words)) + (2 + (overview.mirror_line is not None)) * SMALL.leading
    )


def draw_legend(
    page: Page,
    box: Box,
    plan: DrawnPlan,
    detail: DrawnPlan | None,
    overview: Overview,
    lengths: Lengths,
    words: Words,
) -> None:
    y = box.y1 - 4.6
    draw_scale(page, box.x0, y, plan.view, lengths, words, words("plan.upper") if detail else "")
    if detail:
        plan = replace(
            plan, levels=sorted({*plan.levels, *detail.levels}), crests=plan.crests or detail.crests
        )
    y -= 1.2
    effect = overview.solution.effect
    for row in _flow(_keys(plan.view.window, effect, plan.levels, plan.crests), box.width, words):
        y -= _ROW
        for key, start, sample in row:
            _sample(page, key, box.x0 + start, y + 2.2, overview.solution.plate, effect)
            page.text(box.x0 + start + sample + 1.3, y + 1.4, _name(key, words), SMALL)
    text, font = _levels_text(plan, overview, lengths, words), SMALL
    while len(wrap(text, box.width, font)) * font.leading > y - box.y0 + 0.5 and font.size > 5:
        font = font._replace(size=font.size - 0.5)
    page.paragraph(box.x0, y - 0.4, box.width, text, font)


def draw_scale(
    page: Page, x: float, y: float, view: View, lengths: Lengths, words: Words, name: str = ""
) -> None:
    """The scale bar, then the scale and the pitch of the grid in words."""
    end = draw_scale_bar(page, x + 0.7, y, view.scale, lengths, words)
    grid = words("plan.grid", step=lengths.text(view.step, words))
    page.text(end + 6, y, f"{name} {lengths.scale_text(view.scale, words)} {grid}".lstrip(), Font(8.2))


def _keys(window: Window, effect: Effect | LoadCase, levels: list[float], crests: bool) -> list[str]:
    plate = window.plate
    keys = ["load" if isinstance(effect, LoadCase) else "width" if effect.length else "point"]
    if keys == ["point"] and effect.quantity in ("w", "reaction", *SLOPES):
        keys = ["spot"]
    keys += [name for name, sign in _SIGNS.items() if sign in np.sign(levels)] + ["crest"] * crests
    kinds = {kind for kind, _, _ in members(window)} | {plate.edges[arc.side] for arc in plate.plan.arcs}
    order = ("simple", "clamped", "guided", "free", "support", "beam", "haunch")
    keys += [kind for kind in order if kind in kinds] + ["column"] * bool(plate.columns)
    bearings = {
        f"{'elastic' if bearing.stiffness else 'rigid'}-{'pad' if bearing.size else 'point'}"
        for bearing in plate.bearings
    }
    return keys + [key for key in _BEARINGS if key in bearings]


def _name(key: str, words: Words) -> str:
    return words(f"edge.{key}" if f"edge.{key}" in words else f"plan.key.{key}")


def _flow(keys: list[str], width: float, words: Words) -> list[list[tuple[str, float, float]]]:
    """Rows of key, start and width of its sample."""
    rows: list[list[tuple[str, float, float]]] = [[]]
    x = 0.0
    for key in keys:
        sample = _NARROW.get(key, _SAMPLE)
        needed = sample + 1.3 + text_width(_name(key, words), SMALL)
        if x + needed > width:
            rows.append([])
            x = 0.0
        rows[-1].append((key, x, sample))
        x += needed + 3.6
    return rows


def _sample(page: Page, key: str, x: float, y: float, plate: Plate, effect: Effect | LoadCase) -> None:
    if key in ("point", "spot", "load"):
        draw_point(page, x + 2.3, y, key if key == "load" else effect.quantity, marker_angle(plate, effect))
    elif key == "width":
        along_x = isinstance(effect, Effect) and effect.width_x
        draw_width(page, *(((x, y), (x + 3.6, y)) if along_x else ((x + 1.8, y - 1.8), (x + 1.8, y + 1.8))))
    elif key in _BEARINGS:
        draw_bearing(page, x + _BEARINGS[key] / 2, y, "elastic" in key, (3.6, 3.0) if "pad" in key else None)
    elif key == "crest":
        draw_crest(page, x + 1, y)
    elif key == "column":
        draw_column(page, x + 1.3, y)
    elif key in _SIGNS or key == "haunch":
        page.line([(x, y), (x + _SAMPLE, y)], contour_pen(_SIGNS[key], True) if key in _SIGNS else HAUNCH_PEN)
    elif key == "support":
        draw_edge(page, (x + 1.8, y), (x + _SAMPLE - 1.8, y), key)
    else:
        lift = 0.0 if key in ("free", "beam") else 0.8
        draw_edge(page, (x, y + lift), (x + _SAMPLE, y + lift), key)


def _levels_text(plan: DrawnPlan, overview: Overview, lengths: Lengths, words: Words) -> str:
    if not overview.height:
        return words("plan.nil")
    levels = words("describe.comma").join(words.short(level) for level in plan.levels)
    text = words("plan.levels", levels=levels) if plan.levels else ""
    if not plan.view.window.cuts:
        return text
    (low, high), axis = plan.view.window.ys, overview.mirror_line
    if axis is not None and axis - low < _LOPSIDED * (high - axis):
        text += " " + words("plan.mirror", y=lengths.text(axis, words))
    else:
        axis = None
    if limit := _beyond(plan, overview, axis):
        text += " " + words("plan.beyond" if axis is None else "plan.farther", limit=words.short(limit))
    return text.strip()


def _beyond(plan: DrawnPlan, overview: Overview, axis: float | None) -> float:
    """A bound on the ordinates past the break lines, but for those whose mirror image is drawn."""
    window, z, coarse = plan.view.window, plan.contours.grid.z, overview.grid
    rims = {"left": z[:, 0], "right": z[:, -1], "bottom": z[0 if axis is None else -1], "top": z[-1]}
    outside = coarse.z[~window.holds(coarse.x, coarse.y if axis is None else axis + np.abs(coarse.y - axis))]
    largest = np.nan_to_num(np.abs(np.concatenate([outside, *(rims[side] for side in window.cuts)]))).max()
    return round_up(_SAFETY * float(largest), (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9)) if largest else 0.0
