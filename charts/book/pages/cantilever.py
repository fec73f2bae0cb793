"""The root moment of a cantilever by three methods, and the two things that the 45° rule hides."""

import numpy as np

from ....model.effect import Effect
from ....model.plate import Plate
from ....solvers.results.surface import Surface
from ....solvers.solve import influence
from ....words.language import Words
from ...typeset import Curve, Flow, GraphAxis, Table, draw_graph
from ...typeset.graph import PENS
from .computed import percent, surface

_TAPERS = {"constant": 1, "tapered": 2}
_LOADS = np.array([0.25, 0.5, 0.75, 1.0])
_WHEELS = (0.1, 0.2, 0.4)  # sides of a square wheel, over the cantilever's length
_WIDTHS = (0.1, 0.2, 0.4)  # lengths of root that the moment is averaged on, likewise
_RULE = -0.5  # P·c, spread on a length 2c of the root

Surfaces = dict[str, Surface]


def compose(flow: Flow, words: Words) -> None:
    roots = {name: surface(_plate(name), "mx", (0, 0)) for name in _TAPERS}
    grillages = {name: influence(_plate(name), Effect("mx", (0, 0), method="grillage")) for name in _TAPERS}
    flow.heading(words("book.cantilever.root_head"))
    flow.paragraph(words("book.cantilever.root"))
    _graph(roots, grillages, flow, words)
    flow.table(_root_table(roots, grillages, words))
    _remarks(roots, grillages, flow, words)
    flow.new_page()
    _edge(roots, flow, words)
    _end(roots, flow, words)


def _plate(name: str, shape: str = "strip") -> Plate:
    edges = {"left": "clamped", "right": "free"} | ({"bottom": "free"} if shape == "half-strip" else {})
    return Plate(shape=shape, lx=1, edges=edges, thickness=[[0, _TAPERS[name]], [1, 1]])


def _graph(roots: Surfaces, grillages: Surfaces, flow: Flow, words: Words) -> None:
    xs, nodes = np.linspace(0.02, 1, 50), np.linspace(0.25, 1, 7)
    curves = [Curve(xs, -root(xs, 0), words(f"book.cantilever.{name}")) for name, root in roots.items()]
    curves.append(Curve([0, 1], [-_RULE, -_RULE], words("book.cantilever.rule")))
    moments = np.concatenate([-each(nodes, 0) for each in grillages.values()])
    label = words("book.cantilever.grillage")
    curves.append(Curve(np.tile(nodes, 2), moments, label, PENS[-1], marks=True, line=False))
    x, y = (
        GraphAxis(words("book.cantilever.x_axis"), (0, 1)),
        GraphAxis(words("book.cantilever.y_axis"), (0.2, 0.7), 0.1),
    )
    draw_graph(flow.page, flow.space(84), curves, x, y, words)
    flow.skip(4)


def _root_table(roots: Surfaces, grillages: Surfaces, words: Words) -> Table:
    rows = [[words("book.cantilever.rule"), "", *(words.number(_RULE, 4) for _ in _LOADS)]]
    for name in _TAPERS:
        for method, each in (("plate", roots[name]), ("grillage", grillages[name])):
            heads = [words(f"book.cantilever.{key}") for key in (name, method)]
            rows.append([*heads, *(words.number(value, 4) for value in each(_LOADS, 0))])
    gains = roots["tapered"](_LOADS, 0) / roots["constant"](_LOADS, 0) - 1
    rows.append([words("book.cantilever.gain"), "", *(percent(gain, words, signed=True) for gain in gains)])
    header = [words("book.cantilever.load_at"), "", *(words.short(x) for x in _LOADS)]
    return Table(header, rows, "llr")


def _remarks(roots: Surfaces, grillages: Surfaces, flow: Flow, words: Words) -> None:
    def gain(surfaces: Surfaces, x: float, decimals: int = 0) -> str:
        return percent(surfaces["tapered"](x, 0) / surfaces["constant"](x, 0) - 1, words, decimals)

    safe, short = _RULE / roots["constant"](1, 0) - 1, roots["tapered"](1, 0) / _RULE - 1
    flow.heading(words("book.cantilever.rule"))
    flow.paragraph(
        words("book.cantilever.verdict", safe=percent(safe, words, 0), short=percent(short, words, 0))
    )
    gap = max(np.abs(grillages[name](_LOADS, 0) / roots[name](_LOADS, 0) - 1).max() for name in _TAPERS)
    flow.heading(words("book.cantilever.homberg_head"))
    gains = {"tip": gain(roots, 1), "near": gain(roots, 0.25), "grillage": gain(grillages, 1, 1)}
    flow.paragraph(words("book.cantilever.homberg", gap=percent(gap, words, 2), **gains))


def _edge(roots: Surfaces, flow: Flow, words: Words) -> None:
    sides = np.array(_WHEELS)
    wheels = 1 - sides / 2, 0, sides, sides
    edges = {name: surface(_plate(name), "my", (1, 0)) for name in _TAPERS}
    rows = []
    for name in _TAPERS:
        sagging, hogging = edges[name].patch(*wheels), roots[name].patch(*wheels)
        for key, values in (("edge_moment", sagging), ("root_moment", hogging)):
            heads = [words(f"book.cantilever.{each}") for each in (name, key)]
            rows.append([*heads, *(words.number(value, 3) for value in values)])
    wheel = [np.broadcast_to(each, 3)[1] for each in wheels]
    shares = {
        name: percent(-edges[name].patch(*wheel) / roots[name].patch(*wheel), words, 0) for name in _TAPERS
    }
    flow.heading(words("book.cantilever.edge_head"))
    flow.paragraph(words("book.cantilever.edge", side=words.short(_WHEELS[1]), **shares))
    ys = np.linspace(-1.5, 1.5, 151)
    curves = [
        Curve(ys, each.patch(wheel[0], ys, *wheel[2:]), words(f"book.cantilever.{name}"))
        for name, each in edges.items()
    ]
    x = GraphAxis(words("book.cantilever.along_axis", side=words.short(_WHEELS[1])), step=0.5)
    draw_graph(flow.page, flow.space(62), curves, x, GraphAxis(words("book.cantilever.edge_axis")), words)
    flow.skip(4)
    flow.table(Table([words("book.cantilever.wheel_side"), "", *map(words.short, _WHEELS)], rows, "llr"))


def _end(roots: Surfaces, flow: Flow, words: Words) -> None:
    rows, ratios = [], []
    for name in _TAPERS:
        plate = _plate(name, "half-strip")
        means = [influence(plate, Effect("mx", (0, width / 2), width=width))(1, 0) for width in _WIDTHS]
        times = [mean / roots[name](1, 0) for mean in means]
        ratios += times
        head = words(f"book.cantilever.{name}")
        rows.append([head, words("book.cantilever.end_moment"), *(words.number(mean, 3) for mean in means)])
        rows.append([head, words("book.cantilever.ratio"), *(words.number(each, 2) for each in times)])
    flow.heading(words("book.cantilever.end_head"))
    flow.paragraph(
        words("book.cantilever.end", least=words.number(min(ratios), 1), most=words.number(max(ratios), 1))
    )
    flow.table(Table([words("book.cantilever.width"), "", *map(words.short, _WIDTHS)], rows, "llr"))
    flow.note(words("book.cantilever.end_note"))
