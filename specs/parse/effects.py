"""What a [[plate.chart]] table asks of the plate at each of its places, and on which sides."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from ...model.arrays import Point
from ...model.checks import items, refusal, word
from ...model.effect import ANGLED, MEMBER_FORCES, QUANTITIES, SIDES, Effect, LoadCase
from ...model.geometry.bays import member_ways
from ...model.geometry.places import Place
from ...model.plate import Plate
from ...model.theory.classify import classify
from .formulas import resolve

Names = Mapping[str, float]
"""What a formula may use."""


def read_effects(
    given: dict[str, object], quantities: list[str], found: list[Place], plate: Plate, names: Names
) -> Iterator[tuple[Effect | LoadCase, Place, bool]]:
    """Each quantity at each place that has it, and whether it is of the second of two members there."""
    latest: dict[tuple[str, Point], Effect | LoadCase] = {}
    for quantity, place in product(quantities, found):
        if place.name and quantity in MEMBER_FORCES and not member_ways(plate, quantity, place.at):
            continue
        effect = _effect(given, quantity, place, plate, names, quantities)
        earlier, latest[quantity, place.at] = latest.get((quantity, place.at)), effect
        if effect != earlier:
            yield effect, place, earlier is not None


def _effect(
    given: dict[str, object], quantity: str, place: Place, plate: Plate, names: Names, quantities: list[str]
) -> Effect | LoadCase:
    """In a list of `quantities`, `angle` and `along` are for those that take them, if any does."""
    keys = "angle", "width", "width_x", "divisions"
    own: dict[str, Any] = {key: resolve(key, given.get(key), names) for key in keys}
    own |= {"along": given.get("along"), "method": given.get("method", "singular")}
    for key, takers in (("angle", ANGLED), ("along", MEMBER_FORCES)):
        if quantity not in takers and set(takers) & set(quantities):
            own[key] = None
    if quantity in MEMBER_FORCES and not any(own[key] for key in ("along", "width", "width_x")):
        own["along"] = _way(plate, quantity, place)
    effect: Effect | LoadCase
    if "load" in given:
        for key in sorted(
            given.keys() & {"width", "width_x", "along", "method", "divisions", "printed_uniform"}
        ):
            raise refusal(
                key, given[key], "this is for influence surfaces; remove it, or give `at`, not `load`."
            )
        effect = LoadCase(quantity, place.at, own["angle"])
    else:
        effect = Effect(quantity, place.at, **own)
    effect.check(plate)
    return effect


def _way(plate: Plate, quantity: str, place: Place) -> str | None:
    """Where two members cross, a role means its own."""
    return place.along if len(member_ways(plate, quantity, place.at)) > 1 else None


def sides_of(
    given: dict[str, object], effect: Effect | LoadCase, place: Place, plate: Plate
) -> Sequence[str | None]:
    """A point named by its role has a side only where the quantity jumps."""
    asked = asked_sides(given)
    if not place.name or isinstance(effect, LoadCase):
        return asked or (None,)
    both = classify(plate, effect).side_names
    return (asked or both) if both else (None,)


def asked_sides(given: dict[str, object]) -> list[str]:
    return [word("side", each, SIDES) for each in several("side", given["side"])] if "side" in given else []


def several(field: str, value: object) -> list[object]:
    listed = items(field, value, "a list of words", len(QUANTITIES)) if isinstance(value, list) else [value]
    if not listed or len({repr(each).casefold() for each in listed}) < len(listed):
        raise refusal(field, value, "give one word, or a list of different ones.")
    return listed
