"""The buckling coefficient k of a panel, plain or stiffened.

Against the side ratio, k is a garland: a festoon for each number of half-waves, which meet in cusps.
"""

from functools import lru_cache

import numpy as np
from scipy.interpolate import BSpline, make_interp_spline

from ....solvers.buckling.stresses import DIAGONALS, PanelStresses
from ....words.language import Words
from ...drawing import Box, Page
from ..kind import Case, Estimates, Kind, Parameter, Trace
from . import panel

_SIZES = {"position", "gamma", "delta", "torsion"}
_HALF_WAVES = np.geomspace(0.1, 20, 18)
"""Lengths, over b, at which one festoon is solved. Between them a quintic in the logarithms is true to 0.05%.
"""
_RISE = 1.12
"""A festoon is drawn on past its cusps until it is this much above the garland."""


class BucklingCurves(Kind):
    name = "buckling"
    quantities = ("k",)
    parameters = {
        "load": Parameter.among("compression", "shear"),
        **panel.PANEL,
        "sy": Parameter.between(0, -5, 5),
        "tau": Parameter.between(0, -10, 10),
        "stiffener": Parameter.among("none", "along", "across", *DIAGONALS),
        "position": Parameter(0.5, panel.read_positions),
        "gamma": Parameter.between(10, 0, 1e6),
        "delta": Parameter.between(0, 0, 2),
        "torsion": Parameter.between(0, 0, 1e3),
    }

    def idle(self, case: Case) -> set[str]:
        unstiffened = case["stiffener"] not in ("along", "across")
        idle = {"psi", "sy", "tau"} if case["load"] == "shear" else set()
        return idle | _SIZES if unstiffened else idle

    def check(self, case: Case) -> None:
        panel.plate_of(case)

    def solve(self, case: Case) -> Estimates:
        return {"k": panel.coefficient(case, _stresses(case))}

    def constants(self, case: Case, along: str) -> Estimates:
        """The least k of a garland: at the foot of each festoon, or for an endless panel if it has none."""
        if along != "ratio" or not _has_garland(case):
            return {}
        lengths = np.geomspace(_HALF_WAVES[0], _HALF_WAVES[-1], 2000)
        best = lengths[_festoon(case["edges"], case["psi"], case["nu"])(np.log(lengths)).argmin()]
        if best == lengths[-1]:
            return {}
        return {"least": panel.coefficient({**case, "ratio": best}, _stresses(case), one_wave=True)}

    def trace(self, case: Case, along: str, low: float, high: float) -> Trace | None:
        """With m half-waves, k(α) is that of one half-wave α / m long; the garland is the least of them."""
        if along != "ratio" or not _has_garland(case):
            return None
        ratios, festoon = np.linspace(low, high, 900), _festoon(case["edges"], case["psi"], case["nu"])
        lengths = ratios / np.arange(1, 5 * high + 2)[:, None]
        ks = np.where(lengths >= _HALF_WAVES[0], np.exp(festoon(np.log(lengths))), np.inf)
        least = ks.min(axis=0)
        guides = [
            np.column_stack([ratios, np.where(k < _RISE * least, k, np.nan)])
            for k in ks[np.unique(ks.argmin(axis=0))][:4]
        ]
        return Trace(np.column_stack([ratios, least]), guides)

    def title(self, case: Case, words: Words) -> str:
        return words(f"curves.buckling.title.{case['load']}")

    def about(self, case: Case, along: str, words: Words) -> str:
        parts = [f"buckling.about.{case['load']}", "edges"]
        if along == "ratio" and _has_garland(case):
            parts.append("buckling.about.garland")
        if case["stiffener"] != "none":
            parts.append("buckling.about." + ("diagonal" if case["stiffener"] in DIAGONALS else "stiffener"))
        return " ".join(words(f"curves.{part}") for part in parts)

    def formula(self, case: Case, words: Words) -> str:
        sizes = "" if "gamma" in self.idle(case) else "\n" + words("curves.buckling.formula.stiffener")
        return words(f"curves.buckling.formula.{case['load']}") + sizes

    def example(self, case: Case, found: Estimates, where: str, words: Words) -> str:
        k, said = found["k"].value, [panel.web(case, words)]
        if "gamma" not in self.idle(case):
            inertia = case["gamma"] * panel.WIDTH * panel.THICKNESS**3 / (12 * (1 - case["nu"] ** 2)) / 1e4
            area = case["delta"] * panel.WIDTH * panel.THICKNESS / 100
            sizes = {"I": inertia, "A": area, "gamma": case["gamma"], "delta": case["delta"]}
            key = "curves.buckling.example." + ("stiffener" if area else "rigidity")
            said.append(words(key, **words.shorts(sizes, 4)))
        figures = {"k": words.figure(k), "stress": words.figure(k * panel.euler_stress(case["nu"]), 3)}
        return " ".join([*said, words(f"curves.buckling.example.{case['load']}", where=where, **figures)])

    def sketch(self, page: Page, box: Box, case: Case, words: Words) -> None:
        panel.sketch_panel(page, box, case, _stresses(case))


def _stresses(case: Case) -> PanelStresses:
    if case.get("load") == "shear":
        return PanelStresses.read(0, 0, 1)
    return PanelStresses.read((1, case["psi"]), case.get("sy", 0), case.get("tau", 0))


def _has_garland(case: Case) -> bool:
    """Whether every mode is a sine along the panel."""
    plain = case["load"] == "compression" and case["stiffener"] == "none" and not (case["sy"] or case["tau"])
    return bool(plain and case["edges"].startswith("SS"))


@lru_cache(maxsize=16)
def _festoon(edges: str, psi: float, nu: float) -> BSpline:
    """ln k against the logarithm of the half-wave's length."""
    cases = [{"edges": edges, "psi": psi, "nu": nu, "ratio": length} for length in _HALF_WAVES]
    ks = [panel.coefficient(case, _stresses(case), one_wave=True).value for case in cases]
    return make_interp_spline(np.log(_HALF_WAVES), np.log(ks), 5)
