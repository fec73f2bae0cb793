"""The short way to write a haunched section: its thicknesses, from which the points follow for any spans.

    t = span + (support - span) (1 - s / haunch)ⁿ,  s from the support;  n = 1 if straight, 2 if parabolic

A cantilever does the same over its whole length, down to `tip`. See docs/plates.md, "Thickness".
"""

from itertools import pairwise

from ..arrays import Range
from ..checks import ROUND_OFF, positive, refusal, table, word
from ..errors import InputError
from ..geometry.outline import Outline
from ..round_off import tidy
from .profile import CURVE_SYNONYMS, CURVES

KEYS = ("support", "span", "tip", "haunch", "curve")
_Row = tuple[float, float] | tuple[float, float, str]


def haunched(value: object, outline: Outline) -> list[_Row]:
    """The points of the profile, from left to right."""
    given = table("thickness", value, KEYS)
    if outline.shape == "circle":
        raise refusal("thickness", value, "a circle has one thickness; give a number.")
    curve = word("thickness.curve", given.pop("curve", "straight"), CURVES, CURVE_SYNONYMS)
    sizes = _Sizes({key: positive(f"thickness.{key}", size) for key, size in given.items()})
    rows: list[_Row] = []
    for lines, ends in zip(pairwise(outline.lines), outline.span_ends, strict=True):
        piece = _span(lines, ends, sizes, curve)
        rows += piece[1:] if rows else piece
    sizes.check_used()
    return rows


class _Sizes:
    """The given sizes, and which of them the section has asked for."""

    def __init__(self, given: dict[str, float]) -> None:
        self.given, self.unused = given, set(given)

    def __getitem__(self, key: str) -> float:
        if key not in self.given:
            raise InputError(f"thickness.{key} is missing: give {_MEANINGS[key]}.")
        self.unused.discard(key)
        return self.given[key]

    def check_used(self) -> None:
        for key in sorted(self.unused):
            remedy = (
                f"this is {_MEANINGS[key]}, and the section has none. Remove it, or check edges and spans."
            )
            raise refusal(f"thickness.{key}", self.given[key], remedy)


_MEANINGS = {
    "support": "the thickness over an inner support or at a clamped edge",
    "span": "the thickness within a span between two supports",
    "tip": "the thickness at the free end of a cantilever",
    "haunch": "the length of a haunch in a span between two supports",
}


def _span(lines: Range, ends: tuple[str, str], sizes: _Sizes, curve: str) -> list[_Row]:
    """The points of one span. It has a haunch at each end that takes a moment."""
    x0, x1 = lines
    left, right = (end in ("clamped", "continuous") for end in ends)
    if "free" in ends and (left or right):
        return [(x0, sizes["support" if left else "tip"]), (x1, sizes["support" if right else "tip"], curve)]
    thin = sizes["span"]
    haunch = sizes["haunch"] if left or right else 0.0
    flat = x1 - x0 - haunch * (left + right)
    if flat < -ROUND_OFF * (x1 - x0):
        remedy = f"too long for the span of {x1 - x0:g}; give at most {(x1 - x0) / (left + right):g}."
        raise refusal("thickness.haunch", haunch, remedy)
    rows: list[_Row] = (
        [(x0, sizes["support"]), (tidy(x0 + haunch, 13), thin, curve)] if left else [(x0, thin)]
    )
    if flat > ROUND_OFF * (x1 - x0):
        rows.append((tidy(x1 - haunch * right, 13), thin))
    return [*rows, (x1, sizes["support"], curve)] if right else rows
