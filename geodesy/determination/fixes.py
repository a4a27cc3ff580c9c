"""One new point from its loci: its position, or what is wrong with the geometry."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple, TypeVar

from ..base.messages import Message, listing
from .crossings import Arc, Circle, Locus, Ray, cut_circles, cut_rays

WEAK_SINE = math.sin(math.radians(10))  # of a cutting angle
_GOOD = 0.5
_LEAST_SINE = 1e-4
_SDS_FROM_PARALLEL = 10  # a cutting angle this close to zero may be nothing but noise
_ALL_PAIRS = 6
_MOST_TRIED = 60
_SAME_PLACE = 1e-3
_SAFELY_WORSE = 100  # sds by which the observations must miss the other of two solutions
_UNDECIDED = 0.01  # a rough position this near to midway between two solutions chooses neither
_ASTRAY = 0.1  # radians, or the share of a distance

Each = TypeVar("Each")


@dataclass(frozen=True)
class Evidence:
    """What ties one new point to placed ones."""

    names: Sequence[str]
    rays: list[Ray]
    circles: list[Circle]
    arcs: list[Arc]
    unoriented: list[int]  # placed stations that sight it but have nothing to orient on
    rough: complex | None
    is_station: bool

    @property
    def loci(self) -> list[Locus]:
        return [*self.rays, *self.circles, *self.arcs]

    def named(self, loci: Sequence[Locus]) -> str:
        ends = (each.points if isinstance(each, Arc) else (each.point,) for each in loci)
        return listing(dict.fromkeys(self.names[point] for points in ends for point in points))


class Fix(NamedTuple):
    """No position, one, or two that the observations cannot tell apart."""

    positions: tuple[complex, ...] = ()
    remark: Message | None = None  # why there is none, or why it is weak
    cut: float = math.nan  # the best cutting angle, at most a right angle


def by_polar(evidence: Evidence) -> Fix:
    radii = {circle.point: circle.radius for circle in evidence.circles}
    shots = [
        ray.origin + cmath.rect(radii[ray.point], ray.azimuth)
        for ray in evidence.rays
        if ray.point in radii
    ]
    if len(shots) == 1:
        return Fix((shots[0],))
    if shots:
        return Fix((min(shots[:_MOST_TRIED], key=lambda shot: _doubt(evidence, shot)),))
    if evidence.rays and not evidence.unoriented:
        stations = evidence.named(evidence.rays)
        return Fix((), Message("It has no distance from {stations}.", stations=stations))
    return Fix((), _too_few_rays(evidence))


def by_intersection(evidence: Evidence) -> Fix:
    pairs = [pair for pair in _pairs(evidence.rays) if pair[0].point != pair[1].point]
    if not pairs:
        return Fix((), _too_few_rays(evidence))
    cuts = [(cut_rays(*pair), pair) for pair in pairs]
    crossing = [(cut, pair) for cut, pair in cuts if cut.sine > _least_sine(*pair)]
    ahead = [cut for cut, _ in crossing if min(cut.along) > _SAME_PLACE]
    stations = evidence.named(evidence.rays)
    if not crossing:
        reason = Message(
            "The rays from {stations} are parallel or in line, so they do not cross. "
            "Sight the point from a station to the side.",
            stations=stations,
        )
        return Fix((), reason)
    if not ahead:
        cut, pair = crossing[0]
        reason = Message(
            "The rays from {stations} meet behind {behind}. Check for a reading that is 180° "
            "off, an angle in the wrong sense, or swapped names.",
            stations=stations,
            behind=evidence.named([ray for ray, s in zip(pair, cut.along) if s <= _SAME_PLACE]),
        )
        return Fix((), reason)
    ahead.sort(key=lambda cut: -cut.sine)
    best = min(ahead[:_MOST_TRIED], key=lambda cut: _doubt(evidence, cut.position))
    angle, remark = math.asin(min(ahead[0].sine, 1)), None
    if ahead[0].sine < WEAK_SINE and not evidence.circles:
        remark = Message(
            "Weak geometry: the rays from {stations} are nearly parallel, and cut at "
            "{angle:.2f}° at best.",
            stations=stations,
            angle=math.degrees(angle),
        )
    return Fix((best.position,), remark, angle)


def by_trilateration(evidence: Evidence) -> Fix:
    if len(evidence.circles) == 1:
        point = evidence.named(evidence.circles)
        return Fix((), Message("It has one distance only, to {point}.", point=point))
    if not evidence.circles:
        return Fix((), Message("It has no distance to a known point."))
    return _by_circles(evidence, evidence.circles)


def by_resection(evidence: Evidence) -> Fix:
    if evidence.arcs and len(evidence.rays) > 1:
        # An azimuth or a sight back orients the station, so there is no danger circle.
        fix = by_intersection(evidence)
        if fix.positions or not evidence.circles:
            return fix
    if evidence.arcs and len(evidence.arcs) + len(evidence.circles) > 1:
        return _by_circles(evidence, [*evidence.circles, *evidence.arcs])
    if evidence.arcs:
        reason = Message(
            "It has one angle only, between {points}. A resection needs a third known point "
            "or a distance.",
            points=evidence.named(evidence.arcs),
        )
        return Fix((), reason)
    return Fix((), Message("No angle between known points was measured at it."))


def contradiction(evidence: Evidence, position: complex) -> Message | None:
    """The reason to give a point up, if a locus misses it by too much for least squares."""
    astray = [
        each
        for each in evidence.loci
        if abs(each.misfit(position)) > _ASTRAY * (each.radius if isinstance(each, Circle) else 1)
    ]
    if not astray:
        return None
    return Message(
        "Its sights contradict each other, most of all those with {points}. Check for a reading "
        "that is 180° off, an angle in the wrong sense, or swapped names.",
        points=evidence.named(astray),
    )


def _by_circles(evidence: Evidence, circles: Sequence[Circle | Arc]) -> Fix:
    best: list[complex] = []
    least, strength, tried = math.inf, 0.0, 0
    for pair in _pairs(circles):
        cut = cut_circles(*pair)
        if cut.sine <= _least_sine(*pair):
            continue
        found = [position for position in cut.positions if _possible(pair, position)]
        strength = max(strength, cut.sine)
        if not found:
            continue
        doubts = [_doubt(evidence, position) for position in found]
        if min(doubts) < least:
            least, best = min(doubts), found if doubts[0] <= doubts[-1] else found[::-1]
        tried += 1
        if strength > _GOOD and (least < len(circles) or tried > _MOST_TRIED):
            break
    if not best:
        return Fix((), _no_cut(evidence, circles, strength))
    angle = math.asin(strength)
    positions, remark = _choose(evidence, best)
    if strength < WEAK_SINE and not evidence.rays:
        remark = _weak_cut(evidence, circles, math.degrees(angle))
    return Fix(positions, remark, angle)


def _choose(evidence: Evidence, found: list[complex]) -> tuple[tuple[complex, ...], Message | None]:
    """The better of two cuts, if the other observations or a rough position can tell."""
    if found[0] == found[-1]:
        return (found[0],), None
    better, worse = (
        sum((each.misfit(at) / each.sd) ** 2 for each in evidence.loci) for at in found
    )
    rough, apart = evidence.rough, found[1] - found[0]
    # Where the rough position lies between them: −0.5 at the first, 0.5 at the second.
    side = 0.0 if rough is None else ((rough - found[0]) / apart).real - 0.5
    if worse > 25 + 9 * better:
        if worse > _SAFELY_WORSE**2 or side < -_UNDECIDED:
            return (found[0],), None
        remark = Message(
            "Weak geometry: a second position, {apart:.1f} m away, fits nearly as well, and a "
            "small error would swap them. Check it on the map, or measure to a point to the side.",
            apart=abs(apart),
        )
        return (found[0],), remark
    if abs(side) < _UNDECIDED:
        # In an order that does not depend on that of the rows.
        return tuple(sorted(found, key=lambda at: (-round(at.real, 1), -at.imag))), None
    remark = Message("Of two solutions, the one nearer to its rough position was taken.")
    return (found[side > 0],), remark


def _no_cut(evidence: Evidence, circles: Sequence[Circle | Arc], strength: float) -> Message:
    points = evidence.named(circles)
    if not evidence.circles and strength < WEAK_SINE:
        return Message(
            "It lies on or very near the danger circle through {points}, where angles do not "
            "fix a position. Add a distance, or a target off that circle.",
            points=points,
        )
    if any(isinstance(circle, Arc) for circle in circles):
        return Message(
            "No position fits its sights to {points}. Check for a reading that is 180° off, "
            "an angle in the wrong sense, or swapped names.",
            points=points,
        )
    cut, pair = min(
        ((cut_circles(*pair), pair) for pair in _pairs(circles)), key=lambda each: each[0].gap
    )
    if abs(pair[0].centre - pair[1].centre) < _SAME_PLACE:
        return Message(
            "Its distances are to {points}, which coincide. Check their coordinates.", points=points
        )
    if cut.gap > 3 * math.hypot(pair[0].sd, pair[1].sd):
        return Message(
            "The circles about {points} miss each other, by {gap:.3f} m or more. "
            "Check the distances, their unit and the names.",
            points=points,
            gap=cut.gap,
        )
    return Message(
        "The circles about {points} only touch or just miss each other: the point is in line "
        "with them. Add a distance from the side.",
        points=points,
    )


def _weak_cut(evidence: Evidence, circles: Sequence[Circle | Arc], angle: float) -> Message:
    if evidence.circles:
        return Message(
            "Weak geometry: the circles from {points} cut at {angle:.2f}° at best.",
            points=evidence.named(circles),
            angle=angle,
        )
    return Message(
        "Weak geometry: it lies near the danger circle through {points}, or far from them all; "
        "its circles cut at {angle:.2f}° at best. Add a distance, or a target off that circle.",
        points=evidence.named(circles),
        angle=angle,
    )


def _too_few_rays(evidence: Evidence) -> Message:
    if evidence.unoriented:
        return Message(
            "The sights to it from {stations} are not oriented. Add a sight from there to a "
            "known point, or an azimuth.",
            stations=listing(dict.fromkeys(evidence.names[each] for each in evidence.unoriented)),
        )
    if evidence.rays:
        return Message(
            "It has one direction only, from {point}.", point=evidence.named(evidence.rays)
        )
    return Message("No direction, angle or azimuth leads to it from a known point.")


def _pairs(loci: Sequence[Each]) -> Iterator[tuple[Each, Each]]:
    """All pairs of the first few, then each of the rest with two of those: linear in all."""
    yield from combinations(loci[:_ALL_PAIRS], 2)
    yield from ((early, late) for late in loci[_ALL_PAIRS:] for early in loci[:2])


def _least_sine(*pair: Locus) -> float:
    if any(isinstance(locus, Circle) for locus in pair):
        return _LEAST_SINE
    return min(max(_SDS_FROM_PARALLEL * math.hypot(*(each.sd for each in pair)), _LEAST_SINE), 0.05)


def _possible(pair: Sequence[Circle | Arc], position: complex) -> bool:
    """An arc is only a part of its circle, and does not include its ends."""
    return all(
        min(abs(position - arc.left), abs(position - arc.right)) > _SAME_PLACE
        and abs(arc.misfit(position)) < 0.1
        for arc in pair
        if isinstance(arc, Arc)
    )


def _doubt(evidence: Evidence, position: complex) -> float:
    """How badly a position fits. It grows slowly, so that one blunder cannot outvote the rest."""
    return sum(math.log1p((each.misfit(position) / (3 * each.sd)) ** 2) for each in evidence.loci)
