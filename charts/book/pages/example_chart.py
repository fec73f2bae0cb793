"""The chart that the cover and the worked example show."""

import warnings

from ....model.arrays import Point
from ....model.effect import Effect
from ....model.errors import InputError
from ....model.plate import Plate
from ....solvers.results.surface import Surface
from ....solvers.solve import influence
from ....specs.book import Book, Chart
from ....specs.factor import factor_for
from ...chart.plan.window import Window, about


def example_chart(book: Book) -> Chart:
    """The book's first plain bending moment; if it has none, a square that has no id."""
    for chart in book.charts:
        effect = chart.effect
        plain = isinstance(effect, Effect) and effect.method == "singular" and not effect.length
        if plain and effect.quantity in ("mx", "my"):
            return chart
    return square()


def square() -> Chart:
    plate = Plate(shape="rectangle", lx=1, ly=1, edges="simple")
    return Chart("", plate, Effect("mx", (0.5, 0.5)), factor_for(plate, "mx"))


def solved(chart: Chart) -> Surface:
    """Reservations are left to the chart's own page, but a failure comes here first, and must name it."""
    assert isinstance(chart.effect, Effect)
    try:
        with warnings.catch_warnings(action="ignore"):
            return influence(chart.plate, chart.effect)
    except InputError as error:
        raise InputError(f"chart {chart.id}: {error}") from error
    except Exception as error:
        raise RuntimeError(f"chart {chart.id}: {error!r}") from error


def close_up(window: Window, point: Point, aspect: float) -> Window:
    """No more of a long plate than fills a box of this height over width, round the point."""
    plate, (x, y) = window.plate, point
    xs = about(x, window.xs, 3.2 * plate.span, slack=1.35)
    _, along = plate.plan.to_own(x, y)
    ys = about(along, window.ys, max(aspect * (xs[1] - xs[0]), 1.5 * plate.span), slack=1.35)
    return Window(plate, xs, ys) if plate.plan.has_cross_section else window
