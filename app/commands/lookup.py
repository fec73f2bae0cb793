"""`abaque lookup`."""

from pathlib import Path
from typing import Annotated

import typer

from ..charts.book.holdings import find
from ..charts.book.pigeaud.panels import FullLoad, Panel
from ..charts.export.strict_json import dumps
from ..model.errors import InputError, reservations
from ..readings import Reading, on_chart, on_panel
from ..specs.book import Chart
from ..specs.parse import load_book
from .options import BookName, Json

Typed = tuple[str, ...] | None
"""The numbers of an option, as they were typed."""


def lookup(
    book: BookName,
    name: Annotated[str, typer.Argument(metavar="CHART", help="Its id, as `abaque list` shows it.")],
    at: Annotated[
        tuple[str, str] | None, typer.Option(metavar="X Y", help="A unit load at this point.")
    ] = None,
    patch: Annotated[
        tuple[str, str, str, str] | None,
        typer.Option(metavar="X Y U V", help="A unit total load on U (along x) by V, centred at X Y."),
    ] = None,
    uniform: Annotated[bool, typer.Option("--uniform", help="Unit pressure on the whole plate.")] = False,
    points: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Loads from CSV, TSV or XLSX: columns x, y and, if any, load, u, v."
        ),
    ] = None,
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="On a chart of curves: a parameter. Give one for each."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Compute a value of a chart.

    Give one of --at, --patch, --uniform and --points. `value` is plain, per unit load, on the plate as the
    chart draws it. If that has a span of 1, a moment under a load holds for any span, and a shear must be
    divided by yours. `printed` is the same value as the page shows it, with the chart's factor.

    On Pigeaud's charts, --at takes u/a and v/b. On a chart of curves, it takes the value on the axis and that
    of the curve.

    \b
    abaque lookup pucher 1 --at 0.25 -0.1
    abaque lookup pucher 1 --patch 0.5 0 0.1 0.2 --json
    abaque lookup pigeaud M1-0.8 --at 0.4 0.6
    abaque lookup dubas 3 --at 1.5 -1 --where tau=0.5
    abaque lookup deck.toml root --points wheels.csv
    """
    options = {"--at": at, "--patch": patch, "--uniform": uniform, "--points": points}
    given = [option for option, value in options.items() if value]
    opened = load_book(book)
    chart = find(opened, name)
    _check_options(name, not isinstance(chart, Chart | Panel | FullLoad), given, bool(where))
    if points and isinstance(chart, Chart):
        from .lookup_points import print_points

        return print_points(chart, points, as_json, opened.warnings)
    with reservations() as said:
        if isinstance(chart, Chart | Panel | FullLoad):
            found = _under_load(chart, at, patch)
            reading, text = found.as_dict(), _as_text(found)
        else:
            from .lookup_curves import as_text, read_point

            reading = read_point(chart, at or (), where or ())
            text = as_text(chart, reading)
    reading["warnings"] = list(dict.fromkeys([*opened.warnings, *said]))
    return print(dumps(reading) if as_json else text)


def _check_options(name: str, curves: bool, loads: list[str], where: bool) -> None:
    if curves:
        if others := [option for option in loads if option != "--at"]:
            raise InputError(
                f"chart {name!r} is one of curves, which takes --at or --where, not {others[0]}."
            )
    elif where:
        raise InputError(f"--where is for charts of curves, and chart {name!r} is none: remove it.")
    elif len(loads) != 1:
        fault = f"{' and '.join(loads)} do not go together" if loads else "no load is given"
        raise InputError(f"{fault}: give one of --at X Y, --patch X Y U V, --uniform or --points FILE.")


def _under_load(chart: Chart | Panel | FullLoad, at: Typed, patch: Typed) -> Reading:
    if not isinstance(chart, Chart):
        return on_panel(chart, _numbers("--at", at))
    from ..surfaces import solved

    numbers = _numbers("--at", at), _numbers("--patch", patch)
    return on_chart(chart, solved(chart), *numbers)


def _numbers(option: str, given: Typed) -> list[float]:
    try:
        return [float(text.replace("−", "-")) for text in given or ()]
    except ValueError:
        typed = " ".join(given or ())
        raise InputError(f"{option} {typed}: give numbers with a decimal point, parted by spaces.") from None


def _as_text(found: Reading) -> str:
    meaning = f"\n{found.about['quantity']} is {found.about['meaning']}." if "meaning" in found.about else ""
    return (
        f"value    {found.value:<z15.7g}{found.meanings[0]}\n"
        f"printed  {found.printed:<z15.7g}{found.meanings[1]}, as on the page{meaning}"
    )
