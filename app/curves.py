"""`read_curves`: any point of a chart of curves."""

from collections.abc import Mapping
from pathlib import Path

from .charts.book.holdings import find
from .charts.curves.study import Study
from .model.checks import refusal
from .specs.parse import load_book


def read_curves(book: str | Path, id: str | int, where: Mapping[str, object]) -> dict[str, float]:
    """The values of a chart of curves at one point, computed afresh rather than interpolated.

    Args:
        book: the name of a shipped book, or the path of a spec file.
        id: the chart's number or name, as `abaque list BOOK` prints it.
        where: a value for each parameter that the chart sweeps, on its curves or not. Any other parameter
            of its kind overrules the chart's own.

    Returns:
        Every quantity of the chart's kind by its name, in the chart's units. Book `dubas` has pure numbers.

    >>> round(abaque.read_curves("dubas", 3, {"ratio": 1.5, "psi": -1})["k"], 2)
    24.11
    """
    study = find(load_book(book), str(id).strip())
    if not isinstance(study, Study):
        raise refusal("chart", id, "it is no chart of curves; use abaque.chart, or abaque.pigeaud.")
    if not isinstance(where, Mapping):
        raise refusal("where", where, f"give a table with {' and '.join(study.swept)}.")
    return {name: each.value for name, each in study.read(study.case(where)).items()}
