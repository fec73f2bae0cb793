"""Thickness across the plate: straight and parabolic pieces, with steps between them.

    t = a + b s + c s²,  s from the start of the piece;    the rigidities vary as t³

See docs/theory.md, "The plate".
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..checks import ROUND_OFF, is_list, items, number, positive, refusal, word
from ..errors import InputError
from ..round_off import aligned

MAX_POINTS = 200
"""Enough for two haunches in each of the most spans that a plate may have."""
MAX_RATIO = 10.0
"""Thickest against thinnest, which is a thousandfold in rigidity. Beyond it a slip of units is likely."""
CURVES = ("straight", "parabolic")
CURVE_SYNONYMS = {
    "linear": "straight",
    "droit": "straight",
    "gerade": "straight",
    "parabola": "parabolic",
    "parabolique": "parabolic",
    "parabolisch": "parabolic",
}
_EXAMPLE = "[[0, 0.4], [2.5, 0.2]]"


class ProfilePoint(NamedTuple):
    """A point of the profile. `curve` leads to it from the last; a parabola is level at its thin end."""

    x: float
    t: float
    curve: str = "straight"


@dataclass(frozen=True)
class Profile:
    """Thickness as a function of x. At a step or a kink, `side` says which of the two values is meant."""

    stations: tuple[ProfilePoint, ...]
    periodic: bool = False

    def __call__(self, x: ArrayLike, side: str = "right") -> Array:
        s, (a, b, c) = self._locate(x, side)
        return np.asarray(a + s * (b + s * c))

    def slope(self, x: ArrayLike, side: str = "right") -> Array:
        s, (_, b, c) = self._locate(x, side)
        return np.asarray(b + 2 * s * c)

    @cached_property
    def breaks(self) -> tuple[float, ...]:
        """The ends, and every kink, step and change of curve between them."""
        if self.constant:
            return self.stations[0].x, self.stations[-1].x
        return tuple(sorted({station.x for station in self.stations}))

    @cached_property
    def constant(self) -> bool:
        return len({station.t for station in self.stations}) == 1

    @property
    def thinnest(self) -> ProfilePoint:
        return min(self.stations, key=lambda station: station.t)

    @property
    def thickest(self) -> ProfilePoint:
        return max(self.stations, key=lambda station: station.t)

    @cached_property
    def _pieces(self) -> Array:
        """A column for each piece: where it starts, and its coefficients in the distance from there."""
        return np.array([_piece(a, b) for a, b in pairwise(self.stations) if b.x > a.x]).T

    def _locate(self, x: ArrayLike, side: str) -> tuple[Array, Array]:
        width = self.stations[-1].x
        x = np.asarray(x, dtype=float)
        nudge = 1e-13 * width * (-1 if side == "left" else 1)  # a step stays put under round-off in x
        if self.periodic:
            x = x - width * np.floor((x + nudge) / width)
        starts = self._pieces[0]
        index = np.searchsorted(starts[1:], x + nudge)
        return x - starts[index], self._pieces[1:, index]


def _piece(start: ProfilePoint, end: ProfilePoint) -> tuple[float, float, float, float]:
    length, rise = end.x - start.x, end.t - start.t
    if end.curve == "straight":
        return start.x, start.t, rise / length, 0.0
    if rise > 0:
        return start.x, start.t, 0.0, rise / length**2
    return start.x, start.t, 2 * rise / length, -rise / length**2


def read_profile(value: object, lines: Sequence[float], periodic: bool) -> Profile:
    """`lines` holds the x of both edges and of the supports between them."""
    width = lines[-1]
    if not is_list(value):
        t = positive("thickness", value)
        return Profile((ProfilePoint(0.0, t), ProfilePoint(width, t)), periodic)
    stations: list[ProfilePoint] = []
    for index, row in enumerate(items("thickness", value, _EXAMPLE, MAX_POINTS), 1):
        station = _station(f"thickness point {index}", row)
        known = [*lines, *(before.x for before in stations[-1:])]
        stations.append(station._replace(x=aligned(station.x, known, width)))
    _check_order(stations)
    _check_cover(stations, width, value)
    profile = Profile(tuple(stations), periodic)
    thin, thick = profile.thinnest.t, profile.thickest.t
    if thick > MAX_RATIO * thin * (1 + ROUND_OFF):
        raise InputError(
            f"thickness runs from {thin:g} to {thick:g}, and the limit is 1:{MAX_RATIO:g}. "
            "Check the units, or thicken the thinnest part."
        )
    return profile


def _station(field: str, row: object) -> ProfilePoint:
    if not is_list(row):
        raise refusal(
            field, row, f"give one number for the whole plate, or points [x, t], such as {_EXAMPLE}."
        )
    parts = items(field, row, "[0, 0.4]", MAX_POINTS)
    if len(parts) != 2 and not (len(parts) == 3 and isinstance(parts[2], str)):
        raise refusal(field, row, 'give [x, t] or [x, t, "parabolic"], with decimal points, not commas.')
    curve = word(field, parts[2], CURVES, CURVE_SYNONYMS) if len(parts) == 3 else "straight"
    return ProfilePoint(number(f"{field}: x", parts[0]), positive(f"{field}: t", parts[1]), curve)


def _check_order(stations: list[ProfilePoint]) -> None:
    for index, station in enumerate(stations):
        field, before = f"thickness point {index + 1}", stations[max(index - 1, 0)]
        if station.x < before.x:
            remedy = f"the profile runs backward from x = {before.x:g}; list its points from left to right."
            raise refusal(f"{field}: x", station.x, remedy)
        if index >= 2 and station.x == stations[index - 2].x:
            raise refusal(f"{field}: x", station.x, "three points share this x; a step takes two.")
        if station.curve != "straight" and station.x == before.x:
            remedy = "no curve leads to this point; put the word on the point at the right end of the curve."
            raise refusal(field, station.curve, remedy)


def _check_cover(stations: list[ProfilePoint], width: float, value: object) -> None:
    if len(stations) < 2:
        raise refusal(
            "thickness", value, f"give a number, or at least two points, from x = 0 to x = {width:g}."
        )
    first, last = stations[0].x, stations[-1].x
    if first != 0 or last != width:
        raise InputError(
            f"thickness runs from x = {first:.10g} to x = {last:.10g}, but must cover the width exactly: "
            f"start it at x = 0 and end it at x = {width:.10g}."
        )
    for edge, neighbour in (stations[:2], stations[:-3:-1]):
        if edge.x == neighbour.x:
            raise InputError(f"thickness has a step on the edge x = {edge.x:g}: give one point there.")
