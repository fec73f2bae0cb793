"""What an export needs of any kind of chart. Nothing is solved until it is asked for."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from ...pipeline.version import installed_version
from ...specs.book import Book
from ...words.language import Words
from ..drawing import Page
from .about import FORMAT_VERSION, SIGNS
from .dxf import CadPlan
from .table import ValueGrid

PER_UNIT_LOAD = {
    "values": "Plain values are per unit load. Printed ones, and contours, are factor times plain.",
    "signs": SIGNS,
}


class Named(Protocol):
    @property
    def id(self) -> str: ...


_Chart = TypeVar("_Chart", bound=Named, covariant=True)


@dataclass(frozen=True)
class Subject(ABC, Generic[_Chart]):
    """A chart to export: as a `table` of values, as its printed `page`, or as a `plan` for CAD."""

    book: Book
    chart: _Chart

    @abstractmethod
    def table(self, step: float | None) -> ValueGrid: ...

    @abstractmethod
    def page(self) -> Page: ...

    @abstractmethod
    def plan(self) -> CadPlan: ...

    @property
    def id(self) -> str:
        return self.chart.id

    @property
    def words(self) -> Words:
        return Words(self.book.language)

    def about(self, own: dict[str, Any]) -> dict[str, Any]:
        """The keys that every export opens with, and then its `own`."""
        head = {"format": FORMAT_VERSION, "program": "Abaque", "version": installed_version()}
        return head | {"book": self.book.title} | own
