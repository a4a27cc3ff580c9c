"""The target precision as limits on the variances of single points and pairs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.cofactors import Precision
from ..base.arrays import Bools, Floats, Ints, index_array
from ..checks.tolerances import Tolerances, check_pairs, check_points_within
from ..model.precision import interval_factor
from ..model.result import Result
from ..model.settings import Dimension

# The dormant candidates flatter the precision by about a millionth each.
_MARGIN = 1.0005
# A semi-axis this many times the best possible is held by dormant candidates alone.
UNDETERMINED = 100.0


@dataclass(frozen=True, eq=False)
class Goals:
    """Each is an ellipse or a height: of the point ``second``, or of it relative to ``first``."""

    first: Ints  # equal to ``second`` for a point on its own
    second: Ints
    in_height: Bools
    allowed: Floats  # the largest confidence semi-axis
    best: Floats  # that with every candidate
    factor: Floats  # confidence semi-axis ÷ standard one
    optional: Bools  # a pair that counts only once a sight joins it

    def unknowns(self, precision: Precision) -> tuple[Ints, Ints]:
        """(goals, 2) columns of the far and the near point; the dummy where there is none."""
        unknowns = precision.solution.problem.network.unknowns
        columns = np.column_stack(
            [unknowns.coordinates, index_array(len(unknowns.coordinates), unknowns.count)]
        )
        axes = np.where(self.in_height[:, None], [2, 3], [0, 1])
        near_axes = np.where((self.first == self.second)[:, None], 3, axes)
        return columns[self.second[:, None], axes], columns[self.first[:, None], near_axes]

    @property
    def scale(self) -> Floats:
        """What turns a standard semi-axis into a share of its limit."""
        return self.factor / self.allowed * _MARGIN

    def covariances(self, precision: Precision) -> Floats:
        """(goals, 2, 2), scaled so that the target is met where no eigenvalue exceeds 1."""
        far, near = self.unknowns(precision)

        def between(first: Ints, second: Ints) -> Floats:
            return precision.cofactors(first[:, :, None], second[:, None, :])

        total = between(far, far) + between(near, near) - between(far, near) - between(near, far)
        scaled: Floats = np.einsum("gij,g->gij", total, self.scale**2)
        return scaled


def goals_of(tolerances: Tolerances, best: Result) -> Goals:
    """The goals that ``best``, the plan with every candidate, shows to be within reach."""
    dimension = best.settings.dimension
    parts = []
    # Whatever its tolerance, and even if that is out of reach, a point must be determined.
    check = check_points_within(tolerances.point or 0.0, best)
    points = np.flatnonzero(check.applies & np.isfinite(check.achieved))
    limit = np.minimum(np.where(check.failed, np.inf, check.allowed), UNDETERMINED * check.achieved)
    for in_height in sorted({dimension is Dimension.HEIGHTS, dimension is not Dimension.PLANE}):
        parts.append((points, points, in_height, limit[points], check.achieved[points], False))
    if (relative := check_pairs(tolerances, best)) and (pairs := best.pairs):
        rows = relative.applies & ~relative.failed
        levelled = dimension is Dimension.HEIGHTS
        parts.append(
            (
                pairs.first[rows],
                pairs.second[rows],
                levelled,
                relative.allowed[rows],
                relative.achieved[rows],
                not best.settings.pairs,
            )
        )
    first, second, heights, allowed, achieved, optional = (
        np.concatenate(column) for column in zip(*(np.broadcast_arrays(*part) for part in parts))
    )
    factor = np.where(heights, interval_factor(best), best.statistics.ellipse_factor)
    return Goals(first, second, heights, allowed, achieved, factor, optional)
