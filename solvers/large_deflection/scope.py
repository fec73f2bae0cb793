"""What large deflection covers: one isotropic rectangle of one thickness, with simple or clamped edges."""

from ...model.checks import refusal
from ...model.errors import InputError
from ...model.plate import Plate


def check_covered(plate: Plate) -> None:
    """Refuse anything else, and name it."""
    if plate.kind != "rectangle":
        raise refusal("shape", plate.kind, "large deflection covers rectangles only.")
    if plate.thick:
        raise refusal("theory", "thick", "large deflection covers thin plates only. Remove it.")
    parts: dict[str, object] = {
        "spans": plate.supports,
        "spans_y": plate.supports_y,
        "orthotropy": plate.orthotropy,
    }
    parts |= {"beams": plate.beams, "columns": plate.columns, "bearings": plate.bearings}
    for key in (key for key, present in parts.items() if present):
        raise InputError(f"{key}: large deflection covers one plain isotropic panel. Remove it.")
    if not plate.profile.constant:
        raise InputError("thickness: large deflection covers plates of one thickness. Give a single number.")
    for side, edge in plate.edges.items():
        if edge not in ("simple", "clamped"):
            raise refusal(f"edges.{side}", edge, "large deflection covers simple and clamped edges only.")
    for key, given in (("thickness", plate.thickness_given), ("E", plate.E)):
        if not given:
            raise InputError(
                f"{key} is missing: how far a plate stretches depends on it. Give it to the plate."
            )
