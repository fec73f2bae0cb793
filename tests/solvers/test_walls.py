"""Walls and flanges against Fourier series, closed forms, statics and independent Ritz solutions."""

import numpy as np
import pytest
from abaque import InputError
from abaque.model.wall import read_wall
from abaque.solvers.numerics.gauss import composite
from abaque.solvers.walls.deep_beam import DeepBeam
from abaque.solvers.walls.flange import flange_width

from crosscheck import walls


def wall(span=1, height=1, bearing=0.1, endless=False, loads=None):
    return DeepBeam(read_wall(span, height, bearing, endless, loads))


@pytest.mark.parametrize(
    ("fields", "expected"),
    [  # σx at the soffit and the top, Z, z and the height of the zone: a series with a Ritz correction
        ({"height": 0.5}, (3.250, -3.091, 0.3652, 0.3389, 0.2424)),
        ({"height": 2}, (1.713, 0.0074, 0.2111, 0.5863, 0.2711)),
        ({"height": 2 / 3, "endless": True}, (1.0645, -0.49405, 0.09550, 0.43196, 0.21137)),
    ],
)
def test_walls_under_the_uniform_load(fields, expected):
    found = wall(**fields)
    ours = found.sx(0, 0), found.sx(0, fields["height"]), found.tension, found.lever_arm, found.zone[1]
    assert ours == pytest.approx(expected, rel=3e-4, abs=5e-5)


def test_an_endless_wall_under_uneven_loads_is_its_fourier_series():
    loads = [{"x": 0.2, "force": 2, "length": 0.3}, {"x": -0.1, "force": 1, "on": "bottom"}]
    found = wall(height=0.4, endless=True, loads=loads)
    exact = walls.endless(0.4, [(0.2, 0.3, 2)], [(-0.1, 0, 1), (0.5, 0.1, -3)], 2000)
    for x, y in ((0, 0.02), (0.46, 0.03), (-0.1, 0.1), (1.2, 0.39)):
        assert [found.sx(x, y), found.sy(x, y), found.sxy(x, y)] == pytest.approx(exact(x, y)[:3], abs=1e-4)
    y, weights = composite(np.linspace(0, 0.4, 9), 8)
    assert -weights @ (y * found.sx(0, y)) == pytest.approx(found.moment, rel=1e-5)


def test_a_single_wall_keeps_statics_and_a_free_outline():
    loads = [{"x": -1.5, "force": 300}, {"x": 1, "force": 100, "length": 0.8, "on": "bottom"}]
    found = wall(6, 4, 0.5, loads=loads)
    y, weights = composite(np.linspace(0, 4, 17), 8)
    left = 300 * 4.5 / 6 + 100 * 2 / 6
    assert [weights @ found.sxy(0, y), -weights @ (y * found.sx(0, y)), found.moment] == pytest.approx(
        [300 - left, *[3 * left - 450] * 2], rel=1e-4
    )
    outline = [found.sx(3.25, y), found.sxy(-3.25, y), found.sy(y - 2, 4), found.sy(-3, 0) + left / 0.5]
    assert max(np.abs(each).max() for each in outline) < found.error * abs(found.sx(0, y)).max()
    assert np.isnan(found.sy(-1.5, 4))
    x, weights = composite(np.array([0.6, 1.4]), 6)
    by_line = 300 * found.tension_line(-1.5) + 125 * weights @ found.tension_line(x, on="bottom")
    assert by_line == pytest.approx(found.tension, rel=2e-4)


@pytest.mark.parametrize(("side", "on"), [(1, "top"), (-1, "bottom")])
def test_a_point_load_beside_the_end_leaves_it_free_and_is_carried_by_the_corner(side, on):
    found = wall(loads=[{"x": side * (0.55 - 1e-4), "force": 1, "on": on}])
    near = np.geomspace(1e-9, 0.9, 40)
    y = 1 - near if on == "top" else near
    end = [
        found.sx(side * 0.55, y),
        found.sxy(side * 0.55, y),
        found.sxy(side * (0.55 - near), float(on == "top")),
    ]
    assert np.nanmax(np.abs(end)) < 1e-4
    # statics of the strip beyond a section just inside the load: its shear, and its moment about the face
    depth, weights = composite(np.append(0, np.geomspace(1e-5, 1, 30)), 8)
    x, y = side * (0.55 - 3e-4), 1 - depth if on == "top" else depth
    pressure = found.layout.reactions[side > 0].force / 0.1
    shear, moment = -side * weights @ found.sxy(x, y), weights @ (y * found.sx(x, y))
    assert shear == pytest.approx(1 + 3e-4 * pressure, abs=5e-5)
    assert moment == pytest.approx(2e-4 + 4.5e-8 * pressure, abs=2e-6)


def test_hanging_the_load_below_adds_it_to_the_vertical_stress_alone():
    top, hung = wall(), wall(loads=[{"x": 0, "force": 1.1, "length": 1.1, "on": "bottom"}])
    x, y = np.random.default_rng(0).uniform([-0.55, 0], [0.55, 1], (20, 2)).T
    assert np.array([hung.sx(x, y), hung.sy(x, y) - 1]) == pytest.approx(
        np.array([top.sx(x, y), top.sy(x, y)]), abs=1e-3
    )


def test_the_influence_line_of_an_endless_wall_is_the_series():
    found = wall(endless=True)
    for x, on in ((0.1, "top"), (0.3, "bottom")):
        load, bearing = [(x, 0, 1)], [(0.5, 0.1, -1)]
        exact = walls.endless(1, *((load, bearing) if on == "top" else ([], load + bearing)), 3000)
        assert found.tension_line(x, on) == pytest.approx(exact(0, found.zone[1])[3], rel=5e-4)


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"height": 0.01}, "height = 0.01"),
        ({"bearing": 1}, "bearing = 1"),
        ({"span": -1}, "span = -1"),
        ({"endless": "no"}, "endless"),
        ({"loads": []}, "no force"),
        ({"loads": [{"x": 0.5, "force": 1, "length": 0.2}]}, "runs off the wall"),
        ({"loads": [{"x": 0.55, "force": 1}]}, "from the end"),
        ({"loads": [{"x": 0, "force": 1, "on": "side"}]}, "item 1: on"),
    ],
)
def test_bad_walls_are_refused_by_name(fields, named):
    with pytest.raises(InputError, match=named):
        wall(**fields)


def test_a_point_off_the_wall_and_a_force_with_no_value_are_refused():
    found = wall(endless=True, loads=[{"x": 0, "force": 1, "on": "bottom"}])
    with pytest.raises(InputError, match="y = 1.1"):
        found.sx(0, 1.1)
    with pytest.raises(InputError, match="Give it a `length`"):
        _ = found.tension


@pytest.mark.parametrize("webs", ["one", "two", "many"])
@pytest.mark.parametrize("width", [0.1, 2])
def test_flanges_with_ribbed_ends_have_a_closed_form(webs, width):
    found = flange_width(5, 5 * width, webs, "ribbed", 0.2)
    assert found.ratio == pytest.approx(walls.flange(width, webs, 0.2), rel=found.error)
    assert found.width == pytest.approx(5 * width * found.ratio)


def test_a_square_flange_with_free_ends_is_dubass():
    assert flange_width(1, 1, "two", "free", 0).ratio == pytest.approx(0.287, abs=5e-4)
