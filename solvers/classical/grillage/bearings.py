"""Bearings under the grillage. Bearing i reads bᵢᵀd, the deflection of its node or the mean over its pad:

    K d + Σ bᵢ Rᵢ = f,    bᵢᵀd - Rᵢ / kᵢ = its settlement

A pad would fill the sparse matrix, so the forces R are eliminated apart, by Schur's complement. As K alone
may hold nothing, it gets a prop under each bearing, which one more force then takes away.
"""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ....model.arrays import Array
from ....model.plate import Plate
from .members import Members


class GrillageBearings:
    """`props` is the stiffness to add to each unknown."""

    def __init__(self, plate: Plate, lines: tuple[Members, Members], size: int) -> None:
        stiffness = np.sqrt(plate.material.Dx * plate.material.Dy) * float(plate.rigidity(0)) / plate.span**2
        bearings, self.props = plate.bearings, np.zeros(size)
        self._rows = sparse.lil_array((2 * len(bearings), size))
        for index, bearing in enumerate(bearings):
            for row, sides in ((index, bearing.size or (0, 0)), (len(bearings) + index, (0, 0))):
                across, along = (
                    line.mesh.shares(middle - side / 2, middle + side / 2)
                    for line, middle, side in zip(lines, bearing.at, sides, strict=True)
                )
                shares = np.outer(across, along).ravel()
                nodes = np.flatnonzero(shares)
                self._rows[row, nodes] = shares[nodes]
            self.props[nodes] += stiffness
        flexibilities = [1 / (bearing.stiffness or np.inf) for bearing in bearings]
        self._flexibility = np.diag(flexibilities + [-1 / stiffness] * len(bearings))

    def corrected(self, solve: Callable[[Array], Array], propped: Array, settled: int | None) -> Array:
        """The displacements on the bearings, from those on the props. One bearing may settle by 1."""
        if not self._flexibility.size:
            return propped
        rows = self._rows.tocsr()
        complement = self._flexibility + [rows @ solve(rows[[k]].toarray()[0]) for k in range(rows.shape[0])]
        gaps = rows @ propped - (np.arange(rows.shape[0]) == settled)
        return propped - solve(rows.T @ np.linalg.solve(complement, gaps))
