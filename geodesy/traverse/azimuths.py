"""The azimuths of a route's legs, with each angular misclosure spread evenly over its angles."""

from __future__ import annotations

import cmath
import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.angles import signed
from ..base.arrays import Complexes, Floats, Ints, index_range
from .readings import ZERO, Reading, Readings


class Anchor(NamedTuple):
    """An azimuth that is given for a leg, or carried to it from an orientation at ``station``."""

    leg: int
    place: int  # counted in angles: the leg's number, or one beyond it if an angle lies between
    station: int
    reading: Reading
    laps: int = 0  # in a ring, the anchors repeat one lap before and one after


@dataclass(frozen=True, eq=False)
class LegAzimuths:
    """Leg k runs from station k to k + 1; its azimuth is interpolated between two anchors."""

    turns: Sequence[Reading | None]  # the angle at each leg's first station
    observed: Sequence[Reading | None]  # each leg's own azimuth
    anchors: Sequence[Anchor]
    ring: bool  # the angles close on themselves, through turns[0]
    oriented: bool  # False: the only anchor is an assumed azimuth of zero
    unbalanced: Floats  # from the angles alone, starting at zero
    lower: Ints  # each leg's anchors, and how far it lies from the one to the other
    upper: Ints
    fraction: Floats
    values: Floats  # NaN where no anchor reaches
    misclosure: float  # required − computed; the worst one if there are several
    angles: int  # how many angles share it


def orientations(
    sights: Readings, positions: Complexes, station: int, targets: Sequence[int]
) -> dict[int, Reading]:
    """The azimuths from coordinates to ``targets``, and those observed at the station."""
    given = {
        target: reading
        for target in sights.azimuth_targets(station)
        if (reading := sights.azimuth(station, target)) is not None
    }
    for target in targets:
        sight = complex(positions[target] - positions[station])
        if abs(sight) > 0:
            given[target] = Reading(cmath.phase(sight), 0.0, {~target: 1.0})
    return given


def balance(
    sights: Readings, positions: Complexes, control: Container[int], stations: Sequence[int]
) -> LegAzimuths:
    """Azimuths for the legs between ``stations``. Points not yet computed have NaN positions."""
    count = len(stations) - 1
    turns = [None, *map(sights.turn, stations[1:], stations, stations[2:])]
    observed = list(map(sights.azimuth, stations, stations[1:]))
    anchors = [
        Anchor(leg, leg, stations[leg], reading)
        for leg, reading in enumerate(observed)
        if reading is not None
    ]

    def tie(leg: int, place: int, station: int, target: int) -> list[Anchor]:
        if sights.azimuth(station, target) is not None:
            return []
        seen = [other for other in sights.targets(station) if other != target]
        # A point of another traverse orients only where the control does not.
        for targets in ([other for other in seen if other in control], seen):
            given = orientations(sights, positions, station, targets)
            reading = sights.spread(station, given, target).get(target)
            if reading is not None:
                backwards = Reading(math.pi * (station != stations[leg]), 0.0, {})
                return [Anchor(leg, place, station, reading.plus(backwards))]
        return []

    first = tie(0, -1, stations[0], stations[1])
    last = tie(count - 1, count, stations[-1], stations[-2])
    ring = False
    if stations[0] == stations[-1] and None not in turns[1:]:
        turns[0] = sights.turn(stations[0], stations[-2], stations[1])
        ring = turns[0] is not None and not (first and last and _apart(sights, *first, *last))
    if ring:
        anchors = anchors or [each._replace(place=each.leg) for each in (first + last)[:1]]
    else:
        turns[0] = None
        anchors = first + anchors + last
    for leg in range(1, count):
        anchors = anchors or tie(leg, leg, stations[leg], stations[leg + 1])
    return _interpolate(
        turns, observed, anchors or [Anchor(0, 0, stations[0], ZERO)], ring, bool(anchors)
    )


def _apart(sights: Readings, first: Anchor, last: Anchor) -> bool:
    """Whether a loop is opened and closed by separate angles, rather than by one and the same."""
    shared = set(first.reading.rows) & set(last.reading.rows)
    for given in orientations(sights, np.zeros(0, dtype=complex), first.station, ()).values():
        shared -= set(given.rows)
    return not shared


def _interpolate(
    turns: list[Reading | None],
    observed: list[Reading | None],
    anchors: list[Anchor],
    ring: bool,
    oriented: bool,
) -> LegAzimuths:
    count = len(turns)
    bends = signed(np.array([0.0 if turn is None else turn.value - math.pi for turn in turns]))
    unbalanced = np.cumsum(bends) - bends[0]
    if ring:
        before = anchors[-1]._replace(place=anchors[-1].place - count, laps=-1)
        anchors = [before, *anchors, anchors[0]._replace(place=anchors[0].place + count, laps=1)]
    legs, places, laps = np.array([(each.leg, each.place, each.laps) for each in anchors]).T
    offsets = np.array([each.reading.value for each in anchors])
    offsets -= unbalanced[legs] + laps * bends.sum()

    # An anchor reaches as far as the angles run without a gap.
    run = np.cumsum([turn is None for turn in turns])
    numbers = index_range(count)
    lower = np.maximum(np.searchsorted(places, numbers, side="right") - 1, 0)
    upper = np.minimum(np.searchsorted(places, numbers), len(anchors) - 1)
    lower = np.where(run[legs[lower]] == run, lower, upper)
    upper = np.where(run[legs[upper]] == run, upper, lower)
    fraction = (numbers - places[lower]) / np.maximum(places[upper] - places[lower], 1)
    fraction[lower == upper] = 0.0
    values = unbalanced + offsets[lower] + fraction * signed(offsets[upper] - offsets[lower])
    values[run[legs[lower]] != run] = np.nan

    misclosure, angles = math.nan, 0
    spans = np.flatnonzero(np.diff(run[legs]) == 0)
    if len(spans):
        misclosures, sizes = signed(np.diff(offsets))[spans], np.diff(places)[spans]
        worst = np.argmax(misclosures**2 / sizes)
        misclosure, angles = float(misclosures[worst]), int(sizes[worst])
    return LegAzimuths(
        turns,
        observed,
        anchors,
        ring,
        oriented,
        unbalanced,
        lower,
        upper,
        fraction,
        values,
        misclosure,
        angles,
    )
