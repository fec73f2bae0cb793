"""∫ η ds, the integral of a surface along a straight segment, which may pass through the point.

See docs/methods.md, "Loads".
"""

import warnings

import numpy as np

from ...model.arrays import Array
from ...model.effect import SHEARS
from ...model.errors import AbaqueWarning
from ...solvers.results.surface import Surface
from .segment import ORDER, Places, Segment, innermost

_ASIDE = 50
"""Shortest panels by which a line is moved to one side of the point. Below 1 it would cross the part that
is left out; many more move the load enough to show."""
_JUMP = 1e-3
"""A shear that jumps by less than this, per unit load, counts as continuous. Smaller takes the error of
moving the line aside for a jump; larger passes over a true one."""


def line_integral(surface: Surface, line: Segment) -> float:
    """The effect of a unit load per length."""
    return sum(factor * _of_one(term, line) for factor, term in surface.terms if factor)


def sideways(surface: Surface, line: Segment) -> complex:
    """The line's normal that points to the right, or to the top if `side` or the line's direction says so."""
    normal = 1j * line.along
    upward = surface.effect.side in ("bottom", "top") or abs(normal.real) < 1e-9
    return complex(normal * (np.sign(normal.imag if upward else normal.real) or 1))


def on_the_side(surface: Surface, before: float, after: float, noise: float, load: str) -> float:
    """One value, from those with the load just before the point and just after it, along `sideways`."""
    if surface.effect.side is not None:
        return after if surface.effect.side in ("left", "bottom") else before
    if abs(after - before) > noise:
        warnings.warn(
            f"the line {load} passes through the point, where {surface.effect.quantity} jumps from "
            f"{after:.4g} to {before:.4g} per unit {load}. This is their mean; `side` chooses one of them.",
            AbaqueWarning,
            stacklevel=6,
        )
    return (before + after) / 2


def _of_one(surface: Surface, line: Segment) -> float:
    """For a surface that is no sum.

    A shear jumps as the line passes the point, and a line support takes up a load that lies on it. The line
    is then moved a little to each side.
    """
    effect, plate = surface.effect, surface.plate
    supported = effect.quantity == "reaction" and bool(plate.on_supports(*map(np.asarray, effect.at)))
    if not ((effect.quantity in SHEARS or supported) and line.covers(surface)):
        return _integral(surface, line)
    point, local, near = complex(*effect.at), line.local(effect.at), innermost(plate)
    if not effect.length:
        arms = np.array([line.length - local.real > near, local.real > near])
        steps = _ASIDE * near * line.along * np.array([1, -1])[arms]
        residue = _ASIDE * near * _ordinates(surface, point + steps).sum()  # of the part that goes as 1 / r
        if abs(residue) > _JUMP or (np.isnan(residue) and not arms.all()):
            return float(residue * np.inf)
        if not (arms.all() or supported):
            return _integral(surface, line)
    line, aside = line.moved(1j * line.along * local.imag), _ASIDE * near * sideways(surface, line)
    middle = line.start + line.along * line.length / 2
    shifts = [each for each in (-aside, aside) if plate.contains((middle + each).real, (middle + each).imag)]
    if len(shifts) < 2:
        return _integral(surface, line.moved(shifts[0]) if supported and shifts else line)
    before, after = (_integral(surface, line.moved(shift)) for shift in shifts)
    return on_the_side(surface, before, after, _JUMP, "load")


def _integral(surface: Surface, line: Segment) -> float:
    cuts, places, weights = line.rule(surface)
    ordinates = np.zeros(len(places))
    ordinates[weights > 0] = _ordinates(surface, places[weights > 0])
    steps = (weights * ordinates).reshape(-1, ORDER).sum(axis=1)
    lost = np.flatnonzero(np.isnan(steps))
    if not len(lost):
        return float(steps.sum())
    ends = line.start + line.along * cuts[[lost[0], lost[-1] + 1]]
    return float(steps[: lost[0]].sum() + steps[lost[-1] + 1 :].sum()) + _as_ribbon(surface, ends, line.along)


def _as_ribbon(surface: Surface, ends: Places, along: complex) -> float:
    """Round some points the ordinates are not resolved, but their integrals over an area are."""
    half = _ASIDE * innermost(surface.plate) / 2
    middle, normal = ends.mean(), 1j * along * half
    sides = np.array([middle + normal, middle - normal])
    corners = np.concatenate([ends - normal, ends[::-1] + normal])
    width = half * surface.plate.contains(sides.real, sides.imag).sum()
    return float(surface.field.polygon(np.column_stack([corners.real, corners.imag])) / width)


def _ordinates(surface: Surface, points: Places) -> Array:
    found, on = np.zeros(len(points)), surface.plate.contains(points.real, points.imag)
    with warnings.catch_warnings(action="ignore", category=AbaqueWarning):  # of nan, which is dealt with
        found[on] = surface(points.real[on], points.imag[on])
    return found
