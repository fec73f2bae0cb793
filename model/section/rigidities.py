"""The rigidities of real decks, ready to be a plate's `orthotropy` or one of its `beams`.

Huber spreads a beam's stiffness over its spacing s:

    D = EI / s along a family of beams,    C = Σ GJ / 4s over both families

Ribs and girders add theirs to the slab's own. See docs/plates.md, "Girders" and "Ribbed slabs and beam
grids".
"""

from collections.abc import Mapping

import numpy as np

from ..checks import number, positive, table
from ..errors import InputError
from .material import SOFTEST, STIFFEST


def ribbed_slab(
    *,
    E: float,
    thickness: float,
    spacing: float,
    rib_width: float,
    rib_depth: float,
    nu: float = 0,
    along: str = "y",
) -> dict[str, float]:
    """{Dx, Dy, D1, C} of a slab with rectangular ribs, in force × length: kNm, from kN/m² and m.

    Args:
        E: Young's modulus, a force per area.
        thickness: of the slab.
        spacing: of the ribs, from centre to centre. All of it acts as a rib's flange.
        rib_width: at most the spacing.
        rib_depth: the part below the slab. With 0, the result is that of the plain slab.
        nu: Poisson's ratio.
        along: "x" or "y", the direction in which the ribs run.

    >>> import abaque
    >>> ribs = abaque.ribbed_slab(E=33e6, thickness=0.2, spacing=1.5, rib_width=0.3, rib_depth=0.6)
    >>> round(ribs["Dx"]), round(ribs["Dy"])
    (27393, 536800)
    """
    E, t, spacing = _size("E", E), _size("thickness", thickness), _size("spacing", spacing)
    width, depth = _size("rib_width", rib_width), number("rib_depth", rib_depth, 0)
    nu = number("nu", nu, 0, 0.5)
    if width > spacing:
        raise InputError(
            f"rib_width = {width:g} exceeds spacing = {spacing:g}: give the spacing between centres"
        )
    if along not in ("x", "y"):
        raise InputError(f'along = {along!r} is not an axis: give "x" or "y", the direction of the ribs')
    slab, shear_modulus = E * t**3 / (12 * (1 - nu**2)), E / (2 * (1 + nu))
    flange, web = spacing * t, width * depth
    added_inertia = web * depth**2 / 12 + _composite(flange, web, (t + depth) / 2)
    stiff = slab + E * added_inertia / spacing
    soft = slab * spacing / (spacing - width + width * (t / (t + depth)) ** 3)
    return {
        "Dx": stiff if along == "x" else soft,
        "Dy": soft if along == "x" else stiff,
        "D1": nu * slab,
        "C": shear_modulus * (t**3 / 12 + _torsion_constant(width, depth) / (4 * spacing)),
    }


def beam_grid(
    *, EIx: float, GJx: float, spacing_x: float, EIy: float, GJy: float, spacing_y: float
) -> dict[str, float]:
    """{Dx, Dy, D1, C} of two crossing families of beams, in force × length: kNm, from kNm² and m.

    Args:
        EIx: the bending stiffness of one beam that runs along x, in force × length².
        GJx: its torsional stiffness.
        spacing_x: the distance between those beams, which is measured along y.
        EIy, GJy, spacing_y: the same for the beams that run along y.

    >>> import abaque
    >>> abaque.beam_grid(EIx=9e5, GJx=1.2e5, spacing_x=1.5, EIy=2e5, GJy=4e4, spacing_y=4)
    {'Dx': 600000.0, 'Dy': 50000.0, 'D1': 0.0, 'C': 22500.0}
    """
    apart_x, apart_y = _size("spacing_x", spacing_x), _size("spacing_y", spacing_y)
    return {
        "Dx": _size("EIx", EIx) / apart_x,
        "Dy": _size("EIy", EIy) / apart_y,
        "D1": 0.0,
        "C": (number("GJx", GJx, 0) / apart_x + number("GJy", GJy, 0) / apart_y) / 4,
    }


def girder(
    *,
    E: float,
    thickness: float,
    flange_width: float,
    web_width: float | None = None,
    web_depth: float | None = None,
    section: Mapping[str, float] | None = None,
    nu: float = 0,
) -> dict[str, float]:
    """{EI, GJ} that a girder adds to the slab above it, in force × length²: kNm², from kN/m² and m.

    The slab's own bending and torsion are left out, since the plate has them already. Give the part below
    the slab as a rectangular web, or as a `section`.

    Args:
        E: the slab's Young's modulus, a force per area.
        thickness: of the slab.
        flange_width: the effective width of slab that acts with the girder, as your code gives it; at most
            the girder's share of the deck. With 0, the two are not connected in shear.
        web_width: of a web of the slab's material.
        web_depth: of that web, below the slab.
        section: {A, I, J, centroid, E, nu} of the girder alone: its area, its second moment about its own
            centroid, its torsion constant, the depth of that centroid below the underside of the slab, and
            its material. E and nu are the slab's if left out.
        nu: the slab's Poisson's ratio.

    >>> import abaque
    >>> tee = abaque.girder(E=33e6, thickness=0.25, flange_width=2.5, web_width=0.4, web_depth=1)
    >>> round(tee["EI"]), round(tee["GJ"])
    (4244055, 263330)
    """
    E, t, nu = _size("E", E), _size("thickness", thickness), number("nu", nu, 0, 0.5)
    flange = E * number("flange_width", flange_width, 0) * t
    if (section is None) == (web_width is None and web_depth is None):
        raise InputError("give the girder either as web_width and web_depth, or as a section, and not both.")
    if section is None:
        width, depth = positive("web_width", web_width), positive("web_depth", web_depth)
        area, torsion = width * depth, _torsion_constant(width, depth)
        section = {"A": area, "I": area * depth**2 / 12, "J": torsion, "centroid": depth / 2}
    given = {"E": E, "nu": nu} | table("section", section, ("A", "I", "J", "centroid", "E", "nu"))
    area, modulus = (positive(f"section: {key}", given.get(key), SOFTEST, STIFFEST) for key in ("A", "E"))
    inertia, torsion = (number(f"section: {key}", given.get(key), 0) for key in ("I", "J"))
    lever = number("section: centroid", given.get("centroid")) + t / 2
    return {
        "EI": modulus * inertia + _composite(flange, modulus * area, lever),
        "GJ": modulus / (2 * (1 + number("section: nu", given["nu"], 0, 0.5))) * torsion,
    }


def _composite(flange: float, web: float, lever: float) -> float:
    """Steiner's terms about the common centroid, of two areas whose own centroids are `lever` apart."""
    return flange * web / (flange + web) * lever**2


def _torsion_constant(width: float, depth: float) -> float:
    """Saint-Venant's series for a rectangle. Its terms fall as 1 / n⁵, so a hundred leave 1e-10."""
    short, long = sorted((width, depth))
    if short == 0:
        return 0.0
    n = np.arange(1, 200, 2.0)
    series = float(np.sum(np.tanh(n * np.pi * long / (2 * short)) / n**5))
    return long * short**3 / 3 * (1 - 192 / np.pi**5 * short / long * series)


def _size(name: str, given: float) -> float:
    """Any number above 0: a modulus or a stiffness in small units is far past the limits on a length."""
    return positive(name, given, SOFTEST, STIFFEST)
