"""Values on the lines between points, found by their ends."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints, pair_keys, split_keys
from ..base.grouping import angle_medians, medians


class Lines(NamedTuple):
    """One value for each of some lines."""

    station: Ints
    target: Ints
    value: Floats

    def only(self, rows: Bools) -> Lines:
        return Lines(self.station[rows], self.target[rows], self.value[rows])

    def merged(self, angular: bool = False) -> Lines:
        """Each line once, sorted, with the median of its finite values."""
        station, target, value = self.only(np.isfinite(self.value))
        keys, group = np.unique(pair_keys(station, target), return_inverse=True)
        return Lines(*split_keys(keys), (angle_medians if angular else medians)(group, value))

    def at(self, station: Ints, target: Ints) -> Floats:
        """The values of merged lines between these points; NaN where there is none."""
        keys = np.append(pair_keys(self.station, self.target), np.iinfo(np.int64).max)
        wanted = pair_keys(station, target)
        place = np.searchsorted(keys, wanted)
        return np.where(keys[place] == wanted, np.append(self.value, np.nan)[place], np.nan)


def joined(*parts: Lines) -> Lines:
    return Lines(*(np.concatenate(column) for column in zip(*parts)))
