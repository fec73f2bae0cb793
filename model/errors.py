"""How Abaque says no, and how it says take care."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad input. The message names the field, the value and the remedy.

    >>> import abaque
    >>> try:
    ...     abaque.Dispersal(surfacing=-0.08)
    ... except abaque.InputError as error:
    ...     print(error)
    surfacing = -0.08: give a number of at least 0.
    """


class AbaqueWarning(UserWarning):
    """A result that holds, with a reservation that its user must know of."""


def warn(message: str) -> None:
    """An AbaqueWarning that points at no line of the user's program, as its cause is in their data."""
    warnings.warn(message, AbaqueWarning, stacklevel=2)


@contextmanager
def reservations() -> Iterator[list[str]]:
    """The texts of the block's AbaqueWarnings, each once, in a list that grows as they come.

    They are recorded whatever the filters say, and raised again when the block ends, however it ends.
    """
    said: list[str] = []
    others: list[tuple[str, type[Warning], str, int]] = []

    def record(message: Warning | str, category: type[Warning], file: str, line: int, *_: object) -> None:
        if not issubclass(category, AbaqueWarning):
            others.append((str(message), category, file, line))
        elif str(message) not in said:
            said.append(str(message))

    try:
        with warnings.catch_warnings(action="always", category=AbaqueWarning):
            warnings.showwarning = record  # type: ignore[assignment]
            yield said
    finally:
        for other in others:
            warnings.warn_explicit(*other)
        for message in said:
            warnings.warn(message, AbaqueWarning, stacklevel=3)
