"""A traffic model in words, tables and plain data: every wheel, rule and factor that the search used."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import groupby
from typing import Any

from ...model.arrays import Range
from ...specs.deck import Deck, Traffic
from ...specs.vehicle import Vehicle
from ...specs.vehicle.dispersal import RULES
from ...specs.vehicle.lanes import LM1, nth
from ...specs.vehicle.remarks import Remark
from ...words.language import Words
from ...words.markup import markup
from ..typeset import Flow, Table
from .phrases import Phrases
from .wording import column, listed, model_name, translated


def describe_traffic(flow: Flow, traffic: Traffic, deck: Deck, words: Words) -> None:
    model, say = traffic.model, Phrases(words, deck.unit, traffic.unconfirmed)
    flow.heading(model_name(traffic.name, deck, words))
    loads, placing = _used(traffic, deck, say, "dynamic"), _used(traffic, deck, say, "")
    if isinstance(model, Vehicle) and traffic.turns:
        loads.insert(0, _factors(model, traffic.dynamic, say))
    pressures = [*_pressures(traffic, say), *_used(traffic, deck, say, "roadway_pressure")]
    for sentences in (
        loads,
        [*_placing(traffic, deck, say), *placing],
        [*_dispersal(traffic, say)],
        pressures,
    ):
        if sentences:
            flow.paragraph(" ".join(sentences))
    if isinstance(model, LM1):
        flow.table(_lane_table(model, traffic.kerbs, say))
        flow.note(say("traffic.tandem"))
    if traffic.vehicle:
        flow.table(_wheel_table(traffic.vehicle, say))
    if traffic.unconfirmed:
        flow.note(
            say(
                "unconfirmed.mark",
                what=listed((say(f"unconfirmed.{key}") for key in traffic.unconfirmed), words),
            )
        )


def traffic_record(traffic: Traffic) -> dict[str, Any]:
    """The same, for JSON."""
    model, vehicle = traffic.model, traffic.vehicle
    rules = ("name", "drop_relieving", "unconfirmed", "code", "kerbs", "dynamic", "roadway_pressure")
    return {
        **(asdict(model) if model else {}),
        "wheels": [each._asdict() for each in vehicle.wheels] if vehicle else [],
        "gaps": [each._asdict() for each in vehicle.gaps] if vehicle else [],
        **{key: getattr(traffic, key) for key in rules},
        "footways": [each._asdict() for each in traffic.footways],
        "lane_load": traffic.lane_load and traffic.lane_load._asdict(),
        "dispersal": traffic.dispersal.rule,
    }


def _placing(traffic: Traffic, deck: Deck, say: Phrases) -> Iterator[str]:
    model, (start, end) = traffic.model, traffic.kerbs
    if model is None or not traffic.turns:
        return
    if isinstance(model, LM1):
        count, width = model.lanes(end - start)
        yield say("traffic.lanes", count=count, width=width)
        yield say("traffic.local" if model.local else "traffic.centred", play=model.play(width))
    else:
        yield from _vehicle_rules(model, say)
    yield say("traffic.dropped" if traffic.drop_relieving else "traffic.kept")
    if traffic.kerbs != deck.kerbs:
        yield say("traffic.band", start=start, end=end)
        yield say("dispersal.bare")


def _dispersal(traffic: Traffic, say: Phrases) -> Iterator[str]:
    rule = traffic.dispersal.rule
    if traffic.model is None or not traffic.turns:
        return
    yield say(
        "dispersal.none" if rule == "none" else "dispersal.rule", "dispersal", growth=say(f"dispersal.{rule}")
    )
    if RULES[rule][1]:
        yield say("dispersal.thickness")


def _pressures(traffic: Traffic, say: Phrases) -> Iterator[str]:
    if lane := traffic.lane_load:
        yield say("traffic.lane_load", "lane_load", load=lane.pressure * lane.width, width=lane.width)
    for kind, (start, end), pressure in traffic.pressures:
        figure = "footway_pressure" if kind == "footway" else "roadway_pressure"
        yield say(f"traffic.{kind}", figure, pressure=pressure, start=start, end=end)


def _used(traffic: Traffic, deck: Deck, say: Phrases, topic: str) -> list[str]:
    """How the rules gave the "dynamic" factor on this deck, the "roadway_pressure", or anything else."""
    texts = []
    for key, values in traffic.used:
        figure = {"used.lanes": "lanes", "used.short": "roadway_pressure"}.get(key, str(values.get("name")))
        if topic != (figure if figure in ("dynamic", "roadway_pressure") else ""):
            continue
        if "formula" in values:
            values = {**values, "name": say(f"figure.{'clearance' if 'clearance' in figure else figure}")}
        mark = say.mark(figure, "span" if "L" in str(values.get("formula")) else figure)
        texts.append(translated(Remark(key, values), deck, say.words) + mark)
    return texts


def _lane_table(model: LM1, kerbs: Range, say: Phrases) -> Table:
    rows, words = [], say.words
    for lane in range(1, model.lanes(kerbs[1] - kerbs[0])[0] + 1):
        tandem = [words.short(each, 4) for each in (nth(model.tandem_factors, lane), model.axle(lane))]
        spread = [words.short(each, 4) for each in (nth(model.udl_factors, lane), model.pressure(lane))]
        rows.append([words("note.kinds.lane", lane=lane), *(tandem if model.axle(lane) else "––"), *spread])
    remaining = (words.short(each, 4) for each in (model.remaining_factor, model.remaining_pressure))
    rows.append([words("note.kinds.remaining"), "–", "–", *remaining])
    header = ["", markup("$α_Q$") + say.mark("tandem_factors"), f"{column('axle', words)} ({say.unit.force})"]
    header += [markup("$α_q$") + say.mark("udl_factors"), markup(f"$α_q$ $q$ ({say.unit.per(2)})")]
    return Table(header, rows)


def _factors(vehicle: Vehicle, dynamic: float, say: Phrases) -> str:
    key = "traffic.vehicle" if dynamic == 1 else "traffic.dynamic"
    factors = {"factor": say.words.short(vehicle.factor / dynamic), "dynamic": say.words.short(dynamic, 4)}
    return say(key, "axles", "factor", "dynamic", load=vehicle.load, **factors)


def _vehicle_rules(vehicle: Vehicle, say: Phrases) -> Iterator[str]:
    words = say.words
    for gap in vehicle.gaps:
        ends = ([words.short(end, 4) for end in each] for each in gap.ranges)
        lengths = (low if low == high else words("note.range", start=low, end=high) for low, high in ends)
        yield say("traffic.gap", y=gap.behind, lengths=listed(lengths, words))
    if vehicle.parts:
        yield say("traffic.parts", parts=listed(("+".join(map(str, part)) for part in vehicle.parts), words))
    if vehicle.clearance:
        yield say("traffic.clearance", "clearance", value=vehicle.clearance)
    if vehicle.overhang_clearance is not None:
        yield say("traffic.overhang", value=vehicle.overhang_clearance)
    if vehicle.tyre_clearance or not vehicle.clearance:
        yield say(
            "traffic.tyre" if vehicle.tyre_clearance else "traffic.touches", value=vehicle.tyre_clearance
        )
    if vehicle.abreast > 1:
        yield say("traffic.abreast", "spacing", count=vehicle.abreast, spacing=vehicle.spacing)
    else:
        yield say("traffic.alone")
    if set(vehicle.presence[: vehicle.abreast]) != {1}:
        yield say("traffic.presence", "presence", factors=listed(map(words.short, vehicle.presence), words))
    if vehicle.fatigue:
        yield say("traffic.fatigue")


def _wheel_table(vehicle: Vehicle, say: Phrases) -> Table:
    """A row for each run of like wheels on one axle."""
    rows, words, (length, force, _, _) = [], say.words, say.unit
    for (y, load, u, v), run in groupby(enumerate(vehicle.wheels, 1), key=lambda each: each[1][1:]):
        numbers, wheels = zip(*run, strict=True)
        rows.append(
            [
                str(numbers[0]) if len(numbers) == 1 else f"{numbers[0]}–{numbers[-1]}",
                listed((words.short(wheel.x, 4) for wheel in wheels), words),
                words.short(y, 4),
                words.short(load, 5),
                f"{words.short(u, 3)} × {words.short(v, 3)}",
            ]
        )
    header = [column("wheels", words), markup(f"$x$ ({length})"), markup(f"$y$ ({length})")]
    header += [
        f"{markup('$P$')} {column('each', words)} ({force})",
        column("contact", words) + markup(f" $u_0$ × $v_0$ ({length})") + say.mark("contact"),
    ]
    return Table(header, rows)
