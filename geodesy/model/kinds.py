"""The table of observation kinds: all that the stages need to know about each."""

from __future__ import annotations

from enum import Enum, IntEnum
from functools import cache, partial
from typing import Any, Callable, NamedTuple

import numpy as np

from ..base.angles import positive, signed
from ..base.arrays import Floats
from ..base.messages import Message, mark
from . import equations as eq

PLAN, UP, SPACE = (0, 1), (2,), (0, 1, 2)

# What a total station reads in face two: half a circle more, the rest of the circle, or the same.
Face = Enum("Face", "TURNED MIRRORED SAME")
# On the map: an arrow from the station, an arc at it, a line beside the sight, a ring at the point.
Lane = Enum("Lane", "RAY ARC BESIDE RING")


class Traits(NamedTuple):
    """One entry of the table."""

    label: str
    equation: Callable[[eq.SightGeometry], eq.Equation]
    axes: tuple[int, ...]  # the coordinates of its points that it depends on
    gama: str  # its element in GNU Gama's input; empty if there is none
    sd_column: str
    sd: str = "coordinate"  # the field of ``Instrument`` that its default sd comes from
    angular: bool = False
    raised: bool = False  # it runs from the instrument to the reflector, not from mark to mark
    face_two: Face | None = None  # None: not a reading of a total station
    reverse: int = 0  # the sign of an error seen from the other end; 0: that sight is no repeat
    # Its value from the sight's level length and rise, for those that a grid's scale affects.
    from_sides: Callable[[Floats, Floats], Floats] | None = None
    gives: str = ""  # the column of the kind that preparation derives from it
    lane: Lane = Lane.BESIDE
    # Only for another form of a kind: that kind's number, and its value = zero + sign × this one.
    base: int | None = None
    zero: float = 0.0
    sign: int = 1


def _form_of(base: Any, label: str, sd_column: str, zero: float, sign: int) -> Traits:
    """A sight that is only written in another way. It is computed as its ``base``."""
    traits: Traits = base[1]
    return traits._replace(label=label, sd_column=sd_column, base=base[0], zero=zero, sign=sign)


_turned = partial(Traits, sd="direction", angular=True, face_two=Face.TURNED, lane=Lane.RAY)
_length = partial(Traits, sd="distance", face_two=Face.SAME, reverse=1)
_point = partial(Traits, lane=Lane.RING)
_raised = partial(Traits, raised=True)


class Kind(IntEnum):
    """What an observation measures. The name in lower case is its column in the tables."""

    traits: Traits

    def __new__(cls, number: int, *traits: Traits) -> Kind:
        kind = int.__new__(cls, number)
        kind._value_, kind.traits = number, traits[0]
        return kind

    # fmt: off
    DIRECTION = 0, _turned(mark("direction"), eq.azimuth, PLAN, "direction", "sd_dir")
    ANGLE = 1, _turned(mark("angle"), eq.angle, PLAN, "angle", "sd_angle", lane=Lane.ARC)
    AZIMUTH = 2, _turned(
        mark("azimuth"), eq.azimuth, PLAN, "azimuth", "sd_azimuth", sd="azimuth", reverse=1
    )
    DISTANCE = 3, _length(
        mark("distance"), eq.distance, PLAN, "distance", "sd_dist",
        from_sides=lambda level, _: level,
    )
    SLOPE_DIST = 4, _length(
        mark("slope distance"), eq.slope_distance, SPACE, "s-distance", "sd_slope",
        raised=True, from_sides=np.hypot, gives="distance",
    )
    ZENITH = 5, Traits(
        mark("zenith angle"), eq.zenith, SPACE, "z-angle", "sd_zenith", sd="zenith",
        angular=True, raised=True, face_two=Face.MIRRORED, reverse=-1, from_sides=np.arctan2,
        gives="dh",
    )
    DH = 6, Traits(
        mark("height difference"), partial(eq.difference, 2), UP, "dh", "sd_dh", sd="levelling",
        reverse=-1,
    )
    # Observed coordinates of ``station``; ``target`` is the same point.
    EAST = 7, _point(mark("east coordinate"), partial(eq.position, 0), PLAN, "point", "sd_east")
    NORTH = 8, _point(mark("north coordinate"), partial(eq.position, 1), PLAN, "point", "sd_north")
    HEIGHT = 9, _point(mark("height"), partial(eq.position, 2), UP, "point", "sd_height")
    # A vector from station to target: in the survey's own frame, then geocentric.
    D_EAST = 10, Traits(mark("vector east"), partial(eq.difference, 0), PLAN, "vec", "sd_east")
    D_NORTH = 11, Traits(mark("vector north"), partial(eq.difference, 1), PLAN, "vec", "sd_north")
    D_HEIGHT = 12, _raised(mark("vector height"), eq.rise, UP, "vec", "sd_height")
    DX = 13, _raised(mark("vector X"), partial(eq.geocentric, 0), SPACE, "", "sd_dx")
    DY = 14, _raised(mark("vector Y"), partial(eq.geocentric, 1), SPACE, "", "sd_dy")
    DZ = 15, _raised(mark("vector Z"), partial(eq.geocentric, 2), SPACE, "", "sd_dz")
    # fmt: on

    @property
    def column(self) -> str:
        return self.name.lower()

    @property
    def label(self) -> Message:
        return Message(self.traits.label)

    @property
    def base(self) -> Kind:
        """The kind that this one is another form of, or else itself."""
        return self if self.traits.base is None else Kind(self.traits.base)

    def as_base(self, written: Floats) -> Floats:
        """Values as a survey holds them, from those in a table."""
        values = self.traits.zero + self.traits.sign * written
        return positive(values) if self.traits.angular and self.base is not self else values

    def as_written(self, values: Floats) -> Floats:
        """Values as a table has them, from those of a survey."""
        written = self.traits.sign * (values - self.traits.zero)
        wraps = self.traits.face_two is Face.MIRRORED and self.base is not self
        return signed(written) if wraps else written


def kinds_with(wanted: Callable[[Traits], object]) -> tuple[Kind, ...]:
    return tuple(kind for kind in Kind if wanted(kind.traits))


@cache
def with_forms(*kinds: Kind) -> tuple[Kind, ...]:
    """These kinds, and the other forms of them."""
    return tuple(kind for kind in Kind if kind in kinds or kind.base in kinds)
