"""What each station's directions, angles and azimuths say together, and the distances."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress
from ..model.survey import Kind, Observations

NORTH = -1  # an azimuth is an angle from this target; a set's zero is one numbered further down


class Sight(NamedTuple):
    value: float
    sd: float
    row: int  # of the first observation behind it


@dataclass(eq=False)
class Bundle:
    """Rays from one station whose angles to each other are known."""

    station: int
    rays: dict[int, Sight]  # by target
    from_north: bool  # an azimuth is among them, so the readings are azimuths


@dataclass(frozen=True, eq=False)
class Ties:
    """By point: the bundles that leave it, those that reach it, and its distances."""

    leaving: dict[int, list[Bundle]]
    reaching: dict[int, list[Bundle]]
    distances: dict[int, dict[int, Sight]]


def gather_ties(
    observations: Observations, values: Floats, sds: Floats, progress: Progress
) -> Ties:
    """From the used observations. Of repeats the middle one counts, which shrugs off a blunder."""
    kinds = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE)
    rows = np.flatnonzero(observations.used & observations.are(*kinds))
    turns = observations.are(Kind.DIRECTION)
    origin = np.where(turns, NORTH - 1 - np.abs(observations.setup), observations.backsight)
    columns = (observations.are(Kind.DISTANCE), observations.station, origin, observations.target)
    angles: dict[int, dict[tuple[int, int], list[Sight]]] = defaultdict(lambda: defaultdict(list))
    lengths: dict[tuple[int, int], list[Sight]] = defaultdict(list)
    sights = map(Sight, values[rows].tolist(), sds[rows].tolist(), rows.tolist())
    for number, (sight, is_length, station, start, target) in enumerate(
        zip(sights, *(column[rows].tolist() for column in columns))
    ):
        if number % 10_000 == 0:
            progress.step(number / len(rows) / 2)
        if is_length:
            lengths[min(station, target), max(station, target)].append(sight)
        else:
            angles[station][start, target].append(sight)

    ties = Ties(defaultdict(list), defaultdict(list), defaultdict(dict))
    for (first, second), repeats in lengths.items():
        ties.distances[first][second] = ties.distances[second][first] = _middle(repeats)
    for number, (station, turned) in enumerate(angles.items()):
        if number % 1000 == 0:
            progress.step((1 + number / len(angles)) / 2)
        for bundle in _bundles(station, turned):
            ties.leaving[station].append(bundle)
            for target in bundle.rays:
                ties.reaching[target].append(bundle)
    return ties


def middle_angle(angles: list[float]) -> float:
    """The median, right across 0."""
    centre = cmath.phase(sum(cmath.rect(1, angle) for angle in angles))
    return centre + _median([math.remainder(angle - centre, math.tau) for angle in angles])


def _median(values: list[float]) -> float:
    ordered = sorted(values)
    return (ordered[len(values) // 2] + ordered[(len(values) - 1) // 2]) / 2


def _middle(repeats: list[Sight], angular: bool = False) -> Sight:
    if len(repeats) == 1:
        return repeats[0]
    values = [sight.value for sight in repeats]
    return repeats[0]._replace(value=middle_angle(values) if angular else _median(values))


def _bundles(station: int, turned: dict[tuple[int, int], list[Sight]]) -> list[Bundle]:
    """Angles that share a target are added up into one bundle."""
    links: dict[int, list[tuple[int, float, Sight]]] = defaultdict(list)
    for (start, target), repeats in turned.items():
        sight = _middle(repeats, angular=True)
        links[start].append((target, sight.value, sight))
        links[target].append((start, -sight.value, sight))
    bundles = []
    reached: set[int] = set()
    for root in sorted(links, key=lambda node: node != NORTH):
        if root in reached:
            continue
        rays, queue = {root: links[root][0][2]._replace(value=0.0)}, [root]
        for node in queue:
            for other, angle, sight in links[node]:
                if other not in rays:
                    rays[other] = Sight(rays[node].value + angle, sight.sd, sight.row)
                    queue.append(other)
        reached.update(rays)
        targets = {node: ray for node, ray in rays.items() if node >= 0}
        bundles.append(Bundle(station, targets, root == NORTH))
    return bundles
