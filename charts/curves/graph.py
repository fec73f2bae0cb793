"""One graph to read values from: a fine grid, curves that carry their own names, and the example's point."""

import math
from collections.abc import Sequence

import numpy as np

from ...model.arrays import Array, Point, Range
from ...words.language import Words
from ..drawing import ACCENT, GREY, INK, RED, WHITE, Box, Font, Page, Pen, text_width
from ..typeset.graph import Graph, GraphAxis, draw_axes, round_step
from .kind import Trace

PENS = (
    Pen(0.45, ACCENT),
    Pen(0.45, RED, (3.0, 0.7)),
    Pen(0.35, INK, (4.5, 0.7, 0.6, 0.7)),
    Pen(0.5, ACCENT, (1.1, 0.6)),
    Pen(0.28, RED),
    Pen(0.4, GREY, (3.5, 0.6, 0.5, 0.6, 0.5, 0.6)),
)
_FINE, _LABEL = Pen(0.05, "#d8d8d8"), Font(8.5)
_MAIN = Pen(0.13, "#909090")
_FIGURES = 13.0  # mm between the figures of an axis, about
_HEADROOM = 0.02  # above the highest curve, so that it does not run in the frame; but a share ends at 1
_CELL = 1.7  # mm; a finer grid turns grey in print
_ASIDE, _ROOM = 2.3, 2.0  # mm from a curve to the middle of its name, and at least from there to any other


def draw_curves(
    page: Page,
    box: Box,
    traces: Sequence[Trace],
    names: Sequence[str],
    labels: tuple[str, str],
    words: Words,
    example: Point,
    top: float | None = None,
    upright: bool = False,
) -> None:
    """`labels` are those of the parameter and of the quantity. If `upright`, the former runs up the page."""
    frame, turn = Box(box.x0 + 14, box.y0 + 10, box.x1 - 2, box.y1 - 1.5), -1 if upright else 1
    lengths = (frame.width, frame.height)[::turn]
    xs, ys = np.vstack([trace.line for trace in traces]).T
    ys = np.append(ys[np.isfinite(ys)], 0.0)
    highest = min(ys.max() * (1 + _HEADROOM * (ys.max() != 1)), top or np.inf)
    parameter = _axis(labels[0], (xs.min(), xs.max()), lengths[0], rounded=False)
    quantity = _axis(labels[1], (ys.min(), highest), lengths[1], rounded=True)
    across, up = (parameter, quantity)[::turn]
    _fine_grid(page, frame, (across, up))
    graph = draw_axes(page, frame, across, up, words, _MAIN)
    if upright and (zero := float(graph(0, 0)[0])) > frame.x0:
        page.line([(zero, frame.y0), (zero, frame.y1)], Pen(0.25))

    def placed(line: Array) -> list[Array]:
        return [
            np.column_stack(graph(*piece.T[::turn])) for piece in _clipped(line, quantity.limits or (0, 1))
        ]

    lines = [placed(trace.line) for trace in traces]
    for trace, pieces, pen in zip(traces, lines, PENS, strict=False):
        page.lines([piece for guide in trace.guides for piece in placed(guide)], Pen(0.1, pen.colour))
        page.lines(pieces, pen)
    x, y = map(float, graph(*example[::turn]))
    if frame.x0 <= x <= frame.x1 and frame.y0 <= y <= frame.y1:
        page.line([(frame.x0, y), (x, y), (x, frame.y0)], Pen(0.18, INK, (0.4, 0.6)))
        page.circle(x, y, 0.9, Pen(0.3), WHITE)
    taken = [np.array([[x, y]])]
    points = [_spaced(pieces) for pieces in lines]
    for index, name in enumerate(names):
        others = np.vstack([*taken, *points[:index], *points[index + 1 :]])
        taken.append(_write_name(page, frame, points[index], others, name, PENS[index].colour))


def _axis(label: str, limits: Range, length: float, rounded: bool) -> GraphAxis:
    low, high = limits if limits[1] > limits[0] else (limits[0], limits[0] + 1)
    step = round_step(high - low, max(round(length / _FIGURES / 1.1), 4))
    if rounded:
        low, high = step * math.floor(low / step + 1e-3), step * math.ceil(high / step - 1e-3)
    return GraphAxis(label, (float(low), float(high)), step)


