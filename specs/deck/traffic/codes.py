"""Complete traffic models: files of [[traffic]] tables, shipped in models/ or written by a user."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from ....model.checks import fold, items, located, refusal, table, text, word
from ....model.errors import InputError
from ...files import check_format, read_toml
from ...parse.families import tables
from ...vehicle.units import read_unit
from .entry import TrafficTable
from .keys import CHANGES, LANE_KEYS, MAX_MODELS, SHARED_KEYS, TABLE_KEYS, only

SYNONYMS = {
    "EN-1991-2": "Eurocode",
    "HL93": "HL-93",
    "AASHTO": "HL-93",
    "IRC-6": "IRC",
    "Fascicule-61-1": "Fascicule-61",
    "BS-5400": "BS-5400-HB",
}


@cache
def shipped() -> dict[str, Path]:
    files = (Path(__file__).parents[1] / "models").glob("*.toml")
    return {path.stem: path for path in sorted(files, key=lambda path: fold(path.stem))}


def is_model(content: dict[str, Any]) -> bool:
    """Else the file is a vehicle's."""
    return any(fold(key) == "traffic" for key in content)


def read_model(path: Path) -> dict[str, Any]:
    """Its top-level keys, with its tables under `traffic`."""
    content = read_toml(path)
    with located(path):
        check_format(content)
        top: dict[str, Any] = table(
            "", content, ("format", "title", "unit", "remark", "traffic", *SHARED_KEYS)
        )
        top["traffic"] = tables("traffic", top.get("traffic"), "[[traffic]]")
        if not 0 < len(top["traffic"]) <= MAX_MODELS:
            raise InputError(f"a model has 1 to {MAX_MODELS} of [[traffic]], not {len(top['traffic'])}.")
        top["unit"] = read_unit(top.get("unit", "m"))
        for index, each in enumerate(top["traffic"]):
            with located(f"traffic {index + 1}"):
                top["traffic"][index] = table("", each, (key for key in TABLE_KEYS if key != "only"))
    return top


@cache
def shipped_model(path: Path) -> dict[str, Any]:
    """Read once, as a design chart asks for it at every point. A user's file may change, and is not kept."""
    return read_model(path)


def parts_of(entry: TrafficTable, path: Path, model: dict[str, Any]) -> list[TrafficTable]:
    """The model's tables, each changed as the deck's table asks."""
    changes = only({key: each for key, each in entry.given.items() if key != "model"}, CHANGES, path.stem)
    code = text("name", changes.pop("name", path.stem[:40]))
    shared = {key: model[key] for key in SHARED_KEYS if key in model}
    parts = [shared | each for each in model["traffic"]]
    names = [text("name", each.get("name", each.get("model", "vehicle"))) for each in parts]
    kept = [
        word("only", each, names) for each in items("only", changes.pop("only", names), '["LM1"]', MAX_MODELS)
    ]
    chosen = [(name, part) for name, part in zip(names, parts, strict=True) if name in kept]
    if not chosen:
        raise refusal("only", kept, f"give at least one of {', '.join(names)}.")
    for key in (key for key in changes if not any(_takes(part, key) for _, part in chosen)):
        raise refusal(key, changes[key], f"no part of {path.stem} that is in use has a {key}; remove it.")
    crowded = any("footway_pressure" in part for part in parts)
    found = []
    for name, part in chosen:
        own = {key: each for key, each in changes.items() if _takes(part, key)}
        if crowded and "footway_pressure" not in part:
            own.pop("footways", None)
        if len(chosen) > 1 and part.get("model") == "pressure":  # such as system A, which acts alone
            own.pop("roadway_pressure", None)
        if entry.roadway.own_dispersal:
            own.setdefault("dispersal", entry.roadway.dispersal.rule)
        given = part | own | {"name": code if len(parts) == 1 else f"{code} {name}"[:80]}
        found.append(
            replace(
                entry,
                given=given,
                unit=model["unit"],
                folder=path.parent,
                code=code,
                typed=frozenset(own),
                used=[],
            )
        )
    return found


def _takes(part: dict[str, Any], key: str) -> bool:
    if key in LANE_KEYS:
        return fold(str(part.get("model"))) == "lm1"
    if key == "roadway_pressure":
        return part.get("model") != "footways"
    return key in part or key not in ("units", "dynamic", "lane_load")
