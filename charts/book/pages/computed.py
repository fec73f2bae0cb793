"""For the figures that explanatory pages compute: a short way to solve, and to write a percentage."""

from ....model.arrays import Point
from ....model.effect import Effect
from ....model.plate import Plate
from ....solvers.results.surface import Surface
from ....solvers.solve import influence
from ....words.language import Words


def surface(plate: Plate, quantity: str, at: Point) -> Surface:
    return influence(plate, Effect(quantity, at))


def percent(share: float, words: Words, decimals: int = 1, signed: bool = False) -> str:
    sign = "+" if signed and round(100 * share, decimals) > 0 else ""
    return sign + words.number(100 * share, decimals) + ("%" if words.language == "en" else "\u00a0%")
