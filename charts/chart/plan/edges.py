"""Symbols for edges, line supports, beams, columns and bearings. Those of edges stand outside the plate."""

import numpy as np

from ....model.arrays import Array, Point
from ...drawing import INK, WHITE, Box, Page, Pen
from ...drawing.page import Path
from ..contours.polylines import Complex

BEAM_GREY = "#a0a0a0"
PAD_GREY = "#d0d0d0"

_WIDTHS = {"simple": 0.5, "clamped": 0.6, "free": 0.22, "guided": 0.35}  # mm, of the line
_PITCHES = {"simple": 5.0, "clamped": 1.3, "guided": 3.2}  # mm between symbols
_SYMBOLS = {  # along the edge + i·into the plate
    "simple": np.array([-0.2j, -0.95 - 1.8j, 0.95 - 1.8j]),
    "clamped": np.array([0.9, -0.9 - 1.8j]),
    "guided": 0.6 * np.exp(2j * np.pi * np.arange(12) / 12) - 0.78j,
}
_ZIGZAG = np.array([-1.3, -0.5 + 1.6j, 0.5 - 1.6j, 1.3])


def draw_edge(page: Page, start: Point, end: Point, kind: str, size: float = 1.0) -> None:
    """The plate lies to the left of the way from start to end. `size` shrinks the symbol.

    Kinds: simple, clamped, free, guided; support (an inner one), beam, and break (the plate goes on).
    """
    first, last = complex(*start), complex(*end)
    length = abs(last - first)
    if not length:
        return
    along = (last - first) / length
    if kind == "beam":
        page.line([start, end], Pen(1.3 * size, BEAM_GREY))
    elif kind in ("support", "continuous"):
        page.line([start, end], Pen(0.5 * size))
        for tip, inward in ((first, along), (last, -along)):
            page.polygon(_xy(tip - 1j * inward * size * _SYMBOLS["simple"]), None, INK)
    elif kind == "break":
        places = () if length < 5 * size else (0.5,) if length < 90 else (0.27, 0.73)
        kinks = [first + along * (length * at + _ZIGZAG * size) for at in places]
        page.line(_xy(np.concatenate([[first - along * size], *kinks, [last + along * size]])), _thin(size))
    else:
        count = max(round(length / (_PITCHES.get(kind, 1.0) * size)), 2)
        _symbols(
            page, first + (last - first) * (np.arange(count) + 0.5) / count, np.full(count, along), kind, size
        )
        overrun = along * _WIDTHS[kind] * size / 2
        page.line(_xy(np.array([first - overrun, last + overrun])), Pen(_WIDTHS[kind] * size))
        if kind == "guided":
            page.line(_xy(np.array([first, last]) - 1.45j * size * along), _thin(size))


def draw_rim(page: Page, x: float, y: float, radius: float, kind: str, size: float = 1.0) -> None:
    """A circular edge about (x, y), with as many symbols in each quadrant."""
    count = 4 * max(round(np.pi * radius / (2 * _PITCHES.get(kind, 1.0) * size)), 2)
    outward = np.exp(2j * np.pi * (np.arange(count) + 0.5) / count)
    _symbols(page, complex(x, y) + radius * outward, 1j * outward, kind, size)
    page.circle(x, y, radius, Pen(_WIDTHS[kind] * size))


def draw_column(page: Page, x: float, y: float, size: float = 1.0) -> None:
    page.rectangle(Box(x, y, x, y).inset(-1.3 * size), Pen(0.2 * size, WHITE), INK)


def draw_bearing(
    page: Page, x: float, y: float, elastic: bool, pad: Point | None = None, size: float = 1.0
) -> None:
    """A disc, with a ring round it if it is elastic. `pad` is the pad's two sides in millimetres."""
    if pad:
        page.rectangle(
            Box(x - pad[0] / 2, y - pad[1] / 2, x + pad[0] / 2, y + pad[1] / 2), _thin(size), PAD_GREY
        )
    radius = 1.25 * size if pad is None else float(np.clip(0.36 * min(pad), 0.55 * size, 1.25 * size))
    page.circle(x, y, radius, Pen(max(0.25 * size, 0.12)), WHITE if elastic else INK)
    if elastic:
        page.circle(x, y, 0.45 * radius, None, INK)


def _symbols(page: Page, places: Complex, directions: Complex, kind: str, size: float) -> None:
    if kind in _SYMBOLS:
        shapes = _xy(places[:, None] + directions[:, None] * size * _SYMBOLS[kind])
        page.paths.append(Path(list(shapes), _thin(size), closed=kind != "clamped"))


def _thin(size: float) -> Pen:
    return Pen(max(0.18 * size, 0.12))


def _xy(points: Complex) -> Array:
    return np.stack([points.real, points.imag], axis=-1)
