"""The notes of a whole bridge: its bearings, its real stiffness, and what its quantities leave out."""

from ....model.effect import BEAM_FORCES, Effect
from ....model.plate import Bearing, Plate
from ....model.theory.edge_forces import left_out_of_mean
from ....specs.book import Chart
from ....specs.factor import of_a_bridge
from ....words.language import Words
from .lengths import Lengths

_MOST_KINDS = 4  # of bearing, that the notes have room to describe
_MOST_PLACES = 16


def slab_rigidity(plate: Plate) -> float:
    """The D of the notes: that of the thinnest section, or Dx."""
    return plate.material.Dx * (1.0 if plate.orthotropy else plate.profile.thinnest.t**3)


def rigidity_name(plate: Plate, words: Words) -> str:
    return words("describe.Dx" if plate.orthotropy else "describe.D")


def rigidity_note(plate: Plate, words: Words) -> str:
    """Says which D the stiffness of a beam or a bearing is a multiple of."""
    return words("chart.note.beam_reference" if plate.profile.constant else "chart.note.beam_thinnest")


def bridge_notes(chart: Chart, lengths: Lengths, words: Words) -> list[str]:
    plate, effect, found = chart.plate, chart.effect, []
    if not plate.plan.own_axes_are_xy and plate.beams_y:
        found.append(words("bridge.note.skew_beams"))
    if effect.quantity in BEAM_FORCES:
        found.append(words("bridge.note.mid_plane"))
    if isinstance(effect, Effect) and left_out_of_mean(plate, effect):
        found.append(words("bridge.note.edge_forces"))
    found += _bearing_notes(plate, lengths, words)
    elastic = plate.beams or any(bearing.stiffness for bearing in plate.bearings)
    if of_a_bridge(plate, effect) and elastic and plate.E:
        found.append(
            words("bridge.note.rigidity", E=words.short(plate.E), D=words.short(slab_rigidity(plate), 4))
        )
    return found


def _bearing_notes(plate: Plate, lengths: Lengths, words: Words) -> list[str]:
    alike: dict[tuple[object, ...], list[Bearing]] = {}
    for bearing in plate.bearings:
        alike.setdefault((bearing.stiffness, bearing.size), []).append(bearing)
    if len(alike) > _MOST_KINDS:
        return [words("bridge.note.various")]
    found = [
        words(
            "bridge.note.bearings",
            at=_places(plate, bearings, lengths, words),
            kind=_kind(plate, bearings[0], lengths, words),
        )
        for bearings in alike.values()
    ]
    if found and not plate.plan.own_axes_are_xy:
        found.append(words("bridge.ordinates_skew"))
    if not (plate.beams or plate.orthotropy) and any(bearing.stiffness for bearing in plate.bearings):
        found.append(rigidity_note(plate, words))
    return found


def _places(plate: Plate, bearings: list[Bearing], lengths: Lengths, words: Words) -> str:
    """As lines and rows, if they stand at every crossing of some; else one by one."""
    own = [(bearing.x, round(plate.plan.to_own(*bearing.at)[1], 9) + 0.0) for bearing in bearings]
    xs, rises = (sorted(set(each)) for each in zip(*own, strict=True))
    comma, along = words("describe.comma"), lengths.symbol("y" if plate.plan.own_axes_are_xy else "s")
    unit = f"\u00a0{lengths.unit}" if lengths.unit else ""
    if len(xs) * len(rises) == len(bearings):
        across, rows = (comma.join(words.short(place, 4) for place in each) + unit for each in (xs, rises))
        return words("bridge.note.rows", x=lengths.symbol("x"), xs=across, y=along, ys=rows)
    if len(bearings) > _MOST_PLACES:
        return words("bridge.note.as_drawn", count=len(bearings))
    pairs = comma.join(words.pair(*place, 4) for place in own)
    return words("bridge.note.pairs", x=lengths.symbol("x"), y=along, pairs=pairs + unit)


def _kind(plate: Plate, bearing: Bearing, lengths: Lengths, words: Words) -> str:
    """Stiffness as a multiple of D/l², which holds in any units."""
    u, v = (lengths.text(side, words) for side in bearing.size or (0.0, 0.0))
    stiffness = bearing.stiffness or 0.0
    spring = words(
        "bridge.note.spring",
        K=words.short(stiffness, 4),
        ratio=words.short(stiffness * lengths.reference**2 / slab_rigidity(plate), 4),
        D=rigidity_name(plate, words),
    )
    key = f"bridge.note.{'elastic' if stiffness else 'rigid'}_{'pad' if bearing.size else 'point'}"
    return words(key, u=u, v=v, spring=spring)
