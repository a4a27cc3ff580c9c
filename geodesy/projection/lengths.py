"""Corrections of distances, slope distances and zenith angles, from the ground to the grid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, take_rows
from ..model.involvement import plan_lengths
from ..model.survey import SLOPING, Observations
from .geodesics import sights
from .parts import CURVATURE, TO_ELLIPSOID, TO_GRID, spread
from .sites import Sites


class LengthCorrections(NamedTuple):
    """One entry for each observation; NaN for the other kinds."""

    scale: Floats  # grid ÷ level length
    grid_scale: Floats  # grid ÷ ellipsoid length
    shift: Floats
    parts: dict[str, Floats]


def flat_sight(observations: Observations, coordinates: Floats, level: Floats) -> Floats:
    """What each observation would read on a flat earth, were its horizontal length ``level``."""
    heights = coordinates[:, 2]
    rise = heights[observations.target] + observations.ht
    rise -= heights[observations.station] + observations.hi
    return _from_sides(observations, level, rise)


def scale_effect(observations: Observations, coordinates: Floats, scale: Floats | float) -> Floats:
    """What a scale on the horizontal part of its sight adds to each observation."""
    grid = plan_lengths(observations, coordinates)
    on_ground = flat_sight(observations, coordinates, grid / scale)
    return flat_sight(observations, coordinates, grid) - on_ground


def _from_sides(observations: Observations, level: Floats, rise: Floats) -> Floats:
    values = np.full(len(observations), np.nan)
    for kind, rows in observations.by_kind():
        if kind.traits.from_sides:
            values[rows] = kind.traits.from_sides(level[rows], rise[rows])
    return values


def length_corrections(
    observations: Observations,
    rows: Bools,
    coordinates: Floats,
    sites: Sites,
    heights: Floats,
    curved: bool,
) -> LengthCorrections:
    """The corrections of the chosen rows, with the points at ``heights`` above the ellipsoid."""
    chosen = take_rows(observations, rows)
    lines = sights(sites, chosen.station, chosen.target)
    # A horizontal distance lies at the height of the marks, a sloping sight above them.
    sloping = chosen.are(*SLOPING)
    start = heights[chosen.station] + chosen.hi * sloping
    end = heights[chosen.target] + chosen.ht * sloping
    level = lines.level_length((start + end) / 2)
    on_ground, on_ellipsoid, in_grid = (
        flat_sight(chosen, coordinates, length)
        for length in (level, lines.length, lines.grid_length)
    )
    parts = {TO_ELLIPSOID: on_ellipsoid - on_ground, TO_GRID: in_grid - on_ellipsoid}
    shift = np.zeros(len(chosen))
    if curved:
        east, north, up = lines.in_space(start, end).T
        exact = _from_sides(chosen, np.hypot(east, north), up)
        shift = parts[CURVATURE] = np.where(sloping, on_ground - exact, np.nan)
    return LengthCorrections(
        spread(rows, lines.grid_length / level),
        spread(rows, lines.grid_length / lines.length),
        spread(rows, shift),
        {name: spread(rows, part) for name, part in parts.items()},
    )
