"""The parts that a book's values of rho bring with them."""

from functools import partial

from ....model.plate import Plate
from ....specs.book import Book
from ....words.language import Words
from ...drawing import Page
from ..parts import Compose, Group, Part, Sheets
from . import explanation, shears
from .charts import chart_title, coefficient_page, rho_title
from .full_load import full_load_page
from .panels import MOMENTS, FullLoad, Panel

TOLERANCE = 1e-6  # of `pigeaud`, which is a closed form and a series summed to round-off


def pigeaud_introduction() -> dict[str, Compose]:
    return {"pigeaud": explanation.compose, "shears": shears.compose}


def pigeaud_groups(book: Book, words: Words) -> list[Group]:
    def part(panel: FullLoad | Panel, title: str) -> Part:
        return Part(f"pigeaud {panel.id}", title, partial(_sheets, panel, book.paper, words), panel.id)

    def group(rho: float) -> Group:
        parts, plate = [part(Panel(rho, each), chart_title(each, words)) for each in MOMENTS], _plate(rho)
        return Group(rho_title(rho, words), parts, plate=plate, points=((0.5, (plate.ly or 0) / 2),))

    if not book.pigeaud:
        return []
    full = part(FullLoad(book.pigeaud), words("book.pigeaud.full.entry"))
    return [Group(words("book.pigeaud.full.title"), [full], plate=_plate(0.7)), *map(group, book.pigeaud)]


def panel_page(panel: FullLoad | Panel, paper: str, words: Words) -> Page:
    if isinstance(panel, FullLoad):
        return full_load_page(panel, paper, words)
    return coefficient_page(panel, paper, words)


def _plate(rho: float) -> Plate:
    """For the pictogram in the contents."""
    if rho < 0.05:
        return Plate(shape="strip", lx=1, edges="simple")
    return Plate(shape="rectangle", lx=1, ly=1 / rho, edges="simple")


def _sheets(panel: FullLoad | Panel, paper: str, words: Words) -> Sheets:
    about = panel.describe()
    record = {key: about[key] for key in ("id", "quantity", "factor")}
    record |= {"method": "series", "error": TOLERANCE}
    if isinstance(panel, Panel):
        record["rho"] = panel.rho
    return Sheets.of([panel_page(panel, paper, words)], record)
