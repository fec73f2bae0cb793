"""The worst case of one traffic model of a deck, under the factors of a combination.

    max over positions of  sign · (factor on wheels × Σ wheels + factor on pressures × Σ bands)

See docs/methods.md, "Loads".
"""

from dataclasses import replace

from ...specs.deck import Combination, Traffic
from ...specs.vehicle import Vehicle
from .footprint import Footprint
from .found import Found
from .search.along import Scan
from .search.limits import Limits
from .search.placing import band
from .summed_area import SurfaceTable
from .worst import Passage, search, search_range


def worst_case(table: SurfaceTable, traffic: Traffic, sign: int, combination: Combination) -> Found:
    """The loads come without the combination's factors. Traffic may be absent, so what relieves is too."""
    surface = table.surface
    scan = replace(_scan(table, traffic), sign=sign, weights=combination.weights)
    found = Found(surface.plate, surface.effect, ())
    if traffic.model:
        found = search(scan, traffic.model, Limits(None, traffic.kerbs, traffic.lane_load), traffic.turns)
    vehicles = tuple(each for each in found.vehicles if sign * each.share > 0 and scan.weights[0])
    bands = (
        *found.bands,
        *(band(scan, kind, None, xs, pressure) for kind, xs, pressure in traffic.pressures),
    )
    slight = all(abs(each.volume) <= scan.negligible * surface.plate.span**2 for each in bands)
    return replace(
        found, vehicles=vehicles, bands=() if not scan.weights[1] or (slight and not vehicles) else bands
    )


def factored(found: Found, combination: Combination) -> float:
    """The traffic's part of the total."""
    return found.factored(combination.on_wheels, combination.on_pressures)


def passage(table: SurfaceTable, traffic: Traffic) -> Passage | None:
    """The largest range of a fatigue model; None for any other."""
    if not (isinstance(traffic.model, Vehicle) and traffic.model.fatigue):
        return None
    return search_range(_scan(table, traffic), traffic.model, Limits(kerbs=traffic.kerbs))


def _scan(table: SurfaceTable, traffic: Traffic) -> Scan:
    return Scan(table, Footprint(table.surface.plate, traffic.dispersal), 1, traffic.drop_relieving)
