"""Dimensional analysis: lengths, thickness and modulus are each changed, for every quantity and method."""

import warnings

import pytest
from abaque import AbaqueWarning, Plate, influence, response
from abaque.model.effect import ANGLED, BEAM_FORCES, SLAB_QUANTITIES

LENGTH, THICKNESS, MODULUS = 7.0, 3.0, 5e3
POWERS = {"w": 2, "slope": 1, "m": 0, "q": -1, "v": -1, "beam_moment": 1, "beam_torque": 1, "beam_shear": 0}
"""Of the length, in the effect of a unit load. The first two are also over the rigidity."""
PLAIN = {"left": "clamped", "right": "simple", "bottom": "simple", "top": "simple"}


def structure(name, a, t, e):
    """The span is a. Beams and springs keep their stiffness against the slab's."""
    d = e * t**3
    slab = {"shape": "rectangle", "lx": a, "ly": 1.2 * a, "edges": PLAIN, "nu": 0.2, "E": 1e8 * e}
    slab["thickness"] = 0.1 * t
    changes = {
        "circle": {"shape": "circle", "radius": a, "lx": None, "ly": None, "edges": "simple"},
        "taper": {"thickness": [[0, 0.15 * t], [a, 0.1 * t]]},
        "skew": {"shape": "parallelogram", "skew": 15},
        "thick": {"theory": "thick"},
        "grillage": {"nu": 0},
        "orthotropic": dict.fromkeys(("nu", "E", "thickness"))
        | {"orthotropy": {"Dx": d, "Dy": 3 * d, "D1": 0.2 * d, "C": 0.5 * d}},
        "members": {
            "beams": [{"x": 0.4 * a, "EI": 2e4 * d * a, "GJ": 3e3 * d * a}],
            "bearings": [{"x": 0.7 * a, "y": 0.6 * a, "stiffness": 1e6 * d / a**2, "size": [0.1 * a] * 2}],
        },
    }
    return Plate(**{key: value for key, value in (slab | changes.get(name, {})).items() if value is not None})


def check(name, quantity, value, power=None):
    """`value(plate, a)` is the effect of a unit load on the structure of size a."""
    t = LENGTH if name == "thick" else THICKNESS  # a thick plate must keep its proportions
    kind = next((key for key in POWERS if quantity.startswith(key)), None)
    factor = LENGTH ** (POWERS[kind] if power is None else power)
    factor /= MODULUS * t**3 if kind in ("w", "slope") else 1
    with warnings.catch_warnings(action="ignore", category=AbaqueWarning):
        small, large = value(structure(name, 1, 1, 1), 1), value(structure(name, LENGTH, t, MODULUS), LENGTH)
    assert small != 0
    assert large == pytest.approx(factor * small, rel=2e-5, abs=0)


def wheel(quantity, at=(0.4, 0.5), **more):
    def value(plate, a):
        keys = {key: a * each if key.startswith("width") else each for key, each in more.items()}
        keys |= {"angle": 30} if quantity in ANGLED else {}
        surface = influence(plate, quantity, (a * at[0], a * at[1]), **keys)
        return surface.patch(0.55 * a, 0.7 * a, 0.1 * a, 0.2 * a)

    return value


@pytest.mark.parametrize("quantity", SLAB_QUANTITIES)
@pytest.mark.parametrize("name", ["circle", "taper", "skew", "orthotropic"])
def test_a_slabs_quantity(name, quantity):
    check(name, quantity, wheel(quantity))


@pytest.mark.parametrize("quantity", ["w", "mx", "qy"])
def test_a_thick_slabs_quantity(quantity):
    check("thick", quantity, wheel(quantity))


@pytest.mark.parametrize("quantity", SLAB_QUANTITIES)
@pytest.mark.parametrize("name", ["circle", "taper"])
def test_a_response(name, quantity):
    angle = {"angle": 30} if quantity in ANGLED else {}
    check(
        name,
        quantity,
        lambda plate, a: response(plate, quantity, (0.4 * a, 0.5 * a), **angle)(0.6 * a, 0.7 * a),
    )


@pytest.mark.parametrize("quantity", ["w", "mx", "qy"])
@pytest.mark.parametrize(("name", "side"), [("circle", "width"), ("taper", "width_x"), ("thick", "width")])
def test_a_mean(name, side, quantity):
    check(name, quantity, wheel(quantity, **{side: 0.2}))


@pytest.mark.parametrize("quantity", SLAB_QUANTITIES)
@pytest.mark.parametrize("method", ["grillage", "funicular"])
def test_a_classical_method(method, quantity):
    check(method, quantity, wheel(quantity, method=method, divisions=10))


@pytest.mark.parametrize("quantity", BEAM_FORCES)
def test_a_beams_force(quantity):
    check("members", quantity, wheel(quantity))


@pytest.mark.parametrize(
    ("name", "at", "power"),
    [("members", (0.7, 0.6), 0), ("members", (0.4, 0), 0), ("taper", (1, 0), 0)]
    + [(name, (0, 0.5), -1) for name in ("taper", "skew", "thick")],
)
def test_a_reaction_is_a_force_or_one_per_length(name, at, power):
    check(name, "reaction", wheel("reaction", at), power)
