"""What theory gives for a quantity at a point: the answer of `classify`."""

from dataclasses import dataclass
from typing import Literal

from ..checks import refusal
from ..effect import Effect
from ..errors import InputError

SIDE_SIGNS = {"left": -1, "bottom": -1, "right": 1, "top": 1}
SIDE_WORDS = {-1: "left", 1: "right"}
WIDTH_ADVICE = "Give a `width` (or `width_x`) to average over a length of section, or move the point."
_SIDE_NAMES = (("left", "right"), ("bottom", "top"))


@dataclass(frozen=True)
class Behaviour:
    """`kind` is one of:

    zero: the supports hold the quantity at 0 under every load.
    jump: it has one value on each side of the line normal to `axis`, and the effect names neither.
    singular: it has no value, being unbounded or dependent on the direction; `place` says where that is.
    regular: it has a value, on the `sides` (-1 or 1, along x and along y) that the effect or an edge chose.
    """

    kind: Literal["zero", "jump", "singular", "regular"]
    sides: tuple[int, int] = (1, 1)
    axis: int = 0
    place: str = ""
    theory: str = "thin"

    @property
    def side_names(self) -> tuple[str, ...]:
        """The two values of `side` between which a jump leaves the choice; none for the other kinds."""
        return _SIDE_NAMES[self.axis] if self.kind == "jump" else ()

    def require_value(self, effect: Effect) -> None:
        """Refuse an effect that has two values, or none."""
        if self.kind == "singular":
            fault = f"{self.theory}-plate theory gives {effect.quantity} no point value {self.place}"
            raise refusal("at", effect.at, f"{fault}. {WIDTH_ADVICE}")
        if self.kind == "jump":
            first, second = self.side_names
            line = f"{'xy'[self.axis]} = {effect.at[self.axis]:.10g}"
            raise InputError(
                f"side: {effect.quantity} jumps across {line}, at the point. "
                f'Say which value you want, with side = "{first}" or "{second}".'
            )


def named_side(effect: Effect, axis: int) -> int | None:
    """The side, -1 or 1 along the axis, that the effect names. Left and right serve for bottom and top."""
    if effect.side is None or (axis == 0 and effect.side not in _SIDE_NAMES[0]):
        return None
    return SIDE_SIGNS[effect.side]
