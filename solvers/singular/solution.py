"""A singular solution s: its derivatives, its integrals over rectangles, and its limit at the point.

s is a sum of waves (see `kernel`) about a line through the point. See "The singular solution" in
docs/theory.md.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...model.arrays import Array, Bounds, Mask
from .kernel import Orders, Wave

_SLIVER = 1e-4
"""Of its distance from the point. Across a thinner strip, a primitive's differences lose more digits than the
midpoint rule does; both keep about eight here."""
_ANGLES = (np.arange(64) + 0.5) * np.pi / 32
_RAYS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)])
_RADII = np.array([[1.0], [0.5], [1e-20], [1e-40]])
"""Two far ones give the scale, since a logarithm vanishes at 1; two near ones show the growth."""


@dataclass(frozen=True)
class Singular:
    """About the origin, on the given `sides` (-1, +1) of the line normal to `axis`."""

    axis: int
    sides: tuple[int, ...]
    waves: tuple[Wave, ...]

    def __call__(self, x: Array, y: Array, i: int = 0, j: int = 0) -> Array:
        """The derivative of order i in x and j in y. The coordinates broadcast."""
        return np.asarray(self.derivatives(x, y, [(i, j)])[0])

    def derivatives(self, x: Array, y: Array, orders: Sequence[tuple[int, int]], blur: float = 0.0) -> Array:
        """Several at once, along a new first axis. `blur` spreads the source over that length of the line."""
        n, t = (y, x) if self.axis else (x, y)
        below = n < 0 if len(self.sides) == 2 else self.sides[0] < 0
        return self._sum(n, t, below, tuple((j, i) if self.axis else (i, j) for i, j in orders), blur)

    def integrals(self, x0: Array, x1: Array, y0: Array, y1: Array) -> Array:
        """Integrals over rectangles, given as flat arrays."""
        n0, n1, t0, t1 = (y0, y1, x0, x1) if self.axis else (x0, x1, y0, y1)
        result = np.zeros(len(x0))
        for side in self.sides:
            low, high = (np.maximum(n, 0) if side > 0 else np.minimum(n, 0) for n in (n0, n1))
            where = (high > low) & (t1 > t0)
            result[where] += self._side_integrals(side, low[where], high[where], t0[where], t1[where])
        return result

    def _sum(self, n: Array, t: Array, below: Mask | bool, orders: Orders, blur: float = 0.0) -> Array:
        first, *others = (wave.derivatives(n, t, below, orders, blur) for wave in self.waves)
        return sum(others, first)

    def _side_integrals(self, side: int, n0: Array, n1: Array, t0: Array, t1: Array) -> Array:
        """Differences of a primitive; they cancel across a sliver, where the midpoint serves instead."""
        distance = np.hypot(np.clip(0, n0, n1), np.clip(0, t0, t1))
        kinds = 2 * (n1 - n0 > _SLIVER * distance) + (t1 - t0 > _SLIVER * distance)
        result = np.empty(len(n0))
        for kind in np.flatnonzero(np.bincount(kinds)):
            where = kinds == kind
            wide_n, wide_t = divmod(int(kind), 2)
            n, n_weights = _end_rule(n0[where], n1[where], wide_n)
            t, t_weights = _end_rule(t0[where], t1[where], wide_t)
            values = self._sum(n[:, None], t[None], side < 0, ((-wide_n, -wide_t),))[0]
            result[where] = (n_weights[:, None] * t_weights[None] * values).sum((0, 1))
        return result


def _end_rule(low: Array, high: Array, wide: int) -> tuple[Array, Array]:
    if wide:
        return np.array([low, high]), np.array([[-1.0], [1.0]])
    return ((low + high) / 2)[None], (high - low)[None]


def limit_at_origin(function: Callable[[Array, Array], Array], box: Bounds) -> float:
    """The limit of a sum of waves from within the box: a number, ±inf, or nan if the direction decides."""
    x, y = _RAYS
    if 0 in box:
        x, y = _RAYS[:, (np.where(x > 0, box[1], box[0]) != 0) & (np.where(y > 0, box[3], box[2]) != 0)]
    *far, near, nearer = function((_RADII * x).ravel(), (_RADII * y).ravel()).reshape(len(_RADII), -1)
    noise, growth = 1e-7 * np.abs(far).max(), nearer - near
    least, most = growth.min(), growth.max()
    if max(most, -least) > noise:
        return np.inf if least > 0 else -np.inf if most < 0 else np.nan
    return float(nearer.mean()) if np.ptp(nearer) <= noise else np.nan
