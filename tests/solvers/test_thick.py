"""Thick plates against harmonics solved by collocation, closed forms, statics and the thin limit."""

import abaque
import numpy as np
import pytest
from abaque.model.effect import Effect
from abaque.model.theory.classify import classify
from abaque.solvers.galerkin.sources.term import framed_at
from abaque.solvers.numerics.gauss import composite
from abaque.solvers.thick.influence import at_level
from abaque.solvers.thick.source import spread_source
from scipy.integrate import quad

from crosscheck.mindlin import Section

CANTILEVER = {"left": "clamped", "right": "free"}
WHEEL = (0.5, 0, 0.2, 0.2)


def thick(shape="strip", **fields):
    return abaque.Plate(shape=shape, theory="thick", **{"nu": 0.2} | fields)


@pytest.mark.parametrize(
    ("edges", "thickness", "quantity", "x", "expected"),
    [  # by Fourier's integral along y and collocation across, as in crosscheck/mindlin.py
        (CANTILEVER, 0.001, "qx", 0, 1.32663),
        (CANTILEVER, 0.001, "w", 0.5, 0.024274 / 0.001**3),
        (CANTILEVER, 0.05, "mx", 0, -0.35958),
        (CANTILEVER, [[0, 0.2], [1, 0.1]], "my", 0.5, 0.15420),
        ("clamped", 0.2, "w", 0.5, 0.010438 / 0.2**3),
    ],
)
def test_strips_under_a_wheel(edges, thickness, quantity, x, expected):
    surface = abaque.influence(thick(lx=1, edges=edges, thickness=thickness), quantity, (x, 0))
    assert surface.patch(*WHEEL) == pytest.approx(expected, rel=1e-4)


DECK = {"spans": [0.5, 1], "thickness": [[0, 0.08], [0.5, 0.2], [1, 0.1], [1, 0.15], [1.5, 0.15]]}


@pytest.mark.parametrize(
    ("quantity", "x", "side", "right"),
    [
        ("qy", 0, None, "clamped"),
        ("mxy", 0.5, "right", "simple"),
        ("my", 1, "left", "guided"),
        ("qx", 0.75, None, "free"),
        ("reaction", 0.5, None, "clamped"),
    ],
)
def test_a_haunched_deck_with_a_step_under_one_harmonic(quantity, x, side, right):
    left = "simple" if right == "free" else "free"
    plate = thick(
        "rectangle", ly=2, edges={"left": left, "right": right, "bottom": "guided", "top": "guided"}, **DECK
    )
    k, y, band = np.pi, 0.3, (0.25, 0.75)
    exact = Section([0, 0.25, 0.5, 0.75, 1, 1.5], (left, right), plate.profile, 0.2, [0.5], 18).harmonic(
        k, band
    )
    if quantity == "reaction":
        expected = exact(x + 1e-12)["qx"] - exact(x - 1e-12)["qx"]
    else:
        expected = exact(x + {"left": -1e-12, "right": 1e-12, None: 0}[side])[quantity]
    cuts = np.linspace(0, 2, 2001)
    surface = abaque.influence(plate, quantity, (x, y), side=side)
    strips = surface.patch_grid([0.5], cuts[1:] - 0.0005, 0.5, 0.001)[:, 0] * 0.0005
    wave = np.sin if quantity in ("mxy", "qy") else np.cos
    assert strips @ np.cos(k * (cuts[1:] - 0.0005)) == pytest.approx(expected * wave(k * y), rel=2e-4)


@pytest.fixture(scope="module")
def root_shear():
    return abaque.influence(thick(lx=40, edges=CANTILEVER, thickness=1), "qx", (0, 0))


@pytest.mark.parametrize("x", [0.02, 0.1, 0.5, 2])
def test_ordinates_close_to_a_clamped_edge_are_those_of_the_half_plane(root_shear, x):
    def integrand(z):
        k = z / x
        rho = 1 - k / np.sqrt(k * k + 10)
        return (1 + z * rho / (1 + 2 * k * k * rho / 4)) * np.exp(-z) / (np.pi * x)

    assert root_shear(x, 0) == pytest.approx(quad(integrand, 0, 50)[0], rel=2e-2 if x < 1 else 2e-3)


