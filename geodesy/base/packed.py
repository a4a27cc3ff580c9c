"""Numbers in an angle unit as radians, packed DDD.MMSS included."""

from __future__ import annotations

import numpy as np

from .angles import ARCSECOND, AngleUnit
from .arrays import Floats
from .messages import mark

ANGLE_UNIT_LABELS = (mark("decimal degrees"), mark("gon"), mark("packed DDD.MMSS"))


def to_radians(numbers: Floats, unit: AngleUnit) -> Floats:
    """Numbers in ``unit`` as radians; NaN for packed values with 60 or more minutes or seconds."""
    if unit is not AngleUnit.DMS:
        return numbers * unit.decimal
    with np.errstate(invalid="ignore", over="ignore"):
        # In whole microseconds, or 20.2 would be 20°19′99.99…″.
        degrees, rest = np.divmod(np.rint(np.abs(numbers) * 1e10), 1e10)
        minutes, microseconds = np.divmod(rest, 1e8)
    seconds = degrees * 3600 + minutes * 60 + microseconds / 1e6
    valid = (minutes < 60) & (microseconds < 60e6)
    return np.where(valid, np.copysign(seconds * ARCSECOND, numbers), np.nan)
