"""The lines and circles on which a new point must lie, and where two of them meet."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple, Union

# An angle of 0° or 180° is seen from a straight line; a huge circle stands in for it.
_LEAST_SINE = 1e-6


class Ray(NamedTuple):
    """The new point lies at this azimuth from a placed one."""

    point: int
    origin: complex
    azimuth: float
    sd: float
    row: int

    def misfit(self, position: complex) -> float:
        return math.remainder(cmath.phase(position - self.origin) - self.azimuth, math.tau)


class Circle(NamedTuple):
    """The new point lies at this distance from a placed one."""

    point: int
    centre: complex
    radius: float
    sd: float

    def misfit(self, position: complex) -> float:
        return abs(position - self.centre) - self.radius


class Arc(NamedTuple):
    """From the new point, ``right`` is seen this angle clockwise of ``left``."""

    points: tuple[int, int]
    left: complex
    right: complex
    angle: float
    sd: float

    @property
    def _sine(self) -> float:
        sine = math.sin(self.angle)
        return math.copysign(max(abs(sine), _LEAST_SINE), sine)

    @property
    def centre(self) -> complex:
        half = (self.right - self.left) / 2
        return self.left + half * complex(1, math.cos(self.angle) / self._sine)

    @property
    def radius(self) -> float:
        return abs((self.right - self.left) / self._sine) / 2

    def misfit(self, position: complex) -> float:
        seen = cmath.phase((self.right - position) * (self.left - position).conjugate())
        return math.remainder(seen - self.angle, math.tau)


Locus = Union[Ray, Circle, Arc]


class RayCut(NamedTuple):
    """Where the lines of two rays meet; NaN if they are exactly parallel."""

    position: complex
    sine: float  # of the cutting angle, not signed
    along: tuple[float, float]  # how far ahead of each station; negative behind it


def cut_rays(first: Ray, second: Ray) -> RayCut:
    """Lips's direct cut, in a vector form that needs no switch for rays along an axis."""
    one, two = cmath.rect(1, first.azimuth), cmath.rect(1, second.azimuth)
    base, sine = second.origin - first.origin, _cross(one, two)
    along = _cross(base, two) / (sine or math.nan), _cross(base, one) / (sine or math.nan)
    return RayCut(first.origin + along[0] * one, abs(sine), along)


class CircleCut(NamedTuple):
    """Where two circles meet: nowhere, or twice."""

    positions: tuple[complex, ...]
    sine: float  # of the cutting angle; 0 if they miss
    gap: float  # by how much they miss


def cut_circles(first: Circle | Arc, second: Circle | Arc) -> CircleCut:
    # From the smaller circle, so that the other may be huge.
    (near, centre), (far, other) = sorted(
        ((first.radius, first.centre), (second.radius, second.centre)), key=lambda each: each[0]
    )
    apart = abs(other - centre)
    gap = max(apart - near - far, far - near - apart)
    if gap >= 0 or not near:
        return CircleCut((), 0.0, gap)
    along = ((apart - far) * (apart + far) + near**2) / (2 * apart)
    across = math.sqrt(max(near**2 - along**2, 0))
    heading = (other - centre) / apart
    positions = tuple(centre + heading * complex(along, side) for side in (across, -across))
    return CircleCut(positions, min(apart * across / (near * far), 1), gap)


def _cross(first: complex, second: complex) -> float:
    return (first.conjugate() * second).imag
