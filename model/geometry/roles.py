"""The points in plan that have a role: the centre, the middles of edges, corners, and the landmarks."""

from collections.abc import Callable

from ..plate import Plate
from . import landmarks, stations
from .bridge_roles import BRIDGE_ROLES, cross_beams
from .landmarks import Landmark
from .places import Finder, Place, own_place


def with_role(role: str, plate: Plate) -> list[Place]:
    """Every point that has this role, a key of ROLES; none if the plate has no such point."""
    if plate.plan.has_cross_section:
        return ROLES[role](plate)
    (arc,) = plate.plan.arcs
    rim = Place((arc.radius, 0.0), f"{plate.edges[arc.side]}-line")
    return {"centre": [Place((0.0, 0.0), "centre")], "mid-edge": [rim]}.get(role, [])


def _across(plate: Plate, marks: list[Landmark]) -> list[Place]:
    """On the line half-way along the plate, or on y = 0 if it is endless."""
    return [own_place(plate, x, (plate.ly or 0.0) / 2, name) for x, name in marks]


def _on_section(marks: Callable[[Plate], list[Landmark]]) -> Finder:
    return lambda plate: [own_place(plate, x, _section_line(plate), name) for x, name in marks(plate)]


def _section_line(plate: Plate) -> float:
    """Half-way along a bridge may be a pier, so its cross-section is in the middle of its longest span."""
    if plate.ly and stations.is_bridge(plate):
        return sum(stations.main_span(plate)) / 2
    return (plate.ly or 0.0) / 2


def _edge(plate: Plate, side: str) -> list[Place]:
    if side not in plate.edges:
        return []
    if side in ("left", "right"):
        return _across(plate, [landmarks.edge(plate, side)])
    return [own_place(plate, plate.lx / 2, (plate.ly or 0.0) * (side == "top"), plate.edges[side])]


def _edges(plate: Plate, condition: str | None = None) -> list[Place]:
    sides = [side for side, held in plate.edges.items() if condition in (None, held)]
    return [place for side in sides for place in _edge(plate, side)]


def _centre(plate: Plate) -> list[Place]:
    if plate.plan.endless_ends == ("top",):
        return []
    one_span = len(plate.spans) == 1 and not landmarks.tips(plate)
    return _across(
        plate, [Landmark(plate.lx / 2, "centre" if plate.ly else "mid-span" if one_span else "mid-width")]
    )


def _beams(plate: Plate) -> list[Place]:
    girders = [own_place(plate, x, _section_line(plate), "beam", "y") for x in plate.beams_x]
    return girders + cross_beams(plate, "beam")


def _corners(plate: Plate) -> list[Place]:
    rises = [y for side, y in (("bottom", 0.0), ("top", plate.ly or 0.0)) if side in plate.edges]
    return [own_place(plate, x, rise, "corner") for rise in rises for x in (0.0, plate.lx)]


ROLES: dict[str, Finder] = {
    "centre": _centre,
    "mid-edge": _edges,
    "left": lambda plate: _edge(plate, "left"),
    "right": lambda plate: _edge(plate, "right"),
    "bottom": lambda plate: _edge(plate, "bottom"),
    "top": lambda plate: _edge(plate, "top"),
    "free-edge": lambda plate: _edges(plate, "free"),
    "corner": _corners,
    "beam": _beams,
    "support": _on_section(landmarks.supports),
    "tip": _on_section(landmarks.tips),
    "mid-span": _on_section(landmarks.mid_spans),
    "mid-cantilever": _on_section(landmarks.mid_cantilevers),
    "quarter": _on_section(landmarks.quarters),
    "haunch": _on_section(landmarks.haunch_ends),
    "section": _on_section(landmarks.envelope_points),
    **BRIDGE_ROLES,
}
