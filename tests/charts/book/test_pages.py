"""The explanatory pages: their figures against closed forms and tables, and their layout."""

import re
from functools import cache, partial
from itertools import combinations

import numpy as np
import pytest
from abaque.charts.book.pages import (
    cantilever,
    computed,
    massonnet,
    orthotropy,
    panels,
    poisson,
    signs,
    uniform,
    usage,
)
from abaque.charts.book.pages.example_chart import example_chart, solved, square
from abaque.charts.book.pages.wheel import place_wheel
from abaque.charts.book.pigeaud import explanation, shears
from abaque.charts.book.pigeaud.charts import contour_field
from abaque.charts.book.pigeaud.full_load import full_load_page
from abaque.charts.book.pigeaud.outline import panel_page
from abaque.charts.book.pigeaud.panels import FullLoad, Panel
from abaque.charts.drawing import Box, plain, text_width
from abaque.charts.typeset import Flow
from abaque.specs.parse import load_book
from abaque.words.language import Words

PAGES = {
    "signs": (signs.compose, 1),
    "usage": (partial(usage.compose, square()), 1),
    "poisson": (poisson.compose, 1),
    "cantilever": (cantilever.compose, 2),
    "orthotropy": (partial(orthotropy.compose, orthotropy.decks(load_book("orthotropic"))), 1),
    "massonnet": (massonnet.compose, 8),
    "panels": (panels.compose, 1),
    "pigeaud": (explanation.compose, 1),
    "shears": (shears.compose, 1),
}


@pytest.fixture(scope="module", autouse=True)
def solve_once():
    """Every language shows the same surfaces."""
    with pytest.MonkeyPatch.context() as patch:
        known, influence = {}, computed.influence

        def remembered(plate, effect):
            key = repr((plate, effect))
            return known.get(key) or known.setdefault(key, influence(plate, effect))

        for module in (computed, cantilever):
            patch.setattr(module, "influence", remembered)
        yield


def composed(compose, language="en", paper="A4"):
    flow = Flow(paper)
    flow.title("Title")
    compose(flow, Words(language))
    return flow.pages()


@cache
def text(name):
    return joined(composed(PAGES[name][0]))


def joined(pages):
    return " ".join(" ".join(plain(each.text) for page in pages for each in page.texts).split())


def check_layout(page):
    level = [each for each in page.texts if not each.angle and each.text.strip()]
    boxes = [Box(t.x, t.y, t.x + text_width(t.text, t.font), t.y + t.font.cap_height) for t in level]
    frame = page.frame.inset(-2)
    assert all(frame.x0 < b.x0 and b.x1 < frame.x1 and frame.y0 < b.y0 and b.y1 < frame.y1 for b in boxes)
    assert not [(a, b) for a, b in combinations(boxes, 2) if a.overlaps(b)]


@pytest.mark.parametrize(("language", "paper"), [("fr", "Letter"), ("de", "Letter"), ("de", "A3")])
@pytest.mark.parametrize("name", PAGES)
def test_a_page_keeps_to_its_length_and_no_texts_collide(name, language, paper):
    compose, most = PAGES[name]
    pages = composed(compose, language, paper)
    assert len(pages) <= most
    for page in pages[:2]:
        check_layout(page)


def test_the_worked_wheel_against_naviers_series():
    wheel = place_wheel(solved(square()), 8 * np.pi)
    m, n = np.pi * np.arange(1, 800, 2)[:, None], np.pi * np.arange(1, 800, 2)
    (x, y), half = wheel.centre, wheel.side / 2
    load = np.sin(m * x) * np.sinc(m * half / np.pi) * np.sin(n * y) * np.sinc(n * half / np.pi)
    moment = (4 * m**2 / (m**2 + n**2) ** 2 * load * np.sin(m / 2) * np.sin(n / 2)).sum()
    assert wheel.exact / (8 * np.pi) == pytest.approx(moment, rel=1e-5)
    assert wheel.mean == pytest.approx(wheel.exact, rel=0.02)
    assert f"{100 * moment:.4g} kN·m/m" in text("usage")


@pytest.mark.parametrize("name", ["cantilever", "homberg", "orthotropic", "panels"])
def test_each_book_has_room_for_the_wheel_on_a_chart_of_its_own(name):
    chart = example_chart(load_book(name))
    wheel = place_wheel(solved(chart), chart.factor.value)
    assert chart.id and wheel.mean == pytest.approx(wheel.exact, rel=0.03)


def test_the_cantilever_against_an_independent_ritz_model():
    page = text("cantilever")
    assert "−0.3301 −0.3609 −0.4070 −0.4648" in page and "−0.3780 −0.4394 −0.5057 −0.5801" in page
    assert "−1.497 −1.328 −1.113" in page and "−1.766 −1.560 −1.295" in page
    assert "up to 16%" in page and "25% for a load at the tip" in page


def test_the_rule_for_nu_is_exact_only_where_the_page_says_so():
    errors = re.findall(r"\d\.\d{4} ([−+]?\d+\.\d)%", text("poisson"))
    assert errors[:2] == ["0.0", "0.0"] and len(errors) == 5 and "0.0" not in errors[2:]


def test_massonnets_table_against_a_levy_series():
    table = text("massonnet").partition("θ = 0.50")[2].partition("θ = 0.55")[0]
    assert "1.2575 1.1877 1.0273 0.8288 0.6203" in table and "1.1146 1.0767 1.0028 0.9276 0.8609" in table


def test_beams_take_a_slab_from_the_simple_beam_to_the_square():
    assert re.search(r"mx 0\.1250( 0\.\d{4}){5} 0\.0368 my 0\.0000( 0\.\d{4}){5} 0\.0368", text("panels"))


def test_superposed_central_patches_give_what_the_influence_surface_does():
    summed, direct = re.search(
        r"add up to 100 M1 = (\S+)\. .* gives (\S+) directly", text("pigeaud")
    ).groups()
    assert summed == direct


def test_the_edge_shears_of_a_square():
    assert "1 0.3333 0.3377 −1.3% 0.3333 0.3377" in text("shears")  # Timoshenko's table 8: 0.338


def test_the_table_of_uniform_loads_is_on_the_longer_side():
    charts = [load_book("pucher").chart(name) for name in ("26", "35")]
    table = joined(composed(uniform.composer(charts, {"26": 0.0269 * 1.2**2, "35": 0.00661})))
    assert "1.2 0.02690 0.0272 +1.1%" in table and "see the charts themselves: 35." in table


def test_pigeauds_pages_against_a_double_series():
    assert "11.00" in joined([panel_page(Panel(0.8, "M1"), "A4", Words())])  # u/a = 0.4, v/b = 0.6
    assert "6,41" in joined([panel_page(Panel(0.8, "M2"), "Letter", Words("de"))])
    page = full_load_page(FullLoad((0.707, 0.33, 0.61, 0.99)), "Letter", Words("fr"))
    assert "1 3,684 3,684 0,0368 1,0000" in joined([page])
    check_layout(page)


@pytest.mark.parametrize("rho", [1, 0.37, 0.02, 0])
@pytest.mark.parametrize("moment", ["M1", "M2"])
def test_pigeauds_levels_are_round_and_enough_for_any_rho(rho, moment):
    *_, z, levels, _ = contour_field(rho, moment)
    assert 5 <= len(levels) <= 60 and levels == sorted(set(levels))
    assert z.min() < levels[0] < z.min() + 0.6 and all(round(20 * level, 9).is_integer() for level in levels)
