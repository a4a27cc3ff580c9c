"""The plane observations as a graph, with what vectors and slope distances add to it."""

from __future__ import annotations

import cmath
from collections import defaultdict

from ...base.arrays import Floats
from ...geometry.bundles import Bundle, SightGraph, bundles_of
from ...model.survey import Kind
from .measured import Measured


class Sightings(SightGraph):
    def __init__(self, measured: Measured, heights: Floats) -> None:
        # Azimuths are bundles of their own, so that a wrong one can be outvoted.
        azimuths: dict[int, dict[int, complex]] = defaultdict(dict)
        for station, target, azimuth in zip(*(column.tolist() for column in measured.azimuths())):
            azimuths[station][target] = cmath.rect(1, azimuth)
        bundles = [Bundle(station, rays, True) for station, rays in azimuths.items()]
        observations, turned = measured.observations, measured.rows(Kind.DIRECTION, Kind.ANGLE)
        bundles += bundles_of(observations, turned, observations.value)
        super().__init__(bundles, measured.lengths(heights), len(heights))
