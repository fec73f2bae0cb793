"""A few unknowns z beside those of the mesh, u: the forces in bearings, and the turns of joints.

K u + B z = f,    Bᵀ u + C z = 0
"""

from collections.abc import Sequence

import numpy as np

from ..arrays import Array


class Links:
    """`columns` are those of B, each with `size` rows."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.columns: list[Array] = []
        self._entries: dict[tuple[int, int], float] = {}

    def add(self, column: Array | int | None = None, compliance: float = 0.0) -> int:
        """A new unknown, and its number. With a column, or the row of its only 1, it is a spring's force."""
        index = len(self.columns)
        self.columns.append(column if isinstance(column, np.ndarray) else np.zeros(self.size))
        if isinstance(column, int):
            self.columns[index][column] = 1
        self._entries[index, index] = -compliance
        return index

    def couple(self, index: int, others: Sequence[int], factors: Array) -> None:
        for other, factor in zip(others, factors, strict=True):
            self._entries[index, other] = self._entries[other, index] = factor

    def matrices(self) -> tuple[Array, Array]:
        """Bᵀ and C."""
        own = np.zeros((len(self.columns),) * 2)
        for place, entry in self._entries.items():
            own[place] = entry
        return np.reshape(self.columns, (-1, self.size)), own
