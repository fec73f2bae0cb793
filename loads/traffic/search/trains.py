"""The forms a vehicle can take: each direction of travel, each choice of gap, each part that acts alone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

import numpy as np

from ....model.arrays import Array, Indices, Mask
from ....specs.vehicle import Vehicle


@dataclass(frozen=True, eq=False)
class Train:
    """Wheels as arrays, from the reference point, with every variable gap at its shortest."""

    x: Array
    y: Array
    load: Array
    u: Array
    v: Array
    group: Indices
    """How many variable gaps lie ahead of each wheel."""
    gaps: tuple[tuple[float, float], ...]
    direction: int

    def only(self, chosen: Mask | Indices) -> "Train":
        x, y, load, u, v = (column[chosen] for column in (self.x, self.y, self.load, self.u, self.v))
        return Train(x, y, load, u, v, self.group[chosen], self.gaps, self.direction)

    def on_track(self, x: float, u: float) -> "Train":
        """The wheels of this width that run on this line."""
        return self.only((self.x == x) & (self.u == u))

    def stretched(self, extras: Sequence[float] | Array) -> "Train":
        """With each variable gap lengthened by so much."""
        behind = np.concatenate([[0.0], np.cumsum(extras)])
        return replace(self, y=self.y - self.direction * behind[self.group])

    def margins(self, centre: float, tyre: float) -> tuple[float, float]:
        """The room that the reference point needs to its left and to its right, given the clearances."""
        room = np.maximum(centre, self.u / 2 + tyre)
        return float((room - self.x).max()), float((room + self.x).max())


@lru_cache(maxsize=32)  # each search asks several times
def trains(vehicle: Vehicle, turned: bool) -> tuple[Train, ...]:
    """Forward forms first. A form that only repeats an earlier one is left out."""
    distinct: dict[bytes, Train] = {}
    for train in _forms(vehicle, turned):
        distinct.setdefault(_signature(train), train)
    return tuple(distinct.values())


def _forms(vehicle: Vehicle, turned: bool) -> Iterator[Train]:
    x, y, load, u, v = np.array(vehicle.wheels, dtype=float).T
    group = np.array([sum(each <= gap.behind for gap in vehicle.gaps) for each in y], dtype=np.intp)
    for direction in (1, -1) if turned else (1,):
        across = x if direction > 0 else x.min() + x.max() - x  # it turns about its own centre line
        for ranges in product(*(gap.ranges for gap in vehicle.gaps)):
            extras = [low - gap.ranges[0][0] for gap, (low, _) in zip(vehicle.gaps, ranges, strict=True)]
            whole = Train(across, direction * y, load, u, v, group, ranges, direction).stretched(extras)
            yield whole
            yield from (whole.only(np.array(part, dtype=np.intp) - 1) for part in vehicle.parts)


def _signature(train: Train) -> bytes:
    rigid = all(low == high for low, high in train.gaps)
    rows = np.column_stack([train.x, train.y - train.y.min(), train.load, train.u, train.v]).round(9) + 0.0
    return np.array(sorted(rows.tolist())).tobytes() + (b"" if rigid else repr(train.gaps).encode())
