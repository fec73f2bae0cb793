import csv
import json
import tomllib

import abaque
import pytest
from abaque.charts.book.holdings import find
from abaque.charts.curves.page import curves_page
from abaque.solvers.screening.local import _shelf
from abaque.specs.parse import load_book
from abaque.words.language import Words
from abaque.words.markup import plain
from command import run

pytestmark = pytest.mark.filterwarnings("ignore:wheels stand wholly or partly off")

SPEC = """
sweep.l = [3, 4]
labels.l = "Span (m)"
quantities = ["mx_max"]
plate = { shape = "strip", lx = "l", edges = "simple", nu = 0.2, thickness = "l / 16" }
roadway = { kerbs = [0, "l"], surfacing = 0 }
traffic = [{ model = "Br" }]
combination = { dead = 1.35, traffic = 1.5 }
"""
ENDS = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}


def traffic_alone(plate, kerbs, model, quantity, sense, sections):
    deck = {
        "plate": plate | {"nu": 0.2},
        "roadway": {"kerbs": kerbs, "surfacing": 0.08},
        "traffic": [{"model": model}],
        "combination": {"dead": 0},
        "sections": sections,
    }
    return abaque.envelope(deck, quantities=[quantity], concurrent=False).peak(quantity, sense).total


def written(tmp_path, text=SPEC):
    (path := tmp_path / "own.toml").write_text(text, encoding="utf-8")
    return path


def test_a_cantilever_has_the_envelopes_values_and_the_coefficients_of_statics():
    found = abaque.read_curves("traffic", "EC-2", {"l": 2.8, "t": 0.24})
    edges, thickness = {"left": "clamped", "right": "free"}, [[0, 0.36], [2.8, 0.24]]
    deck = {"shape": "strip", "lx": 2.8, "edges": edges, "thickness": thickness}, [-8.7, 2.3], "Eurocode"
    assert found["mx_min"] == pytest.approx(traffic_alone(*deck, "mx", "min", {"x": [0]}), rel=0.005)
    assert found["qx_max"] == pytest.approx(traffic_alone(*deck, "qx", "max", {"x": [0]}), rel=0.01)
    assert found["my_max"] == pytest.approx(traffic_alone(*deck, "my", "max", {"count": 5}), rel=0.015)
    # A rectangle and a triangle of half its depth: moments 1/2 + 1/12, and weights 1 + 1/4.
    coefficients = [found[key] for key in ("mx_min_k", "mx_min_kg", "qx_max_k", "qx_max_kg")]
    assert coefficients == pytest.approx([-1 / 2, -7 / 12, 1, 5 / 4], abs=1e-3)


@pytest.mark.parametrize(
    ("chart", "edges", "model", "coefficients"),
    [
        ("F61-3", "simple", "Fascicule-61", {"mx_max_k": 1 / 8, "my_max_k": 0.2 / 8}),
        ("IRC-4", "clamped", "IRC", {"mx_max_k": 1 / 24, "mx_min_k": -1 / 12}),
        ("HL93-6", "continuous", "HL-93", {"mx_max_k": 1 / 24, "mx_min_k": -1 / 12}),
    ],
)
def test_a_span_has_the_envelopes_moment_and_a_beams_coefficients(chart, edges, model, coefficients):
    found = abaque.read_curves("traffic", chart, {"l": 4.4, "t": 0.27})
    plate, sections = (
        {"shape": "strip", "lx": 4.4, "edges": edges, "thickness": 0.27},
        {"x": [found["mx_max_x"]]},
    )
    kerbs = [-7.5, 7.5] if edges == "continuous" else [-5.3, 9.7]
    exact = traffic_alone(plate, kerbs, model, "mx", "max", sections)
    assert found["mx_max"] == pytest.approx(exact, rel=0.01)
    assert {key: found[key] for key in coefficients} == pytest.approx(coefficients, abs=3e-4)
    assert found["qx_max_k"] == pytest.approx(0.5, abs=1e-3)


