"""Which measured lines can be legs of a traverse, and which are side shots."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container

import numpy as np

from ..geometry.bundles import NORTH, fans_by_station
from ..model.survey import Kind, Survey
from .readings import Line, line

Graph = dict[int, set[int]]


def join(graph: Graph, first: int, second: int) -> None:
    graph.setdefault(first, set()).add(second)
    graph.setdefault(second, set()).add(first)


def cut(graph: Graph, first: int, second: int) -> None:
    for one, other in ((first, second), (second, first)):
        if other in graph.get(one, ()):
            graph[one].remove(other)
            if not graph[one]:
                del graph[one]


class Legs:
    """Lines with a distance and a sight. Excluded rows count, so they leave the route as it is."""

    def __init__(self, survey: Survey) -> None:
        observations = survey.observations
        self._ids = survey.points.ids
        self.sighted: Graph = defaultdict(set)  # station → targets of directions and angles
        self._bearings: set[Line] = set()
        booked: set[int] = set()
        every_row = np.ones(len(observations), dtype=bool)
        for station, fans in fans_by_station(observations, every_row).items():
            for target in fans.pop(NORTH, ()):
                self._bearings.add(line(station, target))
                booked.add(station)
            for zero, fan in fans.items():
                self.sighted[station].update(fan, [zero] if zero >= 0 else [])
        names: dict[Line, int] = {}
        rows = observations.are(Kind.DISTANCE)
        ends = (observations.station[rows].tolist(), observations.target[rows].tolist())
        for key, name in zip(map(line, *ends), observations.traverse[rows].tolist()):
            names[key] = self._first(survey, names.get(key, -1), name)
        self.by_traverse: dict[int, Graph] = defaultdict(dict)
        self.everything: Graph = {}
        for (first, second), name in names.items():
            if self.sees(first, second) or self.sees(second, first):
                join(self.by_traverse[name], first, second)
                join(self.everything, first, second)
        self.occupied = set(self.sighted) | {
            station for station in booked if len(self.everything.get(station, ())) > 1
        }

    def sees(self, station: int, target: int) -> bool:
        return target in self.sighted.get(station, ()) or line(station, target) in self._bearings

    def between_stations(self, traverse: int, known: Container[int]) -> Graph:
        """A traverse's legs without its side shots and the lines between known points."""
        lines = self.by_traverse[traverse]
        graph: Graph = {}
        loose = {point for point in lines if point not in self.occupied and point not in known}
        for point in lines.keys() - loose:
            for other in lines[point] - loose:
                if point not in known or other not in known:
                    join(graph, point, other)

        def wants_leg(point: int) -> bool:
            return point not in loose and len(graph.get(point, ())) < 2

        # A point that was never occupied is a station only where the route would break without it.
        doubled = [point for point in loose if len(lines[point]) == 2]
        for point in sorted(doubled, key=self._ids.__getitem__):
            ends = lines[point]
            if all(map(wants_leg, ends)) and any(
                end not in known or line(end, point) in self._bearings for end in ends
            ):
                for end in ends:
                    join(graph, point, end)
        # Likewise two stations that sight each other, where the distance is missing.
        dead_ends = [point for point in graph if point not in known and wants_leg(point)]
        for point in sorted(dead_ends, key=self._ids.__getitem__):
            others = [
                other
                for other in self.sighted.get(point, set()) - self.everything.get(point, set())
                if other in graph and wants_leg(other) and self.sees(other, point)
            ]
            if len(others) == 1 and wants_leg(point):
                join(graph, point, others[0])
        return graph

    @staticmethod
    def _first(survey: Survey, one: int, other: int) -> int:
        """A leg booked under two names belongs to the first in the alphabet."""
        if min(one, other) < 0:
            return max(one, other)
        return min(one, other, key=survey.traverse_names.__getitem__)
