"""Whether beams and bearings are in the units of the slab. Only their stiffness against it matters:

EI / (D l) for a beam,    k l² / D for a bearing
"""

from collections.abc import Iterator, Sequence

from .bearings import Bearing
from .members import Beam

_STIFFEST_BEAM, _STIFFEST_BEARING = 1e3, 3e4
"""Few are built stiffer. Lower would doubt box girders and pot bearings; higher would pass an E in MPa."""
_SOFTEST_BEAM, _SOFTEST_BEARING = 1e-2, 1.0
"""Few are built softer. Higher would doubt edge stiffeners; lower would pass an E in Pa beside kN."""
_IN_KPA = (1e6, 1e9)
"""From timber to beyond steel. With such an E, a very stiff or soft member is taken to be meant."""


def stiffness_doubts(
    modulus: float | None, rigidity: float, span: float, beams: Sequence[Beam], bearings: Sequence[Bearing]
) -> Iterator[str]:
    """`modulus` is E as it was given, and `rigidity` the D of the thickest section."""
    bending = max((beam.EI for beam in beams), default=0)
    spring = max((bearing.stiffness or 0 for bearing in bearings), default=0)
    members = (
        ("beams", "EI / (D l)", bending / (rigidity * span), _SOFTEST_BEAM, _STIFFEST_BEAM),
        ("bearings", "k l² / D", spring * span**2 / rigidity, _SOFTEST_BEARING, _STIFFEST_BEARING),
    )
    given = "E is left out, so D = t³" if modulus is None else f"E = {modulus:g}"
    for name, symbol, ratio, softest, stiffest in members:
        rigid = ratio > stiffest and (modulus or 0) < _IN_KPA[0]
        if rigid or (0 < ratio < softest and (modulus or 0) > _IN_KPA[1]):
            acting = "act as rigid" if rigid else "carry next to nothing"
            yield (
                f"{given}, and beside this slab the {name} {acting}: {symbol} = {ratio:.2g}. If that is not "
                "meant, give E in the units of their stiffness; in kN and metres, concrete has E = 34e6"
            )
