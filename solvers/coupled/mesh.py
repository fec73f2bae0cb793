"""The elements of one direction: their nodes, and their degrees."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from ...model.arrays import Array
from ..galerkin.mesh.grading import Attractor, subdivide
from ..numerics.piecewise import Partition


def graded_nodes(fixed: Iterable[float], attractors: Sequence[Attractor]) -> Array:
    """The fixed nodes, and those that the attractors ask for between them."""
    ends = sorted(set(fixed))
    return np.array([ends[0], *(node for a, b in pairwise(ends) for node in subdivide(a, b, attractors))])


def of_degree(nodes: Array, degree: int) -> Partition:
    return Partition(nodes, np.full(len(nodes) - 1, degree))
