"""Progress bars on standard error: for the tasks of a book, and for work that comes in stages."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

TaskProgress = bool | Callable[[int, int], None]
"""Whether to show a bar; or a function that is told how many tasks are done, and of how many."""
StageProgress = Callable[[str, int, int], None]
"""Is told the stage, and how many of its jobs are done, of how many so far. To cancel the work, it raises."""


@contextmanager
def task_counter(total: int, progress: TaskProgress) -> Iterator[Callable[[str], None]]:
    """Yields a function to call with the name of each task that is done."""
    if progress is True:
        with _bar(staged=False) as bar:
            row = bar.add_task("", total=total)
            yield lambda name: bar.update(row, advance=1, description=name)
    else:
        done = count(1)
        yield lambda name: progress(next(done), total) if progress else None


@contextmanager
def stage_bar(shown: bool) -> Iterator[StageProgress | None]:
    if not shown:
        yield None
        return
    with _bar(staged=True) as bar:
        row = bar.add_task("")
        # Never quite complete, or the clock would stop at the end of the first stage.
        yield lambda stage, done, total: bar.update(
            row, completed=done, total=total + 1e-9, description=stage, refresh=True
        )


def _bar(staged: bool) -> "Progress":
    """Staged work cannot know the time left. Its bar has no thread, so that later stages can still fork."""
    from rich import progress
    from rich.console import Console

    return progress.Progress(
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn() if staged else progress.TimeRemainingColumn(),
        progress.TextColumn("{task.description}", markup=False),
        console=Console(stderr=True),
        transient=True,
        auto_refresh=not staged,
    )
