"""What a straight line transmits: every edge, support, step and beam is one `Joint`.

On each side of it the plate has a state (w, slope, moment, Kirchhoff's shear). Either w is fixed, or it is
continuous and the shears balance, unless a beam takes their difference; and likewise the slope and the
moments. See "The singular solution" in docs/theory.md.
"""

from dataclasses import dataclass
from functools import cached_property
from math import sqrt

import numpy as np

from ..arrays import Array, Complex
from .operators import JET_INDEX, JETS, derivative, differentiate, stresses

DEFLECTION, SLOPE, MOMENT, SHEAR = range(4)
"""The state on one side of a line. Entry k holds derivatives of order k."""

_DOUBLE_ROOT = 2e-5
"""Closer roots count as one: that errs by the gap squared, while keeping them apart loses ε / gap."""


def characteristic_roots(stiffness: Array, axis: int = 0) -> Complex:
    """The two μ above the real axis for which functions of t + μ n solve the plate equation, n being along
    `axis`. They are made equal when they nearly are.
    """
    n, t = axis, 1 - axis
    c = stiffness.tolist()
    quartic = [c[n][n], 2 * c[n][2], 2 * c[n][t] + c[2][2], 2 * c[t][2], c[t][t]]
    if quartic[1] or quartic[3]:
        first, second = (complex(root) for root in np.roots(quartic) if root.imag > 0)
    else:  # on a right plate it is a quadratic in μ²
        product, middle = sqrt(quartic[4] / quartic[0]), quartic[2] / quartic[0]
        first = 0.5j * (sqrt(middle + 2 * product) + (middle - 2 * product + 0j) ** 0.5)
        second = -product / first if middle > 2 * product else -first.conjugate()
    return np.array([(first + second) / 2] * 2 if abs(first - second) < _DOUBLE_ROOT else [first, second])


@dataclass(frozen=True)
class HalfPlane:
    """The plate on one side of the line normal to `axis`: its elasticity, and its growth along x."""

    axis: int
    stiffness: Array
    growth: float = 0.0

    def _differentiate(self, moment: Array, axis: int) -> Array:
        return differentiate(moment, axis) + (self.growth * moment if axis == 0 else 0)

    @cached_property
    def state(self) -> tuple[Array, Array, Array, Array]:
        """The operators of w, its slope, the moment and Kirchhoff's shear, signed as the energy has them."""
        moments = stresses(self.stiffness)
        moment = moments[self.axis]
        shear = self._differentiate(moment, self.axis) + self._differentiate(moments[2], 1 - self.axis)
        return derivative(0, 0), differentiate(derivative(0, 0), self.axis), moment, shear

    def true_shear(self, lean: float) -> Array:
        """The shear that goes with the slope truly normal to the line. See `Frame.lean`."""
        return self.state[SHEAR] + lean * self._differentiate(self.state[MOMENT], 1 - self.axis)

    def resolve(self, operator: Array) -> Array:
        """Factors [k, j] that make the operator from the j-th derivatives of state k along the line."""
        rows: list[Array] = []
        for k, j in JETS:
            along = self._differentiate if k == MOMENT else differentiate
            rows.append(along(rows[-1], 1 - self.axis) if j else self.state[k])
        factors = np.zeros((4, 4))
        factors[JET_INDEX] = np.linalg.solve(np.array(rows)[:, *JET_INDEX].T, operator[JET_INDEX])
        return factors


@dataclass(frozen=True)
class Joint:
    """A line with plate on the given sides (-1, +1), and what holds or stiffens it."""

    sides: tuple[int, ...] = (-1, 1)
    w_fixed: bool = False
    slope_fixed: bool = False
    bends: bool = False
    twists: bool = False

    @cached_property
    def states(self) -> Array:
        """A basis of the states that the line allows, indexed [side, state, member]."""
        members = []
        each = list(range(len(self.sides)))
        for motion, force, restrained, elastic in (
            (DEFLECTION, SHEAR, self.w_fixed, self.bends),
            (SLOPE, MOMENT, self.slope_fixed, self.twists),
        ):
            if not restrained:
                members.append((each, motion))
            if restrained or elastic:
                members += [([side], force) for side in each]
            elif len(each) == 2:
                members.append((each, force))
        states = np.zeros((len(each), 4, len(members)))
        for index, (sides, state) in enumerate(members):
            states[sides, state, index] = 1
        return states

    def work(self, side: int, factors: Array) -> Array:
        """What is left on the allowed states, [member, j], of a quantity resolved on one side.

        What is left by round-off alone counts as nothing.
        """
        work = self.states[self.sides.index(side)].T @ factors
        return np.where(np.abs(work) > 1e-11 * np.abs(factors).max(), work, 0.0)
