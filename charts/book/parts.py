"""What a book is made of: parts that can be drawn apart, in groups as the contents list them."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any

from ...model.arrays import Point
from ...model.plate import Plate
from ...words.language import Words
from ..drawing import Page
from ..drawing.pdf_paths import pack
from ..typeset import Flow

Compose = Callable[[Flow, Words], None]


@dataclass(frozen=True)
class Sheets:
    """Finished pages, but for their running heads. A chart also has its `record` for the index."""

    pages: list[Page]
    record: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, pages: Iterable[Page], record: dict[str, Any] | None = None) -> "Sheets":
        return cls([pack(page) for page in pages], record or {})


@dataclass(frozen=True)
class Part:
    """One line of the contents, and one task: `draw` runs in a worker, and `kin` is as for `Task`.

    A part with a `label` is a chart, and takes exactly one page.
    """

    anchor: str
    title: str
    draw: Callable[[], Sheets]
    label: str = ""
    kin: Hashable = None


@dataclass(frozen=True)
class Group:
    """A chapter. The contents give its `detail` under the title, and a pictogram of `plate` and `points`."""

    title: str
    parts: list[Part]
    detail: str = ""
    plate: Plate | None = None
    points: tuple[Point, ...] = ()


def typeset(compose: Compose, title: str, paper: str, words: Words) -> Sheets:
    flow = Flow(paper)
    flow.title(title)
    compose(flow, words)
    return Sheets.of(flow.pages())
