"""A rectangle under pressure, refined until deflections and stresses settle.

See "Large deflection" in docs/panels.md.
"""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from ...model.arrays import Array
from ...model.checks import number, refusal, word
from ...model.errors import AbaqueWarning
from ...model.plate import Plate
from ..coupled import Derivative
from ..galerkin.refinement.convergence import LevelGap, refine, samples
from ..numerics.piecewise import Partition
from ..numerics.threads import one_thread
from .equations import DERIVATIVES, KarmanEquations, W
from .newton import LostPath, follow, settle
from .result import State, StretchedPlate, quantities
from .scope import check_covered

IN_PLANE = ("fixed", "straight", "free")
_TOLERANCE = 1e-2
"""Of the largest stress, as promised; the deflection is held to a fifth of it. The estimate is twice the
error of the coarser level, so the finer one is well inside."""
_NODES = np.array([0.0, 0.05, 0.2, 0.8, 2.4])
"""From each edge, in shorter sides. The first element is about as wide as the edge's bending at w = 5 t."""
_DEGREES = np.array([5, 5, 7, 7, 10])
"""Of those elements at level 0, and last of the middle one: a node there would blur the largest stress."""
_LINEAR = 1e-6
"""Below this load the plate is linear to twelve digits, and its state is scaled down from here."""
_STEEP = 0.1
"""A deflection of more than this share of the shorter side has slopes that the theory takes as small."""


def stretch(plate: Plate, pressure: float, in_plane: str) -> StretchedPlate:
    """The state under one pressure, refined to the tolerance."""
    panel, pressure = _Panel(plate, in_plane), number("pressure", pressure, -1e30, 1e30)
    with one_thread(), panel.refusing(pressure):
        load = panel.load(pressure)
        [coarse] = follow(panel.coarse, [max(load, _LINEAR)])
        state, error = panel.refined(coarse, load)
    deepest = plate.profile.thickest.t * np.abs(panel.on_grid(state, state)[0]).max()
    if deepest > _STEEP * plate.span:
        fault = f"the plate deflects by {deepest / plate.span:.2g} of its shorter side"
        warnings.warn(f"{fault}; the theory holds up to about {_STEEP:g}.", AbaqueWarning, stacklevel=4)
    return StretchedPlate(plate, pressure, panel.in_plane, state, error)


def load_path(
    plate: Plate, pressures: Sequence[float], in_plane: str
) -> tuple[list[StretchedPlate], StretchedPlate]:
    """For a curve: the states under rising positive pressures on the first mesh, and the last on the second.

    All have the `error` that those two show. It is that of the worst corner, and far less at most points.
    """
    panel, states = _Panel(plate, in_plane), []
    loads = [panel.load(pressure) for pressure in pressures]
    amplitudes = follow(panel.coarse, loads)
    with one_thread():
        for pressure in pressures:
            with panel.refusing(pressure):
                states.append(_state(panel.coarse, last := next(amplitudes)))
        with panel.refusing(pressures[-1]):
            finer = _state(*panel.at_level(1, panel.coarse, last, loads[-1]))
    error = panel.compare(states[-1], finer).error
    pairs = zip([*pressures, pressures[-1]], [*states, finer], strict=True)
    *path, check = (
        StretchedPlate(plate, pressure, panel.in_plane, state, error) for pressure, state in pairs
    )
    return path, check


class _Panel:
    """A plate with its edges' condition in their plane. `coarse` holds its equations on the first mesh."""

    def __init__(self, plate: Plate, in_plane: str) -> None:
        check_covered(plate)
        self.plate, self.in_plane = plate, word("in_plane", in_plane, IN_PLANE)
        self.coarse = self._equations(0)

    def load(self, pressure: float) -> float:
        """In the unit of the equations."""
        return abs(pressure) * (self.plate.span / self.plate.profile.thickest.t) ** 4 / self.plate.material.Dx

    def refined(self, amplitudes: Array, load: float) -> tuple[State, float]:
        """From the state on the first mesh; each higher degree starts from the last."""
        last, solved = self.coarse, max(load, _LINEAR)
        shares = (load / solved or 1.0) ** np.array([2.0, 2, 1])[:, None, None]

        def attempt(level: int) -> State:
            nonlocal last, amplitudes
            if level:
                last, amplitudes = self.at_level(level, last, amplitudes, solved)
            return _state(last, amplitudes)

        _, error = refine(attempt, self.compare, "the plate", "Lower the pressure.", 3)
        return _state(last, shares * amplitudes), error

    def at_level(
        self, level: int, lower: KarmanEquations, amplitudes: Array, load: float
    ) -> tuple[KarmanEquations, Array]:
        """The same state at higher degrees, from its amplitudes on the `lower` ones."""
        equations = self._equations(level)
        found = settle(equations, equations.space.taken_from(lower.space, amplitudes), load)
        if not (found and found.tangent.positive):
            raise LostPath(1.0, found is not None)
        return equations, found.amplitudes

    def on_grid(self, state: State, finest: State) -> Array:
        grid = samples(finest[Derivative(W)].x), samples(finest[Derivative(W)].y)
        return quantities({key: each.grid(*grid) for key, each in state.items()}, self.plate.nu)

    def compare(self, coarse: State, fine: State) -> LevelGap:
        before, after = self.on_grid(coarse, fine), self.on_grid(fine, fine)
        kinds = slice(0, 1), slice(1, 4), slice(4, 7)
        w, *stresses = (float(np.abs(after - before)[k].max() / np.abs(after[k]).max()) for k in kinds)
        return LevelGap(max(5 * w, *stresses), 1.0, _TOLERANCE)

    @contextmanager
    def refusing(self, pressure: float) -> Iterator[None]:
        """Turns a lost path into an error in the user's units."""
        try:
            yield
        except LostPath as lost:
            reached = f"{lost.share * pressure:.3g}"
            fault = f"Newton's method finds no equilibrium {'beyond' if lost.share < 1 else 'at'} {reached}"
            if lost.unstable:
                fault = f"the plate is unstable at {reached}, where compression along its edges wrinkles it"
            remedy = "Lower the pressure, or check its units and those of E."
            raise refusal("pressure", pressure, f"{fault}. {remedy}") from None

    def _equations(self, level: int) -> KarmanEquations:
        x, y = (_elements(side / self.plate.span, level) for side in self.plate.bounds[1::2])
        return KarmanEquations(x, y, self.plate.edges, self.in_plane, self.plate.nu)


def _elements(side: float, level: int) -> Partition:
    near = _NODES[0.35 * side > _NODES]
    degrees = _DEGREES[: len(near) - 1]
    return Partition(
        np.append(near, side - near[::-1]), np.r_[degrees, _DEGREES[-1], degrees[::-1]] + 2 * level
    )


def _state(equations: KarmanEquations, amplitudes: Array) -> State:
    return {key: equations.space.piecewise(amplitudes, {key: 1}) for key in (Derivative(W), *DERIVATIVES)}
