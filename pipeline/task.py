"""One piece of work, and the conditions that make its result the same wherever it runs."""

import os
import threading
import warnings
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from ..model.errors import AbaqueWarning, InputError
from ..solvers.numerics.threads import one_thread
from . import THREAD_VARIABLES
from .errors import BuildError

T = TypeVar("T")

# Warning filters and BLAS limits belong to the process, and a Dask worker may have several threads.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Outcome(Generic[T]):
    """What the task of this `name` returned, and the texts of its warnings."""

    name: str
    value: T
    reservations: tuple[str, ...]


@dataclass(frozen=True)
class Task(Generic[T]):
    """Picklable work, with the name by which errors and warnings speak of it.

    `kin` is any key, such as a plate and a point. Tasks with the same one share their set-up, and so go to
    one worker together.
    """

    name: str
    work: Callable[[], T] = field(repr=False)
    kin: Hashable = field(default=None, repr=False)

    def __call__(self) -> Outcome[T]:
        with _ONE_AT_A_TIME, _one_thread_throughout(), warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", AbaqueWarning)
            value = self._attempt()
        said = [str(each.message) for each in caught if issubclass(each.category, AbaqueWarning)]
        return Outcome(self.name, value, tuple(dict.fromkeys(said)))

    def _attempt(self) -> T:
        try:
            return self.work()
        except InputError as error:
            raise InputError(f"{self.name}: {error}") from error
        except Exception as error:
            reason = f"{type(error).__name__}: {error}"
            raise BuildError(
                f"{self.name} could not be made ({reason}). The document was not written."
            ) from error


def in_turn(tasks: list[Task[T]]) -> list[Outcome[T]]:
    return [task() for task in tasks]


@contextmanager
def _one_thread_throughout() -> Iterator[None]:
    """BLAS threads would fight the other workers for the cores, and change the last digits.

    `one_thread` limits the libraries that are loaded; the variables, any that the task goes on to load.
    """
    before = {name: os.environ.get(name) for name in THREAD_VARIABLES}
    os.environ.update(dict.fromkeys(before, "1"))
    try:
        with one_thread():
            yield
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
