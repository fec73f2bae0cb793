"""Which tasks go to a worker together, and in what order they are handed out."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import chain
from typing import TypeVar

from .task import Task

T = TypeVar("T")
Batch = list[int]
"""The indices of tasks that one worker does in turn."""

_LARGEST_BATCH = 4
"""Tasks of one kin that go together. More would leave the other workers idle on a short book."""
_LAST_BATCHES = 4
"""For each worker, so many at the end are handed out backward. More delay the binding of their pages."""


def batches_of(tasks: Sequence[Task[T]]) -> list[Batch]:
    """In the order of their first tasks."""
    batches: list[Batch] = []
    latest: dict[Hashable, Batch] = {}
    for index, task in enumerate(tasks):
        if task.kin is None or task.kin not in latest or len(latest[task.kin]) == _LARGEST_BATCH:
            latest[task.kin] = []
            batches.append(latest[task.kin])
        latest[task.kin].append(index)
    return batches


def end_reversed(batches: list[Batch], workers: int) -> list[Batch]:
    """A book tends to end with its hardest plates. Begun last, one would leave the other workers idle."""
    count = _LAST_BATCHES * workers
    return batches[:-count] + batches[-count:][::-1]


def in_order(results: Iterable[T], batches: Iterable[Batch]) -> Iterator[T]:
    """Results that come batch by batch, put back in the order of their tasks."""
    waiting, due = {}, 0
    for result, index in zip(results, chain.from_iterable(batches), strict=True):
        waiting[index] = result
        while due in waiting:
            yield waiting.pop(due)
            due += 1
