"""Text as runs of one face and size: its width, and how it breaks into lines."""

import re
import warnings
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from ...model.errors import AbaqueWarning
from ...words.markup import BOLD, ITALIC, MARKS, SUB, SUPER, open_marks, plain
from .fonts import glyph, normalised, unprintable
from .style import MM_PER_POINT, Font

_PIECES = re.compile(f"[{MARKS}]|[^{MARKS}]+")
# No break next to "=", nor at the spaces that French sets inside its punctuation.
_BREAKING_SPACE = re.compile(r"(?<![«=])[^\S\u00a0\u202f]++(?![;:?!»=])")
_SUBSCRIPT, _SUPERSCRIPT = (0.72, -0.17), (0.72, 0.38)  # size and rise, in ems


class Run(NamedTuple):
    """Size, start and rise are in ems of the text's font."""

    face: str
    text: str
    size: float
    start: float
    rise: float


@lru_cache(maxsize=4096)
def runs(text: str, bold: bool, italic: bool) -> tuple[tuple[Run, ...], float]:
    """The runs of one line of text, and its width in ems."""
    found: list[Run] = []
    styles: set[str] = set()
    end = 0.0
    for piece in _PIECES.findall(text):
        if piece in MARKS:
            styles ^= {piece}
            continue
        size, rise = _SUBSCRIPT if SUB in styles else _SUPERSCRIPT if SUPER in styles else (1.0, 0.0)
        glyphs = _glyphs(piece, bold or BOLD in styles, italic or ITALIC in styles)
        for face, group in groupby(glyphs, key=itemgetter(0)):
            _, advances, characters = zip(*group, strict=True)
            found.append(Run(face, "".join(characters), size, end, rise))
            end += size * sum(advances)
    return tuple(found), end


def _glyphs(text: str, bold: bool, italic: bool) -> list[tuple[str, float, str]]:
    """Face, advance and character. One that no font has is spelt out by its code."""
    found = []
    for character in normalised(text):
        if known := glyph(character, bold, italic):
            found.append((*known, character))
        else:
            found += _glyphs(f"[U+{ord(character):04X}]", bold, italic)
    return found


def warn_if_unprintable(text: str) -> None:
    if missing := _unprintable(text):
        warnings.warn(
            f"the embedded fonts cannot set {missing!r} in {plain(text)!r}; the page shows their Unicode "
            "numbers instead. Use Latin, Greek or Cyrillic letters",
            AbaqueWarning,
            stacklevel=3,
        )


_unprintable = lru_cache(maxsize=4096)(unprintable)


def text_width(text: str, font: Font) -> float:
    """In millimetres."""
    return runs(text, font.bold, font.italic)[1] * font.size * MM_PER_POINT


def shorten(text: str, width: float, font: Font) -> str:
    """The text, cut short with an ellipsis if it is wider than `width`."""
    if text_width(text, font) <= width:
        return text
    kept = text[: _fitting(text, width - text_width("…", font), font)].rstrip()
    return kept + open_marks(kept) + "…"


def wrap(text: str, width: float, font: Font) -> list[str]:
    """Lines no wider than `width`. A newline starts a line; a word too long for one is cut."""
    return list(_wrap(text, width, font))


@lru_cache(maxsize=512)
def _wrap(text: str, width: float, font: Font) -> tuple[str, ...]:
    lines: list[str] = []
    space = text_width(" ", font)
    styles = ""
    for paragraph in text.splitlines() or [""]:
        line, used = styles, -space
        for word in filter(None, _BREAKING_SPACE.split(paragraph)):
            needed = text_width(styles + word, font)
            if used > 0 and used + space + needed > width:
                lines.append(line)
                line, used = styles, -space
            while needed > width and len(plain(word)) > 1:
                cut = max(_fitting(styles + word, width, font) - len(styles), 1)
                lines.append(styles + word[:cut])
                line = styles = open_marks(lines[-1])
                word = word[cut:]
                needed = text_width(styles + word, font)
            line += word if used < 0 else " " + word
            used += space + needed
            if not word.isascii():  # else it has no mark
                styles = open_marks(styles + word)
        lines.append(line)
    return tuple(line + open_marks(line) for line in lines)


def _fitting(text: str, width: float, font: Font) -> int:
    """How many characters fit in the width."""
    low, high = 0, min(len(text), 2000)
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if text_width(text[:middle], font) <= width else (low, middle - 1)
    return low
