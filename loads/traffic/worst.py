"""The governing position of traffic on an influence surface η.

    effect = max over positions of  Σ load × (mean of η over the wheel's patch) + Σ pressure × ∬ adverse η dA

See docs/methods.md, "Loads".
"""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ...model.checks import flag, interval, known_keywords, refusal, word
from ...model.errors import AbaqueWarning, InputError
from ...solvers.results.surface import Surface
from ...specs.vehicle import Vehicle
from ...specs.vehicle.dispersal import Dispersal
from ...specs.vehicle.lanes import LM1
from ..static.forces import checked_surface
from .cautions import warn_of_slips, warn_off_slab
from .footprint import Footprint
from .found import Found
from .search.along import Scan
from .search.lanes import load_lanes
from .search.limits import Limits, check_bounded, check_reaches, read_limits
from .search.trains import trains
from .search.vehicles import one_vehicle, side_by_side, widest_swing
from .summed_area import SurfaceTable

SIGNS = {"max": 1, "min": -1}


class Passage(NamedTuple):
    """The two extremes of an effect as a vehicle passes."""

    highest: Found
    lowest: Found

    @property
    def value(self) -> float:
        """The range: highest less lowest."""
        return self.highest.value - self.lowest.value


@known_keywords
def worst(
    surface: Surface,
    vehicle: Vehicle | LM1,
    x_range: Sequence[float] | None = None,
    sense: str = "max",
    *,
    y_range: Sequence[float] | None = None,
    kerbs: Sequence[float] | None = None,
    dispersal: Dispersal | None = None,
    both_directions: bool = True,
    drop_relieving: bool = False,
) -> Found:
    """The position of a vehicle, or of LM1's lanes, that gives the highest or the lowest effect.

    Args:
        surface: from `influence` or `chart`, in the vehicle's units of length.
        vehicle: a `Vehicle`, or `LM1()`, which needs `kerbs`.
        x_range: limits for the x of the reference point. With no limits, wheels may leave the plate.
        sense: "max" or "min", with the sign: "min" is the largest hogging moment.
        y_range: limits for the y of the reference point.
        kerbs: the x of both kerbs, in place of x_range; clearances and vehicles abreast then apply.
        dispersal: spreads the contact areas; without it they act as given.
        both_directions: also try the vehicle turned about its centre line, to face -y. If that governs,
            `direction` is -1, and `wheels` says where each then stands.
        drop_relieving: leave out each wheel whose effect has the other sign.

    The value is in the vehicle's units: for those of the codes, a moment in kNm/m and a shear in kN/m.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> found = abaque.worst(mx, abaque.vehicle("Br"))
    >>> round(found.value, 1), round(found.position[0], 2)
    (24.7, 2.0)
    """
    scan = replace(
        _scan(surface, dispersal),
        sign=SIGNS[word("sense", sense, SIGNS)],
        drop_relieving=flag("drop_relieving", drop_relieving),
        y_range=None if y_range is None else interval("y_range", y_range),
    )
    warn_of_slips(scan.footprint, vehicle.tandem if isinstance(vehicle, LM1) else _checked_vehicle(vehicle))
    found = search(scan, vehicle, read_limits(x_range, kerbs), flag("both_directions", both_directions))
    if found.value == 0 and y_range is None:
        warnings.warn(
            f"no position of {vehicle.name} is adverse for sense = {sense!r}: the value is 0, with it away.",
            AbaqueWarning,
            stacklevel=3,
        )
    else:
        warn_off_slab(found)
    return found


@known_keywords
def worst_range(
    surface: Surface,
    vehicle: Vehicle,
    x_range: Sequence[float] | None = None,
    *,
    kerbs: Sequence[float] | None = None,
    dispersal: Dispersal | None = None,
) -> Passage:
    """The largest range of the effect as one vehicle passes in a straight line, for fatigue.

    `surface`, `vehicle`, `x_range`, `kerbs` and `dispersal` are those of `worst`, and so are the units.
    The result has the `highest` and the `lowest` case, each a `Found`, and their difference as `value`.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> round(abaque.worst_range(mx, abaque.vehicle("FLM3"), kerbs=(0, 4)).value, 1)
    24.0
    """
    scan = _scan(surface, dispersal)
    warn_of_slips(scan.footprint, _checked_vehicle(vehicle))
    found = search_range(scan, vehicle, read_limits(x_range, kerbs))
    warn_off_slab(found.highest)
    return found


def search(scan: Scan, load: Vehicle | LM1, limits: Limits, turned: bool = True) -> Found:
    """`worst`, once its arguments are checked. The envelope of a deck comes in here too."""
    surface = scan.table.surface
    if isinstance(load, LM1):
        if limits.kerbs is None:
            raise InputError(
                "kerbs is missing: LM1 lays out its lanes between two kerbs; give kerbs=(x0, x1)."
            )
        check_reaches(surface.plate, load.tandem, limits, scan.y_range)
        tandems, bands = load_lanes(scan, load, limits.kerbs)
        return Found(surface.plate, surface.effect, tuple(tandems), tuple(bands))
    check_reaches(surface.plate, _checked_vehicle(load), limits, scan.y_range)
    forms = trains(load, turned)
    ranges = [limits.reference(scan, load, train) for train in forms]
    for train, across in zip(forms, ranges, strict=True):
        check_bounded(scan, train, across)
    if limits.kerbs is None:
        return Found(surface.plate, surface.effect, (one_vehicle(scan, forms, ranges),))
    placed, bands = side_by_side(scan, load, forms, ranges, limits)
    return Found(surface.plate, surface.effect, tuple(placed), tuple(bands))


def search_range(scan: Scan, vehicle: Vehicle, limits: Limits) -> Passage:
    """`worst_range`, once its arguments are checked."""
    surface = scan.table.surface
    check_reaches(surface.plate, _checked_vehicle(vehicle), limits, None)
    forms = trains(vehicle, turned=True)
    ranges = [limits.reference(scan, vehicle, train) for train in forms]
    for sign, (train, across) in product(SIGNS.values(), zip(forms, ranges, strict=True)):
        check_bounded(replace(scan, sign=sign), train, across)
    return Passage(
        *(Found(surface.plate, surface.effect, (each,)) for each in widest_swing(scan, forms, ranges))
    )


def _scan(surface: Surface, dispersal: object) -> Scan:
    if not isinstance(dispersal, Dispersal | None):
        raise refusal(
            "dispersal", dispersal, 'give one such as abaque.Dispersal("eurocode", surfacing=0.08).'
        )
    footprint = Footprint(checked_surface(surface).plate, dispersal or Dispersal("none"))
    return Scan(SurfaceTable(surface), footprint)


def _checked_vehicle(vehicle: object) -> Vehicle:
    if not isinstance(vehicle, Vehicle):
        raise refusal("vehicle", vehicle, 'give abaque.Vehicle(wheels=[...]) or abaque.vehicle("LM2").')
    return vehicle
