"""An envelope as maps and curves, each with the peaks that lead to its worked cases."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from ...charts.chart.plan.rulers import draw_axes
from ...charts.chart.plan.view import View, largest_scale
from ...charts.drawing import INK, Box, Page, Pen
from ...charts.note.contours import map_window
from ...charts.note.diagrams import PENS, along_graph
from ...charts.note.envelopes import across_graph
from ...charts.note.maps import draw_map, draw_peak, inner_box_of_map, plan_maps
from ...charts.note.wording import Wording
from ...charts.typeset import Curve, Flow
from ...charts.typeset.graph import Graph
from ...loads.envelope.quantities import senses
from ...loads.envelope.results import Envelope, Governing, distinct
from ...model.effect import MEMBER_FORCES, SHEARS
from .picture import ScreenLengths, picture, spot

WIDTH, HEIGHT = 160.0, 130.0  # mm


def panels_of(found: Envelope, say: Wording) -> list[dict[str, Any]]:
    return [*_maps(found, say), *_across(found, say), *_along(found, say)]


def _peak(found: Envelope, row: Governing, box: Box, x: Any, y: Any) -> dict[str, Any]:
    return {"case": next(i for i, each in enumerate(found.governing) if each is row), "at": spot(box, x, y)}


def _maps(found: Envelope, say: Wording) -> Iterator[dict[str, Any]]:
    for panel in plan_maps(found):
        shown, page = panel[0], Page(WIDTH, HEIGHT)
        window = map_window(found.deck.plate, shown)
        inner = inner_box_of_map(
            Box(0, 0, WIDTH, HEIGHT * (1.35 if window.size[1] > 2 * window.size[0] else 1))
        )
        view = View.centred(window, largest_scale(window, inner), inner)
        box = Box(0, view.box.y0 - inner.y0, WIDTH, view.box.y1 + 20)
        draw_axes(page, view, ScreenLengths(1, False, found.deck.unit.length), say.words)
        draw_map(page, box, view, panel, say)
        row = found.peak(shown.quantity, shown.sense, shown.combination)
        yield picture(page, box) | {
            "name": say.extreme(shown.quantity, shown.sense),
            "combination": shown.combination,
            "peaks": [_peak(found, row, box, *view(row.x, row.y))] if row else [],
            "caption": say.words("web.envelope.map"),
        }


def _across(found: Envelope, say: Wording) -> Iterator[dict[str, Any]]:
    """Curves across a strip. A design moment is drawn as 0 where its layer needs no bars."""
    deck = found.deck
    groups: list[tuple[str, ...]] = [
        (name,) for name in found.quantities if len(senses(name)) > 1 and name not in MEMBER_FORCES
    ]
    groups += [("mx_bottom", "mx_top"), ("my_bottom", "my_top")]
    for combination, names in product(deck.combinations if deck.scope.one_line(deck.plate) else (), groups):
        flow, curves = Flow("A4", true_size=True), []
        wanted = [(name, sense) for name in names for sense in senses(name)]
        for name, sense in wanted:
            sections = distinct(found.sections, name)
            xs = [each.at[0] for each in sections]
            values = [each.results[name].values[sense, combination.name] for each in sections]
            totals = [each.total * (len(names) == 1 or each.sign * each.total > 0) for each in values]
            curves.append(Curve(xs, totals, say.extreme(name, sense), PENS[sense], True))
        if not xs:
            continue
        if len(names) == 1:
            curves.append(Curve(xs, [each.dead for each in values], say("envelope.dead"), Pen(0.25, INK)))
        graph = across_graph(flow, curves, 78, names[0] * (len(names) == 1), say)
        rows = [row for name, sense in wanted if (row := found.peak(name, sense, combination.name))]
        caption = say(
            "envelope.caption",
            unit=say.unit(names[0]),
            direction=say("envelope.up" if names[0] in SHEARS else "envelope.down"),
        )
        yield _graphed(found, flow, graph, [(row, row.x) for row in rows]) | {
            "name": ", ".join(map(say.symbol, names)),
            "combination": combination.name,
            "caption": caption,
        }


def _along(found: Envelope, say: Wording) -> Iterator[dict[str, Any]]:
    """Curves along each beam, and along the lines that the spec names."""
    plate, groups = found.deck.plate, dict[tuple[Any, ...], list[Any]]()
    for each in found.maps:
        if (
            (each.beam or found.deck.scope.kind == "lines")
            and each.totals.size > 2
            and np.nan_to_num(each.totals).any()
        ):
            groups.setdefault((each.combination, each.quantity, each.beam), []).append(each)
    for (combination, quantity, beam), maps in groups.items():
        flow = Flow("A4", true_size=True)
        graph = along_graph(flow, found, maps, say, True)
        rows = (found.peak(quantity, each.sense, combination) for each in maps)
        axis = int(not (beam and beam.x is None))
        peaks = [
            (row, plate.plan.to_own(row.x, row.y)[axis]) for row in rows if row and row.section.beam == beam
        ]
        place = f", {say('place.beam', number=plate.beams.index(beam) + 1)}" if beam else ""
        names = {
            "name": say.symbol(quantity) + place,
            "combination": combination,
            "caption": say("maps.curves"),
        }
        yield _graphed(found, flow, graph, peaks) | names


def _graphed(
    found: Envelope, flow: Flow, graph: Graph, rows: list[tuple[Governing, float]]
) -> dict[str, Any]:
    box, peaks = flow.frame._replace(y0=flow.y).inset(-2), []
    for row, abscissa in rows:
        x, y = map(float, graph(abscissa, np.clip(row.total, min(graph.y_range), max(graph.y_range))))
        draw_peak(flow.page, x, y)
        peaks.append(_peak(found, row, box, x, y))
    return picture(flow.page, box) | {"peaks": peaks}
