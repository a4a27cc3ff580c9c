"""Gives each new point its start, or its reason for having none."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..base.progress import Progress
from ..geometry.bundles import SightGraph, all_round, bundles_of, middle
from ..geometry.lines import Lines
from ..geometry.loci import Arc, Circle, Ray
from ..geometry.plane import by_point
from ..model.survey import Kind, Observations, Points
from .fixes import (
    Evidence,
    Fix,
    by_intersection,
    by_polar,
    by_resection,
    by_trilateration,
    contradiction,
)
from .method import PointMethod

UNPLACED = np.iinfo(np.int64).max


# In the order in which they are suggested when the chosen one fails.
_WAYS = {
    PointMethod.POLAR: by_polar,
    PointMethod.RESECTION: by_resection,
    PointMethod.INTERSECTION: by_intersection,
    PointMethod.TRILATERATION: by_trilateration,
}


class TieGraph(SightGraph):
    """The used observations, with the first row behind each ray and each length."""

    def __init__(self, observations: Observations, values: Floats, sds: Floats, count: int) -> None:
        used, station, target = observations.used, observations.station, observations.target
        measured = used & observations.are(Kind.DISTANCE) & (values > 0)
        lengths = Lines(np.minimum(station, target), np.maximum(station, target), values)
        bundles = list(bundles_of(observations, used, values))
        super().__init__(bundles, lengths.only(measured).merged(), count)
        self.sds: list[float] = sds.tolist()
        self.ray_rows: dict[tuple[int, int], int] = {}
        self.length_rows: dict[tuple[int, int], int] = {}
        rows = np.flatnonzero(used)[::-1]
        columns = (measured, station, target, observations.backsight)
        for row, length, at, to, back in zip(rows.tolist(), *(c[rows].tolist() for c in columns)):
            if length:
                self.length_rows[at, to] = self.length_rows[to, at] = row
            else:
                self.ray_rows[at, to] = self.ray_rows[at, back] = row


class Placing:
    """Points are placed in waves, each from earlier waves only, so row order has no say."""

    def __init__(self, points: Points, known: Bools, ties: TieGraph) -> None:
        self.ids, self.ties = points.ids, ties
        self.placed = by_point(points.coordinates, known)
        self._rough = by_point(points.coordinates, ~known)
        self.wave = np.where(known, 0, UNPLACED)
        self.fixes: dict[int, Fix] = {}
        self._orientations: dict[int, complex] = {}
        self._unoriented: set[int] = set()

    def place(self, wanted: list[int], method: PointMethod, progress: Progress) -> None:
        waiting, pending, wave = set(wanted), wanted, 0
        while pending:
            wave += 1
            self._unoriented.clear()
            for number, point in enumerate(pending):
                if number % 200 == 0:
                    progress.step(min((len(wanted) - len(waiting) + number) / len(wanted), 1))
                self.fixes[point] = self._fix(self.evidence(point), method)
            done = [point for point in pending if self.fixes[point].positions]
            waiting.difference_update(done)
            self.wave[done] = wave
            if not method.goes_on:
                break
            certain = [point for point in done if len(self.fixes[point].positions) == 1]
            self.placed.update((point, self.fixes[point].positions[0]) for point in certain)
            pending = sorted(waiting.intersection(self._affected(certain)))

    def contradicted(self, progress: Progress) -> dict[int, Message]:
        """The placed points, of the earliest wave, that a sight misses by a wide margin."""
        reasons: dict[int, Message] = {}
        last = UNPLACED
        for number, point in enumerate(sorted(self.fixes, key=self.wave.__getitem__)):
            if number % 200 == 0:
                progress.step(number / len(self.fixes))
            positions = self.fixes[point].positions
            if self.wave[point] > last:
                break
            if positions and (reason := contradiction(self.evidence(point), positions[0])):
                reasons[point], last = reason, self.wave[point]
        return reasons

    def _affected(self, points: list[int]) -> Iterable[int]:
        """The points that may have gained a tie from these."""
        ties = self.ties
        for point in points:
            yield from ties.neighbours(point)
        # Those that were oriented before have given their rays already.
        for bundle in {b for point in points for b in ties.seen_by[point]}:
            if ties.bundles[bundle].station in self.placed and bundle not in self._orientations:
                yield from ties.bundles[bundle].rays

    def _fix(self, evidence: Evidence, method: PointMethod) -> Fix:
        failures = []
        for way in (by_polar, by_resection) if method.goes_on else (_WAYS[method],):
            fix = way(evidence)
            if fix.positions:
                return fix
            failures.append(fix)
        as_station = bool(evidence.arcs) or (
            evidence.is_station and method is PointMethod.RESECTION
        )
        failure = failures[-1 if as_station else 0]
        for other, way in _WAYS.items():
            if way(evidence).positions:
                hint = Message(
                    "other-method|{reason} “{algorithm}” or “Adjust network” can determine it.",
                    reason=failure.remark,
                    algorithm=other.label,
                )
                return Fix((), hint)
        return failure

    def evidence(self, point: int) -> Evidence:
        """The loci that the placed points give this one."""
        placed, ties = self.placed, self.ties
        rays: list[tuple[int, Ray]] = []  # with their rows
        arcs, unoriented = [], []
        for bundle in ties.seen_by[point]:
            station, own, _ = ties.bundles[bundle]
            if station in placed and (orientation := self._orientation(bundle)):
                row, heading = ties.ray_rows[station, point], own[point] * orientation
                rays.append((row, Ray(placed[station], heading, (station,), ties.sds[row])))
            elif station in placed:
                unoriented.append(station)
        forward = {ray.points[0]: ray.heading for _, ray in rays}
        for bundle in ties.at[point]:
            _, own, absolute = ties.bundles[bundle]
            seen = {to: ties.ray_rows[point, to] for to in own if to in placed}
            # North, or a sight back along a ray, turns the point's own readings into rays.
            turns = [-1] if absolute else [forward[to] / own[to] for to in seen if to in forward]
            rays += [
                (row, Ray(placed[to], own[to] * turns[0], (to,), ties.sds[row]))
                for to, row in seen.items()
                if turns and to not in forward
            ]
            for a, b in all_round(sorted(seen)):
                if placed[a] != placed[b]:
                    sd = math.hypot(ties.sds[seen[a]], ties.sds[seen[b]])
                    arcs.append(Arc(placed[a], placed[b], own[b] / own[a], (a, b), sd))
        circles = [
            Circle(placed[to], length, (to,), ties.sds[ties.length_rows[point, to]] / length)
            for to, length in sorted(ties.lengths[point].items())
            if to in placed
        ]
        in_order = [ray for _, ray in sorted(rays, key=lambda each: each[0])]
        rough, is_station = self._rough.get(point), bool(ties.at[point])
        return Evidence(self.ids, in_order, circles, arcs, unoriented, rough, is_station)

    def _orientation(self, bundle: int) -> complex | None:
        """What turns a placed station's readings into azimuths."""
        if bundle not in self._orientations and bundle not in self._unoriented:
            station, rays, absolute = self.ties.bundles[bundle]
            here = self.placed[station]
            sights = ((self.placed.get(to, here) - here) / ray for to, ray in rays.items())
            if turns := [1 + 0j] if absolute else [turn / abs(turn) for turn in sights if turn]:
                self._orientations[bundle] = middle(turns)
            else:
                self._unoriented.add(bundle)
        return self._orientations.get(bundle)
