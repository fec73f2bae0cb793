"""The field of a quantity under one fixed load: the influence surface of w at the load, differentiated.

By Maxwell's theorem, w(x; load at P) = w(P; load at x). See "A response" in docs/theory.md.
"""

from dataclasses import replace

import numpy as np

from ...model.arrays import Array, Bounds, Mask
from ...model.checks import ROUND_OFF, show
from ...model.effect import Effect, LoadCase
from ...model.plate import Plate
from ...model.theory.behaviour import SIDE_SIGNS
from ...model.theory.classify import jumping_lines
from ...model.theory.operators import ORDERS, terms
from ..numerics.piecewise import Piecewise
from ..results.field import AWAY, Ordinates, ZeroField
from ..results.plate_field import PlateField, in_box, within, without_round_off
from ..singular import limit_at_origin
from .influence import nil_reach, solve
from .refinement.convergence import MOMENT_TOLERANCE, LevelGap, refine, samples
from .refinement.sequence import HpSequence, Solution
from .sources.term import framed_at, source_term

_DEGREE = 11
"""Plus the order of the quantity, since each derivative costs a degree."""
_SHEAR_TOLERANCE, _SKEW_TOLERANCE = 2e-4, 1e-3
"""Of the largest value. Third derivatives, and any in a sheared frame, stall on round-off not far below."""
_SLACK = 30
"""So many tolerances of error still get a result, with a warning."""


def respond(plate: Plate, case: LoadCase) -> Ordinates:
    deflection = Effect("w", case.load)
    if case.quantity == "w":
        return solve(plate, deflection)
    framed = framed_at(plate, case.load)
    source = source_term(framed, deflection)
    if source.kind == "nil":
        return ZeroField(nil_reach(plate, case.load))
    sequence = HpSequence(framed, source, degree=_DEGREE + ORDERS[case.quantity], everywhere=True)

    def attempt(level: int) -> PlateResponse:
        return PlateResponse(sequence, sequence.solve(level), case, level)

    subject = f"{case.quantity} under a load at {show(case.load)}"
    remedy = (
        "Put the load on the nearest edge, or further from it; or use influence() at the points you need."
    )
    field, error = refine(attempt, PlateResponse.compare, subject, remedy, _SLACK)
    field.error = error
    return field


