"""A page for each quantity on a line across the deck: its envelopes, drawn and tabulated."""

from collections.abc import Sequence
from functools import partial

from ...loads.envelope.cautions import beside_the_slab
from ...loads.envelope.quantities import DESIGN_MOMENTS, SLAB_FORCES, senses
from ...loads.envelope.results import Envelope, distinct
from ...loads.envelope.section import DeckSection, Result
from ...model.effect import SHEARS
from ...specs.deck import Combination
from ...words.markup import markup
from ..drawing import GREY, INK, Page, Pen
from ..typeset import Curve, Flow, GraphAxis, Table, draw_graph
from ..typeset.graph import Graph
from ..typeset.styles import SMALL
from .diagrams import PENS
from .scope import lengths
from .wording import Wording, column

FONT = SMALL._replace(size=8.5)
_FEWEST_DRAWN = 4  # sections; fewer make no curve, and their tables share a page
_SENSES = ("min", "max")
_SUPPORT = Pen(0.2, GREY, (3.0, 0.8, 0.5, 0.8))


def envelope_pages(envelope: Envelope, say: Wording) -> list[Page]:
    deck, flow = envelope.deck, Flow(envelope.deck.paper)
    tabulated = [
        each for each in envelope.sections if deck.scope.one_line(deck.plate) or each.at in deck.sections
    ]
    if not tabulated:
        return []
    drawn = len({each.at for each in tabulated}) >= _FEWEST_DRAWN
    if not drawn:
        flow.title(say("envelope.title"), bookmark=True)
    opening = partial(flow.title, bookmark=True) if drawn else flow.heading
    designed = _unlike([each for each in tabulated if all(name in each.results for name in DESIGN_MOMENTS)])
    for combination in deck.combinations if designed else ():
        opening(say.within(say("name.designs") + f" ({say.unit('mx')})" * (not drawn), combination))
        _design_moments(flow, designed, combination, drawn, say)
    for quantity in SLAB_FORCES:
        if sections := distinct(tabulated, quantity):
            opening(say.name(quantity) + f" ({say.unit(quantity)})" * (not drawn))
            if drawn:
                _force_graphs(flow, sections, quantity, say)
            _force_tables(flow, sections, quantity, say)
    if deck.scope.y is not None or not deck.scope.one_line(deck.plate):
        level = round(deck.plate.plan.to_own(*deck.sections[0])[1], 9)
        flow.note(say("envelope.level", y=say.words.short(level)), wide=True)
    return flow.pages()


def figure_headings(say: Wording) -> list[str]:
    header = [markup("$G$")]
    for sense in _SENSES:
        header += [markup(f"${sense}$ $Q$"), column("model", say.words)]
    return header + [column("total", say.words, sense) for sense in _SENSES]


def figures(result: Result, combination: Combination, say: Wording) -> list[str]:
    values = [result.values[sense, combination.name] for sense in _SENSES]
    cells = [say.force(values[0].dead)]
    for value in values:
        model = say.model(value.worst.model) + " ‡" * beside_the_slab(say.deck, value.worst.found)
        cells += [say.force(value.traffic), model if value.traffic else "–"]
    return cells + [say.force(value.total) for value in values]


def _force_graphs(flow: Flow, sections: Sequence[DeckSection], quantity: str, say: Wording) -> None:
    deck = say.deck
    results, xs, name = (
        [each.results[quantity] for each in sections],
        [each.at[0] for each in sections],
        deck.combination.name,
    )
    traffic = [
        Curve(
            xs,
            [each.values[sense, name].traffic for each in results],
            f"{say('envelope.traffic')}, {sense}",
            PENS[sense],
            True,
        )
        for sense in _SENSES
    ]
    across_graph(flow, traffic, 62, quantity, say)
    if any(say.force(each.first.dead) != say.force(0) for each in results):
        dead = Curve(xs, [each.first.dead for each in results], say("envelope.dead"), Pen(0.45, INK), True)
        across_graph(flow, [dead], 46, quantity, say)
    _caption(flow, quantity, say)


