"""Several fields on one mesh: what thick plates, walls and large deflection share."""

from .space import Derivative, FieldSpace, numbering
from .stiffness import Moduli, Stiffness, Strain, moduli_of, plane_law

__all__ = ["Derivative", "FieldSpace", "Moduli", "Stiffness", "Strain", "moduli_of", "numbering", "plane_law"]
