"""Bicubic interpolation between the nodes of a grid."""

import numpy as np

from ...model.arrays import Array
from .piecewise import Partition, Piecewise

CUBICS = np.array([[30, 10, 30, -10], [-36, -6, 36, -6], [0, -10, 0, 10], [6, 6, -6, 6]]) / 60
"""Legendre coefficients of the cubics on [-1, 1] with unit value, or slope, at -1; and then at 1."""


def interpolate(xs: Array, ys: Array, w: Array, slope_x: Array, slope_y: Array) -> Piecewise:
    """From values and slopes indexed [x, y]; the twist comes from differences of the slopes."""
    twist = (
        np.gradient(slope_x, ys, axis=1, edge_order=2) + np.gradient(slope_y, xs, axis=0, edge_order=2)
    ) / 2
    coefficients = _cubics(ys, _cubics(xs, w, slope_x).T, _cubics(xs, slope_y, twist).T).T
    across, along = (Partition(nodes, np.full(len(nodes) - 1, 3)) for nodes in (xs, ys))
    return Piecewise(across, along, coefficients)


def _cubics(nodes: Array, values: Array, slopes: Array) -> Array:
    half = np.diff(nodes)[:, None] / 2
    ends = np.stack([values[:-1], half * slopes[:-1], values[1:], half * slopes[1:]], axis=1)
    return np.asarray((CUBICS @ ends).reshape(-1, values.shape[1]))