def _force_tables(flow: Flow, sections: Sequence[DeckSection], quantity: str, say: Wording) -> None:
    deck, words, results = say.deck, say.words, [each.results[quantity] for each in sections]
    for combination in deck.combinations:
        passages = results[0].passages if combination is deck.combination else {}
        header = [
            *_place_headings(say),
            *figure_headings(say),
            *(column("swing", words, each) for each in passages),
        ]
        rows = [
            [
                *_place(section, [result], say),
                *figures(result, combination, say),
                *(say.force(result.passages[each].value) for each in passages),
            ]
            for section, result in zip(sections, results, strict=True)
        ]
        if combination.name:
            flow.paragraph(say("summary.bold", text=combination.name), SMALL, wide=True)
        flow.table(Table(header, rows, "lrrrrlrlr", font=FONT, padding=0.3), wide=True)
    if any(beside_the_slab(deck, value.worst.found) for each in results for value in each.values.values()):
        flow.note(say("envelope.off"), wide=True)
    _footnote(flow, results, say)


def _design_moments(
    flow: Flow, sections: Sequence[DeckSection], combination: Combination, drawn: bool, say: Wording
) -> None:
    """Where a layer needs no bars, its moment is drawn as 0 and printed as a dash."""
    totals = {}
    for name in DESIGN_MOMENTS:
        values = [each.results[name].values[senses(name)[0], combination.name] for each in sections]
        totals[name] = [each.total if each.sign * each.total > 0 else 0.0 for each in values]
    for layer in (DESIGN_MOMENTS[::2], DESIGN_MOMENTS[1::2]) if drawn else ():
        xs = [each.at[0] for each in sections]
        across_graph(
            flow,
            [Curve(xs, totals[name], say.symbol(name), PENS[senses(name)[0]], True) for name in layer],
            54,
            "",
            say,
        )
    if drawn:
        _caption(flow, "mx", say)
    results = [[each.results[name] for name in DESIGN_MOMENTS] for each in sections]
    rows = [
        [*_place(section, own, say), *(say.force(each) if each else "–" for each in row)]
        for section, own, row in zip(sections, results, zip(*totals.values(), strict=True), strict=True)
    ]
    flow.table(
        Table([*_place_headings(say), *map(say.symbol, DESIGN_MOMENTS)], rows, font=FONT, padding=0.3),
        wide=True,
    )
    _footnote(flow, [each for own in results for each in own], say)


def _unlike(sections: Sequence[DeckSection]) -> list[DeckSection]:
    """Without a second side on which no design moment differs."""
    kept = {id(each) for name in DESIGN_MOMENTS for each in distinct(sections, name)}
    return [each for each in sections if id(each) in kept]


def _place_headings(say: Wording) -> list[str]:
    return [column("section", say.words), say.length("x"), say.length("t")]


def _place(section: DeckSection, results: Sequence[Result], say: Wording) -> list[str]:
    gauges = [each.first.gauge for each in results]
    name = say.place(section, next((each.side for each in gauges if each.side), None), brief=True)
    mark = " (a)" * any(each.near for each in gauges)
    return [name + mark, *(say.words.number(each, 3) for each in (section.at[0], section.thickness))]


def _footnote(flow: Flow, results: Sequence[Result], say: Wording) -> None:
    if means := [each.first.gauge.effect.length for each in results if each.first.gauge.near]:
        flow.note(say("summary.mean", lengths=lengths(means, say)), wide=True)


def _caption(flow: Flow, quantity: str, say: Wording) -> None:
    direction = say("envelope.up" if quantity in SHEARS else "envelope.down")
    flow.note(say("envelope.caption", unit=say.unit(quantity), direction=direction), wide=True)


def across_graph(flow: Flow, curves: list[Curve], height: float, quantity: str, say: Wording) -> Graph:
    plate, box = say.deck.plate, flow.space(height, wide=True)
    label = f"{say.symbol(quantity)} ({say.unit(quantity)})" if quantity else say.unit("mx")
    up = GraphAxis(label, downward=quantity not in SHEARS)
    graph = draw_graph(flow.page, box, curves, GraphAxis(say.length("x"), (0.0, plate.lx)), up, say.words)
    supports, _ = graph(list(plate.supports), 0.0)
    flow.page.lines([[(x, graph.box.y0), (x, graph.box.y1)] for x in supports], _SUPPORT)
    return graph
