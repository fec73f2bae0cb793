"""A square at large deflection, by Ritz's method on symmetric polynomials over the whole plate.

The side is 1, and so are E and the thickness, so that the pressure is Q = q a⁴ / E t⁴. nu is 0.3.
"""

from functools import cache

import numpy as np
from numpy.polynomial import Legendre
from numpy.polynomial.legendre import leggauss

from .arrays import Array

NU = 0.3
LAW = np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]]) / (1 - NU**2)


def _polynomials(terms: int, odd: int, zeros: int) -> list[Legendre]:
    """From the centre; each vanishes `zeros` times at the edges."""
    edge = Legendre([2 / 3, 0, -2 / 3], domain=[-0.5, 0.5])
    return [Legendre.basis(2 * k + odd, domain=[-0.5, 0.5]) * edge**zeros for k in range(terms)]


@cache
def square(edges: str, in_plane: str, pressure: float, terms: int) -> dict[str, float]:
    """w at the centre, and the stresses σx there and at the middle of the edge x = 0."""
    bending = _polynomials(terms, 0, 1 + (edges == "clamped"))
    odd, even = _polynomials(terms, 1, in_plane != "free"), _polynomials(terms, 0, in_plane == "fixed")
    points, weights = (each[2 * terms + 4 :] for each in leggauss(4 * terms + 8))
    x = np.append(points / 2, [0, 0.5])  # the last two only for the results
    area = np.outer(*[np.append(weights, [0, 0])] * 2).ravel()

    def table(across: list[Legendre], along: list[Legendre], i: int, j: int) -> Array:
        first, second = (np.array([f.deriv(n)(x) for f in each]).T for each, n in ((across, i), (along, j)))
        return np.asarray(np.kron(first, second), dtype=float)

    def turned(values: Array) -> Array:
        """v(x, y) = u(y, x) on a square."""
        return values.reshape(len(x), len(x), -1).transpose(1, 0, 2).reshape(values.shape)

    ux, uy = table(odd, even, 1, 0), table(odd, even, 0, 1)
    if in_plane == "straight":
        ux, uy = np.column_stack([ux, np.ones(len(ux))]), np.column_stack([uy, np.zeros(len(uy))])
    w, wx, wy, *bent = (table(bending, bending, *n) for n in ((0, 0), (1, 0), (0, 1), (2, 0), (0, 2), (1, 1)))
    plane, curvatures = np.array([ux, turned(ux), uy + turned(uy)]), np.array([bent[0], bent[1], 2 * bent[2]])

    def product(strains: Array) -> Array:
        stresses = np.tensordot(LAW, strains, 1) * area[:, None]
        return np.asarray(np.tensordot(strains, stresses, ((0, 1), (0, 1))))

    flexural, count = product(curvatures) / 12, ux.shape[1]
    state = np.zeros(count + w.shape[1])
    for load in np.repeat(np.geomspace(min(pressure, 10), pressure, 6), 7):
        sx, sy = (wx @ state[count:])[:, None], (wy @ state[count:])[:, None]
        rates = np.array([sx * wx, sy * wy, sx * wy + sy * wx])
        n = LAW @ (plane @ state[:count] + rates @ state[count:] / 2)
        strains = np.concatenate([plane, rates], axis=2)
        tangent, residual = product(strains), -np.tensordot(n * area, strains, 2)
        residual[count:] += load * area @ w - flexural @ state[count:]
        mixed = wx.T * (area * n[2]) @ wy
        tangent[count:, count:] += (
            flexural + wx.T * (area * n[0]) @ wx + wy.T * (area * n[1]) @ wy + mixed + mixed.T
        )
        state += np.linalg.solve(tangent, residual)
    fibre, centre, edge = -(LAW @ (curvatures @ state[count:]))[0] / 2, -len(x) - 2, -2
    return {
        "w": float(w[centre] @ state[count:]),
        "bending": float(fibre[centre]),
        "membrane": float(n[0, centre]),
        "stress": float(fibre[centre] + n[0, centre]),
        "edge bending": float(fibre[edge]),
    }