def _fine_grid(page: Page, box: Box, axes: Sequence[GraphAxis]) -> None:
    """Each step is parted into round cells, as many as stay apart."""
    ticks = []
    for axis, length in zip(axes, (box.width, box.height), strict=True):
        (low, high), step = axis.limits or (0, 1), axis.step or 1
        parts = {"1": (10, 5, 2), "2": (10, 4, 2), "5": (10, 5)}[f"{step:e}"[0]]
        cell = step / next((n for n in parts if step / n * length / (high - low) >= _CELL), 1)
        ticks.append(cell * np.arange(math.ceil(low / cell), math.floor(high / cell) + 1))
    xs, ys = Graph(box, *(axis.limits or (0, 1) for axis in axes))(*ticks)
    page.lines([[(x, box.y0), (x, box.y1)] for x in xs] + [[(box.x0, y), (box.x1, y)] for y in ys], _FINE)


def _clipped(line: Array, limits: Range) -> list[Array]:
    """The pieces of a line that are finite and not above the graph, each drawn on to its frame."""
    y, top = line[:, 1], limits[1]
    with np.errstate(invalid="ignore", divide="ignore"):
        shares = (top - y[:-1]) / np.diff(y)
    at = np.flatnonzero((shares > 0) & (shares < 1))
    crossings = line[at, 0] + shares[at] * np.diff(line[:, 0])[at]
    line = np.insert(line, at + 1, np.column_stack([crossings, np.full(len(at), top)]), axis=0)
    kept = line[:, 1] <= top + 1e-3 * (top - limits[0])
    cuts = np.flatnonzero(np.diff(kept)) + 1
    return [piece for piece, ok in zip(np.split(line, cuts), np.split(kept, cuts), strict=True) if ok[0]]


def _spaced(pieces: list[Array]) -> Array:
    """Points a millimetre apart."""
    found = [np.zeros((0, 2))]
    for piece in pieces:
        run = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(piece, axis=0).T))])
        found.append(np.column_stack([np.interp(np.arange(0, run[-1]), run, each) for each in piece.T]))
    return np.vstack(found)


def _write_name(page: Page, frame: Box, own: Array, others: Array, name: str, colour: str) -> Array:
    """Along the curve where it is clearest of the rest, if anywhere. Returns points that the name covers."""
    width = text_width(name, _LABEL)
    half, best = math.ceil(width / 2), (_ROOM, np.zeros(0, complex), 0j)
    curve, rest = own @ [1, 1j], others @ [1, 1j]
    for index in range(half, len(curve) - half, 2) if name else ():
        chord = curve[index + half] - curve[index - half]
        way = chord / abs(chord) * (-1 if chord.real < 0 else 1)
        rise = ((curve[index - half : index + half + 1] - curve[index]) / way).imag
        for side in (1, -1):
            spine = curve[index] + way * (
                np.linspace(-half, half, 7) + 1j * side * (_ASIDE + (side * rise).max())
            )
            inside = min(spine.real.min() - frame.x0, frame.x1 - spine.real.max())
            inside = min(inside, spine.imag.min() - frame.y0, frame.y1 - spine.imag.max())
            clear = min(np.abs(spine[:, None] - rest).min() - 0.5, 2 * inside - 2, 7.0)
            score = clear - 0.8 * np.ptp(rise) - 1.5 * abs(way.imag) + 0.2 * side + 0.3 * index / len(curve)
            if clear > _ROOM and (score > best[0] or not best[1].size):
                best = score, spine, way
    _, spine, way = best
    if spine.size:
        patch = spine[3] + way * np.array([1, 1, -1, -1]) * (
            width / 2 + 0.3 + 1.5j * np.array([1, -1, 1, -1])
        )
        page.polygon(np.column_stack([patch.real, patch.imag]), None, WHITE)
        base = spine[3] - 0.5j * way * _LABEL.cap_height
        page.text(
            base.real, base.imag, name, _LABEL._replace(colour=colour), "centre", np.angle(way, deg=True)
        )
    return np.column_stack([spine.real, spine.imag])
