"""Positions that new points have only because a feature needs a geometry."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.base.arrays import Ints
from ...geodesy.base.messages import Message
from ...geodesy.model.settings import Dimension
from ...geodesy.model.survey import Points, Role
from .cells import Sheet
from .sight_rows import Names, coinciding
from .sighting_values import Scalars

_FAR_FROM_ORIGIN = 100_000.0  # metres; beyond it, 0, 0 is nobody's rough position


def without_placeholders(
    listed: Sheet, points: Points, point_rows: Ints, sheet: Sheet, scalars: Scalars, sights: Names
) -> Points:
    """Without the positions of new points that lie on a point they sight, or at a far origin."""
    rough = points.placed & (points.role == Role.NEW)
    if sheet.options.planned or sheet.options.dimension is Dimension.HEIGHTS or not rough.any():
        return points
    spots = points.coordinates[:, 0] + 1j * points.coordinates[:, 1]
    shared = [
        spots[sights.station[rows]]
        for rows in coinciding(sheet, scalars, sights, points.coordinates).values()
    ]
    others = np.abs(spots[points.placed & (spots != 0)])
    if len(others) and others.min() > _FAR_FROM_ORIGIN:
        shared.append(np.zeros(1))
    void = rough & np.isin(spots, np.concatenate(shared))
    rows = np.zeros(len(listed), dtype=bool)
    rows[point_rows[void]] = True
    remark = Message(
        "placeholders|These new points lie at 0, 0 or on a point they are sighted with, so their "
        "positions were not used as starting values."
    )
    listed.remark(rows, remark, warn=False)
    coordinates = points.coordinates.copy()
    coordinates[void, :2] = np.nan
    return replace(points, coordinates=coordinates)
