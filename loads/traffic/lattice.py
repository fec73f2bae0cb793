"""The places at which a vehicle is tried on rough surfaces, and the strips into which its wheels are cut.

The screen of a whole deck and the quick method of the design charts both roll vehicles over this lattice.
"""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np

from ...model.arrays import Array, Range
from ...model.plate import Plate
from ...specs.deck import Traffic
from .footprint import Footprint
from .roadway import reference_range
from .search.limits import between_kerbs
from .search.trains import Train, trains


def rigid_trains(traffic: Traffic, lengths: int) -> list[Train]:
    """Every form of the vehicle, with each gap that can vary at so many `lengths`, its limits among them."""
    assert traffic.vehicle
    return [
        train.stretched(extras)
        for train in trains(traffic.vehicle, traffic.turns)
        for extras in product(*(np.unique(np.linspace(0, high - low, lengths)) for low, high in train.gaps))
    ]


def wheel_tracks(train: Train) -> list[tuple[float, float]]:
    """The x and the width of each line of wheels."""
    return sorted({*zip(train.x.tolist(), train.u.tolist(), strict=True)})


def lines_of_travel(
    traffic: Traffic, footprint: Footprint, forms: Sequence[Train], step: float, supports: Sequence[float]
) -> tuple[Array, list[Range]]:
    """The x of the reference point, `step` apart at most, and the range of them that each form may use.

    Among them are those at which a wheel touches one of the `supports`, where a shear peaks.
    """
    vehicle = traffic.vehicle
    assert vehicle and traffic.model
    start, end = reference_range(traffic, traffic.model, (True, True))
    # A part of a vehicle may go nearer to a kerb than the whole. Lanes and files keep their own limits.
    alone = vehicle is traffic.model and vehicle.abreast == 1
    ranges = [
        between_kerbs(vehicle, each, traffic.kerbs, (True, True)) if alone else (start, end) for each in forms
    ]
    offsets, contacts = np.array(wheel_tracks(forms[0])).T
    xs: list[Array] = [
        np.linspace(start, end, math.ceil((end - start) / step) + 1),
        np.ravel([*ranges, reference_range(traffic, traffic.model, (False, False))]),
        (footprint.touching(np.array(supports), contacts) - offsets).ravel(),
    ]
    return np.unique(np.clip(np.concatenate(xs), start, end)), ranges


def strip_middles(plate: Plate, width: float, most: float) -> Array:
    """In a skew plate's own axes a wheel leans. It is cut into strips along y, which lean by `most` at most.

    Their middles are given from the wheel's, as shares of its `width`.
    """
    count = max(1, math.ceil(plate.plan.rise(width) / most))
    return (np.arange(count) + 0.5) / count - 0.5
