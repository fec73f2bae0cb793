"""The notes at the foot of a chart: all that its reader must know and the plan does not show."""

import math

from ....model.effect import SLOPES, Effect
from ....model.plate import Beam, Plate
from ....specs.book import Chart
from ....words.language import Words
from ..sampling.overview import HOT_RADIUS
from ..sampling.solution import hot_spots, point_of
from .bridge_notes import bridge_notes, rigidity_name, rigidity_note, slab_rigidity
from .captions import chart_symbol, position, side_text
from .lengths import Lengths


def notes(chart: Chart, lengths: Lengths, words: Words) -> list[str]:
    found = [*_effect_notes(chart, lengths, words), *_plate_notes(chart.plate, lengths, words)]
    found += bridge_notes(chart, lengths, words)
    if chart.factor.rigidity and not chart.plate.orthotropy:
        found.append(_reference_section(chart, lengths, words))
    if chart.factor.key == "plain" and chart.effect.quantity in ("w", *SLOPES) and not chart.plate.orthotropy:
        modulus = chart.plate.E
        found.append(
            words("chart.note.modulus", E=words.short(modulus)) if modulus else words("chart.note.cubed")
        )
    return [paragraph for paragraph in (" ".join(found), chart.note) if paragraph]


def _effect_notes(chart: Chart, lengths: Lengths, words: Words) -> list[str]:
    effect, plate = chart.effect, chart.plate
    found = []
    if isinstance(effect, Effect) and effect.width:
        x, y = point_of(effect)
        low, high, line = (
            lengths.text(each, words) for each in (y - effect.width / 2, y + effect.width / 2, x)
        )
        found.append(words("chart.note.width", symbol=chart_symbol(chart), x=line, low=low, high=high))
    if isinstance(effect, Effect) and effect.width_x:
        start, end = (position(each, lengths, words) for each in effect.ends(plate))
        found.append(words("bridge.note.width", symbol=chart_symbol(chart), start=start, end=end))
    if effect.side and isinstance(effect, Effect):
        found.append(words("chart.note.side", symbol=chart_symbol(chart), side=side_text(chart, words)))
    if isinstance(effect, Effect) and effect.method != "singular":
        mesh = words("chart.note.divisions", count=effect.divisions) if effect.divisions else ""
        found.append(words(f"chart.note.{effect.method}", mesh=mesh))
        if effect.method == "grillage" and plate.material.D1:
            found.append(words("chart.note.grillage_nu"))
    if hot_spots(plate, effect):
        found.append(words("chart.note.hot_spots", radius=lengths.text(HOT_RADIUS * plate.span, words)))
    return found


def _plate_notes(plate: Plate, lengths: Lengths, words: Words) -> list[str]:
    found = []
    if plate.thick:
        low, high = (lengths.text(each.t, words) for each in (plate.profile.thinnest, plate.profile.thickest))
        thickness = low if plate.profile.constant else words("thick.range", low=low, high=high)
        found.append(words("thick.note", t=thickness))
    if stiffness := plate.orthotropy:
        values = {name: words.short(getattr(stiffness, name), 4) for name in ("Dx", "Dy", "D1", "C", "H")}
        alpha = words.short(stiffness.H / math.sqrt(stiffness.Dx * stiffness.Dy), 3)
        found.append(words("chart.note.orthotropy", alpha=alpha, **values))
    alike: dict[tuple[float, float], list[Beam]] = {}
    for beam in plate.beams:
        alike.setdefault((beam.EI, beam.GJ), []).append(beam)
    found += [_beam_note(plate, beams, lengths, words) for beams in alike.values()]
    if alike and not plate.orthotropy:
        found.append(rigidity_note(plate, words))
    if plate.continuous:
        found.append(words("chart.note.continuous"))
    return found


def _beam_note(plate: Plate, beams: list[Beam], lengths: Lengths, words: Words) -> str:
    """Stiffness as a multiple of D·l, which holds in any units."""
    lines = [
        words(
            "describe.line",
            axis=words("describe.y" if beam.x is None else "describe.x"),
            at=lengths.text(at, words),
        )
        for beam in beams
        for at in (beam.x, beam.y)
        if at is not None
    ]
    bending, torsion = (
        words.short(each / (slab_rigidity(plate) * lengths.reference), 4)
        for each in (beams[0].EI, beams[0].GJ)
    )
    return words(
        "chart.note.beams" if len(beams) > 1 else "chart.note.beam",
        lines=words("describe.comma").join(lines),
        EI=bending,
        GJ=torsion,
        D=rigidity_name(plate, words),
    )


def _reference_section(chart: Chart, lengths: Lengths, words: Words) -> str:
    plate, factor = chart.plate, chart.factor
    if plate.profile.constant:
        text = words("chart.note.rigidity")
    else:
        thinnest = factor.thickness == plate.profile.thinnest.t
        key = "chart.note.rigidity_thinnest" if thinnest else "chart.note.rigidity_at"
        text = words(key, x=lengths.text(factor.section or 0.0, words))
    if plate.E and factor.rigidity:
        text += " " + words("chart.note.rigidity_value", D=words.short(factor.rigidity, 5))
    return text


def where(chart: Chart, lengths: Lengths, words: Words) -> str:
    """The point or the load, with its number and its coordinates."""
    at = position(point_of(chart.effect), lengths, words)
    if not isinstance(chart.effect, Effect):
        return words("describe.load", at=at)
    return words("describe.point", at=at, number="" if chart.point is None else f"\u00a0{chart.point}")
