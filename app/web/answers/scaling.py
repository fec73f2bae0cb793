"""A book's chart at a real size, in kN and metres.

With lengths times s and the slab's rigidity times r, the chart stays the same if each beam's EI and GJ are
times r s, and each bearing's stiffness is times r / s². A thick plate must also keep its t / l.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from ...model.effect import Effect, LoadCase
from ...model.plate import Plate
from ...specs.book import Chart
from ...specs.factor import Reference, factor_for

_LENGTHS = ("lx", "spans", "ly", "spans_y", "radius", "columns")


def scaled_chart(chart: Chart, scale: float, depth: float, modulus: float) -> Chart:
    """`depth` is the least thickness. An orthotropic plate takes Dx = E t³ / 12."""
    plate, old = _plate(chart.plate, scale, depth, modulus), chart.factor
    if isinstance(effect := chart.effect, LoadCase):
        moved: Effect | LoadCase = replace(effect, load=tuple(_times(effect.load, scale)))
    else:
        moved = replace(
            effect, **{key: _times(getattr(effect, key), scale) for key in ("at", "width", "width_x")}
        )
    factor = factor_for(
        plate, moved, old.key, Reference(_times(old.length, scale), _times(old.section, scale))
    )
    return replace(chart, plate=plate, effect=moved, factor=factor, unit="m", printed_uniform=None)


def _plate(plate: Plate, scale: float, depth: float, modulus: float) -> Plate:
    given, thinnest = plate.as_dict(), plate.profile.thinnest.t
    given |= {key: _times(given[key], scale) for key in _LENGTHS if key in given}
    given["thickness"] = depth
    if not plate.profile.constant:
        stations = plate.profile.stations
        given["thickness"] = [
            [_times(x, scale), _times(t, depth / thinnest), curve] for x, t, curve in stations
        ]
    if plate.orthotropy:
        ratio = modulus * depth**3 / 12 / plate.orthotropy.Dx
        given["orthotropy"] = {key: ratio * each for key, each in given["orthotropy"].items()}
    else:
        ratio = modulus * depth**3 / (12 * (1 - plate.nu**2)) / (plate.material.Dx * thinnest**3)
        given["E"] = modulus
    factors = dict.fromkeys(("x", "y", "size"), scale) | dict.fromkeys(("EI", "GJ"), ratio * scale)
    factors |= {"stiffness": ratio / scale**2, "A": scale * depth / thinnest}
    for key in given.keys() & {"beams", "bearings"}:
        given[key] = [
            {name: _times(each, factors[name]) for name, each in part.items()} for part in given[key]
        ]
    return Plate(**given)


def _times(value: Any, factor: float) -> Any:
    return None if value is None else (factor * np.asarray(value, float)).tolist()
