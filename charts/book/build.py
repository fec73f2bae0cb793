"""From books to their files."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

from ...model.errors import InputError, reservations
from ...pipeline.atomic import atomic_set, check_writable
from ...pipeline.progress import TaskProgress
from ...pipeline.run import results
from ...pipeline.task import Outcome
from ...pipeline.version import installed_version
from ...specs.book import Book
from ..drawing import Font, text_width
from ..drawing.pdf import write_pdf
from ..export.strict_json import dumps
from .binding import Binding, tasks_of
from .outline import BookOutline, outline
from .parts import Sheets
from .precheck import check_charts

INDEX_FORMAT = 1


@dataclass(frozen=True)
class Built:
    pdf: Path
    index: Path
    pages: int
    charts: int


def build(
    books: Sequence[Book],
    directory: Path,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: TaskProgress = False,
) -> list[Built]:
    """Write NAME.pdf and NAME.json for each book. What can be checked is, before the first solve."""
    _check_names(books)
    books = [_checked(book) for book in books]
    check_writable([path for book in books for path in _paths(book, directory)])
    outlines = [outline(book) for book in books]
    tasks = [task for each in outlines for task in tasks_of(each)]
    _load_fonts()
    with results(tasks, jobs, scheduler, progress) as outcomes:
        sheets = map(_with_warnings, outcomes)
        return [_write(each, sheets, directory) for each in outlines]


def _checked(book: Book) -> Book:
    with reservations() as said:
        check_charts(book)
    return replace(book, warnings=tuple(dict.fromkeys([*book.warnings, *said])))


def _with_warnings(outcome: Outcome[Sheets]) -> Sheets:
    sheets = outcome.value
    if not (sheets.record and outcome.reservations):
        return sheets
    return replace(sheets, record=sheets.record | {"warnings": list(outcome.reservations)})


def _paths(book: Book, directory: Path) -> list[Path]:
    return [directory / f"{book.name}.json", directory / f"{book.name}.pdf"]


def _check_names(books: Sequence[Book]) -> None:
    names = [book.name.casefold() for book in books]
    for book in books:
        if names.count(book.name.casefold()) > 1:
            raise InputError(
                f"two books are named {book.name!r}, and would both be written to {book.name}.pdf. "
                "Name each book once, rename one spec file, or build them into different folders."
            )


def _load_fonts() -> None:
    """Once, before the workers are forked, rather than in each."""
    for bold, italic in product((False, True), repeat=2):
        text_width("x", Font(bold=bold, italic=italic))


def _write(outline: BookOutline, sheets: Iterator[Sheets], directory: Path) -> Built:
    book, binding = outline.book, Binding(outline, sheets)
    index, pdf = _paths(book, directory)
    with atomic_set([index, pdf]) as (index_draft, pdf_draft):
        with pdf_draft.open("wb") as file:
            write_pdf(binding.pages(), file, book.title, book.subtitle, book.language, scratch=directory)
        index_draft.write_text(_index(book, binding), encoding="ascii", newline="\n")
    return Built(pdf, index, binding.count, len(binding.records))


def _index(book: Book, binding: Binding) -> str:
    """One chart to a line."""
    head = {"format": INDEX_FORMAT, "version": installed_version(), "name": book.name, "title": book.title}
    head |= {
        "language": book.language,
        "paper": book.paper,
        "pages": binding.count,
        "warnings": book.warnings,
    }
    charts = ",\n".join(binding.records)
    return f'{dumps(head).removesuffix("}")}, "charts": [\n{charts}\n]}}\n'
