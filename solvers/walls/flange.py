"""The effective width of a flange whose force varies along the span as a sine, as the moment does.

The web feeds it by a shear flow cos(π x / span). At mid-span,

    effective width = ∫ σx dy / σx at the web

A quarter of the flange is solved: from an end to mid-span, and from a web outward. See "Flanges" in
docs/panels.md.
"""

from dataclasses import dataclass

import numpy as np

from ...model.checks import number, positive, refusal, word
from ..coupled import FieldSpace, numbering
from ..coupled.mesh import graded_nodes, of_degree
from ..galerkin.basis.continuous import hats_and_bubbles
from ..galerkin.mesh.grading import Attractor
from ..galerkin.refinement.convergence import LevelGap, refine
from ..numerics.threads import one_thread
from .plane_stress import U, V, plane_stiffness, stress_terms

WEBS = ("one", "two", "many")
ENDS = ("ribbed", "free")
_WIDTHS = (0.01, 10.0)
"""Over the span. A narrower flange acts whole, and a wider one has the effective width of an endless one."""
_TOLERANCE = 1e-5


@dataclass(frozen=True)
class EffectiveWidth:
    """`width` is a length, and `ratio` its share of the flange. `error` is a share of either."""

    width: float
    ratio: float
    error: float


def flange_width(span: object, width: object, webs: object, ends: object, nu: object) -> EffectiveWidth:
    length, breadth = positive("span", span), positive("width", width)
    if not _WIDTHS[0] <= round(breadth / length, 9) <= _WIDTHS[1]:
        low, high = (each * length for each in _WIDTHS)
        raise refusal("width", width, f"on a span of {length:g}, give from {low:g} to {high:g}.")
    case = breadth / length / 2, word("webs", webs, WEBS), word("ends", ends, ENDS), number("nu", nu, 0, 0.5)
    with one_thread():
        ratio, error = refine(
            lambda level: _ratio(*case, level),
            lambda coarse, fine: LevelGap(abs(fine - coarse), fine, _TOLERANCE * fine),
            "the flange",
            "Change its width.",
            100,
        )
    return EffectiveWidth(ratio * breadth, ratio, error / ratio)


def _ratio(half: float, webs: str, ends: str, nu: float, level: int) -> float:
    """On a unit span. At a free end the shear flow stops short, and the corner is graded for it."""
    size = min(half, 0.5) / (100 * 3**level if ends == "free" else 2)
    xs = graded_nodes([0.0, 0.25, 0.5], [Attractor(0.0, size, 3.0)])
    ys = graded_nodes([0.0, half], [Attractor(0.0, size, 3.0), Attractor(half, min(half, 0.5) / 3, 3.0)])
    x, y = (hats_and_bubbles(of_degree(nodes, 6 + 2 * level)) for nodes in (xs, ys))
    held = np.zeros((2, len(x), len(y)), bool)
    tied_to = np.arange(held.size).reshape(held.shape)
    held[U, len(xs) - 1] = True
    held[V, 0] = ends == "ribbed"
    held[V, :, 0 if webs == "one" else len(ys) - 1] = True
    if webs == "many":  # the web stays straight, but moves sideways if no rib holds it
        held[V, len(xs) :, 0], tied_to[V, : len(xs), 0] = True, tied_to[V, 0, 0]
    space = FieldSpace(x, y, numbering(held, tied_to))
    forces = np.zeros(held.shape)
    forces[U, :, 0] = -np.pi * np.cos(np.pi * space.x.points) * space.x.weights @ space.x.values[0]
    stress = space.piecewise(plane_stiffness(space, nu).solve(forces), stress_terms(nu)[0])
    return float(1 / (half * stress.values(np.array([0.5]), np.zeros(1))[0]))
