"""The chart that a request means, at its real size: one of a book, or one of the user's deck."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ...charts.chart.annotations.captions import lengths_of
from ...model.arrays import Range
from ...model.checks import interval, number, positive, word
from ...model.effect import ANGLED, BEAM_FORCES, MEMBER_FORCES, QUANTITIES, SLOPES, Effect
from ...model.geometry.bays import member_ways
from ...model.geometry.roles import with_role
from ...model.geometry.stations import is_bridge, spans_lengthwise
from ...model.plate import Plate
from ...model.theory import thick
from ...model.theory.classify import classify
from ...solvers.results.response import Response
from ...solvers.results.surface import Surface
from ...specs.book import Chart
from ...specs.factor import factor_for, kind_of
from ...specs.vehicle.dispersal import Dispersal
from ...specs.vehicle.units import METRIC, UnitSystem
from .books import book_of, chart_name
from .cache import cached, own_solution
from .draft import draft_of
from .query import Query, typed_numbers
from .scaling import scaled_chart

# What stands in for a size that neither the book nor the user gives, in kN and metres.
_SPAN, _BRIDGE_SPAN, _DEPTH, _CONCRETE, _SURFACING = 6.0, 15.0, 0.25, 33e6, 0.1
_scaled = cached(32)(scaled_chart)


@dataclass(frozen=True)
class RealChart:
    """A chart in real units, with what a wheel on it needs: the dispersal, and the kerbs if there are any.

    `sizes` are the figures that were used, typed or not, by the names of their fields. `sides` and `ways` are
    the choices that the point leaves: where the quantity jumps, and where two members cross.
    """

    chart: Chart
    unit: UnitSystem
    dispersal: Dispersal
    kerbs: Range | None
    sizes: dict[str, float] = field(default_factory=dict)
    sides: Sequence[str] = ()
    ways: Sequence[str] = ()

    @property
    def solution(self) -> Surface | Response:
        return own_solution(self.chart.plate, self.chart.effect)

    @property
    def result_unit(self) -> tuple[str, float]:
        """Its name, and how many of it a plain value is."""
        unit = self.unit
        return {
            "moment": (f"{unit.moment}/{unit.length}", 1.0),
            "shear": (unit.per(1), 1.0),
            "deflection": ("in", 12.0) if unit.length == "ft" else ("mm", 1000 * unit.metres),
            "slope": ("mrad", 1000.0),
            "force": (unit.force, 1.0),
            "beam": (unit.moment, 1.0),
        }[kind_of(self.chart.plate, self.chart.effect)]


def real_chart_of(query: Query) -> RealChart:
    return _of_deck(query) if query.text("view") == "deck" else _of_book(query)


def _of_book(query: Query) -> RealChart:
    chart = book_of(query).chart(chart_name(query))
    plate, reference = chart.plate, lengths_of(chart).reference
    usual = reference if chart.unit == "m" else _BRIDGE_SPAN if is_bridge(plate) else _SPAN
    sizes = {"span": positive("span", query.number("span", usual), 0.1, 200)}
    scale = sizes["span"] / reference
    depth = scale * plate.profile.thinnest.t
    if not plate.thick:
        usual = round(depth, 3) if chart.unit == "m" and plate.thickness_given else _DEPTH
        depth = sizes["depth"] = positive("depth", query.number("depth", usual), 0.001, 10)
    modulus = _CONCRETE
    if chart.effect.quantity in ("w", *SLOPES):
        modulus = sizes["E"] = positive("E", query.number("E", _CONCRETE), 1e3, 1e12)
    sizes["surfacing"] = number("surfacing", query.number("surfacing", _SURFACING), 0, 2)
    dispersal = Dispersal(query.text("dispersal") or "eurocode", sizes["surfacing"])
    kerbs = typed_numbers("kerbs", query.text("kerbs"), query.words)
    scaled = _scaled(chart, scale, depth, modulus)
    return RealChart(scaled, METRIC, dispersal, interval("kerbs", kerbs) if kerbs else None, sizes)


def _of_deck(query: Query) -> RealChart:
    draft = draft_of(query)
    plate, (x, y) = draft.plate, usual_point(draft.plate)
    at = query.number("x", x), query.number("y", y)
    quantity = word("quantity", query.text("quantity") or usual_quantity(plate), quantities_of(plate))
    plate.require("at", at)
    ways = member_ways(plate, quantity, at) if quantity in MEMBER_FORCES else []
    along = (query.text("along") or "y") if len(ways) > 1 else None
    along_x = (along or ways[0]) == "x" if ways else quantity in ("my", "qy", "vy")
    own: dict[str, Any] = {"along": along, "width_x" if along_x else "width": query.optional("width")}
    own["angle"] = query.number("angle", 0) if quantity in ANGLED else None
    Effect(quantity, at, **own).check(plate)
    sides = classify(plate, Effect(quantity, at, **own)).side_names
    side = next((each for each in sides if each == query.text("side")), sides[0] if sides else None)
    effect = Effect(quantity, at, side=side, **own)
    key = "plain" if kind_of(plate, effect) not in ("deflection", "slope") else None
    chart = Chart("", plate, effect, factor_for(plate, effect, key), unit=draft.unit.length)
    return RealChart(chart, draft.unit, draft.dispersal, draft.kerbs, sides=sides, ways=ways * bool(along))


def usual_point(plate: Plate) -> tuple[float, float]:
    """The one shown until another is chosen. On a skew deck its y is rounded, as the field shows it."""
    roles = ("mid-span-y", "centre") if spans_lengthwise(plate) else ("support", "mid-span", "centre")
    x, y = next(place.at for role in roles for place in with_role(role, plate))
    return x, y if plate.plan.own_axes_are_xy else float(f"{y:.4g}")


def usual_quantity(plate: Plate) -> str:
    return "my" if spans_lengthwise(plate) else "mx"


def quantities_of(plate: Plate) -> list[str]:
    """Without a modulus, a deflection has no unit."""
    absent = {*BEAM_FORCES * (not plate.beams), *("w", *SLOPES) * (not (plate.E or plate.orthotropy))}
    ordered = sorted(thick.QUANTITIES if plate.thick else QUANTITIES, key=lambda name: name in ("w", *SLOPES))
    return [name for name in ordered if name not in absent]
