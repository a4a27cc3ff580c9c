"""Rough heights for the reduction of a plane adjustment, which determines none itself."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.start.measured import Lines
from ..adjustment.start.spheres import carry_heights
from ..model.settings import Dimension, Settings
from ..model.survey import Kind, Survey
from ..projection.ground_to_grid import GroundToGrid
from .slopes import with_height_differences


def with_carried_heights(settings: Settings, survey: Survey) -> Settings:
    """The settings, with a reduction that knows the heights that the survey's sights lead to."""
    reduction, given = settings.reduction, survey.points.coordinates[:, 2]
    if not isinstance(reduction, GroundToGrid) or settings.dimension is not Dimension.PLANE:
        return settings
    if np.isfinite(given).all() or np.isnan(given).all():
        return settings
    sights = with_height_differences(survey, replace(settings, reduction=None)).survey.observations
    rises = Lines(sights.station, sights.target, sights.value).only(
        sights.are(Kind.DH) & sights.used
    )
    heights = carry_heights(rises.merged(), given, np.full(len(given), np.nan))
    found = np.flatnonzero(np.isnan(given) & np.isfinite(heights)).tolist()
    # By name, because some methods adjust an excerpt whose points are numbered anew.
    carried = {survey.points.ids[point]: float(heights[point]) for point in found}
    return replace(settings, reduction=replace(reduction, carried=carried))
