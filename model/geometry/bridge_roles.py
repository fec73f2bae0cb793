"""The points of a deck that have a role: bearings, girders, piers and the middles of its spans along y."""

from collections.abc import Callable

from ..plate import Plate
from . import stations
from .places import Finder, Place, own_place


def cross_beams(plate: Plate, name: str = "cross-beam") -> list[Place]:
    return [own_place(plate, plate.lx / 2, y, name, "x") for y in plate.beams_y]


def _middles(plate: Plate) -> list[tuple[float, str]]:
    """Of the spans along y, each with the last part of its name."""
    spans = stations.spans_along(plate) or [stations.main_span(plate)]
    kinds = ["end-span", *["inner-span"] * (len(spans) - 2), "end-span"] if spans[1:] else ["span"]
    return [(sum(span) / 2, kind) for span, kind in zip(spans, kinds, strict=True)]


def _piers(plate: Plate) -> list[tuple[float, str]]:
    return [(rise, "pier") for rise in stations.piers(plate)]


def _abutments(plate: Plate) -> list[tuple[float, str]]:
    return [(rise, "abutment") for rise in stations.stations(plate) if rise not in stations.piers(plate)]


def _on_girders(rises: Callable[[Plate], list[tuple[float, str]]]) -> Finder:
    def find(plate: Plate) -> list[Place]:
        lines = sorted(plate.beams_x)
        kinds = {x: "outer" if x in (lines[0], lines[-1]) else "inner" for x in lines}
        return [
            own_place(plate, x, rise, f"{kinds[x] if lines[2:] else 'any'}-girder {where}", "y")
            for rise, where in rises(plate)
            for x in lines
        ]

    return find


def _on_axis(rises: Callable[[Plate], list[tuple[float, str]]]) -> Finder:
    return lambda plate: [
        own_place(plate, plate.lx / 2, rise, f"axis {where}", "x") for rise, where in rises(plate) if plate.ly
    ]


def _free_sides(plate: Plate) -> list[Place]:
    sides = [
        x for side, x in (("left", 0.0), ("right", plate.lx)) if plate.ly and plate.edges[side] == "free"
    ]
    return [own_place(plate, x, rise, f"free-line {where}") for rise, where in _middles(plate) for x in sides]


def _bearings(plate: Plate) -> list[Place]:
    """Row by row. On a skew deck, the outer ones of an end row are named by their corner."""
    found = []
    for rise, row in stations.bearing_rows(plate).items():
        pier = rise in stations.piers(plate)
        for bearing in (each for each in row if each in plate.bearings):
            name = "any" if len(row) < 3 else "outer" if bearing in (row[0], row[-1]) else "inner"
            if plate.skew and not pier and row[1:] and name != "inner":
                acute = (plate.skew > 0) == ((bearing is row[0]) == (rise < (plate.ly or 0.0) / 2))
                name = "acute" if acute else "obtuse"
            where = "" if not stations.piers(plate) else " pier" if pier else " abutment"
            found.append(Place(bearing.at, f"{name}-bearing{where}"))
    return found


BRIDGE_ROLES: dict[str, Finder] = {
    "bearing": _bearings,
    "column": lambda plate: [Place(at, "column") for at in plate.columns],
    "girder": _on_girders(_middles),
    "girder-support": _on_girders(_piers),
    "girder-end": _on_girders(_abutments),
    "cross-beam": cross_beams,
    "support-y": _on_axis(_piers),
    "mid-span-y": _on_axis(_middles),
    "edge-span-y": _free_sides,
}
