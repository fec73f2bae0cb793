"""What is typed in the form, written into a spec. Every other key, and every comment, stays as it was."""

import tomllib
from collections.abc import Mapping, MutableMapping
from contextlib import suppress
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from ...model.checks import fold, located, word
from ...model.effect import SIDES
from ...model.errors import InputError, warn
from ...model.supports import edges
from ...specs.deck.traffic.codes import shipped
from ...specs.files import parse_toml
from ...words.language import Words
from .keys import DEPTHS, LISTS, SINGLES, TABLE_OF, Tables, get, put, section
from .query import typed_number, typed_numbers


def edited(text: str, typed: Mapping[str, str], words: Words) -> str:
    """The edit that keeps the comments is checked against the same edit of the plain tables."""
    if not typed:
        return text
    wanted = parse_toml(text)
    _apply(wanted, typed, words)
    with suppress(TOMLKitError, tomllib.TOMLDecodeError, LookupError, ValueError):
        document = tomlkit.parse(text)
        _apply(document, typed, words)
        if tomllib.loads(written := tomlkit.dumps(document)) == wanted:
            return written
    warn(words("web.warning.comments"))
    return tomlkit.dumps(wanted)


def value_of(name: str, text: str, words: Words) -> Any:
    """None for an empty field. What opens with a bracket or a quote is TOML, as the form shows it."""
    if not (text := text.strip()):
        return None
    if text[0] in "[{\"'":
        with located(name):
            return parse_toml(f"value = {' '.join(text.splitlines())}")["value"]
    numbers = typed_numbers(name, text, words) if name in LISTS else [typed_number(name, text)]
    tidy = [int(each) if each.is_integer() and abs(each) < 1e6 else each for each in numbers]
    return tidy if name in LISTS else tidy[0]


def _apply(tables: Tables, typed: Mapping[str, str], words: Words) -> None:
    plate = section(tables, "plate")
    for name, text in typed.items():
        if name == "title":
            own = get(tables, "title")
            holder, key = (own, words.language) if isinstance(own, MutableMapping) else (tables, name)
            put(holder, key, text.strip() or None)
        elif name in SINGLES:
            _lengths(plate, name, value_of(name, text, words))
        elif name in SIDES:
            _edge(plate, name, text)
        elif name == "code":
            _code(tables, text, words)
        elif name in TABLE_OF:
            value = text if name == "theory" else value_of(name, text, words)
            if TABLE_OF[name] == "combination" and get(tables, "combination") is None:
                tables["combination"] = {}
            put(section(tables, TABLE_OF[name]), name, value)
        elif name not in DEPTHS:
            raise InputError(f"{name} is no field of this form.")
    if "skew" in typed and plate and fold(str(get(plate, "shape"))) in ("rectangle", "parallelogram"):
        put(plate, "skew", skew := get(plate, "skew") or None)
        put(plate, "shape", "parallelogram" if skew else "rectangle")
    depths = {DEPTHS[name]: value_of(name, text, words) for name, text in typed.items() if name in DEPTHS}
    if depths:
        _depths(plate, depths)


def _lengths(plate: Tables | None, name: str, value: Any) -> None:
    """One span is lx or ly, unless the spec lists it."""
    single = isinstance(value, list) and len(value) == 1 and get(plate, name) is None
    put(plate, SINGLES[name], value[0] if single else None)
    put(plate, name, None if single else value)


def _edge(plate: Tables | None, side: str, kind: str) -> None:
    if isinstance(own := get(plate, "edges"), MutableMapping):
        put(own, side, kind)
    elif own != kind:
        put(plate, "edges", _inline(dict.fromkeys(sides_of(plate), own or kind) | {side: kind}))


def sides_of(plate: object) -> tuple[str, ...]:
    shape = fold(str(get(plate, "shape")))
    return next((sides for name, sides in edges.SIDES.items() if fold(name) == shape and "left" in sides), ())


def _depths(plate: Tables | None, depths: dict[str, Any]) -> None:
    """A depth in the span alone is a constant thickness."""
    own = get(plate, "thickness")
    before = {fold(key): each for key, each in own.items()} if isinstance(own, Mapping) else {"span": own}
    after = {key: each for key, each in (before | depths).items() if each is not None}
    if after.keys() <= {"span", "curve"}:
        put(plate, "thickness", after.get("span"))
    elif isinstance(own, MutableMapping):
        for key, each in depths.items():
            put(own, key, each)
    else:
        put(plate, "thickness", _inline(after))


def _code(tables: Tables, text: str, words: Words) -> None:
    """A code takes the place of another, or else of all the traffic but for its footways."""
    if text:
        code, listed = word("code", text, shipped()), get(tables, "traffic")
        listed = listed if isinstance(listed, list) else [listed]
        if len(listed) == 1 and get(listed[0], "model") in tuple(shipped()):
            put(listed[0], "model", code)
        else:
            footways = [{"footways": bands} for each in listed if (bands := get(each, "footways"))]
            put(tables, "traffic", [{"model": code, **(footways or [{}])[0]}])
            warn(words("web.warning.traffic", name=code))


def _inline(table: Mapping[str, Any]) -> Any:
    written = tomlkit.inline_table()
    written.update(table)
    return written
