"""The search on whole bridges, right and skew, against a lattice and exact patches."""

import abaque
import brute_force
import numpy as np
import pytest
from abaque.loads.traffic.summed_area import SurfaceTable

pytestmark = pytest.mark.filterwarnings("ignore::abaque.AbaqueWarning")
ENDS = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}
WHEELS = [(x, y, 150, 0.9, 0.7) for x in (-1, 1) for y in (0, -1.2)]
SURFACES = {
    "hogging": lambda at: at("spans", "my", 3, 9),
    "two points": lambda at: at("spans", "mx", 2, 4) - 2 * at("spans", "my", 5, 15),
    "qn": lambda at: at("spans", "qn", 3, 8, angle=60),
    "slope": lambda at: at("spans", "slope_y", 3, 0),
    "line reaction": lambda at: at("spans", "reaction", 3, 9),
    "width_x": lambda at: at("spans", "qy", 4, 5, width_x=1.2),
    "bearing": lambda at: at("bearings", "reaction", 1, 0.7),
    "over a pad": lambda at: at("bearings", "my", 7, 10),
    "beam_shear": lambda at: at("girders", "beam_shear", 1.5, 3),
}


def surface(name, skew):
    slope = np.tan(np.radians(skew))
    seats = [(x, y + slope * x) for x in (1, 7) for y in (0.7, 10, 19.3)]
    plates = {
        "spans": {"spans_y": [9, 12], "edges": ENDS},
        "bearings": {
            "ly": 20,
            "edges": "free",
            "bearings": [{"x": x, "y": y, "stiffness": 2e6, "size": [0.5, 0.5]} for x, y in seats],
        },
        "girders": {"ly": 14, "edges": ENDS, "beams": [{"x": x, "EI": 4e6, "GJ": 5e5} for x in (1.5, 6.5)]},
    }

    def at(kind, quantity, x, along, **keywords):
        plate = abaque.Plate(
            shape="parallelogram", skew=skew, lx=8, nu=0.2, thickness=0.6, E=34e6, **plates[kind]
        )
        return abaque.influence(plate, quantity, at=(x, along + slope * x), **keywords)

    return SURFACES[name](at)


@pytest.mark.parametrize("name", SURFACES)
def test_no_node_of_a_lattice_is_worse_on_a_right_deck(name):
    solved = surface(name, 0)
    effects = brute_force.effects(solved, WHEELS, np.linspace(1.5, 6.5, 101), np.arange(-2, 24, 0.05))
    found = [
        abaque.worst(solved, abaque.Vehicle(WHEELS), (1.5, 6.5), sense).value for sense in ("max", "min")
    ]
    gains = np.array([found[0] - effects.max(), effects.min() - found[1]]) / np.abs(effects).max()
    assert (gains > -1e-4).all() and (gains < 0.02).all()


@pytest.mark.parametrize("name", [name for name in SURFACES if name != "width_x"])
def test_a_skew_table_holds_exact_integrals_and_leads_to_the_peak(name):
    solved, draw = surface(name, 35), np.random.default_rng(1).uniform
    table, (x, y) = SurfaceTable(solved), np.add(solved.effect.at, draw(-3, 3, (40, 2))).T
    sides = x - 0.45, x + 0.45, y - 0.35, y + 0.35
    exact = solved.field.rectangles(*sides)
    assert table.rectangles(*sides) == pytest.approx(exact, abs=3e-3 * np.abs(exact).max())
    x, y = (each.ravel() for each in np.meshgrid(np.linspace(1.5, 6.5, 26), np.arange(-2, 29, 0.2)))
    coarse = sum(
        table.rectangles(x + a - u / 2, x + a + u / 2, y + b - v / 2, y + b + v / 2)
        for a, b, _, u, v in WHEELS
    )
    for sense, sign in (("max", 1), ("min", -1)):
        found, best = (
            abaque.worst(solved, abaque.Vehicle(WHEELS), (1.5, 6.5), sense),
            (sign * coarse).argmax(),
        )
        xs = np.clip([x[best], *(found.position[0] + np.array([-0.03, 0, 0.03]))], 1.5, 6.5)
        ys = np.array([y[best], *(found.position[1] + np.array([-0.03, 0, 0.03]))])
        rivals = brute_force.effects(solved, WHEELS, xs, ys, sign)
        assert sign * found.value == pytest.approx(rivals.max(), rel=1e-3)


@pytest.mark.parametrize("skew", [0, 35])
def test_tables_add_as_their_surfaces_do(skew):
    plate = abaque.Plate(shape="parallelogram", skew=skew, lx=6, ly=8, edges=ENDS, nu=0.2)
    mx, mxy, far = (
        abaque.influence(plate, q, at=at) for q, at in (("mx", (3, 6)), ("mxy", (3, 6)), ("my", (1, 4)))
    )
    sides = np.array([[2.5], [3.4], [4.0], [6.3]])
    for other in (mxy, far):
        total = SurfaceTable(mx) - 2.0 * SurfaceTable(other)
        assert total.rectangles(*sides) == pytest.approx((mx - 2 * other).field.rectangles(*sides), rel=1e-3)


def test_a_point_load_is_refused_at_any_point_of_a_sum():
    with pytest.raises(abaque.InputError, match=r"\(5, 15\), where my is unbounded"):
        abaque.worst(surface("two points", 0), abaque.Vehicle([(0, 0, 100)]), (4, 6), "min")
