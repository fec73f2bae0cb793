"""The point of a chart: a bar along its section, and arrows in the direction in which the stresses act."""

import cmath
import math

from ....model.arrays import Point
from ....model.effect import BEAM_FORCES, SLOPES, Effect, LoadCase
from ....model.geometry.bays import member_ways
from ....model.plate import Plate
from ...drawing import INK, RED, WHITE, Page, Pen
from .edges import PAD_GREY

_NORMALS = {"mx": 0.0, "qx": 0.0, "vx": 0.0, "my": 90.0, "qy": 90.0, "vy": 90.0, "slope_y": 90.0}
_ARROWS = {"beam_moment": (0.95, -0.95), "beam_torque": (0.62, 1.0)}  # a torque is a double-headed vector
_SECTION_PEN = Pen(0.75)
_RADIUS = 2.3


def draw_point(page: Page, x: float, y: float, quantity: str, angle: float | None = None) -> None:
    """`quantity` may also be "load", for the fixed load of a response. A beam's `angle` is its direction."""
    centre = complex(x, y)

    def end(degrees: float, radius: float) -> tuple[float, float]:
        point = centre + cmath.rect(radius, math.radians(degrees))
        return point.real, point.imag

    page.circle(x, y, _RADIUS, Pen(0.15), WHITE)
    if quantity in ("load", "mxy"):
        for degrees in (45, 135) if quantity == "load" else (0, 90):
            page.line([end(degrees, _RADIUS), end(degrees, -_RADIUS)], Pen(0.45))
    elif quantity == "w":
        page.circle(x, y, 0.7, None, INK)
    elif quantity == "reaction":
        page.polygon([end(degrees, 0.85 * _RADIUS) for degrees in (90, 210, 330)], None, RED)
    elif quantity in SLOPES:
        way = _NORMALS.get(quantity, 0.0)
        page.arrow(end(way, -0.9 * _RADIUS), end(way, 0.95 * _RADIUS), Pen(0.3, RED), head=1.6)
    else:
        normal = _NORMALS.get(quantity, angle or 0.0)
        if quantity in BEAM_FORCES:
            page.line([end(normal, 0.9 * _RADIUS), end(normal, -0.9 * _RADIUS)], Pen(1.3, PAD_GREY))
        page.line([end(normal + 90, _RADIUS), end(normal - 90, _RADIUS)], _SECTION_PEN)
        for reach in _ARROWS.get(quantity, (0.95, -0.95) if quantity.startswith("m") else (0.95,)):
            page.arrow((x, y), end(normal, reach * _RADIUS), Pen(0.15, RED), head=1.3)


def member_direction(plate: Plate, effect: Effect) -> str:
    """Of a member force: "x" or "y", as its beam or its line of support runs; or "point"."""
    return effect.along or (member_ways(plate, effect.quantity, effect.at) or ["y"])[-1]


def marker_angle(plate: Plate, effect: Effect | LoadCase) -> float | None:
    """The `angle` for `draw_point`."""
    if isinstance(effect, Effect) and effect.quantity in BEAM_FORCES:
        return 90.0 if member_direction(plate, effect) == "y" else plate.plan.dimensions.get("skew", 0.0)
    return effect.angle


def draw_width(page: Page, start: Point, end: Point) -> None:
    """The length of section over which the quantity is averaged."""
    page.line([start, end], Pen(1.7, WHITE))
    page.line([start, end], Pen(1.1))
    tick = cmath.rect(1.8, cmath.phase(complex(*end) - complex(*start))) * 1j
    ticks = [[(x + tick.real, y + tick.imag), (x - tick.real, y - tick.imag)] for x, y in (start, end)]
    page.lines(ticks, Pen(0.35))


def draw_crest(page: Page, x: float, y: float) -> None:
    """Where an extreme ordinate lies."""
    page.polygon([(x - 1.1, y), (x, y - 1.1), (x + 1.1, y), (x, y + 1.1)], Pen(0.15, WHITE), INK)
