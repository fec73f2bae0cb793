"""`abaque new`: a spec for the user's own cross-section."""

import re
import shlex
from pathlib import Path
from typing import Annotated

import typer

from ..model.checks import fold, refusal
from ..model.errors import InputError, warn
from ..pipeline.atomic import atomic
from ..specs.files import parse_toml
from ..specs.parse.books import read_book
from ..specs.template import LAYOUTS, Request, write_spec
from ..specs.template.design import write_design

_THOUSANDS = re.compile(r"[1-9]\d{0,2}[,\s]\d{3}")


def new(
    family: Annotated[str, typer.Argument(metavar="FAMILY", help=f"{', '.join(LAYOUTS)}.")] = "deck",
    spans: Annotated[
        str | None,
        typer.Option(
            "--spans",
            "--ratios",
            metavar="A:B:C",
            help="Widths across x, as lengths or ratios. With --sweep, overhangs are lengths.",
        ),
    ] = None,
    thickness: Annotated[
        float | None,
        typer.Option(
            metavar="T",
            help="At mid-span, or a cantilever's tip. Default: 1; a bridge's 0.7, or 0.25 on girders.",
        ),
    ] = None,
    support: Annotated[float | None, typer.Option(metavar="T", help="Thickness over the supports.")] = None,
    taper: Annotated[
        str | None, typer.Option(metavar="1:N", help="Or its ratio to --thickness: 2 or 1:2.")
    ] = None,
    tip: Annotated[
        float | None, typer.Option(metavar="T", help="Thickness at a deck's edges, if not --thickness.")
    ] = None,
    haunch: Annotated[
        float | None,
        typer.Option(
            metavar="L",
            help="Length of a haunch. Default: a quarter of the span; half, if parabolic.",
        ),
    ] = None,
    parabolic: Annotated[bool, typer.Option("--parabolic", help="Curve the haunches and tapers.")] = False,
    nu: Annotated[
        float | None,
        typer.Option("--nu", metavar="NU", help="Poisson's ratio. Default: 0; with --sweep, 0.2."),
    ] = None,
    ly: Annotated[
        float | None, typer.Option(metavar="L", help="Length along y of a panel, a skew slab or a bridge.")
    ] = None,
    skew: Annotated[
        float | None, typer.Option(metavar="DEG", help="Skew; 0 is square. Default: 30; on a bridge, 0.")
    ] = None,
    edges: Annotated[
        str | None, typer.Option(metavar="WORD", help="A panel's edges: simple or clamped.")
    ] = None,
    unit: Annotated[str | None, typer.Option(metavar="m|cm|mm|ft|in", help="Unit of every length.")] = None,
    title: Annotated[str | None, typer.Option(metavar="TEXT", help="Title of the book.")] = None,
    language: Annotated[str, typer.Option("--lang", metavar="en|fr|de", help="Language of the book.")] = "en",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Default: FAMILY.toml; - prints the spec."),
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace the file if it exists, keeping a backup.")
    ] = False,
    spans_y: Annotated[
        str | None, typer.Option(metavar="A:B:C", help="A bridge's spans along the road.")
    ] = None,
    girders: Annotated[
        int | None, typer.Option(metavar="N", help="Its number of girders. Default: a slab.")
    ] = None,
    web: Annotated[
        str | None, typer.Option(metavar="B:H", help="Their width, and depth below the slab.")
    ] = None,
    bearings: Annotated[
        int | None, typer.Option(metavar="N", help="Bearings in a row. Default: line supports.")
    ] = None,
    pad: Annotated[str | None, typer.Option(metavar="U:V", help="Their size, across and along.")] = None,
    stiffness: Annotated[
        float | None, typer.Option(metavar="K", help="Force per deflection of each. Default: rigid.")
    ] = None,
    modulus: Annotated[
        float | None, typer.Option(metavar="E", help="A bridge's E. Default: 33e6 kN/m2.")
    ] = None,
    sweep: Annotated[
        str | None,
        typer.Option(metavar="FROM:TO:STEP", help="Write a design chart under traffic, for these spans."),
    ] = None,
    traffic: Annotated[
        str | None, typer.Option(metavar="MODEL", help="Its traffic. Default: Eurocode; in feet, HL-93.")
    ] = None,
) -> None:
    """Write a commented spec for your own ratios, with its points chosen.

    \b
    deck        on two or more supports, with an overhang on each side
    cantilever  clamped on the left, free on the right
    clamped     clamped on both sides
    continuous  spans that repeat without end
    panel       a rectangle, or several in a row
    skew        on two skew supports, with two free edges
    bridge      a whole deck, continuous along the road, on girders or bearings

    \b
    abaque new deck --spans 2.7:6:2.7 --thickness 0.25 --support 0.45 --haunch 1.5 --unit m
    abaque build deck.toml
    abaque new bridge --spans 10 --spans-y 18:24:18 --skew 30 --bearings 3 --nu 0.2
    abaque new cantilever --sweep 1.5:3.5:0.5 --taper 1.5 --traffic Eurocode-UK
    """
    request = Request(
        family=family,
        spans=None if spans is None else _numbers("--spans", spans),
        ly=ly,
        skew=skew,
        edges=edges,
        thickness=thickness,
        taper=None if taper is None else _ratio(taper),
        support=support,
        tip=tip,
        haunch=haunch,
        parabolic=parabolic,
        nu=(0.0 if sweep is None else 0.2) if nu is None else nu,
        unit=unit,
        title=title,
        language=language,
        spans_y=None if spans_y is None else _numbers("--spans-y", spans_y),
        girders=girders,
        web=None if web is None else _numbers("--web", web),
        bearings=bearings,
        pad=None if pad is None else _numbers("--pad", pad),
        stiffness=stiffness,
        E=modulus,
    )
    if sweep is None and traffic is not None:
        raise refusal("--traffic", traffic, "it is for a design chart: add --sweep, such as --sweep 3:7:1.")
    text, charts = write_spec(request) if sweep is None else _design(request, sweep, traffic)
    path = output or Path(f"{fold(family)}.toml")
    if str(path) == "-":
        print(text, end="")
        return
    if path.is_file() and not force:
        raise InputError(f"{path} exists already: name another file with -o, or replace it with --force.")
    with atomic(path) as draft:
        draft.write_text(text, encoding="utf-8")
    count = "1 chart. Print it" if charts == 1 else f"{charts} charts. Print them"
    print(f"Wrote {path}, with {count} with: abaque build {shlex.quote(str(path))}")


