"""`influence`, `chart` and `response`: the solvers' results, able to draw themselves."""

from pathlib import Path
from typing import TYPE_CHECKING

from .model.arrays import Point
from .model.checks import known_keywords
from .model.effect import Effect, LoadCase
from .model.errors import InputError
from .model.plate import Plate
from .solvers import solve
from .solvers.results.response import Response
from .solvers.results.surface import Surface

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from .specs.book import Chart


class InfluenceSurface(Surface):
    """The effect at one point of a unit load anywhere, as `influence` returns it.

    `s(x, y)` is an ordinate. `s.patch`, `s.polygon` and `s.uniform` integrate the surface under a load.

    >>> slab = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> s = abaque.influence(slab, "mx", at=(2, 0))
    >>> round(100 * s(1, 0), 2)  # kNm/m at mid-span, from 100 kN at the quarter point
    7.01
    """

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the plate and the contours of the plain values, with matplotlib.

        Args:
            ax: the axes to draw on; by default, those of a new figure.

        Returns:
            The axes. Their data are the plate's x and y, so that loads can be drawn over the contours.

        >>> ax = abaque.chart("pucher", 1).plot()
        >>> wheel = ax.plot(0.3, 0.1, "s")
        >>> ax.figure.savefig("surface.png")
        """
        return _plot(self, ax)


class ResponseField(Response):
    """A quantity everywhere on the plate under one fixed unit load, as `response` returns it.

    >>> slab = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> r = abaque.response(slab, "mx", load=(2, 0))
    >>> r([0.5, 1, 1.5], 0).round(3)  # across the span, toward the load
    array([0.032, 0.07 , 0.129])
    """

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the plate and the contours of the quantity, with matplotlib.

        Args:
            ax: the axes to draw on; by default, those of a new figure.

        Returns:
            The axes. Their data are the plate's x and y.

        >>> slab = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> abaque.response(slab, "mx", load=(2, 0)).plot().figure.savefig("field.png")
        """
        return _plot(self, ax)


@known_keywords
def influence(
    plate: Plate,
    quantity: str,
    at: Point,
    *,
    method: str = "singular",
    divisions: int | None = None,
    width: float | None = None,
    angle: float | None = None,
    side: str | None = None,
    width_x: float | None = None,
    along: str | None = None,
) -> InfluenceSurface:
    """The influence surface of a quantity at a point, in plain values per unit load.

    Lengths are in the plate's unit, whichever that is. With metres, an ordinate times a load in kN is a
    moment in kNm/m, a shear in kN/m or, if E is in kN/m², a deflection in m.

    Args:
        plate: the plate and its supports.
        quantity: the deflection "w"; a slope "slope_x" or "slope_y"; a moment "mx", "my", "mxy" or "mn"; a
            shear "qx", "qy" or "qn"; Kirchhoff's shear "vx" or "vy"; the "reaction" of the support at the
            point; or the "beam_moment", "beam_shear" or "beam_torque" of the beam through it.
        at: the point (x, y) where the quantity is wanted.
        method: "singular", or one of the classical approximations, "grillage" and "funicular".
        divisions: meshes across lx, for the last two methods.
        width: average over this length of section along y, centred at the point.
        angle: for mn and qn, degrees from x to the normal of the section.
        side: "left" or "right" ("bottom" or "top"), where the quantity jumps at the point.
        width_x: in place of `width`, average over this length along x.
        along: "x" or "y", the direction of the support or the beam that is meant, where two cross.

    A slab spanning 4 m under 10 kN/m² has q l²/8 at mid-span:

    >>> slab = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> round(10 * abaque.influence(slab, "mx", at=(2, 0)).uniform(), 2)
    20.0
    """
    effect = Effect(quantity, at, angle, width, side, method, divisions, width_x, along)
    return _influence(checked_plate(plate), effect)


@known_keywords
def response(
    plate: Plate, quantity: str, load: Point, *, angle: float | None = None, side: str | None = None
) -> ResponseField:
    """The field of a quantity all over the plate, under a unit load that stands still.

    Args:
        plate: the plate and its supports.
        quantity: one of the slab's own in `influence`, in the same units.
        load: the point (x, y) where the load stands, in the plate's unit of length.
        angle: for mn and qn, degrees from x to the normal of the section.
        side: "left" or "right" ("bottom" or "top"): which value to give on lines where the quantity jumps.

    >>> slab = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> r = abaque.response(slab, "mx", load=(1, 0))
    >>> round(100 * r(2, 0), 2)  # kNm/m at mid-span, from 100 kN at the quarter point
    7.01
    """
    return _response(checked_plate(plate), LoadCase(quantity, load, angle=angle, side=side))


def chart(book: str | Path, id: str | int) -> InfluenceSurface | ResponseField:
    """The surface or the field that a chart shows, in plain values: the page's factor is not applied.

    Args:
        book: the name of a shipped book, or the path of a spec file. Lengths are in that spec's unit.
        id: the chart's number or name, as `abaque list BOOK` prints it.

    Pucher's chart 8 is the edge moment of a clamped strip of unit span, so −1/12 under unit pressure:

    >>> round(abaque.chart("pucher", 8).uniform(), 4)
    -0.0833
    """
    from .specs.parse import load_chart

    return solved(load_chart(book, id))


def solved(chart: "Chart") -> InfluenceSurface | ResponseField:
    return solution(chart.plate, chart.effect)


def solution(plate: Plate, effect: Effect | LoadCase) -> InfluenceSurface | ResponseField:
    return _response(plate, effect) if isinstance(effect, LoadCase) else _influence(plate, effect)


def _influence(plate: Plate, effect: Effect) -> InfluenceSurface:
    return InfluenceSurface(plate, effect, solve.influence(plate, effect).field)


def _response(plate: Plate, case: LoadCase) -> ResponseField:
    return ResponseField(plate, case, solve.response(plate, case).field)


def checked_plate(plate: object) -> Plate:
    if not isinstance(plate, Plate):
        raise InputError(f"plate = {plate!r} is not a plate: make one with abaque.Plate(shape=..., ...)")
    return plate


def _plot(result: Surface | Response, ax: "Axes | None") -> "Axes":
    from .charts.chart import plot

    return plot(result, ax)
