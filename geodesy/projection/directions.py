"""Corrections of directions, angles and azimuths, from the ground to straight lines in the grid."""

from __future__ import annotations

import numpy as np

from ..base.angles import signed
from ..base.arrays import Bools, Floats, Ints
from ..model.survey import Kind, Observations
from .geodesics import sights
from .parts import ARC_TO_CHORD, CONVERGENCE, DISTORTION, SKEW, spread
from .sites import Sites


def direction_parts(
    observations: Observations, rows: Bools, sites: Sites, heights: Floats | None = None
) -> dict[str, Floats]:
    """The corrections of the chosen rows, whose azimuths count from true north.

    With ``heights`` above the ellipsoid the sights run through space; without, along geodesics.
    """
    if not rows.any():
        return {}
    parts = _sight_parts(observations, rows, observations.target, sites, heights)
    angles = rows & observations.are(Kind.ANGLE)
    if angles.any():
        back = _sight_parts(observations, angles, observations.backsight, sites, heights)
        for name, part in parts.items():
            part[angles] -= back[name][angles]
    # An orientation unknown takes up the convergence, and in an angle it cancels.
    azimuths = rows & observations.are(Kind.AZIMUTH)
    if azimuths.any():
        parts[CONVERGENCE] = spread(azimuths, -sites.convergence[observations.station[azimuths]])
    return parts


def _sight_parts(
    observations: Observations, rows: Bools, ends: Ints, sites: Sites, heights: Floats | None
) -> dict[str, Floats]:
    start, end = observations.station[rows], ends[rows]
    lines = sights(sites, start, end)
    if sites.conformal:
        parts = {ARC_TO_CHORD: lines.arc_to_chord + lines.distortion}
    else:
        parts = {ARC_TO_CHORD: lines.arc_to_chord, DISTORTION: lines.distortion}
    if heights is not None:
        # The far normal leans out of the sight's vertical plane, so a high target stands aside.
        # An angle has no height for its backsight; that of the target is near enough.
        east, north, _ = lines.in_space(heights[start], heights[end] + observations.ht[rows]).T
        parts[SKEW] = signed(lines.azimuth - np.arctan2(east, north))
    return {name: spread(rows, part) for name, part in parts.items()}
