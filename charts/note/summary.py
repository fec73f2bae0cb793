"""The first page: the warnings, what was searched, and the governing values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...loads.envelope.cautions import cautions
from ...loads.envelope.quantities import senses
from ...loads.envelope.results import Envelope, Governing
from ...specs.deck import Combination
from ...words.markup import markup
from ..drawing import GREY, Font, Page
from ..typeset import Flow, Table
from ..typeset.styles import NOTE, SMALL
from .key_plan import draw_cross_section, draw_key_plan
from .maps import has_maps
from .remarks import combination_text, first_page_remarks
from .scope import lengths, method, searched, zone_remark
from .wording import Wording, column, listed, mark

_FONT = SMALL._replace(size=8.5)
_METHOD = 62.0  # mm for its paragraphs; in less they are run together, to stay on the page


def anchor(folio: int) -> str:
    return f"case-{folio}"


def summary_pages(envelope: Envelope, folios: Sequence[int], say: Wording) -> list[Page]:
    """`folios` holds the page on which each governing value is worked."""
    deck, words = envelope.deck, say.words
    flow = Flow(deck.paper)
    flow.title(deck.title, bookmark=True)
    flow.paragraph(f"{say('kind')} · {say('subject')}", Font(12, colour=GREY), wide=True)
    flow.paragraph(searched(envelope, say), wide=True)
    for text in summary_remarks(envelope, say):
        flow.paragraph(text, _FONT, wide=True)
    for paragraph in filter(None, deck.note.split("\n\n")):
        flow.paragraph(paragraph, wide=True)
    for combination in deck.combinations:
        own = [
            pair
            for pair in zip(envelope.governing, folios, strict=True)
            if pair[0].combination == combination.name
        ]
        flow.heading(
            say.within(say("summary.governing" if envelope.whole else "summary.extremes"), combination)
        )
        if own:
            rows, links = (
                [summary_row(envelope, *pair, say) for pair in own],
                [anchor(folio) for _, folio in own],
            )
            align = "lllrrrrrlr" if _has_y(envelope) else "lllrrrrlr"
            flow.table(
                Table(summary_header(envelope, say), rows, align, links=links, font=_FONT, padding=0.25),
                wide=True,
            )
        for text in summary_footnotes(envelope, combination, say):
            flow.paragraph(text, NOTE, wide=True)
        flow.paragraph(combination_text(combination, words), _FONT, wide=True)
    reading = say("summary.reading"), *zone_remark(envelope, say), say("summary.signs")
    flow.paragraph(" ".join(reading), _FONT, wide=True)
    if not _has_y(envelope):
        draw_cross_section(flow, envelope, say)
    flow.heading(say("method.title"))
    texts = list(method(envelope, say))
    for text in texts if flow.room > _METHOD else [" ".join(texts)]:
        flow.paragraph(text, _FONT, wide=True)
    if _has_y(envelope) and not has_maps(deck):
        draw_key_plan(flow, say("summary.plan"), {str(e.number): e.at for e in envelope.sections}, say)
    return flow.pages()


def summary_remarks(envelope: Envelope, say: Wording) -> list[str]:
    """Warnings come first; those with no translation stay in English."""
    own = {
        text: say(f"caution.{key}", numbers=numbers) for text, (key, numbers) in cautions(envelope).items()
    }
    warned = tuple(own.get(text, text) for text in envelope.warnings)
    return first_page_remarks(replace(envelope.deck, cautions=warned), say.words)


def _has_y(envelope: Envelope) -> bool:
    deck = envelope.deck
    return bool(deck.plate.point_supports) or not deck.scope.one_line(deck.plate) or deck.scope.y is not None


def summary_header(envelope: Envelope, say: Wording) -> list[str]:
    words = say.words
    return [
        *(column(key, words) for key in ("quantity", "model", "section")),
        *(say.length(axis).replace(" ", "\n") for axis in "xy"[: 1 + _has_y(envelope)]),
        column("dead", words, markup("$G$")),
        column("traffic", words, markup("$Q$")),
        *(column(key, words) for key in ("total", "unit", "page")),
    ]


def summary_row(envelope: Envelope, row: Governing, folio: int, say: Wording) -> list[str]:
    def figure(value: float, reason: str) -> str:
        return say("summary.bold", text=say.force(value)) if reason in row.reasons else say.force(value)

    return [
        say.extreme(row.quantity, row.sense),
        say.model(row.value.worst.model) if row.traffic else "–",
        say.place(row.section, row.value.gauge.side, brief=True) + mark(row),
        *(
            say.words.number(each, 2 if _has_y(envelope) else 3)
            for each in (row.x, row.y)[: 1 + _has_y(envelope)]
        ),
        say.force(row.dead),
        figure(row.traffic, "traffic"),
        figure(row.total, "total"),
        say.unit(row.quantity),
        str(folio),
    ]


def summary_footnotes(envelope: Envelope, combination: Combination, say: Wording) -> Iterator[str]:
    rows = [each for each in envelope.governing if each.combination == combination.name]
    if means := [each.mean for each in rows if each.value.gauge.near]:
        yield say("summary.mean", lengths=lengths(means, say))
    if any(each.beside for each in rows):
        yield say("summary.beside")
    computed = {name for each in (*envelope.sections, *envelope.beams) for name in each.results}
    absent = [
        f"{say.symbol(name)}\u00a0{'>' if sense == 'max' else '<'}\u00a00"
        for name in envelope.quantities
        for sense in senses(name)
        if (envelope.whole or name in computed) and not envelope.peak(name, sense, combination.name)
    ]
    if absent:
        yield say("summary.absent", values=listed(absent, say.words))
