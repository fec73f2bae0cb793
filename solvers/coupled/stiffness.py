"""The stiffness of several fields, from the second derivatives H of their energy per area.

    a(u, v) = ∬ Σ H[a, b] ∂ₐu ∂ᵦv dx dy

Where H varies with x alone, each block is a sum of Kronecker products of one-dimensional matrices. Where it
varies both ways, every Gauss point along y adds one. See "Several fields on one mesh" in docs/thick.md.
"""

from collections.abc import Iterable, Mapping
from functools import cache
from itertools import product

import numpy as np

from ...model.arrays import Array, Indices
from .dissection import Dissection
from .space import Derivative, FieldSpace

Moduli = dict[tuple[Derivative, Derivative], Array]
"""H at the Gauss points, each entry indexed [x, y]; an axis along which it is constant may have length 1."""
Strain = Mapping[Derivative, float | Array]
"""A sum of derivatives, each with its factor."""

_PASSES = 6
"""Of iterative refinement, at most. Slender elements of a very thin plate cost the factors up to twelve
digits, and each pass wins back what is left of the sixteen."""
_SETTLED = 1e-6
"""A pass that changes the energy norm by less than this share is the last."""


def plane_law(
    modulus: float | Array, nu: float, along_x: Strain, along_y: Strain, shear: Strain
) -> list[tuple[float | Array, Strain, Strain]]:
    """Hooke's law, as the terms of the energy ½ modulus (εx² + εy² + 2 nu εx εy + (1 - nu) γ² / 2)."""
    mixed = [(nu * modulus, along_x, along_y), (nu * modulus, along_y, along_x)]
    twisting = (1 - nu) / 2 * modulus, shear, shear
    return [(modulus, along_x, along_x), (modulus, along_y, along_y), twisting, *(mixed if nu else [])]


def moduli_of(terms: Iterable[tuple[float | Array, Strain, Strain]]) -> Moduli:
    """H of the energy ½ Σ modulus × strain × strain, in which a mixed product must come in both orders."""
    moduli: Moduli = {}
    for modulus, first, second in terms:
        for (a, one), (b, other) in product(first.items(), second.items()):
            moduli[a, b] = moduli.get((a, b), 0.0) + np.atleast_2d(modulus * one * other)
    return moduli


class Stiffness:
    """Factorised once, for any number of loads. It is `positive` if every movement takes work."""

    def __init__(self, space: FieldSpace, moduli: Moduli) -> None:
        self.space, self.moduli = space, moduli
        self._orders = sorted({(a.j, b.j) for a, b in moduli})
        self._varies = any(modulus.shape[1] > 1 for modulus in moduli.values())
        across, along = cache(self._across), cache(self._along)

        def matrix(column: int, row: int) -> Array:
            left = across(column)[..., space.y.rows[row] if self._varies else slice(None)]
            fields, m, n = len(left), len(space.x.functions[column]), len(space.y.functions[row])
            blocks = (left.reshape((fields * m) ** 2, -1) @ along(row)).reshape(fields, fields, m, m, n, n)
            return np.asarray(blocks.transpose(0, 2, 4, 1, 3, 5).reshape(fields * m * n, -1))

        unknowns: list[list[Indices]] = [
            [space.numbers[:, own][:, :, other].ravel() for other in space.y.functions]
            for own in space.x.functions
        ]
        self._factors = Dissection(unknowns, matrix, space.size)
        self.positive = self._factors.positive

    def step(self, forces: Array) -> Array:
        """The amplitudes under these forces, straight from the factors. A fourth axis holds further loads."""
        numbers = self.space.numbers
        load = np.zeros((self.space.size + 1, *forces.shape[3:]))
        np.add.at(load, numbers, forces)
        load[-1] = 0
        return np.asarray(self._factors.solve(load)[numbers])

    def solve(self, forces: Array) -> Array:
        """The same for one load, rid of round-off; all nan if that cannot be had."""
        amplitudes = self.step(forces)
        energy = abs(np.vdot(amplitudes, forces))
        for _ in range(_PASSES):
            residual = forces - self._resistance(amplitudes)
            change = self.step(residual)
            amplitudes += change
            if abs(np.vdot(change, residual)) <= _SETTLED**2 * energy:
                return amplitudes
        return np.full_like(amplitudes, np.nan)

    def _resistance(self, amplitudes: Array) -> Array:
        """Through the strains, whose round-off balances itself; that of a matrix would act as a load."""
        sampled = {b: self.space.sample(amplitudes, b) for b in {b for _, b in self.moduli}}
        stresses: dict[Derivative, Array] = {}
        for (a, b), modulus in self.moduli.items():
            stresses[a] = stresses.get(a, 0.0) + modulus * sampled[b]
        return self.space.forces(stresses)

    def _across(self, element: int) -> Array:
        """Integrals along x, indexed [field, field, pair of functions, orders in y, Gauss point in y]."""
        x, fields = self.space.x, len(self.space.numbers)
        points = len(self.space.y.points) if self._varies else 1
        total = np.zeros((fields, fields, len(x.functions[element]) ** 2, len(self._orders), points))
        products = {orders: x.products(element, *orders) for orders in {(a.i, b.i) for a, b in self.moduli}}
        for (a, b), modulus in self.moduli.items():
            own = products[a.i, b.i]
            integral = own @ modulus[x.rows[element]] if len(modulus) > 1 else own.sum(1)[:, None] * modulus
            total[a.field, b.field, :, self._orders.index((a.j, b.j))] += integral
        return total

    def _along(self, element: int) -> Array:
        """The other factors, indexed [orders and Gauss point, pair of functions]."""
        products = np.array([self.space.y.products(element, *orders).T for orders in self._orders])
        return np.asarray(products.reshape(-1, products.shape[2]) if self._varies else products.sum(1))
