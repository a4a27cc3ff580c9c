"""Many Levenberg-Marquardt descents at once, to find every solution of a small system."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.arrays import Floats, index_range
from ...base.limits import GROSS, clearly_worse
from ...base.progress import Progress

STARTS = 160
SAME_END = 2e-3  # of the figure's size: two descents that end this near found one solution
_STEPS = 60
_NUDGE = 1e-7

# From (starts, unknowns) to misfits (starts, rows) and slopes (starts, rows, unknowns).
System = Callable[[Floats], tuple[Floats, Floats]]


def with_slopes(misfits: Callable[[Floats], Floats]) -> System:
    """The system of these misfits, with slopes by finite differences."""

    def system(guesses: Floats) -> tuple[Floats, Floats]:
        here = misfits(guesses)
        nudged = [misfits(guesses + nudge) - here for nudge in _NUDGE * np.eye(guesses.shape[1])]
        return here, np.stack(nudged, axis=2) / _NUDGE

    return system


def best_fits(system: System, guesses: Floats, progress: Progress) -> tuple[Floats, Floats]:
    """The ends that fit about as well as the best one, best first, and their worst misfits."""
    guesses = guesses.copy()
    misfits, slopes = system(guesses)
    cost, damping = (misfits**2).sum(axis=1), np.ones(len(guesses))
    moving = index_range(len(guesses))
    for _ in range(_STEPS):
        progress.step(1)
        across = slopes[moving].transpose(0, 2, 1)
        normal = across @ slopes[moving] + damping[moving, None, None] * np.eye(guesses.shape[1])
        tried = guesses[moving] - np.linalg.solve(normal, across @ misfits[moving, :, None])[..., 0]
        new_misfits, new_slopes = system(tried)
        gain = cost[moving] - (new_misfits**2).sum(axis=1)
        better, improved = gain > 0, moving[gain > 0]
        guesses[improved], misfits[improved] = tried[better], new_misfits[better]
        slopes[improved] = new_slopes[better]
        cost[improved] -= gain[better]
        damping[moving] = np.maximum(damping[moving] * np.where(better, 0.2, 6), 1e-9)
        moving = moving[np.abs(gain) > 1e-6 * cost[moving] + 1e-20]
        if not len(moving):
            break
    worst = np.abs(misfits).max(axis=1)
    order = np.argsort(worst)
    least = worst[order[0]]
    good = [end for end in order if worst[end] < GROSS and not clearly_worse(worst[end], least)]
    return guesses[good], worst[good]
