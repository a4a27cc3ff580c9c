"""Reference marks: targets without a position that only carry an orientation.

A mark is sighted from one station, by an azimuth and a direction or by several angles. Its
distance is unknown and does not matter, so a nominal one is added, which nothing checks and which
changes no residual; afterwards it is taken out again, with the mark's position.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Ints, index_array, index_range, take_rows
from ..base.graphs import distinct_edges
from ..base.messages import Message
from ..model.control import PLAN, roles
from ..model.kinds import involved, needed_axes, sight_edges
from ..model.result import Result
from ..model.settings import Dimension
from ..model.survey import ANGULAR, Kind, Observations, Role, Survey

_NOMINAL_DISTANCE = 100.0
_NOMINAL_SD = 0.01


def with_nominal_distances(survey: Survey, dimension: Dimension) -> Survey:
    """With one more distance for each reference mark; the same survey if there is none."""
    observations, count = survey.observations, len(survey.points)
    are = observations.are
    used = (
        observations.used & needed_axes(observations)[:, PLAN] & are(Kind.ANGLE, Kind.AZIMUTH).any()
    )
    used &= dimension is not Dimension.HEIGHTS

    def sights(*kinds: Kind) -> Ints:
        return np.bincount(
            np.concatenate(sight_edges(observations, used & are(*kinds))), minlength=count
        )

    azimuths, angles = sights(Kind.AZIMUTH), sights(Kind.ANGLE)
    carries = angles + (azimuths > 0) + (sights(Kind.DIRECTION) > 0) > 1
    near, far = sight_edges(observations, used)
    first, second = distinct_edges(count, near, far)
    marks = np.flatnonzero(
        carries
        & (np.bincount(np.concatenate([first, second]), minlength=count) == 1)
        & (roles(survey)[:, PLAN] == Role.NEW)
        & ~np.isin(index_range(count), near)
        & ~involved(observations, used & ~are(*ANGULAR), count)[:, PLAN]
    )
    if not len(marks):
        return survey
    station = np.zeros(count, dtype=np.int64)
    station[far] = near
    given = survey.points.coordinates[:, :2]
    rough = np.hypot(*(given[marks] - given[station[marks]]).T)
    planned = np.isnan(observations.value[used]).any()
    nominal = Observations.of(
        index_array(len(marks), Kind.DISTANCE),
        station=station[marks],
        target=marks,
        value=np.nan if planned else np.where(rough > 0, rough, _NOMINAL_DISTANCE),
        sd=_NOMINAL_SD,
    )
    return replace(survey, observations=observations.followed_by(nominal))


def without_nominal(result: Result, count: int) -> Result:
    """The result as if there had only been the first ``count`` observations."""
    real = index_range(count)
    targets = result.survey.observations.target[count:].tolist()
    marks = [mark for mark in targets if mark not in result.undetermined]
    coordinates, covariance = result.coordinates.copy(), result.covariance.copy()
    coordinates[marks] = covariance[marks] = np.nan
    statistics, corrections, pairs = result.statistics, result.corrections, result.pairs
    note = Message("A reference mark: it carries an orientation, and has no position.")
    sighted = np.isin(result.survey.observations.target, marks)
    fit = replace(
        result.fit,
        offset=np.where(sighted, np.nan, result.fit.offset),
        notes={row: text for row, text in result.fit.notes.items() if row < count},
    )
    components = [
        replace(component, count=component.count - len(marks))
        if isinstance(component.name, Message)
        and component.name.template == Kind.DISTANCE.label.template
        else component
        for component in result.components
    ]
    return replace(
        result,
        survey=result.survey.keeping(real),
        coordinates=coordinates,
        covariance=covariance,
        fit=take_rows(fit, real),
        statistics=replace(
            statistics,
            observations=statistics.observations - len(marks),
            unknowns=statistics.unknowns - len(marks),
        ),
        corrections=replace(
            corrections,
            scale=corrections.scale[real],
            shift=corrections.shift[real],
            parts={name: part[real] for name, part in corrections.parts.items()},
        ),
        pairs=pairs
        and take_rows(
            pairs, pairs.requested | ~(np.isin(pairs.first, marks) | np.isin(pairs.second, marks))
        ),
        components=tuple(component for component in components if component.count),
        point_notes={**result.point_notes, **dict.fromkeys(marks, note)},
    )
