"""What a note says of joints with torsion, and how it names and draws the traffic."""

from pathlib import Path

import abaque
import pytest
from abaque.charts.drawing import Box, Page
from abaque.charts.note.inputs import input_pages
from abaque.charts.note.overlay import _draw_wheel, plan_view
from abaque.charts.note.remarks import first_page_remarks
from abaque.charts.note.summary import summary_remarks
from abaque.charts.note.wording import Wording
from abaque.loads.envelope.cautions import torsion_joints
from abaque.specs.deck.parse import read_deck
from abaque.words.language import Words
from abaque.words.markup import plain

pytestmark = pytest.mark.filterwarnings("ignore::abaque.AbaqueWarning")

ENDS = {"left": "free", "right": "free", "bottom": "simple", "top": "clamped"}


def girder_deck(torsion=1e4, **sections):
    beams = [{"x": 1, "EI": 1e6, "GJ": torsion}, {"x": 3, "EI": 1e6}]
    plate = {"shape": "rectangle", "lx": 4, "spans_y": [5, 4], "edges": ENDS, "beams": beams}
    return {
        "language": "de",
        "plate": plate | {"nu": 0.2, "E": 34e6, "thickness": 0.25},
        "roadway": {"kerbs": [0, 4], "surfacing": 0},
        "traffic": [{"model": "Br"}],
        "sections": sections,
    }


def read(spec):
    return read_deck(spec, Path("deck.toml"), None, None)


@pytest.mark.parametrize(
    ("spec", "joints"),
    [
        (girder_deck(), [(1, 5), (1, 9)]),  # the pier and the clamped end; a simple end mirrors the slab
        (girder_deck(y=5), [(1, 5)]),
        (girder_deck(x=[2, 3]), []),
        (girder_deck(width=0.5), []),
        (girder_deck(torsion=0), []),
    ],
)
def test_the_joints_with_torsion_are_those_searched_for_point_values(spec, joints):
    assert torsion_joints(read(spec)) == joints


def test_a_note_names_a_joint_with_torsion_in_its_own_language():
    found = abaque.envelope(girder_deck(x=[1], y=5), quantities=["my"], concurrent=False)
    assert any("[1.0, 5.0]" in each and "direction of approach" in each for each in found.warnings)
    said = summary_remarks(found, Wording(found.deck))
    assert any("[1.0, 5.0]" in each and "Richtung der Annäherung" in each for each in said)


def test_shipped_vehicles_are_headed_in_the_notes_language_and_a_users_name_stays():
    traffic = [{"model": "HL-93"}, {"model": "accidental-wheel", "x": [0, 1]}]
    deck = read(girder_deck() | {"traffic": [*traffic, {"model": "Br", "name": "My truck"}]})
    texts = {plain(each.text) for page in input_pages(deck, Words("fr")) for each in page.texts}
    assert {"HL-93 camion", "Roue accidentelle", "My truck"} <= texts


def test_a_wheel_that_juts_out_of_the_plan_is_cut_off_before_the_ruler():
    slab = abaque.Plate(shape="rectangle", lx=4, ly=4, edges="simple")
    wheel = abaque.Vehicle(wheels=[(0, 0, 100, 1, 1)])
    found = abaque.worst(abaque.influence(slab, "mx", at=(2, 2)), wheel, (2, 2.01), y_range=(-0.3, -0.29))
    view, page = plan_view(Box(0, 0, 150, 150), found, "m"), Page(210, 297)
    _draw_wheel(page, view, found.wheels[0], "1", (2, 2))
    lowest = min(y for path in page.paths for line in path.lines for _, y in line)
    assert view.box.y0 - 2 < lowest <= view.box.y0


def test_a_remark_on_a_part_of_a_code_names_it_in_the_notes_language():
    strip = {"shape": "strip", "lx": 4, "edges": "simple", "nu": 0.2, "thickness": 0.25}
    deck = read(girder_deck() | {"plate": strip, "traffic": [{"model": "HL-93"}, {"model": "IRC"}]})
    pages = input_pages(deck, Words("de"), first_page_remarks(deck, Words("de")))
    text = " ".join(plain(each.text) for page in pages for each in page.texts)
    assert "Kettenfahrzeug" in text and not any(word in text for word in ("truck", "tandem", "tracked"))
