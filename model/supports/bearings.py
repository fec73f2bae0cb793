"""Bearings: rigid or elastic supports under a point or a pad.

A bearing pushes up with R = stiffness · w, where w is the deflection at its point, or the mean deflection of
its pad, on which it then presses evenly. See "Bearings and reactions" in docs/theory.md.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ..arrays import Point
from ..checks import items, number, pair, positive, refusal, table
from ..errors import InputError
from ..geometry.outline import Outline
from ..round_off import aligned
from ..section.material import SOFTEST, STIFFEST

MAX_BEARINGS = 64
SMALLEST_PAD = 1e-3
"""Of the span. Under a smaller pad the moments are nearly a point's, which has none."""


@dataclass(frozen=True)
class Bearing:
    """At (x, y). `stiffness` is force per deflection, None if rigid; `size` is a pad's, along x and y."""

    x: float
    y: float
    stiffness: float | None = None
    size: tuple[float, float] | None = None

    @property
    def at(self) -> Point:
        return self.x, self.y

    def as_dict(self) -> dict[str, Any]:
        given = {"x": self.x, "y": self.y, "stiffness": self.stiffness, "size": self.size and list(self.size)}
        return {key: value for key, value in given.items() if value is not None}


def read_bearings(
    value: object, outline: Outline, lines: Sequence[float], columns: Sequence[Point]
) -> tuple[Bearing, ...]:
    """`lines` are the x of edges, supports and breaks, which a bearing may stand on."""
    example = "[{x = 1, y = 0.5, stiffness = 2e6, size = [0.6, 0.5]}]"
    bearings = []
    for index, row in enumerate(items("bearings", value, example, MAX_BEARINGS), 1):
        field = f"bearings item {index}"
        bearing = _bearing(field, row.as_dict() if isinstance(row, Bearing) else row, outline, lines)
        _check_place(field, bearing, outline)
        bearings.append(bearing)
    named = [(f"bearings item {index}", each) for index, each in enumerate(bearings, 1)]
    named += [(f"columns item {index}", Bearing(*each)) for index, each in enumerate(columns, 1)]
    for (first, one), (second, other) in combinations(named, 2):
        if _overlap(one, other, outline.tolerance):
            raise InputError(f"{first} and {second} overlap: move one, or give one support in place of both.")
    return tuple(bearings)


def _bearing(field: str, row: object, outline: Outline, lines: Sequence[float]) -> Bearing:
    given = table(field, row, ("x", "y", "stiffness", "size"))
    x = aligned(number(f"{field}: x", given.get("x")), lines, outline.lx)
    stiffness, size = given.get("stiffness"), given.get("size")
    return Bearing(
        x,
        number(f"{field}: y", given.get("y")),
        None if stiffness is None else positive(f"{field}: stiffness", stiffness, SOFTEST, STIFFEST),
        None if size is None else _size(f"{field}: size", size, SMALLEST_PAD * outline.span),
    )


def _size(field: str, value: object, least: float) -> tuple[float, float]:
    sides = pair(field, value, "give the pad's two sides, along x and along y, as [0.6, 0.5].")
    along_x, along_y = (positive(field, side) for side in sides)
    if min(along_x, along_y) < least:
        raise refusal(field, value, f"the least side on this plate is {least:g}; remove `size` for a point.")
    return along_x, along_y


def _check_place(field: str, bearing: Bearing, outline: Outline) -> None:
    outline.require(field, bearing.at)
    x, y = np.asarray(bearing.x), np.asarray(bearing.y)
    if bearing.size is None:
        if outline.on_supports(x, y):
            remedy = (
                "it stands on a line support or a held edge, and would carry nothing. Free that, or move it."
            )
            raise refusal(field, bearing.at, remedy)
    elif outline.plan.overhangs(x, y, np.asarray(bearing.size[0]), np.asarray(bearing.size[1])):
        pad = f"its pad of {bearing.size[0]:g} × {bearing.size[1]:g} reaches off the plate"
        raise refusal(field, bearing.at, f"{pad}; keep all four corners on it: {outline.extent()}.")


def _overlap(one: Bearing, other: Bearing, slack: float) -> bool:
    """Pads may touch each other; points may not."""
    gaps = np.abs(np.subtract(one.at, other.at)) - np.add(one.size or (0, 0), other.size or (0, 0)) / 2
    return bool((gaps < (-slack if one.size or other.size else slack)).all())
