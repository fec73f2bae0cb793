"""From the peaks of the rough maps to the exact place at which one quantity governs.

Each search is a generator: it yields the gauges that it wants next, and is sent their exact sizes. So the
searches of all quantities advance together, and share their surfaces. See "Closing in" in docs/envelope.md.
"""

from collections.abc import Generator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from ...model.arrays import Point
from ...model.plate import Beam
from ...specs.deck import Deck
from .gauges import DeckGauge, cuts, gauge
from .screen.peaks import Candidate, beside_a_pad, beside_a_zone, is_any_shear, parabola_top

T = TypeVar("T")
Search = Generator[list[DeckGauge], list[float], T]

_MOST_TRIED, _MOST_CLIMBED, _MOST_TURNS, _MOST_STEPS = 12, 3, 4, 9
"""Peaks tried, peaks climbed, changes of axis, and steps along one. They bind only on a level ridge, where it
hardly matters which peak is taken."""
_TRUSTED = 2.5e-3
"""Where the exact moment is within this share of the screen's, so is the top of that row. Looser leaves part
of the 0.5% promised to chance; tighter climbs every peak both ways."""
_GAIN = 4e-4
"""A climb ends when its next step promises less than this share."""
_KINK = 6e-3
"""A gap is halved while a kink in it could gain this share. It seldom gains half of that."""
_CLIMB = 0.5
"""Of a peak's doubt: the most that a climb is expected to gain."""
_TWIN = 3e-5
"""Exact sizes within this share are those of mirror images, and one climb serves both."""
_IMAGE = 1.5e-3
"""Peaks that the plate's symmetry exchanges are one if the screen parts them by less than this share."""


class ExactPeak(NamedTuple):
    """An exact size, and the place whose section holds it."""

    size: float
    at: Point
    beam: Beam | None


def close_in(deck: Deck, peaks: Sequence[Candidate], least: float) -> Search[ExactPeak | None]:
    """The highest of the peaks; None if none can exceed `least`."""
    waiting = _without_images(deck, sorted(peaks, key=lambda each: -each.size)[: 8 * _MOST_TRIED])
    tried: list[tuple[float, Candidate]] = []
    while len(tried) < _MOST_TRIED:
        best = max([least, *(size for size, _ in tried)])
        # Where the screen has proved worse than thought, it is doubted more everywhere.
        misses = [
            abs(size - each.size) / each.doubt for size, each in tried if size > -np.inf and not each.cut
        ]
        waiting = [each for each in waiting if each.size + max([1.0, *misses]) * each.doubt > best]
        batch, waiting = waiting[: 2 if tried else 1], waiting[2 if tried else 1 :]
        if not batch:
            break
        sizes = yield from _sizes(deck, [(each, each.at) for each in batch])
        tried += zip(sizes, batch, strict=True)
    climbed: list[ExactPeak] = []
    before = np.inf
    for size, peak in sorted(tried, key=lambda each: -each[0]):
        hopeful = size + _CLIMB * peak.doubt > max((each.size for each in climbed), default=-np.inf)
        if hopeful and len(climbed) < _MOST_CLIMBED and before - size > _TWIN * abs(size):
            climbed.append((yield from _climb(deck, peak, size)))
        before = size
    return max(climbed, key=lambda each: each.size, default=None)


def _without_images(deck: Deck, peaks: list[Candidate]) -> list[Candidate]:
    """One of each set of mirror images: the same for every quantity, so that they share their surfaces."""
    plan, kept = deck.plate.plan, list[Candidate]()
    middle = np.array([deck.plate.lx, deck.plate.ly or np.inf]) / 2

    def own(peak: Candidate) -> Point:
        return plan.to_own(*peak.at) if peak.cut else peak.at

    for peak in peaks:
        for index, other in enumerate(kept):
            a, b = np.array(own(peak)), np.array(own(other))
            near = 1e-2 * deck.plate.span
            same, opposite = np.abs(a - b) < near, np.abs(a + b - 2 * middle) < near
            alike = other.size - peak.size <= _IMAGE * abs(other.size) and bool(peak.cut) == bool(other.cut)
            if alike and (same | opposite).all() and not same.all():
                kept[index] = min(peak, other, key=lambda each: np.round(own(each), 1).tolist()[::-1])
                break
        else:
            kept.append(peak)
    return kept


def _climb(deck: Deck, peak: Candidate, size: float) -> Search[ExactPeak]:
    """From a peak of the screen, of this exact size, to the true top."""
    beam, plan = peak.screened.form.beam, deck.plate.plan
    if peak.cut:
        return ExactPeak(size, peak.cut.near or peak.at, beam)
    at, shear, on_rim = peak.at, is_any_shear(peak.screened), beside_a_zone(peak.screened)[peak.node[::-1]]
    padded = not beam and bool(beside_a_pad(deck.plate, *np.array(plan.from_own(*at))))
    if shear or on_rim or padded or abs(size - peak.size) > _TRUSTED * abs(size):
        top = yield from _zigzag(deck, peak, 0, at, size)
        if on_rim:  # from a corner of a zone, a step along one side bars the way along the other
            top = max(top, (yield from _zigzag(deck, peak, 1, at, size)))
    else:  # the screen holds on this row, but rows are far enough apart to hide a top
        top = yield from _along(deck, peak, 1, at, size)
        if top[0] - size > _TRUSTED * abs(size):
            top = yield from _zigzag(deck, peak, 0, top[1], top[0])
    size, at = top
    if shear and padded and not plan.axis_aligned and peak.screened.ys.open:
        # On a skew deck the ridge along a pad's side runs along x, aslant of the rows.
        size, at = yield from _along(deck, peak, 0, at, size, level=True)
    return ExactPeak(size, plan.from_own(*at), beam)


