"""From a deck to its files."""

from collections import defaultdict
from collections.abc import Hashable
from functools import partial
from itertools import accumulate, chain
from pathlib import Path
from typing import NamedTuple

from ...loads.envelope.jobs import Job, Runner
from ...loads.envelope.results import Envelope, Governing
from ...loads.envelope.search import compute
from ...model.errors import InputError
from ...pipeline.atomic import atomic_set, check_writable
from ...pipeline.version import installed_version
from ...specs.deck import Deck
from ..drawing import Page
from ..drawing.pdf import write_pdf
from ..export.dxf import require_ezdxf, write_dxf
from ..export.strict_json import write_json
from ..export.workbook import write_workbook
from ..typeset import add_running_heads
from .case import case_pages
from .diagrams import line_pages
from .envelopes import envelope_pages
from .export import record
from .export.cad import cad_plan, drawing_path
from .export.sheets import sheets
from .inputs import input_pages
from .maps import has_maps, map_page, paged, plan_maps
from .members import beam_pages, bearing_pages
from .summary import anchor, summary_pages
from .wording import Wording


class Written(NamedTuple):
    paths: list[Path]
    pages: int
    envelope: Envelope


def write_note(deck: Deck, directory: Path, run: Runner, dxf: bool = False) -> Written:
    """What can be foreseen to fail does so before the work begins."""
    if dxf and not has_maps(deck):
        raise InputError(
            "--dxf: only a deck that is searched whole, and is no endless strip, has maps. Remove x "
            "and y from [sections], or leave out --dxf."
        )
    if dxf:
        require_ezdxf()
    check_writable(_paths(deck, directory))
    return write_files(compute(deck, run=run), directory, run, dxf)


def write_files(envelope: Envelope, directory: Path, run: Runner, dxf: bool = False) -> Written:
    """All the files are replaced together, or none is."""
    deck, say = envelope.deck, Wording(envelope.deck)
    pages, folios = note_pages(envelope, run)
    panels = plan_maps(envelope) if dxf else []
    paths = [*_paths(deck, directory), *(drawing_path(deck, directory, found) for found, _ in panels)]
    inputs = record.inputs(envelope)
    with atomic_set(paths) as (pdf, json, workbook, *drawings):
        with pdf.open("wb") as file:
            write_pdf(pages, file, title=deck.title, subject=say("subject"), language=deck.language)
        write_json(json, inputs | record.results(envelope, folios))
        write_workbook(workbook, sheets(envelope, inputs, folios))
        for path, panel in zip(drawings, panels, strict=True):
            write_dxf(path, cad_plan(deck, panel))
    return Written(paths, len(pages), envelope)


def note_pages(envelope: Envelope, run: Runner) -> tuple[list[Page], list[int]]:
    """The pages, and the number of that on which each governing value is worked."""
    deck, say = envelope.deck, Wording(envelope.deck)
    cases: dict[Hashable, list[Governing]] = defaultdict(list)
    for row in envelope.governing:
        cases[_load_case(row)].append(row)
    maps = paged(deck, plan_maps(envelope))
    jobs = [Job("the maps", partial(map_page, deck, panels, panels is maps[0])) for panels in maps]
    jobs += [
        Job(f"the page of {rows[0].sense} {rows[0].quantity}", partial(case_pages, deck, rows))
        for rows in cases.values()
    ]
    drawn = run("pages", jobs)
    worked = drawn[len(maps) :]
    middle = [*input_pages(deck, say.words), *chain(*drawn[: len(maps)]), *line_pages(envelope, say)]
    middle += [*envelope_pages(envelope, say), *bearing_pages(envelope, say), *beam_pages(envelope, say)]
    before = len(summary_pages(envelope, [100] * len(envelope.governing), say)) + len(middle)
    firsts = dict(zip(cases, accumulate(map(len, worked), initial=before + 1), strict=False))
    for pages, folio in zip(worked, firsts.values(), strict=True):
        pages[0].anchor(anchor(folio))
    folios = [firsts[_load_case(row)] for row in envelope.governing]
    pages = [*summary_pages(envelope, folios, say), *middle, *chain(*worked)]
    foot = say("foot", version=installed_version(), units=say(f"units.{deck.unit.length}"))
    for number, page in enumerate(pages, 1):
        add_running_heads(page, number, deck.title, say("kind"), foot)
    return pages, folios


def _load_case(row: Governing) -> Hashable:
    """Combinations that put the same wheels in the same places share a page."""
    return row.quantity, row.sense, row.value.gauge, row.value.worst.model, row.found.wheels, row.found.bands


def _paths(deck: Deck, directory: Path) -> list[Path]:
    return [directory / f"{deck.name}.{suffix}" for suffix in ("pdf", "json", "xlsx")]
