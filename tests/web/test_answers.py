"""What the page is told, without a browser: real sizes, wheels, and specs that keep their keys."""

import base64
import codecs
import tomllib
from pathlib import Path

import abaque
import pytest
from abaque.specs.parse import SHIPPED, load_book
from abaque.specs.template import LAYOUTS
from abaque.surfaces import solved
from abaque.web.answers.__main__ import answer
from abaque.web.answers.query import Query
from abaque.web.answers.scaling import scaled_chart

ROOT = Path(__file__).parents[2]
SPECS = [
    *sorted((ROOT / "examples").glob("*.toml")),
    *sorted((ROOT / "tests/release/files/new").glob("*.toml")),
]


pytestmark = pytest.mark.filterwarnings("ignore::abaque.AbaqueWarning")


def ask(name, given):
    status, found = answer(name, Query({key: str(each) for key, each in given.items()}))
    assert status == 200, found
    return found


def spec_of(given):
    found = ask("deck", given)
    assert "fault" not in found, found["fault"]
    return tomllib.loads(found["text"])


def test_another_code_under_the_eurocodes_factors_is_doubted():
    def doubted(**typed):
        given = {"family": "deck"} | {f"f.{name}": text for name, text in typed.items()}
        return any("factors γ" in each for each in ask("deck", given)["warnings"])

    assert doubted(code="HL-93")
    assert not doubted(code="HL-93", traffic="1.75")
    assert not doubted(code="Eurocode-UK")
    assert doubted(code="HL-93", traffic="1.350")


def test_the_doubt_on_the_factors_follows_a_spec_to_its_envelope(monkeypatch):
    monkeypatch.setattr("abaque.web.answers.envelopes.JOBS", 1)
    opened = ask("deck", {"family": "cantilever", "f.code": "BS-5400-HB"})["text"] + "\n[sections]\nx = [0]\n"
    found = ask("envelope", {"spec": opened, "f.code": "BS-5400-HB"})
    assert "factors γ" in found["warnings"][0]


@pytest.mark.parametrize("book", SHIPPED)
def test_every_chart_of_a_book_is_listed(book):
    opened, listed = load_book(book), ask("contents", {"book": book, "lang": "de"})["charts"]
    assert len(listed) == len(opened.charts) + len(opened.curves) + 2 * len(opened.pigeaud) + bool(
        opened.pigeaud
    )
    assert "<path" in ask("pictogram", {"book": book, "chart": listed[-1]["id"]})["svg"]


@pytest.mark.parametrize(
    ("book", "has"),
    [
        ("homberg", lambda chart: chart.effect.quantity == "mx" and not chart.plate.profile.constant),
        ("panels", lambda chart: chart.plate.beams),
        ("bridges", lambda chart: any(each.stiffness for each in chart.plate.bearings)),
        ("homberg", lambda chart: chart.effect.quantity == "w"),
        ("orthotropic", lambda chart: chart.plate.orthotropy),
    ],
)
def test_a_chart_at_another_size_has_the_same_printed_ordinates(book, has):
    chart = next(filter(has, load_book(book).charts))
    real, (x, y) = scaled_chart(chart, 2.5, 0.31, 29e6), (0.37 * chart.plate.lx, 0.31 * (chart.plate.ly or 1))
    printed = chart.factor.value * solved(chart)(x, y)
    assert real.factor.value * solved(real)(2.5 * x, 2.5 * y) == pytest.approx(printed, rel=1e-4)


def test_a_wheel_on_a_real_slab_deflects_it_as_timoshenko_says():
    """A central load on a simply supported square: w = 0.01160 P a² / D."""
    spec = '[[plate]]\nshape = "rectangle"\nlx = 5\nly = 5\nedges = "simple"\nE = 3e7\nthickness = 0.2\n'
    given = {"view": "deck", "spec": spec + 'chart = [{quantity = "w", at = "centre"}]', "quantity": "w"}
    found = ask("wheels", given | {"wheels": "2.5_2.5", "P": 80, "u": 0.01, "v": "0,01"})
    assert (found["total"], found["unit"]) == (pytest.approx(11.6 * 80 * 25 / 2e4, rel=1e-3), "mm")
    assert "names no unit" in found["warnings"][0]


def test_a_modulus_beside_millimetres_is_said_to_be_taken_in_kilonewtons():
    """It is most likely in MPa, which would make every deflection a thousand times too small."""
    spec = 'unit = "mm"\n[[plate]]\nshape = "strip"\nlx = 5000\nedges = "simple"\nthickness = 200\n'
    spec += 'chart = [{quantity = "mx", at = "centre"}]\n'
    assert ask("deck", {"spec": spec})["warnings"] == []
    assert "in kN and mm" in ask("deck", {"spec": spec + "E = 33000"})["warnings"][0]


