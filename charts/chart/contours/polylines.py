"""All the contours of a plan as one run of evenly spaced points, each x + iy in millimetres."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....model.arrays import Array, Indices, Mask

SPACING = 0.5  # mm; labels and gaps are placed to this, and all the work grows as its inverse
_TOLERANCE = 0.012  # mm that a drawn chord may stray from its curve

Complex = NDArray[np.complexfloating[Any, Any]]


@dataclass(frozen=True)
class Polylines:
    """Line n runs from `offsets[n]` to `offsets[n + 1]`; `line` and `values` hold one entry a point."""

    points: Complex
    offsets: Indices
    line: Indices
    values: Array


def resample(lines: list[Array], values: list[Array] | None = None) -> Polylines:
    """At most SPACING apart along each line, with the `values` at the lines' points carried over."""
    xy = np.concatenate(lines)
    points = xy[:, 0] + 1j * xy[:, 1]
    ends = np.cumsum([len(line) for line in lines])
    starts = np.concatenate([[0], ends[:-1]])
    steps = np.abs(np.diff(points))
    steps[ends[:-1] - 1] = 1.0
    along = np.concatenate([[0], np.cumsum(steps)])
    lengths = along[ends - 1] - along[starts]
    counts = np.maximum(np.ceil(lengths / SPACING).astype(int), 1) + 1
    offsets = np.concatenate([[0], np.cumsum(counts)])
    line = np.repeat(np.arange(len(lines)), counts)
    wanted = along[starts][line] + (np.arange(offsets[-1]) - offsets[line]) * (lengths / (counts - 1))[line]
    carried = np.interp(wanted, along, np.concatenate(values)) if values else np.zeros(0)
    return Polylines(np.interp(wanted, along, points), offsets, line, carried)


def smoothed(contours: Polylines) -> Polylines:
    """With the corners between cells rounded off; no point moves by more than a line's width."""
    points = contours.points.copy()
    inner = contours.line[2:] == contours.line[:-2]
    for _ in range(3):
        points[1:-1] += inner * (points[2:] + points[:-2] - 2 * points[1:-1]) / 4
    return Polylines(points, contours.offsets, contours.line, contours.values)


def essential_points(points: Complex) -> Mask:
    """The points without which a chord would stray from the curve."""
    bend = np.abs(np.diff(points, 2, prepend=points[0], append=points[-1]))
    chords = np.cumsum(np.sqrt(bend / (8 * _TOLERANCE)) + 0.02).astype(int)
    return np.asarray(np.diff(chords, prepend=-1) > 0)


def stretches(kept: Mask, offsets: np.ndarray) -> list[tuple[int, int]]:
    """Start and end of each run of two or more kept points, within lines that start at the offsets."""
    cuts = np.union1d(offsets, np.flatnonzero(kept[1:] != kept[:-1]) + 1).astype(int).tolist()
    return [(start, end) for start, end in pairwise(cuts) if end - start > 1 and kept[start]]


def pieces(line: Array, shown: Mask) -> list[Array]:
    """The stretches of one line whose points are shown."""
    return [line[start:end] for start, end in stretches(shown, np.array([0, len(line)]))]


def with_neighbours(chosen: Mask) -> Mask:
    """Those chosen, and the next on either side."""
    return np.asarray(np.convolve(chosen, [1, 1, 1], "same") > 0)
