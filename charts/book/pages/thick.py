"""A cantilever as a thin plate and as a thick one: how much changes, and when that matters."""

import numpy as np

from ....model.plate import Plate
from ....solvers.results.surface import Surface
from ....words.language import Words
from ...typeset import Curve, Flow, GraphAxis, Table, draw_graph
from .computed import percent, surface

_NU, _SIDE = 0.2, 0.16  # a wheel of 0.4 m on a cantilever of 2.5 m
_RATIOS = (0.05, 0.1, 0.2)  # t / l
_USUAL = 0.1
_POINTS = {"qx": 0.0, "mx": 0.0, "my": 0.5, "w": 0.5, "qy": 1.0}
_TIP = 1 - _SIDE / 2
_ROWS = (("qx", 0.2), ("qx", _TIP), ("mx", 0.2), ("mx", _TIP), ("my", 0.5), ("w", 0.5))
"""Each quantity of the table, and where its wheel stands."""


def compose(flow: Flow, words: Words) -> None:
    # Plate by plate, since the quantities at one point share a factorisation.
    quantities = dict.fromkeys(quantity for quantity, _ in _ROWS)
    solved = {(quantity, t): _solved(quantity, t) for t in (0.0, *_RATIOS) for quantity in quantities}
    flow.heading(words("book.thick.root_head"))
    flow.paragraph(words("book.thick.root", side=words.short(_SIDE), nu=words.short(_NU)))
    xs = np.linspace(_SIDE / 2, _TIP, 85)
    names = {0.0: words("book.thick.thin")} | {
        t: words("book.thick.ratio", ratio=words.short(t)) for t in _RATIOS
    }
    shears = {t: solved["qx", t].patch(xs, 0, _SIDE, _SIDE) for t in names}
    axes = GraphAxis(words("book.thick.x_axis"), (0, 1)), GraphAxis(words("book.thick.y_axis"))
    draw_graph(flow.page, flow.space(82), [Curve(xs, shears[t], names[t]) for t in names], *axes, words)
    flow.skip(4)
    rows = []
    for quantity, x in _ROWS:
        plain, *others = (solved[quantity, t].patch(x, 0, _SIDE, _SIDE) for t in names)
        changes = (percent(each / plain - 1, words, signed=True) for each in others)
        rows.append([words(f"book.thick.{quantity}"), words.short(x), words.figure(plain, 3), *changes])
    flow.heading(words("book.thick.table_head"))
    flow.table(Table([*words("book.thick.columns").split("|"), *names.values()], rows, "lr"), wide=True)
    gains, ratio = 1 - shears[_USUAL] / shears[0.0], words.short(_USUAL)
    least, most = (percent(each, words, 0) for each in (gains.min(), gains.max()))
    thin, thick = (
        words.figure(_solved("qy", t).patch(_TIP, _SIDE / 2, _SIDE, _SIDE), 3) for t in (0.0, _USUAL)
    )
    flow.heading(words("book.thick.verdict_head"))
    flow.paragraph(words("book.thick.shear", ratio=ratio, least=least, most=most))
    flow.paragraph(words("book.thick.edge", ratio=ratio, thin=thin, thick=thick))
    flow.paragraph(words("book.thick.moments"))


def _solved(quantity: str, ratio: float) -> Surface:
    """A ratio of 0 is the thin plate. A deflection is multiplied by D."""
    edges, theory = {"left": "clamped", "right": "free"}, "thick" if ratio else "thin"
    plate = Plate(shape="strip", lx=1, edges=edges, nu=_NU, thickness=ratio or 1, theory=theory)
    found = surface(plate, quantity, (_POINTS[quantity], 0))
    return found * float(plate.rigidity(0)) if quantity == "w" else found
