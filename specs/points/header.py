"""Which column of a table holds what, and in which unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...model.checks import fold, show, suggestion
from ...model.errors import InputError
from .numbers import is_number
from .titles import LENGTHS, MASSES, REMARKS, is_force, is_no_force, read_title

_UNIT_IN_PROSE = re.compile(r"(?i)(?:\b(?:in|en) |[(\[:] ?)([^\W\d]+)(?![\w/])")


@dataclass
class Header:
    """`places` gives the index of each column that we read; `line` is 0 in a table without a header.

    `width` counts the header's empty cells at its end too, and `above` is the text over it.
    """

    line: int
    titles: list[str]
    places: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    width: int = 0
    above: str = ""

    def take_units(self, cells: list[str]) -> bool:
        """Read a row of units under the titles, if this is one."""
        found = {name: cells[index].strip(" ()[]") for name, index in self.places.items()}
        if not all(found[name] == "-" or fold(found[name]) in LENGTHS for name in "xy"):
            return False
        for name, unit in found.items():
            titled = self.units.get(name, "").strip("'′")
            if titled and unit.strip("-") and fold(titled) != fold(unit):
                raise InputError(f"line {self.line}: column {name} is in both {titled} and {unit}. Keep one.")
        self.units |= {name: unit for name, unit in found.items() if unit.strip("-")}
        return True

    def settle_load(self, first: list[str]) -> None:
        """A column such as F or q is the load only if it holds numbers, in a unit that may be a force."""
        if (index := self.places.get("load")) is None or read_title(self.titles[index]).sure:
            return
        numeric = is_number(first[index]) or first[index].startswith("=")
        if not numeric or is_no_force(self.units.get("load", "")):
            del self.places["load"]
            self.units.pop("load", None)

    def length_unit(self, wanted: str | None) -> str | None:
        """The one unit of the lengths, if any is stated. We convert nothing."""
        source, stated = "the spec", None
        for name, given in self.units.items():
            where = f"line {self.line}: column {name} is in {show(given)}"
            if name == "load" and is_no_force(given):
                raise InputError(f"{where}, but a load is a force: give the total on each patch.")
            if name == "load" or given in "'′":
                continue
            stated = LENGTHS.get(fold(given))
            if stated is None:
                raise InputError(f"{where}, which is no unit of length. Use the spec's unit, or name none.")
            if wanted is None:
                wanted, source = stated, f"column {name}"
            if stated != wanted:
                raise InputError(f"{where}, but {source} is in {wanted}. Convert the column to {wanted}.")
        return stated

    def doubts(self, wanted: str | None) -> Iterator[str]:
        """What the user must know of how the columns were taken. `wanted` is the spec's unit."""
        others = (title for index, title in enumerate(self.titles) if index not in self.places.values())
        if ignored := [show(title) + _hint(title) for title in others if fold(title) not in REMARKS]:
            yield f"only x, y, load, u and v are read; these columns are not: {', '.join(ignored[:8])}"
        stated, unit = self.length_unit(wanted), self.units.get("load")
        if wanted is None and stated not in (None, "m"):
            yield f"it is in {stated}, and the spec names no unit: its plate is taken to be in {stated} too"
        taken = "the spec's unit" + f", {wanted}" * bool(wanted)
        if wanted != "ft" and any(self.units.get(name) in ("'", "′") for name in "xyuv"):
            yield f"a title ends in ', which may mean feet; lengths are taken in {taken}"
        named = {LENGTHS.get(fold(word)) for word in _UNIT_IN_PROSE.findall(self.above)} - {None}
        if named and not stated and (wanted or "m") not in named:
            yield f"the text above the header says {min(map(str, named))}, but lengths are taken in {taken}"
        title = self.titles[self.places["load"]] if "load" in self.places else ""
        if title in ("p", "q", "w") and "u" in self.places and not unit:
            yield f"{title} is taken as the force on its patch, not as a pressure. To say so, title it `load`"
        elif unit and fold(unit) in MASSES:
            yield f"the load is in {unit}, a mass. Nothing is converted: the effects are in {unit} too"
        elif unit and not is_force(unit):
            yield f"the load's unit, {show(unit)}, is not known. Each load is taken as the force on its patch"


def is_header(cells: list[str], sure: bool) -> bool:
    titles = map(read_title, filter(None, cells))
    return {"x", "y"} <= {title.name for title in titles if title.sure or not sure}


def read_header(line: int, cells: list[str]) -> Header:
    titles = [cell.strip() for cell in cells]
    while not titles[-1]:
        titles.pop()
    header, meanings = Header(line, titles, width=len(cells)), list(map(read_title, titles))
    for name in dict.fromkeys(each.name for each in meanings if each.name):
        every = [index for index, each in enumerate(meanings) if each.name == name]
        sure = [index for index in every if meanings[index].sure]
        first, *more = sure or every
        if more and (sure or name != "load"):
            both = f"{show(titles[first])} and {show(titles[more[0]])}"
            raise InputError(f"line {line}: {both} both mean {name}. Rename one.")
        if not more:
            header.places[name] = first
            header.units |= {name: meanings[first].unit} if meanings[first].unit else {}
    if ("u" in header.places) != ("v" in header.places):
        raise InputError(f"line {line}: a patch needs both its sides. Give columns u and v, or neither.")
    return header


def _hint(title: str) -> str:
    if (meaning := read_title(title)).name == "load":
        return (
            " (a load is a force)" if is_no_force(meaning.unit) else " (if it is the load, title it `load`)"
        )
    hint = suggestion(title, ["load"]).strip()
    return f" ({hint})" if hint else ""
