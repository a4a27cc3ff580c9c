"""Rough heights for the reduction of a plane adjustment, which determines none itself."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from statistics import median_low

import numpy as np

from ..base.arrays import Floats
from ..geometry.lines import Lines
from ..model.control import given_heights
from ..model.settings import Dimension, Settings
from ..model.survey import Kind, Survey
from ..projection.ground_to_grid import GroundToGrid
from .slopes import with_height_differences


def with_carried_heights(settings: Settings, survey: Survey) -> Settings:
    """The settings, with a reduction that knows the heights that the survey's sights lead to."""
    reduction, rough = settings.reduction, survey.points.coordinates[:, 2]
    plane = settings.dimension is Dimension.PLANE
    if not (plane and isinstance(reduction, GroundToGrid)) or reduction.carried:
        return settings
    given = given_heights(survey)
    if np.isfinite(given).all() or np.isnan(np.fmin(given, rough)).all():
        return settings
    sights = with_height_differences(survey, replace(settings, reduction=None)).survey.observations
    rises = Lines(sights.station, sights.target, sights.value).only(
        sights.are(Kind.DH) & sights.used
    )
    heights = carry_heights(rises.merged(), given, rough)
    found = np.flatnonzero(np.isfinite(heights) & (heights != rough)).tolist()
    # By name, because some methods adjust an excerpt whose points are numbered anew.
    carried = {survey.points.ids[point]: float(heights[point]) for point in found}
    return replace(settings, reduction=replace(reduction, carried=carried))


def carry_heights(rises: Lines, heights: Floats, seeds: Floats) -> Floats:
    """Spread the known heights; a piece that none reaches starts from one of its ``seeds``."""
    ties: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for station, target, rise in zip(*(column.tolist() for column in rises)):
        ties[target].append((station, rise))
        ties[station].append((target, -rise))
    known = {p: h for p, h in enumerate(heights.tolist()) if np.isfinite(h)}

    def spread(front: list[int]) -> None:
        for point in front:
            for other, _ in ties[point]:
                if other not in known:
                    known[other] = median_low(
                        known[p] + rise for p, rise in ties[other] if p in known
                    )
                    front.append(other)

    spread(list(known))
    for point in np.flatnonzero(np.isfinite(seeds)).tolist():
        if point not in known:
            known[point] = float(seeds[point])
            spread([point])
    carried = heights.copy()
    carried[list(known)] = list(known.values())
    return carried
