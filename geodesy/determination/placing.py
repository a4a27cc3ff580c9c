"""Gives each new point its start, or its reason for having none."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from typing import Callable

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, tr
from ..base.progress import Progress
from ..model.survey import Points
from .bundles import Bundle, Ties, middle_angle
from .crossings import Arc, Circle, Ray
from .fixes import (
    Evidence,
    Fix,
    by_intersection,
    by_polar,
    by_resection,
    by_trilateration,
    contradiction,
)
from .method import Method

UNPLACED = np.iinfo(np.int64).max


_WAYS: dict[Method, tuple[Callable[[Evidence], Fix], ...]] = {
    Method.INTERSECTION: (by_intersection,),
    Method.TRILATERATION: (by_trilateration,),
    Method.POLAR: (by_polar, by_resection),
    Method.RESECTION: (by_polar, by_resection),
}


def as_complex(coordinates: Floats) -> list[complex]:
    return list((coordinates[:, 1] + 1j * coordinates[:, 0]).tolist())


class Placing:
    """Points are placed in waves, each from earlier waves only, so row order has no say."""

    def __init__(self, points: Points, known: Bools, ties: Ties) -> None:
        self.ids, self.ties = points.ids, ties
        self._given = as_complex(points.coordinates)
        self.placed = {point: self._given[point] for point in np.flatnonzero(known).tolist()}
        self.wave = np.where(known, 0, UNPLACED)
        self.fixes: dict[int, Fix] = {}
        self._orientations: dict[Bundle, float] = {}
        self._unoriented: set[Bundle] = set()

    def place(self, wanted: list[int], method: Method, progress: Progress) -> None:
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
        bundles = {bundle for point in points for bundle in ties.leaving[point]}
        for point in points:
            yield from ties.distances[point]
            yield from (bundle.station for bundle in ties.reaching[point])
            # Those that were oriented before have given their rays already.
            bundles.update(
                bundle
                for bundle in ties.reaching[point]
                if bundle.station in self.placed and bundle not in self._orientations
            )
        for bundle in bundles:
            yield from bundle.rays

    def _fix(self, evidence: Evidence, method: Method) -> Fix:
        failures = []
        for way in _WAYS[method]:
            fix = way(evidence)
            if fix.positions:
                return fix
            failures.append(fix)
        as_station = bool(evidence.arcs) or (evidence.is_station and method is Method.RESECTION)
        failure = failures[-1 if as_station else 0]
        for other in (Method.POLAR, Method.RESECTION, Method.INTERSECTION, Method.TRILATERATION):
            if _WAYS[other][other is Method.RESECTION](evidence).positions:
                hint = Message(
                    "{reason} “{algorithm}” or “Adjust network” can determine it.",
                    reason=failure.remark,
                    algorithm=tr(other.value),
                )
                return Fix((), hint)
        return failure

    def evidence(self, point: int) -> Evidence:
        """The loci that the placed points give this one."""
        placed, ties = self.placed, self.ties
        rays, arcs, unoriented = [], [], []
        for bundle in ties.reaching[point]:
            if bundle.station in placed:
                orientation, sight = self._orientation(bundle), bundle.rays[point]
                if orientation is None:
                    unoriented.append(bundle.station)
                else:
                    azimuth = sight.value + orientation
                    rays.append(Ray(bundle.station, placed[bundle.station], azimuth, *sight[1:]))
        forward = {ray.point: ray.azimuth for ray in rays}
        for bundle in ties.leaving[point]:
            seen = {target: sight for target, sight in bundle.rays.items() if target in placed}
            # North, or a sight back along a ray, turns the point's own readings into rays.
            turns = [0.0] if bundle.from_north else []
            turns += [forward[to] + math.pi - seen[to].value for to in seen if to in forward]
            if turns:
                rays += [
                    Ray(target, placed[target], sight.value + turns[0] + math.pi, *sight[1:])
                    for target, sight in seen.items()
                    if target not in forward
                ]
            order = sorted(seen)
            # The closing angle adds nothing, but it may be the one that cuts well.
            for left, right in zip(order, order[1:] + order[: len(order) > 2]):
                if placed[left] != placed[right]:
                    angle = seen[right].value - seen[left].value
                    sd = math.hypot(seen[left].sd, seen[right].sd)
                    arcs.append(Arc((left, right), placed[left], placed[right], angle, sd))
        circles = [
            Circle(other, placed[other], sight.value, sight.sd)
            for other, sight in sorted(ties.distances[point].items())
            if other in placed
        ]
        rays.sort(key=lambda ray: ray.row)
        rough = self._given[point] if cmath.isfinite(self._given[point]) else None
        return Evidence(self.ids, rays, circles, arcs, unoriented, rough, bool(ties.leaving[point]))

    def _orientation(self, bundle: Bundle) -> float | None:
        """What turns a placed station's readings into azimuths."""
        if bundle not in self._orientations and bundle not in self._unoriented:
            origin = self.placed[bundle.station]
            turns = [
                cmath.phase(self.placed[target] - origin) - sight.value
                for target, sight in bundle.rays.items()
                if self.placed.get(target, origin) != origin
            ]
            if bundle.from_north or turns:
                self._orientations[bundle] = 0.0 if bundle.from_north else middle_angle(turns)
            else:
                self._unoriented.add(bundle)
        return self._orientations.get(bundle)
