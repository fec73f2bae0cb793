"""The quantities of an envelope. Each is the worse of one or two sums of the plate's own quantities.

With the moments resolved on the two layers of bars, M = m₁ e₁e₁ + m₂ e₂e₂ + m₁₂ (e₁e₂ + e₂e₁), Wood and
Armer's design moments are mᵢ + |m₁₂| at the bottom and mᵢ - |m₁₂| at the top: the worse of mᵢ ± m₁₂. See
"Design moments" in docs/envelope.md.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...model.checks import word
from ...model.effect import BEAM_FORCES, SHEARS
from ...model.errors import InputError
from ...model.plate import Beam
from ...solvers.screening.row import Terms
from ...specs.deck import Deck
from .mirror import has_mirror

SLAB_FORCES = ("mx", "my", "mxy", "qx", "qy")
DESIGN_MOMENTS = ("mx_bottom", "my_bottom", "mx_top", "my_top")
MOMENTS_OF_SLAB = ("mx", "my", "mxy", *DESIGN_MOMENTS)
QUANTITIES = (*SLAB_FORCES, *DESIGN_MOMENTS, "reaction", *BEAM_FORCES)
IN_EVERY_SECTION = ("mx", "my", "qx")
"""These are given whichever quantity governs there."""


class LinearForm(NamedTuple):
    """A sum that has an influence surface. Its section runs along x (`axis` 0) or along y (1)."""

    terms: Terms
    axis: int
    beam: Beam | None = None

    @property
    def is_shear(self) -> bool:
        """Whether it is a shear of the slab, not of a beam."""
        return self.terms[0][1] in SHEARS


def senses(quantity: str) -> tuple[str, ...]:
    return {"bottom": ("max",), "top": ("min",)}.get(quantity.rpartition("_")[2], ("min", "max"))


def chosen(deck: Deck, wanted: Iterable[str] | None) -> tuple[str, ...]:
    """The quantities wanted, checked and in the usual order; by default, all that the deck has."""
    absent = {"reaction": not deck.plate.point_supports} | dict.fromkeys(BEAM_FORCES, not deck.plate.beams)
    if wanted is None:
        return tuple(name for name in QUANTITIES if not absent.get(name))
    names = {
        word("quantities", each, QUANTITIES) for each in ([wanted] if isinstance(wanted, str) else wanted)
    }
    if not names:
        raise InputError("quantities is empty: name at least one, or leave it out for all.")
    for name in (name for name in names if absent.get(name)):
        raise InputError(
            f"quantities: the deck has no {'bearing' if name == 'reaction' else 'beam'}, so no {name}."
        )
    return tuple(name for name in QUANTITIES if name in names)


def forms(deck: Deck, quantity: str, beam: Beam | None = None) -> list[LinearForm]:
    """The sums of which the quantity is the worse: two for a design moment, and else the quantity itself."""
    if quantity not in DESIGN_MOMENTS:
        along_x = beam.x is None if beam else quantity in ("my", "qy")
        return [LinearForm(((1.0, quantity),), int(not along_x), beam)]
    angles = np.radians(deck.scope.bars)
    duals, layer = np.linalg.inv([np.cos(angles), np.sin(angles)]), int(quantity.startswith("my"))

    def resolved(i: int, j: int) -> np.ndarray:
        (a, b), (c, d) = duals[i], duals[j]
        return np.array([a * c, b * d, a * d + b * c])

    axis = int(abs(np.cos(angles[layer])) >= abs(np.sin(angles[layer])) - 1e-9)
    sums = [(resolved(layer, layer) + sign * resolved(0, 1)).round(12).tolist() for sign in (1, -1)]
    found = [
        LinearForm(
            tuple((factor, name) for factor, name in zip(each, SLAB_FORCES, strict=False) if factor), axis
        )
        for each in sums
    ]
    return found[:1] if deck.scope.bars == (0, 90) and has_mirror(deck) else found
