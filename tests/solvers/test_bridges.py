"""Bearings, spans along y, reactions and beam forces: by statics, by beam theory, and against Ritz solves."""

import warnings

import numpy as np
import pytest
from abaque import AbaqueWarning, InputError, Plate, influence
from references.decks import SIMPLE_ENDS, deck, on_bearings, places

GIRDERS = deck(
    lx=10, ly=20, thickness=0.25, beams=[{"x": x, "EI": 6e6, "GJ": 2e5} for x in (1.25, 3.75, 6.25, 8.75)]
)
THREE_SPANS = deck(lx=9, spans_y=[12, 16, 12], thickness=0.7)
SPRINGS = [{"x": x, "y": x + y, "stiffness": 1e6} for x in (1, 4, 7) for y in (0.5, 12.5)]
SKEW = deck(45, lx=8, ly=13, thickness=0.7, edges="free", bearings=SPRINGS)
PADS = [{"x": x, "y": y, "stiffness": 2e6, "size": [0.6, 0.5]} for x in (2, 6) for y in (0.5, 12.5)]
PADDED = deck(lx=8, ly=13, thickness=0.7, edges="free", bearings=PADS)
HAUNCH = [[0, 0.3], [3, 0.6], [6, 0.4]]


def quiet(*arguments, **keywords):
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the section of", AbaqueWarning)
        return influence(*arguments, **keywords)


@pytest.mark.parametrize(
    ("plate", "quantity", "at", "load", "ordinate", "uniform"),
    [  # computed by direct Ritz solves, apart from Abaque
        (GIRDERS, "beam_moment", (1.25, 10), (2.5, 12), 1.8608, 124.80),
        (GIRDERS, "beam_shear", (1.25, 4), (2.5, 12), 0.18388, 14.977),
        (GIRDERS, "beam_torque", (1.25, 4), (7.5, 10), -0.03127, 0.4524),
        (THREE_SPANS, "my", (4.5, 12), (3, 17), -0.16885, -20.038),
        (SKEW, "reaction", (7, 7.5), (7, 11), 0.86773, 28.567),
        (PADDED, "mx", (2, 0.5), (2, 6), -0.19258, -7.695),
    ],
)
def test_ritz_solves(plate, quantity, at, load, ordinate, uniform):
    surface = influence(plate, quantity, at)
    assert (surface(*load), surface.uniform()) == pytest.approx((ordinate, uniform), rel=2e-4)


@pytest.mark.parametrize("seed", [0, 2, 3, 4, 6])
def test_the_reactions_of_bearings_balance_the_load_and_both_its_moments(seed):
    plate = on_bearings(seed)
    x, y = places(plate, seed)
    reactions = np.array([influence(plate, "reaction", each.at)(x, y) for each in plate.bearings])
    arms = np.array([(1, *each.at) for each in plate.bearings])
    np.testing.assert_allclose(arms.T @ reactions, [np.ones_like(x), x, y], rtol=5e-4, atol=1e-3)


@pytest.mark.parametrize(
    "plate",
    [
        deck(lx=6, spans_y=[5, 7]),
        deck(lx=6, ly=5, edges="simple", thickness=HAUNCH),
        deck(lx=6, ly=8, beams=[{"x": 0, "EI": 3e6, "GJ": 3e5}, {"x": 4, "EI": 3e6}]),
        deck(30, lx=6, ly=8, edges=SIMPLE_ENDS | {"bottom": "clamped"}, beams=[{"x": 4, "EI": 3e6}]),
    ],
)
def test_line_supports_and_corners_together_carry_the_load(plate):
    slant = np.hypot(1, plate.slope)
    parts = [
        6 * slant * quiet(plate, "reaction", plate.plan.from_own(3, y), width_x=6)
        for y in (0, *plate.supports_y, plate.ly)
    ]
    if plate.edges["left"] == "simple":
        parts += [plate.ly * influence(plate, "reaction", (x, plate.ly / 2), width=plate.ly) for x in (0, 6)]
    if not plate.skew:
        parts += [influence(plate, "reaction", (x, y)) for x in (0, 6) for y in (0, plate.ly)]
    total = sum(parts)
    np.testing.assert_allclose(total(*places(plate, 1)), 1, atol=2e-4)
    assert total.uniform() == pytest.approx(6 * plate.ly, rel=1e-5)


