"""`abaque lookup` on a chart of curves."""

from collections.abc import Sequence
from typing import Any

from ..charts.curves.study import Study
from ..model.checks import fold, refusal, word
from ..model.errors import InputError
from ..words.language import Words


def read_point(
    study: Study, at: Sequence[str], where: Sequence[str], quantity: str | None = None
) -> dict[str, Any]:
    """`at` gives the swept parameters in their order, and `where` any parameter as NAME=VALUE.

    `value` is that of the `quantity`, or of the chart's first.
    """
    if (at and not study.across) or not (at or where):
        wanted = " ".join(f"--where {name}=…" for name in study.swept)
        short = f", or --at {' '.join(study.swept).upper()}" if study.across else ""
        raise InputError(f"chart {study.id!r} is one of curves: read it with {wanted}{short}.")
    given = {name: _typed(text) for name, text in zip(study.swept, at, strict=False)}
    for pair in where:
        name, equals, text = (part.strip() for part in pair.partition("="))
        if not equals:
            raise refusal(
                "--where", pair, f"give NAME=VALUE, as in {study.along}={study.example[study.along]:g}."
            )
        if fold(name) in map(fold, given):
            raise InputError(f"{name} is given twice: remove one.")
        given[name] = _typed(text)
    case = study.case(given)
    found, idle = study.read(case), study.kind.idle(case)
    first = word("quantity", quantity or study.quantities[0], found)
    value, error = found[first]
    return {
        "value": value,
        "printed": value,
        "chart": study.id,
        "quantity": first,
        "factor": 1.0,
        "error": error,
        "values": {name: each.value for name, each in found.items()},
        "where": {name: each for name, each in case.items() if name not in idle},
    }


def as_text(study: Study, reading: dict[str, Any]) -> str:
    words = Words()
    lines = [
        f"{name:<15}{value:<z12.5g}{study.meaning(name, words)}" for name, value in reading["values"].items()
    ]
    where = ", ".join(f"{name} = {value}" for name, value in reading["where"].items())
    return "\n".join([*lines, f"for {where}"])


def _typed(text: str) -> object:
    """A number, or else a word, which the parameter itself will judge."""
    try:
        return float(text.replace("−", "-"))
    except ValueError:
        return text
