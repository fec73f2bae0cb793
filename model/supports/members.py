"""Beams and columns under a plate."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from ..arrays import Point
from ..checks import LARGEST, items, number, point, refusal, table
from ..errors import InputError
from ..geometry.outline import Outline
from ..round_off import aligned
from ..section.material import STIFFEST

MAX_BEAMS = 16
MAX_COLUMNS = 64


@dataclass(frozen=True)
class Beam:
    """A beam in the mid-plane, along the line x = const or y = const; the other of the two is None.

    On a parallelogram, y is counted from the bottom edge, to which the beam is parallel. `A` is the area
    that takes a stiffener's share of the compression in `buckling`; nothing else reads it.
    """

    x: float | None
    y: float | None
    EI: float
    GJ: float
    A: float | None = None


def read_beams(value: object, outline: Outline, lines: Sequence[float]) -> tuple[Beam, ...]:
    """`lines` are the x of edges, supports and breaks, which a beam may stand on."""
    beams: dict[tuple[float | None, float | None], Beam] = {}
    for index, row in enumerate(items("beams", value, "[{x = 0, EI = 2, GJ = 0.5}]", MAX_BEAMS), 1):
        field = f"beams item {index}"
        beam = _beam(field, asdict(row) if isinstance(row, Beam) else row, outline, lines)
        if beams.setdefault((beam.x, beam.y), beam) is not beam:
            raise InputError(f"{field} lies on the line of an earlier beam: give one, with the sum of both.")
    return tuple(beams.values())


def _beam(field: str, row: object, outline: Outline, lines: Sequence[float]) -> Beam:
    given = table(field, row, ("x", "y", "EI", "GJ", "A"))
    x, y = given.get("x"), given.get("y")
    if (x is None) == (y is None):
        raise refusal(field, row, "give x for a beam along y, or y for a beam along x, and not both.")
    bending, torsion = (number(f"{field}: {key}", given.get(key, 0.0), 0, STIFFEST) for key in ("EI", "GJ"))
    if bending == torsion == 0:
        raise refusal(field, row, "the beam has no stiffness; give EI or GJ, or remove it.")
    area = None if given.get("A") is None else number(f"{field}: A", given["A"], 0, LARGEST**2) or None
    if y is None:
        x = _line(f"{field}: x", x, (0.0, outline.lx), lines, outline.lx)
        return Beam(x, None, bending, torsion, area)
    ends = outline.plan.whole[2:]
    y = _line(f"{field}: y", y, ends, (*ends, *outline.supports_y), outline.lx)
    return Beam(None, y, bending, torsion, area)


def _line(field: str, value: object, ends: tuple[float, float], lines: Sequence[float], size: float) -> float:
    position = aligned(number(field, value), lines, size)
    if not ends[0] <= position <= ends[1]:
        raise refusal(field, value, f"the beam is off the plate; put it from {ends[0]:g} to {ends[1]:g}.")
    return position


def read_columns(value: object, outline: Outline, lines: Sequence[float]) -> tuple[Point, ...]:
    """A column is put on an edge, one of `lines` or another's row, if only round-off parts them."""
    columns: list[Point] = []
    for index, row in enumerate(items("columns", value, "[[0, 0], [6, 0]]", MAX_COLUMNS), 1):
        x, y = point(f"columns item {index}", row)
        x = aligned(x, [*lines, *(other[0] for other in columns)], outline.lx)
        y = aligned(y, [*outline.bounds[2:], *(other[1] for other in columns)], outline.lx)
        if (x, y) in columns:
            raise refusal(f"columns item {index}", row, "this column is given twice; remove one.")
        columns.append((x, y))
    return tuple(columns)
