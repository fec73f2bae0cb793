"""Where a vehicle may stand."""

from dataclasses import dataclass

import numpy as np

from ....model.arrays import Array, Mask, Range
from ....model.checks import interval, refusal
from ....model.effect import SHEARS
from ....model.errors import InputError
from ....model.plate import Plate
from ....specs.deck import LaneLoad
from ....specs.vehicle import Vehicle
from .along import Scan
from .trains import Train


@dataclass(frozen=True)
class Limits:
    """Across the traffic: a range for the reference point, or kerbs, or neither.

    Between kerbs, a `lane_load` goes with each vehicle.
    """

    x_range: Range | None = None
    kerbs: Range | None = None
    lane_load: LaneLoad | None = None

    def reference(self, scan: Scan, vehicle: Vehicle, train: Train) -> Range:
        """The range of x for the reference point of this form of the vehicle."""
        if self.kerbs:
            surface = scan.table.surface
            left, right = on_overhangs(surface.plate, np.array(surface.effect.at[0]))
            return between_kerbs(vehicle, train, self.kerbs, (bool(left), bool(right)))
        start, end = scan.table.surface.reach[:2]
        return self.x_range or (start - float(train.x.max()), end - float(train.x.min()))


def read_limits(x_range: object, kerbs: object) -> Limits:
    if x_range is not None and kerbs is not None:
        raise InputError(
            "x_range and kerbs are both given: give one, the reference point's range or the roadway."
        )
    if kerbs is None:
        return Limits(x_range=None if x_range is None else interval("x_range", x_range))
    return Limits(kerbs=interval("kerbs", kerbs))


def check_reaches(plate: Plate, vehicle: Vehicle, limits: Limits, y_range: Range | None) -> None:
    """Refuse limits that keep every wheel off the plate."""
    x, y, _, u, v = np.array(vehicle.wheels).T
    length = np.abs(y).max() + v.max() + sum(gap.ranges[-1][1] for gap in vehicle.gaps)
    checks = (
        ("x_range", limits.x_range, (x - u / 2).min(), (x + u / 2).max(), plate.bounds[:2]),
        ("kerbs", limits.kerbs, 0.0, 0.0, plate.bounds[:2]),
        ("y_range", y_range, -length, length, plate.bounds[2:]),
    )
    for field, given, before, after, (low, high) in checks:
        if given and (given[1] + after < low - plate.tolerance or given[0] + before > high + plate.tolerance):
            raise refusal(
                field, given, f"no wheel can reach the plate from there; it lies at {plate.extent()}."
            )


def between_kerbs(vehicle: Vehicle, train: Train, kerbs: Range, overhangs: tuple[bool, bool]) -> Range:
    """The range of the reference point, for a point that lies on the left or the right overhang, or not."""
    overhang = vehicle.overhang_clearance
    clearances = (vehicle.clearance if overhang is None or not there else overhang for there in overhangs)
    left, right = (train.margins(each, vehicle.tyre_clearance)[side] for side, each in enumerate(clearances))
    if left + right > (kerbs[1] - kerbs[0]) * (1 + 1e-9):
        remedy = "Widen the roadway, and check that plate and vehicle are in the same units."
        raise refusal("kerbs", kerbs, f"{vehicle.name} needs {left + right:g} with its clearances. {remedy}")
    return kerbs[0] + left, max(kerbs[0] + left, kerbs[1] - right)


def on_overhangs(plate: Plate, x: Array) -> tuple[Mask, Mask]:
    """Which points lie between a free left edge and the first line support, and which on the right."""
    return (
        np.asarray((plate.edges.get("left") == "free") & (x <= plate.lines[1] + plate.tolerance)),
        np.asarray((plate.edges.get("right") == "free") & (x >= plate.lines[-2] - plate.tolerance)),
    )


def check_bounded(scan: Scan, train: Train, limits: Range) -> None:
    """A point load has no worst position if it can reach a point where the surface is infinite."""
    surface, points = scan.table.surface, scan.points(train)
    (low, high), slack = scan.y_range or (-np.inf, np.inf), surface.plate.tolerance
    for _, term in surface.terms:
        for x, y in dict.fromkeys([term.effect.at, *term.peaks]):
            reaches = points & (limits[0] - slack <= x - train.x) & (x - train.x <= limits[1] + slack)
            if not (reaches & (low - slack <= y - train.y) & (y - train.y <= high + slack)).any():
                continue
            ordinate, quantity = float(surface(x, y)), term.effect.quantity
            if scan.sign * ordinate == np.inf or (np.isnan(ordinate) and quantity in (*SHEARS, "reaction")):
                raise InputError(
                    f"wheels: a point load can stand on the point ({x:g}, {y:g}), where {quantity} is "
                    "unbounded. Give each wheel its contact area, as (x, y, load, u, v)."
                )
