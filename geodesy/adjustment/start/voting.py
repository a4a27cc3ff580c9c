"""The position that most of a point's loci agree on, so that a blunder is outvoted."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import chain, combinations
from typing import NamedTuple

from ...base.limits import GROSS, clearly_worse
from ...geometry.loci import Locus, cross

_MOST_CROSSED = 9


class Candidate(NamedTuple):
    """They sort from best to worst."""

    outvoted: int
    scatter: float  # sum of the squared misfits of the rest
    north: float
    east: float

    @property
    def position(self) -> complex:
        return complex(self.north, self.east)


class Vote(NamedTuple):
    best: Candidate
    rival: Candidate | None  # another position that fits as well
    strength: float  # about the sine of the cutting angle


def locate(loci: Sequence[Locus], direct: Sequence[complex]) -> Vote | None:
    """The position that most loci agree on. ``direct`` are candidates without a twin."""
    fixes: list[Candidate] = []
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
    return Vote(best, rival, _normal(loci, best.position)[1])


def _judge(loci: Sequence[Locus], z: complex) -> Candidate:
    agreeing = [m * m for locus in loci if abs(m := locus.misfit(z)) < GROSS]
    return Candidate(len(loci) - len(agreeing), sum(agreeing), z.real, z.imag)


def _rivals(loci: Sequence[Locus], best: Candidate, other: Candidate) -> bool:
    if other.outvoted > best.outvoted:
        return False
    if not best.outvoted and clearly_worse(other.scatter**0.5, best.scatter**0.5):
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
        if abs(misfit) < GROSS and (slope := locus.slope(z)):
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


def _refined(loci: Sequence[Locus], fix: Candidate) -> Candidate:
    return min(fix, _judge(loci, fix.position + _normal(loci, fix.position)[0]))


def _crossings(loci: Sequence[Locus]) -> Iterator[list[complex]]:
    origin = loci[0].start  # grid coordinates would lose all digits when squared
    shapes = [locus.shape(origin) for locus in loci[:: -(-len(loci) // _MOST_CROSSED)]]
    for first, second in combinations(shapes, 2):
        yield [origin + z for z in cross(first, second)]
