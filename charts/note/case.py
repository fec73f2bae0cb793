"""The page of a governing case: the chart with its wheels, and the sum that gives the value."""

from collections.abc import Iterator, Sequence

from ...loads.envelope.quantities import DESIGN_MOMENTS
from ...loads.envelope.results import Governing
from ...model.effect import SHEARS
from ...specs.deck import Deck
from ...words.markup import markup
from ..drawing import Box, Page, wrap
from ..drawing.pdf_paths import pack
from ..typeset import Flow
from ..typeset.styles import NOTE, TITLE
from ..typeset.table import TableLayout
from .overlay import draw_loaded_plan, plan_height, plan_view
from .sums import FONT, combination_sum, sum_table, wheel_table
from .wording import Wording, listed

_SMALLEST_PLAN = 88.0  # mm; rather than make it smaller, the tables run on to another page
_SKIPS, _SUM = 9.0, 7.0  # mm between the tables, and for the line of each combination


def case_pages(deck: Deck, cases: Sequence[Governing]) -> list[Page]:
    """One load case, which may govern in several combinations."""
    case, say, flow = cases[0], Wording(deck), Flow(deck.paper, true_size=True)
    found, name = case.found, say.name(case.quantity)
    title = name if case.quantity in DESIGN_MOMENTS else say("case.title", name=name, sense=say(case.sense))
    place = say.place(case.section, case.value.gauge.side)
    flow.title(say("case.at", title=title, place=place), bookmark=True, font=TITLE._replace(size=15))
    tables = [*([wheel_table(case, say)] if found.wheels else []), sum_table(case, say)]
    remarks, width = " ".join(case_remarks(case, say)), flow.frame.width
    below = sum(TableLayout(each, width).height(0, len(each.rows)) for each in tables)
    below += len(wrap(remarks, width, NOTE)) * NOTE.leading + _SKIPS + _SUM * len(cases)
    room = flow.room - len(wrap(" ".join(case_lead(case, 1, say)), width, FONT)) * FONT.leading - 3
    most = min(room - below if room - below >= _SMALLEST_PLAN else 0.6 * room, 0.75 * room)
    view = plan_view(Box(0, 0, width, most), found, deck.unit.length)
    flow.paragraph(" ".join(case_lead(case, view.scale, say)), FONT, wide=True)
    box = flow.space(plan_height(view, found), wide=True)
    draw_loaded_plan(flow.page, plan_view(box, found, deck.unit.length), case.surface, found, say)
    flow.skip(2)
    for table in tables:
        flow.table(table, wide=True)
    for each in cases:
        flow.paragraph(markup("**{}**").format(combination_sum(each, say)), wide=True)
    flow.paragraph(remarks, NOTE, wide=True)
    return [pack(page) for page in flow.pages()]


def case_lead(case: Governing, scale: float, say: Wording) -> Iterator[str]:
    found, words, unit, gauge = case.found, say.words, say.deck.unit, case.value.gauge
    per_load = dict.fromkeys(SHEARS, markup(f" ({unit.length}$^[-1]$)"))
    per_load |= dict.fromkeys(("beam_moment", "beam_torque"), f" ({unit.length})")
    yield say(
        "case.lead",
        model=say.model(case.value.worst.model) if found.value else say("case.no_traffic"),
        x=words.number(case.x, 3),
        y=words.number(case.y, 3),
        symbol=say.symbol(case.quantity),
        unit=per_load.get(case.quantity, ""),
        scale=words.short(1000 * unit.metres / scale),
    )
    if case.quantity in DESIGN_MOMENTS:
        terms = (
            f"{'+' if factor > 0 else '−'} "
            + f"{words.short(abs(factor), 4)}\u00a0" * (abs(factor) != 1)
            + say.symbol(effect.quantity)
            for factor, effect in gauge.terms
        )
        yield say("case.sum", symbol=say.symbol(case.quantity), terms=" ".join(terms).removeprefix("+ "))
    if case.mean:
        yield say(
            "case.mean",
            length=words.short(case.mean, 4),
            axis=say("symbol.y" if gauge.effect.width else "symbol.x"),
        )
    shown = {"wheels": found.wheels, "shaded": found.bands, "none": not found.value}
    yield from (say(f"case.{key}") for key, present in shown.items() if present)


def _stated(label: str, value: float, quantity: str, say: Wording) -> str:
    return f"{label} {say.force(value)} {say.unit(quantity)}".replace(" ", "\u00a0")


def _companion(case: Governing, name: str, side: str | None, value: float, say: Wording) -> str:
    """`side` is the number of a bearing, for a reaction."""
    if name == "reaction":
        return _stated(markup(f"$R_[{side}]$ ="), value, name, say)
    mean = f" {say('case.averaged')}" if case.section.companions[name].near else ""
    return _stated(say.symbol(name) + (f" {say(side)}" if side else "") + mean + " =", value, name, say)


def case_remarks(case: Governing, say: Wording) -> Iterator[str]:
    found, words, section = case.found, say.words, case.section
    if found.value and case.concurrent:
        values = (_companion(case, *key, value, say) for key, value in case.concurrent.items())
        yield say("case.concurrent", values=listed(values, words))
    dead = [
        _companion(case, name, own.side, section.dead[name], say)
        for name, own in section.companions.items()
        if name != case.quantity
    ]
    if dead:
        yield say("case.dead", values=listed(dead, words))
    others = [each for each in case.value.cases if each is not case.value.worst]
    if found.value and others:
        values = (_stated(say.model(each.model), each.found.value, case.quantity, say) for each in others)
        yield say("case.others", values=listed(values, words))
    for index, vehicle in enumerate(found.vehicles, 1):
        if vehicle.gaps:
            yield say(
                "case.gaps",
                vehicle=index,
                lengths=listed((words.number(gap, 2) for gap in vehicle.gaps), words),
            )
    if found.off_slab:
        yield say("case.off")
    yield say("case.how")
