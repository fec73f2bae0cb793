"""Work that comes in stages, each of which waits for the last: an envelope's."""

from collections.abc import Sequence
from typing import Any

from ..loads.envelope.jobs import Job, Runner
from .progress import StageProgress
from .run import results
from .task import Task


def runner(jobs: int | None, progress: StageProgress | None = None) -> Runner:
    """On `jobs` processes, or one a core. A stage that comes again goes on counting."""
    counts: dict[str, int] = {}
    report = progress or (lambda *_: None)

    def run(stage: str, wanted: Sequence[Job]) -> list[Any]:
        if not wanted:
            return []
        before = counts.get(stage, 0)
        counts[stage] = total = before + len(wanted)
        report(stage, before, total)
        tasks = [Task(*job) for job in wanted]
        with results(tasks, jobs, None, lambda done, _: report(stage, before + done, total)) as outcomes:
            return [outcome.value for outcome in outcomes]

    return run
