"""How Pigeaud's charts are used: notation, Poisson's ratio, partial fixity, and patches off the centre."""

import numpy as np

from ....model.plate import Plate
from ....solvers.classical.pigeaud import pigeaud
from ....words.language import Words
from ....words.markup import markup
from ...chart.plan.pictogram import draw_pictogram
from ...chart.plan.rulers import draw_chain
from ...drawing import RED, WHITE, Box, Page, Pen
from ...typeset import Flow, Table
from ...typeset.styles import NOTE
from ..pages.computed import percent, surface

# The worked example, in metres and kN: a panel a by b, and a load on a patch u by v.
_A, _B, _U, _V, _LOAD, _NU = 4.0, 5.0, 0.8, 1.0, 100.0, 0.2
_OFFSET = (0.8, 1.0)  # of the eccentric patch from the centre
_CENTRE = (_A / 2, _B / 2)
_PATCHES = ((_U, _V), (_A, _B))


def compose(flow: Flow, words: Words) -> None:
    flow.heading(words("book.pigeaud.notation_head"))
    flow.paragraph(words("book.pigeaud.notation"))
    _draw_panels(flow, words)
    flow.skip()
    flow.heading(words("book.pigeaud.nu_head"))
    flow.paragraph(words("book.pigeaud.nu"))
    flow.formula(words("book.pigeaud.formula"))
    flow.paragraph(_example(words))
    flow.heading(words("book.pigeaud.fixity_head"))
    flow.paragraph(_fixity(words))
    flow.heading(words("book.pigeaud.off_head"))
    _off_centre(flow, words)


def _panel(edges: str = "simple") -> Plate:
    return Plate(shape="rectangle", lx=_A, ly=_B, edges=edges)


def _draw_panels(flow: Flow, words: Words) -> None:
    box = flow.space(flow.frame.height - 175)
    halves = box._replace(x1=box.centre[0]), box._replace(x0=box.centre[0])
    for half, offset, key in zip(halves, ((0.0, 0.0), _OFFSET), ("central", "off"), strict=True):
        _draw_panel(flow.page, half._replace(y0=half.y0 + 4, y1=half.y1 - 6), offset)
        flow.page.text(half.centre[0], half.y0 + 0.5, words(f"book.pigeaud.{key}_caption"), NOTE, "centre")


def _draw_panel(page: Page, box: Box, offset: tuple[float, float]) -> None:
    view = draw_pictogram(page, box, _panel())
    plan = view.box

    def patch(right: int, up: int) -> Box:
        x, y = _CENTRE[0] + right * offset[0], _CENTRE[1] + up * offset[1]
        return Box(*view(x - _U / 2, y - _V / 2), *view(x + _U / 2, y + _V / 2))

    for mirror in ((-1, 1), (1, -1), (-1, -1)) if any(offset) else ():
        page.rectangle(patch(*mirror), Pen(0.2, RED, (0.8, 0.5)))
    wheel = patch(1, 1)
    page.rectangle(wheel, Pen(0.45, RED), WHITE)
    page.circle(*view(*_CENTRE), 0.5, None, RED)
    if not any(offset):
        draw_chain(page, [plan.x0, plan.x1], plan.y1 + 4, [markup("$a$")])
        draw_chain(page, [plan.y0, plan.y1], plan.x0 - 4.5, [markup("$b$")], upright=True)
        draw_chain(page, [wheel.x0, wheel.x1], wheel.y1 + 2.5, [markup("$u$")])
        draw_chain(page, [wheel.y0, wheel.y1], wheel.x0 - 2.5, [markup("$v$")], upright=True)


def _example(words: Words) -> str:
    first, second = map(float, pigeaud(_A / _B, _U / _A, _V / _B))
    given = {
        "a": _A,
        "b": _B,
        "u": _U,
        "v": _V,
        "P": _LOAD,
        "nu": _NU,
        "rho": _A / _B,
        "ua": _U / _A,
        "vb": _V / _B,
    }
    found = {"M1": 100 * first, "M2": 100 * second}
    found |= {"Ma": _LOAD * (first + _NU * second), "Mb": _LOAD * (second + _NU * first)}
    values = words.shorts(given)
    return words("book.pigeaud.example", **values, **{key: words.number(v, 2) for key, v in found.items()})


def _fixity(words: Words) -> str:
    clamped = surface(_panel("clamped"), "mx", _CENTRE)
    wheel, full = (
        1 - clamped.patch(*_CENTRE, u, v) / pigeaud(_A / _B, u / _A, v / _B)[0] for u, v in _PATCHES
    )
    return words("book.pigeaud.fixity", wheel=percent(wheel, words, 0), full=percent(full, words, 0))


def _off_centre(flow: Flow, words: Words) -> None:
    """Four mirror images of the patch are the sum of four central ones, two of them negative."""
    x, y = _OFFSET
    us, vs = 2 * x + _U * np.array([1, -1, 1, -1]), 2 * y + _V * np.array([1, 1, -1, -1])
    shares = np.array([1, -1, -1, 1]) * us * vs / (4 * _U * _V)
    first = pigeaud(_A / _B, us / _A, vs / _B)[0]
    direct = surface(_panel(), "mx", _CENTRE).patch(_CENTRE[0] + x, _CENTRE[1] + y, _U, _V)
    summed, exact = (words.number(100 * each, 2) for each in (shares @ first, direct))
    flow.paragraph(words("book.pigeaud.off", x=words.short(x), y=words.short(y), summed=summed, exact=exact))
    rows = [
        [words("book.pigeaud.share"), *(words.short(each) for each in shares)],
        [markup("100 $M_1$"), *(words.number(100 * each, 3) for each in first)],
    ]
    sizes = [f"{words.short(u)} × {words.short(v)}" for u, v in zip(us, vs, strict=True)]
    flow.table(Table([words("book.pigeaud.central_patch"), *sizes], rows))
