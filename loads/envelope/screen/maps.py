"""The screen of a whole deck: a map of each linear form, made row by row."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np

from ....model.arrays import Array, Point
from ....solvers.screening.row import Probe
from ....specs.deck import Deck
from ..gauges import Cut, plain_cut, zone_cuts, zones
from ..jobs import Job, Runner
from ..quantities import LinearForm
from .grid import Stations, columns, rows
from .totals import screen_row


@dataclass(frozen=True)
class Screened:
    """`nodes` is [part, combination, sense, y, x], as `screen_row` gives it, and nan within a zone.

    `means` holds the same, with one last index, for the `cuts` that stand for the zones.
    """

    form: LinearForm
    xs: Stations
    ys: Stations
    nodes: Array
    cuts: list[Cut]
    means: Array


def screen(deck: Deck, forms: Sequence[LinearForm], run: Runner) -> list[Screened]:
    """A form of a beam that lies outside the scope is left out."""
    every = [zone for form in forms for zone in zones(deck, form)]
    grid = columns(deck, every), rows(deck, every)
    maps: list[Screened] = []
    wanted: dict[float, list[tuple[Probe, Array]]] = defaultdict(list)
    for form in forms:
        if stations := _stations(deck, form, *grid):
            maps.append(_planned(deck, form, *stations, wanted))
    jobs = [
        Job(
            f"the screen at y = {level:.4g}",
            partial(screen_row, deck, level, [probe for probe, _ in entries]),
        )
        for level, entries in wanted.items()
    ]
    for entries, found in zip(wanted.values(), run("screen", jobs), strict=True):
        for index, (_, slot) in enumerate(entries):
            slot[...] = found[..., index]
    return maps


def _stations(deck: Deck, form: LinearForm, xs: Stations, ys: Stations) -> tuple[Stations, Stations] | None:
    if not form.beam:
        return xs, ys
    if form.beam.x is not None:
        return (Stations.only([form.beam.x]), ys) if form.beam.x in xs.at else None
    return (xs, Stations.only([form.beam.y or 0.0])) if form.beam.y in ys.at else None


def _planned(
    deck: Deck, form: LinearForm, xs: Stations, ys: Stations, wanted: dict[float, list[tuple[Probe, Array]]]
) -> Screened:
    """An empty map. Each of its probes joins those `wanted` in its row, with the slot for its values."""
    plan, shape = deck.plate.plan, (2, len(deck.combinations), 2)
    covered, cuts, levels = np.zeros((len(ys.at), len(xs.at)), bool), list[Cut](), list[float]()
    nodes = np.full((*shape, *covered.shape), np.nan)
    for zone in zones(deck, form):
        x, y = plan.to_own(*zone.point)
        half = np.array(zone.half) * (1 - 1e-6)
        inside = (np.abs(ys.at - y) < half[1])[:, None] & (np.abs(xs.at - x) < half[0])
        if inside.any():
            covered |= inside
            cuts += zone_cuts(deck, form, zone)
            levels += [float(ys.at[np.abs(ys.at - y).argmin()])] * (len(cuts) - len(levels))
    for j, i in product(range(len(ys.at)), range(len(xs.at))):
        if not covered[j, i]:
            cut = plain_cut(deck, form, plan.from_own(float(xs.at[i]), float(ys.at[j])))
            probe = probe_of(deck, form, cut, (int(xs.sides[i]), int(ys.sides[j])))
            wanted[float(ys.at[j])].append((probe, nodes[..., j, i]))
    means = np.zeros((*shape, 2 * len(cuts)))
    for index, ((cut, level), side) in enumerate(product(zip(cuts, levels, strict=True), (-1, 1))):
        wanted[level].append((probe_of(deck, form, cut, (side, side)), means[..., index]))
    return Screened(form, xs, ys, nodes, cuts, means)


def probe_of(deck: Deck, form: LinearForm, cut: Cut, sides: tuple[int, int]) -> Probe:
    """The form on the cut, as the rough solver takes it."""
    plan, (x, y), half = deck.plate.plan, cut.centre, cut.length / 2
    ends: list[Point] = []
    for step in (-half, half):
        if form.beam and not form.axis:
            ends.append((x + step, plan.to_own(x, y)[1]))
        else:
            ends.append(plan.to_own(x, y + step) if form.axis else plan.to_own(x + step, y))
    return Probe(form.terms, ends[0], ends[1], sides, form.beam)