def test_a_simply_supported_square_has_timoshenkos_edge_reaction_and_corner_force():
    square = deck(lx=1, ly=1, edges="simple", nu=0.3)  # Theory of Plates and Shells, table 8
    for at in ((0, 0.5), (0.5, 1)):
        assert influence(square, "reaction", at).uniform() == pytest.approx(0.420, abs=6e-4)
    for at in ((0, 0), (1, 0)):
        assert influence(square, "reaction", at).uniform() == pytest.approx(-0.065, abs=5e-4)


def test_two_spans_bend_like_a_beam_either_way():
    along = deck(lx=3, spans_y=[4, 4], nu=0)
    across = deck(
        spans=[4, 4], ly=3, nu=0, edges=dict(zip(SIMPLE_ENDS, ["simple"] * 2 + ["free"] * 2, strict=True))
    )
    assert influence(along, "reaction", (1, 4)).uniform() == pytest.approx(1.25 * 4, rel=1e-4)
    assert influence(across, "reaction", (4, 1)).uniform() == pytest.approx(1.25 * 4, rel=1e-4)
    assert influence(along, "qy", (1, 4), side="top").uniform() == pytest.approx(0.625 * 4, rel=1e-4)
    assert influence(along, "slope_y", (1, 0)).uniform() == pytest.approx(
        4**3 / 48 / (33e6 * 0.5**3 / 12), rel=1e-4
    )


@pytest.mark.parametrize("skew", [0, 30])
@pytest.mark.parametrize("quantity", ["reaction", "qy", "my"])
def test_a_polygon_across_a_pier_is_the_sum_of_its_halves(quantity, skew):
    plate = deck(skew, lx=6, spans_y=[5, 7])
    surface = influence(plate, quantity, plate.plan.from_own(3, 5), side="top")
    nodes, weights = np.polynomial.legendre.leggauss(24)
    for left in (2.6, 3.5):  # over the point, and clear of it
        parts = [(left, left + 0.9, *ends) for ends in ((4.5, 5.4), (4.5, 5), (5, 5.4))]
        whole, below, above = (surface.polygon(plate.plan.corners(part)) for part in parts)
        assert whole == pytest.approx(below + above, abs=1e-7)
    ordinates = surface(*plate.plan.from_own(3.95 + 0.45 * nodes[:, None], 5.2 + 0.2 * nodes))
    assert above == pytest.approx(0.45 * 0.2 * weights @ ordinates @ weights, abs=1e-7)


@pytest.mark.parametrize("edge", ["clamped", "simple"])
def test_the_reaction_of_a_skew_edge_is_the_limit_of_its_means(edge):
    plate = deck(30, lx=6, ly=8, edges=SIMPLE_ENDS | {"bottom": edge})
    at = plate.plan.from_own(3, 0)
    point, mean = influence(plate, "reaction", at), influence(plate, "reaction", at, width_x=0.2)
    assert (point(2, 5), point.uniform()) == pytest.approx((mean(2, 5), mean.uniform()), rel=2e-3)


@pytest.mark.parametrize("seed", range(3))
def test_girders_and_slab_together_carry_the_moment_of_the_span(seed):
    rng = np.random.default_rng(seed)
    girders = [{"x": x, "EI": 10 ** rng.uniform(5, 7), "GJ": 1e5 * seed} for x in (1.5 * (seed % 2), 4.5)]
    plate, cut = deck(lx=6, ly=12, beams=girders, thickness=HAUNCH if seed else 0.3), rng.uniform(3, 9)
    total = 6 * influence(plate, "my", (3, cut), width_x=6)
    total += sum(influence(plate, "beam_moment", (girder["x"], cut)) for girder in girders)
    x, y = places(plate, seed)
    np.testing.assert_allclose(total(x, y), np.minimum(y, cut) * (12 - np.maximum(y, cut)) / 12, atol=6e-4)


