"""Tasks in, their results out in the same order, each as soon as it is ready."""

import warnings
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from joblib import Parallel, cpu_count, delayed

from ..model.errors import AbaqueWarning, InputError
from .local import LocalPool
from .progress import TaskProgress, task_counter
from .schedule import batches_of, end_reversed, in_order
from .task import Outcome, Task, in_turn

T = TypeVar("T")
MOST_JOBS = 256
"""More is a slip of the finger, and would exhaust the memory before any work began."""
_ROUND = 1000
"""Batches handed out together.

Fewer idle the workers at each round's end. More let unread results pile up, as many workers outrun the one
process that writes the document.
"""


@contextmanager
def results(
    tasks: Sequence[Task[T]], jobs: int | None, scheduler: str | None, progress: TaskProgress
) -> Iterator[Iterator[Outcome[T]]]:
    """Run on `jobs` processes (None: one a core), or on the Dask cluster at the address `scheduler`.

    No worker outlives the block, however it ends.
    """
    _check_jobs(jobs, scheduler)
    order = batches_of(tasks)
    workers = min(jobs or cpu_count(), len(order))
    if workers > 1 and scheduler is None:
        order = end_reversed(order, workers)
    batches = [[tasks[index] for index in batch] for batch in order]
    with _backend(batches, workers, scheduler) as backend, task_counter(len(tasks), progress) as done:
        outcomes = _in_rounds(batches, backend)
        try:
            yield _with_warnings(in_order(_counted(outcomes, done), order))
        finally:
            with warnings.catch_warnings(action="ignore"):  # joblib warns of results that go unused
                outcomes.close()


def _check_jobs(jobs: int | None, scheduler: str | None) -> None:
    if jobs is not None and not 1 <= jobs <= MOST_JOBS:
        raise InputError(f"jobs = {jobs}: give -j from 1 to {MOST_JOBS}, or leave it out for all cores.")
    if jobs is not None and scheduler is not None:
        message = f"-j {jobs} has no effect with --scheduler: the cluster's workers do the work."
        warnings.warn(message, AbaqueWarning, stacklevel=1)


@contextmanager
def _backend(batches: Sequence[list[Task[T]]], workers: int, scheduler: str | None) -> Iterator[Any]:
    if scheduler is not None:
        from .cluster import connect

        with connect(scheduler) as cluster:
            yield cluster
    elif workers <= 1:
        yield "sequential"
    else:
        pool = LocalPool(workers, (" or ".join(task.name for task in batch) for batch in batches))
        try:
            pool.start()
            yield pool
        finally:
            pool.stop()


def _in_rounds(batches: Sequence[list[Task[T]]], backend: Any) -> Generator[Outcome[T], None, None]:
    parallel = Parallel(-1, backend, return_as="generator", pre_dispatch="3*n_jobs", batch_size=1)
    for start in range(0, len(batches), _ROUND):
        for outcomes in parallel(delayed(in_turn)(batch) for batch in batches[start : start + _ROUND]):
            yield from outcomes


def _counted(outcomes: Iterable[Outcome[T]], done: Callable[[str], None]) -> Iterator[Outcome[T]]:
    for outcome in outcomes:
        done(outcome.name)
        yield outcome


def _with_warnings(outcomes: Iterable[Outcome[T]]) -> Iterator[Outcome[T]]:
    """Repeat in this process what each task warned of."""
    for outcome in outcomes:
        for reservation in outcome.reservations:
            warnings.warn(f"{outcome.name}: {reservation}", AbaqueWarning, stacklevel=1)
        yield outcome
