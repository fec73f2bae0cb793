"""A named point of a plate."""

from collections.abc import Callable
from typing import NamedTuple

from ..arrays import Point
from ..plate import Plate
from ..round_off import tidy


class Place(NamedTuple):
    """A point of a plate. If a role chose it, `name` holds the keys of the words that a caption calls it by.

    `along` is the direction, "x" or "y", of the beam or the support that is meant there.
    """

    at: Point
    name: str = ""
    along: str | None = None


Finder = Callable[[Plate], list[Place]]


def own_place(plate: Plate, x: float, rise: float, name: str, along: str | None = None) -> Place:
    """The place at x that lies `rise` above the bottom edge, which may be skew."""
    exact = x if x in plate.lines or x in plate.profile.breaks else tidy(x, 13)
    return Place((exact, tidy(plate.plan.from_own(exact, rise)[1], 15)), name, along)