def test_unbounded_ordinates_say_so(root_shear):
    strip = thick(lx=1, edges="simple", thickness=0.1)
    assert root_shear(0, 0) == abaque.influence(strip, "mx", (0.5, 0))(0.5, 0) == np.inf
    assert np.isnan(abaque.influence(strip, "qx", (0.5, 0))(0.5, 0))


def test_the_moment_at_a_clamped_edge_stays_bounded():
    """It tends to -(1 - nu) cos²θ / (3 - nu) π, where a thin plate has -cos²θ / π."""
    root = abaque.influence(thick(lx=1, edges=CANTILEVER, thickness=0.2), "mx", (0, 0))
    assert root(1e-9, [0, 1e-9]) * -np.pi == pytest.approx([0.8 / 2.8, 0.4 / 2.8], rel=0.06)
    assert np.isnan(root(0, 0))
    with pytest.raises(abaque.InputError, match="couple"):
        abaque.PointCouple(1, 0, 1).on(root)


def test_the_mean_shear_of_a_whole_section_is_that_of_statics():
    """With no force concentrated in the free edges, and so no warning."""
    plate = thick(
        "rectangle", lx=1, ly=1.5, edges=CANTILEVER | {"bottom": "free", "top": "free"}, thickness=0.1
    )
    shear = abaque.influence(plate, "qx", (0.3, 0.75), width=1.5)
    assert 1.5 * shear([0.1, 0.2999, 0.3001, 0.9], 0.1) == pytest.approx([0, 0, 1, 1], abs=2e-3)
    assert 1.5 * abaque.influence(plate, "mx", (0, 0.75), width=1.5).patch(
        0.7, 0.1, 0.2, 0.2
    ) == pytest.approx(-0.7, rel=1e-4)


def test_two_spans_along_y_carry_as_a_beam_that_deforms_in_shear():
    edges = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}
    deck = thick("rectangle", lx=3, spans_y=[4, 4], edges=edges, thickness=0.8, nu=0, E=3e7)
    softness = 0.8**2 / 5 / 4**2  # D / S l²
    expected = 2 * 4 * (5 / 24 + softness / 2) / (1 / 3 + softness)
    assert abaque.influence(deck, "reaction", (1, 4), width_x=2).uniform() == pytest.approx(
        expected, rel=1e-4
    )


def test_endless_spans_have_the_moment_of_a_clamped_one():
    strip = thick(lx=2, edges="continuous", thickness=0.3)
    assert abaque.influence(strip, "mx", (0, 0)).uniform() == pytest.approx(-4 / 12, rel=2e-4)


def test_a_very_thin_half_strip_is_kirchhoffs():
    fields = {
        "shape": "half-strip",
        "lx": 1,
        "edges": CANTILEVER | {"bottom": "free"},
        "nu": 0.3,
        "thickness": 0.001,
    }
    ours, thin = (
        abaque.influence(abaque.Plate(**fields, theory=each), "mn", (0.4, 0.3), angle=30)
        for each in ("thick", "thin")
    )
    assert ours.patch(0.8, 0.1, 0.2, 0.2) == pytest.approx(thin.patch(0.8, 0.1, 0.2, 0.2), rel=2e-3)


@pytest.mark.parametrize("seed", range(2))
def test_error_covers_a_finer_solve_and_deflections_are_reciprocal(seed):
    draw = np.random.default_rng(seed)
    edges = dict(
        zip(
            ("right", "bottom", "top"),
            draw.choice(["simple", "free", "clamped", "guided"], 3).tolist(),
            strict=True,
        )
    )
    plate = thick(
        "rectangle", lx=1, ly=1.3, edges=edges | {"left": "clamped"}, thickness=draw.uniform(0.05, 0.25)
    )
    a, b = (tuple(draw.uniform(low, low + 0.3, 2)) for low in (0.15, 0.6))
    first, second = abaque.influence(plate, "w", a), abaque.influence(plate, "w", b)
    assert first(*b) == pytest.approx(second(*a), abs=first.error / 10)
    finer = at_level(spread_source(framed_at(plate, a), Effect("w", a), (1, 1)), 2)
    x, y = np.meshgrid(*(composite(np.linspace(0, side, 9), 4)[0] for side in (1, 1.3)))
    away = np.hypot(x - a[0], y - a[1]) > 0.05
    assert np.abs(first(x[away], y[away]) - finer.values(x[away], y[away])).max() < first.error


