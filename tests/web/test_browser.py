"""Both views in Chromium. What they show is compared with the library, called as a program would."""

import re
import tomllib
from urllib.parse import parse_qsl

import abaque
import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect
from serving import PATIENCE

SPREAD = abaque.Dispersal("eurocode", 0.1)
SMALL_DECK = """# My own comment
title = "<img src=x onerror=alert(1)> & co"
[plate]
shape = "strip"
lx = 4
edges = "simple"
nu = 0.2
thickness = 0.25
[roadway]
kerbs = [0, 4]
surfacing = 0.08
[[traffic]]
model = "Br"
name = "<b>wheel</b>"
[sections]
x = [2]
"""


def control(page, name):
    return page.locator(f'[name="{name}"]:visible')


def state(page):
    """The address is written a moment after the last move."""
    page.wait_for_timeout(400)
    return dict(parse_qsl(page.evaluate("location.hash.slice(1)")))


def shows(page, selector, wanted, attribute="data-value"):
    """Waits until the figure is there. A total must be so in its text too."""
    near = "([s, a, v]) => Math.abs(document.querySelector(s)?.getAttribute(a) - v) < 2e-4 * Math.abs(v)"
    for _ in range(PATIENCE // 50):
        if page.evaluate(near, [selector, attribute, wanted]):
            break
        page.wait_for_timeout(50)
    assert float(page.locator(selector).first.get_attribute(attribute)) == pytest.approx(wanted, rel=2e-4)
    if selector == ".total":
        assert float(page.inner_text(".total b").replace("−", "-").replace(",", ".")) == pytest.approx(
            wanted, abs=0.02
        )


def spot(page, figure, across, up):
    """The pixel at these shares of the width and the height of the plate that is drawn."""
    box = page.locator(f"{figure} svg > polygon").bounding_box()
    return box["x"] + across * box["width"], box["y"] + (1 - up) * box["height"]


def download(page, name, folder):
    with page.expect_download() as started:
        control(page, name).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def test_a_chart_is_found_sized_read_and_loaded(page):
    page.goto("/")
    page.get_by_label("Edges").select_option("clamped")
    page.get_by_label("Quantity").select_option("Bending moment mx")
    expect(page.locator('[data-chart="pucher 1"]')).to_have_count(0)
    page.click('[data-chart="pucher 8"]')
    page.get_by_label("Span l").fill("5")
    expect(page.locator(".chart .heading").first).to_contain_text("width 5 m")
    surface = abaque.influence(
        abaque.Plate(shape="strip", lx=5, edges="clamped", thickness=0.25), "mx", at=(0, 0)
    )

    page.mouse.click(*spot(page, ".surface", 0.4, 0.5))
    x, y = map(float, state(page)["wheels"].split("_"))
    assert (x, y) == pytest.approx((2, 0), abs=0.03)
    shows(page, ".reading", 8 * 3.14159265 * surface(x, y), "data-k")
    shows(page, ".total", wheel := 100 * surface.patch(x, y, 0.85, 0.85))

    def tandem():
        x, y = map(float, state(page)["pose"].split("_")[:2])
        return (x, y), sum(150 * surface.patch(x + i, y + j, 0.85, 0.85) for i in (-1, 1) for j in (0, -1.2))

    control(page, "vehicle").select_option("LM1-tandem")
    expect(page.locator(".sum tbody tr")).to_have_count(6)
    page.mouse.move(*spot(page, ".surface", 0.2, 0.45))
    page.mouse.down()
    page.mouse.move(*spot(page, ".surface", 0.5, 0.45), steps=4)
    page.mouse.up()
    expect(control(page, "vx")).to_have_value(re.compile(r"2\.[67]"))
    (x, y), dragged = tandem()
    shows(page, ".total", wheel + dragged)

    page.locator(".vehicle").press("ArrowUp")
    assert tandem()[0][1] > y
    shows(page, ".total", wheel + tandem()[1])

    touch = page.context.new_cdp_session(page)
    for kind, across in (("touchStart", 0.5), ("touchMove", 0.55), ("touchMove", 0.6), ("touchEnd", None)):
        points = [dict(zip("xy", spot(page, ".surface", across, 0.45), strict=True))] if across else []
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect(control(page, "vx")).to_have_value(re.compile(r"3\.[12]"))
    assert state(page)["wheels"].count("_") == 1

    page.get_by_label("Remove wheel 5").click()
    page.get_by_role("button", name="Worst position").click()
    worst = abaque.worst(surface, abaque.vehicle("LM1-tandem"), sense="min", dispersal=SPREAD).value
    shows(page, ".total", worst)
    page.go_back()
    shows(page, ".total", tandem()[1])
    page.go_forward()
    page.reload()
    shows(page, ".total", worst)


def test_pigeaud_is_read_in_german_on_a_tablet(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    page.goto("/#book=pigeaud&chart=M2-0.8&lang=de")
    control(page, "p.u").fill("0,3")
    shows(page, ".values dd", 100 * float(abaque.pigeaud(0.8, 0.3, 0.5)[1]))
    expect(page.locator(".sheet svg text").first).to_be_attached()
    for view in ("Bibliothek", "Meine Platte"):
        page.get_by_role("button", name=view).click()
        expect(page.locator(".results h2:visible")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 768
        nameless = "e => !(e.ariaLabel || (e.type == 'button' ? e : e.labels[0])?.textContent)"
        controls = page.locator("input:not([hidden]), select, textarea, button")
        assert controls.evaluate_all(f"all => all.filter({nameless}).map(e => e.outerHTML)") == []
    page.get_by_role("button", name="Bibliothek").click()
    expect(control(page, "p.u")).to_have_value("0,3")


def test_the_spec_is_shown_and_edited_as_text(page):
    page.goto("/#view=deck")
    page.get_by_role("button", name="The spec as text").click()
    expect(page.locator("textarea:visible")).to_have_value(re.compile("2.7, 6.6, 2.7"))
    page.locator("textarea").fill(SMALL_DECK.replace("lx = 4", "lx = -4"))
    expect(page.locator(".results .fault").first).to_contain_text("lx = -4")
    page.locator("textarea").fill(SMALL_DECK)
    expect(page.locator(".section")).to_contain_text("4 m")
    expect(page.locator("textarea")).to_have_value(SMALL_DECK)
    assert state(page)["spec"] == SMALL_DECK


def test_my_deck_follows_the_form_and_a_click(page):
    page.goto("/#view=deck")
    expect(page.locator(".chart h2")).to_have_text("Bending moment mx at (2.7, 0)")
    page.get_by_label("Haunch length").fill("4")
    expect(page.locator('label:has([name="f.haunch"]) + .fault')).to_contain_text(
        "too long for the span of 6.6"
    )
    page.get_by_label("Spans across").fill("2 9 2")
    expect(page.locator(".section")).to_contain_text("9 m")
    page.mouse.click(*spot(page, ".plan", 11.05 / 13, 0.5))
    page.get_by_label("Quantity").select_option("qx")
    control(page, "side").select_option("right")
    expect(page.locator(".chart h2")).to_have_text("Shear force qx at (11, 0), just to the right")
    control(page, "vehicle").select_option("LM2")
    page.get_by_role("button", name="Worst position").click()
    depths = {"span": 0.28, "support": 0.4, "tip": 0.24, "haunch": 4}
    slab = abaque.Plate(shape="strip", spans=[2, 9, 2], edges="free", nu=0.2, thickness=depths)
    surface, spread = (
        abaque.influence(slab, "qx", at=(11, 0), side="right"),
        abaque.Dispersal("eurocode", 0.11),
    )
    shows(
        page,
        ".total",
        abaque.worst(surface, abaque.vehicle("LM2"), kerbs=(0.5, 12.5), dispersal=spread).value,
    )

    control(page, "f.nu").fill("2")
    expect(page.locator(".total")).to_be_empty()
    page.go_back()
    control(page, "f.traffic").fill("9")
    expect(page.locator(".results .warnings:visible").first).to_contain_text("traffic holds 9")
    control(page, "book").click()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator(".job:visible")).to_have_count(0)


def test_a_spec_is_opened_enveloped_and_downloaded(page, tmp_path):
    (tmp_path / "mine.toml").write_text(SMALL_DECK, encoding="utf-16")
    page.goto("/#view=deck&family=cantilever")
    page.set_input_files("[type=file]", tmp_path / "mine.toml")
    expect(control(page, "f.title")).to_have_value("<img src=x onerror=alert(1)> & co")
    control(page, "f.thickness").fill("0,3")
    expect(page.locator(".section")).to_contain_text("0.3")
    saved = download(page, "spec", tmp_path).read_text(encoding="utf-8")
    assert saved == SMALL_DECK.replace("0.25", "0.3")

    control(page, "envelope").click()
    peak = abaque.envelope(tomllib.loads(saved), quantities=["mx"], concurrent=False).peak("mx", "max")
    shows(page, '[data-case="max mx"]', peak.total)
    expect(page.locator('[data-case="max mx"]')).to_contain_text("<b>wheel</b>")
    page.get_by_role("button", name="wheels of max mx,").click()
    page.reload()
    expect(page.locator(".case .formula")).to_contain_text(f"= {peak.total:.1f}")
    assert page.locator("main img").count() == 0

    note = pypdf.PdfReader(download(page, "note", tmp_path)).pages[0].extract_text()
    assert "<img src=x" in note and f"{peak.total:.1f}" in note
    cells = [
        cell
        for sheet in openpyxl.load_workbook(download(page, "tables", tmp_path))
        for row in sheet.values
        for cell in row
    ]
    assert pytest.approx(peak.total, rel=1e-3) in cells
    assert len(pypdf.PdfReader(download(page, "book", tmp_path)).pages) > 5
