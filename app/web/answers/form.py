"""The form of a deck: its fields as they now stand, its drawings, and what is wrong with it."""

import base64
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import tomlkit

from ...charts.chart import plate_title
from ...charts.chart.annotations.captions import symbol
from ...charts.drawing import plain
from ...model.checks import fold
from ...model.effect import SIDES
from ...model.errors import InputError, reservations
from ...model.supports.edges import CONDITIONS
from ...specs.deck import Deck
from ...specs.deck.traffic.codes import read_model, shipped
from ...specs.files import decode, parse_toml
from ...specs.parse.texts import Texts
from ...specs.template import LAYOUTS
from ...words.catalogue import spec_text
from ...words.language import Words
from .cache import cached
from .draft import draft_of, family_of, opened_text, source_of, text_of, typed_in
from .edits import sides_of
from .families import example, family_spec, shown
from .keys import DEPTHS, SINGLES, TABLE_OF, get, section
from .plan import drawings
from .query import Query, as_typed, field_of
from .real_chart import quantities_of, usual_point, usual_quantity

_GROUPS = {
    "size": ("title", "spans", "spans_y", "skew"),
    "depths": tuple(DEPTHS),
    "supports": (*SIDES, "girders", "web", "bearings", "pad", "stiffness"),
    "roadway": ("code", "kerbs", "surfacing", "parapet", "verge", "dead", "traffic"),
    "material": ("nu", "E", "theory"),
}
_LENGTHS = ("spans", "spans_y", *DEPTHS, "web", "pad", "kerbs", "surfacing")
_FIELD_OF_KEY = {
    **{"lx": "spans", "ly": "spans_y", "model": "code", "edges": "left"},
    **{f"thickness.{key}": name for name, key in DEPTHS.items()},
    **{f"edges.{side}": side for side in SIDES},
}
_PLACE = re.compile(r"^(?:(?:plate|roadway|combination|traffic)(?: \d+)?: )+")
"""The tables that a refusal names before its key. Beside a field they say nothing."""


def deck(query: Query) -> dict[str, Any]:
    """A spec that is refused still has its fields, so that it can be mended, and its text, to be saved."""
    words, found = query.words, dict[str, Any]()
    try:
        found["text"] = text_of(query)
        found["book"] = bool(source_of(found["text"], words.language))
        draft = draft_of(query)
    except InputError as error:
        message = _PLACE.sub("", str(error))
        key = "theory" if 'theory = "thick"' in message else field_of(message)
        found["fault"] = {"error": message, "field": _FIELD_OF_KEY.get(key, key)}
    else:
        plate = draft.plate
        names = {name: plain(f"{words('quantity.' + name)} {symbol(name)}") for name in quantities_of(plate)}
        found["deck"] = drawings(draft, words) | {
            "traffic": isinstance(draft.source, Deck),
            "about": plate_title(plate, words, draft.unit.length),
            "usual": {
                "quantity": usual_quantity(plate),
                "texts": [as_typed(x, words) for x in usual_point(plate)],
            },
            "quantities": list(names.items()),
            "length": draft.unit.length,
        }
    families = [[name, spec_text(f"template.{name}", words.language)] for name in LAYOUTS]
    return found | {"families": families, "fields": list(_fields(query, found.get("text", "")))}


def decoded(query: Query) -> dict[str, Any]:
    """The text of a file that the browser sends as base64, in any encoding that the command reads."""
    try:
        data = base64.b64decode(query.text("data"), validate=True)
    except ValueError:
        raise InputError("data is not in base64.") from None
    if not (text := opened_text(Query({"spec": decode(data)}))).strip():
        raise InputError("the file is empty.")
    return {"text": text}


def _fields(query: Query, text: str) -> Iterator[dict[str, Any]]:
    family, words, typed, tables = family_of(query), query.words, typed_in(query), {}
    with suppress(InputError), reservations():
        tables = parse_toml(text or family_spec(family, {}, words) if family else opened_text(query))
    values = _values(tables, words)
    if family:
        fixed = {"continuous": SIDES, "bridge": (*SIDES, *DEPTHS), "skew": tuple(DEPTHS)}.get(family, ())
        values = {name: each for name, each in values.items() if name not in fixed}
        values |= example(family, typed, words)
    length = str(get(tables, "unit") or "m")
    force = "kip" if length == "ft" else "kN"
    units = dict.fromkeys(_LENGTHS, length) | dict.fromkeys(("E", "verge"), f"{force}/{length}²")
    units |= dict.fromkeys(("parapet", "stiffness"), f"{force}/{length}") | {"skew": "°"}
    for group, names in _GROUPS.items():
        for name in (each for each in names if each in values):
            field = {"name": name, "group": group, "value": values[name], "unit": units.get(name, "")}
            yield field | {"label": words(f"web.field.{name}"), **_options(name, values[name], words)}


def _values(tables: Mapping[str, Any], words: Words) -> dict[str, str]:
    """Of the fields that this spec can have."""
    if not (plate := section(tables, "plate")):
        return {}
    sides, edges, depth = sides_of(plate), get(plate, "edges"), get(plate, "thickness")
    found = {name: get(section(tables, table), name) for name, table in TABLE_OF.items()}
    found |= {name: get(plate, name) or get(plate, single) for name, single in SINGLES.items()}
    found |= {name: get(depth, key) for name, key in DEPTHS.items() if sides and not isinstance(depth, list)}
    found |= {} if isinstance(depth, Mapping) else {"thickness": depth}
    absent = ["spans"] * (not sides) + ["spans_y", "skew"] * (len(sides) < 4)
    absent += ["kerbs", "surfacing", "dead", "traffic"] * (section(tables, "roadway") is None)
    absent += ["dead", "traffic"] * isinstance(get(tables, "combination"), list)
    texts = {name: _as_text(each, words) for name, each in found.items() if name not in absent}
    title = get(tables, "title")
    texts["title"] = str((get(title, words.language) if isinstance(title, Mapping) else title) or "")
    texts |= {side: str((get(edges, side) if isinstance(edges, Mapping) else edges) or "") for side in sides}
    if listed := get(tables, "traffic"):
        model, alone = (
            get(section(tables, "traffic"), "model"),
            isinstance(listed, Mapping) or len(listed) == 1,
        )
        texts["code"] = model if alone and model in tuple(shipped()) else ""
    return texts | {"theory": fold(str(get(plate, "theory") or "thin"))}


def _as_text(value: Any, words: Words) -> str:
    """What is more than numbers is shown as TOML."""
    listed = value if isinstance(value, list) else [value]
    if value is None or all(type(each) in (int, float) and abs(each) < 1e300 for each in listed):
        return shown(value, words)
    holder = tomlkit.array()
    holder.append(value)
    return holder.as_string()[1:-1]


def _options(name: str, value: str, words: Words) -> dict[str, list[list[str]]]:
    """A word of the spec's own that is none of them is offered too."""
    if name == "code":
        options = dict(_codes(words.language))
    elif name == "theory":
        options = {each: words(f"web.theory.{each}") for each in ("thin", "thick")}
    elif name in SIDES:
        options = {kind: words(f"edge.{kind}") for kind in CONDITIONS if kind != "continuous"}
    else:
        return {}
    own = {} if value in options else {value: value or words("web.deck.as_opened")}
    return {"options": [list(each) for each in (own | options).items()]}


@cached(3)
def _codes(language: str) -> list[tuple[str, str]]:
    return [
        (name, Texts(language).read("title", read_model(path)["title"])) for name, path in shipped().items()
    ]
