"""Similarity transformations from common points, proof against a wrong one."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...base.arrays import Complexes
from ...base.limits import GROSS, clearly_worse


class Similarity(NamedTuple):
    shift: complex | Complexes
    factor: complex | Complexes
    mirrored: bool = False

    def __call__(self, positions: Complexes) -> Complexes:
        return self.shift + self.factor * (positions.conj() if self.mirrored else positions)


def fit_points(source: Complexes, goal: Complexes, scaled: bool, handed: bool) -> Similarity | None:
    if len(source) < 2 or not (extent := float(np.abs(goal - goal[0]).max())):
        return None
    fits = []
    for mirrored in (False,) if handed else (False, True):
        start = source.conj() if mirrored else source
        fit = _robust_fit(start, goal, scaled, extent)
        if fit is not None:
            fits.append((float(np.abs(fit(start) - goal).mean()) / extent, mirrored, fit))
    fits.sort(key=lambda fit: fit[0])
    if not fits or (len(fits) == 2 and not clearly_worse(fits[1][0], fits[0][0])):
        return None  # points in line cannot tell a frame from its mirror image
    return fits[0][2]._replace(mirrored=fits[0][1])


def _robust_fit(
    source: Complexes, goal: Complexes, scaled: bool, extent: float
) -> Similarity | None:
    """Least squares on the points that agree with the best pair."""
    best, agreeing = np.inf, None
    for a, b in combinations(np.unique(np.linspace(0, len(source) - 1, 10).astype(np.int64)), 2):
        if source[a] != source[b] and goal[a] != goal[b]:
            factor = (goal[b] - goal[a]) / (source[b] - source[a])
            misfit = np.abs(goal[a] + factor * (source - source[a]) - goal) / extent
            score = np.minimum(misfit, GROSS).sum() + scaled * min(abs(abs(factor) - 1), GROSS)
            if score < best:
                best, agreeing = score, misfit < max(GROSS, 3 * np.median(misfit))
    if agreeing is None:
        return None
    source, goal = source[agreeing], goal[agreeing]
    reduced = source - source.mean()
    factor = complex(np.vdot(reduced, goal - goal.mean()) / np.vdot(reduced, reduced))
    return Similarity(complex(goal.mean() - factor * source.mean()), factor)


def spread_misfits(fitted: Complexes, goal: Complexes, positions: Complexes) -> Complexes:
    """The misfits at the common points, shared out by inverse distance, so no seam is left."""
    shifts = np.zeros_like(positions)
    misfit = goal - fitted
    sound = np.abs(misfit) < GROSS * np.abs(goal - goal[:1]).max(initial=0)
    if sound.sum() > 2:
        for start in range(0, len(positions), 1000):
            weight = 1 / (np.abs(positions[start : start + 1000, None] - fitted[sound]) ** 2 + 1e-6)
            shifts[start : start + 1000] = weight @ misfit[sound] / weight.sum(axis=1)
    return shifts
