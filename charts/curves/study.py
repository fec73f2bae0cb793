"""A chart of curves with its kind: checked when it is made, and computed when it is asked."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...model.checks import located, refusal, show, table, word
from ...model.errors import InputError
from ...specs.book import Book
from ...specs.curves import CurveChart
from ...words.language import Words
from ...words.markup import SUPER, plain
from .kind import Case, Estimates, Kind
from .kinds import kind_named

MAX_GRAPHS, MAX_ROWS = 4, 16
"""What one page has room for; a row of the table is one quantity of one curve."""


@dataclass(frozen=True)
class CurveValues:
    """One curve: its `case` at the first abscissa, its estimates at each, and those that hold for all."""

    case: Case
    points: list[Estimates]
    constants: Estimates


class Study:
    """`along` names the parameter of the axis, and `across` the one that tells the curves apart, if any."""

    def __init__(self, chart: CurveChart) -> None:
        self.chart, self.id, self.kind = chart, chart.id, _kind_of(chart)
        asked = (word("quantity", each, self.kind.quantities) for each in chart.quantities)
        self.quantities = tuple(dict.fromkeys(asked)) or self.kind.quantities[: self.kind.shown]
        if len(self.quantities) > MAX_GRAPHS or len(self.quantities) * len(chart.curves) > MAX_ROWS:
            remedy = f"a page holds {MAX_GRAPHS} quantities and {MAX_ROWS} curves in all; split it."
            raise refusal("quantity", self.quantities, remedy)
        self.along, self.across = (
            name and word("sweep", name, self.kind.parameters) for name in (chart.along, chart.across or "")
        )
        self.cases = [self._at(chart.abscissae[0], curve) for curve in chart.curves]
        self._idle = set.intersection(*map(self.kind.idle, self.cases))
        _refuse_idle(
            self._idle, {**table("", chart.given, self.kind.parameters), self.along: chart.abscissae}
        )
        _refuse_idle(self._idle, {self.across: chart.curves})
        for curve in chart.curves:
            for x in chart.abscissae[1:]:
                self._at(x, curve)
        if not isinstance(self.cases[0][self.along], float):
            raise InputError(f"sweep.{self.along}: the first sweep is the axis, and must be of a number.")
        with located("example"):
            self.example = self._example()

    @property
    def swept(self) -> list[str]:
        return [name for name in (self.along, self.across) if name]

    @property
    def exported(self) -> list[str]:
        """Its quantities, then the further results that go with them."""
        return [*self.quantities, *(name for each in self.quantities for name in self.kind.companions(each))]

    @property
    def fixed(self) -> dict[str, Any]:
        """The parameters that all its curves share, and that bear on them."""
        left_out = {*self.swept, *self._idle}
        return {name: value for name, value in self.example.items() if name not in left_out}

    def case(self, where: Mapping[str, object]) -> Case:
        """The chart's own parameters, completed or overruled by these."""
        parameters = self.kind.parameters
        asked = table("", where, parameters)
        given = table("", self.chart.given, parameters) | asked
        for name in (name for name in self.swept if name not in given):
            raise InputError(
                f"{name} is missing: chart {self.id} is read at a value of {' and '.join(self.swept)}."
            )
        case = {name: each.read(name, given.get(name, each.default)) for name, each in parameters.items()}
        _refuse_idle(self.kind.idle(case) - {*self.swept}, asked)
        settled = self.kind.settled(case)
        self.kind.check(settled)
        return settled

    def read(self, case: Case) -> Estimates:
        """Every quantity at one point, the chart's own first, computed afresh."""
        found = self.kind.solve(case)
        return {name: found[name] for name in self.quantities} | found | self.kind.constants(case, self.along)

    def compute(self, abscissae: Sequence[float] = ()) -> list[CurveValues]:
        """By default at the chart's own abscissae."""
        kind, found = self.kind, []
        for case in self.cases:
            with located(self.label(case) or f"sweep.{self.along}"):
                points = kind.row(case, self.along, abscissae or self.chart.abscissae)
                found.append(CurveValues(case, points, kind.constants(case, self.along)))
        return found

    def title(self, words: Words) -> str:
        return self.chart.title or self.kind.title(self.example, words)

    def formula(self, words: Words) -> str:
        """As one plain line."""
        powers = re.sub(f"{SUPER}(.*?){SUPER}", r"^\1", self.kind.formula(self.example, words))
        return re.sub(r"\s{3,}|\n", "; ", plain(powers))

    def meaning(self, name: str, words: Words) -> str:
        said, symbol = (self.kind.term(part, name, words) for part in ("name", "symbol"))
        return plain(
            said.rstrip(":\u00a0") if symbol == name else self.kind.label(name, words).replace("\u00a0 ", " ")
        )

    def label(self, case: Case) -> str:
        """A curve, as a spec would name it."""
        return f"{self.across} = {show(case[self.across])}".replace("'", "") if self.across else ""

    def setting(self, name: str, value: object, words: Words) -> str:
        """A parameter and its value, as a page says it."""
        if isinstance(value, str):
            return self.kind.term("word", value, words)
        listed = value if isinstance(value, tuple) else (value,)
        figures = words("describe.separator").join(map(words.short, listed))
        symbol = self.kind.term("symbol", name, words).partition(" = ")[0]  # less its definition
        return f"{symbol}\u00a0=\u00a0{figures}"

    def describe(self, words: Words) -> dict[str, Any]:
        sweep = {self.along: list(self.chart.abscissae)}
        if self.across:
            sweep[self.across] = [case[self.across] for case in self.cases]
        about = {"id": self.id, "title": plain(self.title(words)), "kind": self.kind.name}
        return about | {
            "quantity": ", ".join(self.quantities),
            "factor": 1.0,
            "sweep": sweep,
            "given": self.fixed,
        }

    def _example(self) -> Case:
        """By default, the middle of the first curve."""
        chart = self.chart
        middle = {self.along: chart.abscissae[len(chart.abscissae) // 2]}
        first = {self.across: chart.curves[0]} if self.across else {}
        example = self.case(middle | first | table("", chart.example, self.swept))
        on_a_curve = not self.across or example[self.across] in [case[self.across] for case in self.cases]
        if not (on_a_curve and chart.abscissae[0] <= example[self.along] <= chart.abscissae[-1]):
            raise InputError("it is on none of the curves; choose a point that is.")
        return example

    def _at(self, x: float, curve: object) -> Case:
        return self.case({self.along: x} | ({self.across: curve} if self.across else {}))


def _kind_of(chart: CurveChart) -> Kind:
    if not chart.deck:
        return kind_named(chart.kind)
    from ..design.kind import DesignCurves

    return DesignCurves(chart)


def _refuse_idle(idle: set[str], given: Mapping[str, object]) -> None:
    for name in (name for name in given if name in idle):
        raise refusal(name, given[name], "it has no effect with the other parameters; remove it.")


def study_of(book: Book, chart: CurveChart) -> Study:
    with located(f"{book.name}, chart {chart.id}"):
        return Study(chart)


def studies(book: Book) -> list[Study]:
    return [study_of(book, chart) for chart in book.curves]
