"""What to know of slabs on beams, on columns and on skew supports."""

from ....model.plate import Plate
from ....words.language import Words
from ...chart.annotations.captions import symbol
from ...chart.plan.pictogram import draw_pictogram
from ...drawing import Box
from ...typeset import Flow, Table
from ...typeset.styles import NOTE
from .computed import surface

_STIFFNESSES = (0, 0.5, 1, 2, 5, 20, float("inf"))  # of the edge beams, as EI/(D·l)
_CORNERS = [[0, 0], [1, 0], [0, 1], [1, 1]]


def compose(flow: Flow, words: Words) -> None:
    _draw_kinds(flow, words)
    flow.heading(words("book.panels.beams_head"))
    flow.paragraph(words("book.panels.beams"))
    flow.table(_beam_table(words))
    for topic in ("continuous", "columns", "skew"):
        flow.heading(words(f"book.panels.{topic}_head"))
        flow.paragraph(words(f"book.panels.{topic}"))
    flow.formula(words("book.panels.principal"))
    flow.paragraph(words("book.panels.same_load"))


def _on_beams(stiffness: float) -> Plate:
    ends = "simple" if stiffness == float("inf") else "free"
    beams = [{"y": y, "EI": stiffness} for y in (0, 1)] if ends == "free" and stiffness else None
    edges = {"left": "simple", "right": "simple", "bottom": ends, "top": ends}
    return Plate(shape="rectangle", lx=1, ly=1, edges=edges, beams=beams)


def _draw_kinds(flow: Flow, words: Words) -> None:
    free_sides = {"left": "free", "right": "free", "bottom": "simple", "top": "simple"}
    plates = {
        "beams": _on_beams(1),
        "continuous": Plate(shape="rectangle", spans=[1, 1], ly=1.4, edges="simple"),
        "columns": Plate(shape="rectangle", lx=1, ly=1, edges="guided", columns=_CORNERS),
        "skew": Plate(shape="parallelogram", lx=1, ly=1, skew=30, edges=free_sides),
    }
    box = flow.space(40, wide=True)
    width = box.width / len(plates)
    for column, (name, plate) in enumerate(plates.items()):
        left = box.x0 + column * width
        draw_pictogram(flow.page, Box(left + 2, box.y0 + 7, left + width - 2, box.y1), plate)
        flow.page.text(left + width / 2, box.y0 + 2.5, words(f"book.panels.{name}_head"), NOTE, "centre")


def _beam_table(words: Words) -> Table:
    plates = [_on_beams(each) for each in _STIFFNESSES]
    rows = [
        [symbol(name), *(words.number(surface(plate, name, (0.5, 0.5)).uniform(), 4) for plate in plates)]
        for name in ("mx", "my")
    ]
    return Table(
        [words("book.panels.stiffness"), *(words.short(each).lstrip("+") for each in _STIFFNESSES)], rows
    )
