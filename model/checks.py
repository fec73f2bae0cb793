"""Plain values from a user, checked. Every refusal names the field, the value and the remedy."""

import functools
import inspect
import math
import reprlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from numbers import Real
from typing import ParamSpec, TypeVar

import numpy as np

from .arrays import Point, Range
from .errors import InputError
from .spelling import fold as fold
from .spelling import suggestion as suggestion

SMALLEST, LARGEST = 1e-9, 1e9
"""The limits on a length. Its fourth power, times a modulus, stays far from overflow."""
ROUND_OFF = 1e-9
"""Of a plate's size: places closer than this are one. Smaller parts a support from a point whose x was
typed to ten digits; larger moves a point that was meant to lie beside it."""

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_BRIEF = reprlib.Repr()
_BRIEF.maxlevel, _BRIEF.maxstring = 3, 60


def show(value: object) -> str:
    """A value as its user wrote it, cut short if it is long."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, int) and abs(value) > 1e30:
        return "(a number of more than 30 digits)"
    return _BRIEF.repr(list(value) if isinstance(value, tuple) else value)


def refusal(field: str, value: object, remedy: str) -> InputError:
    return InputError(f"{field} = {show(value)}: {remedy}")


@contextmanager
def located(place: object) -> Iterator[None]:
    """Put a file's name, or a place in it, before the message of any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def word(field: str, value: object, known: Iterable[str], synonyms: Mapping[str, str] | None = None) -> str:
    """One of the known words, whatever its case and accents."""
    words = list(known)
    meanings = {each: each for each in words} | {k: v for k, v in (synonyms or {}).items() if v in words}
    if isinstance(value, str):
        for spelling, meaning in meanings.items():
            if fold(spelling) == fold(value):
                return meaning
    hint = suggestion(value, meanings) if isinstance(value, str) else ""
    if value is None:
        raise InputError(f"{field} is missing: give one of {', '.join(words)}.")
    raise refusal(field, value, f"unknown word.{hint} Use one of {', '.join(words)}.")


def table(field: str, value: object, known: Iterable[str]) -> dict[str, object]:
    """A table that has only known keys, in any case; the result spells them as `known` does."""
    keys = {fold(key): key for key in known}
    listing = ", ".join(keys.values())
    if not isinstance(value, Mapping):
        raise refusal(field, value, f"give a table with keys among {listing}.")
    prefix = f"{field}: " if field else ""
    found: dict[str, object] = {}
    for given, item in value.items():
        key = keys.get(fold(str(given)))
        if key is None:
            hint = suggestion(str(given), keys.values())
            raise InputError(f"{prefix}unknown key {show(given)}.{hint} The keys are {listing}.")
        if key in found:
            raise InputError(f"{prefix}{key} is given twice, in two spellings: remove one.")
        found[key] = item
    return found


def number(field: str, value: object, low: float = -math.inf, high: float = math.inf) -> float:
    """A finite number from `low` to `high`. Booleans and strings are not numbers."""
    if value is None:
        raise InputError(f"{field} is missing: give a number.")
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, str):
        raise refusal(
            field, value, "this is text; give a number with a decimal point, no quotes and no unit."
        )
    if isinstance(value, bool) or not isinstance(value, Real):
        raise refusal(field, value, "give a number.")
    try:
        result = float(value) + 0.0
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise refusal(field, value, "give a finite number.")
    if not low <= result <= high:
        wanted = f"of at least {low:g}" if high == math.inf else f"from {low:g} to {high:g}"
        raise refusal(field, value, f"give a number {wanted}.")
    return result


def positive(field: str, value: object, low: float = SMALLEST, high: float = LARGEST) -> float:
    result = number(field, value)
    if result <= 0:
        raise refusal(field, value, "must be positive; give a number greater than 0.")
    if not low <= result <= high:
        raise refusal(field, value, f"past the limits, {low:g} to {high:g}; use other units.")
    return result


def whole(field: str, value: object, low: int, high: int) -> int:
    result = number(field, value)
    if not (result.is_integer() and low <= result <= high):
        raise refusal(field, value, f"give a whole number from {low} to {high}.")
    return int(result)


def flag(field: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise refusal(field, value, "give true or false, without quotes.")
    return value


def text(field: str, value: object) -> str:
    if not isinstance(value, str) or not 0 < len(value.strip()) <= 80:
        raise refusal(field, value, "give a text in quotes, of 1 to 80 characters.")
    return " ".join(value.split())


def is_list(value: object) -> bool:
    return isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim > 0)


def items(field: str, value: object, example: str, limit: int) -> list[object]:
    """A list of at most `limit` items."""
    if not (is_list(value) and isinstance(value, Iterable)):
        raise refusal(field, value, f"give a list, such as {example}.")
    found = list(value)
    if len(found) > limit:
        raise InputError(f"{field} has {len(found)} items, and the limit is {limit}: give fewer.")
    return found


def pair(field: str, value: object, remedy: str) -> list[object]:
    """A list of two items. One of more is likely to be two numbers with decimal commas."""
    found = list(value) if is_list(value) and isinstance(value, Iterable) else []
    if len(found) != 2:
        comma = " Write decimals with a point, not a comma." if len(found) > 2 else ""
        raise refusal(field, value, remedy + comma)
    return found


def point(field: str, value: object) -> Point:
    if value is None:
        raise InputError(f"{field} is missing: give a point [x, y].")
    x, y = pair(field, value, "give a point as two numbers, [x, y].")
    return number(f"{field}: x", x), number(f"{field}: y", y)


def interval(field: str, value: object) -> Range:
    listed = pair(field, items(field, value, "[0.5, 11.5]", 100), "give two numbers, from and to.")
    start, end = (number(field, each, -LARGEST, LARGEST) for each in listed)
    if start > end:
        raise refusal(field, value, "give the smaller number first.")
    return start, end


def known_keywords(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Make a misspelt keyword bad input, as it is in a file, instead of a TypeError."""
    names = [name for name in inspect.signature(function).parameters if name != "self"]

    @functools.wraps(function)
    def checked(*args: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        for key in keywords:
            if key not in names:
                raise InputError(
                    f"unknown key {key!r}.{suggestion(key, names)} The keys are {', '.join(names)}."
                )
        return function(*args, **keywords)

    return checked
