"""`abaque lookup`, on Pucher's first chart: mx at the middle of a simply supported strip."""

import csv
import math

import numpy as np
import pytest
from abaque.commands import lookup_points
from command import run
from scipy.integrate import dblquad


def strip(x, y):
    """Nádai's closed form, times 8π."""
    t = np.pi * y
    far, near = np.cosh(t) + np.sin(np.pi * x), np.cosh(t) - np.sin(np.pi * x)
    return np.log(far / near) + t * np.sinh(t) * (1 / near - 1 / far)


def strip_patch(x, y, u, v):
    return dblquad(strip, y - v / 2, y + v / 2, max(x - u / 2, 0), x + u / 2)[0] / (u * v)


def lookup(*arguments):
    return run("lookup", "pucher", 1, *arguments)


@pytest.fixture
def wheels(tmp_path):
    def save(text):
        (tmp_path / "wheels.csv").write_text(text)
        return tmp_path / "wheels.csv"

    return save


@pytest.mark.parametrize("y", ["-0.1", "-.1", "-1e-1"])
def test_a_point_with_a_negative_coordinate(y):
    found = lookup("--at", 0.25, y, "--json").json()
    assert found["printed"] == pytest.approx(strip(0.25, -0.1), abs=1e-6)
    assert found["value"] == pytest.approx(found["printed"] / (8 * math.pi))


def test_text_gives_both_values():
    value, printed = (float(line.split()[1]) for line in lookup("--at", 0.25, 0.1).out.splitlines())
    assert (8 * math.pi * value, printed) == pytest.approx([strip(0.25, 0.1)] * 2, abs=1e-5)


def test_a_patch_and_a_uniform_load():
    patch = lookup("--patch", 0.25, -0.2, 0.1, 0.3, "--json").json()
    assert patch["printed"] == pytest.approx(strip_patch(0.25, -0.2, 0.1, 0.3), abs=1e-6)
    assert lookup("--uniform", "--json").json()["value"] == pytest.approx(1 / 8)


def test_a_uniform_load_is_printed_as_its_coefficient(tmp_path):
    spec = tmp_path / "slab.toml"
    spec.write_text(
        'unit = "m"\n[[plate]]\nshape = "strip"\nlx = 4\nedges = "simple"\n'
        '[[plate.chart]]\nid = "a"\nquantity = "mx"\nat = [2, 0]'
    )
    found = run("lookup", spec, "a", "--uniform", "--json").json()
    assert (found["value"], found["printed"], found["factor"]) == pytest.approx((2, 1 / 8, 1 / 16))


@pytest.mark.parametrize(
    ("chart", "value", "printed", "term"),
    [
        ('"w", at = [2, 0]', 5 * 4**4 / 384 / 2e4, 5 / 384, "p l^4 / D with l = 4"),
        ('"slope_x", at = [0, 0]', 4**3 / 24 / 2e4, 1 / 24, "p l^3 / D with l = 4"),
        ('"w", at = [2, 0], factor = "plain"', 5 * 4**4 / 384 / 2e4, 5 * 4**4 / 384 / 2e4, "the same"),
        ('"slope_x", at = [0, 0], factor = "plain"', 4**3 / 24 / 2e4, 4**3 / 24 / 2e4, "the same"),
    ],
)
def test_a_displacement_under_a_uniform_load_is_a_beams(tmp_path, chart, value, printed, term):
    """D = 30e6 × 0.2³ / 12 = 2e4."""
    spec = tmp_path / "slab.toml"
    plate = 'shape = "strip"\nlx = 4\nedges = "simple"\nE = 30e6\nthickness = 0.2'
    spec.write_text(f"[[plate]]\n{plate}\nchart = [{{ quantity = {chart} }}]")
    lines = run("lookup", spec, 1, "--uniform").out.splitlines()
    assert [float(line.split()[1]) for line in lines[:2]] == pytest.approx([value, printed], rel=1e-5)
    assert f"{term}, as on the page" in lines[1]


@pytest.mark.parametrize(("chart", "x", "value"), [(1, 0.5, "Infinity"), (5, 0, "NaN")])
def test_at_the_point_itself_json_stays_strict(wheels, chart, x, value):
    result = run("lookup", "pucher", chart, "--at", x, 0, "--json")
    assert result.json()["value"] == value
    assert result.err.startswith("Warning: ") and "--patch" in result.err
    result = run("lookup", "pucher", chart, "--points", wheels(f"x,y,load\n0.2,0,1\n{x},0,5"), "--json")
    assert [result.json()[1][key] for key in ("value", "effect", "total")] == [value] * 3
    assert "line 3" in result.err


