"""The table of a surface that has no peak: its ordinates on the main lines of the deck."""

import numpy as np

from ....model.arrays import Range
from ....model.geometry.bays import member_ways
from ....model.geometry.stations import nearest_row, spans_along
from ....model.plate import Plate
from ....model.round_off import tidy
from ....solvers.results.surface import Surface
from ..rounding import rounded
from ..sampling.solution import is_bounded, ordinates
from .tables import PrintedTable

_COLUMNS, _ROWS = 5, 7
_CROWDED = 0.03  # of the side: a line this near one that is listed already would tell nothing new


def wants_ordinates(surface: Surface) -> bool:
    """Whether its table gives ordinates. One that peaks or jumps at the point gives means under patches."""
    plate, effect = surface.plate, surface.effect
    if effect.quantity == "beam_shear" or plate.ly is None or not is_bounded(plate, effect):
        return False
    return effect.quantity != "reaction" or member_ways(plate, "reaction", effect.at) == ["point"]


def ordinate_table(surface: Surface, factor: float) -> PrintedTable:
    """On the point's own lines, the sides, girders and bearings, and the middles and quarters of spans."""
    plate, (x, along) = surface.plate, surface.plate.plan.to_own(*surface.effect.at)
    carried = [*plate.beams_x, *(bearing.x for bearing in nearest_row(plate, along))]
    sides = [
        at for side, at in (("left", 0.0), ("right", plate.lx)) if plate.edges[side] in ("free", "guided")
    ]
    across = [x, *carried, *sides, *_parts(plate, [(0.0, plate.lx)], (0.5, 0.25, 0.75, 0.125, 0.875))]
    spans = sorted(spans_along(plate), key=lambda span: abs(sum(span) / 2 - along))
    rises = [round(along, 9), *_parts(plate, spans[:3], (0.5,)), *_parts(plate, spans[:2], (0.25, 0.75))]
    rises += [*spans[0], *_parts(plate, spans[:1], (0.125, 0.875))]
    middle = plate.lx / 2 + 0.0123 * plate.span  # off any support that runs along
    rises = [
        rise for rise in rises if not plate.on_supports(*map(np.asarray, plate.plan.from_own(middle, rise)))
    ]
    xs, ys = _spaced(across, plate.lx, _COLUMNS), _spaced(rises, spans[0][1] - spans[0][0], _ROWS)[::-1]
    values = factor * ordinates(surface, *plate.plan.from_own(*np.meshgrid(xs, ys)))
    return PrintedTable(xs, ys, values, patches=False)


def _parts(plate: Plate, spans: list[Range], shares: tuple[float, ...]) -> list[float]:
    places = [tidy(start + share * (end - start)) for start, end in spans for share in shares]
    return [rounded((place, 0.0), plate.span / 10)[0] for place in places]


def _spaced(wanted: list[float], side: float, most: int) -> list[float]:
    """The first so many that keep apart, in rising order."""
    kept: list[float] = []
    for place in wanted:
        if len(kept) < most and all(abs(place - other) > _CROWDED * side for other in kept):
            kept.append(place + 0.0)
    return sorted(kept)
