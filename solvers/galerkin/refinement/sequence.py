"""The hp sequence: solves of one source term on ever finer meshes, of ever higher degree.

See "Accuracy" in docs/theory.md.
"""

from dataclasses import dataclass

import numpy as np

from ....model.arrays import Array
from ....model.theory.corners import rough_corners
from ....model.theory.framed import FramedPlate
from ...numerics.piecewise import Piecewise
from ...results.plate_field import PlateField
from ..assembly.discrete_plate import DiscretePlate
from ..basis.functions import Basis1D
from ..mesh.local import LocalRefinement, local_refinement
from ..mesh.mesher import Mesher
from ..mesh.mirror import with_parities
from ..sources.loading import Loading
from ..sources.oblique_mean import oblique_loading
from ..sources.section_mean import beam_mean_loading, mean_loading
from ..sources.settlement import bearing_loading, support_loading
from ..sources.singular import singular_at, singular_loading
from ..sources.smeared import smeared_loading
from ..sources.term import SourceTerm
from .convergence import require_size
from .tolerance import is_bridge_effect, usual_ordinate

MAX_UNKNOWNS = 400_000
"""Coefficients of one solve. More would take minutes, and hundreds of megabytes."""
_DEGREE = {True: 12, False: 9}
"""At level 0, by whether the correction is analytic. Usual plates then meet their tolerance at level 1, the
first that can be checked; a lower degree needs a third solve, and a higher one slows both."""
_BRIDGE_DEGREE, _BRIDGE_ALLOWANCE = 8, 4.0
"""The degree, and the factor on the errors that corners may leave, for the wider tolerance of whole bridges.
"""
_SKEW_MEAN_DEGREE = 6
"""A mean is graded toward both its ends, so it has many elements; on a skew plate these low ones suffice."""
_WIDE_PRECISION = 20
"""The iteration stops this much sooner for moments and shears under the wider tolerances. It then leaves a
tenth of what `LevelGap.error` allows for it."""
_ROUGH = 10
"""And this much sooner again at the first level, which is never the result. It may take the whole allowance.
"""
_MEMBER_PRECISION = 1e-7
"""Of the iteration, for a reaction or a beam's force, as a share of a usual ordinate."""


@dataclass(frozen=True)
class Solution:
    """One solve, at one level of refinement."""

    modes: tuple[Basis1D, Basis1D]
    amplitudes: Array
    loading: Loading
    local: LocalRefinement
    unseen: float
    """The relative error that a comparison with other levels cannot show."""

    def smooth(self, i: int = 0, j: int = 0) -> Piecewise:
        """A derivative of the surface, less that of the singular solution."""
        x, y = self.modes
        coefficients = x.coefficients[i] @ self.amplitudes @ y.coefficients[j].T
        if lift := self.loading.lift:
            coefficients -= lift.x.coefficients[i] @ lift.amplitudes @ lift.y.coefficients[j].T
        return Piecewise(x.partition, y.partition, coefficients)


class HpSequence:
    """Ever finer solves of one source term. `degree` and `everywhere` are the `Mesher`'s."""

    def __init__(
        self, framed: FramedPlate, source: SourceTerm, degree: int | None = None, everywhere: bool = False
    ) -> None:
        self.framed, self.source = framed, source
        self.corners = rough_corners(framed)
        plate = framed.plate
        self.smooth = plate.profile.constant and not (
            self.corners or plate.beams or plate.continuous or source.width
        )
        """Whether the correction is analytic everywhere, so that more digits come cheaply."""
        self.self_checking = self.smooth and source.kind == "singular" and plate.ly is not None
        """Whether one solve shows its own error: its levels differ in nothing but their degrees."""
        self.bridge = not everywhere and is_bridge_effect(framed, source)
        """Whether the wider tolerance of whole bridges holds."""
        usual = _BRIDGE_DEGREE if self.bridge and not self.smooth else _DEGREE[self.smooth]
        degree = degree or (_SKEW_MEAN_DEGREE if framed.frame.slope and source.width else usual)
        self.mesher = Mesher(
            framed, self.corners, degree, everywhere, _BRIDGE_ALLOWANCE if self.bridge else 1
        )
        self._singular = singular_at(framed, source)

    def solve(self, level: int, rough: bool = False) -> Solution:
        """A `rough` solve serves only to compare the next with."""
        local = local_refinement(self.framed, self.source, self.corners, level)
        mesh = self.mesher.mesh(local, level)
        costly = 2 if self.framed.frame.slope and level > 1 else 1  # skew takes many more iterations
        require_size(mesh.partitions[0].size * mesh.partitions[1].size, MAX_UNKNOWNS // costly)
        discrete = DiscretePlate(self.framed, with_parities(mesh, self.framed, self.source))
        loading = self._loading(discrete, local)
        precision = self._precision() * (_ROUGH if rough else 1)
        amplitudes = discrete.solve(loading.forces, precision, _settlements(discrete, loading, local))
        return Solution(discrete.modes, amplitudes, loading, local, self.mesher.unseen(local, level))

    def check_size(self) -> None:
        """Refuse a plate whose second mesh, the first that gives an error estimate, is too large."""
        x, y = self.mesher.mesh(local_refinement(self.framed, self.source, self.corners, 1), 1).partitions
        require_size(x.size * y.size, MAX_UNKNOWNS)

    def _precision(self) -> float:
        """For the iteration: far below the tolerance. Deflections are small beside their own unit."""
        usual = 1e-10 if self.smooth else 5e-8 if self.framed.frame.slope else 4e-9
        if self.source.order > 1 and not self.smooth and (self.bridge or self.framed.frame.slope):
            usual *= _WIDE_PRECISION
        usual *= 1 if self.source.order else 0.01
        if self.source.in_beam or self.source.kind in ("bearing", "support"):
            return _MEMBER_PRECISION * usual_ordinate(self.framed, self.source)
        return float(np.abs(self.source.operator).max()) * (1e-13 if self.mesher.everywhere else usual)

    def _loading(self, discrete: DiscretePlate, local: LocalRefinement) -> Loading:
        source = self.source
        if self._singular:
            return singular_loading(discrete, source, local, self._singular)
        if source.kind == "bearing":
            return bearing_loading(discrete)
        mean = beam_mean_loading if source.in_beam else mean_loading
        loading = {"mean": mean, "oblique": oblique_loading, "support": support_loading}
        return loading.get(source.kind, smeared_loading)(discrete, source, local)


def _settlements(discrete: DiscretePlate, loading: Loading, local: LocalRefinement) -> Array | None:
    """What the unknowns must give at the bearings: a pad follows the known part of the surface as well."""
    bearings, lift, frame = discrete.mesh.bearings, loading.lift, discrete.framed.frame
    pads = [(index, each.at, each.half) for index, each in enumerate(bearings) if each.half]
    if not (lift and pads):
        return loading.settlements
    coefficients = -lift.x.coefficients[0] @ lift.amplitudes @ lift.y.coefficients[0].T
    known = PlateField(frame, Piecewise(*discrete.mesh.partitions, coefficients), loading.singular, local.box)
    indices, centres, halves = (np.array(each) for each in zip(*pads, strict=True))
    (x, y), u, v = frame.outward(*centres.T), halves[:, 0] * frame.length, halves[:, 1] * frame.unit_length(0)
    settlements = np.zeros(len(bearings))
    settlements[indices] = -known.rectangles(x - u, x + u, y - v, y + v) / (4 * u * v)
    return settlements
