"""What else stands on a plan, which contours, labels and the marks of extremes must keep clear of."""

from collections.abc import Sequence

import numpy as np

from ....model.arrays import Bounds
from ....model.effect import Effect
from ...drawing import Box
from ..contours.isolines import Obstacles
from ..contours.tracing import CLEAR_RADIUS
from ..sampling.extremes import Extreme
from ..sampling.overview import Overview
from ..sampling.solution import effects_of, hot_spots, point_of
from .structure import structure_lines
from .view import View


def obstacles_of(view: View, overview: Overview, keep_clear: Sequence[Bounds]) -> Obstacles:
    """The structure, the marks of the point, and the areas to `keep_clear`."""
    plate, effect = view.window.plate, overview.solution.effect
    boxes = [Box(*view(x0, y0), *view(x1, y1)) for x0, x1, y0, y1 in keep_clear]
    for bearing in plate.point_supports:
        (x, y), (u, v) = (
            view(*bearing.at),
            np.maximum(view.scale * np.array(bearing.size or (0, 0)) / 2 + 0.3, 1.6),
        )
        boxes.append(Box(x - u, y - v, x + u, y + v))
    discs = [(*view(*spot), CLEAR_RADIUS) for spot in hot_spots(plate, effect)]
    for each in effects_of(overview.solution):
        if isinstance(each, Effect) and each.length:
            ends, margin = view.points(np.array(each.ends(plate))), (1.8, 0.3) if each.width else (0.3, 1.8)
            boxes.append(Box(*(ends.min(axis=0) - margin), *(ends.max(axis=0) + margin)))
        else:
            discs.append((*view(*point_of(each)), CLEAR_RADIUS))
    return Obstacles(structure_lines(view), boxes, discs)


def has_room_for_mark(extreme: Extreme, view: View, obstacles: Obstacles) -> bool:
    """Whether it is in view, and clear of the marks of the point and the hot spots."""
    if extreme.at is None or extreme.at_point or not view.window.holds(*extreme.at):
        return False
    x, y = view(*extreme.at)
    return all(np.hypot(x - cx, y - cy) > radius + 1 for cx, cy, radius in obstacles.discs)
