"""Wheels on a chart: those that the user drops, and a code's vehicle.

The page keeps the vehicle as a `pose`: the x and y of its reference point, which of its forms it takes, and
what is added to each gap that may vary.
"""

from typing import Any

import numpy as np

from ...loads.traffic.footprint import Footprint, means, share_on
from ...loads.traffic.found import PlacedVehicle
from ...loads.traffic.search.trains import Train, trains
from ...loads.traffic.worst import SIGNS, worst
from ...model.arrays import Array
from ...model.checks import LARGEST, number, refusal, whole, word
from ...model.errors import InputError, reservations, warn
from ...solvers.results.surface import Surface
from ...specs.vehicle import Vehicle
from ...specs.vehicle.parse import code_vehicles, vehicle
from ..limits import WHEELS
from .cache import cached
from .query import Query, as_typed
from .real_chart import RealChart, real_chart_of
from .surface import wheel_sizes


def wheels(query: Query) -> dict[str, Any]:
    """The vehicle's first, each with its share of the total."""
    real, words = real_chart_of(query), query.words
    surface, (unit, times), driven, found = _surface(real), real.result_unit, np.empty((0, 5)), {}
    if query.text("vehicle"):
        pose, train = _posed(real, query)
        driven = np.column_stack([pose[0] + train.x, pose[1] + train.y, train.load, train.u, train.v])
        found = {"pose": pose, "place": [as_typed(round(each, 3), words) for each in pose[:2]]}
        if real.kerbs and not (real.kerbs[0] <= driven[:, 0].min() and driven[:, 0].max() <= real.kerbs[1]):
            warn(words("web.warning.kerb"))
    x, y, load, u, v = np.vstack([driven, _dropped(real, query)]).T
    footprint = Footprint(surface.plate, real.dispersal)
    spread = footprint.spread(x)
    u, v = footprint.across(x, u, spread), footprint.along(x, y, v, spread)
    ks = means(surface, x, y, u, v)
    shares, rows = times * load * ks, []
    for index, row in enumerate(np.column_stack([x, y, u, v, load, real.chart.factor.value * ks]).tolist()):
        texts = [
            *(words.number(each, 2) for each in row[:2]),
            words.number(row[4], 1),
            words.number(row[5], 4),
        ]
        texts.append(words.number(shares[index], _decimals(shares)))
        off = share_on(surface.plate, *row[:4]) < 1
        rows.append(
            {
                "patch": row[:4],
                "share": shares[index],
                "texts": texts,
                "off": off,
                "driven": index < len(driven),
            }
        )
    if any(row["off"] for row in rows):
        warn(words("web.warning.off"))
    total = float(shares.sum())
    return found | {
        "wheels": rows,
        "total": total,
        "text": words.number(total, _decimals(shares)),
        "unit": unit,
    }


def worst_pose(query: Query) -> dict[str, Any]:
    """Of one vehicle, between the kerbs if there are any. With no `sense`, the larger of both extremes."""
    real = real_chart_of(query)
    made, senses = _vehicle(query.text("vehicle"), real.unit.length), query.text("sense")
    with reservations():
        cases = [
            worst(_surface(real), made, sense=sense, kerbs=real.kerbs, dispersal=real.dispersal)
            for sense in ([word("sense", senses, SIGNS)] if senses else SIGNS)
        ]
    found = max(cases, key=lambda each: abs(each.value))
    if not found.value:
        raise InputError(query.words("web.warning.relieves"))
    return {"pose": _pose_of(found.vehicles[0], trains(made, True)), "value": found.value, "warnings": []}


def _surface(real: RealChart) -> Surface:
    if not isinstance(solution := real.solution, Surface):
        raise InputError("this chart is a field under one fixed load, so it takes no wheels.")
    return solution


@cached(32)
def _vehicle(name: str, unit: str) -> Vehicle:
    """Alone and without factors. A request names one of the codes, never a file."""
    return vehicle(word("vehicle", name, code_vehicles()), abreast=1, presence=[1], unit=unit)


def _posed(real: RealChart, query: Query) -> tuple[list[float], Train]:
    """At first, the vehicle stands with its heaviest axle level with the point, and within any kerbs."""
    forms = trains(_vehicle(query.text("vehicle"), real.unit.length), True)
    if not (pose := query.exact("pose")):
        (x, y), first = _surface(real).effect.at, forms[0]
        low, high = real.kerbs or real.chart.plate.bounds[:2]
        left, right = first.margins(0, 0)
        pose = [max(min(x, high - right), low + left), y - float(first.y[first.load.argmax()]), 0]
    form = forms[whole("pose", pose[2], 0, len(forms) - 1)] if len(pose) > 2 else None
    if form is None or len(pose) not in (3, 3 + len(form.gaps)):
        raise refusal("pose", pose, "this vehicle cannot stand so; choose it again.")
    pose[:2] = (
        number(name, query.number(name, each), -LARGEST, LARGEST)
        for name, each in zip(("vx", "vy"), pose, strict=False)
    )
    extras = [
        number("pose", each, -1e-6, high - low + 1e-6)
        for each, (low, high) in zip(pose[3:], form.gaps, strict=False)
    ]
    return pose, form.stretched(extras) if extras else form


def _pose_of(placed: PlacedVehicle, forms: tuple[Train, ...]) -> list[float]:
    offsets = np.array([wheel[:2] for wheel in placed.wheels]) - placed.position
    for index, form in enumerate(forms):
        extras = [gap - low for gap, (low, _) in zip(placed.gaps, form.gaps, strict=True)]
        train = form.stretched(extras)
        possible = all(
            low - 1e-6 <= gap <= high + 1e-6 for gap, (low, high) in zip(placed.gaps, form.gaps, strict=True)
        )
        alike = len(train.x) == len(offsets) and np.allclose(np.column_stack([train.x, train.y]), offsets)
        if possible and alike and form.direction == placed.direction:
            return [*placed.position, index, *extras]
    raise AssertionError("the search placed no form of the vehicle")


def _dropped(real: RealChart, query: Query) -> Array:
    places = [number("wheels", each, -LARGEST, LARGEST) for each in query.exact("wheels")]
    if len(places) % 2 or len(places) > 2 * WHEELS:
        raise InputError(f"wheels: give the x and y of each, and at most {WHEELS} wheels.")
    sizes = [
        number(name, each, *((-1e6, 1e6) if name == "P" else (1e-3, 1e5)))
        for name, each in wheel_sizes(real, query).items()
    ]
    return np.array([(x, y, *sizes) for x, y in zip(places[::2], places[1::2], strict=True)]).reshape(-1, 5)


def _decimals(shares: Array) -> int:
    """Alike for a whole column."""
    return 2 if np.abs(shares).max(initial=0) >= 1 else 4
