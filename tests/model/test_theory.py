"""What theory says of a point, against solves just beside it, which know nothing of that verdict."""

import warnings
from dataclasses import replace

import numpy as np
import pytest
from abaque import InputError, Plate, influence
from abaque.charts.chart.sampling.solution import hot_spots
from abaque.model.effect import Effect, LoadCase
from abaque.model.theory.classify import classify, singular_points

QUANTITIES = ("w", "mx", "my", "mxy", "mn", "qx", "qy", "vx", "vy")
SIDES = ("left", "right", "bottom", "top")
LOADS = np.array([[0.13, 0.77, 0.52], [0.8, 0.17, 0.93]])
BESIDE = 5e-4


def random_line(seed):
    """A plate, a point on one of its lines, and the axis that the line is normal to."""
    rng = np.random.default_rng(seed)
    edges = {side: str(rng.choice(["simple", "clamped", "free", "guided"])) for side in SIDES}
    fields = {"shape": "rectangle", "ly": 1, "edges": edges | {"top": "clamped"}, "nu": rng.choice([0, 0.3])}
    fields["spans"] = [[1], [0.4, 0.6]][seed % 2]
    fields["thickness"] = [1, [[0, 1], [0.4, 1], [0.4, 1.4], [1, 1.4]], [[0, 1], [0.4, 1.4], [1, 1]]][
        seed % 3
    ]
    at, axis = [((0.4, 0.5), 0), ((0.0, 0.5), 0), ((0.4, 0.5), 0), ((0.7, 0.0), 1), ((0.4, 0.5), 0)][seed % 5]
    if seed % 7 in (2, 4):
        rigidities = [{"EI": 1}, {"GJ": 0.5}, {"EI": 1, "GJ": 0.5}][rng.integers(3)]
        fields["beams"] = [{"xy"[axis]: at[axis], **rigidities}]
    return Plate(**fields), at, axis


def ordinates(plate, effect, shift=(0, 0)):
    at = tuple(np.add(effect.at, shift))
    with warnings.catch_warnings(action="ignore"):
        return influence(plate, effect.quantity, at, angle=effect.angle, side=effect.side)(*LOADS)


@pytest.mark.parametrize("seed", range(15))
def test_a_verdict_on_a_line_is_the_limit_of_the_values_beside_it(seed):
    plate, at, axis = random_line(seed)
    shifts = [s for s in np.outer([-BESIDE, BESIDE], np.eye(2)[axis]) if plate.contains(*np.add(at, s))]
    for quantity in np.random.default_rng(seed).choice(QUANTITIES, 3, replace=False):
        effect = Effect(str(quantity), at, 30 if quantity == "mn" else None)
        verdict, limits = classify(plate, effect), [ordinates(plate, effect, shift) for shift in shifts]
        scale = {"w": 0.01, "m": 0.1}.get(quantity[0], 1)
        if verdict.kind == "jump":
            assert np.abs(limits[0] - limits[1]).max() > 2e-3 * scale, effect
        for side, limit in zip(verdict.side_names or [None] * len(limits), limits, strict=True):
            on_the_line = ordinates(plate, replace(effect, side=side))
            np.testing.assert_allclose(on_the_line, limit, atol=5e-3 * scale, err_msg=str(effect))
            assert on_the_line.any() == (classify(plate, replace(effect, side=side)).kind != "zero")


def square(**fields):
    edges = dict.fromkeys(SIDES, "simple") | fields.pop("edges", {})
    return Plate(**{"shape": "rectangle", "spans": [1], "ly": 1, "nu": 0.2, "edges": edges} | fields)


@pytest.mark.parametrize(
    ("plate", "quantity", "at"),
    [
        (square(edges={"left": "clamped", "bottom": "free"}), "qx", (0, 0)),
        (square(spans=[0.4, 0.6], edges={"bottom": "free"}), "qx", (0.4, 0)),
        (square(beams=[{"x": 0.4, "EI": 2}], edges={"bottom": "free"}), "qx", (0.4, 0)),
        (square(thickness=[[0, 2], [0.4, 1], [1, 1]], edges={"bottom": "free"}), "qx", (0.4, 0)),
        (square(thickness=[[0, 2], [0.4, 1], [1, 1]], edges={"bottom": "clamped"}), "qy", (0.4, 0)),
        (square(columns=[[0.4, 0.5]]), "mx", (0.4, 0.5)),
    ],
)
def test_a_singular_value_does_not_settle_as_the_point_closes_in(plate, quantity, at):
    effect = Effect(quantity, at)
    assert classify(plate, effect).kind == "singular"
    far, near, nearer = (ordinates(plate, effect, (d, d)) for d in (0.02, 0.004, 0.0008))
    assert np.abs(nearer - near).max() > 0.7 * np.abs(near - far).max()  # a smooth one would give 0.2
    with pytest.raises(InputError, match="no point value"):
        influence(plate, quantity, at)


def test_a_response_chart_knows_where_a_line_support_meets_a_free_edge():
    plate = square(spans=[0.4, 0.6], edges={"bottom": "free"})
    assert hot_spots(plate, LoadCase("mx", (0.7, 0.5))) == [(0.4, 0)]
    assert singular_points(plate, "w") == ()


@pytest.mark.parametrize("nu", [0, 0.3])
@pytest.mark.parametrize("rim", ["simple", "clamped"])
def test_what_is_zero_on_a_rim_tends_to_zero_inside_it(rim, nu):
    plate = Plate(shape="circle", radius=2, edges=rim, nu=nu)
    for turn in np.radians([0, 30, 90]):
        at = 2 * np.cos(turn), 2 * np.sin(turn)
        for quantity in (*QUANTITIES, "slope_x", "slope_y"):
            effect = Effect(quantity, at, 30 if quantity == "mn" else None)
            inside = np.abs(ordinates(plate, effect, np.multiply(at, -1e-7))).max()
            assert (inside < 1e-5) == (classify(plate, effect).kind == "zero"), effect