def _design(request: Request, sweep: str, traffic: str | None) -> tuple[str, int]:
    """The text of a spec whose every deck is known to read, and the number of its charts."""
    from ..charts.book.precheck import check_charts

    text = write_design(request, _numbers("--sweep", sweep), traffic)
    book = read_book(parse_toml(text), fold(request.family))
    check_charts(book)
    return text, len(book.curves)


def _numbers(option: str, text: str) -> tuple[float, ...]:
    """Between colons or spaces a comma is a decimal comma; beside decimal points it parts numbers."""
    parts = re.split(r"\s*[:;]\s*|,?\s+", text.strip())
    if len(parts) == 1 and "," in text:
        if "." not in text:
            raise refusal(
                option,
                text,
                "is the comma a decimal comma? Write decimals with a point, and part numbers with colons.",
            )
        parts = text.split(",")
    try:
        found = tuple(float(part.replace(",", ".")) for part in parts)
    except ValueError:
        raise refusal(option, text, "give numbers parted by colons, such as 2.7:6:2.7.") from None
    if any(_THOUSANDS.fullmatch(part) for part in (*parts, *re.split(r"\s*[:;]\s*", text))):
        read = ":".join(f"{each:g}" for each in found)
        warn(f"{option} {text} is read as {read}. If you mean thousands, write them without a mark.")
    return found


def _ratio(text: str) -> float:
    """1:2 and 2:1 are the same taper, as the books write it both ways."""
    parts = _numbers("--taper", text)
    if len(parts) > 2 or not all(part > 0 for part in parts):
        raise refusal("--taper", text, "give a positive ratio, such as 2 or 1:2.")
    return parts[0] if len(parts) == 1 else max(parts) / min(parts)
