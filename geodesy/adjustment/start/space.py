"""The last resort in space: a point whose position and height only follow together."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.angles import signed
from ...base.arrays import Bools, Floats, Ints
from ...base.progress import Progress
from ...model.involvement import direction_sets
from ...model.survey import Kind
from .descent import STARTS, best_fits, with_slopes
from .measured import Measured

_MOST_SEARCHES = 20
_MOST_TIES = 40
_KINDS = (Kind.SLOPE_DIST, Kind.ZENITH, Kind.DISTANCE, Kind.DH, Kind.AZIMUTH, Kind.DIRECTION)


def search_in_space(
    measured: Measured, coordinates: Floats, missing: Bools, progress: Progress
) -> Iterator[tuple[int, Floats]]:
    """Points with a sloping sight to known ones, and the one or two places that fit each."""
    observations = measured.observations
    station, target = observations.station, observations.target
    known = np.isfinite(coordinates).all(axis=1)
    ties = measured.rows(*_KINDS) & (known[station] != known[target])
    # Another station's directions would need its orientation.
    ties &= ~observations.are(Kind.DIRECTION) | known[target]
    own = np.where(known[station], target, station)
    sloping = np.unique(own[ties & observations.are(Kind.SLOPE_DIST, Kind.ZENITH)])
    enough = np.bincount(own[ties], minlength=len(known)) >= 3
    for point in sloping[(missing & enough)[sloping]][:_MOST_SEARCHES].tolist():
        rows = np.flatnonzero(ties & (own == point))[:_MOST_TIES]
        if len(places := _places(measured, coordinates, point, rows, progress)) in (1, 2):
            yield point, places


def _places(
    measured: Measured, coordinates: Floats, point: int, rows: Ints, progress: Progress
) -> Floats:
    """The distinct solutions, up to three."""
    observations = measured.observations
    kind, value = observations.kind[rows], observations.value[rows]
    outward = observations.station[rows] == point
    others = coordinates[np.where(outward, observations.target[rows], observations.station[rows])]
    lengths = np.isin(kind, (Kind.SLOPE_DIST, Kind.DISTANCE, Kind.DH))
    centre = others.mean(axis=0)
    size = max(np.abs(others - centre).max(), np.abs(value[lengths]).max(initial=1.0))
    sets = direction_sets(observations)[0][rows]
    zero = (sets[:, None] == sets).argmax(axis=1)  # each set's first pointing

    def misfits(guesses: Floats) -> Floats:
        sights = (others - centre - size * guesses[:, None]) * np.where(outward, 1, -1)[:, None]
        east, north, up = sights.transpose(2, 0, 1)
        level, rise = np.hypot(east, north), up + measured.set_up[rows]
        level /= measured.corrections.scale[rows]
        turned = np.arctan2(east, north) - value
        by_kind = [
            (np.hypot(level, rise) - value) / size,
            np.arctan2(level, rise) - value,
            (level - value) / size,
            (up - value) / size,
            signed(turned),
            signed(turned - turned[:, zero]),
        ]
        return np.select([kind == each for each in _KINDS], by_kind)

    guesses = np.random.default_rng(0).normal(0, 1, (STARTS, 3))
    ends, _ = best_fits(with_slopes(misfits), guesses, progress)
    places: list[Floats] = []
    while len(ends) and len(places) < 3:
        places.append(centre + size * ends[0])
        ends = ends[np.abs(ends - ends[0]).max(axis=1) > 2e-3]
    return np.array(places)
