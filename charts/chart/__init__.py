"""The page of one surface. `page` puts it together from these, in this order:

sampling/      ordinates on grids, and the extremes
contours/      levels, lines and their labels
plan/          the plate, its marks, axes and cross-section
annotations/   heading, legend, tables and notes
"""

from .annotations.captions import chart_title, formula, plate_title
from .contours.isolines import draw_grid_contours
from .contours.tracing import trace
from .page import chart_page
from .plan.drawing import draw_plan
from .plan.pictogram import draw_pictogram
from .plan.section import draw_section
from .plot import plot

__all__ = [
    "chart_page",
    "chart_title",
    "draw_grid_contours",
    "draw_pictogram",
    "draw_plan",
    "draw_section",
    "formula",
    "plate_title",
    "plot",
    "trace",
]
