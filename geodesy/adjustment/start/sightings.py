"""The plane observations as a graph: bundles of rays at stations, and lengths between points."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...geometry.lines import Lines
from ...model.involvement import direction_sets
from ...model.survey import Kind
from .measured import Measured


class Bundle(NamedTuple):
    """Rays from one station that turn together."""

    station: int
    rays: dict[int, complex]  # target → unit ray
    absolute: bool  # azimuths: already oriented on the grid


class Sightings:
    def __init__(self, measured: Measured, heights: Floats) -> None:
        count = len(heights)
        self.bundles = [
            *(Bundle(s, rays, True) for s, rays in _fans(measured.azimuths()).items()),
            *_direction_bundles(measured),
            *_angle_bundles(measured),
        ]
        self.at: list[list[int]] = [[] for _ in range(count)]  # bundles by station
        self.seen_by: list[list[int]] = [[] for _ in range(count)]  # bundles by target
        for number, (station, rays, _) in enumerate(self.bundles):
            self.at[station].append(number)
            for target in rays:
                self.seen_by[target].append(number)
        self.lengths: list[dict[int, float]] = [{} for _ in range(count)]
        stations, targets, values = (column.tolist() for column in measured.lengths(heights))
        # A line measured both ways keeps both values, so that one blunder spoils only one.
        for near, far in ((targets, stations), (stations, targets)):
            for a, b, length in zip(near, far, values):
                self.lengths[a][b] = length

    def neighbours(self, point: int) -> list[int]:
        found = dict.fromkeys(self.lengths[point])
        for bundle in self.at[point]:
            found.update(dict.fromkeys(self.bundles[bundle].rays))
        found.update(dict.fromkeys(self.bundles[bundle].station for bundle in self.seen_by[point]))
        return list(found)


def _fans(lines: Lines) -> dict[int, dict[int, complex]]:
    fans: dict[int, dict[int, complex]] = defaultdict(dict)
    for start, target, ray in zip(
        lines.station.tolist(), lines.target.tolist(), np.exp(1j * lines.value).tolist()
    ):
        fans[start][target] = ray
    return fans


def _direction_bundles(measured: Measured) -> list[Bundle]:
    observations = measured.observations
    sets, stations = direction_sets(observations)
    by_set = Lines(sets, observations.target, observations.value).only(
        measured.rows(Kind.DIRECTION)
    )
    return [
        Bundle(int(stations[number]), rays, False)
        for number, rays in _fans(by_set.merged(True)).items()
    ]


def _angle_bundles(measured: Measured) -> list[Bundle]:
    """Angles at one station that share a target make one bundle."""
    observations, rows = measured.observations, measured.rows(Kind.ANGLE)
    turns: dict[int, dict[int, dict[int, complex]]] = defaultdict(lambda: defaultdict(dict))
    columns = (observations.station, observations.backsight, observations.target)
    for station, back, fore, turn in zip(
        *(column[rows].tolist() for column in columns),
        np.exp(1j * observations.value[rows]).tolist(),
    ):
        turns[station][back][fore], turns[station][fore][back] = turn, 1 / turn
    bundles = []
    for station, links in turns.items():
        while links:
            reached = [next(iter(links))]
            rays = {reached[0]: 1 + 0j}
            for target in reached:
                for other, turn in links.pop(target).items():
                    if other not in rays:
                        rays[other] = rays[target] * turn
                        reached.append(other)
            bundles.append(Bundle(station, rays, False))
    return bundles