def test_a_skew_cross_beam_that_carries_a_limp_slab_is_a_beam_of_its_true_length():
    edges = {"left": "simple", "right": "simple", "bottom": "simple", "top": "simple"}
    plate = deck(30, lx=6, ly=4, thickness=0.02, edges=edges, beams=[{"y": 2, "EI": 1e6}])
    length, middle, quarter = (
        6 / np.cos(np.radians(30)),
        plate.plan.from_own(3, 2),
        plate.plan.from_own(1.5, 2),
    )
    assert influence(plate, "beam_moment", middle)(*quarter) == pytest.approx(length / 8, rel=5e-3)
    assert influence(plate, "w", middle)(*middle) == pytest.approx(length**3 / 48e6, rel=5e-3)


def test_a_girders_shear_drops_by_the_reaction_of_the_bearing_under_it():
    plate = deck(lx=6, ly=14, thickness=0.25, beams=[{"x": 2, "EI": 5e6}], bearings=[{"x": 2, "y": 6}])
    with pytest.raises(InputError, match="beam_shear jumps across y = 6"):
        influence(plate, "beam_shear", (2, 6))
    after, before = (influence(plate, "beam_shear", (2, 6), side=side) for side in ("top", "bottom"))
    assert (after - before).uniform() == pytest.approx(
        influence(plate, "reaction", (2, 6)).uniform(), rel=1e-3
    )
    moments = [influence(plate, "beam_moment", (2, y))(4, 10) for y in (6, 7)]
    assert influence(plate, "beam_shear", (2, 6.5), width=1)(4, 10) == pytest.approx(
        np.diff(moments)[0], rel=1e-3
    )


def test_a_stiff_spring_tends_to_a_column_and_a_spring_pushes_as_it_shortens():
    def reaction(**support):
        return influence(deck(lx=6, ly=10, **support), "reaction", (2, 4))(5, 7)

    column = reaction(columns=[[2, 4]])
    gaps = [column - reaction(bearings=[{"x": 2, "y": 4, "stiffness": k}]) for k in (1e7, 1e8, 1e20)]
    assert gaps[1] == pytest.approx(gaps[0] / 10, rel=0.01)
    assert abs(gaps[2]) < 1e-4
    spring = deck(lx=6, ly=10, bearings=[{"x": 2, "y": 4, "stiffness": 1e4}])
    assert influence(spring, "reaction", (2, 4))(5, 7) == pytest.approx(
        1e4 * influence(spring, "w", (2, 4))(5, 7), rel=2e-4
    )


def test_on_very_soft_springs_a_deck_moves_as_a_rigid_body():
    plate = deck(
        lx=4,
        ly=8,
        edges="free",
        bearings=[{"x": x, "y": y, "stiffness": 0.01} for x in (1, 3) for y in (1, 7)],
    )
    assert influence(plate, "reaction", (1, 1))(1.5, 2.5) == pytest.approx(
        1 / 4 + 0.5 / 4 + 1.5 / 12, rel=1e-4
    )


@pytest.mark.parametrize("skew", [0, 30])
def test_a_pad_presses_evenly(skew):
    """So it acts as a patch load of its reaction on the deck without it."""
    bare, at = deck(skew, lx=6, ly=10), (2.5, 6)
    padded = deck(skew, lx=6, ly=10, bearings=[{"x": 2.5, "y": 6, "size": [0.8, 0.5]}])
    reaction = influence(padded, "reaction", at)(5, 8)
    for quantity, point in (("mx", at), ("qy", (2.6, 6.4))):
        free = influence(bare, quantity, point)
        expected = free(5, 8) - reaction * free.patch(*at, 0.8, 0.5)
        assert influence(padded, quantity, point)(5, 8) == pytest.approx(expected, rel=5e-4)


