"""The singular solution of any quantity at any joint, by Müller-Breslau's principle.

The influence surface of a deflection answers a point force, that of a moment a kink, that of a shear a slip.
Each is Dirac's δ along the joint, or a derivative of it. So s = Σ aₖ waveₖ, where the factors solve one small
linear system: Σ aₖ ⟨state of waveₖ, allowed state⟩ = work. See "The singular solution" in docs/theory.md.
"""

from itertools import product

import numpy as np

from ...model.arrays import Array
from ...model.theory.joint import HalfPlane, Joint, characteristic_roots
from .kernel import Term, Wave
from .solution import Singular

_CONJUGATE = np.array([[0, 0, 0, 1], [0, 0, -1, 0], [0, 1, 0, 0], [-1, 0, 0, 0]])
"""Betti's pairing of two states across a line."""


def singular_solution(joint: Joint, stiffness: dict[int, Array], axis: int, work: Array) -> Singular:
    """The influence surface of `work` (see `Joint.work`) on half-planes of the given elasticity."""
    roots = characteristic_roots(stiffness[joint.sides[0]], axis).tolist()
    # Two solutions of a half-plane, as (root, power of n). Both are homogeneous like the kernel of order 0.
    shapes = [(roots[0], 0), (roots[1], int(roots[0] == roots[1]))]
    # On the line, i derivatives across turn such a wave into μⁱ times a kernel, or into i μⁱ⁻¹ times one.
    traces = np.array([[i * mu ** (i - 1) if power else mu**i for mu, power in shapes] for i in range(4)])
    columns = []
    for side, allowed in zip(joint.sides, joint.states, strict=True):
        state = np.array(HalfPlane(axis, stiffness[side]).state).sum(2 - axis)
        columns.append(side * allowed.T @ _CONJUGATE @ state @ (traces if side > 0 else traces.conj()))
    amplitudes = np.linalg.solve(np.hstack(columns), _sources(joint, work)).tolist()
    terms: dict[complex, list[Term]] = {root: [] for root in roots}
    for (side, (root, power)), row in zip(product(joint.sides, shapes), amplitudes, strict=True):
        terms[root] += [
            Term(side, order + power, *((0, amplitude) if power else (amplitude, 0)))
            for order, amplitude in enumerate(row, -3)
            if amplitude
        ]
    return Singular(axis, joint.sides, tuple(Wave(root, tuple(own)) for root, own in terms.items()))


def _sources(joint: Joint, work: Array) -> Array:
    """The work sorted by its total order of derivation; ∫ δ⁽ʲ⁾ f = (-1)ʲ f⁽ʲ⁾ gives the signs."""
    sources = np.zeros_like(work)
    for member, k in enumerate(joint.states.sum(0).argmax(0)):
        sources[member, k:] = (work[member] * (-1.0) ** np.arange(4))[: 4 - k]
    return sources
