"""What a search of the whole deck finds, against statics, symmetry and the public `influence` and `worst`."""

import math

import abaque
import numpy as np
import pytest
from abaque.loads.envelope.exact_values import ExactValues
from abaque.loads.envelope.quantities import forms

pytestmark = pytest.mark.filterwarnings("ignore::abaque.AbaqueWarning")

SIDES = {"left": "free", "right": "free"}
STRIP = {"shape": "strip", "lx": 4, "edges": "simple", "nu": 0.2, "thickness": 0.25}
PANEL = STRIP | {"shape": "rectangle", "ly": 5, "edges": "clamped"}
ABUTMENTS = PANEL | {
    "lx": 9,
    "ly": 10,
    "thickness": 0.55,
    "edges": SIDES | {"bottom": "clamped", "top": "clamped"},
}
DISPERSAL = abaque.Dispersal("eurocode", 0.0)


def search(plate, quantities, model="Br", kerbs=None, surfacing=0.0, **tables):
    roadway = {"kerbs": kerbs or [0, plate["lx"]], "surfacing": surfacing}
    spec = {"plate": plate, "roadway": roadway, "traffic": [{"model": model}], **tables}
    return abaque.envelope(spec, quantities=quantities, concurrent=False)


def wheel(surface, sense, kerbs=(0, 4)):
    return abaque.worst(surface, abaque.vehicle("Br"), kerbs=kerbs, sense=sense, dispersal=DISPERSAL).value


def test_a_slab_clamped_into_its_abutments_hogs_there():
    """At the middle of an abutment, `influence` and `worst` give -511.7 and 499.9."""
    factors = {"dead": [1.35, 1.0], "traffic": 1.35}
    found = search(ABUTMENTS, ["my", "qy"], "LM1", [0.5, 8.5], 0.1, combination=factors)
    hogging, shear = found.peak("my", "min"), found.peak("qy", "max")
    assert found.whole and hogging.y in (0, 10) and shear.y == 0
    assert hogging.total < -511.7 and shear.total > 499.9
    assert found.peak("qy", "min").total == pytest.approx(-shear.total, rel=2e-3)


def test_a_peak_between_the_sections_of_a_strip_is_found():
    """Under its weight alone, a propped cantilever sags most at 3/8 of its span, by 9 p l² / 128."""
    propped = STRIP | {"edges": {"left": "simple", "right": "clamped"}}
    found = search(propped, ["mx"], sections={"count": 3}, combination={"traffic": 0})
    peak = found.peak("mx", "max")
    assert (peak.x, peak.total) == pytest.approx((1.5, 9 * 6.25 * 16 / 128), rel=5e-3)
    assert [each.number for each in found.sections] == list(range(1, len(found.sections) + 1))


@pytest.mark.parametrize(("sections", "axis", "place"), [({"x": [1.5]}, "x", 1.5), ({"y": 2}, "y", 2)])
def test_a_narrowed_search_keeps_to_its_line_and_covers_it(sections, axis, place):
    found = search(PANEL, ["my"], sections=sections | ({"count": 3} if axis == "y" else {}))
    assert not found.whole and {getattr(each, axis) for each in found.governing} == {place}
    for at in ((1.5, 0), (1.5, 5)) if axis == "x" else ((0, 2), (0.3, 2)):
        my = abaque.influence(abaque.Plate(**PANEL), "my", at)
        assert found.peak("my", "min").total <= 0.999 * (abaque.SelfWeight(25).on(my) + wheel(my, "min"))


def test_a_width_averages_each_quantity_along_its_own_section():
    section = search(STRIP, ["mx", "my"], sections={"x": [2], "width": 1.0}).sections[0]
    for name, key in (("mx", "width"), ("my", "width_x")):
        surface = abaque.influence(abaque.Plate(**STRIP), name, (2, 0), **{key: 1.0})
        assert section.results[name].values["max", ""].traffic == pytest.approx(
            wheel(surface, "max"), rel=2e-3
        )


