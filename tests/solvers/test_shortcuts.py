"""What the engine does for speed alone changes no result."""

import abaque
import numpy as np
import pytest
from abaque.solvers.galerkin.assembly import discrete_plate
from abaque.solvers.galerkin.refinement import sequence

HAUNCHED = abaque.Plate(shape="strip", lx=2, edges="clamped", nu=0.2, thickness=[[0, 2], [0.5, 1], [2, 1.5]])
PANEL = abaque.Plate(
    shape="rectangle", lx=2, ly=3, edges="simple", nu=0.3, beams=[{"y": 0.5, "EI": 2}, {"y": 2.5, "EI": 2}]
)
ENDLESS = abaque.Plate(
    shape="strip", lx=2, edges="continuous", thickness=[[0, 2], [0.5, 1], [1.5, 1], [2, 2]]
)
LOPSIDED = abaque.Plate(
    shape="strip", lx=2, edges="simple", thickness=[[0, 2], [0.5, 1], [1.5, 1], [2, 2.01]]
)
SKEW = abaque.Plate(shape="parallelogram", lx=2, ly=3, skew=50, edges="simple")
GRID = abaque.Plate(
    shape="rectangle",
    lx=2,
    ly=3,
    edges="simple",
    thickness=[[0, 2], [2, 1]],
    beams=[{"x": 0.5, "EI": 9, "GJ": 2}, {"y": 1, "EI": 5, "GJ": 1}],
    bearings=[{"x": 1.5, "y": 2, "size": [0.2, 0.2]}],
)
X, Y = np.random.default_rng(0).uniform(0, 2, (2, 600))


@pytest.mark.parametrize("quantity", ["w", "slope_y", "mx", "mxy", "qx", "vy"])
@pytest.mark.parametrize(("plate", "at"), [(HAUNCHED, (0.3, 0)), (PANEL, (1, 1.5))])
def test_half_the_modes_give_a_symmetric_surface_whole(plate, at, quantity, monkeypatch):
    halved = abaque.influence(plate, quantity, at=at)
    monkeypatch.setattr(sequence, "with_parities", lambda mesh, *_: mesh)
    assert np.abs(abaque.influence(plate, quantity, at=at)(X, Y) - halved(X, Y)).max() < 0.1 * halved.error


@pytest.mark.parametrize(("plate", "quantity"), [(ENDLESS, "mx"), (LOPSIDED, "qx"), (LOPSIDED, "my")])
def test_only_symmetric_haunches_are_mirrored(plate, quantity, monkeypatch):
    test_half_the_modes_give_a_symmetric_surface_whole(plate, (1, 0), quantity, monkeypatch)


@pytest.mark.parametrize("plate", [SKEW, GRID], ids=["slab", "haunches, girders, cross-beams and a pad"])
def test_single_precision_and_the_early_stop_stay_within_their_allowance(plate, monkeypatch):
    quick = abaque.influence(plate, "mx", at=(1, 2.5))
    monkeypatch.setattr(discrete_plate, "_LARGE", np.inf)
    monkeypatch.setattr(sequence, "_WIDE_PRECISION", 1e-3)
    y = Y + X * plate.slope
    exact = abaque.influence(plate, "mx", at=(1, 2.5))(X, y)
    assert np.abs(exact - quick(X, y)).max() < 3e-7 * np.abs(exact).max()


@pytest.mark.parametrize("stiffness", [1e3, 1e5, 1e12, 1e18])
def test_an_ever_stiffer_beam_becomes_a_support(stiffness):
    edges = {"left": "simple", "right": "simple", "bottom": "free", "top": "free"}
    common = {"shape": "rectangle", "lx": 2, "edges": edges, "nu": 0.2}
    beam = abaque.influence(abaque.Plate(**common, ly=3, beams=[{"y": 1, "EI": stiffness}]), "my", at=(1, 2))
    support = abaque.influence(abaque.Plate(**common, spans_y=[1, 2]), "my", at=(1, 2))
    assert np.abs(beam(X, Y) - support(X, Y)).max() < 0.1 / stiffness + beam.error + support.error


def test_a_surface_is_the_same_to_the_bit_whatever_was_solved_before():
    abaque.influence(PANEL, "w", at=(1, 1))
    alone = abaque.influence(HAUNCHED, "my", at=(0.3, 0))(X, Y)
    for at in ((1.7, 0), (0.3, 0)):
        abaque.influence(HAUNCHED, "mx", at=at)
    assert (abaque.influence(HAUNCHED, "my", at=(0.3, 0))(X, Y) == alone).all()


def test_many_points_at_once_read_as_each_alone():
    surface = abaque.influence(HAUNCHED, "mx", at=(0.3, 0))
    assert surface(X, 20 * Y - 20) == pytest.approx(list(map(surface, X, 20 * Y - 20)), abs=1e-13)
