"""Decks for tests, from the text of their specs."""

import tomllib
from pathlib import Path

import abaque
from abaque.loads.traffic.case import worst_case
from abaque.loads.traffic.summed_area import SurfaceTable
from abaque.specs.deck.parse import read_deck

TWIN = """
[plate]
shape = "strip"
spans = [2.7, 6.6, 2.7]
edges = "free"
nu = 0.2
thickness = [[0, 0.24], [2.7, 0.40], [4.2, 0.28], [7.8, 0.28], [9.3, 0.40], [12, 0.24]]
[roadway]
kerbs = [1.6, 11.4]
surfacing = 0.11
"""
SLAB = """
[plate]
shape = "rectangle"
lx = 8
ly = 12
edges = { left = "free", right = "free", bottom = "simple", top = "simple" }
nu = 0.2
thickness = 0.6
[roadway]
kerbs = [0.5, 7.5]
surfacing = 0.1
"""


def deck(structure, *traffic, more="", folder=Path()):
    text = structure + "".join(f"[[traffic]]\n{each}\n" for each in traffic) + more
    return read_deck(tomllib.loads(text), folder / "deck.toml", None, None)


def cases(read, quantity, at, sign=1, **keywords):
    """The worst case of each model, by its name."""
    table = SurfaceTable(abaque.influence(read.plate, quantity, at=at, **keywords))
    return {each.name: worst_case(table, each, sign, read.combination) for each in read.traffic}
