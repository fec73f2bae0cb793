"""No point and no position beats a governing value by more than 0.5%.

ABAQUE_DECKS=44 tries that many decks, four of each kind, for every force of the slab: half a minute a deck.
"""

import os

import numpy as np
import pytest
from abaque import envelope
from abaque.loads.envelope.quantities import senses
from references.dense_envelope import SIGNS, SUMS, DenseEnvelope, ExactPoints
from references.searched_decks import random_deck

pytestmark = pytest.mark.filterwarnings("ignore::abaque.AbaqueWarning")

EVERY = [(seed, list(SUMS)) for seed in range(int(os.environ.get("ABAQUE_DECKS", "0")))]
QUICK = [(3, ["qy", "mx_bottom"]), (4, ["mx"]), (1, ["my_bottom"])]


@pytest.mark.parametrize(("seed", "quantities"), EVERY or QUICK)
def test_no_point_is_worse(seed, quantities):
    """The splines may be 3% low for a moment and 12% for a shear, so a peak that near is solved exactly.

    Along the edges their shears also have false peaks, which that weeds out.
    """
    spec = random_deck(seed)
    dense = DenseEnvelope(spec, quantities, 0.1 if EVERY else 0.2)
    spec["sections"] = {"count": 5} if spec["plate"]["shape"] == "strip" else {}
    found = envelope(spec, quantities=quantities, concurrent=False)
    for quantity, sense in ((name, sense) for name in quantities for sense in senses(name)):
        peak, peaks = found.peak(quantity, sense), dense.peaks(quantity, sense)
        governing, near = SIGNS[sense] * peak.total if peak else 0.0, 0.85 if quantity[0] == "q" else 0.96
        for size, point in peaks[: 16 if EVERY else 1]:
            if size > near * governing:
                exact = dense.size(quantity, sense, point)
                print(f"{seed} {peak}, against {exact:.5g} at {np.round(point, 3)}")
                assert exact <= 1.005 * governing + 0.05
        if not EVERY and quantity[0] == "m":
            assert peaks[0][0] == pytest.approx(governing, rel=0.025)


def test_a_peak_on_the_rim_of_a_zone_is_found():
    """It lies between the zone's corners, at both of which the shear is an eighth less."""
    spec = random_deck(9)
    peak = envelope(spec, quantities=["qx"], concurrent=False).peak("qx", "min")
    assert peak.beside and -1.005 * peak.total > ExactPoints(spec).size("qx", "min", (8.18, 7.08))


def test_a_peak_between_two_rows_is_found():
    """On the screen's row, 9 cm further on, the screen is exact and the twisting moment is 0.7% less."""
    spec = random_deck(7) | {"sections": {"x": [1.5]}}
    peak = envelope(spec, quantities=["mxy"], concurrent=False).peak("mxy", "min")
    assert -1.002 * peak.total > ExactPoints(spec).size("mxy", "min", (1.5, 9.3))


def test_a_peak_just_inside_the_end_of_a_climb_is_found():
    """At the rim of the zone, 5 cm further on, the shear is 1% less."""
    spec = random_deck(4) | {"sections": {"x": [0]}}
    peak = envelope(spec, quantities=["qy"], concurrent=False).peak("qy", "min")
    assert -1.003 * peak.total > ExactPoints(spec).size("qy", "min", (0, 8.23))
