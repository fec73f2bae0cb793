"""One [[plate.chart]] table: a chart for each of its quantities at each of its points."""

import warnings
from dataclasses import dataclass, replace

from ...model.checks import number, refusal, table, word
from ...model.effect import QUANTITIES, Effect, LoadCase
from ...model.errors import AbaqueWarning
from ...model.geometry.places import Place
from ...model.plate import Plate
from ...model.theory.classify import classify
from ...words.catalogue import place_name
from ..book import Chart
from ..factor import FACTORS, Reference, factor_for, kind_of
from .effects import asked_sides, read_effects, several, sides_of
from .factors import read_factors
from .numbering import blank_has_a_number, counted_in_format_1, has_two_numbers
from .roles import read_places
from .texts import MAX_NOTE, Texts

KEYS = (
    *("id", "quantity", "at", "load", "angle", "width", "width_x", "along", "side"),
    *("method", "divisions", "factor", "title", "place", "note", "printed_uniform"),
)
MAX_ID = 40


@dataclass(frozen=True)
class Setting:
    """What the charts of a plate share."""

    plate: Plate
    texts: Texts
    factors: dict[str, str]
    reference: Reference
    title: str
    unit: str | None


def read_charts(value: object, setting: Setting) -> list[Chart]:
    """Ids stay empty where the spec gives none."""
    given = table("", value, KEYS)
    quantities = [word("quantity", each, QUANTITIES) for each in several("quantity", given.get("quantity"))]
    found = read_places(given, setting.plate, setting.texts.numbers)
    own_factors = read_factors(given["factor"]) if "factor" in given else {}
    factors, points = setting.factors | own_factors, list(dict.fromkeys(place.at for place in found))
    name = _id(given["id"]) if "id" in given else ""
    plate, unused = setting.plate, 0
    charts: list[Chart] = []
    blanks: list[Chart] = []
    effects = list(read_effects(given, quantities, found, plate, setting.texts.numbers))
    for effect, place, second in effects:
        sides, position = sides_of(given, effect, place, plate), points.index(place.at) + 1
        counted = isinstance(effect, Effect) and counted_in_format_1(plate, effect, place.name)
        for side in sides:
            parts = ((effect.quantity, quantities[1:]), (position, points[1:]), (place.along, second))
            suffix = "".join(f"-{part}" for part, varies in (*parts, (side, sides[1:])) if varies)
            chart = _chart(name and name + suffix, given, replace(effect, side=side), place, factors, setting)
            if not (place.name and isinstance(chart.effect, Effect)):
                spare = 0
            elif _is_blank(plate, chart.effect):
                numbered = counted and blank_has_a_number(plate, chart.effect)
                blanks, unused = blanks + [chart] * numbered, unused + numbered
                continue
            else:
                both = len(asked_sides(given)) != 1
                spare = counted and side is None and both and has_two_numbers(plate, chart.effect)
            charts.append(replace(chart, gaps=(unused, 0)))
            unused = int(spare)
    _check_kinds(given, quantities, [kind_of(plate, effect) for effect, _, _ in effects], own_factors)
    if not charts:
        return _all_blank(given["at"], quantities, blanks)
    return [*charts[:-1], replace(charts[-1], gaps=(charts[-1].gaps[0], unused))]


def _is_blank(plate: Plate, effect: Effect) -> bool:
    """Zero; or without a value at a corner, and plainly zero all along one of its edges."""
    kind = classify(plate, effect).kind
    return kind == "zero" or (kind == "singular" and not blank_has_a_number(plate, effect))


def _all_blank(at: object, quantities: list[str], numbered: list[Chart]) -> list[Chart]:
    """Refused, unless format 1 lists such charts."""
    remedy = f"the supports hold {' and '.join(quantities)} at zero there; choose another quantity or point."
    if not numbered:
        raise refusal("at", at, remedy)
    warnings.warn(str(refusal("at", at, remedy)), AbaqueWarning, stacklevel=2)
    return numbered


def _id(value: object) -> str:
    name = str(value).strip() if type(value) is str or (type(value) is int and abs(value) < 1e18) else ""
    if not (0 < len(name) <= MAX_ID and name.isprintable()):
        raise refusal("id", value, f"give a whole number, or a name in quotes of 1 to {MAX_ID} characters.")
    return name


def _check_kinds(
    given: dict[str, object], quantities: list[str], kinds: list[str], factors: dict[str, str]
) -> None:
    """`kinds` are those of the table's charts, and `factors` its own."""
    if not kinds:
        member = "support" if quantities == ["reaction"] else "support or beam"
        remedy = 'choose a role such as "bearing", "support-y" or "girder".'
        raise refusal("at", given.get("at"), f"no {member} there has a {quantities[0]}; {remedy}")
    if factors and not factors.keys() & kinds:
        remedy = f"no factor for a {kinds[0]}; use one of {', '.join(FACTORS[kinds[0]])}."
        raise refusal("factor", given["factor"], remedy)


def _chart(
    name: str,
    given: dict[str, object],
    effect: Effect | LoadCase,
    place: Place,
    factors: dict[str, str],
    setting: Setting,
) -> Chart:
    plate, texts, printed = setting.plate, setting.texts, given.get("printed_uniform")
    named = ", ".join(place_name(part, texts.language) for part in place.name.split())
    return Chart(
        id=name,
        plate=plate,
        effect=effect,
        factor=factor_for(plate, effect, factors.get(kind_of(plate, effect)), setting.reference),
        title=texts.read("title", given.get("title")),
        note=texts.read("note", given.get("note"), MAX_NOTE),
        family=setting.title,
        place=texts.read("place", given.get("place")) or named,
        printed_uniform=None if printed is None else number("printed_uniform", printed),
        unit=setting.unit,
    )
