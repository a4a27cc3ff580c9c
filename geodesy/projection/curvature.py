"""Earth curvature and refraction for a spatial network on a local grid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..model.corrections import Corrections
from ..model.involvement import plan_lengths
from ..model.settings import EARTH_RADIUS, Dimension, Settings
from ..model.survey import SCALED, SLOPING, Kind, Survey
from .parts import CURVATURE, REFRACTION


@dataclass(frozen=True)
class LocalSphere:
    """A grid that lies on a sphere, true to scale at ``height``.

    None stands for the mean of the given heights, or of all heights where none is given.
    """

    height: float | None = None

    def __call__(self, survey: Survey, coordinates: Floats, curved: bool) -> Corrections:
        observations = survey.observations
        if not curved:
            return Corrections.none(observations)
        level = self._level(survey, coordinates)
        start, end = coordinates[observations.station], coordinates[observations.target]
        above_marks = np.where(observations.are(*SLOPING), observations.hi + observations.ht, 0.0)
        mean_height = np.nan_to_num((start[:, 2] + end[:, 2] + above_marks) / 2, nan=level)
        scale = (EARTH_RADIUS + level) / (EARTH_RADIUS + mean_height)
        scale[~observations.are(*SCALED)] = 1
        grid = plan_lengths(observations, coordinates)
        # The plumb line at the station leans from the one at mid-sight by half the central angle.
        zeniths = observations.are(Kind.ZENITH)
        lean = np.where(zeniths, -grid / (EARTH_RADIUS + level) / 2, np.nan)
        note = Message(
            "curvature|Earth curvature is allowed for; the grid is true to scale at a height of "
            "{height:.1f} m.",
            height=level,
        )
        return Corrections(scale, np.nan_to_num(lean), {CURVATURE: lean}, notes=(note,))

    def _level(self, survey: Survey, coordinates: Floats) -> float:
        if self.height is not None:
            return self.height
        for heights in (survey.points.coordinates[:, 2], coordinates[:, 2]):
            if np.isfinite(heights).any():
                return float(np.nanmean(heights))
        return 0.0


def corrections_at(survey: Survey, coordinates: Floats, settings: Settings) -> Corrections:
    """All corrections that the settings ask for, at these positions."""
    curved = settings.curvature and settings.dimension is Dimension.SPATIAL
    if settings.dimension is Dimension.HEIGHTS:
        return Corrections.none(survey.observations)
    corrections = (settings.reduction or LocalSphere())(survey, coordinates, curved)
    if not curved:
        return corrections
    observations = survey.observations
    grid = plan_lengths(observations, coordinates)
    # The ray arches upwards, so a zenith angle is read too small.
    bend = settings.refraction * grid / corrections.scale / (2 * EARTH_RADIUS)
    bend[~observations.are(Kind.ZENITH)] = np.nan
    return replace(
        corrections,
        shift=corrections.shift + np.nan_to_num(bend),
        parts={**corrections.parts, REFRACTION: bend},
    )
