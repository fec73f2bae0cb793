"""Where the numbers go: along their lines, in rows that radiate from the point, and touching nothing."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....model.arrays import Array, Indices, Mask
from .polylines import SPACING, Complex, Polylines

# Millimetres.
HALF_HEIGHT = 0.85  # of a label's digits
_CELL = 0.35  # of the raster on which collisions are found; coarser refuses good places, finer is slower
_PADDING = 0.7  # between each end of a label and its line
_REPEAT = 62.0  # a long line is labelled again this far on
_BENT, _TOO_BENT = 0.6, 1.35  # sag of a line under its label: a last resort, and no place at all

_SHORT_LINE = 150  # points; on a shorter line each is tried as a place, on a longer one every fourth
_EMPTY, _BLOCKED = -1, -(10**6)  # in the raster, whose other cells hold the index of a contour's point
_SECTORS = 24  # directions in which a row of labels may run from the peak
_TURNS = np.exp(2j * np.pi * np.arange(_SECTORS) / _SECTORS)
_TIDINESS = 1 + 0.12 * (np.arange(_SECTORS) % 3 == 0) + 0.1 * (np.arange(_SECTORS) % 12 == 6)
"""A row at a multiple of 45°, and more so an upright one, wins over one that serves a few more lines."""


class Label(NamedTuple):
    """It takes the place of the points from `middle - reach` to `middle + reach`."""

    middle: int
    reach: int
    centre: complex
    direction: complex


@dataclass(frozen=True)
class _Places:
    """Where labels could go, with one entry a place: the fields of a `Label`, its line and its size.

    `bent` says that the line sags under it, and `sector` in which direction it lies from the peak.
    """

    index: Indices
    reach: Indices
    line: Indices
    half_width: Array
    centre: Complex
    direction: Complex
    bent: Mask
    sector: Indices

    def where(self, chosen: Mask) -> "_Places":
        kept = np.flatnonzero(chosen)
        return _Places(*(column[kept] for column in vars(self).values()))


def place_labels(
    contours: Polylines, shown: Mask, widths: Array, obstacles: Complex, peak: complex
) -> list[Label]:
    """`widths` are those of each line's label, and `obstacles` are points of whatever else is drawn."""
    places = _straight_places(contours, shown, widths, peak)
    if not len(places.index):
        return []
    places = places.where(_clear(places, contours, shown, obstacles))
    labels: list[Label] = []
    while len(places.index):
        places = _place_row(places, peak, labels)
    return labels


def _straight_places(contours: Polylines, shown: Mask, widths: Array, peak: complex) -> _Places:
    lengths = np.diff(contours.offsets)[contours.line]
    every = np.arange(len(shown))
    index = every[shown & ((every % 4 == 0) | (lengths < _SHORT_LINE))]
    line = contours.line[index]
    reach = np.ceil((widths[line] / 2 + _PADDING) / SPACING).astype(np.intp)
    first, last = np.maximum(index - reach - 2, 0), np.minimum(index + reach + 2, len(shown) - 1)
    hidden = np.cumsum(~shown)
    fits = (last - first == 2 * reach + 4) & (contours.line[first] == contours.line[last])
    fits &= hidden[first] == hidden[last]
    index, line, reach = index[fits], line[fits], reach[fits]
    before, middle, after = (contours.points[each] for each in (index - reach, index, index + reach))
    chord, sag = after - before, middle - (before + after) / 2
    direction = chord / np.maximum(np.abs(chord), 1e-9)
    direction *= np.where((direction * np.exp(-0.03j)).real < 0, -1, 1)
    centre = middle - sag / 3
    sector = np.rint(np.angle(centre - peak) * _SECTORS / (2 * np.pi)).astype(np.intp) % _SECTORS
    places = _Places(index, reach, line, widths[line] / 2, centre, direction, np.abs(sag) > _BENT, sector)
    return places.where((np.abs(sag) < _TOO_BENT) & (np.abs(chord) > widths[line] + 0.5))


