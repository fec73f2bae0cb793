"""One value of a chart, as `abaque lookup` and the server give it."""

import math
from dataclasses import dataclass

from .charts.book.pigeaud.panels import FACTOR, FullLoad, Panel
from .charts.export.about import meaning_of
from .model.effect import SLOPES
from .model.errors import InputError, warn
from .solvers.results.response import Response
from .solvers.results.surface import Surface
from .specs.book import Chart


@dataclass(frozen=True)
class Reading:
    """A plain value, and the same as it is printed. `meanings` says what each is; `about` is for JSON."""

    value: float
    printed: float
    meanings: tuple[str, str]
    about: dict[str, object]

    def as_dict(self) -> dict[str, object]:
        return {"value": self.value + 0.0, "printed": self.printed + 0.0, **self.about}


def on_chart(chart: Chart, source: Surface | Response, at: list[float], patch: list[float]) -> Reading:
    """`source` is the chart, solved. With neither a point nor a patch, the load is uniform."""
    factor, quantity = chart.factor, chart.effect.quantity
    about = {"chart": chart.id, "quantity": quantity, "factor": factor.value, "error": source.error}
    if meaning := meaning_of(chart):
        about["meaning"] = meaning
    if at:
        value = float(source(*at))
        warn_if_singular(value, "" if isinstance(source, Response) else "; spread the load with --patch")
    elif isinstance(source, Response):
        raise InputError(
            f"chart {chart.id!r} is a field under one fixed load, so it takes no other: "
            "read it with --at X Y, or with --points and columns x and y alone."
        )
    elif patch:
        value = float(source.patch(*patch))
    else:
        return _uniform(chart, source.uniform(), about)
    printed = "the same" if factor.value == 1 else f"value times {factor.key}"
    return Reading(value, value * factor.value, (f"{quantity} per unit load", printed), about)


def _uniform(chart: Chart, value: float, about: dict[str, object]) -> Reading:
    """The page gives a uniform load as a coefficient of p·l², not with the factor of its contours.

    A deflection or a slope with no factor has no D to be a coefficient of, and is printed as it is.
    """
    from .charts.chart.annotations.figures import uniform_coefficient

    quantity, rigidity = chart.effect.quantity, chart.factor.rigidity
    factor, length, power = uniform_coefficient(chart, 1.0)
    printed = f"coefficient of p l^{power}{' / D' * bool(rigidity)} with l = {length:g}"
    if quantity in ("w", *SLOPES) and not rigidity:
        factor, printed = 1.0, "the same"
    meanings = f"{quantity} per unit pressure", printed
    return Reading(value, value * factor, meanings, about | {"factor": factor})


def on_panel(panel: Panel | FullLoad, at: list[float]) -> Reading:
    if isinstance(panel, FullLoad):
        raise InputError(f"chart {panel.id!r} is two curves: look up M1 or M2 of one ratio, with --at 1 1.")
    if not at:
        raise InputError(f"chart {panel.id!r} is one of Pigeaud's: read it with --at, giving u/a and v/b.")
    value = float(panel(*at))
    warn_if_singular(value, "; give the patch a size")
    about = {"chart": panel.id, "quantity": panel.moment, "factor": FACTOR}
    return Reading(value, FACTOR * value, (f"{panel.moment} per unit load", "value times 100"), about)


def warn_if_singular(value: float, remedy: str) -> None:
    if not math.isfinite(value):
        unsure = "depends on the direction of approach, or is not resolved"
        fault = unsure if math.isnan(value) else "is unbounded"
        warn(f"in plate theory the value at this point {fault}{remedy}")
