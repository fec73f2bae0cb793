"""The families of slab that `abaque new` knows."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SlabLayout:
    """`edges` and `charts` (quantities and points) are TOML."""

    shape: str
    spans: tuple[float, ...]
    edges: str
    thicknesses: tuple[str, ...]
    charts: tuple[tuple[str, str], ...]


_SECTION = (('["mx", "my"]', '"section"'), ('"w"', '["tip", "mid-span"]'))
_HAUNCHED = ("support", "span", "haunch")
_CANTILEVER = '{ left = "clamped", right = "free" }'
_BRIDGE = '{ left = "free", right = "free", bottom = "simple", top = "simple" }'
LAYOUTS = {
    "deck": SlabLayout("strip", (0.4, 1, 0.4), '"free"', (*_HAUNCHED, "tip"), _SECTION),
    "cantilever": SlabLayout("strip", (1,), _CANTILEVER, ("support", "tip"), _SECTION),
    "clamped": SlabLayout("strip", (1,), '"clamped"', _HAUNCHED, _SECTION),
    "continuous": SlabLayout("strip", (1,), '"continuous"', _HAUNCHED, _SECTION),
    "panel": SlabLayout(
        "rectangle", (1,), '"simple"', _HAUNCHED, (('["mx", "my"]', '["mid-span", "support", "mid-edge"]'),)
    ),
    "skew": SlabLayout(
        "parallelogram", (1,), _BRIDGE, (), (('["mx", "my", "mxy"]', '"centre"'), ('"my"', '"left"'))
    ),
    "bridge": SlabLayout("rectangle", (9,), _BRIDGE, (), ()),  # bridge.py chooses its shape and its charts
}
