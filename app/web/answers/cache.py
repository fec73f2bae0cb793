"""Results that are kept for the next request, with the warnings that they raised."""

from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from typing import ParamSpec, TypeVar

from ...model.errors import reservations, warn
from ...surfaces import solution
from ..limits import BOOK_SURFACES, OWN_SURFACES

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def cached(size: int) -> Callable[[Callable[_Arguments, _Result]], Callable[_Arguments, _Result]]:
    """As `lru_cache`, but a result that comes from memory warns as it did the first time."""

    def decorate(function: Callable[..., _Result]) -> Callable[..., _Result]:
        @lru_cache(size)
        def kept(*arguments: Hashable) -> tuple[_Result, list[str]]:
            with reservations() as said:
                return function(*arguments), said

        @wraps(function)
        def recall(*arguments: Hashable) -> _Result:
            result, said = kept(*arguments)
            for message in said:
                warn(message)
            return result

        return recall

    return decorate


book_solution, own_solution = cached(BOOK_SURFACES)(solution), cached(OWN_SURFACES)(solution)