def _clear(places: _Places, contours: Polylines, shown: Mask, obstacles: Complex) -> Mask:
    """Which labels would touch no line but their own, found on a raster of all that is drawn."""
    margin = float(places.half_width.max()) + 3
    origin = complex(contours.points.real.min() - margin, contours.points.imag.min() - margin)
    size = complex(contours.points.real.max() + margin, contours.points.imag.max() + margin) - origin
    columns, rows = int(size.real / _CELL) + 3, int(size.imag / _CELL) + 3
    raster = np.full(rows * columns, _EMPTY, dtype=np.int32)

    def cells(x: Array, y: Array) -> Indices:
        """Of points that are measured in cells, from the origin."""
        return np.asarray(y.astype(np.int32) * columns + x.astype(np.int32))

    near = obstacles - origin
    near = obstacles[(near.real > 1) & (near.imag > 1) & (near.real < size.real) & (near.imag < size.imag)]
    for points, mark in ((contours.points[shown], np.flatnonzero(shown)), (near, _BLOCKED)):
        at = (points - origin) / _CELL
        corner = cells(at.real - 0.5, at.imag - 0.5)
        for step in (0, 1, columns, columns + 1):
            raster[corner + step] = mark
    met = raster.take(cells(*_outlines(places, origin)))
    index, reach = (each.astype(np.int32) for each in (places.index, places.reach + 1 - places.bent))
    return np.asarray(((met == _EMPTY) | (np.abs(met - index) <= reach)).all(axis=0))


def _outlines(places: _Places, origin: complex) -> tuple[Array, Array]:
    """x and y of points round each label, indexed [point, place], in cells from the origin."""
    along = np.linspace(-1, 1, int(places.half_width.max() / 0.4) + 3)
    ends = 1j * np.array([-1, -1 / 3, 1 / 3])
    square = np.concatenate([along + 1j, (along[1:] + along[:-1]) / 2 - 1j, ends - 1, ends + 1])
    half_sides = (places.half_width + 0.2) * places.direction, 1j * (HALF_HEIGHT + 0.1) * places.direction
    axes = np.array([places.centre - origin, *half_sides]) / _CELL
    weights = np.column_stack([np.ones(len(square)), square.real, square.imag])
    return weights @ axes.real.copy(), weights @ axes.imag.copy()


def _place_row(places: _Places, peak: complex, labels: list[Label]) -> _Places:
    """Label the lines along the ray that serves most of them, and return the places still open and wanted."""
    served = np.zeros((_SECTORS, places.line.max() + 1), dtype=bool)
    eligible = places.bent == places.bent.all()  # a bend serves only a line that has found no better place
    served[places.sector[eligible], places.line[eligible]] = True
    best = int(np.argmax(served.sum(axis=1) * _TIDINESS))
    row = np.flatnonzero(eligible & (places.sector == best))
    remaining = np.ones(len(eligible), dtype=bool)
    off_the_ray = np.abs(((places.centre[row] - peak) / _TURNS[best]).imag)
    for chosen in row[np.argsort(off_the_ray, kind="stable")].tolist():
        if remaining[chosen]:
            centre, direction = complex(places.centre[chosen]), complex(places.direction[chosen])
            labels.append(Label(int(places.index[chosen]), int(places.reach[chosen]), centre, direction))
            _withdraw(places, chosen, remaining)
    return places.where(remaining)


def _withdraw(places: _Places, chosen: int, remaining: Mask) -> None:
    """Close the places that a new label overlaps, and those that it makes needless on its own line."""
    apart = np.abs(places.centre - places.centre[chosen])
    remaining &= (places.line != places.line[chosen]) | ((apart > _REPEAT) & ~places.bent)
    near = np.flatnonzero(remaining & (apart < places.half_width + places.half_width[chosen] + 3))
    if not len(near):
        return
    back = places.direction[chosen].conjugate()
    offset, turn = (places.centre[near] - places.centre[chosen]) * back, places.direction[near] * back
    cos, sin, half = np.abs(turn.real), np.abs(turn.imag), places.half_width[near]
    beside = np.abs(offset.real) > places.half_width[chosen] + half * cos + HALF_HEIGHT * sin + 1.2
    above = np.abs(offset.imag) > HALF_HEIGHT + half * sin + HALF_HEIGHT * cos + 0.55
    remaining[near] = beside | above
