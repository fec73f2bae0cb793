"""`abaque lookup --points`: many loads at once, computed and printed a batch at a time."""

import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ..charts.export.strict_json import dumps
from ..model.arrays import Array
from ..model.effect import LoadCase
from ..model.errors import InputError, reservations, warn
from ..model.plate import Plate
from ..specs.book import Chart
from ..specs.points import Points, name_lines, read_points
from ..surfaces import InfluenceSurface, ResponseField, solved

BATCH = 20_000
"""Rows formatted at once. Fewer are slower to print; more hold a large file's whole output in memory."""
ORDER = ["x", "y", "u", "v", "load"]

_NOT_FINITE = re.compile(r"(?<=: )(-?inf|nan)")


def print_points(chart: Chart, path: Path, as_json: bool, earlier: Sequence[str] = ()) -> None:
    """`earlier` are the warnings that the spec gave, for the JSON."""
    with reservations() as said:
        columns, total = _results(chart, path)
    warned = list(dict.fromkeys([*earlier, *said]))
    sys.stdout.writelines(_json(columns, total, warned) if as_json else _csv(columns, total))


def _results(chart: Chart, path: Path) -> tuple[dict[str, Array], float | None]:
    points = read_points(path, chart.unit)
    _check_positions(chart.plate, points, path)
    columns = {name: points.columns[name] for name in ORDER if name in points.columns}
    if isinstance(chart.effect, LoadCase) and len(columns) > 2:
        raise InputError(
            f"{path}: chart {chart.id!r} is a field under one fixed load. Keep the columns x and y alone."
        )
    values = _values(solved(chart), points, path)
    columns |= {"value": values, "printed": values * chart.factor.value}
    total = None
    if "load" in columns:
        with np.errstate(invalid="ignore"):
            columns["effect"] = np.where(columns["load"] == 0, 0.0, columns["load"] * values)
            total = float(columns["effect"].sum())
    return columns, total


def _check_positions(plate: Plate, points: Points, path: Path) -> None:
    x, y = points.columns["x"], points.columns["y"]
    sides = [points.columns[name] for name in "uv" if name in points.columns]
    outside = ~(plate.plan.touches(x, y, *sides) if sides else plate.contains(x, y))
    if outside.any():
        first = outside.argmax()
        where = f"{path}: {name_lines(points.lines[outside])}"
        raise InputError(
            f"{where}: x = {x[first]:.10g}, y = {y[first]:.10g} is outside the "
            f"plate ({plate.extent()}). Move or remove the load, or check its unit."
        )
    if sides and (partly := plate.plan.overhangs(x, y, *sides)).any():
        where = f"{path}: {name_lines(points.lines[partly])}"
        warn(f"{where}: the patch overhangs; only its part on the plate is counted")


def _values(source: InfluenceSurface | ResponseField, points: Points, path: Path) -> Array:
    x, y = points.columns["x"], points.columns["y"]
    values = np.empty(len(x))
    spread = points.columns.get("u", np.zeros(len(x))) > 0
    values[~spread] = source(x[~spread], y[~spread])
    if spread.any() and isinstance(source, InfluenceSurface):
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*overhangs")  # we have said so, with the line
            values[spread] = source.patch(*(points.columns[name][spread] for name in "xyuv"))
    if (singular := ~np.isfinite(values)).any():
        remedy = "; give the load its patch, u and v" * isinstance(source, InfluenceSurface)
        where = f"{path}: {name_lines(points.lines[singular])}"
        warn(f"{where}: plate theory has no finite value at this point, or none that is resolved{remedy}")
    return values


def _batches(columns: dict[str, Array], template: str) -> Iterator[str]:
    for start in range(0, len(columns["x"]), BATCH):
        block = np.column_stack([column[start : start + BATCH] for column in columns.values()]) + 0.0
        yield (template * len(block)) % tuple(block.ravel().tolist())


def _csv(columns: dict[str, Array], total: float | None) -> Iterator[str]:
    yield ",".join(columns) + "\n"
    yield from _batches(columns, ",".join(["%.10g"] * len(columns)) + "\n")
    if total is not None:
        yield f"total{',' * (len(columns) - 1)}{total:.10g}\n"


def _json(columns: dict[str, Array], total: float | None, warned: list[str]) -> Iterator[str]:
    """A list has no place for what concerns it all: every item has the total, and the first any warnings."""
    fields = [f'"{name}": %r' for name in columns] + ([] if total is None else [f'"total": {dumps(total)}'])
    for index, text in enumerate(_batches(columns, ",\n{" + ", ".join(fields) + "}")):
        if "inf" in text or "nan" in text:
            text = _NOT_FINITE.sub(lambda found: dumps(float(found[0])), text)
        if warned and not index:
            text = text.replace("}", f', "warnings": {dumps(warned)}}}', 1)
        yield text if index else "[" + text[1:]
    yield "\n]\n"
