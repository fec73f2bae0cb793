"""Which points of a symmetric plate would only give the mirror image of another's chart."""

import numpy as np

from ..arrays import Point
from ..plate import Plate

_DECIMALS = 8
"""Of a position over the plate's size: more would let round-off part a point from its mirror image."""
_PROBES = np.array([[0.1], [0.45], [0.8]])
"""Fractions of each piece of the thickness profile. Three points fix a parabola."""

Flip = tuple[bool, bool]
"""Whether left and right change places, and whether bottom and top do. Both together are a half turn."""


def without_mirror_images(
    points: list[Point], plate: Plate, mirrors: bool = True, half_turn: bool = False
) -> list[Point]:
    """Of points that mirror each other about a centre line of the plate, the first.

    With `half_turn`, also of those that change places when it is turned about its centre, as on a skew deck.
    """
    if len(points) < 2 or not plate.plan.has_cross_section:
        return points
    wanted = [(True, False), (False, True)] * (mirrors and plate.plan.axis_aligned)
    flips = [flip for flip in wanted if _is_symmetric(plate, flip)]
    if len(flips) == 2 or (half_turn and _is_symmetric(plate, (True, True))):
        flips.append((True, True))
    kept: dict[Point, Point] = {}
    for point in points:
        own = plate.plan.to_own(*point)
        kept.setdefault(min(_image(plate, own, flip) for flip in [(False, False), *flips]), point)
    return list(kept.values())


def _image(plate: Plate, own: Point, flip: Flip) -> Point:
    across = plate.lx - own[0] if flip[0] else own[0]
    along = (plate.ly or 0.0) - own[1] if flip[1] else own[1]
    return round(across / plate.lx, _DECIMALS), round(along / plate.lx, _DECIMALS)


def _is_symmetric(plate: Plate, flip: Flip) -> bool:
    return (
        (not flip[0] or _section_mirrors(plate))
        and (not flip[1] or _ends_mirror(plate))
        and _members(plate, flip) == _members(plate, (False, False))
    )


def _section_mirrors(plate: Plate) -> bool:
    breaks = np.array(plate.profile.breaks)
    samples = (breaks[:-1] + np.diff(breaks) * _PROBES).ravel()
    return (
        plate.edges["left"] == plate.edges["right"]
        and plate.spans == plate.spans[::-1]
        and np.allclose(plate.profile(samples), plate.profile(plate.lx - samples), rtol=1e-9, atol=0)
    )


def _ends_mirror(plate: Plate) -> bool:
    same_edges = plate.ly is not None and plate.edges["bottom"] == plate.edges["top"]
    return same_edges and plate.spans_y == plate.spans_y[::-1]


def _members(plate: Plate, flip: Flip) -> set[tuple[object, ...]]:
    """Each beam, bearing and column, by its flipped position and its other properties."""
    found: set[tuple[object, ...]] = set()
    for beam in plate.beams:
        axis = int(beam.x is None)
        found.add((axis, _image(plate, (beam.x or 0.0, beam.y or 0.0), flip)[axis], beam.EI, beam.GJ))
    for bearing in plate.point_supports:
        found.add((_image(plate, plate.plan.to_own(*bearing.at), flip), bearing.stiffness, bearing.size))
    return found
