"""The deflection, the section forces and the reactions under one load, with Abaque's signs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import ngsolve as ng
import numpy as np

from ..arrays import Array
from .beams import BeamFields
from .slab import Point, Segment, Slab, axes, crossings, on

HAIR = 1e-7
"""Of the span: far enough from a line to be on one side of it, and the step of a difference along it."""
OFF_NODE = 1e-4
"""Of a piece of beam. At a node, a triangle with no side on the beam may answer, so a force is extrapolated
from this far along."""
PANELS = 16
"""At least, in the mean over a section that does not follow the mesh."""


@dataclass(frozen=True)
class Solution:
    """What `solve` returns for each load. `nodal` is the upward force on each node of the mesh."""

    slab: Slab
    beams: BeamFields
    field: Any
    nodal: Array
    reactions: Mapping[Point, float]

    def value(
        self,
        quantity: str,
        at: Point,
        angle: float | None = None,
        width: float | None = None,
        width_x: float | None = None,
        along: str | None = None,
        side: str | None = None,
    ) -> float:
        """A quantity of `abaque.influence`, other than vx and vy. With no `side`, either may answer."""
        axis = 1 if width else 0 if width_x else None if along is None else "xy".index(along)
        section = self.slab.section(quantity, at, width, width_x)
        if quantity == "reaction":
            return self._mean_reaction(section) if width or width_x else self._reaction(at, side)
        if not quantity.startswith("beam_"):
            function = self._function(quantity, math.radians(angle or 0))
            shift = self._toward(side, at, (0, 1))
            if width or width_x:
                return self._mean(function, section, shift)
            return self._limit(function, at, shift)
        [beam] = [each for each in self.slab.beams if on(each.line, at) and axis in (None, each.along)]
        shift = self._toward(side, at, (beam.along,))
        function, piece = self.beams.force(self.field, quantity, tuple(at + shift), beam.along)
        if width or width_x:
            return self._mean(function, section, np.zeros(2))
        end = max(piece, key=lambda end: np.subtract(end, at) @ shift if side else math.dist(end, at))
        return self._limit(function, at, OFF_NODE * np.subtract(end, at))

    def _limit(self, function: Any, at: Point, step: Array) -> float:
        """At the point, from that side. Even a tiny step would show over a rigid pad or beside a corner."""
        return float(2 * self._at(function, at + step) - self._at(function, at + 2 * step))

    def _toward(self, side: str | None, at: Point, directions: tuple[int, ...]) -> Array:
        """A tiny step to that side along each of these axes of the plate; from an edge, inward."""
        slab, sign = self.slab, {None: 0, "left": -1, "right": 1}[side]
        own = np.array(
            [at[0] / slab.lx, (at[1] - slab.rise * at[0] - slab.bottom) / (slab.top - slab.bottom)]
        )
        signs = np.where(np.abs(own - 0.5) > 0.5 - HAIR, np.sign(0.5 - own) * abs(sign), sign)
        steps = 10 * HAIR * slab.span * signs[:, None] * np.array([[1, slab.rise], [0, 1]])
        return np.asarray(steps[list(directions)].sum(axis=0))

    def _at(self, function: Any, point: Point | Array) -> Any:
        return function(self.field.space.mesh(*point))

    def _function(self, quantity: str, angle: float) -> Any:
        (m, w), normal = self.field.components[:2], ng.CF((math.cos(angle), math.sin(angle)))
        known = {"w": w, "slope_x": ng.grad(w)[0], "slope_y": ng.grad(w)[1]}
        known |= {"mx": m[0, 0], "my": m[1, 1], "mxy": m[0, 1], "mn": m * normal * normal}
        return (known | {"qx": ng.div(m)[0], "qy": ng.div(m)[1], "qn": ng.div(m) * normal})[quantity]

    def _reaction(self, at: Point, side: str | None) -> float:
        """That of a point support, or else the jump of Kirchhoff's shear across the held line."""
        if tuple(at) in self.reactions:
            return self.reactions[at[0], at[1]]
        [line] = [line for line in self.slab.fixing("w") if on(line, at)]
        (t, n), m, step = axes(line), self.field.components[0], HAIR * self.slab.span
        total, way = 0.0, -1 if side == "left" else 1  # along the line: it jumps at a kink in the thickness
        for sign in (-1, 1):
            near, far = (np.add(at, step * (sign * np.array(n) + way * k * np.array(t))) for k in (10, 20))
            if self.slab.contains(near):
                twist = m * ng.CF(n) * ng.CF(t)
                gradient = (self._at(twist, far) - self._at(twist, near)) / (10 * way * step)
                total += sign * (self._at(ng.div(m) * ng.CF(n), near) + gradient)
        return total

    def _mean_reaction(self, section: Segment) -> float:
        """From the forces on the nodes. One at an end of the section counts for the share within it."""
        [line] = [line for line in self.slab.fixing("w") if all(on(line, end) for end in section)]
        nodes, places = self._nodes(line, section[0])
        length = math.dist(*section)
        bounds = np.concatenate([places[:1], (places[1:] + places[:-1]) / 2, places[-1:]])
        return float(np.diff(np.clip(bounds, 0, length)) / np.diff(bounds) @ self.nodal[nodes]) / length

    def _mean(self, function: Any, section: Segment, shift: Array) -> float:
        """By Gauss's rule between the nodes and lines on the section: exact where it follows the mesh."""
        length, tangent = math.dist(*section), np.array(axes(section)[0])
        cuts = np.union1d(self._nodes(section, section[0])[1], np.linspace(0, length, PANELS + 1))
        cuts = np.union1d(cuts, crossings(section, self.slab.lines))
        rule = ng.IntegrationRule(ng.SEGM, self.field.components[1].space.globalorder)
        start = section[0] + shift - (shift @ tangent) * tangent
        return float(
            sum(
                weight * (b - a) / length * self._at(function, start + (a + t * (b - a)) * tangent)
                for a, b in pairwise(cuts)
                for (t,), weight in zip(rule.points, rule.weights, strict=True)
            )
        )

    def _nodes(self, line: Segment, origin: Point) -> tuple[Any, Array]:
        """The nodes on a line, in order, and how far along it they are from the origin."""
        points = self.field.space.mesh.ngmesh.Coordinates()
        nodes = np.flatnonzero([on(line, point) for point in points.tolist()])
        places = (points[nodes] - origin) @ axes(line)[0]
        return nodes[places.argsort()], np.sort(places)
