"""Means along x, slopes, inclined shears and sums of surfaces."""

import numpy as np
import pytest
from abaque import AbaqueWarning, InputError, Plate, influence, response
from numpy.polynomial.legendre import leggauss
from references.decks import deck, places

HAUNCHED = deck(lx=6, ly=8, thickness=[[0, 0.3], [3, 0.6], [6, 0.4]])
STEPPED = [[0, 0.3], [3, 0.3], [3, 0.45], [6, 0.45]]
CIRCLE = Plate(shape="circle", radius=5, edges="simple", nu=0.2)


@pytest.mark.parametrize(
    ("plate", "quantity"),
    [
        *((HAUNCHED, quantity) for quantity in ("my", "mx", "qx", "qy")),
        (deck(lx=6, ly=8, beams=[{"x": 3, "EI": 3e6, "GJ": 3e5}]), "qx"),
        (deck(15, lx=6, ly=8), "my"),
        (deck(15, lx=6, ly=8), "qy"),
    ],
)
def test_a_mean_along_x_is_that_of_the_point_values(plate, quantity):
    nodes, weights = leggauss(3)
    xs = np.append(2.75 + 0.25 * nodes, 3.25 + 0.25 * nodes)  # on each side of the haunch's top, or the beam
    values = [influence(plate, quantity, (x, 4))(1.5, 6.5) for x in xs]
    mean = influence(plate, quantity, (3, 4), width_x=1)(1.5, 6.5)
    assert mean == pytest.approx(np.tile(weights, 2) @ values / 4, abs=2e-5)


@pytest.mark.parametrize(
    ("ends", "skew", "y"), [("simple", 0, 4), ("simple", 0, 0), ("clamped", 0, 4), ("simple", 15, 4)]
)
def test_a_mean_shear_across_a_step_is_that_of_the_point_values_and_warns(ends, skew, y):
    edges = {"left": "simple", "right": "simple", "bottom": ends, "top": ends}
    plate = deck(skew, lx=6, ly=8, thickness=STEPPED, edges=edges)
    nodes, weights = leggauss(3)
    values = [influence(plate, "qy", (x + 0.25 * node, y))(1.5, 6.5) for x in (2.75, 3.25) for node in nodes]
    with pytest.warns(AbaqueWarning, match=rf"step in the thickness at \[3.0, {y}.0\].*short of statics"):
        mean = influence(plate, "qy", (3, y), width_x=1)(1.5, 6.5)
    assert mean == pytest.approx(np.tile(weights, 2) @ values / 4, abs=2e-5)


def test_the_force_in_a_step_is_the_jump_in_the_twisting_moment():
    plate = deck(lx=6, ly=8, thickness=STEPPED)
    with pytest.warns(AbaqueWarning, match="free edge at .* and crosses a step"):
        shear = influence(plate, "qy", (3, 2), width_x=6)
    edges = influence(plate, "mxy", (0, 2)) - influence(plate, "mxy", (6, 2))
    step = influence(plate, "mxy", (3, 2), side="right") - influence(plate, "mxy", (3, 2), side="left")
    assert (6 * shear + edges + step)(1, 6) == pytest.approx(2 / 8, rel=1e-4)
    assert abs(step(1, 6)) > 0.005


@pytest.mark.filterwarnings("ignore:.*less accurate than usual")
def test_a_mean_shear_across_a_skew_beam_with_torsion():
    """The figure is NGSolve's, under the wheel itself."""
    plate = Plate(
        shape="parallelogram",
        skew=30,
        lx=1,
        ly=1,
        edges="clamped",
        nu=0.2,
        beams=[{"y": 0.4, "EI": 2, "GJ": 1}],
    )
    mean = influence(plate, "qx", plate.plan.from_own(0.35, 0.45), width=0.3)
    assert mean.patch(*plate.plan.from_own(0.6, 0.7), 0.1, 0.1) == pytest.approx(0.033883, abs=1e-5)


def test_over_the_whole_width_the_moment_meets_statics_and_the_shear_says_that_it_does_not():
    plate = deck(lx=6, ly=8)
    assert 6 * influence(plate, "my", (3, 2), width_x=6).uniform() == pytest.approx(6 * 2 * 6 / 2, rel=1e-6)
    with pytest.warns(AbaqueWarning, match="free edge.*short of statics"):
        shear = influence(plate, "qy", (3, 2), width_x=6)
    edges = influence(plate, "mxy", (0, 2)) - influence(plate, "mxy", (6, 2))
    assert (6 * shear + edges).uniform() == pytest.approx(6 * (4 - 2), rel=1e-4)


@pytest.mark.parametrize("plate", [HAUNCHED, deck(lx=6, ly=8, columns=[[3, 4]]), CIRCLE])
def test_a_slope_is_the_derivative_of_the_deflection_under_the_load(plate):
    w, (x, y), step = influence(plate, "w", (1.5, 3.5)), (3, 4) if plate.columns else (2.5, 2), 1e-3
    slopes = [(w(x + dx, y + dy) - w(x - dx, y - dy)) / (2 * step) for dx, dy in step * np.eye(2)]
    found = [influence(plate, quantity, (x, y))(1.5, 3.5) for quantity in ("slope_x", "slope_y")]
    np.testing.assert_allclose(found, slopes, atol=1e-3 * np.abs(slopes).max())
    assert influence(plate, "slope_x", (x, y)).patch(1.5, 3.5, 0.01, 0.01) == pytest.approx(
        found[0], rel=1e-4
    )
    assert response(plate, "slope_x", (1.5, 3.5))(x, y) == pytest.approx(
        slopes[0], abs=1e-3 * np.abs(slopes).max()
    )


def test_a_slope_is_finite_under_a_load_on_its_own_point():
    plate = deck(lx=6, ly=10, edges="simple")
    assert influence(plate, "slope_y", (2, 0))(2, 0) == pytest.approx(0, abs=1e-15)
    slope = influence(plate, "slope_x", (2, 3))
    assert slope(2, 3) == pytest.approx((slope(2 - 1e-5, 3) + slope(2 + 1e-5, 3)) / 2, rel=1e-6)


@pytest.mark.parametrize("plate", [HAUNCHED, CIRCLE])
def test_an_inclined_shear_is_the_projection_of_the_two(plate):
    qx, qy = (influence(plate, quantity, (2, 3)) for quantity in ("qx", "qy"))
    summed, x, y = 0.6 * qx - qy * 0.8, *places(deck(lx=3, ly=2), 0)
    inclined = influence(plate, "qn", (2, 3), angle=-np.degrees(np.arctan2(4, 3)))
    np.testing.assert_allclose(summed(x, y), inclined(x, y), atol=summed.error + inclined.error)
    assert summed.patch(2.1, 3, 0.5, 0.5) == pytest.approx(inclined.patch(2.1, 3, 0.5, 0.5), abs=1e-5)


def test_a_sum_is_a_surface_like_any_other():
    mx, my = influence(HAUNCHED, "mx", (2, 3)), influence(HAUNCHED, "my", (4, 5))
    both = np.float64(2) * mx - my / 4
    assert type(both) is type(mx)
    assert both.error == pytest.approx(2 * mx.error + my.error / 4)
    assert (both(2, 3), both(4, 5)) == (np.inf, -np.inf)
    np.testing.assert_allclose(both.grid([1, 5], [2]), 2 * mx.grid([1, 5], [2]) - my.grid([1, 5], [2]) / 4)
    assert (mx - mx)(2, 3) == 0
    with pytest.raises(InputError, match="different plates"):
        mx + influence(CIRCLE, "mx", (0, 0))
    with pytest.raises(TypeError):
        mx * my
