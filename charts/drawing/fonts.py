"""The typefaces: STIX, with DejaVu Sans for what it lacks. They are read from matplotlib, unimported."""

import re
import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from ...words.markup import plain

if TYPE_CHECKING:
    from reportlab.pdfbase.ttfonts import TTFont

REGULAR = "STIXGeneral"
_BY_WEIGHT_AND_SLANT = {
    (False, False): (REGULAR, "DejaVuSans"),
    (False, True): ("STIXGeneralItalic", REGULAR, "DejaVuSans"),
    (True, False): ("STIXGeneralBol", REGULAR, "DejaVuSans-Bold", "DejaVuSans"),
    (True, True): ("STIXGeneralBolIta", "STIXGeneralBol", REGULAR, "DejaVuSans-Bold", "DejaVuSans"),
}
_SPACE, _INVISIBLE = re.compile(r"\s"), re.compile("[\u00ad\u200b\u2060\ufeff\ufe0f]")


def font_file(face: str) -> Path:
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("Abaque takes its fonts from matplotlib: pip install matplotlib")
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face}.ttf"


@cache
def load(face: str) -> "TTFont":
    from reportlab.pdfbase.ttfonts import TTFont

    return TTFont(face, str(font_file(face)))


@cache
def glyph(character: str, bold: bool, italic: bool) -> tuple[str, float] | None:
    """The first face that has the character, and its advance in ems.

    Scripts written from right to left count as missing: set glyph by glyph, they would read backward.
    """
    if unicodedata.bidirectional(character) in ("R", "AL") or unicodedata.category(character) == "Cc":
        return None
    for face in _BY_WEIGHT_AND_SLANT[bold, italic]:
        metrics = load(face).face
        if metrics.charToGlyph.get(ord(character)) and ord(character) <= 0xFFFF:
            return face, metrics.charWidths[ord(character)] / 1000
    return None


def normalised(text: str) -> str:
    """Accents joined to their letters, any kind of space as a plain one, and no invisible characters."""
    return _INVISIBLE.sub("", _SPACE.sub(" ", unicodedata.normalize("NFC", text)))


def unprintable(text: str) -> str:
    """The characters of the text that no embedded font can set, each once."""
    if text.isascii() and text.isprintable():
        return ""
    return "".join(c for c in dict.fromkeys(normalised(plain(text))) if glyph(c, False, False) is None)
