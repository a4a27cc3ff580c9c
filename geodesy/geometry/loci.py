"""The lines and circles that a point must lie on, and where they cross."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import chain, combinations
from typing import NamedTuple, Union

# A misfit, in radians or as a share of the length, beyond which an observation is outvoted.
TOLERANCE = 0.02
_NOISE = 5e-5
_MOST_CROSSED = 9


class Shape(NamedTuple):
    """The points z with  square·|z|² + Re(linear·z̄) + constant = 0:  a circle or a line."""

    square: float
    linear: complex
    constant: float


class Ray(NamedTuple):
    start: complex
    heading: complex

    def misfit(self, z: complex) -> float:
        return (
            cmath.phase((z - self.start) / self.heading) if abs(z - self.start) > 1e-6 else math.pi
        )

    def slope(self, z: complex) -> complex:
        return 1j / (z - self.start).conjugate()

    def shape(self, origin: complex) -> Shape:
        normal = 1j * self.heading
        return Shape(0, normal, -(normal * (self.start - origin).conjugate()).real)


class Circle(NamedTuple):
    start: complex
    radius: float

    def misfit(self, z: complex) -> float:
        return abs(z - self.start) / self.radius - 1

    def slope(self, z: complex) -> complex:
        return (z - self.start) / abs(z - self.start) / self.radius

    def shape(self, origin: complex) -> Shape:
        centre = self.start - origin
        return Shape(1, -2 * centre, abs(centre) ** 2 - self.radius**2)


class Arc(NamedTuple):
    """From where ``end`` is seen turned by ``turn`` from ``start``."""

    start: complex
    end: complex
    turn: complex

    def misfit(self, z: complex) -> float:
        if min(abs(z - self.start), abs(z - self.end)) < 1e-6:
            return math.pi
        return cmath.phase((self.end - z) / (self.start - z) / self.turn)

    def slope(self, z: complex) -> complex:
        return 1j / (z - self.end).conjugate() - 1j / (z - self.start).conjugate()

    def shape(self, origin: complex) -> Shape:
        # Im((b − z)·conj(a − z)·k) = 0, with k undoing the turn.
        a, b, k = self.start - origin, self.end - origin, self.turn.conjugate()
        linear = 1j * (b * k - a * self.turn)
        return Shape(k.imag, linear, (b * a.conjugate() * k).imag)


Locus = Union[Ray, Circle, Arc]


class Fix(NamedTuple):
    """A candidate position. They sort from best to worst."""

    outvoted: int
    scatter: float  # sum of the squared misfits of the rest
    north: float
    east: float

    @property
    def position(self) -> complex:
        return complex(self.north, self.east)


class Verdict(NamedTuple):
    best: Fix
    rival: Fix | None  # another position that fits as well
    strength: float  # about the sine of the cutting angle


def locate(loci: Sequence[Locus], direct: Sequence[complex]) -> Verdict | None:
    """The position that most loci agree on. ``direct`` are candidates without a twin."""
    fixes: list[Fix] = []
    for candidates in chain(([z] for z in direct), _crossings(loci)):
        found = [_judge(loci, z) for z in candidates]
        fixes += found
        # Any other solution would have to be this pair's second crossing.
        if found and not min(found).outvoted and _normal(loci, min(found).position)[1] > 0.2:
            fixes = [_refined(loci, fix) for fix in found]
            break
    if not fixes or len(loci) - min(fixes).outvoted < 2:
        return None
    best = _refined(loci, min(fixes))
    rival = next((fix for fix in sorted(fixes) if _rivals(loci, best, fix)), None)
    return Verdict(best, rival, _normal(loci, best.position)[1])


def _judge(loci: Sequence[Locus], z: complex) -> Fix:
    agreeing = [m * m for locus in loci if abs(m := locus.misfit(z)) < TOLERANCE]
    return Fix(len(loci) - len(agreeing), sum(agreeing), z.real, z.imag)


def _rivals(loci: Sequence[Locus], best: Fix, other: Fix) -> bool:
    if other.outvoted > best.outvoted:
        return False
    if not best.outvoted and other.scatter > 25 * best.scatter + _NOISE**2:
        return False
    # Two solutions have a ridge between them; the scatter of one has none.
    between = _judge(loci, (best.position + other.position) / 2)
    return (
        between.outvoted > best.outvoted
        or between.scatter > 2 * max(best.scatter, other.scatter) + 1e-18
    )


def _normal(loci: Sequence[Locus], z: complex) -> tuple[complex, float]:
    """The least-squares step from z for the loci that agree, and how well they cross."""
    total, skew, pull, headings, count = 0.0, 0j, 0j, 0j, 0
    for locus in loci:
        misfit = locus.misfit(z)
        if abs(misfit) < TOLERANCE and (slope := locus.slope(z)):
            total += abs(slope) ** 2
            skew += slope * slope
            pull -= 2 * slope * misfit
            headings += slope / slope.conjugate()
            count += 1
    determinant = total**2 - abs(skew) ** 2
    if determinant <= 1e-14 * total**2:
        return 0j, 0.0
    step = (total * pull - skew * pull.conjugate()) / determinant
    return step, math.sqrt(max(1 - abs(headings / count) ** 2, 0))


def _refined(loci: Sequence[Locus], fix: Fix) -> Fix:
    return min(fix, _judge(loci, fix.position + _normal(loci, fix.position)[0]))


def _crossings(loci: Sequence[Locus]) -> Iterator[list[complex]]:
    origin = loci[0].start  # grid coordinates would lose all digits when squared
    shapes = [locus.shape(origin) for locus in loci[:: -(-len(loci) // _MOST_CROSSED)]]
    for first, second in combinations(shapes, 2):
        yield [origin + z for z in _cross(first, second)]


def _cross(first: Shape, second: Shape) -> list[complex]:
    """Where two shapes meet; the nearest approach if they only just miss."""
    if abs(first.square) * abs(second.linear) > abs(second.square) * abs(first.linear):
        first, second = second, first
    if second.square:
        # Their common chord stands in for the flatter of the two.
        share = first.square / second.square
        first = Shape(
            0, first.linear - share * second.linear, first.constant - share * second.constant
        )
    if first.square or abs(first.linear) < 1e-12:
        return []
    foot = -first.constant / first.linear.conjugate()
    along = 1j * first.linear / abs(first.linear)
    a = second.square
    b = (second.linear * along.conjugate()).real
    c = a * abs(foot) ** 2 + (second.linear * foot.conjugate()).real + second.constant
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return [foot - along * b / (2 * a)]
    # This form of the roots stays exact as the circle flattens into a line.
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [
        foot + along * top / bottom
        for top, bottom in ((c, q), (q, a))
        if abs(bottom) * 1e8 > abs(top)
    ]
