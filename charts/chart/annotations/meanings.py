"""What a chart's quantity is: its sign and, where the formula leaves it open, its unit."""

from ....model.effect import BEAM_FORCES, SLOPES, Effect
from ....model.geometry.bays import member_ways
from ....specs.book import Chart
from ....specs.factor import kind_of, of_a_bridge
from ....words.language import Words
from ....words.markup import markup
from ..plan.marker import member_direction
from ..sampling.solution import point_of
from .captions import chart_symbol, reaction_key

_UNITS = {"moment": "{P}·{L}/{L}", "shear": "{P}/{L}", "force": "{P}", "beam": "{P}·{L}"}


def meaning(chart: Chart, words: Words) -> str:
    """What the quantity is, and its sign; on a bridge, its unit too."""
    if of_a_bridge(chart.plate, chart.effect) or chart.effect.quantity == "qn":
        return f"{_sign(chart, words)} {_unit(chart, words)}".strip()
    return _sign(chart, words)


def _sign(chart: Chart, words: Words) -> str:
    effect, quantity = chart.effect, chart.effect.quantity
    if quantity == "reaction":
        key = reaction_key(chart)
        under_beam = key == "reaction" and member_ways(chart.plate, quantity, point_of(effect)) != ["point"]
        return words(f"bridge.meaning.{'under_beam' if under_beam else key}")
    if isinstance(effect, Effect) and quantity in BEAM_FORCES:
        way = member_direction(chart.plate, effect)
        axes = {"axis": markup(f"${way}$"), "other": markup("$x$" if way == "y" else "$y$")}
        return words(f"bridge.meaning.{quantity}", **axes)
    if quantity in SLOPES:
        return words("bridge.meaning.slope", axis=markup(f"${quantity[-1]}$"))
    if quantity in ("mx", "my"):
        return words("chart.meaning.bending", axis=markup(f"${quantity[1]}$"))
    if quantity in ("mn", "mxy", "qn"):
        return words(f"chart.meaning.{quantity}", angle=words.short(effect.angle or 0.0, 4))
    if quantity == "w":
        return words("chart.meaning.w")
    return words("chart.meaning.shear", axis=markup(f"${quantity[1]}$"))


def _unit(chart: Chart, words: Words) -> str:
    kind = kind_of(chart.plate, chart.effect)
    if kind not in _UNITS:
        return ""
    force, length = "kip" if chart.unit in ("ft", "in") else "kN", chart.unit or "m"
    unit = _UNITS[kind].format(P=force, L=length)
    key = "bridge.unit" if kind in ("moment", "force") else "bridge.unit_length"
    return words(key, force=force, length=length, symbol=chart_symbol(chart), unit=unit)
