"""Governing forces from rough surfaces, read at the few places between which they are known to peak.

See "Method" in docs/design.md.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ...model.effect import Effect
from ...model.geometry.landmarks import alike_along
from ...model.plate import Plate
from ...solvers.results.surface import Surface
from ...solvers.screening.local import LocalPlate
from ...solvers.screening.row import Probe
from ...specs.deck import Deck
from ...specs.design import Force
from ..envelope.exact_values import ExactValues
from ..envelope.gauges import cuts, gauge
from ..envelope.quantities import forms
from ..envelope.screen.grid import patch_size
from ..envelope.screen.maps import probe_of
from ..envelope.screen.totals import dead_across
from ..traffic.roadway import worst_across
from ..traffic.search.limits import on_overhangs
from ..traffic.worst import SIGNS
from . import ForcePeak
from .rolling import RollingVehicle
from .spots import Spot, highest

_TO_SPAN, _SMALLEST = 10, 2.2
"""The mesh is made for a patch of this part of the span, so that all traffic shares it; unless the true patch
is so many times smaller still, and its peak would be blurred."""
_APART = 0.6
"""Of that patch: how far from a node a place of qy may lie. Each node more slows the solve by its cube."""
_AT_EDGE = 0.1
"""Of the thickness: the length over which qy is averaged at an edge. A point value is up to 10% out, as the
elements beside a corner are tiny; a longer mean blunts the peak."""
_FINEST, _COARSEST = 0.7, 2.5
"""Of the mesh's patch: the range of those for which a vehicle's lattice is made. Finer is slower, and gains
nothing on that mesh; coarser steps over a short span."""
_MAY_GOVERN = 0.96
"""Of the largest: a shear at an edge that comes to this is solved exactly. Higher may pass over the worst, as
a rough one is up to 3% low; lower costs a surface for nothing."""


class _Readings(NamedTuple):
    """At each spot, times its sign. `totals` is [model of traffic, spot], and `total` the worst of them.
    The rest is as in `ForcePeak`.
    """

    total: Array
    totals: Array
    dead: Array
    pressure: Array
    weight: Array


def quick_extremes(deck: Deck, forces: Sequence[Force]) -> dict[str, ForcePeak]:
    """In the deck's first combination. It has a single span, and no beam, bearing or free end."""
    spots = [
        Spot(force.name, form, SIGNS[sense], at, cuts(deck, form, deck.plate.plan.from_own(*at))[0])
        for force in forces
        for form, sense, at in product(forms(deck, force.quantity), force.senses, force.near)
    ]
    readings, found = _read(deck, spots), {}
    for force in forces:
        own = {index: spot for index, spot in enumerate(spots) if spot.name == force.name}
        _solve_edge_shears(deck, own, readings)
        found[force.name] = _extreme(deck, force, own, readings)
    return found


def _read(deck: Deck, spots: Sequence[Spot]) -> _Readings:
    plate, patch, combination = deck.plate, patch_size(deck), deck.combination
    size = min((plate.ly or plate.span) / _TO_SPAN, _SMALLEST * patch)
    xs = _nodes_across(spots, size) + [load.x_range[0] for load in deck.dead if load.kind == "line"]
    levels = sorted({spot.at[1] for spot in spots})
    row = LocalPlate(plate, size, (xs, levels), [_probe(deck, spot) for spot in spots])
    amplitudes = row.amplitudes * np.array([spot.sign for spot in spots], np.float32)
    loads = np.array([row.whole(0), row.weight(), *(dead_across(row, load) for load in deck.dead)])
    pressure, weight, *shares = loads @ (row.whole(1).astype(np.float32) @ amplitudes)
    dead = np.reshape(shares, (-1, len(spots)))
    factored = combination.dead_total([load.kind for load in deck.dead], dead, 1)
    lattice = min(max(patch, _FINEST * size), _COARSEST * size)
    totals = factored + _traffic(deck, spots, row, amplitudes, lattice)
    return _Readings(np.maximum(factored, totals.max(axis=0)), totals, dead.sum(axis=0), pressure, weight)


