"""From the plate to the page, at a true scale."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....model.arrays import Array, Range
from ...drawing import Box
from ..contours.tracing import Level
from ..rounding import round_up
from .window import Window

_CLOSEST_GRID = 5.9  # mm between grid lines; a closer grid greys the plan


@dataclass(frozen=True)
class View:
    """`scale` is in millimetres to the unit, and `origin` is where the plate's (0, 0) falls on the page."""

    window: Window
    scale: float
    origin: tuple[float, float]

    @classmethod
    def centred(cls, window: Window, scale: float, box: Box) -> "View":
        x0, x1, y0, y1 = window.bounds
        x, y = box.centre
        return cls(window, scale, (x - scale * (x0 + x1) / 2, y - scale * (y0 + y1) / 2))

    def __call__(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Millimetres on the page, for numbers or arrays."""
        return self.origin[0] + self.scale * x, self.origin[1] + self.scale * y

    def points(self, points: Array) -> Array:
        return np.asarray(self.scale * points + np.array(self.origin))

    def levels(self, levels: Iterable[Level]) -> list[Level]:
        """The same contours, in millimetres on the page."""
        return [
            replace(each, lines=list(map(self.points, each.lines)), gaps=[self.scale * g for g in each.gaps])
            for each in levels
        ]

    @property
    def box(self) -> Box:
        x0, x1, y0, y1 = self.window.bounds
        return Box(*self(x0, y0), *self(x1, y1))

    @property
    def step(self) -> float:
        """Of the grid, in the plate's units."""
        return grid_step(self.scale)


def grid_step(scale: float) -> float:
    return round_up(_CLOSEST_GRID / scale)


def largest_scale(window: Window, box: Box) -> float:
    width, height = window.size
    return min(max(box.width, 1.0) / width, max(box.height, 1.0) / height)


def filled(window: Window, scale: float, box: Box) -> Window:
    """The window, let out at its cuts to use the box; but to no more than twice its size."""
    whole, step = Window.whole(window.plate), grid_step(scale)
    width, height = window.size
    plan = window.plate.plan
    spare_x, spare_y = box.width / scale - width, box.height / scale - height
    xs = _let_out(window.xs, whole.xs, min(spare_x, plan.widest(spare_y)), step)
    ys = _let_out(window.ys, whole.ys, spare_y - plan.rise(xs[1] - xs[0] - width), step)
    return Window(window.plate, xs, ys)


def _let_out(shown: Range, limits: Range, spare: float, step: float) -> Range:
    """Longer by up to `spare`, shared between its ends. A cut falls on a multiple of half the step."""
    spare = min(max(spare, 0.0), shown[1] - shown[0])
    before = min(shown[0] - limits[0], max(spare / 2, spare - (limits[1] - shown[1])))
    low, high = shown[0] - before, min(shown[1] + spare - before, limits[1])
    if low - limits[0] > 1e-6 * step:
        low = min(math.ceil(2 * low / step) * step / 2, shown[0])
    if limits[1] - high > 1e-6 * step:
        high = max(math.floor(2 * high / step) * step / 2, shown[1])
    return low, high