def test_a_warning_is_one_plain_line():
    result = lookup("--patch", 0, 0, 0.2, 0.2)
    assert result.status == 0
    assert result.err.startswith("Warning: the patch") and result.err.count("\n") == 1


def test_pigeaud():
    found = run("lookup", "pigeaud", "m1-1", "--at", 1, 1, "--json").json()
    assert found["printed"] == pytest.approx(3.68, abs=0.005)  # BAEL's table: 0.0368
    assert found["value"] == pytest.approx(found["printed"] / 100)


def test_points_come_back_in_order_across_batches(wheels, monkeypatch):
    monkeypatch.setattr(lookup_points, "BATCH", 16)
    x, y = np.random.default_rng(2).uniform([0, 0.1], [1, 2], (50, 2)).T
    path = wheels("y,x\n" + "".join(f"{-b},{a}\n" for a, b in zip(x, y, strict=True)))
    found = lookup("--points", path, "--json").json()
    assert [each["printed"] for each in found] == pytest.approx(strip(x, y), abs=1e-6)
    assert set(found[0]) == {"x", "y", "value", "printed"}


def test_loads_give_their_effects_and_the_total(wheels):
    path = wheels("x;y;load;u;v\n0,25;0,1;100;;\n0,7;-0,2;50;0,2;0,1\n0,05;0;10;0,2;0,2")
    shares = (
        100 * strip(0.25, 0.1),
        50 * strip_patch(0.7, -0.2, 0.2, 0.1),
        10 * strip_patch(0.05, 0, 0.2, 0.2),
    )
    effects = np.array(shares) / (8 * math.pi)
    result = lookup("--points", path, "--json")
    assert [each["effect"] for each in result.json()] == pytest.approx(effects, abs=1e-5)
    assert result.json()[0]["total"] == pytest.approx(effects.sum(), abs=1e-5)
    assert "line 4: the patch overhangs" in result.err and result.err.count("\n") == 1
    *rows, total = csv.DictReader(lookup("--points", path).out.splitlines())
    assert (len(rows), total["x"]) == (3, "total")
    assert float(total["effect"]) == pytest.approx(effects.sum(), abs=1e-5)


@pytest.mark.parametrize("text", ["x,y\n1,0\n\n1.5,0\n2,0", "x,y,u,v\n1,0,,\n\n1.5,0,0.2,0.2\n2,0,,"])
def test_a_load_off_the_plate_stops_everything(wheels, text):
    result = lookup("--points", wheels(text))
    assert (result.status, result.out) == (2, "")
    assert "wheels.csv: line 4 (and 1 more): x = 1.5, y = 0 is outside" in result.err


def test_a_response_takes_places_but_no_loads(wheels):
    ask = ("lookup", "cantilever", "11")
    one = run(*ask, "--at", 0.3, 0.4, "--json").json()["value"]
    assert run(*ask, "--points", wheels("x,y\n0.3,0.4"), "--json").json()[0]["value"] == pytest.approx(one)
    for load in (["--uniform"], ["--points", wheels("x,y,load\n0.3,0.4,2")]):
        result = run(*ask, *load)
        assert result.status == 2 and "one fixed load" in result.err


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("pucher 1", "no load is given"),
        ("pucher 1 --at 0.2 0 --uniform", "--at and --uniform do not go together"),
        ("pucher 1 --at 1.5 0", "outside the plate"),
        ("pucher 1 --at nan 0", "finite"),
        ("pucher 1 --at 0,5 0", "0,5"),
        ("pucher 1 --at 0.5", "--at"),
        ("pucher 1 --patch 0.5 0 -1 1", "u = -1"),
        ("pucher 99 --uniform", "no such chart"),
        ("pucher 1 --points absent.csv", "absent.csv"),
        ("pigeaud M1-0.75 --at 1 1", "M1-0.7"),
        ("pigeaud M --at 1 1", "two curves"),
        ("pigeaud M1-1 --uniform", "u/a and v/b"),
    ],
)
def test_bad_input(arguments, said):
    result = run("lookup", *arguments.split())
    assert (result.status, result.out) == (2, "")
    assert said in result.err
