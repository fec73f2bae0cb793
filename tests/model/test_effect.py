import math

import pytest
from abaque.model.effect import Effect, LoadCase
from abaque.model.errors import InputError
from abaque.model.plate import Plate

END = Plate(shape="half-strip", lx=2, edges={"left": "clamped", "right": "free", "bottom": "free"})


def test_words_and_numbers_are_normalised():
    assert Effect("MX", [1, 0], side="Left", method="Grillage", divisions=8.0) == Effect(
        "mx", (1.0, 0.0), side="left", method="grillage", divisions=8
    )


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"quantity": "moment"}, "quantity = 'moment'.*mx, my"),
        ({"quantity": "mn"}, "angle is missing"),
        ({"angle": 30}, "only mn"),
        ({"at": (1,)}, r"\[x, y\]"),
        ({"at": "12"}, r"\[x, y\]"),
        ({"at": (1, math.nan)}, "at: y = nan"),
        ({"at": (2.01, 1)}, r"at = \[2.01, 1.0\].*0 ≤ x ≤ 2, y ≥ 0"),
        ({"width": 0}, "positive"),
        ({"at": (0, 0), "width": 0.1}, r"use at = \[0, 0.05\]"),
        ({"side": "up"}, "left, right"),
        ({"method": "grilage"}, "Did you mean 'grillage'"),
        ({"divisions": 8}, "grillage"),
        ({"method": "grillage", "divisions": 8.5}, "whole number"),
        ({"method": "grillage", "divisions": 10**6}, "2 to 400"),
    ],
)
def test_bad_effects(fields, message):
    with pytest.raises(InputError, match=message):
        Effect(**{"quantity": "mx", "at": (1, 1)} | fields).check(END)


def test_a_load_off_the_plate_is_refused():
    with pytest.raises(InputError, match="load = .*outside"):
        LoadCase("mx", (1, -1)).check(END)
