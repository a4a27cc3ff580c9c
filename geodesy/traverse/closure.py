"""What is reported of each traverse between two known points: its misclosures."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..adjustment.heighting import Heights
from ..base.arrays import Bools, Floats
from ..base.messages import Labelled, mark
from ..geometry.plane import NOWHERE, running
from .course import Course
from .diagnosis import Diagnosis
from .readings import Reading

_SHORTEST_CHORD = 0.01  # a link may end on its start under another name


class Shape(Labelled):
    """The name in lower case is the value of the ``type`` field."""

    LINK = mark("link")
    LOOP = mark("loop")
    OPEN = mark("open")


class Orientation(Labelled):
    """The name in lower case is the value of the ``oriented`` field."""

    NONE = mark("not oriented")
    ONE = mark("oriented at one end")
    BOTH = mark("oriented at both ends")
    AZIMUTHS = mark("an azimuth on every leg")


@dataclass(frozen=True)
class Closure:
    """Misclosures are required − computed, and NaN where there is none."""

    name: str
    stations: tuple[int, ...]
    shape: Shape
    orientation: Orientation
    length: float
    angles: int  # how many share the angular misclosure
    angular: float
    misclosure: complex  # after the angles are balanced
    height: float
    axis: float  # azimuth of "along": to the end; in a loop, to the farthest station
    bend: float  # the largest change that the method made to an angle
    bend_station: int
    diagnosis: Diagnosis | None

    @property
    def linear(self) -> float:
        return abs(self.misclosure)

    @property
    def along(self) -> float:
        return (self.misclosure * cmath.rect(1, -self.axis)).real

    @property
    def across(self) -> float:
        """Positive to the right."""
        return (self.misclosure * cmath.rect(1, -self.axis)).imag

    @property
    def ratio(self) -> float:
        """N of 1:N; NaN also for a misclosure that is only rounding."""
        return self.length / self.linear if self.linear > 1e-8 else math.nan


def closures_of(
    course: Course,
    ids: Sequence[str],
    control: Bools,
    heights: Heights,
    residuals: Floats,
    diagnosis: Diagnosis | None,
) -> Iterator[Closure]:
    """One for each stretch between known points, and one for an open end."""
    route, azimuths = course.route, course.azimuths
    breaks = sorted({0, *course.held, len(course.legs)})
    misclosures = dict(zip(course.held, course.misclosures.tolist()))
    bends = _bends(course, residuals)
    for first, last in zip(breaks, breaks[1:]):
        stations = route.stations[first : last + 1]
        start, end = stations[0], stations[-1]
        shape = Shape.LOOP if start == end else Shape.LINK if first in misclosures else Shape.OPEN
        reach = running(course.legs[first:last])
        misclosure = misclosures.get(first, NOWHERE)
        chord = reach[-1] + np.nan_to_num(misclosure)
        if abs(chord) < _SHORTEST_CHORD:
            chord = reach[np.argmax(np.abs(reach))]
        # A junction's height comes from the other traverses; that of a control point is given.
        levels = [
            (heights.given if control[point] else heights.values)[point] for point in (start, end)
        ]
        required = {Shape.LOOP: 0.0, Shape.LINK: levels[1] - levels[0], Shape.OPEN: math.nan}[shape]
        worst = first + int(np.argmax(np.nan_to_num(np.abs(bends[first : last + 1]), nan=-1)))
        yield Closure(
            route.label(ids, first, last),
            stations,
            shape,
            _orientation(course),
            sum(math.nan if each is None else each.value for each in course.lengths[first:last]),
            azimuths.angles,
            azimuths.misclosure,
            misclosure,
            float(required - heights.rise(stations)),
            float(np.angle(chord)),
            float(bends[worst]),
            route.stations[worst],
            diagnosis,
        )


def _bends(course: Course, residuals: Floats) -> Floats:
    """Adjusted minus measured angle at each station; between azimuths, of their difference."""

    def change(reading: Reading | None) -> float:
        if reading is None:
            return math.nan
        return float(sum(reading.terms[row] * residuals[row] for row in reading.rows))

    azimuths = course.azimuths
    bends = np.array([*map(change, azimuths.turns), math.nan])
    swings = np.diff([math.nan, *map(change, azimuths.observed), math.nan])
    for anchor in azimuths.anchors:
        if anchor.place == -1 and not azimuths.ring:
            bends[0] = change(anchor.reading)
        elif anchor.place == len(course.legs) and not azimuths.ring:
            bends[-1] = -change(anchor.reading)
    return np.where(np.isnan(bends), swings, bends)


def _orientation(course: Course) -> Orientation:
    azimuths = course.azimuths
    if not azimuths.oriented:
        return Orientation.NONE
    if None not in azimuths.observed:
        return Orientation.AZIMUTHS
    return Orientation.BOTH if len(azimuths.anchors) > 1 else Orientation.ONE
