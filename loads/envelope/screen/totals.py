"""Dead load and the worst traffic at every probe of one row, roughly."""

from collections.abc import Sequence

import numpy as np

from ....model.arrays import Array
from ....solvers.screening.row import Probe, RowPlate
from ....solvers.thick.row import ThickRow
from ....specs.deck import DeadLoad, Deck
from ...grading import graded, lines_across
from ...traffic.roadway import worst_across
from ...traffic.search.limits import on_overhangs
from .grid import patch_size
from .wheels import WheelTables

_BATCH = 3e6
"""Numbers in the largest table of one batch of probes. More fall out of the cache, and fill the memory."""
_CELLS = 3
"""To a patch, for the adverse part of a distributed load. Fewer let its two signs cancel."""


def screen_row(deck: Deck, level: float, probes: Sequence[Probe]) -> Array:
    """The factored dead load and traffic, [part, combination, sense (min, max), probe]."""
    plate, patch = deck.plate, patch_size(deck)
    ends = {end for each in probes if each.start[0] == each.end[0] for end in (each.start[1], each.end[1])}
    kinks = [load.x_range[0] for load in deck.dead if load.kind == "line"]
    row = (ThickRow if plate.thick else RowPlate)(plate, patch, sorted({level, *ends}), kinks)
    tables = {each.name: WheelTables(row, each, level, patch) for each in deck.traffic if each.model}
    edges, cells_x, cells_y = _cells(deck, row, level, patch)
    dead = np.array([dead_across(row, load) for load in deck.dead]).reshape(-1, cells_x.shape[1])
    kinds, parts = [load.kind for load in deck.dead], []
    size = max(
        16, int(_BATCH / (cells_y.shape[1] * max([300, *(2 * len(each.xs) for each in tables.values())])))
    )
    for batch in (probes[start : start + size] for start in range(0, len(probes), size)):
        amplitudes = row.surfaces(batch)
        bands = cells_y @ amplitudes
        shares = dead @ bands.sum(axis=1)
        cells = np.tensordot(cells_x, bands, 1)
        wheels = {name: table(amplitudes) for name, table in tables.items()}
        sides = on_overhangs(plate, np.array([each.start[0] + each.end[0] for each in batch]) / 2)
        found = np.zeros((2, len(deck.combinations), 2, len(batch)))
        for sense, sign in enumerate((-1, 1)):
            volumes = np.pad(np.maximum(sign * cells, 0).sum(axis=1).cumsum(axis=0), ((1, 0), (0, 0)))
            for index, combination in enumerate(deck.combinations):
                sizes = [np.zeros(len(batch))]
                for traffic in deck.traffic_in(combination):
                    table = tables.get(traffic.name)
                    xs, rolled = (table.xs, wheels[traffic.name][sign]) if table else (np.zeros(0), None)
                    sizes.append(worst_across(traffic, combination, xs, rolled, edges, volumes, sides))
                found[:, index, sense] = (
                    combination.dead_total(kinds, shares, sign),
                    sign * np.max(sizes, axis=0),
                )
        parts.append(found)
    return np.concatenate(parts, axis=3)


def _cells(deck: Deck, row: RowPlate, level: float, patch: float) -> tuple[Array, Array, Array]:
    """The cuts across, and the integrals of the functions between the cuts across and along."""
    plate, (left, right) = deck.plate, row.nodes[0][[0, -1]]
    limits = [
        x for each in deck.traffic for band in (each.kerbs, *(b for _, b, _ in each.pressures)) for x in band
    ]
    start, end = max(left, min(limits)), min(right, max(limits))
    even = np.linspace(start, end, int((end - start) / patch * _CELLS) + 2)
    xs = np.unique(np.clip([*even, *limits, *lines_across(plate, start, end)], start, end))
    ys = np.union1d(graded(*row.reach, [(level, patch / _CELLS)]), row.nodes[1])
    return xs, row.integrals(0, xs[:-1], xs[1:]), row.integrals(1, ys[:-1], ys[1:])


def dead_across(row: RowPlate, load: DeadLoad) -> Array:
    """Its work on each function across the deck."""
    if load.kind == "slab":
        return load.intensity * row.weight()
    if load.kind == "line":
        return load.intensity * row.on_line(load.x_range[0])
    return np.asarray(load.intensity * row.integrals(0, *np.array(load.x_range)[:, None])[0])
