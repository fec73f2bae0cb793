"""Roles, factors and templates of whole bridges. Expected points are read off the plans by hand."""

import math

import abaque
import pytest
from abaque.specs.parse import load_book
from books import spec
from command import run

DECK = """[[plate]]
shape = "rectangle"
lx = 10
edges = { left = "free", right = "free", bottom = "simple", top = "simple" }
"""
GIRDERS = "beams = [{ x = 2, EI = 9, GJ = 1 }, { x = 5, EI = 9, GJ = 1 }, { x = 8, EI = 9, GJ = 1 }]\n"


def on_bearings(skew, last=""):
    seats = [f'{{ x = {x}, y = "{rise} + {x} * slope"' for rise in (1, 12) for x in (1, 4, 7)]
    plate = f'shape = "parallelogram"\nlx = 8\nly = 13\nskew = {skew}\nedges = "free"'
    return f"[[plate]]\n{plate}\nbearings = [{' }, '.join(seats)}{last} }}]\n"


def charts(folder, plate, chart):
    return load_book(spec(folder, f"{plate}chart = [{{ {chart} }}]")).charts


def points(*arguments):
    return [chart.effect.at for chart in charts(*arguments)]


@pytest.mark.parametrize(
    ("spans", "role", "expected"),
    [
        ("12, 16, 12", "mid-span-y", [(5, 6), (5, 20)]),
        ("12, 16, 14", "mid-span-y", [(5, 6), (5, 20), (5, 35)]),
        ("12, 16, 12", "support-y", [(5, 12)]),
        ("12, 16, 14", "support-y", [(5, 12), (5, 28)]),
        ("12, 12", "edge-span-y", [(0, 6)]),
        ("12, 16", "mid-span", [(5, 20)]),
        ("12, 12", "girder", [(2, 6), (5, 6)]),
        ("12, 12", "girder-support", [(2, 12), (5, 12)]),
    ],
)
def test_roles_along_the_deck(tmp_path, spans, role, expected):
    plate = f"{DECK}spans_y = [{spans}]\n{GIRDERS * ('girder' in role)}"
    quantity = "beam_moment" if "girder" in role else "my"
    assert points(tmp_path, plate, f'quantity = "{quantity}", at = "{role}"') == expected


@pytest.mark.parametrize(("skew", "corners"), [(30, ["acute", "obtuse"]), (-30, ["obtuse", "acute"])])
def test_a_half_turn_leaves_one_row_of_bearings_named_by_its_corners(tmp_path, skew, corners):
    found = charts(tmp_path, on_bearings(skew), 'quantity = "reaction", at = "bearing"')
    assert [chart.effect.at[0] for chart in found] == [1, 4, 7]
    assert [found[0].place, found[2].place] == [f"bearing at the {each} corner" for each in corners]


def test_one_softer_bearing_breaks_the_symmetry(tmp_path):
    chart = 'quantity = "reaction", at = "bearing"'
    assert len(points(tmp_path, on_bearings(0), chart)) == 2
    assert len(points(tmp_path, on_bearings(0, ", stiffness = 5"), chart)) == 6


def test_the_mirror_image_of_an_oblique_section_is_another_chart(tmp_path):
    plate, chart = f"{DECK}spans_y = [12, 12]\n", 'quantity = "mn", at = "edge-span-y", angle = '
    assert points(tmp_path, plate, chart + "30") == [(0, 6), (10, 6)]  # the other two by a half turn
    assert points(tmp_path, plate, chart + "90") == [(0, 6)]


def test_a_girder_role_means_the_girder_where_a_cross_beam_meets_it(tmp_path):
    plate = f"{DECK}ly = 20\nbeams = [{{ x = 5, EI = 9 }}, {{ y = 10, EI = 4 }}]\n"
    for role, along in (("girder", "y"), ("cross-beam", "x")):
        assert charts(tmp_path, plate, f'quantity = "beam_moment", at = "{role}"')[0].effect.along == along


def test_a_role_gives_reactions_only_where_there_is_a_support(tmp_path):
    plate = f"{DECK}ly = 20\n"
    (chart,) = charts(tmp_path, plate, 'quantity = "reaction", at = "mid-edge"')
    assert (chart.id, chart.effect.at) == ("1", (5, 0))
    with pytest.raises(abaque.InputError, match="no support there has a reaction"):
        charts(tmp_path, plate, 'quantity = "reaction", at = "centre"')


def test_printed_ordinates_are_the_same_on_a_deck_of_twice_the_size(tmp_path):
    text = """[[plate]]
shape = "rectangle"
sweep.a = [1, 2]
lx = "4 * a"
spans_y = ["5 * a", "6 * a"]
edges = { left = "free", right = "free", bottom = "simple", top = "simple" }
beams = [{ x = "a", EI = "9 * a", GJ = "2 * a" }]
chart = [
    { quantity = ["beam_moment", "beam_shear", "beam_torque", "slope_y"], at = ["a", "2 * a"] },
    { quantity = "reaction", at = [["a", "5 * a"], ["3 * a", "5 * a"]] },
]"""
    path = spec(tmp_path, text)
    small, large = load_book(path).families
    assert [chart.factor.key for chart in small.charts] == ["1/l", "plain", "1/l", "100D/l", "plain", "l"]
    assert large.charts[0].factor.length == 12
    for one, other in zip(small.charts, large.charts, strict=True):
        printed = one.factor.value * abaque.chart(path, one.id)(2, 3)
        assert other.factor.value * abaque.chart(path, other.id)(4, 6) == pytest.approx(printed, rel=1e-4)


