"""From a question to the method that answers it."""

import warnings
from importlib import import_module
from typing import Protocol, cast

from ..model.checks import refusal
from ..model.effect import Effect, LoadCase
from ..model.errors import AbaqueWarning
from ..model.plate import Plate
from ..model.theory.edge_forces import left_out_of_mean
from ..model.theory.supports import idle_column
from ..model.theory.thick import check_covered
from .numerics.threads import one_thread
from .results.field import Field, Ordinates
from .results.response import Response
from .results.surface import Surface


class Method(Protocol):
    """What a method's package exports."""

    def check(self, plate: Plate, effect: Effect) -> None: ...

    def solve(self, plate: Plate, effect: Effect) -> Field: ...


class ExactMethod(Method, Protocol):
    def solve(self, plate: Plate, effect: Effect, leeway: float = 1.0) -> Field: ...

    def respond(self, plate: Plate, case: LoadCase) -> Ordinates: ...


def check(plate: Plate, effect: Effect | LoadCase) -> None:
    """Raise whatever can be known to be wrong without a solve."""
    effect.check(plate)
    _check_theory(plate, effect)
    asked = Effect("w", effect.load) if isinstance(effect, LoadCase) else effect
    _method(plate, asked.method).check(plate, asked)


def influence(plate: Plate, effect: Effect, leeway: float = 1.0) -> Surface:
    """`leeway` widens the tolerance of the default method, for a surface that only patches will load."""
    effect.check(plate)
    _check_theory(plate, effect)
    with one_thread():
        if effect.method == "singular":
            field = _exact_method(plate).solve(plate, effect, leeway)
        else:
            field = _method(plate, effect.method).solve(plate, effect)
    surface = Surface(plate, effect, field)
    for caution in filter(None, (left_out_of_mean(plate, effect), idle_column(plate, effect))):
        warnings.warn(caution, AbaqueWarning, stacklevel=4)
    return surface


def response(plate: Plate, case: LoadCase) -> Response:
    case.check(plate)
    _check_theory(plate, case)
    with one_thread():
        return Response(plate, case, _exact_method(plate).respond(plate, case))


def _check_theory(plate: Plate, effect: Effect | LoadCase) -> None:
    if isinstance(effect, Effect):
        check_covered(plate, effect.quantity, effect.method)
    elif plate.thick:
        remedy = "a response to a fixed `load` is solved for thin plates only. Ask for an influence surface"
        raise refusal("theory", "thick", f'{remedy} `at` each point, or set theory = "thin".')


def _exact_method(plate: Plate) -> ExactMethod:
    return cast(ExactMethod, _method(plate, "singular"))


def _method(plate: Plate, name: str) -> Method:
    """Imported on demand, since the grillage and the funicular scheme need scipy."""
    main = "thick" if plate.thick else "galerkin"
    package = "circle" if plate.shape == "circle" else main if name == "singular" else f"classical.{name}"
    return cast(Method, import_module(f".{package}", __package__))
