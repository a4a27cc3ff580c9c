"""What the user should hear about the scale of a finished adjustment."""

from __future__ import annotations

import numpy as np

from ..base.angles import ARCSECOND
from ..base.arrays import Floats, Ints, take_rows
from ..base.messages import Message
from ..model.corrections import Reduction
from ..model.involvement import plan_lengths
from ..model.result import Result, Status
from ..model.settings import Dimension
from ..model.survey import HORIZONTAL_ANGLES, MEASURED_LENGTHS, Kind, Survey
from ..projection.geodesics import sights
from ..projection.ground_to_grid import GroundToGrid
from ..projection.mapping import Projection
from ..projection.site_grid import SiteGrid
from ..projection.sites import Sites
from ..projection.working_heights import unearthly, working_heights

# The scale changes slowly, so the most sensitive distances speak for a network of any size.
_SAMPLE = 2_000
_FAR_FROM_ONE = 0.002  # beyond any grid made for surveying


def reduction_label(reduction: Reduction | None) -> Message:
    """How lengths were brought to the grid, in a few words."""
    if isinstance(reduction, GroundToGrid):
        return Message("by-crs|from the CRS")
    if isinstance(reduction, SiteGrid) and reduction.factor is not None:
        return Message("by-factor|by the combined factor {factor:.9f}", factor=reduction.factor)
    return Message("none")


def scale_advice(projection: Projection, result: Result) -> Message | None:
    """A warning if a reduction is needed and off, or on and ill-founded."""
    reduction = result.settings.reduction
    if result.settings.dimension is Dimension.HEIGHTS:
        return None
    if isinstance(reduction, GroundToGrid):
        return _doubt(reduction, result)
    if isinstance(reduction, SiteGrid) and reduction.factor is not None:
        return None
    return _neglected_scale(projection, result) or _neglected_distortion(projection, result)


def failure_advice(projection: Projection, survey: Survey) -> Message | None:
    """For unreduced observations that give no result: a scale so far from 1 may be the cause."""
    if not survey.observations.are(*MEASURED_LENGTHS).any():
        return None
    scale = _sample(projection, survey.points.coordinates).scale
    if not (np.abs(scale - 1) > _FAR_FROM_ONE).any():
        return None
    return Message(
        "scale-far-off|The scale of {crs} at the site is {scale:.4f}. If the distances were "
        "measured on the ground, set the reduction (REDUCTION) to ground to grid.",
        crs=projection.name,
        scale=np.nanmean(scale),
    )


def _sample(projection: Projection, coordinates: Floats) -> Sites:
    placed = coordinates[np.isfinite(coordinates[:, 0]), :2]
    return projection.locate(placed[:: len(placed) // _SAMPLE + 1], precise=False)


def _lengths(result: Result) -> Ints:
    """The distances that took part."""
    lengths = result.survey.observations.are(*MEASURED_LENGTHS)
    return np.flatnonzero(lengths & (result.fit.status != Status.EXCLUDED))


def _doubt(reduction: GroundToGrid, result: Result) -> Message | None:
    projection = reduction.projection
    if projection.far_from_home(_sample(projection, result.coordinates)).any():
        return Message(
            "outside-area|The survey lies far outside the area that {crs} is meant for. If its "
            "coordinates are local or in another CRS, the reduction is wrong: check the CRS.",
            crs=projection.name,
        )
    if not len(_lengths(result)):
        return None
    points, unit = result.survey.points, projection.frame.metres
    given = points.coordinates[:, 2]
    if (absurd := np.flatnonzero(unearthly(given / unit, unit))).size:
        return Message(
            "absurd-height|No place on earth has the height of {points}, yet distances were "
            "reduced with it. Empty the height where it is not known.",
            points=points.named(absurd),
        )
    if reduction.project_height and np.isfinite(given).any() and not np.nan_to_num(given).any():
        return Message(
            "zero-heights|All known heights are exactly 0, and they went before the project "
            "height. If they stand for none, remove them (“Drop M/Z values”): each 100 m of height "
            "changes distances by 16 ppm."
        )
    if reduction.project_height is None and np.isnan(result.coordinates[:, 2]).all():
        return Message(
            "no-heights|No point has a height and no project height is set, so distances were "
            "reduced as if measured at a height of 0. Each 100 m of height changes them by 16 ppm."
        )
    return None


def _neglected_distortion(projection: Projection, result: Result) -> Message | None:
    """A projection that is not conformal changes angles, however short the sights."""
    observations = result.survey.observations
    angles = observations.are(*HORIZONTAL_ANGLES)
    angles &= result.fit.status != Status.EXCLUDED
    if not (angles.any() and result.survey.points.placed.any()):
        return None
    least, greatest = _sample(projection, result.coordinates).extreme_scales
    change = np.fmax.reduce(2 * np.arcsin((greatest - least) / (greatest + least)), None, initial=0)
    if change <= observations.sd[angles].min():
        return None
    return Message(
        "angles-bent|{crs} is not conformal: at the site it changes angles by up to {change:.0f}″. "
        "If they were measured on the ground, set the reduction (REDUCTION) to ground to grid.",
        crs=projection.name,
        change=change / ARCSECOND,
    )


def _neglected_scale(projection: Projection, result: Result) -> Message | None:
    survey, coordinates = result.survey, result.coordinates
    if not (survey.points.placed.any() or survey.observations.are(Kind.EAST).any()):
        return None
    rows = _lengths(result)
    observations = survey.observations
    lengths = plan_lengths(observations, coordinates)
    sensitivity = np.nan_to_num(lengths[rows] / observations.sd[rows])
    chosen = take_rows(observations, rows[np.argsort(-sensitivity)[:_SAMPLE]])
    points, ends = np.unique(np.concatenate([chosen.station, chosen.target]), return_inverse=True)
    lines = sights(projection.locate(coordinates[points, :2]), *ends.reshape(2, -1))
    heights, _ = working_heights(observations, coordinates[:, 2], None)
    level = lines.level_length((heights[chosen.station] + heights[chosen.target]) / 2)
    combined = lines.grid_length / level - 1
    if not np.isfinite(combined).any():
        return None
    # A scale unknown takes up what all distances share.
    shared = np.nanmean(combined) if result.settings.estimate_scale else 0.0
    effect = np.abs(combined - shared) * level
    worst = int(np.nanargmax(effect / chosen.sd))
    if effect[worst] <= chosen.sd[worst]:
        return None
    return Message(
        "unreduced|The scale of {crs} at the site is {grid:+.0f} ppm, or {combined:+.0f} ppm with "
        "the heights. That changes a distance of {length:.0f} m by {effect:.1f} mm, against a "
        "standard deviation of {sd:.1f} mm. If the distances were measured on the ground, set the "
        "reduction (REDUCTION) to ground to grid.",
        crs=projection.name,
        grid=(lines.grid_length[worst] / lines.length[worst] - 1) * 1e6,
        combined=combined[worst] * 1e6,
        length=level[worst],
        effect=abs(combined[worst]) * level[worst] * 1e3,
        sd=chosen.sd[worst] * 1e3,
    )