@pytest.mark.parametrize("name", ["LM2", "Bc", "HL-93-truck", "HB", "IRC-A"])
def test_the_worst_pose_keeps_direction_gaps_and_parts(name):
    slab = abaque.Plate(shape="strip", lx=5, edges="clamped", thickness=0.25)
    surface, spread = abaque.influence(slab, "mx", at=(0, 0)), abaque.Dispersal("french", 0.08)
    alone = abaque.vehicle(name, abreast=1, presence=[1])
    wanted = abaque.worst(surface, alone, sense="min", kerbs=(-2, 7), dispersal=spread).value
    given = {
        "book": "pucher",
        "chart": 8,
        "span": 5,
        "vehicle": name,
        "dispersal": "french",
        "surfacing": 0.08,
    }
    given["kerbs"] = "-2 7"
    pose = "_".join(map(str, ask("worst_pose", given)["pose"]))
    assert ask("wheels", given | {"pose": pose})["total"] == pytest.approx(wanted, rel=1e-4)


@pytest.mark.parametrize("family", LAYOUTS)
def test_each_family_opens_on_a_quiet_deck_that_opens_again(family):
    found = ask("deck", {"family": family, "lang": "fr"})
    assert (found.get("fault"), found["warnings"]) == (None, [])
    again = ask("deck", {"spec": found["text"], "lang": "fr"})
    assert (again["text"], again["deck"]) == (found["text"], found["deck"])


def test_girders_bring_the_weight_of_their_webs():
    spec = spec_of({"family": "bridge", "f.girders": 4, "f.spans": 12, "f.web": "0.5 1.2"})
    webs = [(each["x"], each["line"]) for each in spec["dead"]["load"] if "Web" in each["name"]]
    assert webs == [(x, 25 * 0.5 * 1.2) for x in (1.5, 4.5, 7.5, 10.5)]


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_a_spec_keeps_every_key_and_comment(path):
    text = path.read_text(encoding="utf-8")
    saved = base64.b64encode(codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le")).decode()
    assert ask("decoded", {"data": saved})["text"] == text
    opened = ask("deck", {"spec": text})
    assert opened["text"] == text
    retyped = {f"f.{each['name']}": each["value"] for each in opened["fields"] if each["name"] != "theory"}
    changed, wanted = ask("deck", {"spec": text, **retyped, "f.nu": "0,15"})["text"], tomllib.loads(text)
    (wanted["plate"][0] if isinstance(wanted["plate"], list) else wanted["plate"])["nu"] = 0.15
    assert tomllib.loads(changed) == wanted
    assert [line for line in text.splitlines() if line.startswith("#") and line not in changed] == []


@pytest.mark.parametrize(
    ("family", "name", "text", "said"),
    [
        ("deck", "spans", "2,7 6", "decimal comma"),
        ("deck", "spans", "2.7 -6 2.7", "positive"),
        ("deck", "haunch", "4", "too long for the span"),
        ("deck", "thickness", "", "thickness.span is missing"),
        ("deck", "kerbs", "1 13", "on the slab"),
        ("deck", "nu", "0.2 m", "no unit"),
        ("deck", "dead", "1 1.35", "adverse dead load first"),
        ("skew", "theory", "thick", "thick"),
        ("skew", "spans_y", "", "missing"),
        ("bridge", "skew", "80", "from -70 to 70"),
        ("bridge", "bearings", "1", "from 2 to 16"),
        ("bridge", "stiffness", "500,000", "Write 500000 for thousands"),
        ("bridge", "E", "33.000", "reads two ways"),
    ],
)
def test_an_error_names_its_field(family, name, text, said):
    found = ask("deck", {"family": family, f"f.{name}": text})
    assert found["fault"]["field"] == name and said in found["fault"]["error"], found["fault"]
    assert "deck" not in found and name in [each["name"] for each in found["fields"]]


def test_a_thick_deck_is_solved_thick():
    given = {"view": "deck", "family": "cantilever", "f.theory": "thick", "quantity": "qx", "px": 1, "py": 0}
    surface = abaque.influence(abaque.Plate(**spec_of(given)["plate"]), "qx", at=(0, 0))
    assert surface.plate.thick
    assert ask("ordinate", given)["k"] == pytest.approx(surface(1, 0))


def test_a_click_near_a_bearing_means_the_bearing():
    given = {"view": "deck", "family": "bridge", "f.skew": 20, "reach": 0.4}
    x, y = ask("snapped", given | {"px": 4.3, "py": 14.1})["point"]
    there = ask("ordinate", given | {"quantity": "reaction", "x": x, "y": y, "px": x, "py": y})
    assert there["k"] == pytest.approx(1, abs=0.02)
    assert ask("snapped", given | {"px": 10, "py": 14})["point"] is None
