"""Which of a plate's parts can go together: with its shape, with given rigidities, and with thick theory."""

from collections.abc import Sequence

from .checks import ROUND_OFF, refusal, word
from .errors import InputError
from .geometry.outline import Outline
from .section.profile import Profile

THEORIES = ("thin", "thick")
_SYNONYMS = dict.fromkeys(("kirchhoff", "mince", "dünn", "duenn"), "thin") | dict.fromkeys(
    ("mindlin", "reissner-mindlin", "épaisse", "épais", "dick"), "thick"
)
THICKNESSES = (2e-4, 0.5)
"""Over the span. A thinner plate is lost in round-off, and is thin to four digits; a thicker one is a block.
"""


def check_orthotropic(nu: object, modulus: object, profile: Profile) -> None:
    """Refuse what given rigidities would contradict."""
    for key, value in (("nu", nu), ("E", modulus)):
        if value is not None:
            raise refusal(key, value, "orthotropy takes the place of nu and E; remove one or the other.")
    if not profile.constant:
        raise InputError(
            "thickness varies, but orthotropy gives one set of rigidities: remove one or the other."
        )


def check_parts(outline: Outline, profile: Profile, parts: Sequence[str]) -> None:
    """Refuse what this shape cannot have. `parts` lists any of orthotropy, beams, columns, bearings."""
    if outline.shape == "circle" and (parts or not profile.constant):
        key = parts[0] if profile.constant else "thickness"
        raise InputError(
            f"{key}: a circle is isotropic, of one thickness, and held by its rim alone. Remove it."
        )
    if outline.continuous and (points := [key for key in parts if key in ("columns", "bearings")]):
        raise InputError(
            f"{points[-1]}: a continuous strip rests on its line supports alone. "
            "Remove them, or list the spans."
        )


def read_theory(value: object, outline: Outline, profile: Profile | None, parts: Sequence[str]) -> str:
    """`profile` is None if no thickness was given. See docs/thick.md for what the thick theory covers."""
    if value is None or word("theory", value, THEORIES, _SYNONYMS) == "thin":
        return "thin"
    remedy = 'or set theory = "thin".'
    if outline.shape in ("circle", "parallelogram"):
        covered = 'theory = "thick" covers strips, half-strips and rectangles. Use one of those,'
        raise refusal("shape", outline.shape, f"{covered} {remedy}")
    if parts:
        covered = 'theory = "thick" covers isotropic slabs on edges and line supports. Remove it,'
        raise InputError(f"{parts[0]}: {covered} {remedy}")
    if profile is None:
        raise InputError('thickness is missing: theory = "thick" needs it, in the unit of the spans.')
    low, high = (share * outline.span for share in THICKNESSES)
    for t in (profile.thinnest.t, profile.thickest.t):
        if not low * (1 - ROUND_OFF) <= t <= high * (1 + ROUND_OFF):
            covered = f'on a span of {outline.span:g}, theory = "thick" covers {low:g} to {high:g}.'
            raise refusal("thickness", t, f"{covered} Give it in the unit of the spans, {remedy}")
    return "thick"
