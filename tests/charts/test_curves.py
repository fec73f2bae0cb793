"""Pages of curves, from the spec to the page, the lookup and the table. Figures are from independent Ritz
solves.
"""

import csv
import json
import re

import abaque
import numpy as np
import openpyxl
import pytest
from abaque.charts.curves.page import curves_page
from abaque.charts.curves.study import studies
from abaque.charts.curves.tracing import traces
from abaque.specs.parse import load_book
from abaque.words.catalogue import LANGUAGES
from abaque.words.language import Words
from command import run
from matplotlib.figure import Figure
from page_geometry import overlapping_texts, stray_texts, words_on

GARLAND = 'kind = "buckling"\nsweep.ratio = [0.5, 1, 2]\n'


@pytest.fixture
def spec(tmp_path):
    def write(text, head=""):
        (tmp_path / "own.toml").write_text(f"{head}[[curves]]\n{text}", encoding="utf-8")
        return tmp_path / "own.toml"

    return write


def study_of(path):
    return studies(load_book(path))[0]


@pytest.mark.parametrize(
    ("chart", "where", "expected"),
    [
        (1, {"ratio": 1.5, "edges": "clamped"}, {"k": 8.3505}),
        (2, {"ratio": 3, "edges": "SSCF"}, {"k": 1.2912, "least": 1.2804}),
        (3, {"ratio": 2, "psi": -1, "tau": 0.5}, {"k": 11.342}),
        (4, {"ratio": 1, "psi": -1}, {"k": 39.672, "least": 39.560}),
        (5, {"ratio": 2, "edges": "SSCC"}, {"k": 10.007}),
        (6, {"shear": 14.476 / 2 / 9.3245, "psi": -1}, {"stress": 14.476 / 25.528, "k_tau": 9.3245}),
        (7, {"gamma": 25, "ratio": 2}, {"k": 15.365}),
        (8, {"gamma": 10, "ratio": 1}, {"k": 65.642}),
        (9, {"gamma": 10, "ratio": 2}, {"k": 10.248}),
        (10, {"gamma": 5, "ratio": 2}, {"k": 9.6222}),
        (11, {"ratio": 1, "stiffener": "falling"}, {"k": 30.648}),
        (13, {"level": 1, "height": 0.5}, {"sx": -1.0729, "sy": -1}),
        (15, {"height": 1, "bearing": 0.2}, {"tension": 0.1966, "lever_arm": 0.6105}),
        (16, {"height": 0.5, "bearing": 0.1}, {"tension": 0.11881, "zone": 0.2175, "soffit": 1.3124}),
        (18, {"width": 0.5, "webs": "two", "nu": 0}, {"share": 0.70246, "effective": 0.35123}),
        (20, {"load": 100, "in_plane": "fixed"}, {"w": 0.93742, "bending": 8.2077, "edge": 24.60 + 2.231}),
    ],
)
def test_the_book_gives_the_reference_figures(chart, where, expected):
    found = abaque.read_curves("dubas", chart, where)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-3)


def test_a_short_panel_in_shear_is_a_long_one_turned_as_chart_5_says():
    """The same critical stress, on a width that is half as large."""
    short = abaque.read_curves("dubas", 5, {"ratio": 0.5, "edges": "CCSS"})["k"]
    assert short == pytest.approx(4 * 10.007, rel=1e-3)  # of SSCC at a ratio of 2, above


def test_a_load_path_is_true_to_its_error(spec):
    study = study_of(spec('kind = "large-deflection"\nin_plane = "free"\nsweep.load = [0, 100, 400]'))
    rest, *loaded = study.compute()[0].points
    assert {each.value for each in rest.values()} == {0}
    for point, figures in zip(loaded, [(2.3537, 11.071, 4.2944), (4.7318, 15.290, 12.481)], strict=True):
        for name, figure in zip(study.quantities, figures, strict=True):
            assert abs(point[name].value - figure) <= point[name].error + 2e-4 * figure < 0.01 * figure


def test_the_influence_line_sums_to_the_force_of_a_uniform_load(spec):
    text = 'kind = "wall-influence"\nspans = "endless"\nsweep.x = { from = 0, to = 0.5, step = 0.05 }'
    ordinates = [point["ordinate"].value for point in study_of(spec(text)).compute()[0].points]
    assert 0.05 * (2 * sum(ordinates) - ordinates[0] - ordinates[-1]) == pytest.approx(0.08828, rel=2e-3)


@pytest.mark.parametrize(("more", "tolerance"), [("", 1e-3), ("sy = 1e-9", 6e-3)])
def test_the_drawn_garland_is_the_closed_form(spec, more, tolerance):
    """By festoons, and point by point, which a trace of compression across forces."""
    study = study_of(spec(f'kind = "buckling"\nsweep.ratio = [0.6, 0.8, 1, 1.3, 1.6, 2, 2.5]\n{more}'))
    ratios, ks = traces(study, study.compute())["k"][0].line.T
    waves = np.arange(1, 5)[:, None]
    assert ks == pytest.approx(((waves / ratios + ratios / waves) ** 2).min(axis=0), rel=tolerance)


def test_a_smooth_curve_is_drawn_true_however_short_its_table(spec):
    study = study_of(spec('kind = "wall"\nspans = "endless"\nsweep.height = [0.3, 2]'))
    heights, forces = traces(study, study.compute())["tension"][0].line.T
    assert np.interp([0.5, 2 / 3, 1], heights, forces) == pytest.approx([0.11881, 0.0955, 0.08828], abs=6e-4)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_shipped_page_has_all_its_words(language):
    words = Words(language)
    for study in studies(load_book("dubas", language)):
        kind = study.kind
        assert kind.about(study.example, study.along, words) and "=" in study.formula(words)
        for name in (*kind.parameters, *kind.quantities):
            assert kind.term("name", name, words) != name
            assert isinstance(study.example.get(name), str) or kind.term("symbol", name, words) != name


