"""Brings the readings of a setup into face one and onto one circle."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.angles import signed
from ...base.arrays import Bools, Floats, Ints, index_range
from ...base.grouping import NO_ROW, first_rows, number_groups
from ...base.progress import Progress
from ...model.kinds import Face, kinds_with
from ...model.survey import Kind, Observations
from ..derived import in_same_row
from .circle import JUMP, follow_circle

MIRRORED = kinds_with(lambda its: its.face_two is Face.MIRRORED)
_TURNED = kinds_with(lambda its: its.face_two is Face.TURNED)


class Faces(NamedTuple):
    """For each observation."""

    value: Floats  # in face one, roughly on the circle of the first round
    face_two: Bools
    by_difference: Bools  # told only by lying 180° from an earlier reading
    doubtful: Bools  # an angle or azimuth in face two that nothing in face one vouches for
    zenith: Floats  # of its row; NaN where there is none
    position: Ints
    round: Ints


def in_two_face_setup(observations: Observations) -> Bools:
    """Which observations belong to a setup that has any reading in face two."""
    zenith = _row_zenith(observations)
    face_two = zenith > math.pi
    rows = np.flatnonzero(observations.are(Kind.DIRECTION))
    cells = number_groups(observations.setup[rows], observations.target[rows])
    reading = observations.value[rows]
    opposite = _opposite(reading, reading[first_rows(cells, len(rows))[cells]])
    face_two[rows] |= opposite & np.isnan(zenith[rows])
    return np.isin(observations.setup, observations.setup[face_two])


def to_face_one(observations: Observations, cell: Ints, progress: Progress) -> Faces:
    """``cell`` is the same for the repeats of one observation."""
    count = len(observations)
    zenith = _row_zenith(observations)
    face_two = zenith > math.pi
    value = observations.value.copy()
    vertical = observations.are(*MIRRORED)
    value[vertical] = np.abs(signed(value[vertical]))

    # An angle or azimuth in face two may be a raw reading or already reduced: face one decides.
    oriented = observations.are(*_TURNED) & ~observations.are(Kind.DIRECTION) & face_two
    in_one = np.flatnonzero(~face_two)
    partner = np.append(in_one, NO_ROW)[first_rows(cell[in_one], count)[cell]]
    doubtful = oriented & (partner == NO_ROW)
    value[oriented & ~doubtful & _opposite(value, value[partner])] -= math.pi

    rows = np.flatnonzero(observations.are(Kind.DIRECTION))
    value[rows] -= math.pi * face_two[rows]
    face = np.where(np.isnan(zenith[rows]), 0, 1 + face_two[rows])
    circle = follow_circle(
        observations.setup[rows], observations.target[rows], value[rows], face, progress
    )
    value[rows] -= circle.shift + math.pi * circle.flipped
    by_difference = np.zeros(count, dtype=bool)
    position, rounds = np.zeros((2, count), dtype=np.int64)
    by_difference[rows], position[rows], rounds[rows] = (
        circle.flipped,
        circle.position,
        circle.round,
    )
    return Faces(value, face_two | by_difference, by_difference, doubtful, zenith, position, rounds)


def _row_zenith(observations: Observations) -> Floats:
    rows = in_same_row(observations, index_range(len(observations)), Kind.ZENITH)
    return np.where(rows == NO_ROW, np.nan, observations.value[rows] % math.tau)


def _opposite(first: Floats, second: Floats) -> Bools:
    return np.abs(signed(first - second - math.pi)) < JUMP
