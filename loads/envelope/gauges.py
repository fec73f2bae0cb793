"""What is measured at a place: a point value, or a mean over a section where the user or theory asks for one.

Toward a singular point the values grow without bound. Within a zone round it, a moment is given as its mean
over the section through the point. A shear has no mean there either, and is given over the two sections that
pass the point at a quarter of their length. See "Where theory has no point value" in docs/envelope.md.
"""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...model.arrays import Point
from ...model.effect import MEMBER_FORCES, Effect
from ...model.geometry.landmarks import crossings, fitted_section
from ...model.plate import Plate
from ...model.theory.classify import classify, singular_points
from ...specs.deck import Deck
from .quantities import LinearForm


class Cut(NamedTuple):
    """A section, or a point if it has no `length`. `near` is the singular point that it stands for."""

    centre: Point
    length: float = 0.0
    near: Point | None = None


class Zone(NamedTuple):
    """Round a singular point: half its size across and along, in the plate's own axes."""

    point: Point
    half: tuple[float, float]
    length: float

    def holds(self, plate: Plate, at: Point, share: float = 1 - 1e-6) -> bool:
        """Within this share of its size. By default its outline lies outside it."""
        gaps = np.abs(np.subtract(plate.plan.to_own(*at), plate.plan.to_own(*self.point)))
        return bool((gaps < np.array(self.half) * share).all())


class DeckGauge(NamedTuple):
    """A sum of effects, all on one section. `near` is the singular point that it stands for."""

    terms: tuple[tuple[float, Effect], ...]
    near: Point | None = None

    @property
    def effect(self) -> Effect:
        """The first, which has the point and the section of all."""
        return self.terms[0][1]

    @property
    def side(self) -> str | None:
        return next((effect.side for _, effect in self.terms if effect.side), None)


def zones(deck: Deck, form: LinearForm) -> list[Zone]:
    """One round each singular point of the form.

    If the user gives a `width`, moments are means everywhere and need none. A shear's zone then keeps the
    sections a quarter of that width from the point.
    """
    plate, found = deck.plate, []
    if form.terms[0][1] == "reaction" or (deck.width and not (form.is_shear or form.beam)):
        return []
    for point in _singular(plate, form):
        thickness = min(float(plate.profile(point[0], side)) for side in ("left", "right"))
        length = deck.scope.mean_length or 2 * thickness
        half = length / 2, length / 2
        if deck.width and form.is_shear:
            length, clear = deck.width, deck.width / 4
            half = (clear, 3 * clear) if form.axis else (3 * clear, clear + plate.plan.rise(3 * clear))
        found.append(Zone(point, half, length))
    return found


def cuts(deck: Deck, form: LinearForm, at: Point, named: bool = False) -> list[Cut]:
    """What stands for the value at a place: its plain cut, or those of the zone that it lies in.

    A point that the user `named` keeps its own value, unless it has none.
    """
    plate = deck.plate
    inside = [zone for zone in zones(deck, form) if zone.holds(plate, at)]
    nearest = min(inside, key=lambda zone: float(np.hypot(*np.subtract(zone.point, at))), default=None)
    if nearest and not (named and not deck.width and not np.allclose(nearest.point, at, 0, plate.tolerance)):
        return zone_cuts(deck, form, nearest)
    return [plain_cut(deck, form, at)]


def plain_cut(deck: Deck, form: LinearForm, at: Point) -> Cut:
    """The point itself, or the section of the deck's `width` through it."""
    if deck.width and form.terms[0][1] not in MEMBER_FORCES:
        return Cut(*fitted_section(deck.plate, at, form.axis, deck.width))
    return Cut(at)


def zone_cuts(deck: Deck, form: LinearForm, zone: Zone) -> list[Cut]:
    """The section through the singular point; for a shear, those beside it that fit on the slab."""
    plate, (x, y) = deck.plate, zone.point
    if not form.is_shear:
        return [Cut(*fitted_section(plate, zone.point, form.axis, zone.length, bool(form.beam)), zone.point)]
    found = []
    for step in (-zone.length / 4, zone.length / 4):
        wanted = (x + step, y) if form.axis else (x, y + step)
        centre, length = fitted_section(plate, wanted, form.axis, zone.length)
        if step * (centre[1 - form.axis] - zone.point[1 - form.axis]) > 0.99 * step**2:
            found.append(Cut(centre, length, zone.point))
    return found


def gauge(plate: Plate, form: LinearForm, cut: Cut, side: str) -> DeckGauge:
    """`side` is left or right, which on a line along x mean bottom and top. It counts only at a jump."""
    terms = []
    for factor, name in form.terms:
        widths = (None, cut.length or None) if form.axis else (cut.length or None, None)
        along = "xy"[form.axis] if form.beam else None
        effect = Effect(name, cut.centre, width_x=widths[0], width=widths[1], along=along)
        terms.append((factor, _sided(plate, effect, side)))
    return DeckGauge(tuple(terms), cut.near)


@lru_cache(maxsize=4096)  # the sums of a place share their terms
def _sided(plate: Plate, effect: Effect, side: str) -> Effect:
    names = classify(plate, effect).side_names
    return replace(effect, side=names[side == "right"]) if names else effect


@lru_cache(maxsize=64)
def _singular(plate: Plate, form: LinearForm) -> tuple[Point, ...]:
    if not form.beam:
        return tuple(dict.fromkeys(point for _, name in form.terms for point in singular_points(plate, name)))
    effects = (Effect(form.terms[0][1], at, along="xy"[form.axis]) for at in crossings(plate, form.beam))
    return tuple(each.at for each in effects if classify(plate, each).kind == "singular")
