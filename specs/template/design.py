"""The spec of a design chart: a family's slab under traffic, with its length swept."""

import json

from ...model.checks import positive, refusal, word
from ...model.errors import InputError
from ...words.language import Words
from ..files import FORMAT
from ..parse.edition import read_language
from .layouts import LAYOUTS
from .request import Request, check_options
from .text import commented, decimal

_FAMILIES = ("deck", "cantilever", "clamped", "continuous", "skew")
# What stands in for an option that is left out, in metres and in feet.
_USUAL: dict[str, dict[str, float]] = {
    "m": {"thin": 0.22, "thick": 0.3, "slab": 0.6, "wing": 2, "width": 11, "kerb": 0.5, "surfacing": 0.08},
    "ft": {"thin": 0.75, "thick": 1, "slab": 2, "wing": 5, "width": 36, "kerb": 1.5, "surfacing": 0.25},
}


def write_design(request: Request, sweep: tuple[float, ...], traffic: str | None) -> str:
    family = word("family", request.family, LAYOUTS)
    if family not in _FAMILIES:
        raise refusal(
            "--sweep", sweep, f"the {family} family does not take it; it is for {', '.join(_FAMILIES)}."
        )
    if len(sweep) != 3:
        raise refusal("--sweep", sweep, "give the first length, the last and the step, such as 3:7:1.")
    if request.ly is not None or (request.spans and family not in ("deck", "skew")):
        raise InputError("--sweep gives that length: remove --spans or --ly.")
    check_options(family, request)
    unit = word("--unit", request.unit or "m", _USUAL)
    words = Words(read_language(request.language, "--lang"))
    usual, (start, end, step) = _USUAL[unit], map(decimal, sweep)
    depths = [usual["slab"]] if family == "skew" else [usual["thin"], usual["thick"]]
    depths = depths if request.thickness is None else [request.thickness]
    labels = {"l": "overhang" if family == "cantilever" else "span", "t": "depth"}
    lines = [
        "# `abaque build` on this file prints its design chart. Each entry takes some seconds.",
        f"format = {FORMAT}",
        f"title = {json.dumps(request.title or words('design.template.title'), ensure_ascii=False)}",
        commented(f'language = "{words.language}"', "en, fr, de"),
        commented(f'unit = "{unit}"', "m with kN, or ft with kips"),
        commented(f"sweep.l = {{ from = {start}, to = {end}, step = {step} }}", "the axis"),
        commented(f"sweep.t = [{', '.join(map(decimal, depths))}]", "a curve for each value"),
        *(f'labels.{name} = "{words(f"design.template.{key}")} ({unit})"' for name, key in labels.items()),
        *_quantities(family),
        *_deck(family, request, usual),
        *("", "[[traffic]]"),
        commented(
            f"model = {json.dumps(traffic or ('Eurocode' if unit == 'm' else 'HL-93'))}",
            "see `abaque list models`",
        ),
        *("", commented("[combination]", "no partial factors yet: give your code's")),
        commented("dead = 1", "or 0, for the traffic alone beside dead-load coefficients"),
        "traffic = 1",
    ]
    return "\n".join(lines) + "\n"


def _quantities(family: str) -> list[str]:
    names = (
        ["my_bottom", "mx_bottom", "mx_top", "qy"]
        if family == "skew"
        else ["mx_min", "mx_max", "my_max", "qx"]
    )
    return [f"quantities = {json.dumps(names)}"]


def _deck(family: str, request: Request, usual: dict[str, float]) -> list[str]:
    kerb, width = decimal(usual["kerb"]), usual["width"]
    if family == "deck":
        left, *inner, right = request.spans or (usual["wing"], 1, usual["wing"])
        shares = [positive("--spans", each) / max(inner) for each in inner]
        spans = [
            decimal(left),
            *('"l"' if each == 1 else f'"{each:.6g} * l"' for each in shares),
            decimal(right),
        ]
        sizes = [commented(f"spans = [{', '.join(spans)}]", "the overhangs are lengths, whatever l is")]
        between = "l" if len(shares) == 1 else f"{sum(shares):.6g} * l"
        kerbs = f'{kerb}, "{between} + {decimal(left + right - usual["kerb"])}"'
    elif family == "skew":
        (width,) = request.spans or (width,)
        sizes = [
            f"lx = {decimal(width)}",
            'ly = "l"',
            f"skew = {decimal(30 if request.skew is None else request.skew)}",
        ]
        kerbs = f"{kerb}, {decimal(width - usual['kerb'])}"
    elif family == "cantilever":
        sizes, kerbs = ['lx = "l"'], f'"l - {decimal(width + usual["kerb"])}", "l - {kerb}"'
    else:
        sizes, kerbs = ['lx = "l"'], f'"(l - {width}) / 2", "(l + {width}) / 2"'
    return [
        *("", commented("[plate]", "any number here or below may be a formula of l and t, in quotes")),
        f'shape = "{LAYOUTS[family].shape}"',
        *sizes,
        commented(f"edges = {LAYOUTS[family].edges}", "simple, clamped, free, continuous"),
        commented(f"nu = {decimal(request.nu)}", "Poisson's ratio; 0.2 for uncracked concrete"),
        *_thickness(family, request),
        *("", "[roadway]", f"kerbs = [{kerbs}]", f"surfacing = {decimal(usual['surfacing'])}"),
    ]


def _thickness(family: str, request: Request) -> list[str]:
    if request.support is None and request.taper is None:
        return ['thickness = "t"']
    sizes = {
        "support": f'"{decimal(request.taper)} * t"'
        if request.taper is not None
        else decimal(request.support or 0),
        "span": '"t"',
        "haunch": f'"l / {2 if request.parabolic else 4}"'
        if request.haunch is None
        else decimal(request.haunch),
        "tip": '"t"' if request.tip is None else decimal(request.tip),
    }
    lines = [f"thickness.{key} = {sizes[key]}" for key in LAYOUTS[family].thicknesses]
    return [*lines, *['thickness.curve = "parabolic"'] * request.parabolic]