def test_many_bearings_in_no_rows():
    rng = np.random.default_rng(1)
    grid = np.array([(i, j) for i in range(4) for j in range(5)]) + 0.5 + rng.uniform(-0.25, 0.25, (20, 2))
    plate = deck(lx=12, ly=15, edges="free", bearings=[{"x": x, "y": y} for x, y in 3 * grid])
    surface = influence(plate, "reaction", 3 * grid[7])
    np.testing.assert_allclose(surface(*(3 * grid).T), np.arange(20) == 7, atol=1e-7)
    assert surface.error < 2e-4


@pytest.mark.parametrize(
    ("plate", "quantity", "at", "keywords", "message"),
    [
        (PADDED, "reaction", (2.1, 0.5), {}, r"nearest bearing or column is at \[2, 0.5\]"),
        (PADDED, "reaction", (2, 0.5), {"width": 0.5}, "takes no width"),
        (PADDED, "beam_moment", (2, 3), {}, "needs a beam.*has none"),
        (GIRDERS, "beam_moment", (2, 3), {}, "beams lie on x = 1.25"),
        (SKEW, "my", (4, 4.5), {}, "no point value.*bearing without a `size`"),
        (THREE_SPANS, "reaction", (0, 12), {}, "no point value where a free edge meets a line support"),
        (THREE_SPANS, "qy", (4, 12), {}, "jumps across y = 12"),
        (deck(spans=[3, 3], spans_y=[4, 4]), "reaction", (3, 4), {}, "two supports meet"),
        (
            deck(lx=6, ly=8, beams=[{"x": 3, "EI": 1e6}, {"y": 4, "EI": 1e6}]),
            "beam_moment",
            (3, 4),
            {},
            "two beams",
        ),
        (GIRDERS, "mx", (2, 3), {"along": "x"}, "only a reaction or a beam"),
        (GIRDERS, "my", (0.2, 3), {"width_x": 1}, r"use at = \[0.5, 3\]"),
    ],
)
def test_refusals(plate, quantity, at, keywords, message):
    with pytest.raises(InputError, match=message):
        influence(plate, quantity, at, **keywords)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"bearings": [{"x": 9, "y": 1}]}, "bearings item 1.*outside the plate"),
        ({"bearings": [{"x": 0.2, "y": 4, "size": [0.6, 0.5]}]}, "pad of 0.6 × 0.5 reaches off"),
        ({"bearings": [{"x": 2, "y": 0}]}, "would carry nothing"),
        (
            {"bearings": [{"x": 2, "y": 4, "size": [1, 1]}, {"x": 2.4, "y": 4}]},
            "item 1 and bearings item 2 overlap",
        ),
        ({"bearings": [{"x": 2, "y": 4, "stiffness": 0}]}, "must be positive"),
        ({"edges": "free", "bearings": [{"x": x, "y": x} for x in (1, 2, 3)]}, "mechanism"),
        ({"edges": "free", "ly": None, "spans_y": [4, 4]}, "mechanism"),
        ({"ly": None, "spans_y": [4] * 13}, "limit is 12"),
        ({"spans_y": [4, 5]}, "add up to 9"),
    ],
)
def test_bad_decks(fields, message):
    with pytest.raises(InputError, match=message):
        deck(**{"lx": 6, "ly": 8} | fields)


def test_a_deck_is_made_again_from_its_own_fields():
    for plate in (THREE_SPANS, SKEW, PADDED, on_bearings(1)):
        assert type(plate)(**plate.as_dict()) == plate


def test_a_column_on_a_line_support_says_that_its_reaction_is_the_lines():
    slab = {"shape": "rectangle", "spans": [1, 1], "ly": 20, "edges": "simple"}
    with pytest.warns(AbaqueWarning, match="carries nothing.*per length"):
        reaction = influence(Plate(**slab, columns=[(1, 10)]), "reaction", (1, 10))
    assert reaction.uniform() == pytest.approx(1.25, rel=1e-5)  # of a beam on three supports
