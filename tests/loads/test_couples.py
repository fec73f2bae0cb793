"""Couples against statics, closed forms and reciprocity."""

import math

import abaque
import numpy as np
import pytest
from abaque import AbaqueWarning, InputError, LineCouple, LineLoad, PointCouple

STRIP = abaque.Plate(shape="strip", lx=4, edges="simple", nu=0.2)
CANTILEVER = abaque.Plate(
    shape="strip", lx=2, edges={"left": "clamped", "right": "free"}, nu=0.2, thickness=[[0, 0.4], [2, 0.2]]
)


def endless(x, angle=0):
    return LineCouple((x, -math.inf), (x, math.inf), 1, angle)


@pytest.mark.parametrize(("x", "moment"), [(0, 0.75), (0.5, 0.75), (1.01, -0.25), (4, -0.25)])
def test_an_endless_couple_bends_the_strip_as_a_beam(x, moment):
    mx, qx = (abaque.influence(STRIP, name, (1, 0)) for name in ("mx", "qx"))
    assert endless(x).on(mx) == pytest.approx(moment, abs=2e-5)
    assert endless(x, 180).on(mx - 2 * qx) == pytest.approx(-moment - 0.5, abs=1e-4)
    assert endless(x, 90).on(mx) == pytest.approx(0, abs=2e-5)


@pytest.mark.parametrize("width", [None, 1.0])
def test_the_moment_jumps_under_a_line_couple_and_the_shear_does_not(width):
    def effect(name, side):
        return endless(1).on(abaque.influence(STRIP, name, (1, 0), side=side, width=width))

    assert (effect("mx", "left"), effect("mx", "right")) == pytest.approx((-0.25, 0.75), abs=2e-4)
    assert effect("qx", None) == pytest.approx(-0.25, abs=1e-3)
    with pytest.warns(AbaqueWarning, match="jumps from -0.25.* to 0.7"):
        assert effect("mx", None) == pytest.approx(0.25, abs=2e-4)


def test_a_barrier_on_the_tip_hogs_the_whole_cantilever():
    for x in (0, 1.3):
        assert endless(2).on(abaque.influence(CANTILEVER, "mx", (x, 0))) == pytest.approx(-1, abs=1e-4)
    with pytest.warns(AbaqueWarning, match="outside the couple"):
        assert endless(2).on(abaque.influence(CANTILEVER, "mx", (2, 0))) == 0


@pytest.mark.parametrize("turn", [0.0, 1.0, 4.0])
@pytest.mark.parametrize("radius", [0.4, 1.0])
def test_a_couple_on_a_simple_circle(radius, turn):
    """The slope of w = [(3 + nu) (1 - r²) / (1 + nu) + 2 r² ln r] / 16π, here with nu = 0."""
    centre = abaque.influence(abaque.Plate(shape="circle", radius=1, edges="simple"), "w", (0, 0))
    couple = PointCouple(radius * math.cos(turn), radius * math.sin(turn), 1, math.degrees(turn) + 60)
    assert couple.on(centre) == pytest.approx(radius * (math.log(radius) - 1) / (8 * math.pi), rel=2e-5)
    assert PointCouple(0, 0, 1).on(centre) == pytest.approx(0, abs=1e-8)


def test_an_even_couple_on_the_rim_of_a_skew_plate_by_the_divergence_theorem():
    """∮ ∂η/∂x n_y ds = ∮ ∂η/∂y n_x ds round any outline, both being ∬ η_xy dA."""
    edges = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}
    plate = abaque.Plate(shape="parallelogram", lx=3, ly=5, skew=30, edges=edges)
    surface, corners = abaque.influence(plate, "w", (1, 3)), plate.plan.corners(plate.plan.whole)
    sides = [(tuple(a), tuple(b)) for a, b in zip(corners, np.roll(corners, -1, 0), strict=True)]
    first = sum(LineCouple(a, b, (a[0] - b[0]) / math.dist(a, b)).on(surface) for a, b in sides)
    second = sum(LineCouple(a, b, (b[1] - a[1]) / math.dist(a, b), 90).on(surface) for a, b in sides)
    assert abs(first) > 0.05
    assert first == pytest.approx(second, rel=1e-3)


def test_a_line_couple_across_a_section_is_two_opposite_line_loads():
    shear = abaque.influence(STRIP, "qx", (1, 0), width=2)
    up, down = (LineLoad((0.5 + step, -0.6), (2 + step, 0.9), 25).on(shear) for step in (-0.02, 0.02))
    assert LineCouple((0.5, -0.6), (2, 0.9), 1).on(shear) == pytest.approx(down - up, rel=2e-3)


@pytest.mark.parametrize(
    ("couple", "message"),
    [
        (PointCouple(1, 0, 1), "on the point of mx"),
        (LineCouple((1, 0), (2, 0), 1), "ends on the point"),
        (PointCouple(5, 0, 1), "outside"),
        (PointCouple(2, 0, 1, "x"), "angle"),
        (LineCouple((2, 0), (2, 0), 1), "use a PointCouple"),
    ],
)
def test_bad_input(couple, message):
    with pytest.raises(InputError, match=message):
        couple.on(abaque.influence(STRIP, "mx", (1, 0)))


@pytest.mark.filterwarnings("error")
def test_a_line_couple_on_a_simple_end_turns_it_as_a_beam_with_no_warning():
    edges = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}
    slab = abaque.Plate(shape="rectangle", lx=6, ly=10, edges=edges, nu=0)
    slope = abaque.influence(slab, "slope_y", at=(3, 0))
    assert abaque.LineCouple((0, 0), (6, 0), 1, 90).on(slope) == pytest.approx(10 / 3, rel=1e-3)  # m l / 3 D
