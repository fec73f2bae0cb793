"""The customary edge shears that go with Pigeaud's charts, beside those of plate theory."""

from ....model.plate import Plate
from ....words.language import Words
from ....words.markup import markup
from ...typeset import Flow, Table
from ..pages.computed import percent, surface

_RHOS = (1.0, 0.8, 0.6, 0.5, 0.4, 0.2)
# As (u/a, v/a).
_PATCHES = ((0.2, 0.1), (0.3, 0.1), (0.3, 0.2), (0.4, 0.1), (0.4, 0.3), (0.6, 0.2), (0.6, 0.5), (0.8, 0.4))


def compose(flow: Flow, words: Words) -> None:
    flow.heading(words("book.shears.full_head"))
    flow.paragraph(words("book.shears.full"))
    header = _header(["$ρ$"], ("long", "$P$/(2$b$+$a$)"), ("short", "$P$/(3$b$)"), words)
    flow.table(Table(header, [_full_load(rho, words) for rho in _RHOS], "cr"))
    flow.note(words("book.shears.kirchhoff", **_reaction(words)))
    flow.heading(words("book.shears.patch_head"))
    flow.paragraph(words("book.shears.patch"))
    header = _header(["$u/a$", "$v/a$"], ("side_u", "$P$/(2$u$+$v$)"), ("side_v", "$P$/(3$u$)"), words)
    flow.table(Table(header, [_patch(u, v, words) for u, v in _PATCHES], "ccr"))
    flow.note(words("book.shears.units"))


def _header(first: list[str], one: tuple[str, str], other: tuple[str, str], words: Words) -> list[str]:
    header = [markup(each) for each in first]
    for place, rule in (one, other):
        header += [f"{words(f'book.shears.{place}')}\n{markup(rule)}", "\n" + words("book.shears.exact")]
        header.append("\n" + words("book.shears.difference"))
    return header


def _panel(rho: float) -> Plate:
    return Plate(shape="rectangle", lx=1, ly=1 / rho, edges="simple")


def _compared(rule: float, exact: float, words: Words) -> list[str]:
    return [words.number(rule, 4), words.number(exact, 4), percent(rule / exact - 1, words, signed=True)]


def _full_load(rho: float, words: Words) -> list[str]:
    plate, b = _panel(rho), 1 / rho
    long, short = surface(plate, "qx", (0, b / 2)).uniform() / b, surface(plate, "qy", (0.5, 0)).uniform() / b
    return [words.short(rho), *_compared(1 / (2 * b + 1), long, words), *_compared(1 / (3 * b), short, words)]


def _reaction(words: Words) -> dict[str, str]:
    shear, reaction = (surface(_panel(1), each, (0, 0.5)).uniform() for each in ("qx", "vx"))
    return {"more": percent(reaction / shear - 1, words, 0)}


def _patch(u: float, v: float, words: Words) -> list[str]:
    on_u = surface(_panel(1), "qy", (0.5, 0.5 - v / 2)).patch(0.5, 0.5, u, v)
    on_v = surface(_panel(1), "qx", (0.5 - u / 2, 0.5)).patch(0.5, 0.5, u, v)
    rules = [*_compared(1 / (2 * u + v), on_u, words), *_compared(1 / (3 * u), on_v, words)]
    return [words.short(u), words.short(v), *rules]
