"""Pages into a PDF, through reportlab: embedded fonts, links, bookmarks, and the same bytes every time."""

import math
import tempfile
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import IO, Any

from reportlab.pdfbase import pdfdoc, pdfmetrics
from reportlab.pdfgen.canvas import Canvas

from ...words.markup import plain
from .fonts import REGULAR, load
from .measure import runs
from .page import Page, Text
from .pdf_paths import pack, rgb
from .pdf_spool import SpooledStream
from .style import MM_PER_POINT

_MOST_REMEMBERED = 20_000
"""Encoded texts kept for reuse. Fewer are encoded again and again; more grow with the book."""


def write_pdf(
    pages: Iterable[Page],
    file: IO[bytes],
    title: str = "",
    subject: str = "",
    language: str = "en",
    scratch: Path | None = None,
) -> None:
    """Pages are taken one at a time, and wait in a nameless file in the `scratch` folder."""
    with tempfile.TemporaryFile(dir=scratch) as spool:
        binder = _Binder(file, spool, language)
        binder.canvas.setTitle(plain(title))
        binder.canvas.setSubject(plain(subject))
        for page in pages:
            binder.add(pack(page))
        binder.canvas.save()


class _Binder:
    def __init__(self, file: IO[bytes], spool: IO[bytes], language: str) -> None:
        self.file, self.spool = file, spool
        pdfmetrics.registerFont(load(REGULAR))
        canvas_type: Any = Canvas  # its stubs mistake initialFontName for a number
        self.canvas = canvas_type(
            file, invariant=1, pageCompression=1, initialFontName=REGULAR, lang=language
        )
        self.canvas.setCreator("Abaque")
        self.canvas.setAuthor("")
        # Private, hence the cap on reportlab's version. By its public calls the canvas would keep every page
        # in memory, and compress them all in this one process; it cannot take a stream from a worker.
        self.document = self.canvas._doc
        self.shown: dict[tuple[str, str, float], str] = {}
        self.depth = -1

    def add(self, page: Page) -> None:
        self.canvas.setPageSize((page.width / MM_PER_POINT, page.height / MM_PER_POINT))
        self._navigation(page)
        texts = zlib.compress(f"BT\n{''.join(map(self._text, page.texts))}ET\n".encode("ascii"), 1)
        self.canvas.showPage()
        streams = [SpooledStream(content, self.spool, self.file) for content in (*page.packed, texts)]
        self.document.Pages.pages[-1].Contents = pdfdoc.PDFArray(list(map(self.document.Reference, streams)))
        if len(self.shown) > _MOST_REMEMBERED:
            self.shown.clear()

    def _navigation(self, page: Page) -> None:
        for name in page.anchors:
            self.canvas.bookmarkPage(f"anchor {name}")
        for box, target in page.links:
            self.canvas.linkAbsolute("", f"anchor {target}", [side / MM_PER_POINT for side in box])
        for number, (title, level) in enumerate(page.bookmarks):
            key = f"bookmark {self.canvas.getPageNumber()}.{number}"
            self.depth = min(level, self.depth + 1)
            self.canvas.bookmarkPage(key)
            self.canvas.addOutlineEntry(title or "…", key, self.depth, closed=True)
            self.canvas.showOutline()

    def _text(self, text: Text) -> str:
        font = text.font
        cos, sin = math.cos(math.radians(text.angle)), math.sin(math.radians(text.angle))
        turn = f"{cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f}" if text.angle else "1 0 0 1"
        operators = [f"{rgb(font.colour)} rg\n"]
        for run in runs(text.text, font.bold, font.italic)[0]:
            x = text.x / MM_PER_POINT + font.size * (run.start * cos - run.rise * sin)
            y = text.y / MM_PER_POINT + font.size * (run.start * sin + run.rise * cos)
            operators.append(
                f"{turn} {x:.2f} {y:.2f} Tm {self._show(run.face, run.text, run.size * font.size)}"
            )
        return "".join(operators)

    def _show(self, face: str, text: str, size: float) -> str:
        if (face, text, size) not in self.shown:
            font: Any = load(face)
            self.shown[face, text, size] = "".join(
                f"{font.getSubsetInternalName(subset, self.document)} {size:.2f} Tf <{codes.hex()}> Tj\n"
                for subset, codes in font.splitString(text, self.document)
            )
        return self.shown[face, text, size]
