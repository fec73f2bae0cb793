"""The geometric stiffness: twice the work of the stresses on a deflection w.

    wᵀ G w = ∫ t (sx w_x² + sy w_y² - 2 tau w_x w_y) dx dy + Σ A s ∫ w'² along each stiffener

Like the stiffness, it is a sum of Kronecker products. It is given for stresses of unit `size`.
"""

import numpy as np

from ...model.arrays import Array, Range
from ...model.theory.framed import FramedPlate
from ..galerkin.assembly.discrete_plate import DiscretePlate
from ..galerkin.basis.functions import Basis1D
from ..numerics.gauss import composite
from .stresses import PanelStresses

Products = list[tuple[Array, Array]]
"""A matrix as the pairs X, Y of its Kronecker products."""


def in_frame(framed: FramedPlate) -> Array:
    """The factors that take a tensor of stresses to forces in the frame's lengths and unit of energy."""
    stretch = framed.frame.stretch
    unit = float(framed.plate.profile(0.0)) * framed.compliance
    return np.array([[unit * stretch, unit], [unit, unit / stretch]])


def geometric_products(discrete: DiscretePlate, stresses: PanelStresses) -> Products:
    framed = discrete.framed
    scale = in_frame(framed) / stresses.size
    x, y = (axis.plain_factors for axis in discrete.axes)
    products = []
    if any(stresses.sx):
        products.append((scale[0, 0] * x[1].T @ x[1], _loaded_section(discrete, 1, stresses.sx)))
    if any(stresses.sy):
        products.append((_loaded_section(discrete, 0, stresses.sy), scale[1, 1] * y[1].T @ y[1]))
    if stresses.tau:
        across, along = -stresses.tau * scale[0, 1] * (x[1].T @ x[0]), y[0].T @ y[1]
        products += [(across, along), (across.T, along.T)]
    return products


def _loaded_section(discrete: DiscretePlate, axis: int, ends: Range) -> Array:
    """∫ s f g over the section along this axis, in which a stiffener counts as a width A / t of plate."""
    modes, plate, frame = discrete.modes[axis], discrete.framed.plate, discrete.framed.frame
    nodes, unit = modes.partition.nodes, frame.length * (frame.stretch if axis else 1.0)
    points, weights = composite(nodes, modes.partition.degree + 1)
    for beam in plate.beams:
        if beam.A and (position := beam.y if axis else beam.x) is not None:
            points = np.append(points, np.clip(position / unit, nodes[0], nodes[-1]))
            weights = np.append(weights, beam.A / float(plate.profile(0.0)) / unit)
    values = modes(points)[0]
    return np.asarray(values.T * (weights * np.interp(points, nodes[[0, -1]], ends)) @ values)


def on_diagonal(modes: tuple[Basis1D, Basis1D], diagonal: str) -> Array:
    """Rows whose squares sum to the mean of w² along the diagonal."""
    spans = [each.partition.nodes[-1] for each in modes]
    x_cuts, y_cuts = (each.partition.nodes / span for each, span in zip(modes, spans, strict=True))
    falls = diagonal == "falling"
    count = sum(each.partition.degree for each in modes) + 1
    share, weights = composite(np.union1d(x_cuts, 1 - y_cuts if falls else y_cuts), count)
    x, y = modes[0](spans[0] * share)[0], modes[1](spans[1] * (1 - share if falls else share))[0]
    return np.asarray(np.einsum("p,pi,pj->pij", np.sqrt(weights), x, y).reshape(len(share), -1))
