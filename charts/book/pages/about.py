"""The preface, and what holds for every book: theory, accuracy and limits."""

import re
from collections.abc import Sequence

from ....specs.book import Book
from ....words.language import Words
from ...typeset import Flow


def topics(book: Book) -> list[str]:
    """The keys of the paragraphs that hold for its charts."""
    keys = []
    if book.families:
        theory = "thick" if book.thick else "book.about"
        keys = [f"{theory}.theory", f"{theory}.method", "book.about.accuracy", "book.about.program"]
    elif book.pigeaud:
        keys = ["book.about.theory", "book.about.series"]
    if any(not each.deck for each in book.curves):
        keys.append("curves.reading")
    return keys


def compose(note: str, sources: Sequence[str], keys: Sequence[str], flow: Flow, words: Words) -> None:
    if note:
        flow.heading(words("book.about.preface"))
        write_note(flow, note)
    for key in keys:
        flow.heading(words(f"{key}_head"))
        flow.paragraph(words(key))
    if sources:
        flow.heading(words("book.cover.sources"))
        flow.items(sources)


def write_note(flow: Flow, note: str) -> None:
    """A blank line starts a paragraph."""
    for paragraph in re.split(r"\n\s*\n", note.strip()):
        flow.paragraph(paragraph.replace("\n", " "))