def _zigzag(deck: Deck, peak: Candidate, first: int, at: Point, size: float) -> Search[tuple[float, Point]]:
    """Along each axis in turn, and again while that gains: a ridge may run aslant of both."""
    for turn in range(_MOST_TURNS):
        before = size
        size, at = yield from _along(deck, peak, (first + turn) % 2, at, size)
        if turn and size - before <= _TRUSTED * abs(size):
            break
    return size, at


def _along(
    deck: Deck, peak: Candidate, axis: int, at: Point, size: float, level: bool = False
) -> Search[tuple[float, Point]]:
    """Step until the top is between two samples, then go by parabolas. A `level` climb keeps its true y."""
    stations, (first, last) = (peak.screened.xs, peak.screened.ys)[axis], peak.limits[axis]
    if first == last:
        return size, at
    low, high, plan = float(stations.at[first]), float(stations.at[last]), deck.plate.plan
    step, samples = (high - low) / (last - first) / 2, {at[axis]: size}

    def moved(place: float) -> Point:
        if level and place != at[0]:
            return place, min(max(plan.to_own(place, plan.from_own(*at)[1])[1], plan.whole[2]), plan.whole[3])
        return (at[0], place) if axis else (place, at[1])

    wanted = [at[axis] - step, at[axis] + step]
    for _ in range(_MOST_STEPS):
        allowed = dict.fromkeys(min(max(round(each, 3), low), high) for each in wanted)
        if not (places := [each for each in allowed if each not in samples]):
            break
        sizes = yield from _sizes(deck, [(peak, moved(each)) for each in places])
        samples.update(zip(places, sizes, strict=True))
        wanted = _next(samples, step, low, high) or (_at_kink(samples) if is_any_shear(peak.screened) else [])
    best = max(samples, key=samples.__getitem__)
    return samples[best], moved(best)


def _next(samples: dict[float, float], step: float, low: float, high: float) -> list[float]:
    """The place to try next: a step beyond the best sample, or the top of a parabola. None ends the climb."""
    places, sizes = (np.array(each) for each in zip(*sorted(samples.items()), strict=True))
    best = int(sizes.argmax())
    if (best == 0 and places[0] > low) or (best == len(places) - 1 and places[-1] < high):
        return [float(places[best] + (1.5 * step if best else -1.5 * step))]
    if len(places) == 2:  # the best is on an edge, but the top may be just inside it
        return [float(places.mean())]
    if len(places) < 3 or not np.isfinite(sizes).all():
        return []
    middle = min(max(best, 1), len(places) - 2)
    top = parabola_top(places[middle - 1 : middle + 2], sizes[middle - 1 : middle + 2])
    return [top[0]] if top and low < top[0] < high and top[1] - sizes[best] > _GAIN * abs(sizes[best]) else []


def _at_kink(samples: dict[float, float]) -> list[float]:
    """A shear may peak in a point, which no parabola shows. It lies under the chords from both sides."""
    places, sizes = (np.array(each) for each in zip(*sorted(samples.items()), strict=True))
    best = int(sizes.argmax())
    if not 0 < best < len(places) - 1 or not np.isfinite(sizes).all():
        return []
    gaps, drops = np.diff(places[best - 1 : best + 2]), sizes[best] - sizes[[best - 1, best + 1]]
    gains = gaps * (drops / gaps)[::-1]
    side = int(gains.argmax())
    return [float(places[best] + (side - 0.5) * gaps[side])] if gains[side] > _KINK * abs(sizes[best]) else []


def _sizes(deck: Deck, trials: list[tuple[Candidate, Point]]) -> Search[list[float]]:
    gauges = [_gauge(deck, *each) for each in trials]
    sizes = iter((yield [each for each in gauges if each]))
    return [next(sizes) if each else -np.inf for each in gauges]


def _gauge(deck: Deck, peak: Candidate, at: Point) -> DeckGauge | None:
    """What to measure for a peak at this place; None within a zone, which has its own candidates."""
    screened = peak.screened
    if peak.cut:
        return gauge(deck.plate, screened.form, peak.cut, peak.side)
    cut = cuts(deck, screened.form, deck.plate.plan.from_own(*at))[0]
    sides = [
        stations.sides[end]
        for stations, limits, place in zip((screened.xs, screened.ys), peak.limits, at, strict=True)
        for end in limits
        if stations.at[end] == place
    ]
    return None if cut.near else gauge(deck.plate, screened.form, cut, "left" if -1 in sides else "right")
