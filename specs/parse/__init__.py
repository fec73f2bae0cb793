"""From a spec file, or the name of a shipped book, to a `Book`."""

from .books import SHIPPED, load_book, load_chart

__all__ = ["SHIPPED", "load_book", "load_chart"]
