"""A plate in plan: its shape, its sizes and the lines that part its spans."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, Bounds, Mask, Point
from ..checks import ROUND_OFF, items, number, positive, refusal, word
from ..errors import InputError
from ..supports.edges import SIDES, Edges, read_edges
from .circular import CircularPlan
from .planform import Planform
from .straight import StraightPlan

# The most that the solvers take on. A plate past a limit is refused, not solved to an unknown accuracy.
MAX_SIDE_RATIO = 50.0
MAX_SKEW = 70.0  # degrees
MAX_SPANS = 60
MAX_SPANS_Y = 12
MAX_SPAN_RATIO = 100.0
SIZES = {
    "rectangle": ("lx", "spans", "ly", "spans_y"),
    "strip": ("lx", "spans"),
    "half-strip": ("lx", "spans"),
    "circle": ("radius",),
    "parallelogram": ("lx", "spans", "ly", "spans_y", "skew"),
}
"""The sizes that each shape takes."""
_ON_SUPPORT = 1e-3
"""Of the tolerance. A load this close to a support counts for 0; one a tolerance away keeps its ordinate."""


@dataclass(frozen=True, repr=False)
class Outline:
    """The sizes and edges of a plate as its user gave them. Code outside the model asks `plan` instead.

    On a circle, `lx` and the one span are the diameter. Without `ly` there are no `spans_y`.
    """

    shape: str
    lx: float
    spans: tuple[float, ...]
    ly: float | None
    radius: float | None
    skew: float
    edges: Edges
    spans_y: tuple[float, ...]

    @cached_property
    def continuous(self) -> bool:
        """Whether the spans repeat without end, with the period lx."""
        return self.edges.get("left") == "continuous"

    @cached_property
    def slope(self) -> float:
        """Rise of the bottom and top edges for a unit of x."""
        return math.tan(math.radians(self.skew))

    @property
    def span(self) -> float:
        """The longest span across, or along if that is shorter; or the radius. It is the reference length."""
        return self.radius or min(max(self.spans), max(self.spans_y, default=math.inf))

    @cached_property
    def lines(self) -> tuple[float, ...]:
        """The x of the ends of every span, from 0 to lx."""
        return (*_running_sums(self.spans)[:-1], self.lx)

    @property
    def span_ends(self) -> list[tuple[str, str]]:
        """What holds the left and the right end of each span; over an inner support, "continuous"."""
        inner = ["continuous"] * (len(self.spans) - 1)
        return list(pairwise([self.edges["left"], *inner, self.edges["right"]]))

    @property
    def supports(self) -> tuple[float, ...]:
        """The x of the inner line supports; if continuous, those of one period, starting with x = 0."""
        return self.lines[:-1] if self.continuous else self.lines[1:-1]

    @cached_property
    def supports_y(self) -> tuple[float, ...]:
        """The y at which the line supports between `spans_y` meet the left edge."""
        return tuple(_running_sums(self.spans_y)[1:-1])

    @cached_property
    def plan(self) -> Planform:
        """The region that it covers, which answers every question about its shape."""
        if self.radius is not None:
            return CircularPlan(self.radius)
        across = (-math.inf, math.inf) if self.continuous else (0.0, self.lx)
        along = -math.inf if self.shape == "strip" else 0.0, self.ly or math.inf
        return StraightPlan((*across, *along), self.lx, self.skew)

    @property
    def kind(self) -> str:
        """What a caption or a message calls it: its shape, or "continuous"."""
        return "continuous" if self.continuous else self.shape

    @property
    def variables(self) -> dict[str, float]:
        """Its sizes, by the names that the formulas of a spec may use."""
        sizes = {key: getattr(self, key) for key in ("lx", "ly", "radius", "skew", "slope")}
        return {key: size for key, size in sizes.items() if size is not None}

    @property
    def bounds(self) -> Bounds:
        """The box (x0, x1, y0, y1) round the plate, infinite where it is endless."""
        return self.plan.bounds

    @property
    def tolerance(self) -> float:
        """Two positions that are closer than this differ by round-off only."""
        return self.plan.tolerance

    def contains(self, x: ArrayLike, y: ArrayLike) -> Mask:
        """Which points are on the plate, its edges included."""
        return self.plan.contains(np.asarray(x, dtype=float), np.asarray(y, dtype=float))

    def extent(self) -> str:
        """Where the plate is, in words for a message."""
        return self.plan.extent()

    def on_supports(self, x: Array, y: Array) -> Mask:
        """Which points are on a simple or clamped edge, or on a line support. Not the columns or bearings."""
        slack = self.tolerance * _ON_SUPPORT
        found = np.zeros(np.broadcast_shapes(x.shape, y.shape), bool)
        across, along = self.plan.to_own(x, y)
        if self.continuous:
            across = (across + slack) % self.lx - slack
        for support in self.supports:
            found |= np.abs(across - support) <= slack
        for support in self.supports_y:
            found |= np.abs(along - support) <= slack
        for side in filter(self.edges.w_fixed, self.edges):
            found |= self.plan.beyond(side, x, y) >= -slack
        return found

    def require(self, field: str, point: Point) -> None:
        """Refuse a point that is off the plate."""
        if not self.contains(*point):
            raise refusal(field, point, f"the point is outside the plate; keep it on it: {self.extent()}.")


def _running_sums(spans: tuple[float, ...]) -> list[float]:
    """Summed as decimals, so that spans of 0.1 and 0.2 end at the 0.3 their user will type."""
    return [0.0, *(float(total) for total in accumulate(Decimal(repr(span)) for span in spans))]


def read_outline(shape: object, sizes: dict[str, object], edges: object) -> Outline:
    """From a user's fields; `sizes` has lx, spans, ly, spans_y, radius and skew, None where not given."""
    name = word("shape", shape, SIDES, {"halfstrip": "half-strip"})
    for key, value in sizes.items():
        if value is not None and key not in SIZES[name]:
            takes = (
                ", ".join(SIZES[name])
                .replace("lx, spans", "lx or spans")
                .replace("ly, spans_y", "ly or spans_y")
            )
            raise refusal(
                key, value, f"a {name} has no {key}: it takes {takes}. Remove it, or change the shape."
            )
    if name == "circle":
        radius = positive("radius", sizes["radius"])
        return Outline(name, 2 * radius, (2 * radius,), None, radius, 0.0, read_edges(name, edges), ())
    lx, spans = _spans(("lx", "spans"), sizes, MAX_SPANS)
    ly, spans_y = _spans(("ly", "spans_y"), sizes, MAX_SPANS_Y) if "ly" in SIZES[name] else (None, ())
    if spans_y:
        _check_proportions(
            "ly" if sizes.get("spans_y") is None else "spans_y", sizes, max(spans_y), max(spans)
        )
    skew = number("skew", sizes["skew"], -MAX_SKEW, MAX_SKEW) if "skew" in SIZES[name] else 0.0
    return Outline(name, lx, spans, ly, None, skew, read_edges(name, edges), spans_y)


