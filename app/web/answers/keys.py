"""Where each field of the form stands in a spec, whose keys may be in any case."""

from collections.abc import Mapping, MutableMapping
from typing import Any

from ...model.checks import fold
from ...model.errors import InputError

Tables = MutableMapping[str, Any]

DEPTHS = {"thickness": "span", "support": "support", "tip": "tip", "haunch": "haunch"}
"""The fields of the thickness, each with its key in a table of haunches."""
TABLE_OF = {
    **dict.fromkeys(("skew", "nu", "E", "theory"), "plate"),
    **dict.fromkeys(("kerbs", "surfacing"), "roadway"),
    **dict.fromkeys(("dead", "traffic"), "combination"),
}
"""The fields that are one key of the same name, each with the table that it stands in."""
LISTS = ("spans", "spans_y", "kerbs", "dead", "web", "pad")
"""The fields that take several numbers."""
SINGLES = {"spans": "lx", "spans_y": "ly"}
"""The key that stands for a list of one span."""


def key_in(table: Mapping[str, Any], name: str) -> str:
    return next((key for key in table if fold(key) == fold(name)), name)


def get(table: object, name: str) -> Any:
    return table.get(key_in(table, name)) if isinstance(table, Mapping) else None


def section(tables: Mapping[str, Any], name: str) -> Any:
    """A table, or the first of several; None if there is none."""
    found = get(tables, name)
    found = found[0] if isinstance(found, list) and found else found
    return found if isinstance(found, Mapping) else None


def put(table: Tables | None, name: str, value: object) -> None:
    """None takes the key out."""
    if table is None:
        raise InputError(f"{name}: this spec has no table for it.")
    key = key_in(table, name)
    if key in table and (value is None or isinstance(table[key], Mapping)):
        del table[key]
    if value is not None:
        table[key] = value
