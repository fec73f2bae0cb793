"""The load that the singular solution s leaves to the correction.

s is kept in a box about the point, less a polynomial that has its values and slopes on the box's outline.
The rest of the plate then never sees s. What is left to load is the energy of that polynomial, the forces of
s on the outline, and the work of s where the rigidity is not that of the point:

    a(u, v) = a(polynomial, v) - ∮ forces of s · v - ∫ (D - D₀) s'' v''

See "The correction" in docs/theory.md.
"""

from weakref import WeakKeyDictionary

import numpy as np

from ....model.arrays import Array
from ....model.theory.framed import FramedPlate
from ....model.theory.operators import CURVATURES
from ...numerics.gauss import panels
from ...singular import Singular, singular_solution
from ..assembly.discrete_plate import DiscretePlate
from ..basis.modes import BeamModes
from ..mesh.local import LocalRefinement, growth_ratio
from .box import BoxInterval, BoxOutline, frozen_rigidity
from .loading import Lift, Loading
from .term import SourceTerm

_LAYERS = {0: -1, 1: 1, 2: 2, 3: 7}
"""Quarterings of the rule toward the point, beyond half the degree, for each order of quantity."""
_INTERVALS: WeakKeyDictionary[BeamModes, tuple[list[float], BoxInterval]] = WeakKeyDictionary()
"""The last box on each set of modes. It is shared with them, and goes with them."""


def singular_at(framed: FramedPlate, source: SourceTerm) -> Singular | None:
    """For half-planes of the rigidity at the point."""
    if source.work is None:
        return None
    joint = framed.joint(source.axis)
    stiffness = {
        s: framed.half_plane(source.axis, source.sides[0] if source.axis else s).stiffness
        for s in joint.sides
    }
    return singular_solution(joint, stiffness, source.axis, source.work)


def singular_loading(
    discrete: DiscretePlate, source: SourceTerm, local: LocalRefinement, singular: Singular
) -> Loading:
    framed = discrete.framed
    intervals = [_interval(axis, nodes) for axis, nodes in zip(discrete.axes, local.nodes, strict=True)]
    outline = BoxOutline(discrete, source, singular, intervals)
    x, y = (interval.nodal for interval in intervals)
    lift = Lift(x, y, outline.interpolant())
    forces = discrete.work(x, y, lift.amplitudes) + outline.forces()
    if not framed.plate.profile.constant:
        forces -= _varying_rigidity(discrete, source, singular, intervals)
    return Loading(forces, lift, singular)


def _interval(axis: BeamModes, nodes: list[float]) -> BoxInterval:
    known = _INTERVALS.get(axis)
    if not known or known[0] != nodes:
        known = _INTERVALS[axis] = nodes, BoxInterval(axis.modes, nodes)
    return known[1]


def _varying_rigidity(
    discrete: DiscretePlate, source: SourceTerm, singular: Singular, intervals: list[BoxInterval]
) -> Array | float:
    """∫ (D - D at the point) s'' v''. For a shear it is a principal value, which a slight blur of s takes."""
    framed = discrete.framed
    layers = _LAYERS[source.order] + intervals[0].coarse.degree // 2  # finer with every level
    (x, x_weights), (y, y_weights) = (
        _graded_rule(interval, layers, growth_ratio(framed)) for interval in intervals
    )
    excess = _excess_rigidity(framed, x)
    if not excess.any():
        return 0.0
    blur = np.ptp(intervals[0].fine.nodes) * 4.0**-layers if source.order == 3 else 0.0
    moments = np.tensordot(framed.stiffness, singular.derivatives(x[:, None], y, CURVATURES, blur), 1)
    # Only the coefficients within the box take part, and they are far fewer than the points.
    (across, x_modes), (along, y_modes) = intervals[0].within(x), intervals[1].within(y)
    on_coefficients = (across.T * (excess * x_weights)) @ moments @ (along * y_weights[:, None])
    return np.asarray(
        sum(
            x_modes[i].T @ each @ y_modes[j] for each, (i, j) in zip(on_coefficients, CURVATURES, strict=True)
        )
    )


def _excess_rigidity(framed: FramedPlate, xi: Array) -> Array:
    """Over that at the point. Very near it, a difference would be all round-off, and the tangent serves."""
    frozen = frozen_rigidity(framed, xi)
    growth = np.where(xi < 0, framed.growth(0.0, -1), framed.growth(0.0, 1))
    return np.where(np.abs(xi) < 1e-8, frozen * growth * xi, framed.rigidity(xi) - frozen)


def _graded_rule(interval: BoxInterval, layers: int, ratio: float) -> tuple[Array, Array]:
    """Gauss points and weights that close in on the point; the outer panels, which weigh most, get more."""
    closing = np.outer(
        interval.fine.nodes[[0, -1]], (ratio + 1) ** -np.arange(1, layers * np.log(4) / np.log(ratio + 1) + 1)
    )
    cuts = np.unique(np.append(interval.fine.nodes, closing))
    outer = np.maximum(cuts[1:] / (cuts[-1] or 1), cuts[:-1] / (cuts[0] or -1)) > 0.1
    counts = interval.coarse.degree // 2 + np.where(outer, 6, 3)
    rules = [panels(cuts[:-1][counts == n], cuts[1:][counts == n], n) for n in sorted(set(counts.tolist()))]
    points, weights = (np.concatenate(each, axis=None) for each in zip(*rules, strict=True))
    return points, weights
