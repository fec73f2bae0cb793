"""Closed-form solutions that carry the singularity of an influence surface."""

from .dislocation import singular_solution
from .solution import Singular, limit_at_origin

__all__ = ["Singular", "limit_at_origin", "singular_solution"]
