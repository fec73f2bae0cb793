"""A few of the stored references, recomputed, and the NGSolve model against closed forms and statics."""

import math
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import abaque
import pytest
from abaque.validation import catalogue

from crosscheck import __main__ as script
from crosscheck.decks import __main__ as decks
from crosscheck.methods import METHODS
from crosscheck.recompute import Recomputed, stored

needs_ngsolve = pytest.mark.skipif(not find_spec("ngsolve"), reason='needs the extra "crosscheck"')
SQUARE = {"shape": "rectangle", "lx": 1, "ly": 1, "edges": "simple"}
SLAB = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}


def test_every_computed_figure_names_a_method_that_is_described_and_can_run():
    assert {each["method"] for each in stored()} == set(METHODS) == set(catalogue.data()["methods"])


@pytest.mark.parametrize(
    ("words", "count"),
    [
        (["[closed form]"], 7),
        (["[Lévy]"], 10),
        (["[rational series]"], 3),
        (["[Airy series]"], 5),
        pytest.param(["Half-strip", "1:2"], 3, marks=needs_ngsolve),
        pytest.param(["rise of the root moment"], 1, marks=needs_ngsolve),
    ],
)
def test_the_stored_figures_are_recomputed(words, count, capsys):
    assert script.main(words) == 0
    assert capsys.readouterr().out.endswith(f"\n{count} ok\n")


def test_a_wrong_last_digit_fails_the_run(monkeypatch, capsys):
    [figure] = stored("chart 75:")
    monkeypatch.setattr(script, "stored", lambda: [figure | {"value": "0.18751"}])
    assert script.main([]) == 1
    assert "DIFFERS" in capsys.readouterr().out


@pytest.mark.parametrize("change", [2e-6, math.nan])
def test_a_value_that_has_not_settled_confirms_nothing(change):
    assert Recomputed({"value": "0.18750"}, 0.1875, change).verdict == "UNSETTLED"


def test_words_that_match_nothing_are_refused(capsys):
    with pytest.raises(SystemExit, match="2"):
        script.main(["triangle"])
    assert "'triangle'" in capsys.readouterr().err


def test_the_methods_import_nothing_of_abaque():
    modules = "crosscheck.methods" + (", crosscheck.fem" if find_spec("ngsolve") else "")
    program = f"import sys, {modules}; sys.exit('abaque' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], cwd=Path(__file__).parents[2]).returncode == 0


def solved(plate, load="uniform"):
    from crosscheck import fem

    return fem.solve(plate, [load], resolution=fem.Resolution(order=5, mild=2, strong=5))[0]


@needs_ngsolve
def test_two_equal_spans_bend_as_a_continuous_beam():
    strip = solved({"shape": "strip", "spans": [1, 1], "edges": "simple", "nu": 0.2})
    found = [strip.value(*each) for each in (("mx", (1, 0)), ("my", (1, 0)), ("qx", (0, 0)))]
    assert found == pytest.approx([-1 / 8, -0.2 / 8, 3 / 8], abs=1e-7)


@needs_ngsolve
def test_a_plate_on_three_columns_is_in_pure_twist_under_a_load_on_the_fourth_corner():
    plate = solved(SQUARE | {"edges": "free", "nu": 0.3, "columns": [[0, 0], [1, 0], [0, 1]]}, [1, 1])
    assert plate.value("mxy", (0.3, 0.6)) == pytest.approx(-1 / 2, abs=1e-7)
    assert plate.value("w", (1, 1)) == pytest.approx(1 / (2 * (1 - 0.3)), abs=1e-7)


@needs_ngsolve
def test_rigid_edge_beams_clamp_the_plate():
    beams = [{"x": x, "EI": 1e7, "GJ": 1e7} for x in (0, 1)]
    held = solved(SQUARE | {"edges": SLAB, "beams": beams})
    # Timoshenko and Woinowsky-Krieger, table 29: two edges simple and two clamped, to its third digit.
    assert held.value("mx", (0, 0.5)) == pytest.approx(-0.0697, abs=2e-4)
    assert held.value("w", (0.5, 0.5)) == pytest.approx(0.00192, abs=1e-5)


@needs_ngsolve
def test_reactions_of_two_spans_along_y_are_those_of_the_continuous_beam():
    deck = solved({"shape": "rectangle", "lx": 1, "spans_y": [1, 1], "edges": SLAB})
    found = [deck.value("reaction", (0.4, 0)), deck.value("reaction", (0.5, 1), width_x=1)]
    assert found == pytest.approx([3 / 8, 10 / 8], abs=1e-4)


@needs_ngsolve
def test_a_skew_deck_on_pads_with_beams_that_cross_agrees_with_abaque():
    from crosscheck import fem

    bearings = [{"x": x, "y": x / 2 + 0.5, "size": [0.3, 0.4], "stiffness": 5} for x in (0.5, 2.5)]
    beams = [{"x": 1.5, "EI": 4, "GJ": 1}, {"y": 2, "EI": 2, "GJ": 1}]
    fields = {"shape": "parallelogram", "lx": 3, "ly": 4, "skew": math.degrees(math.atan(0.5)), "nu": 0.2}
    fields |= {"edges": SLAB | {"bottom": "free"}, "bearings": bearings, "beams": beams}
    [deck] = fem.solve(fields, ["uniform"], resolution=fem.Resolution(order=4, mild=2, strong=5))
    for effect in (("reaction", (0.5, 0.75)), ("beam_torque", (0.8, 2.4))):
        ours = abaque.influence(abaque.Plate(**fields), *effect).uniform()
        assert ours == pytest.approx(deck.value(*effect), rel=2e-3)


@needs_ngsolve
@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"theory": "thick"}, "theory"),
        ({"thickness": [[0, 2], [1, 1, "parabolic"]]}, "thickness"),
        ({"shape": "strip", "edges": "continuous"}, "continuous"),
        ({"edges": "clamped", "beams": [{"x": 0, "EI": 1, "GJ": 1}]}, "GJ"),
    ],
)
def test_what_the_model_lacks_is_refused(fields, named):
    with pytest.raises(NotImplementedError, match=named):
        solved(SQUARE | fields)


@needs_ngsolve
def test_four_random_decks_agree_with_ngsolve(capsys):
    """With slivers in the first mesh; on pads; with reactions that need a finer mesh; with one that jumps."""
    assert decks.main(["14", "38", "42", "117"]) == 0
    assert capsys.readouterr().out.endswith("\n156 ok\n")
