"""What a chart is drawn from, and the places where that is not smooth."""

import warnings

import numpy as np

from ....model.arrays import Array, Point
from ....model.effect import Effect, LoadCase
from ....model.errors import AbaqueWarning
from ....model.plate import Plate
from ....model.theory.classify import singular_points
from ....solvers.results.response import Response
from ....solvers.results.surface import Surface
from ....specs.factor import kind_of

Solution = Surface | Response


def ordinates(solution: Solution, x: Array, y: Array) -> Array:
    """With nan where there is no one finite value. The page shows that itself, so nobody is warned."""
    with warnings.catch_warnings(action="ignore", category=AbaqueWarning):
        z = np.asarray(solution(x, y))
    return np.where(np.isfinite(z), z, np.nan)


def point_of(effect: Effect | LoadCase) -> Point:
    return effect.at if isinstance(effect, Effect) else effect.load


def effects_of(solution: Solution) -> list[Effect | LoadCase]:
    """Its own; or of a sum of surfaces, that of each term."""
    return [term.effect for _, term in solution.terms] if isinstance(solution, Surface) else [solution.effect]


def point_or_ends(solution: Solution) -> list[Point]:
    """The point, or both ends of its length of section; of a sum, those of every term."""
    return solution.peaks if isinstance(solution, Surface) else [solution.effect.load]


def is_bounded(plate: Plate, effect: Effect | LoadCase) -> bool:
    """Whether it is a force in a bearing or a beam, or a slope: their surfaces have no peak."""
    return kind_of(plate, effect) in ("force", "beam", "slope")


def hot_spots(plate: Plate, effect: Effect | LoadCase) -> list[Point]:
    """The columns and corners at which a response is singular in theory. The load's own place is not one."""
    if isinstance(effect, Effect):
        return []
    return [at for at in singular_points(plate, effect.quantity, effect.angle) if at != effect.load]


def distance(x: Array, y: Array, points: list[Point]) -> Array:
    """To the nearest of the points."""
    squares = np.full(np.broadcast_shapes(x.shape, y.shape), np.inf)
    for px, py in points:
        np.minimum(squares, (x - px) ** 2 + (y - py) ** 2, out=squares)
    return np.asarray(np.sqrt(squares))