def _spans(keys: tuple[str, str], sizes: dict[str, object], most: int) -> tuple[float, tuple[float, ...]]:
    """A side and its spans, from either or both of the two keys."""
    (side, field), (whole, given) = keys, map(sizes.get, keys)
    if given is None:
        if whole is None:
            what = "width" if side == "lx" else "length"
            raise InputError(
                f"{side} is missing: give the {what} as {side}, or a list of spans as `{field}`."
            )
        length = positive(side, whole)
        return length, (length,)
    listed = items(field, given, "[0.4, 1, 0.4]", most)
    if not listed:
        raise refusal(field, given, "give at least one span.")
    if any(isinstance(span, int) and span == 0 for span in listed[:-1]):
        raise refusal(field, given, "every span must be positive. Write decimals with a point, not a comma.")
    spans = tuple(positive(f"{field} item {index}", span) for index, span in enumerate(listed, 1))
    if max(spans) > MAX_SPAN_RATIO * min(spans) * (1 + ROUND_OFF):
        remedy = (
            f"the shortest is past the limit, 1/{MAX_SPAN_RATIO:g} of the longest; lengthen or remove it."
        )
        raise refusal(field, given, remedy)
    length = _running_sums(spans)[-1]
    if whole is not None and abs(positive(side, whole) - length) > ROUND_OFF * length:
        raise refusal(side, whole, f"the spans add up to {length:.10g}; give {side} or {field}, not both.")
    return length, spans


def _check_proportions(field: str, sizes: dict[str, object], along: float, across: float) -> None:
    if max(along / across, across / along) > MAX_SIDE_RATIO * (1 + ROUND_OFF):
        remedy = 'For so long a plate use shape = "strip", endless in y.'
        fault = f"beside a span of {across:g}, past the limit of 1:{MAX_SIDE_RATIO:g}."
        raise refusal(field, sizes[field], f"{fault} {remedy}")
