"""The books that ship. A request may name no other: its word is never taken for a path."""

from ...model.checks import word
from ...model.errors import InputError
from ...specs.book import Book
from ...specs.parse import SHIPPED, load_book
from ...words.catalogue import LANGUAGES
from .cache import cached
from .query import Query


def book_of(query: Query) -> Book:
    return shipped_book(word("book", query.text("book") or None, SHIPPED), query.words.language)


def chart_name(query: Query) -> str:
    if not query.text("chart"):
        raise InputError("chart is missing: give its id, as `abaque list` shows it.")
    return query.text("chart")


@cached(len(SHIPPED) * len(LANGUAGES))
def shipped_book(name: str, language: str) -> Book:
    return load_book(name, language)
