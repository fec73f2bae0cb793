"""`abaque envelope`."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import Jobs, Language, Output, Paper

if TYPE_CHECKING:
    from ..charts.note.wording import Wording
    from ..loads.envelope.results import Envelope, Governing


def envelope(
    spec: Annotated[Path, typer.Argument(metavar="SPEC.toml", help="The deck, in kN and metres by default.")],
    output: Output = Path("output"),
    jobs: Jobs = None,
    language: Language = None,
    paper: Paper = None,
    dxf: Annotated[bool, typer.Option("--dxf", help="Also write each map of the envelopes for CAD.")] = False,
) -> None:
    """Write the calculation note of a deck under traffic.

    Searches the whole deck for its governing moments, shears, reactions and beam forces, and works each
    case wheel by wheel. Writes DIR/NAME.pdf, .json and .xlsx. The shortest spec:

    \b
    [plate]
    shape = "strip"
    spans = [2.7, 6.6, 2.7]
    edges = "free"
    nu = 0.2
    thickness = 0.3
    [roadway]
    kerbs = [0.5, 11.5]
    surfacing = 0.11
    [[traffic]]
    model = "LM1"
    """
    from ..specs.deck.parse import load_deck

    deck = load_deck(spec, language, paper)
    from ..charts.note.write import write_note
    from ..pipeline.progress import stage_bar
    from ..pipeline.stages import runner

    with stage_bar(sys.stderr.isatty()) as progress:
        written = write_note(deck, output, runner(jobs, progress), dxf)
    _report(written.envelope)
    pdf, *others = written.paths
    print(f"{pdf}: {written.pages} pages", *others, sep="\n")


def _report(found: "Envelope") -> None:
    from ..charts.note.scope import searched
    from ..charts.note.wording import Wording
    from ..words.markup import plain

    deck, say = found.deck, Wording(replace(found.deck, language="en"))
    for combination in deck.combinations:
        rows = [
            each
            for each in found.governing
            if "total" in each.reasons and each.combination == combination.name
        ]
        places = [_place(found, each) for each in rows]
        if combination.name:
            print(f"{combination.name}:")
        for row, place in zip(rows, places, strict=True):
            print(f"{place:<{max(map(len, places))}} {_figures(row, say)}")
    print(plain(searched(found, say)))


def _place(found: "Envelope", row: "Governing") -> str:
    plain_strip = found.deck.scope.one_line(found.deck.plate) and not row.y
    place = f"x = {round(row.x, 3):g}" + ("" if plain_strip else f", y = {round(row.y, 3):g}")
    return f"{row.sense} {row.quantity} at {place} {row.value.gauge.side or ''}"


def _figures(row: "Governing", say: "Wording") -> str:
    values = {"dead": row.dead, "traffic": row.traffic, "combined": row.total}
    decimals = 1 if say.deck.unit.force == "kN" else 2
    text = (
        "  ".join(f"{name} {value:z8.{decimals}f}" for name, value in values.items())
        + f" {say.unit(row.quantity)}"
    )
    if row.mean:
        return f"{text}, mean over {row.mean:.3g} {say.deck.unit.length}"
    return text + ", beside a singular point" * bool(row.beside)