@pytest.mark.parametrize(
    ("chart", "model", "span", "kerbs", "stated"),
    [
        ("HL93-6", "HL-93", 8, [-3.5, 11.5], 2),  # the same width, with the span in its middle
        ("EC-6", "Eurocode", 8, [-16, 16], 2),
        ("IRC-6", "IRC", 8, [-16, 16], 35),
        ("F61-6", "Fascicule-61", 3, [-3.5, 3.5], 11),
    ],
)
def test_another_roadway_exceeds_a_continuous_slabs_hogging_by_no_more_than_its_page_says(
    chart, model, span, kerbs, stated
):
    plate = {"shape": "strip", "lx": span, "edges": "continuous", "thickness": 0.3}
    other = traffic_alone(plate, kerbs, model, "mx", "min", {"x": [0]})
    assert other / abaque.read_curves("traffic", chart, {"l": span, "t": 0.3})["mx_min"] < 1 + stated / 100
    assert f"up to {stated}% more" in find(load_book("traffic"), chart).chart.note


def test_a_skew_bridge_has_the_envelopes_design_moment_and_a_mean_at_its_corner():
    found = abaque.read_curves("traffic", "EC-9", {"l": 10.8, "a": 30})
    plate = {"shape": "parallelogram", "lx": 11, "ly": 10.8, "skew": 30, "edges": ENDS, "thickness": 0.6}
    along = found["my_bottom_y"] - 11 / 3**0.5
    exact = traffic_alone(plate, [0.5, 10.5], "Eurocode", "my_bottom", "max", {"x": [11], "y": along})
    assert found["my_bottom"] == pytest.approx(exact, rel=0.005)
    assert (found["my_bottom_mean"], found["mx_top_mean"]) == pytest.approx((0, 1.2))


@pytest.mark.parametrize(
    ("chart", "where", "shape", "sections"),
    [
        ("EC-8", {"l": 6, "b": 11}, {"shape": "rectangle"}, {}),
        ("EC-9", {"l": 12, "a": 30}, {"shape": "parallelogram", "skew": 30}, {"x": [11]}),
    ],
)
def test_a_bridge_has_the_envelopes_shear_at_one_depth_from_its_support(chart, where, shape, sections):
    depth = where["l"] / 18
    plate = shape | {"lx": 11, "ly": where["l"], "edges": ENDS, "thickness": depth}
    exact = traffic_alone(plate, [0.5, 10.5], "Eurocode", "qy", "max", sections | {"y": depth})
    assert abaque.read_curves("traffic", chart, where)["qy_max"] == pytest.approx(exact, rel=0.006)


def test_surfaces_of_another_scale_give_the_same_forces():
    _shelf.cache_clear()
    own = abaque.read_curves("traffic", "EC-5", {"l": 3, "t": 0.2})
    _shelf.cache_clear()
    abaque.read_curves("traffic", "F61-5", {"l": 6, "t": 0.3})
    assert abaque.read_curves("traffic", "EC-5", {"l": 3, "t": 0.2}) == pytest.approx(own, rel=1e-4)
    assert _shelf.cache_info().hits == 1


@pytest.mark.parametrize("where", [{"l": 9, "t": 0.3}, {"l": 4, "t": 0.3, "w": 7}])
def test_beyond_its_range_a_quick_chart_searches_the_whole_deck(where):
    study = find(load_book("traffic"), "EC-3")
    assert (study.case({"l": 4, "t": 0.3})["method"], study.case(where)["method"]) == ("quick", "exact")


@pytest.mark.parametrize(
    ("language", "said"), [("fr", "majoration dynamique 1,33"), ("de", "Schwingbeiwert 1,33")]
)
def test_a_page_of_the_book_states_its_factors_and_its_coefficients(language, said):
    page, record = curves_page(find(load_book("traffic", language), "HL93-3"), "A4", Words(language))
    text = plain(" ".join(each.text for each in page.texts))
    assert said in text
    assert "0,1250" in text
    assert record["sweep"]["l"] == [2, 3, 4, 5, 6, 7, 8]


def test_a_swept_deck_is_built_looked_up_and_exported_as_its_envelope(tmp_path):
    path, deck = written(tmp_path), tomllib.loads(SPEC.replace('"l / 16"', "0.25").replace('"l"', "4"))
    deck = {key: deck[key] for key in ("plate", "roadway", "traffic", "combination")}
    total = abaque.envelope(deck, quantities=["mx"], concurrent=False).peak("mx", "max").total
    values = run("lookup", path, 1, "--where", "l=4", "--json").json()["values"]
    assert values["mx_max"] == pytest.approx(total, rel=1e-3)
    assert values["mx_max_dead"] == pytest.approx(25 * 0.25 * 4**2 / 8, rel=1e-3)
    assert run("export", path, 1, "--format", "csv", "-o", tmp_path).status == 0
    lines = (tmp_path / "own-1.csv").read_text(encoding="utf-8-sig").splitlines()
    *_, last = csv.DictReader(line for line in lines if not line.lstrip('"').startswith("#"))
    assert (float(last["mx_max"]), float(last["mx_max_x"])) == pytest.approx((total, 2), rel=5e-3)
    assert run("build", path, "-o", tmp_path, "-j", 1).status == 0
    assert [each["id"] for each in json.loads((tmp_path / "own.json").read_text())["charts"]] == ["1"]


