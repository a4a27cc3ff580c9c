"""The observations by line and by station, with repeated ones averaged."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..geometry.bundles import NORTH, fans_by_station
from ..model.survey import Kind, Observations

Line = tuple[int, int]


class Reading(NamedTuple):
    """A value derived from observations.

    ``terms`` holds its derivatives by observation. A negative key, ~point, stands for the
    azimuth to that point that was taken from coordinates.
    """

    value: float
    variance: float
    terms: Mapping[int, float]

    @property
    def rows(self) -> list[int]:
        return [row for row in self.terms if row >= 0]

    def plus(self, other: Reading) -> Reading:
        terms = dict(self.terms)
        for key, weight in other.terms.items():
            terms[key] = terms.get(key, 0.0) + weight
        return Reading(self.value + other.value, self.variance + other.variance, terms)


ZERO = Reading(0.0, 0.0, {})


def mean(readings: Sequence[Reading], angular: bool = True) -> Reading:
    """The weighted mean; angles are averaged across the full turn."""
    if len(readings) == 1:
        return readings[0]
    variance = 1 / sum(1 / reading.variance for reading in readings)
    value = first = readings[0].value
    terms: dict[int, float] = defaultdict(float)
    for reading in readings:
        share, step = variance / reading.variance, reading.value - first
        value += share * (math.remainder(step, math.tau) if angular else step)
        for key, weight in reading.terms.items():
            terms[key] += share * weight
    return Reading(value, variance, dict(terms))


def line(first: int, second: int) -> Line:
    return (first, second) if first < second else (second, first)


class Readings:
    """Who sights whom. At a station, a target is its point's index and a setup is ~setup."""

    def __init__(self, observations: Observations) -> None:
        self._values: list[float] = observations.value.tolist()
        self._variances = [1.0] * len(observations)
        self._lengths: dict[Line, list[int]] = defaultdict(list)
        # Station → target → (row, half turns to add).
        self._azimuths: dict[int, dict[int, list[tuple[int, int]]]] = defaultdict(dict)
        # Station → target or setup → target or setup → (row, sign).
        self._links: dict[int, dict[int, dict[int, list[tuple[int, int]]]]] = defaultdict(dict)
        rows = np.flatnonzero(observations.used & observations.are(Kind.DISTANCE))
        ends = (observations.station[rows].tolist(), observations.target[rows].tolist())
        for row, key in zip(rows.tolist(), map(line, *ends)):
            self._lengths[key].append(row)
        for station, fans in fans_by_station(observations, observations.used).items():
            for target, repeats in fans.pop(NORTH, {}).items():
                self._azimuths[station].setdefault(target, []).extend((r, 0) for r in repeats)
                self._azimuths[target].setdefault(station, []).extend((r, 1) for r in repeats)
            links = self._links[station]
            for zero, fan in fans.items():
                for target, repeats in fan.items():
                    for row in repeats:
                        links.setdefault(zero, {}).setdefault(target, []).append((row, 1))
                        links.setdefault(target, {}).setdefault(zero, []).append((row, -1))

    def weigh(self, values: Floats, sds: Floats) -> None:
        """From now on, use these reduced values and standard deviations."""
        self._values = values.tolist()
        self._variances = np.where(sds > 0, sds**2, 1.0).tolist()

    def targets(self, station: int) -> list[int]:
        """The points to which a direction or an angle was measured."""
        return [node for node in self._links.get(station, ()) if node >= 0]

    def azimuth_targets(self, station: int) -> list[int]:
        return list(self._azimuths.get(station, ()))

    def length(self, first: int, second: int) -> Reading | None:
        rows = self._lengths.get(line(first, second))
        if not rows:
            return None
        readings = [Reading(self._values[row], self._variances[row], {row: 1.0}) for row in rows]
        return mean(readings, angular=False)

    def azimuth(self, station: int, target: int) -> Reading | None:
        """The mean of the azimuths observed along a line, in either direction."""
        rows = self._azimuths.get(station, {}).get(target)
        if not rows:
            return None
        return mean(
            [
                Reading(self._values[row] + turns * math.pi, self._variances[row], {row: 1.0})
                for row, turns in rows
            ]
        )

    def turn(self, station: int, back: int, fore: int) -> Reading | None:
        """The clockwise angle between two targets, by whatever connects them."""
        return self.spread(station, {back: ZERO}, fore).get(fore)

    def spread(
        self, station: int, given: Mapping[int, Reading], wanted: int | None = None
    ) -> dict[int, Reading]:
        """The azimuths of a station's targets and setups that follow from the ``given`` ones.

        Each is the weighted mean over the shortest ways to it. The search ends at ``wanted``.
        """
        links = self._links.get(station, {})
        found = dict(given)
        front = [target for target in given if target in links]
        while front and wanted not in found:
            # Setups come first, so that two directions count as one step, like an angle.
            setups = self._step(links, front, found, to_setups=True)
            front = self._step(links, front + setups, found, to_setups=False)
        return found

    def _step(
        self,
        links: Mapping[int, Mapping[int, Sequence[tuple[int, int]]]],
        front: Sequence[int],
        found: dict[int, Reading],
        to_setups: bool,
    ) -> list[int]:
        values, variances = self._values, self._variances
        ways: dict[int, list[Reading]] = {}
        for start in front:
            for node, rows in links[start].items():
                if (node < 0) == to_setups and node not in found:
                    step = [
                        Reading(sign * values[row], variances[row], {row: sign})
                        for row, sign in rows
                    ]
                    ways.setdefault(node, []).append(found[start].plus(mean(step)))
        found.update({node: mean(readings) for node, readings in ways.items()})
        return list(ways)
