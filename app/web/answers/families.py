"""A real deck of each family of `abaque new`, in kN and metres, which the form starts from."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...model.arrays import Range
from ...model.checks import interval, number, positive, refusal, whole
from ...model.errors import InputError
from ...model.plate import Plate
from ...specs.files import FORMAT, parse_toml
from ...specs.parse.families import read_plate
from ...specs.template import LAYOUTS, Request
from ...specs.template.bridge import bridge_plate
from ...words.catalogue import spec_text
from ...words.language import Words
from .edits import edited, value_of
from .keys import DEPTHS
from .query import as_typed

EUROCODE_FACTOR = 1.35
_HAUNCHED = {"thickness": 0.25, "support": 0.35, "tip": None, "haunch": 1.2}
_EXAMPLES: dict[str, dict[str, Any]] = {
    "deck": {"spans": [2.7, 6.6, 2.7], "thickness": 0.28, "support": 0.4, "tip": 0.24, "haunch": 1.5},
    "cantilever": {"spans": [3], "thickness": None, "support": 0.42, "tip": 0.22, "haunch": None},
    "clamped": {"spans": [5.5], **_HAUNCHED},
    "continuous": {"spans": [4.5], **_HAUNCHED},
    "panel": {"spans": [4], "spans_y": [5.5], **dict.fromkeys(DEPTHS), "thickness": 0.25},
    "skew": {"spans": [8], "spans_y": [10], "skew": 30, "thickness": 0.55},
    "bridge": {
        "spans": [9],
        "spans_y": [12, 16, 12],
        "skew": 0,
        "thickness": 0.7,
        "girders": None,
        "bearings": 3,
    },
}
_COMMON = {"nu": 0.2, "E": 33e6, "surfacing": 0.11, "dead": [EUROCODE_FACTOR, 1], "traffic": EUROCODE_FACTOR}
_ON_FREE_SIDES = {"parapet": 5.5, "verge": 5}
_OF_GIRDERS, _OF_BEARINGS = {"thickness": 0.25, "web": [0.4, 1]}, {"pad": [0.5, 0.5], "stiffness": None}
_OF_A_BRIDGE = (*_EXAMPLES["bridge"], "nu", "E", "web", *_OF_BEARINGS)
_VERGE, _PARAPET = 0.5, 0.15
"""From a free edge to the kerb, and to the parapet."""
_BEYOND = 3.0
"""How far the roadway runs on past a held edge: one lane."""
_UNIT_WEIGHT = 25


def example(family: str, typed: Mapping[str, str], words: Words) -> dict[str, str]:
    """What each field holds until something is typed in it. Some fields come and go with others."""
    given: dict[str, Any] = _EXAMPLES[family] | _COMMON
    if family == "bridge":
        counts = (typed.get(name, str(given[name] or "")) for name in ("girders", "bearings"))
        girders, bearings = (count.strip(" 0") != "" for count in counts)
        given |= (_OF_GIRDERS if girders else {}) | (_OF_BEARINGS if bearings else {})
        given |= {"pad": None} if girders and bearings else {}
    given |= _ON_FREE_SIDES if "free" in (*typed.values(), *re.findall(r"\w+", LAYOUTS[family].edges)) else {}
    texts = {name: shown(value, words) for name, value in given.items()}
    return texts | {"title": spec_text(f"template.{family}", words.language), "code": "Eurocode"}


def shown(value: float | list[float] | None, words: Words) -> str:
    return "  ".join(
        as_typed(each, words) for each in (value if isinstance(value, list) else [value]) if each is not None
    )


def family_spec(family: str, typed: Mapping[str, str], words: Words) -> str:
    """A bare spec with the fields written into it. Some have no key there: those are its `own`."""
    usual = example(family, typed, words)
    own = (*_ON_FREE_SIDES, *(_OF_A_BRIDGE if family == "bridge" else ()))
    texts = usual | {name: text for name, text in typed.items() if name in usual or name not in own}
    values = {name: value_of(name, texts.pop(name, ""), words) for name in own}
    layout = LAYOUTS[family]
    plate = (
        _bridge(values) if family == "bridge" else [f'shape = "{layout.shape}"', f"edges = {layout.edges}"]
    )
    head = [
        "# In kN and metres. `abaque envelope` on this file writes its note.",
        f"format = {FORMAT}",
        'title = ""',
    ]
    tail = ["", "[roadway]", "kerbs = []", "", "[[traffic]]", 'model = "Eurocode"', "", "[combination]", ""]
    text = edited(
        "\n".join([*head, f'language = "{words.language}"', "", "[plate]", *plate, *tail]), texts, words
    )
    slab = read_plate(parse_toml(text)["plate"], {})[0]
    if not typed.get("kerbs", "").strip():
        left, right = (_VERGE if slab.edges[side] == "free" else -_BEYOND for side in ("left", "right"))
        text = edited(text, {"kerbs": shown([left, round(slab.lx - right, 9)], words)}, words)
    kerbs = interval("kerbs", parse_toml(text)["roadway"]["kerbs"])
    for name, x, kind, load in _dead_loads(slab, kerbs, values):
        if load:
            text += f'\n[[dead.load]]\nname = "{words("web.load." + name)}"\nx = {x}\n{kind} = {load}\n'
    return text


def _dead_loads(
    slab: Plate, kerbs: Range, values: Mapping[str, Any]
) -> Iterator[tuple[str, object, str, float]]:
    """The name, the x, the kind and the size of each: parapet and verge on a free side, and the webs."""
    for side, edge, kerb, inward in (("left", 0.0, kerbs[0], 1), ("right", slab.lx, kerbs[1], -1)):
        if slab.edges[side] == "free":
            yield "parapet", round(edge + inward * _PARAPET, 9), "line", _load("parapet", values)
            pressure = _load("verge", values)
            if 0 < kerb < slab.lx:
                yield "verge", sorted([edge, kerb]), "pressure", pressure
    if web := values.get("web"):
        for x in slab.beams_x:
            yield "web", x, "line", round(_UNIT_WEIGHT * web[0] * web[1], 9)


def _load(name: str, values: Mapping[str, Any]) -> float:
    return number(name, values[name] or 0, 0, 1e3)


def _bridge(values: dict[str, Any]) -> list[str]:
    """The lines of its plate, as `abaque new bridge` writes them."""
    for name in ("girders", "bearings"):
        values[name] = whole(name, values[name] or 0, 0, 16) or None
    for name in ("spans", "spans_y", "thickness", "E", *("web",) * bool(values["girders"])):
        if values[name] is None:
            raise InputError(f"{name} is missing: give a number.")
    given = {name: values[name] for name in _OF_A_BRIDGE}
    given["nu"] = number("nu", values["nu"], 0, 0.5)
    for name in (name for name in ("spans", "spans_y", "web", "pad") if given[name] is not None):
        if not isinstance(given[name], list) or (name == "spans" and len(given[name]) != 1):
            raise refusal(name, given[name], "give one width." if name == "spans" else "give numbers.")
        given[name] = tuple(positive(name, each) for each in given[name])
    if given["stiffness"] is not None:
        given["stiffness"] = positive("stiffness", given["stiffness"], high=1e15)
    try:
        return bridge_plate(Request(family="bridge", **given))[0][1:-1]
    except InputError as error:
        raise InputError(
            str(error).replace("--spans-y", "spans_y").replace("--modulus", "E").replace("--", "")
        ) from None
