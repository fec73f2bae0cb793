"""The page description: millimetres from the bottom-left corner, y upward. Texts lie above all paths."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, Point
from ...model.errors import InputError
from ...words.markup import plain
from .box import Box
from .measure import text_width, warn_if_unprintable, wrap
from .style import SHARE_BEFORE_ANCHOR, Align, Font, Pen

PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0), "Letter": (215.9, 279.4)}

Points = Array | Sequence[Sequence[float]]
_PEN, _FONT = Pen(), Font()


class Path(NamedTuple):
    lines: list[Array]
    pen: Pen | None
    fill: str | None = None
    closed: bool = False


class Text(NamedTuple):
    """One line, from the left end of its baseline, turned anticlockwise by `angle` degrees."""

    x: float
    y: float
    text: str
    font: Font
    angle: float


@dataclass
class Page:
    width: float
    height: float
    paths: list[Path] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    links: list[tuple[Box, str]] = field(default_factory=list)
    anchors: list[str] = field(default_factory=list)
    bookmarks: list[tuple[str, int]] = field(default_factory=list)
    packed: list[bytes] = field(default_factory=list)
    """Paths that `pdf_paths.pack` has already encoded."""

    @classmethod
    def on(cls, paper: str) -> "Page":
        for name, size in PAPERS.items():
            if name.lower() == paper.lower():
                return cls(*size)
        raise InputError(f"paper = {paper!r} is unknown; use one of {', '.join(PAPERS)}")

    @property
    def frame(self) -> Box:
        """The type area, with room to punch holes on the left. Running head and folio go outside it."""
        return Box(18.0, 17.0, self.width - 12.0, self.height - 19.0)

    def line(self, points: Points, pen: Pen = _PEN) -> None:
        self.lines([points], pen)

    def lines(self, lines: Iterable[Points] | Array, pen: Pen = _PEN) -> None:
        drawn = [np.asarray(points, dtype=float) for points in lines if len(points) > 1]
        if drawn:
            self.paths.append(Path(drawn, pen))

    def polygon(self, points: Points, pen: Pen | None = _PEN, fill: str | None = None) -> None:
        if len(points) > 1:
            self.paths.append(Path([np.asarray(points, dtype=float)], pen, fill, closed=True))

    def rectangle(self, box: Box, pen: Pen | None = _PEN, fill: str | None = None) -> None:
        self.polygon(box.corners, pen, fill)

    def circle(self, x: float, y: float, r: float, pen: Pen | None = _PEN, fill: str | None = None) -> None:
        self.polygon(r * _unit_circle(8 + int(22 * math.sqrt(r))) + (x, y), pen, fill)

    def arrow(self, tail: Point, tip: Point, pen: Pen = _PEN, head: float = 2.0) -> None:
        step = complex(*tip) - complex(*tail)
        if step:
            back = -head * step / abs(step)
            neck, left, right = (complex(*tip) + back * turn for turn in (0.9, 1 + 0.25j, 1 - 0.25j))
            self.line([tail, (neck.real, neck.imag)], pen)
            self.polygon([tip, (left.real, left.imag), (right.real, right.imag)], None, pen.colour)

    def text(
        self, x: float, y: float, text: str, font: Font = _FONT, align: Align = "left", angle: float = 0.0
    ) -> None:
        """One line of text, with its baseline through (x, y)."""
        if not text:
            return
        warn_if_unprintable(text)
        back = 0.0 if align == "left" else SHARE_BEFORE_ANCHOR[align] * text_width(text, font)
        turn = math.radians(angle)
        start = float(x - back * math.cos(turn)), float(y - back * math.sin(turn))
        self.texts.append(Text(*start, text, font, float(angle)))

    def paragraph(
        self, x: float, top: float, width: float, text: str, font: Font = _FONT, align: Align = "left"
    ) -> float:
        """Text wrapped between x and x + width. Returns the y at which it ends."""
        for line in wrap(text, width, font):
            self.text(x + SHARE_BEFORE_ANCHOR[align] * width, top - 0.75 * font.leading, line, font, align)
            top -= font.leading
        return top

    def place(self, part: "Page", x: float, y: float) -> None:
        """Copy the paths and texts of another page, with its origin at (x, y)."""
        shift = np.array([x, y])
        self.paths += [path._replace(lines=[line + shift for line in path.lines]) for path in part.paths]
        self.texts += [Text(each.x + x, each.y + y, *each[2:]) for each in part.texts]

    def link(self, box: Box, target: str) -> None:
        """Make the box lead to the page that has this anchor."""
        self.links.append((box, target))

    def anchor(self, name: str) -> None:
        self.anchors.append(name)

    def bookmark(self, title: str, level: int = 0) -> None:
        self.bookmarks.append((plain(title), level))


@cache
def _unit_circle(corners: int) -> Array:
    turn = np.linspace(0, 2 * np.pi, corners, endpoint=False)
    return np.column_stack([np.cos(turn), np.sin(turn)])
