"""The lines and circles that a point must lie on, and where they cross.

A misfit is in radians or a share of the length. ``points`` are those that a locus comes from, and
``sd`` is that of its misfit.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple, Union

from ..base.messages import Message

SAME_PLACE = 1e-3  # metres; no sight is shorter


class Curve(NamedTuple):
    """The points z with  square·|z|² + Re(linear·z̄) + constant = 0:  a circle or a line."""

    square: float
    linear: complex
    constant: float


class Ray(NamedTuple):
    start: complex
    heading: complex
    points: tuple[int, ...] = ()
    sd: float = math.nan

    def misfit(self, z: complex) -> float:
        sight = z - self.start
        return cmath.phase(sight / self.heading) if abs(sight) > SAME_PLACE else math.pi

    def slope(self, z: complex) -> complex:
        return 1j / (z - self.start).conjugate()

    def shape(self, origin: complex) -> Curve:
        normal = 1j * self.heading
        return Curve(0, normal, -(normal * (self.start - origin).conjugate()).real)


class Circle(NamedTuple):
    start: complex
    radius: float
    points: tuple[int, ...] = ()
    sd: float = math.nan

    def misfit(self, z: complex) -> float:
        return abs(z - self.start) / self.radius - 1

    def slope(self, z: complex) -> complex:
        return (z - self.start) / abs(z - self.start) / self.radius

    def shape(self, origin: complex) -> Curve:
        centre = self.start - origin
        return Curve(1, -2 * centre, abs(centre) ** 2 - self.radius**2)


class Arc(NamedTuple):
    """From where ``end`` is seen turned by ``turn`` from ``start``."""

    start: complex
    end: complex
    turn: complex
    points: tuple[int, ...] = ()
    sd: float = math.nan

    def misfit(self, z: complex) -> float:
        if min(abs(z - self.start), abs(z - self.end)) < SAME_PLACE:
            return math.pi
        return cmath.phase((self.end - z) / (self.start - z) / self.turn)

    def slope(self, z: complex) -> complex:
        return 1j / (z - self.end).conjugate() - 1j / (z - self.start).conjugate()

    def shape(self, origin: complex) -> Curve:
        # Im((b − z)·conj(a − z)·k) = 0, with k undoing the turn.
        a, b, k = self.start - origin, self.end - origin, self.turn.conjugate()
        linear = 1j * (b * k - a * self.turn)
        return Curve(k.imag, linear, (b * a.conjugate() * k).imag)


Locus = Union[Ray, Circle, Arc]


def only_one(sort: object, points: str) -> Message:
    """Why a point with a single locus, of this class and from these points, has no position."""
    if sort is Circle:
        return Message("one-distance|It has one distance only, to {point}.", point=points)
    if sort is Ray:
        return Message("one-direction|It has one direction only, from {point}.", point=points)
    if sort is Arc:
        return Message(
            "two-targets|It has one angle only, between {points}. A resection needs a third known "
            "point or a distance.",
            points=points,
        )
    return Message("too-few|It has too few observations to give it a position.")


def cut(first: Locus, second: Locus) -> tuple[float, list[complex]]:
    """The sine of the cutting angle, and where the whole lines or circles meet."""
    origin = first.start  # grid coordinates would lose all digits when squared
    one, two = first.shape(origin), second.shape(origin)
    if not (found := cross(one, two)):
        return 0.0, []
    turn = (2 * one.square * found[0] + one.linear).conjugate()
    turn *= 2 * two.square * found[0] + two.linear
    return abs(math.sin(cmath.phase(turn))), [origin + z for z in found]


def cross(first: Curve, second: Curve) -> list[complex]:
    """Where two shapes meet; the nearest approach if they only just miss."""
    if abs(first.square) * abs(second.linear) > abs(second.square) * abs(first.linear):
        first, second = second, first
    if second.square:
        # Their common chord stands in for the flatter of the two.
        share = first.square / second.square
        first = Curve(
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