def _traffic(deck: Deck, spots: Sequence[Spot], row: LocalPlate, amplitudes: Array, patch: float) -> Array:
    """The factored worst of each model: [model, spot]."""
    models, levels = deck.traffic_in(deck.combination), sorted({spot.at[1] for spot in spots})
    odd = any(name in ("mxy", "qy") for spot in spots for _, name in spot.form.terms)
    even = alike_along(deck.plate) and len(levels) == 1 and not odd
    sides = on_overhangs(deck.plate, np.array([spot.at[0] for spot in spots]))
    edges, volumes = np.zeros(1), np.zeros((1, len(spots)))
    if any(each.distributed for each in models):
        edges, volumes = row.volumes(amplitudes)
    by_spot, sizes = amplitudes.transpose(2, 0, 1).copy(), []
    for traffic in models:
        vehicle = RollingVehicle(row, traffic, levels, patch, even) if traffic.model else None
        xs, wheels = (vehicle.xs, vehicle(by_spot)) if vehicle else (np.zeros(0), None)
        sizes.append(worst_across(traffic, deck.combination, xs, wheels, edges, volumes, sides))
    return np.array(sizes)


def _nodes_across(spots: Sequence[Spot], size: float) -> list[float]:
    """The shear along the deck is smooth across it, and may be read between them."""
    xs = {spot.at[0] for spot in spots if not spot.is_qy}
    for x in sorted({spot.at[0] for spot in spots}):
        if all(abs(x - each) > _APART * size for each in xs):
            xs.add(x)
    return sorted(xs)


def _probe(deck: Deck, spot: Spot) -> Probe:
    plate = deck.plate
    inward = -1 if spot.cut.centre[0] > plate.lx - plate.tolerance else 1
    probe = probe_of(deck, spot.form, spot.cut, (inward, 1))
    if _is_edge_shear(plate, spot):
        x, y = probe.start
        return probe._replace(end=(x + inward * _AT_EDGE * plate.profile.thinnest.t, y))
    return probe


def _is_edge_shear(plate: Plate, spot: Spot) -> bool:
    return spot.is_qy and not spot.cut.length and min(spot.at[0], plate.lx - spot.at[0]) < plate.tolerance


def _solve_edge_shears(deck: Deck, spots: dict[int, Spot], readings: _Readings) -> None:
    """Put exact totals in place of the rough ones, where they may govern.

    Beside an obtuse corner the shear depends on the corner of a wheel, which its strips square off.
    """
    for index, spot in spots.items():
        if not _is_edge_shear(deck.plate, spot):
            continue
        best = readings.total[list(spots)].max()
        totals = zip(deck.traffic_in(deck.combination), readings.totals[:, index], strict=True)
        if rivals := tuple(traffic for traffic, total in totals if total > _MAY_GOVERN * best):
            exact = ExactValues(replace(deck, traffic=rivals))
            exact.surfaces = _exact_surfaces(deck.plate)
            read, sense = gauge(deck.plate, spot.form, spot.cut, "right"), "max" if spot.sign > 0 else "min"
            readings.total[index] = spot.sign * exact.values(read, sense)[0].total


@lru_cache(maxsize=16)
def _exact_surfaces(plate: Plate) -> dict[Effect, Surface]:
    """Those solved so far on this plate, which a chart's next code asks for again."""
    return {}


def _extreme(deck: Deck, force: Force, spots: dict[int, Spot], readings: _Readings) -> ForcePeak:
    top, pressure, weight = (
        highest(spots, each.tolist()) for each in (readings.total, readings.pressure, readings.weight)
    )
    best = spots[top.spot]
    turn = best.sign if len(force.senses) == 1 else 1
    peak = ForcePeak(pressure=turn * max(pressure.size, 0.0), weight=turn * max(weight.size, 0.0))
    if top.size <= 0:
        return peak
    at = best.cut.centre if best.cut.length else deck.plate.plan.from_own(*top.at)
    dead = float(readings.dead[top.spot])
    return peak._replace(total=turn * top.size, dead=turn * dead, at=at, mean=best.cut.length)