def test_a_design_moment_is_the_worse_of_two_sums():
    found = search(PANEL, ["mx_bottom"], sections={"x": [1.2], "y": 1.5})
    mx, mxy = (abaque.influence(abaque.Plate(**PANEL), name, (1.2, 1.5)) for name in ("mx", "mxy"))
    sums = [abaque.SelfWeight(25).on(each) + wheel(each, "max") for each in (mx + mxy, mx - mxy)]
    assert found.peak("mx_bottom", "max").total == pytest.approx(max(sums), rel=2e-3)


def test_bars_at_an_angle_follow_armers_formulas():
    """Armer (1968), for one layer along x and the other at α to it, with his sign of α."""
    deck = search(STRIP, ["mx"], sections={"x": [2], "bars": [0, 60]}).deck
    moments, cot, sin = {"mx": 7.0, "my": 3.0, "mxy": -2.0}, -1 / math.tan(math.pi / 3), math.sin(math.pi / 3)
    twist = abs((moments["mxy"] + moments["my"] * cot) / sin)
    first = moments["mx"] + 2 * moments["mxy"] * cot + moments["my"] * cot**2 + twist
    for name, expected in (("mx_bottom", first), ("my_bottom", moments["my"] / sin**2 + twist)):
        sums = [sum(factor * moments[each] for factor, each in form.terms) for form in forms(deck, name)]
        assert max(sums) == pytest.approx(expected)


def test_both_sides_of_a_kink_in_the_thickness_are_screened():
    """qy jumps there, and the screen must show the jump that the exact sections have."""
    found = search(STRIP | {"thickness": [[0, 0.45], [1, 0.25], [4, 0.25]]}, ["qy"], sections={"count": 4})
    exact = [each.results["qy"].values["max", ""].total for each in found.sections if each.at[0] == 1]
    rough = next(each for each in found.maps if each.sense == "max")
    assert len(exact) == 2 and np.diff(rough.totals[0, rough.xs == 1]) == pytest.approx(
        np.diff(exact), rel=0.3
    )


def test_the_lowest_twist_of_a_strip_is_a_true_load_case():
    """It is mirrored from the highest, not searched."""
    found = search(STRIP | {"lx": 6}, ["mxy"], "LM1", sections={"x": [1]})
    case, surface = found.peak("mxy", "min").found, abaque.influence(found.deck.plate, "mxy", (1, 0))
    expected = abaque.worst(surface, abaque.LM1(), kerbs=(0, 6), sense="min", dispersal=DISPERSAL).value
    assert (case.value, case.on(surface)) == pytest.approx((expected, expected), rel=2e-3)


COLUMNS = PANEL | {"edges": "free", "ly": 6, "columns": [[x, y] for y in (2, 4) for x in (0.8, 3.2)]}


def test_over_a_column_the_moment_is_a_stated_mean():
    peak = search(COLUMNS, ["my"], sections={"y": 2, "count": 3}).peak("my", "min")
    assert peak.mean == 0.5 and [peak.x, peak.y] in COLUMNS["columns"]
    surface = abaque.influence(abaque.Plate(**COLUMNS), "my", (peak.x, peak.y), width_x=0.5)
    assert peak.total == pytest.approx(abaque.SelfWeight(25).on(surface) + wheel(surface, "min"), rel=3e-3)


def test_the_screen_puts_a_wheel_flush_with_a_free_end():
    """There it does not spread, and does several per cent more than a little further in."""
    panel = PANEL | {"edges": {"left": "simple", "right": "simple", "bottom": "simple", "top": "free"}}
    found = search(panel, ["mx"], "LM2", surfacing=0.1, sections={"y": 5, "count": 3})
    rough = next(each for each in found.maps if each.sense == "max")
    assert rough.totals.max() == pytest.approx(found.peak("mx", "max").total, rel=0.02)


def test_the_shear_of_a_cross_beam_is_found_on_both_sides_of_a_column():
    deck = PANEL | {"E": 3e7, "edges": SIDES | {"bottom": "free", "top": "simple"}}
    deck |= {"beams": [{"y": 0, "EI": 1e6}], "columns": [[0.7, 0], [3.3, 0]]}
    found = search(deck, ["beam_shear"], sections={"y": 0, "count": 3}, combination={"traffic": 0})
    low, high = (found.peak("beam_shear", sense) for sense in ("min", "max"))
    assert (high.x, low.x, -low.total) == pytest.approx((0.7, 3.3, high.total), rel=1e-3)


