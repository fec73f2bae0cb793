"""Large deflection against independent Ritz solutions, the linear plate and the endless strip."""

import abaque
import numpy as np
import pytest
from abaque.solvers.coupled import Stiffness
from abaque.solvers.coupled.mesh import of_degree
from abaque.solvers.large_deflection import equations, newton
from abaque.solvers.large_deflection.refinement import load_path, stretch

FIELDS = {"shape": "rectangle", "lx": 1, "ly": 1, "edges": "simple", "nu": 0.3, "thickness": 0.01, "E": 1e8}
"""So that the pressure is Q = q a⁴ / E t⁴, and the unit of stress E t² / a² is 1e4."""


def panel(**change):
    return abaque.Plate(**FIELDS | change)


@pytest.mark.parametrize(
    ("edges", "in_plane", "ly", "load", "expected"),
    [  # w / t; σx from bending and from stretching, at the centre and at mid-edge: by Ritz on polynomials
        ("simple", "free", 1, 400, (4.7318, 15.290, 12.481, 0, 0)),
        ("simple", "straight", 1, 100, (1.8780, 10.079, 3.7122, 0, 4.925)),
        ("clamped", "fixed", 2, 100, (1.2916, 9.7519, 4.4979, -31.02, 4.672)),
    ],
)
def test_panels_under_pressure(edges, in_plane, ly, load, expected):
    found = stretch(panel(edges=edges, ly=ly), load, in_plane)
    stresses = [each for x in (0.5, 0) for each in (6 * found.mx(x, ly / 2), found.nx(x, ly / 2) / 100)]
    assert found.w(0.5, ly / 2) / 0.01 == pytest.approx(expected[0], rel=1e-4)
    assert stresses == pytest.approx(expected[1:], rel=1e-3, abs=2e-3)
    assert found.error < 0.01


def test_a_slight_suction_on_mixed_edges_is_the_linear_plate():
    plate = panel(edges={"left": "clamped", "right": "simple", "bottom": "simple", "top": "clamped"}, lx=1.3)
    found = stretch(plate, -1e-9, "straight")
    for name, at in (("w", (0.4, 0.7)), ("my", (0.6, 1)), ("mxy", (1.1, 0.2))):
        linear = -1e-9 * abaque.influence(plate, name, at).uniform()
        assert getattr(found, name)(*at) == pytest.approx(linear, rel=1e-3, abs=0)


def test_a_path_meets_the_single_states():
    path, finer = load_path(panel(), [20, 100], "fixed")
    assert [path[1].w(0.5, 0.5), finer.w(0.5, 0.5)] == pytest.approx([0.012633] * 2, rel=1e-3)


def test_a_state_between_the_checks_of_a_path_is_the_single_one():
    path, _ = load_path(panel(), [50, 75, 100, 150], "straight")
    assert path[2].w(0.5, 0.5) / 0.01 == pytest.approx(1.8780, rel=2e-4)  # by Ritz, as above
    assert path[2].nx(0.5, 0.5) / 100 == pytest.approx(3.7122, rel=1e-3)


def test_a_state_that_would_wrinkle_gives_no_number():
    with pytest.raises(abaque.InputError, match="pressure = 30000: the plate is unstable"):
        stretch(panel(), 3e4, "free")


def test_a_path_that_newtons_method_loses_gives_no_number(monkeypatch):
    monkeypatch.setattr(newton, "_ITERATIONS", 1)
    monkeypatch.setattr(newton, "_CHEAP_STEPS", 0)
    with pytest.raises(abaque.InputError, match="Newton's method finds no equilibrium"):
        stretch(panel(), 400, "free")


def test_the_tangent_stiffness_loses_positiveness_at_the_buckling_load():
    """k = 4: the check on stability sees a mode, here of a flat plate under a given compression."""
    side = of_degree(np.array([0, 0.5, 1]), 6)
    plate = equations.KarmanEquations(side, side, panel().edges, "fixed", 0.3)
    flat = plate.tangent(np.zeros_like(plate.unit_load)).moduli
    pressed = [flat | {(equations.WX, equations.WX): np.full((1, 1), -k * np.pi**2)} for k in (3.99, 4.01)]
    assert [Stiffness(plate.space, moduli).positive for moduli in pressed] == [True, False]


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"shape": "strip", "ly": None}, "shape = 'strip'"),
        ({"edges": {"left": "free", "right": "simple", "bottom": "simple", "top": "simple"}}, "edges.left"),
        ({"E": None}, "E is missing"),
        ({"thickness": None}, "thickness is missing"),
        ({"thickness": [[0, 0.01], [1, 0.02]]}, "thickness:"),
        ({"lx": None, "spans": [1, 1]}, "spans:"),
        ({"theory": "thick"}, "theory"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(change, named):
    with pytest.raises(abaque.InputError, match=named):
        stretch(panel(**change), 1, "fixed")