class PlateResponse(Ordinates):
    """nan in the last elements at a corner where the quantity is unbounded, and at a jump with no side."""

    def __init__(self, sequence: HpSequence, solution: Solution, case: LoadCase, level: int) -> None:
        self._framed, self._order = sequence.framed, ORDERS[case.quantity]
        self._singular, self._box = solution.loading.singular, solution.local.box
        self._side = SIDE_SIGNS[case.side or "right"]
        self._operators = [
            each / self._framed.compliance for each in self._framed.operators(case.quantity, case.angle)
        ]
        deflection = solution.smooth()
        self._parts = [_applied(operator, solution, deflection) for operator in self._operators]
        self.reach, self.error = PlateField(self._framed.frame, deflection).reach, 0.0
        self._rough = [(0.0, 0.0), *(corner.at for corner in sequence.corners)]
        self._cores: list[Bounds] = [
            _square(corner.at, sequence.mesher.corner_size(corner, solution.local, level))
            for corner in sequence.corners
            if corner.exponent < self._order + 0.5 and not corner.half
        ]
        if not self._singular and self._order > 1:
            self._cores.append(_square((0.0, 0.0), solution.local.size))
        self._jumps = [] if case.side else jumping_lines(self._framed, case.quantity, case.angle)

    def values(self, x: Array, y: Array) -> Array:
        xi, eta = self._inward(x, y)
        return self._complete([part.values(xi, eta, (self._side,) * 2) for part in self._parts], xi, eta)

    def grid(self, xs: Array, ys: Array) -> Array | None:
        return None if self._framed.frame.slope else self._frame_grid(*self._inward(xs, ys))

    def compare(self, fine: "PlateResponse") -> LevelGap:
        """Away from the load and from rough corners. Third derivatives get a looser tolerance."""
        frame = self._framed.frame
        xis, etas = samples(fine._parts[0].x), samples(fine._parts[0].y)
        away = np.ones((len(etas), len(xis)), bool)
        for x, y in self._rough:
            away &= np.hypot(xis - x, frame.stretch * (etas[:, None] - y) + frame.slope * (xis - x)) >= AWAY
        values, before = fine._frame_grid(xis, etas), self._frame_grid(xis, etas)
        away &= ~self._unresolved(*np.meshgrid(xis, etas)) & ~fine._unresolved(*np.meshgrid(xis, etas))
        peak = float(np.abs(values[away]).max())
        usual = (
            MOMENT_TOLERANCE * max(1.0, peak)
            if self._order == 2
            else _SHEAR_TOLERANCE * max(peak, 0.1 / frame.length)
        )
        if self._order < 2:
            usual = _SHEAR_TOLERANCE * peak
        tolerance = max(usual, _SKEW_TOLERANCE * peak) if frame.slope else usual
        return LevelGap(float(np.abs(values - before)[away].max()), peak, tolerance)

    def _inward(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Positions within round-off of a line are put on it, so that `side` decides."""
        result = []
        for axis, own in enumerate(self._framed.frame.inward(x, y)):
            position = without_round_off(own, *self._parts[0].bounds[2 * axis : 2 * axis + 2])
            for line in self._framed.lines[axis]:
                position[np.abs(position - line.position) <= ROUND_OFF] = line.position
            result.append(position)
        return result[0], result[1]

    def _frame_grid(self, xis: Array, etas: Array) -> Array:
        parts = [part.grid(xis, etas, (self._side,) * 2) for part in self._parts]
        return self._complete(parts, *np.meshgrid(xis, etas))

    def _complete(self, parts: list[Array], xi: Array, eta: Array) -> Array:
        framed = self._framed
        across, index = np.unique(xi, return_inverse=True)
        rigidity, growth = (
            f(across, self._side)[index].reshape(xi.shape) for f in (framed.rigidity, framed.growth)
        )
        if self._order < 2:  # a slope is no force
            rigidity = np.ones_like(rigidity)
        values = parts[0] + growth * parts[1]
        if self._singular:
            origin = (xi == 0) & (eta == 0)
            near = in_box(self._box, self._parts[0], xi, eta, self._side) & ~origin
            values[near] += self._singular_part(xi[near], eta[near], growth[near])
            if origin.any():
                values[origin] += limit_at_origin(
                    lambda x, y: self._singular_part(x, y, growth[origin][0]), self._box
                )
        return np.where(self._unresolved(xi, eta), np.nan, rigidity * values)

    def _singular_part(self, xi: Array, eta: Array, growth: Array) -> Array:
        assert self._singular
        orders = [(i, j) for i, j, _ in terms(np.abs(self._operators).sum(0))]
        beside = np.where(xi == 0, self._side * 1e-200, xi)
        derivatives = self._singular.derivatives(beside, eta, orders)
        plain, graded = (operator[*np.transpose(orders)] @ derivatives for operator in self._operators)
        return np.asarray(plain + growth * graded)

    def _unresolved(self, xi: Array, eta: Array) -> Mask:
        unresolved = np.zeros(xi.shape, bool)
        for core in self._cores:
            unresolved |= within(core, xi, eta)
        for axis, line in self._jumps:
            unresolved |= (xi, eta)[axis] == line.position
        return unresolved


def _applied(operator: Array, solution: Solution, deflection: Piecewise) -> Piecewise:
    parts = (factor * solution.smooth(i, j).coefficients for i, j, factor in terms(operator))
    return replace(deflection, coefficients=sum(parts, np.zeros_like(deflection.coefficients)))


def _square(centre: tuple[float, float], half: float) -> Bounds:
    return centre[0] - half, centre[0] + half, centre[1] - half, centre[1] + half
