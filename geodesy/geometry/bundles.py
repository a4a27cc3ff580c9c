"""What a station's directions, angles and azimuths say together, and who is tied to whom."""

from __future__ import annotations

import cmath
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.limits import GROSS
from ..model.survey import HORIZONTAL_ANGLES, Kind, Observations
from .lines import Lines

NORTH = -(2**62)  # an azimuth is an angle from this target, and a direction one from ~setup

Each = TypeVar("Each")
Fans = dict[int, dict[int, list[int]]]  # north, a set's zero or a backsight → target → rows


class Bundle(NamedTuple):
    """Rays from one station that turn together."""

    station: int
    rays: dict[int, complex]  # target → unit ray
    absolute: bool  # azimuths: already oriented on the grid


class SightGraph:
    """The bundles by number, and for each point its bundles and its lengths."""

    def __init__(self, bundles: list[Bundle], lengths: Lines, count: int) -> None:
        self.bundles = bundles
        self.at: list[list[int]] = [[] for _ in range(count)]  # bundles by station
        self.seen_by: list[list[int]] = [[] for _ in range(count)]  # bundles by target
        for number, (station, rays, _) in enumerate(bundles):
            self.at[station].append(number)
            for target in rays:
                self.seen_by[target].append(number)
        self.lengths: list[dict[int, float]] = [{} for _ in range(count)]
        stations, targets, values = (column.tolist() for column in lengths)
        # A line given both ways keeps both values, so that one blunder spoils only one.
        for near, far in ((targets, stations), (stations, targets)):
            for a, b, length in zip(near, far, values):
                self.lengths[a][b] = length

    def neighbours(self, point: int) -> list[int]:
        found = dict.fromkeys(self.lengths[point])
        for bundle in self.at[point]:
            found.update(dict.fromkeys(self.bundles[bundle].rays))
        found.update(dict.fromkeys(self.bundles[bundle].station for bundle in self.seen_by[point]))
        return list(found)


def fans_by_station(observations: Observations, rows: Bools) -> dict[int, Fans]:
    """The directions, angles and azimuths among these rows, by what they are turned from."""
    zeros = np.where(observations.are(Kind.AZIMUTH), NORTH, observations.backsight)
    zeros = np.where(observations.are(Kind.DIRECTION), ~observations.setup, zeros)
    chosen = np.flatnonzero(rows & observations.are(*HORIZONTAL_ANGLES))
    columns = (observations.station, zeros, observations.target)
    fans: dict[int, Fans] = defaultdict(lambda: defaultdict(dict))
    for row, station, zero, target in zip(chosen.tolist(), *(c[chosen].tolist() for c in columns)):
        fans[station][zero].setdefault(target, []).append(row)
    return fans


def bundles_of(observations: Observations, rows: Bools, values: Floats) -> Iterator[Bundle]:
    """Sets, angles and azimuths at one station that share a target make one bundle."""
    units = np.exp(1j * values).tolist()
    for station, fans in fans_by_station(observations, rows).items():
        parts: dict[int, dict[int, complex]] = {}
        sharing = defaultdict(list)
        for zero, fan in fans.items():
            parts[zero] = {} if NORTH < zero < 0 else {zero: 1 + 0j}
            for target, repeats in fan.items():
                several = len(repeats) > 1
                ray = middle([units[row] for row in repeats]) if several else units[repeats[0]]
                parts[zero][target] = ray
            for target in parts[zero] if len(fans) > 1 else ():
                sharing[target].append(zero)
        while parts:
            rays = parts.pop(NORTH if NORTH in parts else next(iter(parts)))
            reached = list(rays) if parts else []
            for target in reached:
                for part in (parts.pop(zero) for zero in sharing[target] if zero in parts):
                    turn = middle([rays[to] / ray for to, ray in part.items() if to in rays])
                    added = {to: ray * turn for to, ray in part.items() if to not in rays}
                    rays.update(added)
                    reached += added
            yield Bundle(station, rays, rays.pop(NORTH, None) is not None)


def middle(rays: Sequence[complex]) -> complex:
    """The median of rays, as a unit ray. Two that differ grossly are not averaged."""
    centre = sum(rays) or rays[0]
    turns = sorted(cmath.phase(ray / centre) for ray in rays)
    low, high = turns[(len(turns) - 1) // 2], turns[len(turns) // 2]
    return cmath.rect(1, cmath.phase(centre) + (low if high - low > GROSS else (low + high) / 2))


def all_round(items: list[Each]) -> Iterator[tuple[Each, Each]]:
    """Each with the next. The closing pair adds nothing, but may be the one that cuts well."""
    return zip(items, items[1:] + items[: len(items) > 2])