def test_the_bearings_of_a_new_skew_bridge_carry_half_of_it_at_each_end(tmp_path):
    path = tmp_path / "bridge.toml"
    options = [
        "--spans",
        "8",
        "--ly",
        "12",
        "--skew",
        "20",
        "--bearings",
        "2",
        "--stiffness",
        "1e6",
        "--nu",
        "0.2",
    ]
    assert run("new", "bridge", *options, "-o", path).status == 0
    reactions = [chart for chart in load_book(path).charts if chart.effect.quantity == "reaction"]
    plate = reactions[0].plate
    assert plate.bearings[2].y - plate.bearings[0].y == pytest.approx(12)
    assert plate.bearings[1].y - plate.bearings[0].y == pytest.approx(4 * math.tan(math.radians(20)))
    acute, obtuse = (abaque.chart(path, chart.id).uniform() for chart in reactions)
    assert acute < obtuse
    assert acute + obtuse == pytest.approx(8 * plate.ly / 2, rel=1e-3)


@pytest.mark.parametrize("supports", ["", "--bearings 3", "--skew 25", "--bearings 3 --skew -25"])
@pytest.mark.parametrize("deck", ["", "--girders 3"])
def test_every_kind_of_new_bridge_passes_the_checks(tmp_path, deck, supports):
    path = tmp_path / "bridge.toml"
    assert run("new", "bridge", *deck.split(), *supports.split(), "-o", path).status == 0
    listed = run("list", path)
    assert (listed.status, listed.err) == (0, "")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("bridge --spans 12:16:12", "--spans-y"),
        ("bridge --unit ft --spans 30", "add --spans-y, --thickness"),
        ("bridge --stiffness 1e6", "needs --bearings"),
        ("bridge --bearings 2 --pad 0.5", "two lengths"),
        ("bridge --ly 9 --spans-y 9:9", "keep one"),
        ("deck --girders 3", "it is for bridge"),
    ],
)
def test_bad_options_of_a_bridge_name_their_remedy(options, message):
    refused = run("new", *options.split(), "-o", "-")
    assert (refused.status, refused.out) == (2, "")
    assert message in refused.err


@pytest.mark.parametrize(("key", "owner"), [('Language = "fr"', "book"), ('unit = "m"', "plate")])
def test_a_key_at_the_end_of_the_file_is_sent_to_its_place(tmp_path, key, owner):
    path = spec(tmp_path, f'{DECK}ly = 9\n[[plate.chart]]\nquantity = "w"\nat = "centre"\n{key}')
    assert f"belongs to the {owner}" in run("list", path).err


def test_no_other_chart_or_format_is_suggested_for_one_that_is_missing():
    for command, remedy in (
        ("lookup pigeaud M1-0.75 --at 1 1", "pigeaud = [0.75]"),
        ("lookup pucher 181 --uniform", "abaque list"),
        ("export pucher 1 -f pdf", "abaque build"),
    ):
        message = run(*command.split()).err
        assert remedy in message
        assert "Did you mean" not in message


@pytest.mark.parametrize("at", ['"beam"', '["girder", "cross-beam"]', '["girder", "cross-beam", "centre"]'])
def test_a_cross_beam_keeps_its_chart_where_it_crosses_a_girder(tmp_path, at):
    plate = f"{DECK}ly = 20\nbeams = [{{ x = 2, EI = 9 }}, {{ x = 5, EI = 9 }}, {{ y = 10, EI = 4 }}]\n"
    found = charts(tmp_path, plate, f'id = "c", quantity = ["beam_moment", "w"], at = {at}')
    assert [(chart.id, chart.effect.at[0], chart.effect.along) for chart in found] == [
        ("c-beam_moment-1", 2, "y"),
        ("c-beam_moment-2", 5, "y"),
        ("c-beam_moment-2-x", 5, "x"),
        ("c-w-1", 2, None),
        ("c-w-2", 5, None),
    ]


def test_a_swept_list_is_not_titled_as_if_its_position_were_its_value(tmp_path):
    sweep = "sweep.spans_y = [[12, 16.5], [9, 9]]\nsweep.beams = [[], [{ x = 2, EI = 9 }]]\n"
    found = charts(tmp_path, DECK + sweep, 'id = "c", quantity = "w", at = [5, 5]')
    assert (found[1].id, found[1].family) == ("c-1-2", "spans_y = 12 + 16.5, beams #2")


def test_a_reaction_on_a_rim_is_refused_for_what_it_is(tmp_path):
    plate = '[[plate]]\nshape = "circle"\nradius = 5\nedges = "simple"\n'
    refused = run("list", spec(tmp_path, plate + 'chart = [{ quantity = "reaction", at = "mid-edge" }]'))
    assert "not covered on a circle; ask for a shear" in refused.err
