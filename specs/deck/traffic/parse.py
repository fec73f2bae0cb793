"""From the [[traffic]] tables of a deck to its models, each of which acts alone."""

from collections.abc import Iterator
from pathlib import Path

from ....model.checks import fold, located, refusal, table, word
from ....model.errors import InputError
from ...files import read_toml
from ...parse.texts import MAX_NOTE
from ...vehicle import Vehicle
from ...vehicle.lanes import LM1
from ...vehicle.parse import code_vehicles, is_file, spellings
from ...vehicle.remarks import Remark, remark
from .. import Traffic
from ..loads import at_most
from .codes import SYNONYMS, is_model, parts_of, read_model, shipped, shipped_model
from .entry import LENGTH, Roadway, TrafficTable
from .idle import refuse_idle
from .keys import MAX_MODELS, TABLE_KEYS
from .loading import loaded
from .wheels import read_wheels

_WORDS = (LM1.name, "footways", "pressure", "barrier")


def read_traffic(value: object, roadway: Roadway, folder: Path) -> tuple[tuple[Traffic, ...], list[Remark]]:
    """The models, and what the first page of a note must say of them."""
    if not value:
        raise InputError('traffic is missing: add a [[traffic]] table with, for example, model = "Eurocode".')
    found: list[Traffic] = []
    remarks: list[Remark] = []
    for index, each in enumerate(at_most("traffic", value, "[[traffic]]", MAX_MODELS), 1):
        with located(f"traffic {index}"):
            entry = TrafficTable(table("", each, TABLE_KEYS), roadway, roadway.unit, folder)
            models = _models(entry, remarks)
            refuse_idle(entry.given, models)
            for traffic in models:
                if any(traffic.name == other.name for other in found):
                    remedy = "an earlier model has this name; give each its own `name`."
                    raise refusal("name", traffic.code or traffic.name, remedy)
                found.append(traffic)
    return tuple(found), remarks


def _models(entry: TrafficTable, remarks: list[Remark]) -> list[Traffic]:
    model = _model(entry)
    path = _path(entry, model)
    if path is None:
        if model in (LM1.name, *code_vehicles()):
            family = "LM1" if model == LM1.name else code_vehicles()[model]["family"]
            remarks.append(remark(f"bare.{family}", name=str(model)))
        wheels = read_wheels(entry, model)
        traffic = loaded(entry, model, wheels, [wheels] if isinstance(wheels, Vehicle) else [])
        if traffic is None:
            raise InputError(
                'this loads nothing: "footways" needs its footways, and "pressure" a roadway_pressure.'
            )
        return [traffic]
    content = shipped_model(path) if model in shipped() else read_model(path)
    parts = parts_of(entry, path, content)
    with located(path.stem if model in shipped() else path):
        if said := entry.roadway.texts.read("remark", content.get("remark"), MAX_NOTE):
            remarks.append(remark("code.remark", name=parts[0].code, text=said))
        found = list(_parts(parts, remarks))
        if not found:
            raise InputError("no part of this model acts on this deck; choose another.")
    return found


def _parts(parts: list[TrafficTable], remarks: list[Remark]) -> Iterator[Traffic]:
    read = []
    for part in parts:
        with located(part.given["name"]):
            model = _model(part)
            if _path(part, model):
                raise refusal("model", model, "one model cannot name another; copy its tables.")
            least, unit = part.size("from_width", LENGTH), part.roadway.unit.length
            if part.roadway.width * (1 + 1e-9) < least:
                remarks.append(remark("code.narrow", name=part.given["name"], width=least, unit=unit))
            else:
                read.append((part, model, read_wheels(part, model)))
    vehicles = [wheels for _, _, wheels in read if isinstance(wheels, Vehicle)]
    for part, model, wheels in read:
        with located(part.given["name"]):
            traffic = loaded(part, model, wheels, vehicles)
        if traffic:
            yield traffic
        else:
            remarks += [each for each in part.used if each.key == "used.short"]


def _model(entry: TrafficTable) -> str | None:
    """The word or the file that the table names; None if it describes its own vehicle."""
    given = entry.given.get("model")
    if given is None and entry.given.keys() & {"axles", "wheels"}:
        return None
    if is_file(given):
        return str(given)
    if isinstance(given, str) and fold(given) == "lmm":
        remedy = (
            'LMM is LM1 with the factors of the German annex: write model = "Eurocode-DE", with no `factor`.'
        )
        raise refusal("model", given, remedy)
    return word("model", given, (*shipped(), *_WORDS, *code_vehicles()), spellings() | SYNONYMS)


def _path(entry: TrafficTable, model: str | None) -> Path | None:
    """That of the complete model, if the table names one."""
    if model and is_file(model):
        return entry.folder / model if is_model(read_toml(entry.folder / model)) else None
    return shipped().get(model or "")
