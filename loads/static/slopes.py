"""∂η/∂n, the slope of a surface η in a direction n: at a point, and integrated along a segment.

Slopes are central differences, with a step that shrinks toward the point. See docs/methods.md, "Loads".
"""

import warnings

import numpy as np

from ...model.arrays import Array
from ...model.checks import show
from ...model.effect import MEMBER_FORCES, SLOPES
from ...model.errors import AbaqueWarning, InputError
from ...solvers.results.surface import Surface
from .line import on_the_side, sideways
from .segment import Places, Segment, innermost

_STEP, _STEP_NEAR = 1e-6, 1e-4
"""Of the span, and of the distance from the point. Longer steps show the curvature; shorter, round-off."""
_OFFSETS = (5e-4, 2e-3, 8e-3)
"""Spans by which a line through the point is moved aside, and then twice and four times that; the first at
which the ordinates are resolved serves. Less leaves a shear to round-off; more extrapolates from too far."""
_SETTLED = 5e-3
"""Of a typical value: the most by which two extrapolations may differ, and the least jump that is told."""


def slope_at(surface: Surface, place: complex, direction: complex) -> float:
    """The effect of a unit couple."""
    total, places = 0.0, np.array([place])
    for factor, term in (each for each in surface.terms if each[0]):
        on_it = _distance(term, places)[0] <= innermost(term.plate) and not _smooth(term)
        slope = np.nan if on_it else _slopes(term, places, direction)[0]
        total += factor * _resolved(term, slope, f"the couple at {show((place.real, place.imag))}")
    return total


def slope_along(surface: Surface, line: Segment, direction: complex) -> float:
    """The effect of a unit couple per length."""
    total = 0.0
    for factor, term in (each for each in surface.terms if each[0]):
        through = line.covers(term) and not _smooth(term)
        slope = _through(term, line, direction) if through else _integral(term, line, direction)
        total += factor * _resolved(term, slope, "the line couple")
    return total


def _resolved(surface: Surface, slope: float, couple: str) -> float:
    if not np.isfinite(slope):
        raise InputError(
            f"{couple} stands or ends on the point of {surface.effect.quantity}, or too near it, and gives "
            "it no value there. Move one of them, or spread the couple on a line that runs past the point."
        )
    return float(slope)


def _smooth(surface: Surface) -> bool:
    """The surfaces of a deflection and of a point support's reaction have a slope at their own point."""
    effect = surface.effect
    on_line = surface.plate.on_supports(*map(np.asarray, effect.at))
    return effect.quantity == "w" or (effect.quantity == "reaction" and not on_line)


def _through(surface: Surface, line: Segment, direction: complex) -> float:
    """A moment jumps under the couple. Each side's value is the limit of lines that close in from there."""
    plate, normal = surface.plate, sideways(surface, line)
    middle = line.start + line.along * line.length / 2
    for offset in plate.span * np.array(_OFFSETS):
        shifts = [each * offset * normal for each in (-1, 1)]
        shifts = [each for each in shifts if plate.contains((middle + each).real, (middle + each).imag)]
        found = np.array(
            [[_integral(surface, line.moved(k * shift), direction) for k in (1, 2, 4)] for shift in shifts]
        )
        if shifts and np.isfinite(found).all():
            break
    else:
        return np.nan
    noise = _SETTLED * (np.abs(found).max() + _typical(surface))
    if np.abs(found @ [2, -3, 1]).max() > noise:
        return np.nan
    limits = (found @ [8, -6, 1] / 3).tolist()
    if len(limits) == 2:
        return on_the_side(surface, limits[0], limits[1], noise, "couple")
    if surface.effect.quantity not in (*MEMBER_FORCES, *SLOPES):
        message = (
            f"the line couple lies on the edge, at the point: this {surface.effect.quantity} is the one "
            "outside the couple. For the one that the slab carries, move the point in from the edge."
        )
        warnings.warn(message, AbaqueWarning, stacklevel=4)
    return float(limits[0])


def _typical(surface: Surface) -> float:
    """The largest ordinate a quarter of a span from the point: the size of an integral of slopes."""
    turns = np.exp(1j * np.arange(0.1, 6.3, 0.4)).astype(np.complex128)
    ring: Places = complex(*surface.effect.at) + surface.plate.span / 4 * turns
    ring = ring[surface.plate.contains(ring.real, ring.imag)]
    return float(np.nanmax(np.abs(surface.field.values(ring.real, ring.imag)), initial=0.0))


def _integral(surface: Surface, line: Segment, direction: complex) -> float:
    """Where the line cuts a section, η may step. So only the slope along that section is taken point by
    point, and the slope along the line adds up to the difference of η between its ends.
    """
    plate, stepped, crosses = surface.plate, 0.0, line.crossing(surface) is not None
    if crosses:
        section = complex(*surface.peaks[-1]) - complex(*surface.peaks[0])
        share = (direction / section).imag / (line.along / section).imag
        ends = np.array([line.start, line.end])
        stepped = share * float(np.diff(surface.field.values(ends.real, ends.imag))[0])
        direction -= share * line.along
    _, places, weights = line.rule(surface)
    on = plate.contains(places.real, places.imag) & (weights > 0)
    slopes, lengths = _slopes(surface, places[on], direction), np.abs(places[on] - line.start)
    if crosses and (known := ~np.isnan(slopes)).any():  # a thin band along the section is not resolved
        slopes = np.interp(lengths, lengths[known], slopes[known])
    return stepped + float(weights[on] @ slopes)


def _slopes(surface: Surface, places: Places, direction: complex) -> Array:
    """Places on an edge are moved in by a step or two, so that all four neighbours are on the plate."""
    plan, span = surface.plate.plan, surface.plate.span
    step = np.full(len(places), _STEP * span)
    if not _smooth(surface):
        step = np.clip(_STEP_NEAR * _distance(surface, places), _STEP**2 * span, step)
    across, along = plan.to_own(*plan.nearest(places.real, places.imag, plan.whole, 2 * _STEP * span))
    x, y = plan.from_own(across + np.outer([1, -1, 0, 0], step), along + np.outer([0, 0, 1, -1], step))
    right, left, above, below = surface.field.values(x.ravel(), y.ravel()).reshape(4, -1) / (2 * step)
    by_x, by_y = plan.gradient(right - left, above - below)
    return np.asarray(direction.real * by_x + direction.imag * by_y)


def _distance(surface: Surface, places: Places) -> Array:
    """From the point, or from the section."""
    first, last = complex(*surface.peaks[0]), complex(*surface.peaks[-1])
    through = np.clip(((places - first) / (last - first)).real, 0, 1) if last != first else 0.0
    return np.asarray(np.abs(places - first - through * (last - first)))
