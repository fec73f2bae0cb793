"""The warnings that go with a worst position."""

import warnings

from ...model.errors import AbaqueWarning
from ...specs.vehicle import Vehicle
from ...specs.vehicle.dispersal import RULES
from ...specs.vehicle.doubts import size_doubts, stiffness_doubts, thickness_doubts
from ...specs.vehicle.remarks import Remark, remark, warn_of
from ...specs.vehicle.units import read_unit
from .footprint import Footprint
from .found import Found

_TINY_WHEEL = 1000
"""A span of more than so many wheels suggests metres on a plate in millimetres, and warns. Lower would
warn of true long spans; higher would miss the slip on short ones."""


def warn_of_slips(footprint: Footprint, vehicle: Vehicle) -> None:
    """Warn of a plate whose sizes, beside this vehicle, suggest a slip of units or a missing thickness."""
    plate, dispersal = footprint.plate, footprint.dispersal
    doubts: list[Remark] = []
    if vehicle.unit:
        unit = read_unit(vehicle.unit)
        doubts += [*size_doubts(plate, unit), *stiffness_doubts(plate, unit, relative=True)]
    contact = max(max(wheel.u, wheel.v) for wheel in vehicle.wheels)
    if not doubts and 0 < contact < plate.span / _TINY_WHEEL:
        doubts.append(remark("doubt.tiny", name=vehicle.name, contact=contact, span=plate.span))
    if RULES[dispersal.rule][1] and dispersal.thickness is None:
        doubts += thickness_doubts(plate)
    warn_of(doubts, 4)


def warn_off_slab(found: Found) -> None:
    if found.off_slab:
        first = found.off_slab[0]
        warnings.warn(
            f"{len(found.off_slab)} of {len(found.wheels)} wheels are off the plate, wholly or in part, the "
            f"first at ({first.x:.4g}, {first.y:.4g}). Only what is on it counts; `off_slab` lists them.",
            AbaqueWarning,
            stacklevel=4,
        )
