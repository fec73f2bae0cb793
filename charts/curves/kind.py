"""What a kind of curves must say for itself.

Its texts are in words/, under `curves.KIND`: `title`, `about`, `formula` and `example`; and for each
parameter and quantity `symbol.NAME` and `name.NAME`, which may stand under `curves` itself if several kinds
share them.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ...model.arrays import Array
from ...model.checks import number, word
from ...words.language import Words
from ..drawing import Box, Page

Case = Mapping[str, Any]
"""A checked value for every parameter."""
SETTINGS_APART = "  ·  "
"""Between the parts of the line under a title."""


class Estimate(NamedTuple):
    """`error` is in the unit of the value."""

    value: float
    error: float


Estimates = dict[str, Estimate]


class Parameter(NamedTuple):
    """`read` takes the parameter's name and what a user gave, and returns it checked."""

    default: object
    read: Callable[[str, object], object]

    @classmethod
    def between(cls, default: float, low: float, high: float) -> "Parameter":
        return cls(default, lambda name, value: number(name, value, low, high))

    @classmethod
    def among(cls, *words: str) -> "Parameter":
        """The first word is the default."""
        return cls(words[0], lambda name, value: word(name, value, words))


class Trace(NamedTuple):
    """A curve to draw, and thin `guides` that go with it, each as rows of x and y."""

    line: Array
    guides: Sequence[Array] = ()


class Beside(NamedTuple):
    """Further columns of a table: their headings, and the cells of each row."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


class Kind(ABC):
    """Only `solve`, `sketch` and `example` must be given. The rest have defaults that suit most kinds."""

    name: str
    parameters: Mapping[str, Parameter]
    quantities: tuple[str, ...]
    shown: int = 1
    """How many of the quantities a chart prints, unless it names its own."""
    halvings: int = 3
    """How often a step of the table may be halved to draw a curve true. 0 draws through the table alone."""
    smooth: bool = False
    """Whether its curves have no kinks, so that a spline through few points draws them true."""
    upright: tuple[str, ...] = ()
    """Parameters that are heights, and so run up the page."""
    decimals: int = 4
    """The most that its table prints."""
    sketch_width: float = 58.0  # mm

    @abstractmethod
    def solve(self, case: Case) -> Estimates:
        """Every quantity, computed afresh."""

    @abstractmethod
    def sketch(self, page: Page, box: Box, case: Case, words: Words) -> None: ...

    @abstractmethod
    def example(self, case: Case, found: Estimates, where: str, words: Words) -> str:
        """The worked example, from the values at this case, of which the chart's own come first.

        `where` names its place on the chart.
        """

    def idle(self, case: Case) -> set[str]:
        """The parameters that mean nothing in this case. They are neither printed nor accepted."""
        return set()

    def check(self, case: Case) -> None:  # noqa: B027
        """Refuse parameters that do not go together, without a solve."""

    def settled(self, case: Case) -> Case:
        """With any parameter that the others decide."""
        return case

    def companions(self, quantity: str) -> list[str]:
        """The further results that go with a quantity, and are exported with it."""
        return []

    def mark(self, quantity: str, found: Estimates) -> str:
        """What follows its figure in the table."""
        return ""

    def beside(self, rows: Sequence[tuple[str, Sequence[Estimates]]], words: Words) -> Beside:
        """Each row of the table comes as its quantity and its points."""
        return Beside((), [()] * len(rows))

    def row(self, case: Case, along: str, values: Sequence[float]) -> list[Estimates]:
        """At rising values of one parameter. For a kind that can share work between them."""
        return [self.solve({**case, along: value}) for value in values]

    def constants(self, case: Case, along: str) -> Estimates:
        """Figures that hold for a whole curve, and stand beside its row of the table."""
        return {}

    def trace(self, case: Case, along: str, low: float, high: float) -> Trace | None:
        """The curve of the first quantity, if the kind knows a better way to it than point by point."""
        return None

    def title(self, case: Case, words: Words) -> str:
        return words(f"curves.{self.name}.title")

    def about(self, case: Case, along: str, words: Words) -> str:
        return words(f"curves.{self.name}.about")

    def formula(self, case: Case, words: Words) -> str:
        return words(f"curves.{self.name}.formula")

    def heading(self, case: Case, words: Words) -> str:
        """The line under the title, if it is to say more than the fixed parameters."""
        return ""

    def caveat(self, words: Words) -> str:
        return self.term("word", "caveat", words)

    def label(self, name: str, words: Words) -> str:
        """That of an axis."""
        return f"{self.term('name', name, words)}\u00a0 {self.term('symbol', name, words)}"

    def term(self, part: str, name: str, words: Words) -> str:
        """The "symbol" or the "name" of a parameter or a quantity, or the "word" for a value."""
        keys = (f"curves.{self.name}.{part}.{name}", f"curves.{part}.{name}")
        return next((words(key) for key in keys if key in words), name)
