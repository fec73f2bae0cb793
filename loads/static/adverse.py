"""The part of a band on which a downward load makes the effect worse: where sign · η > 0, η being the
surface.

See docs/methods.md, "Loads".
"""

from dataclasses import dataclass

import numpy as np

from ...model.arrays import Array, Mask
from ..traffic.cubic_table import SummedArea
from ..traffic.summed_area import SurfaceTable

_STAIR = 4
"""Columns in a rectangle on a skew plate, which is integrated as a parallelogram. More make the two differ.
"""


@dataclass(frozen=True, eq=False)
class AdversePart:
    """Kept as rectangles, so that the very same load can be drawn, or put on another surface."""

    rectangles: Array  # rows x0, x1, y0, y1

    def volume(self, table: SurfaceTable) -> float:
        """The effect of unit pressure on them."""
        if table.own is None or not self.rectangles.size:
            return float(table.rectangles(*self.rectangles).sum())
        x0, x1, y0, y1 = self.rectangles
        low, high = (table.surface.plate.plan.to_own((x0 + x1) / 2, y)[1] for y in (y0, y1))
        return float(table.own.strips(x0, x1).between(low, high, np.arange(len(x0))).sum())


def adverse_part(table: SurfaceTable, start: float, end: float, sign: int) -> AdversePart:
    xs, ys, cells = _adverse_cells(table, start, end, sign)
    return AdversePart(_covering(xs, ys, cells > 0, _STAIR if table.own else len(xs)))


def running_volume(table: SurfaceTable, start: float, end: float, sign: int) -> tuple[Array, Array]:
    """Places across the band, and the size of the adverse volume to the left of each."""
    xs, _, cells = _adverse_cells(table, start, end, sign)
    return xs, np.concatenate([[0], cells.sum(axis=0).cumsum()])


def _adverse_cells(table: SurfaceTable, start: float, end: float, sign: int) -> tuple[Array, Array, Array]:
    xs, ys, cells = _skew_cells(table, table.own, start, end) if table.own else table.fine_cells(start, end)
    round_off = 1e-13 * np.abs(table.sums).max()
    return xs, ys, np.where(sign * cells > round_off, sign * cells, 0.0)


def _skew_cells(table: SurfaceTable, own: SummedArea, start: float, end: float) -> tuple[Array, Array, Array]:
    """From the table in the plate's own axes: the other swings to both signs across a free oblique edge."""
    xs, ys = table.x.subdivided(start, end), table.y.subdivided(*table.y.nodes[[0, -1]])
    along = table.surface.plate.plan.to_own((xs[:-1] + xs[1:]) / 2, ys[:, None])[1]
    return xs, ys, np.diff(own.strips(xs[:-1], xs[1:]).up_to(along, np.arange(len(xs) - 1)), axis=0)


def _covering(xs: Array, ys: Array, loaded: Mask, most: int) -> Array:
    """A rectangle for each run of cells along y; up to `most` columns that are alike make one."""
    changes = np.concatenate([[True], (loaded[:, 1:] != loaded[:, :-1]).any(axis=0)])
    firsts = np.flatnonzero(changes | (np.arange(len(changes)) % most == 0))
    cuts = np.append(xs[firsts], xs[-1])
    columns, rows = np.nonzero(np.diff(loaded[:, firsts].T, prepend=False, append=False))
    return np.array([cuts[columns[::2]], cuts[columns[::2] + 1], ys[rows[::2]], ys[rows[1::2]]])
