"""Refine until two levels agree, and say so when they do not.

If each level takes off a third of the error or more, the finer of two errs by at most twice their gap. See
"Accuracy" in docs/theory.md.
"""

import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeVar

import numpy as np

from ....model.arrays import Array
from ....model.errors import AbaqueWarning, InputError
from ...numerics.piecewise import Partition

MOMENT_TOLERANCE = 1e-4 / (8 * np.pi)
"""Far below what a chart can be read to. Each decade less costs about a level."""
LEVELS = 7
"""By then the degree is above 20, and round-off takes back what a further level would gain."""
_PROGRESS = 0.6
"""A level that leaves more than this share of the error has stalled. Two such end the refinement."""
_SAFETY = 2
"""On the gap between two levels. It suffices if each level takes off a third of the error."""

Candidate = TypeVar("Candidate")


@dataclass(frozen=True)
class LevelGap:
    """The largest gap between two levels, the largest ordinate, and the error that would do.

    `unseen` is an error that both levels share, and that no finer one would lessen.
    """

    gap: float
    peak: float
    tolerance: float
    unseen: float = 0.0

    @property
    def error(self) -> float:
        """The last terms stand for round-off and for the iteration's residual."""
        return _SAFETY * (self.gap + self.unseen) + 1e-10 * self.peak + 1e-2 * self.tolerance


class MeshTooLarge(InputError):
    """It ends a refinement; and refuses the plate, if no two levels could be compared."""


def require_size(unknowns: int, limit: int) -> None:
    if unknowns > limit:
        raise MeshTooLarge(
            f"this surface needs {unknowns:,} unknowns, and the limit is {limit:,}. "
            "Use fewer spans, beams, columns or thickness points, or gentler changes of thickness."
        )


def refine(
    attempt: Callable[[int], Candidate],
    compare: Callable[[Candidate, Candidate], LevelGap],
    subject: str,
    remedy: str,
    slack: float,
) -> tuple[Candidate, float]:
    """The first level that meets its tolerance, with its error. Up to `slack` times as much only warns."""

    def levels() -> Iterator[tuple[Candidate, LevelGap]]:
        for coarse, fine in pairwise(map(attempt, range(LEVELS))):
            yield fine, compare(coarse, fine)

    return first_good(levels(), subject, remedy, slack)


def first_good(
    levels: Iterable[tuple[Candidate, LevelGap]], subject: str, remedy: str, slack: float
) -> tuple[Candidate, float]:
    """As `refine`, from levels that come with their gaps."""
    best: tuple[Candidate, LevelGap] | None = None
    failures = 0
    try:
        for fine, found in levels:
            if found.error <= found.tolerance:
                return fine, found.error
            failures += best is not None and not found.error < _PROGRESS * best[1].error
            if best is None or not found.error >= best[1].error:
                best = fine, found
            futile = found.unseen > max(found.gap, found.tolerance / _SAFETY)
            if failures == 2 or np.isnan(found.error) or futile:
                break
    except MeshTooLarge:
        if best is None:
            raise
    assert best
    candidate, found = best
    share = f"{found.error / found.peak:.2g} of the largest ordinate"
    if not found.error <= slack * found.tolerance:
        detail = "" if np.isnan(found.error) else f": finer meshes still differ by {share}"
        raise InputError(f"{subject} does not converge{detail}. {remedy}")
    message = f"{subject} is less accurate than usual: its estimated error is {found.error:.2g}, {share}."
    warnings.warn(message, AbaqueWarning, stacklevel=2)
    return candidate, found.error


def samples(partition: Partition) -> Array:
    """Chebyshev points, as many in each element as it has coefficients, and just inside its ends."""
    counts = partition.degrees + 1
    shares = 0.5 - 0.4995 * np.cos(np.pi * partition.orders / partition.degrees.repeat(counts))
    return np.asarray(partition.nodes[:-1].repeat(counts) + partition.lengths.repeat(counts) * shares)
