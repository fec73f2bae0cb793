"""One [[plate]] table: a family of charts for each plate of its sweep."""

import re
from dataclasses import replace
from typing import Any

from ...model.checks import flag, fold, items, located, refusal, show, suggestion, word
from ...model.effect import Effect
from ...model.errors import InputError
from ...model.geometry.outline import read_outline
from ...model.plate import FIELDS, Plate
from ..book import UNITS, Chart, Family, NumberedPoint
from .charts import KEYS as CHART_KEYS
from .charts import Setting, read_charts
from .factors import read_factors, read_reference
from .formulas import resolve
from .sweeps import MAX_PLATES, Sweep, Variant, read_sweep
from .texts import MAX_NOTE, Texts

KEYS = (*FIELDS, "sweep", "chart", "title", "note", "section_page", "factor", "reference", "unit")
_SIZES = ("lx", "spans", "ly", "spans_y", "radius", "skew")
_STIFFNESS = ("nu", "thickness", "E", "orthotropy", "beams", "columns", "bearings")


def with_sweep(defaults: dict[str, object], own: dict[str, object]) -> tuple[dict[str, object], Sweep]:
    """A plate's table with the defaults filled in, and its sweep."""
    given = defaults | own
    sweep = read_sweep(given.get("sweep", {}))
    formulas = repr([value for key, value in given.items() if key not in ("sweep", "title", "note")])
    for name in sweep.parameters:
        if name in FIELDS and name in own:
            raise refusal(name, given[name], f"sweep.{name} gives it too; remove one of the two.")
        if name not in FIELDS and not re.search(rf"\b{name}\b", formulas):
            raise InputError(
                f"sweep.{name} changes nothing: it is no field of a plate, and no formula uses it."
                f'{suggestion(name, FIELDS)} Use it in quotes, as in spans = ["{name}", 1, "{name}"].'
            )
    return given, sweep


def read_family(given: dict[str, object], variant: Variant, texts: Texts, unit: str | None) -> Family:
    fields = given | {name: value for name, value in variant.values.items() if name in FIELDS}
    plate, names = read_plate(fields, variant.numbers)
    texts = replace(texts, numbers=names)
    setting = Setting(
        plate=plate,
        texts=texts,
        factors=read_factors(given.get("factor", {})),
        reference=read_reference(resolve("reference", given.get("reference", {}), names), plate),
        title=_title(given.get("title"), variant, texts),
        unit=word("unit", given["unit"], UNITS) if "unit" in given else unit,
    )
    suffix = "".join(f"-{label}" for label in variant.labels.values())
    charts = tuple(replace(chart, id=chart.id and chart.id + suffix) for chart in _charts(given, setting))
    family = Family(plate, charts, title=setting.title, note=texts.read("note", given.get("note"), MAX_NOTE))
    return _with_section_page(family) if flag("section_page", given.get("section_page", False)) else family


def tables(field: str, value: object, example: str) -> list[dict[str, object]]:
    """The tables of [[field]]; a lone [field] counts as one."""
    listed = [value] if isinstance(value, dict) else items(field, value, example, MAX_PLATES)
    found = [each for each in listed if isinstance(each, dict)]
    if len(found) < len(listed):
        raise refusal(field, value, f"give tables, each under its own {example}.")
    return found


def read_plate(given: dict[str, Any], parameters: dict[str, float]) -> tuple[Plate, dict[str, float]]:
    """The plate, and the names that the formulas and the texts of its charts may use."""
    for key, value in given.items():
        if key in FIELDS and isinstance(value, dict) and {"from", "to"} <= value.keys():
            raise InputError(f"{key} is a range: write sweep.{key} = {{ from = ..., to = ..., step = ... }}.")
    sizes: dict[str, Any] = {key: resolve(key, given.get(key), parameters) for key in _SIZES}
    outline = read_outline(given.get("shape"), sizes, given.get("edges"))
    names = outline.variables | parameters
    stiffness: dict[str, Any] = {key: resolve(key, given.get(key), names) for key in _STIFFNESS}
    stiffness["theory"] = given.get("theory")
    return Plate(shape=given["shape"], edges=outline.edges, **sizes, **stiffness), names


def _title(value: object, variant: Variant, texts: Texts) -> str:
    """The plates of a sweep never share a title: what it does not mention is added."""
    unsaid = [
        texts.decimal(variant.stated(name))
        for name in variant.labels
        if name not in texts.numbers or not texts.mentions(value, name)
    ]
    return ("; " if texts.language != "en" else ", ").join(
        filter(None, [texts.read("title", value), *unsaid])
    )


def _charts(given: dict[str, object], setting: Setting) -> list[Chart]:
    listed = tables("chart", given.get("chart", []), "[[plate.chart]]")
    if not listed:
        raise InputError(
            'it has no chart: add a [[plate.chart]] with, say, quantity = "mx" and at = "centre".'
        )
    charts = []
    for index, each in enumerate(listed, 1):
        with located(f"chart {show(each['id']) if 'id' in each else index}"):
            for key in each:
                if fold(key) in {*map(fold, KEYS)} - {*map(fold, CHART_KEYS)}:
                    remedy = "move it above the plate's first [[plate.chart]]."
                    raise InputError(f"{key} belongs to the plate: {remedy}")
            charts += read_charts(each, setting)
    return charts


def _with_section_page(family: Family) -> Family:
    """Number the points from left to right."""
    names: dict[tuple[float, float], str] = {}
    for chart in family.charts:
        if isinstance(chart.effect, Effect):
            names[chart.effect.at] = names.get(chart.effect.at) or chart.place
    points = {at: NumberedPoint(number, at, names[at]) for number, at in enumerate(sorted(names), 1)}
    charts = tuple(
        replace(chart, point=points[chart.effect.at].number) if isinstance(chart.effect, Effect) else chart
        for chart in family.charts
    )
    return replace(family, charts=charts, points=tuple(points.values()), section_page=True)
