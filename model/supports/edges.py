"""Shapes, their sides, and the words for what holds each side."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..checks import refusal, table, word
from ..errors import InputError

SIDES = {
    "rectangle": ("left", "right", "bottom", "top"),
    "strip": ("left", "right"),
    "half-strip": ("left", "right", "bottom"),
    "circle": ("rim",),
    "parallelogram": ("left", "right", "bottom", "top"),
}
CONDITIONS = ("simple", "clamped", "free", "guided", "continuous")
FIXES_W = ("simple", "clamped")
FIXES_SLOPE = ("clamped", "guided")
"""The edges that cannot deflect, and those that cannot turn about their own line."""
SYNONYMS = {
    spelling: meaning
    for meaning, spellings in {
        "simple": "simply-supported hinged pinned appuyé appuyée articulé articulée appui-simple "
        "simplement-appuyé gelenkig gelenkig-gelagert frei-drehbar",
        "clamped": "fixed built-in encastré encastrée eingespannt",
        "free": "libre frei",
        "guided": "guidé guidée geführt gefuehrt",
        "continuous": "continu continue durchlaufend",
    }.items()
    for spelling in spellings.split()
}


@dataclass(frozen=True, eq=False)
class Edges(Mapping[str, str]):
    """What holds each side: a mapping that cannot change."""

    pairs: tuple[tuple[str, str], ...]

    def __getitem__(self, side: str) -> str:
        return dict(self.pairs)[side]

    def __iter__(self) -> Iterator[str]:
        return (side for side, _ in self.pairs)

    def __len__(self) -> int:
        return len(self.pairs)

    def __hash__(self) -> int:
        return hash(self.pairs)

    def __repr__(self) -> str:
        return repr(dict(self.pairs))

    def w_fixed(self, side: str) -> bool:
        """False too for a side that the plate does not have."""
        return self.get(side) in FIXES_W

    def slope_fixed(self, side: str) -> bool:
        return self.get(side) in FIXES_SLOPE


def read_edges(shape: str, value: object) -> Edges:
    sides = SIDES[shape]
    if isinstance(value, Mapping):
        edges = _by_side(shape, value)
    else:
        edges = dict.fromkeys(sides, word("edges", value, CONDITIONS, SYNONYMS))
    words = set(edges.values())
    if shape == "circle" and not words <= set(FIXES_W):
        raise refusal("edges", value, "the rim of a circle is simple or clamped.")
    if "continuous" in words and (shape != "strip" or len(words) > 1):
        remedy = 'only a strip can be continuous, and on both sides at once: write edges = "continuous"'
        raise refusal("edges", value, f"{remedy} on a strip, or list the spans one by one in `spans`.")
    return Edges(tuple(edges.items()))


def _by_side(shape: str, value: Mapping[object, object]) -> dict[str, str]:
    sides = SIDES[shape]
    for side in value:
        if side not in sides and any(side in others for others in SIDES.values()):
            raise InputError(f"edges.{side}: a {shape} has no such side. Give only {', '.join(sides)}.")
    given = table("edges", value, sides)
    return {side: word(f"edges.{side}", given.get(side), CONDITIONS, SYNONYMS) for side in sides}
