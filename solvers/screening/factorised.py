"""The stiffness of a discretised plate, factorised once for many loads.

In a basis whose functions along η each live on one or two elements, K = Σ Y ⊗ X is a chain: an element
couples only its two nodes. Element after element is condensed on the next node, from both ends of the plate
toward the loads, which then pass through few of them. Bearings are constraints B u = flexibility · reaction:

    u = K⁻¹ f - K⁻¹Bᵀ (flexibility + B K⁻¹Bᵀ)⁻¹ B K⁻¹ f

See "The screen" in docs/envelope.md.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, Indices
from ...model.theory.framed import FramedPlate
from ...model.theory.lines import FramedBearing
from ..galerkin.assembly.bearings import BearingForms
from ..galerkin.assembly.discrete_plate import DiscretePlate
from ..galerkin.basis.functions import Basis1D, nodal
from ..galerkin.mesh.mesh import Mesh


class _Condensed(NamedTuple):
    """The `own` functions along η, condensed on those of the `next` node. With the stiffness [A B; Bᵀ C],
    `solve` applies A⁻¹, and `coupling` is A⁻¹B.
    """

    own: slice
    next: slice
    solve: Callable[[Array], Array]
    coupling: Array


class FactorisedPlate:
    """`bases` are those across and along. The loads will lie about η = `level`."""

    def __init__(self, framed: FramedPlate, mesh: Mesh, level: float) -> None:
        discrete = DiscretePlate(framed, replace(mesh, bearings=()))
        along, chain = _chained_basis(mesh, level)
        self.bases = discrete.modes[0], along
        change = _in_modes(discrete, along)
        products = [(x, change.T @ y @ change) for x, y in discrete.products]
        # Bearings alone leave K singular. A unit spring at each corner props it, and is taken off again.
        ends = [partition.nodes[[0, -1]] for partition in mesh.partitions]
        props = [FramedBearing((xi, eta), -1.0) for xi in ends[0] for eta in ends[1]] if mesh.bearings else []
        if props:
            x, y = (basis(nodes)[0] for basis, nodes in zip(self.bases, ends, strict=True))
            products.append((x.T @ x, y.T @ y))
        self._steps = list(_condensed(products, chain))
        self._constraints: tuple[Array, Array] | None = None
        if props:
            forms = BearingForms([*mesh.bearings, *props], self.bases, framed.frame.lean(0))
            rows = np.array([forms.forces(unit).T for unit in np.eye(len(forms.flexibility))])
            yielded = self.solve(rows.transpose(1, 2, 0).copy()).reshape(-1, len(rows))
            rows = rows.reshape(len(rows), -1)
            self._constraints = yielded, np.linalg.solve(np.diag(forms.flexibility) + rows @ yielded, rows)

    def solve(self, forces: Array) -> Array:
        """The unknowns under these forces, which are overwritten. Both are indexed [along, across, load]."""
        flat = forces.reshape(-1, forces.shape[2])
        for step in self._steps:
            if flat[step.own].any():
                flat[step.next] -= step.coupling.T @ flat[step.own]
                flat[step.own] = step.solve(flat[step.own])
        for step in reversed(self._steps):
            flat[step.own] -= step.coupling @ flat[step.next]
        if self._constraints:
            flat -= self._constraints[0] @ (self._constraints[1] @ flat)
        return flat.reshape(forces.shape)


def _chained_basis(mesh: Mesh, level: float) -> tuple[Basis1D, list[tuple[slice, slice]]]:
    """The admissible functions along η, in the order in which they are condensed.

    Each link of the chain is a node with the bubbles of its element toward the level, and the node beyond.
    """
    partition = mesh.partitions[1]
    count, basis = len(partition.nodes), nodal(partition)
    kept = np.ones(len(basis), bool)
    for line in mesh.lines[1]:
        node = int(np.abs(partition.nodes - line.position).argmin())
        kept[2 * node : 2 * node + 2] = not line.w_fixed, not line.slope_fixed
    last, elements = int(np.abs(partition.nodes - level).argmin()), np.arange(count - 1)
    owners = np.concatenate(
        [np.repeat(np.arange(count), 2), np.repeat(elements + (elements >= last), partition.degrees - 3)]
    )
    order: list[Indices] = []
    links, of_node, start = {}, {}, 0
    for node in (*range(last), *range(count - 1, last - 1, -1)):
        order.append(np.flatnonzero(kept & (owners == node)))
        links[node] = slice(start, start + len(order[-1]))
        of_node[node] = slice(start, start + int(kept[2 * node : 2 * node + 2].sum()))
        start = links[node].stop
    chain = [
        (own, slice(0, 0) if node == last else of_node[node + (1 if node < last else -1)])
        for node, own in links.items()
        if own.stop > own.start
    ]
    return Basis1D(partition, basis.coefficients[:, :, np.concatenate(order)]), chain


def _condensed(products: list[tuple[Array, Array]], chain: list[tuple[slice, slice]]) -> Iterator[_Condensed]:
    across, along = (np.array(each) for each in zip(*products, strict=True))
    width = across.shape[1]

    def block(rows: slice, columns: slice) -> Array:
        terms = np.tensordot(along[:, rows, columns], across, (0, 0)).transpose(0, 2, 1, 3)
        return terms.reshape(terms.shape[0] * width, terms.shape[2] * width)

    carried: list[tuple[int, Array]] = []  # BᵀA⁻¹B, with the first function of the node that it relieves
    for own, following in chain:
        stiffness, beside = block(own, own), block(own, following)
        for relief in (each for start, each in carried if start == own.start):
            stiffness[: len(relief), : len(relief)] -= relief
        solve = _solver(stiffness)
        coupling = solve(beside) if beside.size else beside
        carried = [each for each in carried if each[0] > own.start] + [(following.start, beside.T @ coupling)]
        unknowns = (slice(each.start * width, each.stop * width) for each in (own, following))
        yield _Condensed(next(unknowns), next(unknowns), solve, coupling)


def _in_modes(discrete: DiscretePlate, functions: Basis1D) -> Array:
    """Their amplitudes [mode, function], by the energy product in which the modes are orthonormal."""
    axis = discrete.axes[1]
    length = np.ptp(axis.partition.nodes)
    modes, given = (
        np.vstack([each[0] / length**2, each[2]])
        for each in (axis.factors, axis.weighted(functions.coefficients))
    )
    return np.asarray(np.linalg.solve(modes.T @ modes, modes.T @ given))


def _solver(matrix: Array) -> Callable[[Array], Array]:
    """For a symmetric positive matrix, whose diagonal spans many decades. Round-off may defeat Cholesky."""
    from scipy.linalg import cho_solve, lapack

    lower, failed = lapack.dpotrf(matrix.T, lower=True, clean=False)
    if not failed:
        return partial(cho_solve, (lower, True), check_finite=False)
    scale = np.outer(*[np.diag(matrix) ** -0.5] * 2)
    return partial(np.matmul, np.linalg.inv(matrix * scale) * scale)
