"""A plate: its outline, its stiffness and what holds it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Point
from .checks import known_keywords, number, positive
from .errors import warn
from .geometry.outline import SIZES, Outline, read_outline
from .parts import check_orthotropic, check_parts, read_theory
from .section.haunches import haunched
from .section.material import SOFTEST, STIFFEST, Orthotropy, isotropic, read_orthotropy
from .section.profile import Profile, read_profile
from .supports.bearings import Bearing, read_bearings
from .supports.members import Beam, read_beams, read_columns
from .supports.proportions import stiffness_doubts
from .supports.stability import check_stable

__all__ = ["FIELDS", "Beam", "Bearing", "Orthotropy", "Plate"]

FIELDS = (
    *("shape", "lx", "spans", "ly", "spans_y", "radius", "skew", "edges"),
    *("nu", "thickness", "E", "orthotropy", "beams", "columns", "bearings", "theory"),
)


@dataclass(frozen=True, init=False, repr=False)
class Plate(Outline):
    """An elastic plate. x runs across it and y along it. It is a value: it can be compared, not changed.

    Any consistent units serve. With m and kN, E is in kN/m², rigidities in kNm, and EI and GJ in kNm².

    Args:
        shape: rectangle, strip (endless in y), half-strip (y ≥ 0), circle or parallelogram.
        lx: the width. The left edge is at x = 0.
        spans: in place of lx, the spans across the width, with a simple line support between neighbours.
        ly: the length of the left edge, from y = 0, of a rectangle or a parallelogram.
        spans_y: in place of ly, the spans along it, with a simple line support parallel to the bottom edge
            between neighbours.
        radius: of a circle, whose centre is (0, 0).
        skew: the degrees by which the bottom and top edges of a parallelogram rise with x, from -70 to 70.
        edges: simple, clamped, free or guided, for all or by side (left, right, bottom, top); on a strip,
            continuous repeats the spans, their thickness and their beams without end.
        nu: Poisson's ratio, from 0 to 0.5; 0 if not given.
        thickness: a number, or points [x, t] or [x, t, "parabolic"] from x = 0 to lx; a repeated x is a step.
            Or {support, span, tip, haunch, curve}, for haunches that follow the spans. 1 if not given.
        E: Young's modulus. If given, the flexural rigidity is D = E t³ / (12 (1 - nu²)); if not, D = t³.
        orthotropy: the rigidities {Dx, Dy, D1, C}, in place of nu and E.
        beams: [{x or y, EI, GJ, A}, ...], each in the mid-plane, along the line x = const or y = const. On a
            parallelogram the latter is parallel to the ends, and y is where it meets the left edge. A is the
            area of a stiffener, which only `buckling` uses.
        columns: [[x, y], ...], rigid point supports.
        bearings: [{x, y, stiffness, size}, ...]. `stiffness` is force per deflection, rigid if left out. With
            a `size` [along x, along y], a bearing presses evenly on that pad; without, it is a point.
        theory: "thin" (Kirchhoff, the default), or "thick" (Reissner and Mindlin), which adds shear
            deformation. A thick plate is an isotropic strip, half-strip or rectangle on edges and line
            supports.

    A deck slab on two girders, with an overhang on each side:

    >>> deck = Plate(shape="strip", spans=[2.5, 6, 2.5], edges="free", nu=0.2, thickness=0.25, E=34e6)
    >>> deck.lx, deck.supports
    (11.0, (2.5, 8.5))
    """

    nu: float
    E: float | None
    orthotropy: Orthotropy | None
    profile: Profile
    beams: tuple[Beam, ...]
    columns: tuple[Point, ...]
    bearings: tuple[Bearing, ...]
    theory: str
    thickness_given: bool = field(compare=False)
    """False if it was left out, and so is 1 whatever the unit."""

    @known_keywords
    def __init__(
        self,
        *,
        shape: str | None = None,
        lx: float | None = None,
        spans: Sequence[float] | None = None,
        ly: float | None = None,
        radius: float | None = None,
        skew: float | None = None,
        edges: str | Mapping[str, str] | None = None,
        nu: float | None = None,
        thickness: float | Sequence[Sequence[float | str]] | Mapping[str, float | str] | None = None,
        E: float | None = None,
        orthotropy: Mapping[str, float] | Orthotropy | None = None,
        beams: Sequence[Mapping[str, float] | Beam] | None = None,
        columns: Sequence[Sequence[float]] | None = None,
        spans_y: Sequence[float] | None = None,
        bearings: Sequence[Mapping[str, Any] | Bearing] | None = None,
        theory: str | None = None,
    ) -> None:
        sizes = {"lx": lx, "spans": spans, "ly": ly, "spans_y": spans_y, "radius": radius, "skew": skew}
        outline = read_outline(shape, dict(sizes), edges)
        points = haunched(thickness, outline) if isinstance(thickness, Mapping) else thickness
        profile = read_profile(1.0 if points is None else points, outline.lines, outline.continuous)
        if orthotropy is not None:
            check_orthotropic(nu, E, profile)
        lines = (*outline.lines, *profile.breaks)
        vars(self).update(
            {each.name: getattr(outline, each.name) for each in fields(outline)},
            nu=0.0 if nu is None else number("nu", nu, 0, 0.5),
            E=None if E is None else positive("E", E, SOFTEST, STIFFEST),
            orthotropy=None if orthotropy is None else read_orthotropy(orthotropy),
            profile=profile,
            thickness_given=thickness is not None,
            beams=() if beams is None else read_beams(beams, outline, lines),
            columns=() if columns is None else read_columns(columns, outline, lines),
        )
        parts = {
            "orthotropy": orthotropy is not None,
            "beams": self.beams,
            "columns": self.columns,
            "bearings": bearings,
        }
        given = [key for key, part in parts.items() if part]
        check_parts(outline, profile, given)
        for index, column in enumerate(self.columns, 1):
            outline.require(f"columns item {index}", column)
        vars(self).update(
            bearings=() if bearings is None else read_bearings(bearings, outline, lines, self.columns),
            theory=read_theory(theory, outline, profile if self.thickness_given else None, given),
        )
        check_stable(outline, tuple(each.at for each in self.point_supports))
        if (self.beams or self.bearings) and not self.orthotropy and (E is not None or self.thickness_given):
            rigidity = self.material.Dx * profile.thickest.t**3
            for doubt in stiffness_doubts(self.E, rigidity, self.span, self.beams, self.bearings):
                warn(doubt)

    @property
    def thick(self) -> bool:
        """Whether it deforms in shear."""
        return self.theory == "thick"

    @property
    def point_supports(self) -> tuple[Bearing, ...]:
        """The bearings, then the columns, each as the rigid point bearing that it is."""
        return (*self.bearings, *(Bearing(*column) for column in self.columns))

    @cached_property
    def seats_y(self) -> tuple[float, ...]:
        """How far each of the `point_supports` is from the bottom edge, along y."""
        return tuple(self.plan.to_own(*each.at)[1] for each in self.point_supports)

    @cached_property
    def beams_x(self) -> tuple[float, ...]:
        """The x of the girders, which run along y, in the order given."""
        return tuple(beam.x for beam in self.beams if beam.x is not None)

    @cached_property
    def beams_y(self) -> tuple[float, ...]:
        """The y at which the cross-beams meet the left edge, in the order given."""
        return tuple(beam.y for beam in self.beams if beam.y is not None)

    @cached_property
    def breaks_x(self) -> tuple[float, ...]:
        """The x of every edge, line support, girder and break in the thickness, from left to right."""
        return tuple(sorted({*self.lines, *self.profile.breaks, *self.beams_x}))

    @cached_property
    def breaks_y(self) -> tuple[float, ...]:
        """The y at which every end, line support and cross-beam meets the left edge, from the bottom up."""
        ends = filter(math.isfinite, self.plan.whole[2:])
        return tuple(sorted({*ends, *self.supports_y, *self.beams_y}))

    @property
    def thickness(self) -> float | tuple[tuple[float | str, ...], ...]:
        """The thickness as it is written, a number or points."""
        if self.profile.constant:
            return self.profile.stations[0].t
        return tuple(
            (x, t) if curve == "straight" else (x, t, curve) for x, t, curve in self.profile.stations
        )

    @cached_property
    def material(self) -> Orthotropy:
        """The rigidities at unit thickness, or as given: those that `rigidity` multiplies."""
        return self.orthotropy or isotropic(self.nu, self.E)

    def rigidity(self, x: ArrayLike, side: str = "right") -> Array:
        """The factor on the rigidities at x, on the given side of a step: t³, or 1 with `orthotropy`."""
        thickness = self.profile(x, side)
        return np.ones_like(thickness) if self.orthotropy else np.asarray(thickness**3)

    def as_dict(self) -> dict[str, Any]:
        """The fields that make this plate again, as plain strings, numbers, lists and dicts."""
        thickness = self.thickness
        found = {key: getattr(self, key) for key in ("shape", *SIZES[self.shape])} | {
            "spans": list(self.spans) if len(self.spans) > 1 else None,
            "spans_y": list(self.spans_y) if self.supports_y else None,
            "edges": dict(self.edges),
            "nu": None if self.orthotropy else self.nu,
            "thickness": [list(row) for row in thickness] if isinstance(thickness, tuple) else thickness,
            "E": self.E,
            "orthotropy": self.orthotropy and asdict(self.orthotropy),
            "beams": [{k: v for k, v in asdict(beam).items() if v is not None} for beam in self.beams]
            or None,
            "columns": [list(column) for column in self.columns] or None,
            "bearings": [bearing.as_dict() for bearing in self.bearings] or None,
            "theory": self.theory if self.thick else None,
        }
        for side, listed in (("lx", "spans"), ("ly", "spans_y")):
            if found[listed]:
                del found[side]
        return {key: value for key, value in found.items() if value is not None}

    def __repr__(self) -> str:
        return f"Plate({', '.join(f'{key}={value!r}' for key, value in self.as_dict().items())})"