@pytest.mark.parametrize(("edges", "k"), [("simple", 1 / 8), ("continuous", 1 / 24)])
def test_the_exact_method_gives_the_coefficients_too(tmp_path, edges, k):
    text = SPEC.replace("1.35", "0").replace("simple", edges)
    found = abaque.read_curves(written(tmp_path, text), 1, {"l": 4})
    assert (found["mx_max_k"], found["mx_max_kg"]) == pytest.approx((k, k), rel=1e-3)


def test_a_swept_field_of_the_plate_needs_no_formula(tmp_path):
    text = SPEC.replace('lx = "l", ', "").replace(".l =", ".lx =").replace('"l', '"lx')
    study = find(load_book(written(tmp_path, text)), "1")
    deck, _ = study.kind.deck(study.case({"lx": 3.2}))
    assert (deck.plate.lx, deck.plate.thickness, deck.kerbs) == (3.2, 0.2, (0, 3.2))


def test_each_combination_and_each_four_quantities_have_a_page(tmp_path):
    text = SPEC.replace('["mx_max"]', '["mx_max", "mx_min", "my_max", "my_min", "qx"]')
    text = text.replace("{ dead = 1.35, traffic = 1.5 }", '[{ name = "ULS", dead = 1.35 }, { name = "SLS" }]')
    charts = load_book(written(tmp_path, text)).curves
    assert [(each.deck.combination, len(each.quantities)) for each in charts] == [
        (0, 3),
        (0, 2),
        (1, 3),
        (1, 2),
    ]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("[3, 4]", "4", "0 names with several values"),
        ("labels.l", "sweep.h = [1, 2]\nlabels.l", "sweep.h changes nothing"),
        ("labels.l", "labels.k", "labels"),
        ('"l / 16"', '"l / n"', "unknown name 'n'"),
        ('[0, "l"]', '["7 - l", 3.5]', "l = 3"),
        ('"mx_max"', '"mx"', "mx_max"),
        ('"mx_max"', '"reaction_max"', "no bearing"),
        ("labels.l", 'method = "quick"\nlabels.l', "without `near`"),
    ],
)
def test_a_faulty_sweep_is_refused_by_name(tmp_path, old, new, said):
    result = run("list", written(tmp_path, SPEC.replace(old, new)))
    assert result.status != 0
    assert said in result.err


BOOK = """
[[code]]
id = "B"
traffic = [{ model = "Br" }]
[[deck]]
sweep.l = [10, 12]
plate = { shape = "strip", lx = "l", edges = "simple", nu = 0.2, thickness = 0.75 }
roadway = { kerbs = [0, "l"], surfacing = 0 }
"""


def test_a_books_unit_holds_for_its_decks(tmp_path):
    assert find(load_book(written(tmp_path, 'unit = "ft"' + BOOK)), "B-1").kind.first.unit.force == "kip"


@pytest.mark.parametrize(
    ("text", "said"),
    [('defaults.theory = "thick"' + BOOK, "is for"), (BOOK + 'language = "fr"', "belongs to the book")],
)
def test_a_book_of_decks_drops_no_key(tmp_path, text, said):
    with pytest.raises(abaque.InputError, match=said):
        load_book(written(tmp_path, text))


@pytest.mark.parametrize("family", ["deck", "cantilever", "clamped", "continuous", "skew"])
@pytest.mark.parametrize("options", [("--sweep", "4:6:1"), ("--sweep", "10:16:3", "--unit", "ft")])
def test_new_writes_a_sweep_that_reads_without_a_warning(tmp_path, family, options):
    assert run("new", family, *options, "-o", tmp_path / "own.toml").err == ""
    (chart,) = run("list", tmp_path / "own.toml", "--json").json()
    assert (chart["kind"], len(chart["sweep"]["l"])) == ("design", 3)
