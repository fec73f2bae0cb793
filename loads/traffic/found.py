"""A governing load case: where everything stands, and what each part contributes."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, Point
from ...model.effect import Effect
from ...model.errors import InputError
from ...model.plate import Plate
from ...solvers.results.surface import Surface
from ..sides import surfaces_at
from ..static.adverse import AdversePart
from .footprint import means
from .summed_area import SurfaceTable

CONCURRENT = ("mx", "my", "mxy", "qx", "qy")


class PlacedWheel(NamedTuple):
    """A wheel on the plate's axes, with its dispersed patch and its load, factors included.

    `mean` is the mean ordinate under it and `share` its part of the value: load × mean, or 0 if it relieves
    and is not `counted`. `on_slab` is the fraction of its patch that lies on the plate.
    """

    x: float
    y: float
    load: float
    u: float
    v: float
    mean: float
    share: float
    on_slab: float
    counted: bool


class PlacedVehicle(NamedTuple):
    """`direction` is 1 if it faces +y, else -1. `gaps` are the lengths of those that can vary."""

    position: Point
    direction: int
    gaps: tuple[float, ...]
    wheels: tuple[PlacedWheel, ...]
    lane: int | None = None

    @property
    def share(self) -> float:
        return sum(wheel.share for wheel in self.wheels)


@dataclass(frozen=True)
class Band:
    """Pressure on the adverse part of a lane, of the remaining area, of the roadway or of a footway.

    `volume` is the integral of the surface over that part.
    """

    kind: str
    lane: int | None
    x_range: tuple[float, float]
    pressure: float
    volume: float
    part: AdversePart = field(repr=False, compare=False)

    @property
    def share(self) -> float:
        return self.pressure * self.volume


@dataclass(frozen=True)
class Found:
    """The governing load case, as `worst` returns it, in the units of the vehicle and the plate.

    `vehicles` holds each vehicle where it stands, and `bands` each distributed load. `plate` and `effect`
    are those of the surface, or of the first term of a sum. `position`,
    `direction` and `gaps` are those of the first vehicle.

    >>> import abaque
    >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
    >>> mx = abaque.influence(strip, "mx", at=(2, 0))
    >>> found = abaque.worst(mx, abaque.LM1(), kerbs=(0, 4))
    >>> round(found.value, 1), len(found.wheels), round(found.concurrent["my"], 1)
    (73.4, 4, 17.4)
    """

    plate: Plate = field(repr=False)
    effect: Effect
    vehicles: tuple[PlacedVehicle, ...]
    bands: tuple[Band, ...] = ()

    @property
    def value(self) -> float:
        """The effect, which is the sum of the shares of all wheels and bands."""
        return float(sum(self.shares) + sum(band.share for band in self.bands))

    def factored(self, wheels: float, distributed: float) -> float:
        """The effect with one factor on all `wheels`, and another on all `distributed` loads.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> found = abaque.worst(abaque.influence(strip, "mx", at=(2, 0)), abaque.vehicle("Br"))
        >>> round(found.factored(2, 1), 1)
        49.3
        """
        return float(wheels * sum(self.shares) + distributed * sum(band.share for band in self.bands))

    @property
    def position(self) -> Point:
        """Of the reference point; nan if every vehicle would relieve, so that none is placed."""
        return self.vehicles[0].position if self.vehicles else (np.nan, np.nan)

    @property
    def direction(self) -> int:
        """1 if the vehicle faces +y, -1 if it is turned."""
        return self.vehicles[0].direction if self.vehicles else 1

    @property
    def gaps(self) -> tuple[float, ...]:
        """The lengths taken by the gaps that can vary, from front to back."""
        return self.vehicles[0].gaps if self.vehicles else ()

    @property
    def wheels(self) -> tuple[PlacedWheel, ...]:
        """The wheels of all vehicles, where they stand."""
        return tuple(wheel for vehicle in self.vehicles for wheel in vehicle.wheels)

    @property
    def shares(self) -> tuple[float, ...]:
        """Each wheel's part of the value, in the order of `wheels`."""
        return tuple(wheel.share for wheel in self.wheels)

    @property
    def off_slab(self) -> tuple[PlacedWheel, ...]:
        """The wheels that are wholly or partly off the plate."""
        return tuple(wheel for wheel in self.wheels if wheel.on_slab < 1)

    @cached_property
    def concurrent(self) -> dict[str, float]:
        """mx, my, mxy, qx and qy at the same point under the same loads; solved when first asked for.

        One that jumps there comes as "qx left" and "qx right", and one with no value there as nan.
        """
        values: dict[str, float] = {}
        for quantity in CONCURRENT:
            try:
                surfaces = surfaces_at(self.plate, replace(self.effect, along=None), quantity)
            except InputError:
                values[quantity] = np.nan
                continue
            for surface in surfaces:
                name = f"{quantity} {surface.effect.side}" if len(surfaces) > 1 else quantity
                values[name] = self.on(surface)
        return values

    def on(self, surface: Surface) -> float:
        """The effect of the same loads on `surface`, another influence surface of the same plate.

        >>> import abaque
        >>> strip = abaque.Plate(shape="strip", lx=4, edges="simple")
        >>> mx = abaque.influence(strip, "mx", at=(2, 0))
        >>> found = abaque.worst(mx, abaque.vehicle("Br"))
        >>> round(found.on(abaque.influence(strip, "my", at=(2, 0))), 1)
        19.7
        """
        if surface.plate != self.plate:
            raise InputError("surface: it belongs to another plate; give one of the plate that was loaded.")
        effects = effects_on([self], SurfaceTable(surface)) if self.bands else _wheel_effects([self], surface)
        return float(effects[0])

    def __repr__(self) -> str:
        x, y = self.position
        place = f"position=({x:.6g}, {y:.6g}), direction={self.direction}"
        return f"Found(value={self.value:.6g}, {place}, {len(self.wheels)} wheels)"


def effects_on(cases: Sequence[Found], table: SurfaceTable) -> Array:
    """The effect of each load case on another surface."""
    distributed = [sum(band.pressure * band.part.volume(table) for band in found.bands) for found in cases]
    return np.asarray(_wheel_effects(cases, table.surface) + distributed)


def _wheel_effects(cases: Sequence[Found], surface: Surface) -> Array:
    wheels = [(case, *each[:5]) for case, found in enumerate(cases) for each in found.wheels if each.counted]
    case, x, y, load, u, v = np.reshape(wheels, (-1, 6)).T
    return np.bincount(case.astype(np.intp), load * means(surface, x, y, u, v), len(cases)).astype(float)
