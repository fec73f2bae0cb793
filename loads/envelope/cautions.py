"""The warnings that go with an envelope."""

import warnings

from ...model.arrays import Point
from ...model.checks import show
from ...model.effect import Effect
from ...model.errors import AbaqueWarning
from ...model.geometry.landmarks import crossings
from ...model.theory.beams import moments_fan_out
from ...model.theory.classify import singular_points
from ...model.theory.edge_forces import left_out_of_mean
from ...model.theory.framed import FramedPlate
from ...specs.deck import Deck
from ..traffic.found import Found
from .quantities import MOMENTS_OF_SLAB
from .results import Envelope
from .section import DeckSection

_TEXTS = {
    "uplift": "uplift at bearing {}: the least reaction is negative. All results assume that the deck is "
    "held down there.",
    "off": "wheels stand wholly or partly off the slab at sections {}. Only what is on the slab counts; the "
    "note marks these cases with ‡.",
    "joint": "a beam with torsion has a joint at {}. The slab's moments there depend on the direction of "
    "approach: only one of their values was taken, and another may be much larger. Check such a joint with "
    "a `width` in [sections].",
}
_MOST_JOINTS = 6
"""Those that are named one by one."""


def lifts(bearing: DeckSection, combination: str) -> bool:
    """Whether it would have to pull the deck down."""
    return bearing.results["reaction"].values["min", combination].total < 0


def beside_the_slab(deck: Deck, found: Found) -> bool:
    """Traffic runs on beyond the ends of any deck; only beside it is a wheel off the slab worth a word."""
    left, right = deck.plate.bounds[:2]
    return any(wheel.x - wheel.u / 2 < left or wheel.x + wheel.u / 2 > right for wheel in found.off_slab)


def torsion_joints(deck: Deck) -> list[Point]:
    """The points searched at which the slab's moments depend on the direction of approach.

    A mean does not, so there are none with a `width`, nor where theory has no point value at all.
    """
    plate, scope = deck.plate, deck.scope
    if deck.width or plate.thick:
        return []

    def searched(at: Point) -> bool:
        x, y = plate.plan.to_own(*at)
        on_x = not scope.xs or any(abs(x - each) <= plate.tolerance for each in scope.xs)
        return on_x and (scope.y is None or abs(y - scope.y) <= plate.tolerance)

    joints = {at for beam in plate.beams for at in crossings(plate, beam)} - {*singular_points(plate, "mx")}
    return sorted(
        at for at in filter(searched, joints) if moments_fan_out(FramedPlate(plate, at), Effect("mx", at))
    )


def cautions(envelope: Envelope) -> dict[str, tuple[str, str]]:
    """The warnings that a note translates: for each English text, its key and the places that it names."""
    deck = envelope.deck
    numbers = {
        "uplift": {
            each.number for each in envelope.bearings for c in deck.combinations if lifts(each, c.name)
        },
        "off": {
            each.number
            for each in envelope.sections
            for result in each.results.values()
            if any(beside_the_slab(deck, value.worst.found) for value in result.values.values())
        },
    }
    listed = {key: ", ".join(map(str, sorted(own))) for key, own in numbers.items() if own}
    if joints := torsion_joints(deck) if set(envelope.quantities) & set(MOMENTS_OF_SLAB) else []:
        places = [show((round(x, 3), round(y, 3))) for x, y in joints]
        listed["joint"] = " ".join(places[:_MOST_JOINTS] + ["…"] * (len(places) > _MOST_JOINTS))
    return {_TEXTS[key].format(text): (key, text) for key, text in listed.items()}


def warn_of(envelope: Envelope) -> None:
    """Raise the cautions, and say where a mean over the user's `width` leaves out the force in a free edge.

    For the means at singular points, the note's own text says that.
    """
    gauges = (each.value.gauge for each in envelope.governing if not each.value.gauge.near)
    short = (left_out_of_mean(envelope.deck.plate, each.effect) for each in gauges)
    for message in dict.fromkeys([*cautions(envelope), *filter(None, short)]):
        warnings.warn(message, AbaqueWarning, stacklevel=3)
