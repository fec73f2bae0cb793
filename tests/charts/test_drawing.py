import base64
import io
import pickle
import re
import xml.etree.ElementTree as ET

import numpy as np
import pytest
from abaque import AbaqueWarning, InputError
from abaque.charts.drawing import Box, Font, Page, Pen, plain, shorten, text_width, unprintable, wrap
from abaque.charts.drawing.figure import save_figure
from abaque.charts.drawing.measure import runs
from abaque.charts.drawing.pdf import write_pdf
from abaque.charts.drawing.pdf_paths import pack
from abaque.words.markup import markup
from fontTools.ttLib import TTFont
from matplotlib.image import imread
from pypdf import PdfReader

ODD = r"$x_1$ <b>&amp; *a* {b} (c) \alpha 100% Жук θπν ✓"


def sample_page():
    page = Page(100, 50)
    page.rectangle(Box(10, 10, 30, 20), None, "#000000")
    page.line([(40, 10), (90, 10)], Pen(0.3, dash=(2, 1)))
    page.text(5, 40, ODD, Font(8))
    return page


def pdf_bytes(pages):
    file = io.BytesIO()
    write_pdf(pages, file, title="A title")
    return file.getvalue()


def test_markup_sets_symbols_in_italic_and_indices_small_and_low():
    letter, index, rest = runs(markup("$m_[max]$ = 2"), False, False)[0]
    assert (letter.text, index.text, rest.text) == ("m", "max", " = 2")
    assert "Italic" in letter.face and "Italic" not in index.face
    assert index.size < letter.size and index.rise < 0 == rest.rise


def test_width_agrees_with_the_font_metrics():
    # A digit of STIX, as of Times, is half an em wide.
    assert text_width("0123456789", Font(72)) == pytest.approx(5 * 25.4)


@pytest.mark.parametrize("width", [8, 25, 70])
def test_wrapping_fits_and_loses_nothing(width):
    text = markup("**Some bold words with $m_[xy]$ in them** and then ") + "W" * 60 + " " + ODD
    lines = wrap(text, width, Font())
    assert max(text_width(line, Font()) for line in lines) <= width + 1e-9
    assert plain("".join(lines)).replace(" ", "") == plain(text).replace(" ", "")


@pytest.mark.parametrize("width", range(14, 40, 2))
def test_no_line_starts_with_punctuation(width):
    text = "la dalle ; le bord : « libre » et r = 2 ; la fin"
    lines = wrap(text, width, Font())
    assert " ".join(lines) == text
    assert not any(line[0] in ";:»=" or line[-1] in "«=" for line in lines)


def test_a_style_goes_on_past_a_line_break():
    lines = wrap(markup("**aaaa bbbb** cccc"), 10, Font())
    assert ["Bol" in runs(line, False, False)[0][0].face for line in lines] == [True, True, False]


def test_a_shortened_text_says_so():
    short = shorten("a long title " * 9, 30, Font())
    assert short.endswith("…") and text_width(short, Font()) <= 30


@pytest.mark.parametrize(("text", "code"), [("桥", "6865"), ("ש", "05E9"), ("\x07", "0007")])
def test_a_glyph_that_cannot_be_set_is_spelt_out_and_warned_of(text, code):
    page = Page(50, 50)
    with pytest.warns(AbaqueWarning, match="cannot set"):
        page.text(5, 5, f"pont {text}")
    assert f"pont [U+{code}]" in PdfReader(io.BytesIO(pdf_bytes([page]))).pages[0].extract_text()


def test_european_letters_can_be_set():
    assert unprintable("e\u0301 ß œ Ł ő ș Ж Ω € ≤ ⁴ \u202f\t") == ""


def test_pdf_keeps_text_as_it_was_typed_in_embedded_fonts():
    page = PdfReader(io.BytesIO(pdf_bytes([sample_page()]))).pages[0]
    assert page.extract_text().strip() == ODD
    assert float(page.mediabox.width) == pytest.approx(100 / 25.4 * 72, abs=0.01)
    assert all("/FontFile2" in font["/FontDescriptor"] for font in page["/Resources"]["/Font"].values())


def test_pdf_paths_are_at_true_size():
    operations = PdfReader(io.BytesIO(pdf_bytes([sample_page()]))).pages[0].get_contents().operations
    unit = next(float(numbers[0]) for numbers, name in operations if name == b"cm")
    points = [[unit * float(n) * 25.4 / 72 for n in numbers] for numbers, name in operations if name == b"l"]
    assert points[-1] == pytest.approx([90, 10], abs=0.01)


def test_pdf_bytes_do_not_depend_on_who_packed_the_page():
    assert pdf_bytes([pickle.loads(pickle.dumps(pack(sample_page())))]) == pdf_bytes([sample_page()])


def test_links_and_bookmarks_lead_to_their_pages():
    first, second = Page.on("A4"), Page.on("letter")
    first.link(Box(0, 0, 10, 10), "there")
    second.anchor("there")
    second.bookmark(markup("Moment $m_x$"))
    reader = PdfReader(io.BytesIO(pdf_bytes([first, second])))
    assert reader.pages[0]["/Annots"][0]["/Dest"][0] == reader.pages[1].indirect_reference
    assert reader.outline[0].title == "Moment mx"
    assert reader.get_destination_page_number(reader.outline[0]) == 1


def test_unknown_paper():
    with pytest.raises(InputError, match="A4, A3, Letter"):
        Page.on("B5")


def test_svg_keeps_text_as_text_and_carries_its_glyphs():
    file = io.BytesIO()
    save_figure(sample_page(), file, "svg")
    texts = ET.fromstring(file.getvalue()).iter("{http://www.w3.org/2000/svg}text")
    assert "".join(text.text for text in texts) == ODD
    fonts = re.findall(rb"base64,([^)]*)\)", file.getvalue())
    carried = {code for font in fonts for code in TTFont(io.BytesIO(base64.b64decode(font))).getBestCmap()}
    assert set(map(ord, ODD)) <= carried


def test_png_is_at_true_size(tmp_path):
    save_figure(sample_page(), tmp_path / "page.png", "png", dpi=254)
    rows, columns = np.nonzero(imread(tmp_path / "page.png")[250:, :350, 0] < 0.5)
    assert (columns.min(), columns.max(), np.ptp(rows)) == pytest.approx((100, 299, 99), abs=1)


def test_svg_sets_a_line_as_one_element_that_flows_in_any_font():
    page, file = Page(100, 50), io.BytesIO()
    page.text(5, 40, markup("Moment $m_[xy]$ = 2"), Font(10))
    save_figure(page, file, "svg")
    (text,) = ET.fromstring(file.getvalue()).iter("{http://www.w3.org/2000/svg}text")
    assert "".join(text.itertext()) == "Moment mxy = 2"
    assert not any("x" in part.attrib for part in text)
    assert [float(part.get("dy", 0)) for part in text] == [0, 1.7, -1.7]
