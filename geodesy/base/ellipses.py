"""Error ellipses from covariance matrices."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .arrays import Floats


class Ellipses(NamedTuple):
    """Standard ellipses: semi-axes in metres, the major one's azimuth in 0…π."""

    major: Floats
    minor: Floats
    azimuth: Floats


def ellipses(covariance: Floats) -> Ellipses:
    """The ellipses of a stack of covariance matrices whose first two axes are east and north."""
    east, north, mixed = covariance[:, 0, 0], covariance[:, 1, 1], covariance[:, 0, 1]
    mean, spread = (east + north) / 2, np.hypot((north - east) / 2, mixed)
    return Ellipses(
        np.sqrt(np.maximum(mean + spread, 0)),
        np.sqrt(np.maximum(mean - spread, 0)),
        np.arctan2(2 * mixed, north - east) / 2 % math.pi % math.pi,
    )


def along_and_across(covariance: Floats, azimuth: Floats) -> tuple[Floats, Floats]:
    """Standard deviations along each azimuth and at right angles to it."""
    sin, cos = np.sin(azimuth), np.cos(azimuth)
    east, north, mixed = covariance[:, 0, 0], covariance[:, 1, 1], covariance[:, 0, 1]
    along = east * sin**2 + north * cos**2 + 2 * mixed * sin * cos
    return np.sqrt(np.maximum(along, 0)), np.sqrt(np.maximum(east + north - along, 0))
