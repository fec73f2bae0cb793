"""Round-off taken out of positions, so that they are what their user would type."""

from collections.abc import Sequence

from .checks import ROUND_OFF


def tidy(value: float, digits: int = 12) -> float:
    """0.3 for 0.30000000000000004."""
    return float(f"{value:.{digits}g}")


def aligned(x: float, lines: Sequence[float], size: float) -> float:
    """The line that x stands for, if only round-off parts them on a plate of this size; else x."""
    return next((line for line in lines if abs(x - line) <= ROUND_OFF * size), x)
