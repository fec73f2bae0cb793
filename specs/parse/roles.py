"""The points of a chart table: given by x and y, or by their role, so that they follow a plate through a
sweep.
"""

from collections.abc import Container, Mapping
from difflib import get_close_matches

from ...model.checks import fold, items, point, refusal, word
from ...model.errors import InputError
from ...model.geometry.bridge_roles import BRIDGE_ROLES
from ...model.geometry.places import Place
from ...model.geometry.roles import ROLES, with_role
from ...model.geometry.stations import is_bridge
from ...model.geometry.symmetry import without_mirror_images
from ...model.plate import Plate
from .formulas import resolve

MAX_POINTS = 200
_SYNONYMS = {"center": "centre", "midspan": "mid-span", "root": "support", "pier": "support-y"}

_NEAR_MISS = 0.85
"""Likeness to a role, from 0 to 1. Lower takes formulas for roles; higher reports a misspelt role as a
formula."""


def read_places(given: dict[str, object], plate: Plate, names: Mapping[str, float]) -> list[Place]:
    """Those of a chart table's `at` or `load`. `names` are what its formulas may use.

    A point comes once, or where two members cross, once for each that a role means.
    """
    if "at" in given and "load" in given:
        raise InputError(
            "at and load are both given: keep `at` for an influence surface, `load` for a response."
        )
    field = "load" if "load" in given else "at"
    value = given.get(field)
    if value is None:
        raise InputError('at is missing: give a point [x, y], or a role such as "centre" or "support".')
    listed = items(field, value, "[x, y]", MAX_POINTS) if _lists_points(value, names) else [value]
    angle = resolve("angle", given.get("angle", 0), names)
    oblique = isinstance(angle, int | float) and angle % 90 != 0
    found: list[Place] = []
    for each in listed:
        if isinstance(each, str):
            these = places(field, each, plate, oblique)
        else:
            these = [Place(point(field, resolve(field, each, names)))]
        for place in these:
            if not any(place.at == other.at and place.along in (None, other.along) for other in found):
                found.append(place)
    if not found:
        present = ", ".join(roles_of(plate))
        raise refusal(field, value, f"this plate has no such point. Give [x, y], or one of {present}.")
    return found


def _lists_points(value: object, names: Container[str]) -> bool:
    """["tip", "support"] and [[0, 0], "tip"] are lists of points; ["lx / 2", 0] is one point."""
    if not isinstance(value, list) or any(isinstance(each, int | float) for each in value) or not value:
        return False
    return len(value) != 2 or any(isinstance(each, list) or is_role(each, names) for each in value)


def places(field: str, role: str, plate: Plate, oblique: bool = False) -> list[Place]:
    """The points that have this role; of two that mirror each other, the left or the lower one.

    A mirror changes the angle of an `oblique` section, so both count. Format 1's roles keep their points.
    """
    role = word(field, role, ROLES, _SYNONYMS)
    found, bridge = with_role(role, plate), role in BRIDGE_ROLES or is_bridge(plate)
    kept = without_mirror_images([place.at for place in found], plate, not (bridge and oblique), bridge)
    return [place for place in found if place.at in kept]


def roles_of(plate: Plate) -> list[str]:
    return [role for role in ROLES if with_role(role, plate)]


def is_role(value: object, names: Container[str]) -> bool:
    """Also true of a near miss, so that it is reported as a role and not as a formula."""
    return (
        isinstance(value, str)
        and value not in names
        and bool(get_close_matches(fold(value), [*ROLES, *_SYNONYMS], cutoff=_NEAR_MISS))
    )
