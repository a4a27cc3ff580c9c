"""Which coordinates are control, and which define a free network."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.graphs import components
from .kinds import involved, needed_axes, sight_edges
from .survey import COORDINATES, Role, Survey

PLAN, HEIGHT = 0, 2  # the axis that stands for each part of a point


def roles(survey: Survey) -> Ints:
    """(n, 3): the role of each coordinate. One that has no value cannot be fixed."""
    points = survey.points
    given = np.column_stack([points.role, points.role, points.role_h])
    known = np.column_stack([points.placed, points.placed, np.isfinite(points.coordinates[:, 2])])
    return np.where((given == Role.FIXED) & ~known, Role.NEW, given)


def control_coordinates(survey: Survey, used: Bools) -> Bools:
    """(n, 3): coordinates that are fixed or observed."""
    observed = used & survey.observations.are(*COORDINATES)
    fixed: Bools = roles(survey) == Role.FIXED
    return fixed | involved(survey.observations, observed, len(survey.points))


def given_coordinates(survey: Survey, used: Bools) -> Floats:
    """(n, 3) from the points table, or else from observed coordinates."""
    observations, given = survey.observations, survey.points.coordinates.copy()
    for axis, kind in enumerate(COORDINATES):
        rows = used & observations.are(kind) & np.isnan(given[observations.station, axis])
        given[observations.station[rows], axis] = observations.value[rows]
    return given


def pieces(survey: Survey, used: Bools, axis: int) -> Ints:
    """Each point's connected piece, through the observations that bear on this axis."""
    rows = used & needed_axes(survey.observations)[:, axis]
    return components(len(survey.points), *sight_edges(survey.observations, rows))


def datum_coordinates(survey: Survey, used: Bools) -> Bools:
    """(n, 3): the coordinates whose trace is minimised where the control leaves a defect.

    Without datum points, the main piece as a whole serves, but only if the table has too little
    control to tie anything: else a loose piece is a mistake, and must not be placed at will.
    """
    active = involved(survey.observations, used, len(survey.points))
    control, role = control_coordinates(survey, used), roles(survey)
    datum: Bools = active & (role == Role.DATUM)
    for axis, axes, enough in ((PLAN, slice(0, 2), 2), (HEIGHT, slice(2, 3), 1)):
        if datum[:, axis].any() or control[:, axis].sum() >= enough or not active[:, axis].any():
            continue
        piece = pieces(survey, used, axis)
        tied = active[:, axis] & control[:, axis]
        main = np.bincount(piece[tied if tied.any() else active[:, axis]]).argmax()
        datum[:, axes] = ((piece == main) & (role[:, axis] != Role.FIXED))[:, None]
    return datum & active
