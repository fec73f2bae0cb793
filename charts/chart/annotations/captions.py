"""A chart in words: its title, its plate, its factor and its formula."""

from ....model.effect import BEAM_FORCES, Effect, LoadCase
from ....model.geometry.bays import member_ways, repeated
from ....model.plate import Plate
from ....specs.book import Chart
from ....specs.factor import kind_of, of_a_bridge
from ....words.language import Words
from ....words.markup import markup
from ..plan.marker import member_direction
from ..sampling.solution import point_of
from .lengths import Lengths

_SYMBOLS = {
    **{"w": "w", "slope_x": "w_[,x]", "slope_y": "w_[,y]"},
    **{"reaction": "R", "corner_force": "R", "line_reaction": "r"},
    **{"beam_moment": "M", "beam_shear": "V", "beam_torque": "T"},
}


def symbol(effect: Effect | LoadCase | str) -> str:
    """The quantity as it is printed, such as an italic m with the subscript x."""
    quantity = effect if isinstance(effect, str) else effect.quantity
    return markup(f"${_SYMBOLS.get(quantity) or f'{quantity[0]}_[{quantity[1:]}]'}$")


def reaction_key(chart: Chart) -> str:
    """Which reaction it is: "reaction" of a bearing or under a beam, "corner_force" or "line_reaction"."""
    plate, at = chart.plate, point_of(chart.effect)
    if kind_of(plate, chart.effect) == "shear":
        return "line_reaction"
    borne = member_ways(plate, "reaction", at) == ["point"] or member_ways(plate, "beam_shear", at)
    return "reaction" if borne else "corner_force"


def quantity_key(chart: Chart) -> str:
    return reaction_key(chart) if chart.effect.quantity == "reaction" else chart.effect.quantity


def chart_symbol(chart: Chart) -> str:
    """A reaction is R if it is a force, and r if it is a force per length."""
    return symbol(quantity_key(chart))


def quantity_title(chart: Chart, words: Words) -> str:
    effect = chart.effect
    title = f"{words('quantity.' + quantity_key(chart))} {chart_symbol(chart)}"
    return title if effect.angle is None else f"{title} ({words.short(effect.angle, 4)}°)"


def chart_title(chart: Chart, words: Words) -> str:
    """The chart's own title, or else one made of its quantity and its point."""
    return chart.title or made_title(chart, words)


def made_title(chart: Chart, words: Words) -> str:
    effect = chart.effect
    kind = "response" if isinstance(effect, LoadCase) else "influence"
    place = chart.place or words.pair(*point_of(effect), 5)
    if effect.side and kind == "influence" and (not chart.place or of_a_bridge(chart.plate, effect)):
        place += ", " + side_text(chart, words)
    key = f"describe.{kind}" if chart.place else f"describe.{kind}_at"
    return words(key, quantity=quantity_title(chart, words), place=place)


def side_text(chart: Chart, words: Words) -> str:
    """Left and right read as bottom and top on a line along x, and for the force in a beam along y."""
    plate, side, (x, y) = chart.plate, chart.effect.side or "left", point_of(chart.effect)
    crossing = [*plate.supports_y, *plate.beams_y]
    on_cross_line = any(abs(line - plate.plan.to_own(x, y)[1]) <= plate.tolerance for line in crossing)
    lines = plate.breaks_x
    effect = chart.effect
    if isinstance(effect, Effect) and effect.quantity in BEAM_FORCES:
        turned = member_direction(plate, effect) == "y"
    else:
        turned = on_cross_line and not repeated(plate, lines, x, x)
    if turned:
        side = {"left": "bottom", "right": "top"}.get(side, side)
    return words(f"side.{side}")


def plate_title(plate: Plate, words: Words, unit: str | None = None) -> str:
    """Shape, sizes and edges, such as "Rectangle 1 × 1.2; left, right: clamped; bottom, top: free"."""
    spans, along = (
        " + ".join(words.short(span, 4) for span in each[:6]) + " + …" * (len(each) > 6)
        for each in (plate.spans, plate.spans_y)
    )
    sizes = {name: words.short(size, 4) for name, size in plate.plan.dimensions.items()}
    size = sizes.get("radius", spans)
    if "ly" in sizes:
        size = " × ".join(f"({each})" if " + " in each else each for each in (spans, along))
    size += f"\u00a0{unit}" if unit else ""
    parts = [words(f"shape.{plate.kind}", size=size, skew=sizes.get("skew", "0"))]
    sides: dict[str, list[str]] = {}
    for side, kind in {} if plate.continuous else plate.edges.items():
        sides.setdefault(kind, []).append(words(f"describe.{side}"))
    for kind, names in sides.items():
        key = "describe.some_edges" if len(sides) > 1 else "describe.all_edges"
        parts.append(words(key, sides=", ".join(names), kind=words(f"edge.{kind}")))
    if plate.bearings:
        count = len(plate.bearings)
        parts.append(words("bridge.on_bearings" if count > 1 else "bridge.on_bearing", count=count))
    return words("describe.separator").join(parts + [words("thick.plate")] * plate.thick)


def factor_text(chart: Chart, words: Words) -> str:
    """What the plain ordinate is multiplied by: "8π", "1", and so on."""
    return words(f"chart.factor.{chart.factor.key}", D=rigidity_symbol(chart.plate))


def formula(chart: Chart, words: Words) -> str:
    """From the ordinate k that is read and the load P to the force or the deflection."""
    key = f"chart.formula.{chart.factor.key}"
    return words(key, symbol=chart_symbol(chart), D=rigidity_symbol(chart.plate))


def rigidity_symbol(plate: Plate) -> str:
    return markup("$D_x$" if plate.orthotropy else "$EI$")


def lengths_of(chart: Chart) -> Lengths:
    return Lengths.of(chart.plate, chart.unit).for_factor(chart.factor, kind_of(chart.plate, chart.effect))


def position(point: tuple[float, float], lengths: Lengths, words: Words) -> str:
    x, y = (lengths.text(coordinate, words) for coordinate in point)
    return words("describe.position", x=x, y=y)