@pytest.mark.parametrize(("language", "paper"), [("en", "A4"), ("de", "Letter"), ("fr", "A3")])
def test_a_page_shows_its_table_its_example_and_what_it_is_not(spec, language, paper):
    text = f'{GARLAND}sweep.psi = [1, -1]\ntitle = "$my_web$"\nnote = "{"Long note. " * 50}"\ntop = 20'
    page, record = curves_page(study_of(spec(text)), paper, Words(language))
    said = words_on(page).replace(",", ".")
    assert all(each in said for each in ("$my_web$", "6.250 4.000 4.000", "25.53 25.53 23.88", "48.6 MPa"))
    assert re.search("not a code check|kein Normnachweis|non vérification", said)
    assert not overlapping_texts(page) and not stray_texts(page)
    assert 0 < record["error"] < 1e-3


def test_a_spec_builds_lists_and_exports(spec, tmp_path):
    plate = (
        '[[plate]]\nshape = "strip"\nlx = 1\nedges = "simple"\nchart = [{ quantity = "mx", at = "centre" }]\n'
    )
    path = spec(f'{GARLAND}sweep.edges = ["SSSS", "sscc"]', f"pages = []\n{plate}")
    assert run("build", path, "-o", tmp_path, "-j", 1).status == 0
    charts = json.loads((tmp_path / "own.json").read_text())["charts"]
    assert [(each["id"], each["quantity"]) for each in charts] == [("1", "mx"), ("2", "k")]
    assert run("list", path, "--json").json()[1]["sweep"] == {"ratio": [0.5, 1, 2], "edges": ["SSSS", "SSCC"]}
    assert "2  k against ratio, by edges" in run("list", path).out
    assert run("lookup", path, 2, "--at", 1.5, "SSCC", "--json").json()["value"] == pytest.approx(
        7.1159, 1e-4
    )
    for kind in ("csv", "xlsx"):
        assert run("export", path, 2, "-f", kind, "--step", 0.5, "-o", tmp_path).status == 0
    with (tmp_path / "own-2.csv").open(encoding="utf-8-sig") as file:
        text = list(csv.reader(file))[-5:]
    sheet = [row[:3] for row in openpyxl.load_workbook(tmp_path / "own-2.xlsx").active.values][-5:]
    for header, *rows in (text, sheet):
        assert list(header) == ["ratio", "k (edges = SSSS)", "k (edges = SSCC)"]
        assert np.array(rows, float)[2] == pytest.approx([1.5, 4.3403, 7.1159], rel=1e-4)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('kind = "bukling"\nsweep.ratio = [1, 2]', "Did you mean 'buckling'"),
        ('kind = "buckling"', "sweep has 0 parameters"),
        ('kind = "buckling"\nsweep.ratio = [1]', "two values or more"),
        ('kind = "buckling"\nsweep.edges = ["SSSS", "CCCC"]', "first sweep is the axis"),
        ('kind = "buckling"\nsweep.ratio = [1, 200]', "ratio = 200"),
        ('kind = "buckling"\nsweep.gamma = [1, 2]', "gamma = .*no effect"),
        (GARLAND + "ratio = 1", "both given and swept"),
        (GARLAND + "psy = 1", "unknown key 'psy'"),
        (GARLAND + 'load = "shear"\npsi = 0', "psi = 0: it has no effect"),
        (GARLAND + 'edges = "SSSX"', "four letters"),
        (GARLAND + 'edges = "SFFF"', "mechanism"),
        (GARLAND + 'quantity = "mx"', "quantity = 'mx'"),
        (GARLAND + "example = { ratio = 3 }", "on none of the curves"),
        (GARLAND + "sweep.psi = { from = -1, to = 1, step = 0.1 }", "limit is 6"),
        (f"id = 2\n{GARLAND}[[curves]]\n{GARLAND}", "duplicate"),
    ],
)
def test_a_bad_spec_is_refused_before_any_solve(spec, text, cause):
    result = run("list", spec(text))
    assert result.status == 2 and re.search(cause, result.err)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("lookup", "dubas", 3), "--at RATIO PSI"),
        (("lookup", "dubas", 3, "--uniform"), "not --uniform"),
        (("lookup", "dubas", 3, "--where", "ratio=1"), "psi is missing"),
        (("lookup", "dubas", 3, "--at", 1, 1, "--where", "psi=0"), "twice"),
        (("lookup", "dubas", 3, "--at", 1, 1, "--where", "gamma=5"), "no effect"),
        (("lookup", "dubas", 99, "--at", 1, 1), "no such chart"),
        (("lookup", "pucher", 1, "--at", 0, 0, "--where", "a=1"), "charts of curves"),
        (("export", "dubas", 3, "-f", "dxf"), "dxf"),
    ],
)
def test_a_bad_command_names_its_cause(arguments, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run(*arguments)
    assert result.status == 2 and cause in result.err


def test_walls_and_stretched_plates_plot_in_their_own_axes():
    wall = abaque.wall(6, 4, 0.6, endless=True).plot(Figure().add_subplot(), "sy")
    assert -4 < wall.get_xlim()[0] < -3 and "−1" in {text.get_text() for text in wall.texts}
    pane = abaque.Plate(shape="rectangle", lx=1e3, ly=1e3, edges="simple", thickness=10, E=210e3, nu=0.3)
    ax = abaque.large_deflection(pane, 0.21).plot(Figure().add_subplot())
    assert max(float(text.get_text()) for text in ax.texts) == 12  # the centre sinks by 1.2633 t
