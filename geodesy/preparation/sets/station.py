"""The station adjustment: pointing = mean + orientation of its round ± error of the face."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.grouping import first_rows, group_mean, group_median, group_sum
from ...base.progress import Progress
from .circle import JUMP

_SETTLED = 1e-11  # radians
_MOST_STEPS = 200
_MEDIAN_STEPS = 3
# Orienting each round must divide the variance by this. An F test would miss it in small sets.
_PLAINLY = 3


@dataclass(frozen=True, eq=False)
class Pointings:
    """Readings in face one. The groups are numbered below the number of pointings."""

    value: Floats  # less a rough mean, so that nothing needs wrapping
    weight: Floats
    cell: Ints  # the pointings of one mean
    series: Ints  # one kind at one setup: they share the error of the face
    gain: Floats  # what that error adds to the pointing: positive in face one, negative in two
    turns: Bools  # directions, which share an orientation
    first_position: Bools  # read before the circle was shifted
    progress: Progress  # only asked whether to go on


class StationFit(NamedTuple):
    """For each pointing."""

    corrected: Floats  # freed of the orientation and the error of the face
    mean: Floats
    face_error: Floats  # collimation or index error; NaN without a target in both faces

    @property
    def deviation(self) -> Floats:
        return self.corrected - self.mean


def fit_station(
    pointings: Pointings, rounds: Ints, members: Bools, robust: bool = False
) -> StationFit:
    """Least squares over the ``members``, or medians, which a wrong pointing cannot drag along.

    Means and orientations are improved in turn; with complete rounds the first turn is exact.
    """
    centre = group_median if robust else group_mean
    cell, series, gain, count = pointings.cell, pointings.series, pointings.gain, len(rounds)
    weight = pointings.weight * members
    faces = [weight * (gain > 0), weight * (gain < 0)]
    one, two = (group_sum(cell, face, count) for face in faces)
    cell_gain = group_mean(cell, np.abs(gain), weight * (gain != 0), count)
    pair_weight = np.nan_to_num(cell_gain**2) * one * two / np.maximum(one + two, 1e-300)
    cell_series = series[first_rows(cell, count)]
    orienting = weight * pointings.turns * (group_sum(cell, members, count)[cell] > 1)

    orientation = np.zeros(count)
    for _ in range(_MEDIAN_STEPS if robust else _MOST_STEPS):
        pointings.progress.step(0)
        oriented = pointings.value - orientation
        half = (
            centre(cell, oriented, faces[0], count) - centre(cell, oriented, faces[1], count)
        ) / 2
        plausible = pair_weight * (np.abs(half) < JUMP / 2)
        face_error = centre(cell_series, half / cell_gain, plausible, count)[series]
        corrected = oriented - gain * np.nan_to_num(face_error)
        mean = centre(cell, corrected, weight, count)[cell]
        step = np.nan_to_num(centre(rounds, corrected - mean, orienting, count))[rounds]
        if not (np.abs(step) > _SETTLED).any():
            break
        orientation += step
    # The means stay on the circle as it was first set.
    datum = group_mean(series, orientation, orienting * pointings.first_position, count)
    turn = np.nan_to_num(datum)[series]
    return StationFit(corrected + turn, mean + turn, face_error)


def redundancy(pointings: Pointings, rounds: Ints, members: Bools, fit: StationFit) -> Floats:
    """The degrees of freedom of each pointing's series."""
    series, count = pointings.series, len(rounds)
    size = group_sum(pointings.cell, members, count)[pointings.cell]
    repeats = group_sum(series, members * (1 - 1 / np.maximum(size, 1)), count)
    orienting = members & pointings.turns & (size > 1)
    share = orienting / np.maximum(group_sum(rounds, orienting, count)[rounds], 1)
    orientations = np.maximum(group_sum(series, share, count) - 1, 0)
    free: Floats = np.rint(repeats - orientations)[series] - np.isfinite(fit.face_error)
    return np.maximum(free, 0)


def choose_rounds(pointings: Pointings, positions: Ints, rounds: Ints, members: Bools) -> Ints:
    """The groups that get an orientation: rounds where the circle plainly moved between them.

    Elsewhere only the circle's positions do, so that the order of the rows has no say.
    """
    squares, freedom = [], []
    for groups in (positions, rounds):
        fit = fit_station(pointings, groups, members)
        weighted = np.where(members, fit.deviation**2 * pointings.weight, 0)
        squares.append(group_sum(pointings.series, weighted, len(groups))[pointings.series])
        freedom.append(redundancy(pointings, groups, members, fit))
    enough = 3 * freedom[1] >= freedom[0]  # else the rows are in no order of rounds
    moved = enough & (_PLAINLY * squares[1] * freedom[0] < squares[0] * freedom[1])
    # Each position starts a round, so the first round's number can stand for it.
    return np.where(moved, rounds, rounds[first_rows(positions, len(positions))][positions])
