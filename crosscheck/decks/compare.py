"""One random deck by both programs, value by value."""

import math
import warnings
from dataclasses import dataclass

import numpy as np
from abaque import AbaqueWarning, InputError, Plate
from abaque.model.effect import Effect
from abaque.model.theory.classify import includes_corner
from abaque.model.theory.edge_forces import left_out_of_mean
from abaque.solvers.results.surface import Surface
from abaque.solvers.solve import influence

from .. import fem
from ..arrays import Array
from ..fem.slab import is_polygon
from .questions import WHEEL, random_effects, random_loads
from .structures import Fields, random_deck

TOLERANCE = {"right": 2e-4, "skew": 1e-3}
"""What Abaque promises for bridges, here as a share of the largest effect of a wheel."""
RESOLUTIONS = [fem.Resolution(*each) for each in ((4, 3, 6), (5, 5, 9), (6, 7, 12), (7, 8, 15))]
"""Each solves again only for the effects and the loads that the last one left out of tolerance."""


@dataclass(frozen=True)
class Compared:
    """Of a unit load. `scale` is the largest effect of a wheel, and `change` how far NGSolve's last moved."""

    effect: Effect
    load: str
    ours: float
    theirs: float
    change: float
    scale: float
    tolerance: float

    @property
    def gap(self) -> float:
        return abs(self.ours - self.theirs) / self.scale

    @property
    def verdict(self) -> str:
        """It is unsettled if NGSolve's own last change is as large as the gap."""
        if self.gap <= self.tolerance:
            return "ok"
        return "UNSETTLED" if self.gap <= self.tolerance + self.change / self.scale else "DIFFERS"


class RandomDeck:
    """A seeded deck, with Abaque's answers: `ours` has a row for each effect and a column for each load.

    `refusals` are what Abaque says of the effects that it does not solve.
    """

    def __init__(self, seed: int) -> None:
        rng = np.random.default_rng(seed)
        self.fields: Fields = random_deck(rng)
        plate, self.slab = Plate(**self.fields), fem.Slab(self.fields)
        asked = list(random_effects(rng, plate, self.slab))
        self.loads = random_loads(rng, plate, asked)
        self.effects, self.refusals = list[Effect](), list[str]()
        rows, largest = [], []
        with warnings.catch_warnings(action="ignore", category=AbaqueWarning):  # loads that overhang
            for effect in asked:
                try:
                    surface = _surface(plate, effect)
                except InputError as error:
                    self.refusals.append(str(error))
                    continue
                self.effects.append(effect)
                rows.append([_loaded(surface, load) / _size(load, self.slab) for load in self.loads.values()])
                largest.append(_largest(surface))
        self.ours = np.array(rows)
        self.scales = np.maximum(largest, np.abs(self.ours).max(axis=1))

    def compare(self) -> list[Compared]:
        tolerance, theirs = TOLERANCE["skew" if self.slab.rise else "right"], np.full_like(self.ours, np.nan)
        change, loads = theirs.copy(), list(self.loads.values())
        for resolution in RESOLUTIONS:
            apart = ~(np.abs(self.ours - theirs) <= tolerance * self.scales[:, None])
            if not apart.any():
                break
            rows, columns = np.flatnonzero(apart.any(axis=1)), np.flatnonzero(apart.any(axis=0))
            found = self.by_ngsolve([self.effects[i] for i in rows], [loads[j] for j in columns], resolution)
            block = np.ix_(rows, columns)
            change[block], theirs[block] = np.abs(found - theirs[block]), found
        return [
            Compared(effect, load, self.ours[i, j], theirs[i, j], change[i, j], self.scales[i], tolerance)
            for i, effect in enumerate(self.effects)
            for j, load in enumerate(self.loads)
        ]

    def by_ngsolve(self, effects: list[Effect], loads: list[fem.Load], resolution: fem.Resolution) -> Array:
        points = {end for e in effects for end in self.slab.section(e.quantity, e.at, e.width, e.width_x)}
        solutions = fem.solve(self.fields, loads, sorted(points), resolution)
        values = [
            [each.value(e.quantity, e.at, e.angle, e.width, e.width_x, side=e.side) for each in solutions]
            for e in effects
        ]
        return np.asarray(np.divide(values, [_size(load, self.slab) for load in loads]))


def _surface(plate: Plate, effect: Effect) -> Surface:
    """NGSolve's mean reaction takes in the forces on the corners at its ends, which Abaque gives apart."""
    surface, ends = influence(plate, effect), effect.ends(plate)
    if effect.quantity == "reaction" and left_out_of_mean(plate, effect):
        for end in ends:
            if not includes_corner(plate, end, int(bool(effect.width_x))):
                surface += influence(plate, Effect("reaction", end)) / math.dist(*ends)
    return surface


def _loaded(surface: Surface, load: fem.Load) -> float:
    if isinstance(load, str):
        return surface.uniform()
    if is_polygon(load):
        return surface.polygon(load)
    return float(surface(*load) if len(load) == 2 else surface.patch(*load))


def _size(load: fem.Load, slab: fem.Slab) -> float:
    """The area of a unit pressure, or 1 for a unit force."""
    if not (isinstance(load, str) or is_polygon(load)):
        return 1.0
    x, y = np.transpose(slab.corners if isinstance(load, str) else load)
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def _largest(surface: Surface) -> float:
    x0, x1, y0, y1 = surface.plate.bounds
    return float(np.abs(surface.patch_grid(np.arange(x0, x1, 0.2), np.arange(y0, y1, 0.3), *WHEEL)).max())
