"""Thick plates by harmonics along y, each solved across by Chebyshev collocation.

Under a load p(x) cos ky, the state (w, θx, θy, qx, mx, mxy) obeys six equations of the first order in x; θy,
mxy and qy go as sin ky. Thickness is a function of x, and D = t³.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebder, chebvander
from numpy.polynomial.legendre import leggauss

from .arrays import Array

W, TX, TY, QX, MX, MXY = range(6)
ZEROS = {"clamped": (W, TX, TY), "simple": (W, TY, MX), "free": (QX, MX, MXY), "guided": (TX, QX, MXY)}


@dataclass(frozen=True)
class Section:
    """`cuts` part it into smooth pieces. They hold the edges, `supports`, steps and ends of the load."""

    cuts: Sequence[float]
    edges: tuple[str, str]
    thickness: Callable[[Array], Array]
    nu: float
    supports: Sequence[float] = ()
    degree: int = 24

    def harmonic(self, k: float, band: tuple[float, float]) -> Callable[[float], dict[str, float]]:
        """Every quantity as a function of x, under the pressure cos ky on a band of x."""
        n, count = self.degree + 1, len(self.cuts) - 1
        s = leggauss(self.degree)[0]
        values, ends = chebvander(s, self.degree), chebvander(np.array([-1.0, 1.0]), self.degree)
        slopes = chebvander(s, self.degree - 1) @ chebder(np.eye(n))
        rows, loads = [], []

        def at_end(piece: int, end: int, entry: int) -> Array:
            row = np.zeros((count, 6, n))
            row[piece, entry] = ends[end]
            return row.ravel()

        for piece, (a, b) in enumerate(zip(self.cuts, self.cuts[1:], strict=False)):
            block = np.zeros((6, len(s), count, 6, n))
            rates = self._rates(k, (a + b + (b - a) * s) / 2)
            block[:, :, piece] = np.einsum("ij,qn->iqjn", np.eye(6), slopes * 2 / (b - a))
            block[:, :, piece] -= np.einsum("ijq,qn->iqjn", rates, values)
            rows += list(block.reshape(6 * len(s), -1))
            loads += list(np.repeat(-np.eye(6)[QX] * (band[0] < (a + b) / 2 < band[1]), len(s)))
        rows += [at_end(-end, end, entry) for end in (0, 1) for entry in ZEROS[self.edges[end]]]
        for piece, x in enumerate(self.cuts[1:-1]):
            held = x in self.supports
            rows += [
                at_end(piece, 1, i) - at_end(piece + 1, 0, i)
                for i in range(6)
                if not held or i not in (QX, MXY)
            ]
            rows += [at_end(piece, 1, i) for i in (W, TY) if held]
        matrix = np.array(rows)
        scale = np.abs(matrix).max(1)
        load = np.append(loads, np.zeros(6 * count)) / scale
        series = np.linalg.solve(matrix / scale[:, None], load).reshape(count, 6, n)
        return lambda x: self._quantities(series, k, x)

    def _rigidities(self, x: Array) -> tuple[Array, Array]:
        t = self.thickness(x) + 0 * x
        return t**3, 5 * (1 - self.nu) * t

    def _rates(self, k: float, x: Array) -> Array:
        """The derivative of the state, as a matrix on the state at each x."""
        (d, s), nu, a = self._rigidities(x), self.nu, np.zeros((6, 6, len(x)))
        a[W, TX], a[W, QX] = 1, 1 / s
        a[TX, MX], a[TX, TY] = -1 / d, -nu * k
        a[TY, MXY], a[TY, TX] = -2 / (d * (1 - nu)), k
        a[QX, W], a[QX, TY] = s * k * k, s * k
        a[MX, QX], a[MX, MXY] = 1, -k
        a[MXY, W], a[MXY, TY], a[MXY, MX] = -s * k, -s - d * (1 - nu**2) * k * k, nu * k
        return a

    def _quantities(self, series: Array, k: float, x: float) -> dict[str, float]:
        piece = int(np.searchsorted(self.cuts[1:-1], x))
        a, b = self.cuts[piece : piece + 2]
        w, _, ty, qx, mx, mxy = (
            series[piece] @ chebvander(np.array([(2 * x - a - b) / (b - a)]), self.degree)[0]
        )
        d, s = (float(each[0]) for each in self._rigidities(np.array([x])))
        my = self.nu * mx - d * (1 - self.nu**2) * k * ty
        return {"w": w, "mx": mx, "my": my, "mxy": mxy, "qx": qx, "qy": -s * (k * w + ty)}


def strip_under_patch(figures: Sequence[Mapping[str, Any]], fine: bool) -> list[float]:
    """One span with a straight taper, at y = 0 under one patch there: Fourier's integral over k.

    A smooth cut-off ends it, since the effect of a patch that covers the point falls only as 1 / k³.
    """
    plate, (x, _, u, v) = figures[0]["plate"], figures[0]["load"]
    lx, given = plate["lx"], plate["thickness"]
    profile = np.transpose(given if isinstance(given, list) else [[0, given], [lx, given]])
    edges = plate["edges"]["left"], plate["edges"]["right"]
    layer = min(6 * profile[1].min(), lx / 10)
    cuts = sorted({0, layer, lx - layer, round(x - u / 2, 12), round(x + u / 2, 12), lx})
    section = Section(cuts, edges, lambda at: np.interp(at, *profile), plate["nu"], degree=24 if fine else 20)
    last = (90 if fine else 70) / v
    panels = np.array([0, 0.5, 1, 2, 4, 8, *np.arange(16, last * lx + 16, 16)]) / lx
    points, weights = leggauss(10 if fine else 8)
    total = np.zeros(len(figures))
    for a, b in zip(panels, panels[1:], strict=False):
        for k, weight in zip((a + b + (b - a) * points) / 2, (b - a) / 2 * weights, strict=True):
            found = section.harmonic(k, (x - u / 2, x + u / 2))
            share = weight * np.sinc(k * v / 2 / np.pi) / (np.pi * u) * np.exp(-25 * (k / last) ** 8)
            total += share * np.array([found(each["at"][0])[each["quantity"]] for each in figures])
    return [float(each) for each in total]
