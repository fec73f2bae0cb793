"""Paths as PDF operators. This is the costly half of writing a page, so workers can do it."""

import zlib
from dataclasses import replace
from functools import cache

import numpy as np

from .page import Page, Path
from .style import MM_PER_POINT, Pen

_UNITS_PER_MM = 100
"""Coordinates are whole numbers of this unit. Coarser shows as kinks in contours; finer swells the file."""


def pack(page: Page) -> Page:
    """The same page with its paths encoded and compressed. It can still be added to, but only go to a PDF."""
    if not page.paths:
        return page
    unit = 1 / (_UNITS_PER_MM * MM_PER_POINT)
    points = np.concatenate([line for path in page.paths for line in path.lines])
    if not np.isfinite(points).all():
        raise ValueError("a path of the page has a point that is not finite")
    numbers = np.rint(points * _UNITS_PER_MM).astype(np.int64).ravel().tolist()
    template = f"q {unit:.9f} 0 0 {unit:.9f} 0 0 cm 1 j\n{''.join(map(_template, page.paths))}Q\n"
    operators = template.encode("ascii") % tuple(numbers)
    return replace(page, paths=[], packed=[*page.packed, zlib.compress(operators, 1)])


@cache
def rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3g}" for channel in bytes.fromhex(colour.removeprefix("#")))


def _template(path: Path) -> str:
    """Its operators, with %d for each coordinate."""
    close = "h\n" if path.closed else ""
    pattern = "".join(["%d %d m\n" + "%d %d l\n" * (len(line) - 1) + close for line in path.lines])
    style = (_stroke(path.pen) if path.pen else "") + (f"{rgb(path.fill)} rg\n" if path.fill else "")
    paint = ("B" if path.fill else "S") if path.pen else ("f" if path.fill else "n")
    return f"{style}{pattern}{paint}\n"


@cache
def _stroke(pen: Pen) -> str:
    dash = " ".join(f"{length * _UNITS_PER_MM:.0f}" for length in pen.dash)
    return f"{rgb(pen.colour)} RG {pen.width * _UNITS_PER_MM:.1f} w [{dash}] 0 d\n"
