"""The last resort for a few points that only determine each other all at once."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Floats, index_array, index_range
from ...base.progress import Progress
from .descent import SAME_END, STARTS, best_fits
from .growth import StartFrame

_MOST_POINTS = 25  # among more, random starts seldom reach the solution
_MOST_SEARCHES = 20
_FOUND_OFTEN = 3  # a solution met less often suggests that others were missed


def search_leftovers(
    frame: StartFrame, wanted: list[int], progress: Progress
) -> dict[int, complex]:
    """Points that have one and the same position in every solution found from random starts."""
    found: dict[int, complex] = {}
    searches = 0
    for cluster in _clusters(frame, wanted):
        if 1 < len(cluster) <= _MOST_POINTS and searches < _MOST_SEARCHES:
            system = _Cluster(frame, _braced(frame, cluster))
            if system.searchable:
                searches += 1
                found.update(system.search(progress))
    return found


def _clusters(frame: StartFrame, wanted: list[int]) -> Iterator[list[int]]:
    sightings, seen = frame.sightings, set(frame.positions)
    visited: set[int] = set()
    for start in wanted:
        cluster = [] if start in seen else [start]
        seen.add(start)
        for point in cluster:
            # Targets of a bundle that is not oriented yet hang together through it.
            loose = [
                b
                for b in sightings.seen_by[point]
                if b not in frame.orientations and b not in visited
            ]
            visited.update(loose)
            for other in (
                *sightings.neighbours(point),
                *(t for b in loose for t in sightings.bundles[b].rays),
            ):
                if other not in seen:
                    seen.add(other)
                    cluster.append(other)
        yield cluster


def _braced(frame: StartFrame, cluster: list[int]) -> list[int]:
    """Without the points that hang on a single observation."""
    sightings = frame.sightings

    def ties(point: int) -> int:
        own = sum(len(sightings.bundles[b].rays) - 1 for b in sightings.at[point])
        return own + len(sightings.lengths[point]) + len(sightings.seen_by[point])

    return [point for point in cluster if ties(point) > 1]


class _Cluster:
    """The unknowns are the points' two coordinates, then the bundles' orientations."""

    def __init__(self, frame: StartFrame, points: list[int]) -> None:
        sightings, self.points = frame.sightings, points
        index = {point: number for number, point in enumerate(points)}

        def usable(*ends: int) -> bool:
            return all(end in index or end in frame.positions for end in ends)

        lengths = [
            (point, other, length)
            for point in points
            for other, length in sightings.lengths[point].items()
            if usable(other) and (other not in index or point < other)
        ]
        rays: list[tuple[int, int, complex, int]] = []
        self.turning = 0
        for bundle in dict.fromkeys(
            b for p in points for b in (*sightings.at[p], *sightings.seen_by[p])
        ):
            station, fan, absolute = sightings.bundles[bundle]
            turn = 1 if absolute else frame.orientations.get(bundle)
            targets = [t for t in fan if usable(station, t) and (station in index or t in index)]
            targets = [t for t in targets if not absolute or station < t]
            rays += [
                (station, t, fan[t] * (turn or 1), -1 if turn else self.turning) for t in targets
            ]
            self.turning += bool(targets) and not turn
        lines = [row[:2] for row in lengths] + [row[:2] for row in rays]
        ends = dict.fromkeys(end for line in lines for end in line if end not in index)
        index.update({point: len(points) + number for number, point in enumerate(ends)})
        self.known = np.array([frame.positions[point] for point in ends], dtype=complex)
        self.searchable = bool(ends) and len(lengths) + len(rays) > 2 * len(points) + self.turning
        self.near, self.far = (
            np.array([index[line[end]] for line in lines], dtype=np.int64) for end in (0, 1)
        )
        self.lengths = np.array([row[2] for row in lengths])
        self.rays = np.array([row[2] for row in rays], dtype=complex)
        self.bundle = np.array([row[3] for row in rays], dtype=np.int64)

    def search(self, progress: Progress) -> dict[int, complex]:
        centre, count = self.known.mean(), len(self.points)
        size = max(np.abs(self.known - centre).max(), self.lengths.max(initial=0))
        if not size:
            return {}
        self.known, self.lengths = (self.known - centre) / size, self.lengths / size
        guesses = np.random.default_rng(0).normal(0, 0.8, (STARTS, 2 * count + self.turning))
        guesses[:, 2 * count :] *= 10
        ends, _ = best_fits(self._misfits, guesses, progress)
        if len(ends) < _FOUND_OFTEN:
            return {}
        places = ends[:, :count] + 1j * ends[:, count : 2 * count]
        unanimous = np.abs(places - places[0]).max(axis=0) < SAME_END
        return {
            p: complex(centre + size * z)
            for p, z, sure in zip(self.points, places[0], unanimous)
            if sure
        }

    def _misfits(self, guesses: Floats) -> tuple[Floats, Floats]:
        count, split = len(self.points), len(self.lengths)
        places = guesses[:, :count] + 1j * guesses[:, count : 2 * count]
        places = np.hstack([places, np.tile(self.known, (len(guesses), 1))])
        sight = places[:, self.far] - places[:, self.near] + 1e-12
        turns = np.hstack([guesses[:, 2 * count :], np.zeros((len(guesses), 1))])[:, self.bundle]
        length, ray = sight[:, :split], sight[:, split:]
        misfits = np.hstack(
            [np.abs(length) / self.lengths - 1, np.angle(ray / self.rays * np.exp(-1j * turns))]
        )
        slope = np.hstack([length / np.abs(length) / self.lengths, 1j / ray.conj()])[:, :, None]
        ends = (self.far[:, None] == index_range(count)) * 1.0 - (
            self.near[:, None] == index_range(count)
        )
        by_turn = -1.0 * (
            np.append(index_array(split, -1), self.bundle)[:, None] == index_range(self.turning)
        )
        by_turn = np.broadcast_to(by_turn, (len(guesses), *by_turn.shape))
        return misfits, np.concatenate([slope.real * ends, slope.imag * ends, by_turn], axis=2)
