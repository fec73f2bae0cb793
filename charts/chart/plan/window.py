"""The part of a plate that a plan shows."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....model.arrays import Array, Bounds, Mask, Point, Range
from ....model.geometry.planform import Coordinate
from ....model.plate import Plate


@dataclass(frozen=True)
class Window:
    """A range across (`xs`) and one along (`ys`), in the plate's own axes."""

    plate: Plate
    xs: Range
    ys: Range

    @classmethod
    def whole(cls, plate: Plate) -> "Window":
        return cls(plate, plate.plan.whole[:2], plate.plan.whole[2:])

    @property
    def part(self) -> Bounds:
        """As `plate.plan` takes it."""
        return *self.xs, *self.ys

    @cached_property
    def corners(self) -> Array:
        """Their x and y, anticlockwise from the bottom left."""
        return self.plate.plan.corners(self.part)

    @property
    def outline(self) -> Array:
        """The polygon round what is shown."""
        return self.plate.plan.polygon(self.part)

    @cached_property
    def bounds(self) -> Bounds:
        """The box in x and y round what is shown."""
        return self.plate.plan.box(self.part)

    @property
    def size(self) -> tuple[float, float]:
        x0, x1, y0, y1 = self.bounds
        return x1 - x0, y1 - y0

    @cached_property
    def cuts(self) -> tuple[str, ...]:
        """The sides beyond which the plate goes on."""
        whole = Window.whole(self.plate)
        pairs = zip(("left", "right", "bottom", "top"), self.part, whole.part, strict=True)
        return tuple(side for side, shown, limit in pairs if abs(shown - limit) > self.plate.tolerance)

    def within(self, other: "Window") -> "Window":
        return replace(self, xs=_overlap(self.xs, other.xs), ys=_overlap(self.ys, other.ys))

    def including(self, points: Iterable[Point]) -> "Window":
        """Enlarged to hold these points, as far as the plate goes."""
        xs, ys = list(self.xs), list(self.ys)
        for point in points:
            across, along = self.plate.plan.to_own(*point)
            xs.append(across)
            ys.append(along)
        return Window(self.plate, (min(xs), max(xs)), (min(ys), max(ys))).within(Window.whole(self.plate))

    def holds(self, x: Coordinate, y: Coordinate) -> Mask:
        """Which points are in it, its sides included."""
        (x0, x1), (y0, y1), slack = self.xs, self.ys, self.plate.tolerance
        x, y = self.plate.plan.to_own(x, y)
        return np.asarray((x >= x0 - slack) & (x <= x1 + slack) & (y >= y0 - slack) & (y <= y1 + slack))

    def nearest(self, x: Array, y: Array, inset: float = 0.0) -> tuple[Array, Array]:
        """The points themselves, or for those outside, a point of the outline close to them."""
        return self.plate.plan.nearest(x, y, self.part, inset)


def _overlap(first: Range, second: Range) -> Range:
    return max(first[0], second[0]), min(first[1], second[1])


def about(centre: float, limits: Range, length: float, slack: float = 1.0) -> Range:
    """A range of that length round the centre, within the limits. Limits up to `slack` times as long stay."""
    if limits[1] - limits[0] <= slack * length:
        return limits
    low = min(max(centre - length / 2, limits[0]), limits[1] - length)
    return low, low + length
