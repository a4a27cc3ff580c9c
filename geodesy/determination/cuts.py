"""Lips's error figure: each ray to a new point cut with the next."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.grouping import group_mean
from ..base.progress import Progress
from ..geometry.bundles import all_round
from ..geometry.loci import cut
from ..geometry.plane import NOWHERE
from .fixes import lying_on
from .placing import Placing

_PARALLEL = 1e-9  # what rounding leaves of the angle between parallel rays


@dataclass(frozen=True, eq=False)
class Cuts:
    """One entry for each pair of rays."""

    point: Ints
    first: Ints  # the stations
    second: Ints
    position: Floats  # (k, 2); NaN where the rays are parallel or meet behind a station
    angle: Floats  # between the rays, 0 to π
    offset: Floats  # from the adjusted point

    def scatter(self, point_count: int) -> Floats:
        """By point, the root mean square of the offsets; NaN without a second cut."""
        meets = np.isfinite(self.offset)
        squares = group_mean(self.point, self.offset**2, meets, point_count)
        return np.where(np.bincount(self.point, meets, point_count) > 1, np.sqrt(squares), np.nan)


def pairwise_cuts(
    placing: Placing, wanted: list[int], adjusted: Floats, progress: Progress
) -> Cuts:
    """The rays follow the order of their rows, and the last is cut with the first."""
    entries = []
    for number, point in enumerate(wanted):
        if number % 1000 == 0:
            progress.step(number / len(wanted))
        for first, second in all_round(placing.evidence(point).rays):
            if first.points != second.points:
                angle = abs(cmath.phase(second.heading / first.heading))
                found = lying_on((first, second), cut(first, second)[1])
                z = found[0] if found and math.sin(angle) > _PARALLEL else NOWHERE
                entries.append((point, *first.points, *second.points, z.imag, z.real, angle))
    table = np.array(entries).reshape(-1, 6)
    points, firsts, seconds = table[:, :3].T.astype(np.int64)
    offset = np.hypot(*(table[:, 3:5] - adjusted[points, :2]).T)
    return Cuts(points, firsts, seconds, table[:, 3:5], table[:, 5], offset)