def test_bearings_carry_the_weight_and_uplift_is_flagged():
    """A wheel of 100 kN at one end lifts the far pair by about 100 kN; the slab holds each down with 37.5."""
    found = search(COLUMNS, ["reaction"])
    assert [each.results["reaction"].first.dead for each in found.bearings] == pytest.approx(
        [37.5] * 4, rel=1e-3
    )
    assert found.peak("reaction", "min").total < 0
    assert any(each.startswith("uplift at bearing 1, 2, 3, 4") for each in found.warnings)


def test_two_stiff_girders_share_the_span_moment():
    """By symmetry each takes half of p b l² / 8, less the little that the slab keeps."""
    beams = [{"x": x, "EI": 5e7} for x in (0.5, 3.5)]
    deck = PANEL | {
        "ly": 10,
        "E": 3e7,
        "beams": beams,
        "edges": SIDES | {"bottom": "simple", "top": "simple"},
    }
    found = search(deck, ["beam_moment"], combination={"traffic": 0})
    peak = found.peak("beam_moment", "max")
    assert (peak.y, peak.total) == pytest.approx((5, 6.25 * 4 * 100 / 16), rel=1e-2)
    for curve in (each for each in found.maps if each.sense == "max"):
        assert curve.totals[:, 0] == pytest.approx(6.25 * curve.ys * (10 - curve.ys), abs=2)


@pytest.mark.parametrize("model", ["LM2", "Bc", "HL-93-tandem"])
def test_the_screen_is_close_to_the_exact_sections(model):
    cantilevers = {"shape": "strip", "spans": [2, 4, 2], "edges": "free", "nu": 0.2, "thickness": 0.3}
    found = search(cantilevers, ["mx"], model, [0.6, 7.4], 0.1, sections={"count": 5})
    for rough in found.maps:
        exact = [each.results["mx"].values[rough.sense, ""].total for each in found.sections]
        screened = np.interp([each.at[0] for each in found.sections], rough.xs, rough.totals[0])
        assert screened == pytest.approx(exact, abs=0.02 * np.abs(exact).max())


def test_a_place_that_the_solver_refuses_is_reported(monkeypatch):
    solved = ExactValues.surface

    def refusing(exact, effect):
        if 1.6 < effect.at[0] < 2.4:
            raise abaque.InputError("it does not converge.")
        return solved(exact, effect)

    monkeypatch.setattr(ExactValues, "surface", refusing)
    found = search(PANEL, ["mx"], sections={"y": 2.5, "count": 4})
    assert any("a worse value than the governing one may lie here" in each for each in found.warnings)


def test_progress_is_reported_and_can_cancel():
    seen = []

    def progress(stage, done, total):
        seen.append((stage, done, total))
        if stage == "peaks":
            raise KeyboardInterrupt

    spec = {"plate": STRIP, "roadway": {"kerbs": [0, 4], "surfacing": 0}, "traffic": [{"model": "Br"}]}
    with pytest.raises(KeyboardInterrupt):
        abaque.envelope(spec, quantities="mx", progress=progress)
    assert seen[:2] == [("screen", 0, 1), ("screen", 1, 1)] and len(seen) == 3


@pytest.mark.parametrize(
    ("quantities", "sections", "message"),
    [
        (["reaction"], {}, "no bearing"),
        (["mz"], {}, "quantities"),
        ([], {}, "empty"),
        (["mx"], {"bars": [0, 10]}, "cross at 30°"),
        (["mx"], {"bars": [30]}, "two layers"),
        (["mx"], {"mean_length": 600}, "mean_length"),
    ],
)
def test_what_cannot_be_meant_is_refused(quantities, sections, message):
    with pytest.raises(abaque.InputError, match=message):
        search(STRIP, quantities, sections=sections)
