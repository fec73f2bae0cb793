"""The classical rule for Poisson's ratio, set beside exact values."""

from typing import NamedTuple

from ....model.arrays import Point
from ....model.plate import Plate
from ....words.language import Words
from ...chart.annotations.captions import symbol
from ...typeset import Flow, Table
from .computed import percent, surface

NU = 0.2  # uncracked concrete
_PATCH = 0.2  # side of the wheel, in spans
_CANTILEVER = {"left": "clamped", "right": "free"}


class Example(NamedTuple):
    plate: Plate
    quantity: str
    at: Point
    wheel: Point


_CASES = {
    "square": Example(Plate(shape="rectangle", lx=1, ly=1, edges="simple"), "mx", (0.5, 0.5), (0.5, 0.5)),
    "clamped": Example(Plate(shape="strip", lx=1, edges="clamped"), "my", (0.5, 0), (0.5, 0)),
    "haunched": Example(
        Plate(shape="strip", lx=1, edges="clamped", thickness=[[0, 2], [0.25, 1], [0.75, 1], [1, 2]]),
        *("mx", (0.5, 0), (0.5, 0)),
    ),
    "root": Example(Plate(shape="strip", lx=1, edges=_CANTILEVER), "mx", (0, 0), (0.9, 0)),
    "edge": Example(Plate(shape="strip", lx=1, edges=_CANTILEVER), "my", (1, 0), (0.9, 0)),
}


def compose(flow: Flow, words: Words) -> None:
    flow.heading(words("book.poisson.rule_head"))
    flow.paragraph(words("book.poisson.why"))
    flow.formula(words("book.poisson.rule"))
    flow.paragraph(words("book.poisson.use"))
    flow.heading(words("book.poisson.limits_head"))
    flow.paragraph(words("book.poisson.limits"))
    flow.paragraph(words("book.poisson.table", nu=words.short(NU), side=words.short(_PATCH)))
    columns = ("case", "", "without", "by_rule", "exact", "difference")
    header = [each and words(f"book.poisson.{each}", nu=words.short(NU)) for each in columns]
    flow.table(Table(header, [_row(name, case, words) for name, case in _CASES.items()], "llr"))
    flow.heading(words("book.poisson.exact_head"))
    flow.paragraph(words("book.poisson.spec"))


def _row(name: str, case: Example, words: Words) -> list[str]:
    def moment(nu: float, quantity: str) -> float:
        plate = Plate(**{**case.plate.as_dict(), "nu": nu})
        return float(surface(plate, quantity, case.at).patch(*case.wheel, _PATCH, _PATCH))

    without, exact = moment(0, case.quantity), moment(NU, case.quantity)
    by_rule = without + NU * moment(0, "my" if case.quantity == "mx" else "mx")
    values = [words.number(each, 4) for each in (without, by_rule, exact)]
    gap = percent(by_rule / exact - 1, words, signed=True)
    return [words(f"book.poisson.cases.{name}"), symbol(case.quantity), *values, gap]
