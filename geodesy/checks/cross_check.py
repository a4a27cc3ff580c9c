"""A survey made ready for a program that knows no projection and no instrument model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.engine import adjust
from ..base.errors import GeometryError, InputError
from ..base.messages import Message
from ..base.progress import SILENT, Progress
from ..model.control import datum_coordinates
from ..model.kinds import belongs_to, needed_axes
from ..model.settings import Dimension, Settings
from ..model.standard_deviations import standard_deviations
from ..model.survey import Kind, Role, Survey
from ..preparation.prepare import drop_foreign, prepare
from ..preparation.slopes import Prepared
from ..projection.curvature import corrections_at


def natural_dimension(survey: Survey) -> Dimension:
    """The one that loses least: three if any height is given or the survey cannot do without."""
    observations = survey.observations
    plan, _, height = needed_axes(observations)[observations.used].any(axis=0)
    if not plan:
        return Dimension.HEIGHTS
    in_plane = belongs_to(observations, Dimension.PLANE) | observations.are(Kind.ZENITH)
    has_heights = np.isfinite(survey.points.coordinates[:, 2]).any()
    return Dimension.SPATIAL if height and (has_heights or not in_plane.any()) else Dimension.PLANE


def flatten(survey: Survey, settings: Settings, progress: Progress = SILENT) -> Prepared:
    """Prepared and reduced to the grid, with every sd, starting value and datum point stated."""
    spatial = settings.dimension is Dimension.SPATIAL
    if spatial and settings.reduction is not None:
        raise InputError(
            Message("A reduction can be exported only in the plane. Switch it off, or choose that.")
        )
    prepared = prepare(survey, settings, progress.part(0, 0.1))
    native = drop_foreign(prepared.survey, settings.dimension)
    survey, notes, warnings = native.survey, prepared.notes + native.notes, prepared.warnings
    if spatial:
        settings = replace(settings, curvature=False)
        notes += (Message("The frame is Cartesian: compare it with earth curvature off."),)

    given = coordinates = survey.points.coordinates
    role = np.column_stack([survey.points.role, survey.points.role, survey.points.role_h])
    try:
        result = adjust(survey, replace(settings, observed_pairs=False), progress.part(0.1, 1))
    except GeometryError as error:
        if settings.reduction is not None:
            raise
        cause = Message("The export has no starting values, because: {cause}", cause=error)
        warnings += (cause,)
    else:
        coordinates = result.coordinates
        # Datum points keep their positions, about which the trace is minimal.
        keep = np.isnan(coordinates) | ((role != Role.NEW) & np.isfinite(given))
        given = np.where(keep, given, coordinates)
        if result.statistics.defect:
            role[datum_coordinates(survey, survey.observations.used)] = Role.DATUM

    observations = survey.observations
    corrections = corrections_at(survey, coordinates, settings)
    scale = np.where(observations.are(Kind.DISTANCE), corrections.scale, 1)
    flat = survey.with_observations(
        value=(observations.value + corrections.shift) * scale,
        sd=standard_deviations(survey, coordinates, settings.instrument) * scale,
    )
    flat = flat.with_points(coordinates=given, role=role[:, 0], role_h=role[:, 2])
    return Prepared(flat, notes + corrections.notes, warnings)
