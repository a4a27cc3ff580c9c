"""How the outputs look on the map. Each ``style_…`` function takes a finished layer."""

from .ellipse_styles import style_ellipses, style_pairs
from .observation_styles import style_observations
from .point_styles import style_points
from .saving import apply_style
from .sheet import MapSheet, sheet_of
from .sight_styles import style_cuts, style_field_observations, style_proposed
from .traverse_styles import style_comparison, style_traverse

__all__ = [
    "MapSheet",
    "apply_style",
    "sheet_of",
    "style_comparison",
    "style_cuts",
    "style_ellipses",
    "style_field_observations",
    "style_observations",
    "style_pairs",
    "style_points",
    "style_proposed",
    "style_traverse",
]
