"""A wall on its bearings, with loads on its top and its soffit. x runs from mid-span, and y up."""

from dataclasses import dataclass

from .checks import ROUND_OFF, flag, items, number, positive, refusal, table, word
from .errors import InputError

FACES = ("top", "bottom")
HEIGHTS = (0.05, 10.0)
"""Over the span. A lower wall is a beam, and nothing changes near the soffit of a higher one."""
SHORTEST = 1e-4
"""Of the span: the least bearing, and the least gap between a load and the end of a wall, other than none."""
MAX_LOADS = 100


@dataclass(frozen=True)
class WallLoad:
    """A downward `force`, spread evenly on a `length` centred at x; with none, a point load."""

    x: float
    force: float
    length: float = 0.0
    on: str = "top"


@dataclass(frozen=True)
class WallLayout:
    """`span` lies between the centres of the bearings. An `endless` wall has the same loads in every span."""

    span: float
    height: float
    bearing: float
    endless: bool
    loads: tuple[WallLoad, ...]

    @property
    def end(self) -> float:
        """The x of the right end, or of the centre of the right bearing if there is none."""
        return (self.span + (0 if self.endless else self.bearing)) / 2

    @property
    def reactions(self) -> tuple[WallLoad, ...]:
        """By statics, as loads on the soffit; of an endless wall, the one that each span has."""
        total, half = sum(load.force for load in self.loads), self.span / 2
        if self.endless:
            return (WallLoad(half, -total, self.bearing, "bottom"),)
        couple = sum(load.force * load.x for load in self.loads) / self.span
        return tuple(WallLoad(s * half, -total / 2 - s * couple, self.bearing, "bottom") for s in (-1, 1))


def read_wall(span: object, height: object, bearing: object, endless: object, loads: object) -> WallLayout:
    length, depth, seat = positive("span", span), positive("height", height), positive("bearing", bearing)
    low, high = (each * length for each in HEIGHTS)
    if not low * (1 - ROUND_OFF) <= depth <= high * (1 + ROUND_OFF):
        remedy = f"on a span of {length:g}, give from {low:g} to {high:g}. A lower wall is an ordinary beam."
        raise refusal("height", height, remedy)
    if not SHORTEST * length <= seat < length:
        remedy = f"give at least {SHORTEST * length:g}, and less than the span, at which the bearings meet."
        raise refusal("bearing", bearing, remedy)
    bare = WallLayout(length, depth, seat, flag("endless", endless), ())
    if loads is None:
        found = [WallLoad(0.0, 2 * bare.end, 2 * bare.end)]
    else:
        rows = items("loads", loads, '[{"x": 0, "force": 100, "length": 0.5}]', MAX_LOADS)
        found = [_load(f"loads item {index}", row, bare) for index, row in enumerate(rows, 1)]
    if not any(load.force for load in found):
        raise InputError("loads: there is no force. Give one, or leave `loads` out for the uniform load.")
    return WallLayout(length, depth, seat, bare.endless, tuple(found))


def _load(field: str, row: object, wall: WallLayout) -> WallLoad:
    given = table(field, row, ("x", "force", "length", "on"))
    load = WallLoad(
        number(f"{field}: x", given.get("x")),
        number(f"{field}: force", given.get("force"), -1e30, 1e30),
        number(f"{field}: length", given.get("length", 0.0), 0),
        word(f"{field}: on", given.get("on", "top"), FACES, {"soffit": "bottom", "below": "bottom"}),
    )
    gap, slack, least = wall.end - abs(load.x) - load.length / 2, ROUND_OFF * wall.span, SHORTEST * wall.span
    if gap < -slack:
        what = "span" if wall.endless else "wall"
        remedy = f"the load runs off the {what}; keep it within x = ±{wall.end:.10g}, counted from mid-span."
        raise refusal(field, row, remedy)
    if 0 < load.length < least:
        raise refusal(f"{field}: length", load.length, f"give at least {least:g}, or 0 for a point load.")
    if not wall.endless and gap < least * (1 - 1e-6) and (gap > slack or not load.length):
        remedy = (
            f"keep it {least:g} or more from the end of the wall, or give it a length that reaches the end."
        )
        raise refusal(field, row, remedy)
    return load
