"""A book as it is to be printed: sweeps and roles expanded, and every text in one language."""

import re
from dataclasses import dataclass

from ..model.arrays import Point
from ..model.checks import suggestion
from ..model.effect import Effect, LoadCase
from ..model.errors import InputError
from ..model.plate import Plate
from .curves import CurveChart
from .factor import Factor

PAPERS = ("A4", "A3", "Letter")
UNITS = ("m", "cm", "mm", "ft", "in")
PAGES = (
    "design",
    "signs",
    "usage",
    "uniform",
    "poisson",
    "cantilever",
    "orthotropy",
    "massonnet",
    "panels",
    "bridges",
    "thick",
)


@dataclass(frozen=True)
class Chart:
    """One page. An empty `title` leaves the page to name the quantity and its point.

    `family` is the title of its family, `point` its number there and `place` the name of that point.
    `printed_uniform` is what an older book prints for a uniform load: a magnitude, in p·l².
    """

    id: str
    plate: Plate
    effect: Effect | LoadCase
    factor: Factor
    title: str = ""
    note: str = ""
    family: str = ""
    point: int | None = None
    place: str = ""
    printed_uniform: float | None = None
    unit: str | None = None
    gaps: tuple[int, int] = (0, 0)
    """How many positions in the book stay unused before it and after it: see parse/numbering.py."""


@dataclass(frozen=True)
class NumberedPoint:
    number: int
    at: Point
    name: str = ""


@dataclass(frozen=True)
class Family:
    """The charts of one plate. With `section_page`, they open with its cross-section and its points."""

    plate: Plate
    charts: tuple[Chart, ...]
    points: tuple[NumberedPoint, ...] = ()
    title: str = ""
    note: str = ""
    section_page: bool = False


@dataclass(frozen=True)
class Book:
    """`note` is the preface, `pages` names the explanatory pages, and `pigeaud` holds the values of rho."""

    name: str
    title: str
    families: tuple[Family, ...] = ()
    subtitle: str = ""
    note: str = ""
    sources: tuple[str, ...] = ()
    language: str = "en"
    paper: str = "A4"
    unit: str | None = None
    pages: tuple[str, ...] = ()
    pigeaud: tuple[float, ...] = ()
    curves: tuple[CurveChart, ...] = ()
    warnings: tuple[str, ...] = ()
    """What was said when its spec was read."""

    @property
    def charts(self) -> tuple[Chart, ...]:
        return tuple(chart for family in self.families for chart in family.charts)

    @property
    def thick(self) -> bool:
        """Whether any of its plates deforms in shear."""
        return any(family.plate.thick for family in self.families)

    def chart(self, name: str | int) -> Chart:
        """The chart with this id, in any case."""
        charts = self.charts
        for chart in charts:
            if chart.id.casefold() == str(name).strip().casefold():
                return chart
        if any(each.id.casefold() == str(name).strip().casefold() for each in self.curves):
            raise InputError(f"chart {name!r} of {self.name} is one of curves; use abaque.read_curves.")
        ids = [chart.id for chart in charts] + [each.id for each in self.curves]
        if not ids:
            raise InputError(f"chart {name!r}: {self.name} has no influence surfaces; use abaque.pigeaud.")
        listing = ", ".join(ids if len(ids) <= 8 else [*ids[:3], "...", ids[-1]])
        raise InputError(
            f"chart {name!r}: {self.name} has no such chart.{similar_id(str(name), ids)} "
            f"Its charts are {listing}; `abaque list` describes them."
        )


def similar_id(name: str, ids: list[str]) -> str:
    """A suggestion, among the ids with the same digits: another number is another chart, not a misprint."""
    digits = re.sub(r"\D", "", name)
    return suggestion(name, [each for each in ids if re.sub(r"\D", "", each) == digits])
