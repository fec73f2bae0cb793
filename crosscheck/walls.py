"""Walls by Airy's function F, with σx = F,yy, σy = F,xx and τ = -F,xy; and flanges in closed form.

An endless wall is a Fourier series along x, each term of which is exact. A single one is solved for its
movements by finite elements, with the loads acting directly.
"""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy.optimize import brentq

from .arrays import Array

Strip = tuple[float, float, float]
"""The centre, the length and the downward force of a load."""


def _shapes(k: Array, y: float, height: float) -> Array:
    """The four solutions of one wave number, with two derivatives: [derivative, wave, solution]."""
    found = []
    for depth, sign in ((y, 1), (height - y, -1)):
        e, z = np.exp(-k * depth), k * depth
        found += [[e, -sign * k * e, k * k * e], [z * e, sign * k * (1 - z) * e, k * k * (z - 2) * e]]
    return np.array(found).transpose(1, 2, 0)


def endless(
    height: float, top: Sequence[Strip], bottom: Sequence[Strip], terms: int
) -> Callable[[float, float], Array]:
    """σx, σy, τ and ∫ σx dy from the soffit, on a unit span. `bottom` includes the bearing."""
    k: Array = np.linspace(1, terms, terms, dtype=np.float64) * 2 * np.pi
    above, below = (
        sum(2 * p * np.exp(-1j * k * x) * np.sinc(k * c / 2 / np.pi) for x, c, p in each) + 0 * k
        for each in (top, bottom)
    )
    faces = np.concatenate([_shapes(k, y, height)[:2] for y in (0, height)]).transpose(1, 0, 2)
    wanted = np.array([-below / k**2, 0 * k, above / k**2, 0 * k]).T
    factors = np.linalg.solve(faces, wanted[..., None])[..., 0] * np.exp(-25 * (k / k[-1]) ** 8)[:, None]

    def stresses(x: float, y: float) -> Array:
        f, slope, bend = (_shapes(k, y, height) * factors).sum(2) * np.exp(1j * k * x)
        sums = np.array([bend, -k * k * f, -1j * k * slope, slope]).sum(1).real
        return np.asarray(sums - [0, sum(p for *_, p in top), 0, 0])

    return stresses


@cache
def single(height: float, bearing: float, order: int) -> Callable[[float, float], Array]:
    """σx first and ∫ σx dy last, at mid-span of a unit span under a unit load: half the wall, in NGSolve."""
    import ngsolve as ng
    from ngsolve.meshes import MakeStructured2DMesh

    end, edge, steps = (1 + bearing) / 2, (1 - bearing) / 2, 0.3 ** np.arange(1, 7)
    xs = np.sort([0, edge / 3, edge, end, *(edge - edge * steps), *(edge + bearing * steps)])
    ys = np.sort([0, *(height * steps), height / 2, 0.8 * height, height])
    nx, ny = len(xs) - 1, len(ys) - 1
    mesh = MakeStructured2DMesh(True, nx, ny, mapping=lambda x, y: (xs[round(x * nx)], ys[round(y * ny)]))
    space = ng.VectorH1(mesh, order=order, dirichletx="left")
    u, v = space.TnT()
    strain = ng.InnerProduct(ng.Sym(ng.Grad(u)), ng.Sym(ng.Grad(v))) * ng.dx(bonus_intorder=2)
    stiffness = ng.BilinearForm(strain + 1e-6 * u[1] * v[1] * ng.ds("top")).Assemble()  # a faint spring
    load = ng.LinearForm(
        ng.IfPos(ng.x - edge, end / bearing, 0) * v[1] * ng.ds("bottom") - v[1] * ng.ds("top")
    )
    moved = ng.GridFunction(space)
    moved.vec.data = stiffness.mat.Inverse(space.FreeDofs(), inverse="sparsecholesky") * load.Assemble().vec
    points, weights = leggauss(order + 1)

    def stresses(x: float, y: float) -> Array:
        cuts = np.unique(np.minimum(ys, y))
        at = np.append(y, cuts[:-1, None] + np.diff(cuts)[:, None] * (points + 1) / 2)
        sx = ng.Grad(moved)[0, 0](mesh(np.full(len(at), x), at))[:, 0]
        return np.array([sx[0], sx[1:] @ np.outer(np.diff(cuts) / 2, weights).ravel()])

    return stresses


def uniform_wall(fine: bool, name: str, height: float, bearing: float, is_endless: bool) -> float:
    """At mid-span, under a unit load on the whole top of a unit span."""
    stresses = (
        endless(height, [(0, 1, 1)], [(0.5, bearing, -1)], 3000 if fine else 2000)
        if is_endless
        else single(height, bearing, 12 if fine else 10)
    )
    tension = stresses(0, brentq(lambda y: stresses(0, y)[0], 0, min(0.6 * height, 0.4)))[-1]
    moment = (1 - bearing**2) / (24 if is_endless else 8)
    return float({"soffit": stresses(0, 0)[0], "tension": tension, "lever_arm": moment / tension}[name])


def flange(ratio: float, webs: str, nu: float) -> float:
    """The effective share of a flange with ribbed ends, whose width is `ratio` spans: F = f(y) sin πx."""
    b = np.pi * ratio / 2

    def shapes(y: float) -> Array:  # in πy from the web: [derivative, solution]
        c, s = np.cosh(y), np.sinh(y)
        return np.array(
            [
                [c, s, y * c, y * s],
                [s, c, c + y * s, s + y * c],
                [c, s, 2 * s + y * c, 2 * c + y * s],
                [s, c, 3 * c + y * s, 3 * s + y * c],
            ]
        )

    web, far = shapes(0), shapes(b)
    sides = [far[0], far[1]] if webs == "one" else [far[1], far[3]]
    held = web[0] if webs == "two" else web[3] - (2 + nu) * web[1]  # no σy; or no movement across
    return float(1 / (b * web[2] @ np.linalg.solve([*sides, held, web[1]], [0, 0, 0, -1])))
