"""A deck as `abaque envelope` takes it: slab, roadway, loads and sections, all in its `unit`."""

from dataclasses import dataclass
from typing import NamedTuple

from ...model.arrays import Point, Range
from ...model.plate import Plate
from ..vehicle import Vehicle
from ..vehicle.dispersal import Dispersal
from ..vehicle.lanes import LM1
from ..vehicle.remarks import Remark
from ..vehicle.units import METRIC, UnitSystem
from .combination import Combination
from .sections import Scope

__all__ = ["Combination", "DeadLoad", "Deck", "Footway", "LaneLoad", "Traffic"]


class DeadLoad(NamedTuple):
    """`kind` is slab (per volume), surfacing or band (per area), or line (per length, and `x_range` has no
    width).
    """

    kind: str
    intensity: float
    x_range: Range
    name: str = ""


class Footway(NamedTuple):
    x_range: Range
    pressure: float


class LaneLoad(NamedTuple):
    """A pressure on the adverse parts of a band of this width, which goes with each vehicle abreast."""

    pressure: float
    width: float


class Traffic(NamedTuple):
    """One model, which acts alone, with the distributed loads that go with it. A code gives several.

    `model` is None if nothing has wheels. Wheels stay between `kerbs`, which need not be the roadway's, and
    are also tried the other way round if the model `turns`. `code` names the complete model that this is
    a part of. `dynamic` is already in the wheels, and `used` says how the rules gave each figure.
    """

    name: str
    model: Vehicle | LM1 | None
    kerbs: Range
    dispersal: Dispersal
    footways: tuple[Footway, ...] = ()
    drop_relieving: bool = False
    roadway_pressure: float = 0.0
    lane_load: LaneLoad | None = None
    turns: bool = True
    code: str = ""
    dynamic: float = 1.0
    used: tuple[Remark, ...] = ()
    unconfirmed: tuple[str, ...] = ()

    @property
    def vehicle(self) -> Vehicle | None:
        """The model itself, or the tandem of LM1."""
        return self.model.tandem if isinstance(self.model, LM1) else self.model

    @property
    def distributed(self) -> bool:
        """Whether it has any distributed load."""
        return bool(self.pressures or self.lane_load or isinstance(self.model, LM1))

    @property
    def pressures(self) -> list[tuple[str, Range, float]]:
        """The kind, the band and the pressure of each distributed load that no vehicle moves."""
        roadway = [("carriageway", self.kerbs, self.roadway_pressure)] if self.roadway_pressure else []
        return [*roadway, *(("footway", *each) for each in self.footways)]


@dataclass(frozen=True)
class Deck:
    """`details` holds the x of the sections whose every load case is to be drawn.

    `cautions` holds every warning about the spec, in English, and `doubts` those that can be translated.
    `remarks` say what the traffic leaves out of its code.
    """

    name: str
    title: str
    note: str
    language: str
    paper: str
    plate: Plate
    kerbs: Range
    dispersal: Dispersal
    dead: tuple[DeadLoad, ...]
    traffic: tuple[Traffic, ...]
    combinations: tuple[Combination, ...]
    sections: tuple[Point, ...]
    width: float | None
    details: tuple[float, ...]
    scope: Scope
    unit: UnitSystem = METRIC
    cautions: tuple[str, ...] = ()
    doubts: tuple[Remark, ...] = ()
    remarks: tuple[Remark, ...] = ()

    @property
    def combination(self) -> Combination:
        """The first."""
        return self.combinations[0]

    def traffic_in(self, combination: Combination) -> tuple[Traffic, ...]:
        """The models that act in a combination, one at a time."""
        return tuple(each for each in self.traffic if each.name in (combination.models or (each.name,)))
