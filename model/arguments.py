"""A user's arguments that may be arrays, checked. `checks` does the same for single values."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array
from .checks import refusal
from .errors import InputError

_ROUND_OFF = 1e-12


def numbers(named: dict[str, ArrayLike]) -> list[Array]:
    """Finite numbers, broadcast together."""
    arrays = [finite(name, given) for name, given in named.items()]
    try:
        return list(np.broadcast_arrays(*arrays))
    except ValueError:
        shapes = ", ".join(
            f"{name} has shape {array.shape}" for name, array in zip(named, arrays, strict=True)
        )
        raise InputError(f"{shapes}: give arrays that broadcast together.") from None


def finite(name: str, given: ArrayLike) -> Array:
    try:
        array = np.asarray(given)
    except ValueError:
        array = np.array(None)
    if array.dtype.kind not in "iuf":
        raise refusal(name, given, "give a number, or an array of numbers.")
    if not np.isfinite(array).all():
        raise refusal(name, float(array[~np.isfinite(array)].flat[0]), "give a finite number.")
    return array.astype(float, copy=False)


def within(name: str, given: ArrayLike, low: float, high: float, remedy: str) -> Array:
    """Finite numbers from low to high. What only round-off puts outside is brought in."""
    values = finite(name, given)
    if (outside := (values < low - _ROUND_OFF) | (values > high + _ROUND_OFF)).any():
        raise refusal(name, float(values[outside].flat[0]), f"out of range; {remedy}")
    return np.asarray(np.clip(values, low, high))
