"""What a file is for, if it is still as Abaque wrote it.

A file is known by its content, so it may have been copied, or written by an earlier release. Each sign is
one that a spreadsheet, a PDF viewer, a drawing program or CAD takes away when it saves the file. A new kind
of output needs its sign here; until then an old one is kept, unless it equals the new.

A text editor leaves the signs in place. No format holds a checksum, so such an edit cannot be told.
"""

import re
import zipfile
from pathlib import Path

_END = 1 << 16  # bytes that are looked at, at either end
_STARTS = {
    "index": rb'\{"format": \d+, "version": "[^"]+", "name": .*"charts": \[',
    "note": rb'(?s)\{\r?\n "format": \d+,\r?\n "version": "[^"]+",\r?\n.* "signs": "',
    "table": rb"\xef\xbb\xbf# format,\d+\n# program,Abaque\n",
    "report": rb"# Validation\n\n\*\*Abaque \S+, \d+ figures",
    "png": rb"(?s)\x89PNG.{33}tEXtSoftware\0Abaque.{8}pHYs.{17}IDAT",
    "svg": rb"(?s)<\?xml [^>]*>\s+(?:<svg [^>\n]*>\n<desc>Abaque</desc>|<!DOCTYPE .{,999}<dc:title>Abaque<)",
    "dxf": rb"(?s) +0\s+SECTION\s.*\$LASTSAVEDBY\s+1\s+ezdxf\s.*\$CUSTOMPROPERTY\s+1\s+Abaque\s",
}
_LAST_ROW = re.compile(rb"\n[-+\d.,einfa]+\n\Z")
_PDF_END = re.compile(rb"% ReportLab generated PDF[^%]*%%EOF\s*\Z")
_PDF_SUBJECT = re.compile(rb"/Creator \(Abaque\)[^>]*?/Subject \(((?:\\.|[^\\)])*)\)")


def purpose(path: Path) -> str | None:
    """The kind of output, such as "book". None for anybody else's file, or ours that has lost its sign."""
    try:
        with path.open("rb") as file:
            start = file.read(_END)
            file.seek(max(path.stat().st_size - _END, 0))
            end = file.read()
        if start.startswith(b"%PDF"):
            return _pdf_purpose(path) if _PDF_END.search(end) else None
        if start.startswith(b"PK"):
            with zipfile.ZipFile(path) as archive:
                return _zip_purpose(archive)
    except Exception:  # a damaged archive raises whatever its decompressor does
        return None
    kind = next((kind for kind, sign in _STARTS.items() if re.match(sign, start)), None)
    return None if kind == "table" and not _LAST_ROW.search(end) else kind


def _pdf_purpose(path: Path) -> str | None:
    """A note and a book differ by their subject."""
    import mmap

    from ..words.catalogue import LANGUAGES
    from ..words.language import Words

    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        place = content.rfind(b"/Creator (Abaque)")
        found = _PDF_SUBJECT.match(content[place : place + _END]) if place > 0 else None
    if found is None:
        return None
    notes = [_letters(Words(language)("note.subject").encode()) for language in LANGUAGES]
    return "note as PDF" if _letters(found[1]) in notes else "book"


def _letters(text: bytes) -> bytes:
    return re.sub(rb"[^A-Za-z]", b"", text)


def _zip_purpose(archive: zipfile.ZipFile) -> str | None:
    """We stream a workbook's rows, so our sheets lack the `dimension` that any editor writes."""

    def start(name: str) -> bytes:
        with archive.open(name) as part:
            return part.read(_END)

    names = archive.namelist()
    if names[:2] == ["about.npy", "inside.npy"]:
        return "arrays" if '"program": "Abaque"'.encode("utf-32-le") in start("about.npy") else None
    if b">Abaque</dc:creator>" not in start("docProps/core.xml"):
        return None
    sheets = [name for name in names if name.startswith("xl/worksheets/")]
    if any(b"<dimension" in start(name) for name in sheets):
        return None
    return "tables" if b"<t>program</t>" in start(sheets[0]) else "note as workbook"
