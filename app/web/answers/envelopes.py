"""The envelope of a deck for the page: its governing values, its curves or maps, and each worked case."""

from functools import partial
from typing import Any

from joblib import cpu_count

from ...charts.drawing import Box, Page
from ...charts.note import case, summary, sums
from ...charts.note.overlay import draw_loaded_plan, plan_height, plan_view
from ...charts.note.remarks import combination_text
from ...charts.note.scope import searched, zone_remark
from ...charts.note.wording import Wording
from ...loads.envelope.jobs import Job, Runner
from ...loads.envelope.results import Envelope, Governing
from ...loads.envelope.search import compute
from ...model.errors import InputError, reservations
from ...pipeline.stages import runner
from ...specs.deck import Deck
from .diagrams import HEIGHT, WIDTH, panels_of
from .draft import draft_of, text_of
from .picture import cells, picture
from .query import Query

JOBS = min(cpu_count(), 4)
"""Processes for a job. Each takes some 200 MB, and the stages are too short to gain from more."""
_last: dict[tuple[str, str], Envelope] = {}


def envelope_of(query: Query) -> tuple[Envelope, Runner]:
    """The last one is kept, as its note and its tables are likely to be asked for next."""
    draft, run = draft_of(query), runner(JOBS, query.progress)
    if not isinstance(draft.source, Deck):
        raise InputError(query.words("web.deck.no_traffic"))
    if (key := (draft.text, query.words.language)) not in _last:
        _last.clear()
        _last[key] = compute(draft.source, run=run)
    return _last[key], run


def envelope(query: Query) -> dict[str, Any]:
    """Its warnings are those of the note's first page, after any that the form alone knows of."""
    with reservations() as of_the_form:
        text_of(query)
    found, run = envelope_of(query)
    deck, say = found.deck, Wording(found.deck)
    cases = run(
        "pages", [Job(f"{row.sense} {row.quantity}", partial(_worked, deck, row)) for row in found.governing]
    )
    for row, each in zip(found.governing, cases, strict=True):
        each |= {key: getattr(row, key) for key in ("quantity", "sense", "combination", "total")}
        each["cells"] = summary.summary_row(found, row, 0, say)[:-1]
    footnotes = {
        each.name: [combination_text(each, say.words), *summary.summary_footnotes(found, each, say)]
        for each in deck.combinations
    }
    return {
        "title": say("summary.governing" if found.whole else "summary.extremes"),
        "searched": searched(found, say),
        "header": summary.summary_header(found, say)[:-1],
        "cases": cases,
        "panels": panels_of(found, say),
        "combinations": [
            {"name": name, "notes": [*said, *zone_remark(found, say)]} for name, said in footnotes.items()
        ],
        "warnings": [*of_the_form, *summary.summary_remarks(found, say)],
    }


def _worked(deck: Deck, row: Governing) -> dict[str, Any]:
    say, page, unit = Wording(deck), Page(WIDTH, HEIGHT), deck.unit.length
    box = Box(0, 0, WIDTH, plan_height(plan_view(Box(0, 0, WIDTH, HEIGHT), row.found, unit), row.found))
    draw_loaded_plan(page, plan_view(box, row.found, unit), row.surface, row.found, say)
    place = say.place(row.section, row.value.gauge.side)
    return picture(page, box) | {
        "title": say("case.at", title=say.extreme(row.quantity, row.sense), place=place),
        "sum": sums.combination_sum(row, say),
        "tables": [
            *([cells(sums.wheel_table(row, say))] if row.found.wheels else []),
            cells(sums.sum_table(row, say)),
        ],
        "remarks": " ".join(case.case_remarks(row, say)),
    }
