"""Newton's method, along the path that the plate takes as the pressure grows from nothing.

A state is stable if its tangent stiffness is positive definite, for every movement, symmetric or not. See
"Large deflection" in docs/panels.md.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array
from ..coupled import Derivative, Stiffness
from .equations import KarmanEquations, W

_ITERATIONS = 10
"""Newton's method takes three to six from a fair start. More would mean that it is leaving the path."""
_FIRST = 1.0
"""The first step is the pressure that would deflect a linear plate by this many thicknesses."""
_GROWTH = (1.05, 4.0)
"""The least and the greatest factor on the pressure in a step. Larger steps could jump to another path."""
_ON_THE_WAY, _AT_THE_END = 3e-2, 3e-4
"""The last correction, in the energy norm, as a share of the state. What it leaves is about its square."""
_UNCHECKED = 1e-5
"""The same for a state that Newton's method does not finish. It is a hundredth of the mesh's own error."""
_CHEAP_STEPS = 25
"""On the factors of an earlier state, at most. So many cost about as much as one of Newton's."""


class Equilibrium(NamedTuple):
    """It is stable if the `tangent`, which is that of Newton's last step, is positive."""

    pressure: float
    amplitudes: Array
    tangent: Stiffness


class LostPath(Exception):
    """The plate is `unstable` at the `share` of the pressure, or Newton's method fails beyond it."""

    def __init__(self, share: float, unstable: bool) -> None:
        self.share, self.unstable = share, unstable


def settle(
    plate: KarmanEquations, start: Array, pressure: float, precision: float = _AT_THE_END
) -> Equilibrium | None:
    amplitudes, load = start, pressure * plate.unit_load
    for _ in range(_ITERATIONS):
        tangent, residual = plate.tangent(amplitudes), load - plate.resistance(amplitudes)
        step = tangent.step(residual)
        amplitudes = amplitudes + step
        change, size = abs(np.vdot(step, residual)), abs(np.vdot(amplitudes, load))
        if not change < 1e4 * size:
            return None
        if change <= (precision if tangent.positive else _AT_THE_END) ** 2 * size:
            return Equilibrium(pressure, amplitudes, tangent)
    return None


def follow(plate: KarmanEquations, pressures: Sequence[float]) -> Iterator[Array]:
    """The stable states under rising positive pressures.

    Stability is checked at the last, and at least once in every fourfold rise. Between, no factors are made.
    """
    checked, growth = _first_step(plate, pressures[0]), _GROWTH[1]
    reached, state = checked.pressure, checked.amplitudes
    for pressure, following in zip(pressures, [*pressures[1:], np.inf], strict=True):
        while reached < pressure:
            target = min(pressure, reached * growth)
            precision = _ON_THE_WAY if target < pressure else _AT_THE_END
            start = _scaled(plate, state, reached, target)
            unchecked = target == pressure and following <= growth * checked.pressure
            near = _approach(
                plate, checked.tangent, start, target, _UNCHECKED if unchecked else precision / 4
            )
            if unchecked and near is not None:
                reached, state = target, near
                continue
            found = settle(plate, start if near is None else near, target, precision)
            if found and found.tangent.positive:
                checked, reached, state = found, target, found.amplitudes
            elif (growth := (target / reached) ** 0.5) < _GROWTH[0]:
                raise LostPath((target if found else reached) / pressure, found is not None)
        yield state


def _first_step(plate: KarmanEquations, pressure: float) -> Equilibrium:
    flat = plate.tangent(np.zeros_like(plate.unit_load))
    linear = flat.step(plate.unit_load)
    reached = min(pressure, _FIRST / np.abs(plate.space.sample(linear, Derivative(W))).max())
    state = reached * linear
    state[:W] -= flat.step(plate.resistance(state))[:W]
    precision = _ON_THE_WAY if reached < pressure else _AT_THE_END
    near = _approach(plate, flat, state, reached, precision / 4)
    found = settle(plate, state if near is None else near, reached, precision)
    if not (found and found.tangent.positive):
        raise LostPath(0.0, False)
    return found


def _approach(
    plate: KarmanEquations, earlier: Stiffness, start: Array, pressure: float, precision: float
) -> Array | None:
    """Equilibrium by steps on an earlier tangent, or None. Anderson's method mixes the steps so far."""
    amplitudes, load = start, pressure * plate.unit_load
    size, residuals, steps, ends = abs(np.vdot(start, load)), [], [], []
    for _ in range(_CHEAP_STEPS):
        residual = load - plate.resistance(amplitudes)
        step = earlier.step(residual)
        change = np.vdot(step, residual)
        if not change < size:
            return None
        if change <= precision**2 * size:
            return amplitudes
        residuals.append(residual.ravel())
        steps.append(step.ravel())
        ends.append(amplitudes + step)
        shares = np.linalg.solve(np.inner(residuals, steps), np.ones(len(steps)))
        amplitudes = np.tensordot(shares / shares.sum(), ends, 1)
    return None


def _scaled(plate: KarmanEquations, state: Array, pressure: float, target: float) -> Array:
    """The same shape with w times s, and u and v times s², where s balances the target: a s + b s³ = work."""

    def times(s: float) -> Array:
        return np.asarray(state * np.array([s * s, s * s, s])[:, None, None])

    work = float(np.vdot(state, plate.unit_load))
    doubled = float(np.vdot(state[W], plate.resistance(times(2))[W]))
    cubic = max((doubled - 2 * pressure * work) / 6, 0.0)
    roots = np.roots([cubic, 0, pressure * work - cubic, -target * work])
    return times(float(roots.real.max()))