@pytest.mark.parametrize(
    ("at", "kinds"),
    [  # mx, my, mxy, qx, qy: zero, regular, jump or singular
        ((0, 1), "zrzzr"),  # a free edge
        ((1.5, 1), "rrrrz"),  # a clamped one, whose mxy is not Kirchhoff's 0
        ((0.2, 2), "zzrzr"),  # a simple one
        ((0.5, 1), "rrjjz"),  # a line support
        ((1, 1), "rjrrj"),  # a step
        ((0, 0), "zzzzz"),  # free meets free
        ((0, 2), "zzzzr"),  # free meets simple: no corner force, but a large shear
        ((1.5, 0), "sssrz"),  # clamped meets free
    ],
)
def test_what_is_zero_jumps_or_has_no_value(at, kinds):
    edges = {"left": "free", "right": "clamped", "bottom": "free", "top": "simple"}
    plate = thick("rectangle", ly=2, edges=edges, **DECK)
    assert (
        "".join(classify(plate, Effect(name, at)).kind[0] for name in ("mx", "my", "mxy", "qx", "qy"))
        == kinds
    )


SQUARE = {"shape": "rectangle", "lx": 1, "ly": 1, "edges": "simple", "thickness": 0.1, "theory": "thick"}


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"shape": "parallelogram", "skew": 20}, "shape = 'parallelogram'"),
        ({"shape": "circle", "lx": None, "ly": None, "radius": 1}, "shape = 'circle'"),
        ({"beams": [{"x": 0.5, "EI": 0.01}]}, "beams:"),
        ({"columns": [[0.5, 0.5]]}, "columns:"),
        ({"bearings": [{"x": 0.5, "y": 0.5}]}, "bearings:"),
        ({"orthotropy": {"Dx": 1, "Dy": 2, "C": 0.5}}, "orthotropy:"),
        ({"thickness": None}, "thickness is missing"),
        ({"thickness": 100}, "thickness = 100"),
        ({"theory": "thik"}, "theory = 'thik'"),
    ],
)
def test_plates_that_are_not_covered_are_refused_by_name(change, named):
    with pytest.raises(abaque.InputError, match=named):
        abaque.Plate(**SQUARE | change)


@pytest.mark.parametrize(
    ("ask", "named"),
    [
        (lambda plate: abaque.influence(plate, "mx", (0.5, 0.5), method="grillage"), "method = 'grillage'"),
        (lambda plate: abaque.influence(plate, "vx", (0, 0.5)), "no Kirchhoff shear"),
        (lambda plate: abaque.influence(plate, "slope_x", (0, 0.5)), "quantity = 'slope_x'"),
        (lambda plate: abaque.influence(plate, "reaction", (0, 0)), "no corner force"),
        (lambda plate: abaque.response(plate, "mx", (0.5, 0.5)), "thin plates only"),
    ],
)
def test_questions_that_are_not_covered_are_refused_by_name(ask, named):
    with pytest.raises(abaque.InputError, match=named):
        ask(abaque.Plate(**SQUARE))


def test_the_theory_is_part_of_the_plate():
    plate = abaque.Plate(**SQUARE)
    assert abaque.Plate(**plate.as_dict()) == plate != abaque.Plate(**SQUARE | {"theory": "thin"})


def test_the_first_example_of_the_manual():
    slab = thick(lx=2.5, edges=CANTILEVER, thickness=0.3)
    assert abaque.influence(slab, "qx", (0, 0)).patch(0.5, 0, 0.4, 0.4) == pytest.approx(0.94384, rel=1e-4)


def test_a_surface_does_not_depend_on_what_was_solved_before():
    edges = {"left": "clamped", "right": "free"}
    plate, other = (
        abaque.Plate(shape="strip", lx=1, edges=edges, nu=nu, thickness=0.1, theory="thick")
        for nu in (0.2, 0)
    )
    cases = (other, "mx"), (plate, "mx"), (other, "qx"), (plate, "qx"), (plate, "mx")
    found = [abaque.influence(each, quantity, (0, 0))(0.5, 0.1) for each, quantity in cases]
    assert found[1] == found[4] != found[0]
