"""Single values, for spreadsheets and other programs."""

from collections.abc import Iterable
from typing import Any

from ...charts.book.holdings import find
from ...charts.curves.study import Study
from ...commands.lookup_curves import read_point
from ...model.checks import table, word
from ...model.errors import InputError
from ...readings import on_chart, on_panel, warn_if_singular
from ...solvers.classical import pigeaud as coefficients
from ...specs.book import Chart
from .books import book_of, chart_name
from .cache import book_solution
from .query import Query


def lookup(query: Query) -> dict[str, Any]:
    chart = find(book_of(query), chart_name(query))
    if isinstance(chart, Study):
        return _on_curves(chart, query)
    _only(query, ("book", "chart", "x", "y", "u", "v", "uniform"))
    uniform = word("uniform", query.text("uniform") or "0", ("0", "1"), {"true": "1", "false": "0"}) == "1"
    placed = [name for name in "xyuv" if name in query.given]
    if uniform == bool(placed):
        fault = f"{placed[0]} and uniform do not go together" if uniform else "no load is given"
        raise InputError(f"{fault}: give x and y; x, y, u and v; or uniform=1.")
    spread = "u" in placed or "v" in placed
    if not isinstance(chart, Chart):
        if uniform or (spread and {"x", "y"} & set(placed)):
            raise InputError(f"chart {chart.id!r} is one of Pigeaud's: give u/a and v/b, as x and y.")
        return on_panel(chart, [query.number(name) for name in ("uv" if spread else "xy")]).as_dict()
    numbers = [query.number(name) for name in ("" if uniform else "xyuv" if spread else "xy")]
    at, patch = ([], numbers) if spread else (numbers, [])
    return on_chart(chart, book_solution(chart.plate, chart.effect), at, patch).as_dict()


def pigeaud(query: Query) -> dict[str, Any]:
    _only(query, ("rho", "u", "v", "moment"))
    rho, u, v = (query.number(name) for name in ("rho", "u", "v"))
    found = dict(zip(("M1", "M2"), map(float, coefficients.pigeaud(rho, u, v)), strict=True))
    warn_if_singular(found["M1"], "; give the patch a size")
    if "moment" not in query.given:
        return found
    return {"value": found[word("moment", query.text("moment"), found)], **found}


def _on_curves(study: Study, query: Query) -> dict[str, Any]:
    """x and y stand for the parameters of the axis and of the curves, unless the kind has its own."""
    short = {
        key: name for key, name in zip("xy", study.swept, strict=False) if key not in study.kind.parameters
    }
    _only(query, ("book", "chart", "quantity", *short, *study.kind.parameters))
    where = [
        f"{short.get(name, name)}={text.replace(',', '.')}"
        for name, text in query.given.items()
        if name not in ("book", "chart", "quantity")
    ]
    return read_point(study, (), where, query.text("quantity") or None)


def _only(query: Query, names: Iterable[str]) -> None:
    """Refuse any other parameter, which would be passed over."""
    known = table("", query.given, names)
    for name in known.keys() - query.given.keys():
        raise InputError(f"{name}: write this name in the case shown here.")
