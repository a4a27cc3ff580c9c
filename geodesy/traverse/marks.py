"""Orientation marks: targets without coordinates that only pass an azimuth or an angle on.

The adjustment needs a position for every target, so each mark gets an invented distance. That
adds one observation for one unknown and changes nothing else; both are removed afterwards.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..base.arrays import Bools, index_range, take_rows
from ..base.messages import Message
from ..model.result import Result
from ..model.survey import Kind, Observations, Role, Survey

_DISTANCE = 1000.0
_SD = 0.01


class Marks:
    """``survey`` has a point of its own for each mark and each station that sights it."""

    def __init__(self, given: Survey, control: Bools) -> None:
        self._given = self.survey = given
        self._points: list[int] = []
        sightings = _sightings(given, control)
        if not sightings:
            return
        observations, points = given.observations, given.points
        columns = {
            name: getattr(observations, name).copy() for name in ("station", "target", "backsight")
        }
        copies: list[int] = []
        stations = []
        for mark, by_station in sightings.items():
            for number, (station, rows) in enumerate(by_station.items()):
                point = len(points) + len(copies) if number else mark
                copies += [mark] * bool(number)
                for column in columns.values():
                    column[rows] = np.where(column[rows] == mark, point, column[rows])
                self._points.append(point)
                stations.append(station)
        extended = take_rows(points, np.append(index_range(len(points)), copies).astype(np.int64))
        extended.coordinates[self._points] = np.nan
        extended.role[self._points] = Role.NEW
        invented = Observations.of(
            [Kind.DISTANCE] * len(stations),
            station=stations,
            target=self._points,
            value=_DISTANCE,
            sd=_SD,
            source_row=0,
        )
        self.survey = replace(
            given,
            points=replace(extended, ids=points.ids + tuple(points.ids[mark] for mark in copies)),
            observations=replace(observations, **columns).followed_by(invented),
        )

    def removed_from(self, result: Result) -> Result:
        """A result of ``survey`` as one of the survey that was given."""
        if not self._points:
            return result
        count, rows = len(self._given.points), index_range(len(self._given.observations))
        coordinates, covariance = result.coordinates.copy(), result.covariance.copy()
        coordinates[self._points] = covariance[self._points] = np.nan
        observations, statistics, pairs = self.survey.observations, result.statistics, result.pairs
        sighted = np.isin(observations.target, self._points)
        fit = replace(result.fit, offset=np.where(sighted, np.nan, result.fit.offset))
        if pairs is not None:
            real = ~np.isin(pairs.first, self._points) & ~np.isin(pairs.second, self._points)
            pairs = take_rows(pairs, real)
        placed = [point for point in self._points if point not in result.undetermined]
        note = Message("An orientation mark: only the direction to it is known.")
        parts = {name: part[rows] for name, part in result.corrections.parts.items()}
        return replace(
            result,
            survey=self._given.with_observations(sd=result.survey.observations.sd[rows]),
            coordinates=coordinates[:count],
            covariance=covariance[:count],
            fit=take_rows(fit, rows),
            statistics=replace(
                statistics,
                observations=statistics.observations - len(placed),
                unknowns=statistics.unknowns - len(placed),
            ),
            corrections=replace(take_rows(result.corrections, rows), parts=parts),
            undetermined={p: why for p, why in result.undetermined.items() if p < count},
            point_notes={**result.point_notes, **{p: note for p in placed if p < count}},
            pairs=pairs,
        )


def _sightings(survey: Survey, control: Bools) -> dict[int, dict[int, list[int]]]:
    """Mark → station → the rows that sight it."""
    observations = survey.observations
    azimuths, turned = observations.are(Kind.AZIMUTH), observations.are(Kind.ANGLE, Kind.DIRECTION)
    candidate = np.append(~control, False)  # the spare entry takes NO_POINT
    candidate[observations.station[~azimuths]] = False
    candidate[observations.target[~azimuths & ~turned]] = False
    found: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for mark, station in (
        (observations.target, observations.station),
        (observations.backsight, observations.station),
        (observations.station, observations.target),
    ):
        for row in np.flatnonzero(candidate[mark]).tolist():
            found[int(mark[row])][int(station[row])].append(row)

    def passes_on(rows: list[int], alone: bool) -> bool:
        if azimuths[rows].any():
            return bool(turned[rows].any())
        # Without an azimuth, a mark matters only as the link between two angles or setups.
        ends = observations.target[rows] + observations.backsight[rows]
        links = np.where(observations.kind[rows] == Kind.ANGLE, ends, ~observations.setup[rows])
        return alone and len(set(links.tolist())) > 1

    return {
        mark: by_station
        for mark, by_station in found.items()
        if all(passes_on(rows, len(by_station) == 1) for rows in by_station.values())
    }
