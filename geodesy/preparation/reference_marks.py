"""Reference marks: targets without a position that only hand an orientation on.

A mark is sighted by an azimuth and a direction or angle, or links two angles or two setups of one
station. Its distance is unknown and does not matter, so a nominal one is added, which nothing
checks and which changes no residual. Afterwards it is taken out again, with the mark's position.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..base.arrays import as_ints, index_range, take_rows
from ..base.graphs import distinct_edges
from ..base.messages import Message
from ..model.control import PLAN, roles
from ..model.involvement import involved, needed_axes, sight_edges
from ..model.result import Result
from ..model.settings import Dimension
from ..model.survey import ANGULAR, Kind, Observations, Role, Survey

_NOMINAL_DISTANCE = 100.0
_NOMINAL_SD = 0.01
_ENDS = ("station", "target", "backsight")


class Marks:
    """``survey`` has a nominal distance from each of ``stations`` to its mark in ``points``.

    In a network, a target that two stations sight is a point to intersect. A traverse names its
    ``route``: any other such target is then a mark, with a point of its own for each station.
    """

    def __init__(
        self, given: Survey, dimension: Dimension, route: Collection[int] | None = None
    ) -> None:
        self._given = self.survey = given
        self.points: list[int] = []
        self.stations: list[int] = []
        sightings = {} if dimension is Dimension.HEIGHTS else _sightings(given, route)
        if not sightings:
            return
        observations, points = given.observations, given.points
        ends = {name: getattr(observations, name).copy() for name in _ENDS}
        originals = list(range(len(points)))
        for mark, by_station in sightings.items():
            for number, (station, rows) in enumerate(by_station.items()):
                self.points.append(len(originals) if number else mark)
                self.stations.append(station)
                originals += [mark] * bool(number)
                for column in ends.values():
                    column[rows] = np.where(column[rows] == mark, self.points[-1], column[rows])
        points = points.take(as_ints(originals))
        plan = points.coordinates[:, :2]
        rough = np.hypot(*(plan[self.points] - plan[self.stations]).T)
        planned = np.isnan(observations.value[observations.used]).any()
        nominal = Observations.of(
            [Kind.DISTANCE] * len(rough),
            station=self.stations,
            target=self.points,
            value=np.nan if planned else np.where(rough > 0, rough, _NOMINAL_DISTANCE),
            sd=_NOMINAL_SD,
            source_row=0,
        )
        observations = replace(observations, **ends).followed_by(nominal)
        self.survey = replace(given, points=points, observations=observations)

    def removed_from(self, result: Result) -> Result:
        """A result of ``survey`` as one of the survey that was given."""
        if not self.points:
            return result
        count, rows = len(self._given.points), index_range(len(self._given.observations))
        marks = [point for point in self.points if point not in result.undetermined]
        coordinates, covariance = result.coordinates.copy(), result.covariance.copy()
        coordinates[self.points] = covariance[self.points] = np.nan
        statistics, pairs = result.statistics, result.pairs
        sighted = np.isin(self.survey.observations.target, self.points)
        fit = replace(
            result.fit,
            offset=np.where(sighted, np.nan, result.fit.offset),
            notes={row: text for row, text in result.fit.notes.items() if row < len(rows)},
        )
        components = [
            replace(each, count=each.count - len(marks))
            if getattr(each.name, "template", None) == Kind.DISTANCE.label.template
            else each
            for each in result.components
        ]
        if pairs is not None:
            to_mark = np.isin(pairs.first, self.points) | np.isin(pairs.second, self.points)
            unknown = np.where(to_mark[:, None, None], np.nan, pairs.covariance)
            pairs = take_rows(replace(pairs, covariance=unknown), pairs.requested | ~to_mark)
        note = Message(
            "reference-mark|A reference mark: it carries an orientation, and has no position."
        )
        parts = {name: part[rows] for name, part in result.corrections.parts.items()}
        scale, shift = result.corrections.scale[rows], result.corrections.shift[rows]
        return replace(
            result,
            survey=self._given.with_observations(sd=result.survey.observations.sd[rows]),
            coordinates=coordinates[:count],
            covariance=covariance[:count],
            fit=take_rows(fit, rows),
            statistics=replace(
                statistics,
                observations=statistics.observations - len(marks),
                unknowns=statistics.unknowns - len(marks),
            ),
            corrections=replace(result.corrections, scale=scale, shift=shift, parts=parts),
            undetermined={p: why for p, why in result.undetermined.items() if p < count},
            point_notes={**result.point_notes, **{p: note for p in marks if p < count}},
            pairs=pairs,
            components=tuple(each for each in components if each.count),
        )


def _sightings(survey: Survey, route: Collection[int] | None) -> dict[int, dict[int, list[int]]]:
    """Mark → station → the rows that sight it. Excluded ones count, so they change no role."""
    observations, count = survey.observations, len(survey.points)
    azimuths, turned = observations.are(Kind.AZIMUTH), observations.are(Kind.ANGLE, Kind.DIRECTION)
    in_plan = needed_axes(observations)[:, PLAN]
    candidate = np.append(roles(survey)[:, PLAN] == Role.NEW, False)  # the last takes NO_POINT
    candidate[observations.station[in_plan & ~azimuths]] = False
    if not candidate.any():
        return {}
    measured = observations.used & ~observations.are(*ANGULAR)
    candidate[:-1] &= ~involved(observations, measured, count)[:, PLAN]
    if not candidate.any():
        return {}
    candidate[:-1] &= involved(observations, observations.used, count)[:, PLAN]
    if route is None:
        lines = distinct_edges(count, *sight_edges(observations, in_plan & observations.used))
        candidate[:-1] &= np.bincount(np.concatenate(lines), minlength=count) == 1
    else:
        candidate[list(route)] = False
    found: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for mark, station in (
        (observations.target, observations.station),
        (observations.backsight, observations.station),
        (observations.station, observations.target),
    ):
        for row in np.flatnonzero(candidate[mark] & (azimuths | turned)).tolist():
            found[int(mark[row])][int(station[row])].append(row)

    def hands_on(rows: list[int], alone: bool) -> bool:
        if azimuths[rows].any():
            return bool(turned[rows].any())
        ends = observations.target[rows] + observations.backsight[rows]
        links = np.where(observations.are(Kind.ANGLE)[rows], ends, ~observations.setup[rows])
        return alone and len(set(links.tolist())) > 1

    return {
        mark: by_station
        for mark, by_station in found.items()
        if (route is not None or len(by_station) == 1)
        and all(hands_on(rows, len(by_station) == 1) for rows in by_station.values())
    }
