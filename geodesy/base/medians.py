"""Medians by group. Each is one of the group's own values, so a blunder is never averaged in."""

from __future__ import annotations

import numpy as np

from .angles import signed
from .arrays import Floats, Ints
from .grouping import group_mean_angle


def medians(groups: Ints, values: Floats) -> Floats:
    """For groups numbered from 0 without gaps."""
    sizes = np.bincount(groups)
    middle: Ints = np.lexsort((values, groups))[np.cumsum(sizes) - sizes // 2 - 1]
    return values[middle]


def angle_medians(groups: Ints, angles: Floats) -> Floats:
    mean = group_mean_angle(groups, angles, groups.max(initial=-1) + 1)
    middle: Floats = mean + medians(groups, signed(angles - mean[groups]))
    return middle
