"""The last resort in space: a point whose position and height only follow together."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...base.angles import signed
from ...base.arrays import Bools, Floats, Ints, index_range, take_rows
from ...base.progress import Progress
from ...model.corrections import Corrections
from ...model.equations import SightGeometry
from ...model.involvement import direction_sets
from ...model.kinds import kinds_with
from ...model.survey import ANGULAR, SLOPING, Kind
from .descent import STARTS, best_fits, with_slopes
from .measured import Measured

_MOST_SEARCHES = 20
_MOST_TIES = 40
# Angles have a third point, and vectors have placed their points before it comes to a search.
_KINDS = (*kinds_with(lambda its: its.reverse), Kind.DIRECTION)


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
    sloping = np.unique(own[ties & observations.are(*SLOPING)])
    enough = np.bincount(own[ties], minlength=len(known)) >= 3
    for point in sloping[(missing & enough)[sloping]][:_MOST_SEARCHES].tolist():
        rows = np.flatnonzero(ties & (own == point))[:_MOST_TIES]
        if len(places := _places(measured, coordinates, point, rows, progress)) in (1, 2):
            yield point, places


def _places(
    measured: Measured, coordinates: Floats, point: int, rows: Ints, progress: Progress
) -> Floats:
    """The distinct solutions, up to three."""
    ties = take_rows(measured.observations, rows)
    outward, angular = ties.station == point, ties.are(*ANGULAR)
    others = coordinates[np.where(outward, ties.target, ties.station)]
    centre = others.mean(axis=0)
    size = max(np.abs(others - centre).max(), np.abs(ties.value[~angular]).max(initial=1.0))
    sets = direction_sets(ties)[0]
    zero = (sets[:, None] == sets).argmax(axis=1)  # each set's first pointing
    # The equations see a small network of their own: the point is 0, then come the others.
    far = index_range(1, len(rows) + 1)
    ties = replace(ties, station=far * ~outward, target=far * outward)
    corrections = Corrections(measured.corrections.scale[rows], np.zeros(len(rows)))
    by_kind = list(ties.by_kind())

    def misfits(guesses: Floats) -> Floats:
        places = np.empty((len(guesses), len(rows) + 1, 3))
        places[:, 0], places[:, 1:] = size * guesses, others - centre
        gaps = np.empty((len(guesses), len(rows)))
        for kind, own in by_kind:
            sights = SightGeometry(ties, own, places, corrections)
            gaps[:, own] = kind.traits.equation(sights).value - ties.value[own]
        return np.where(angular, signed(gaps - gaps[:, zero] * (sets >= 0)), gaps / size)

    guesses = np.random.default_rng(0).normal(0, 1, (STARTS, 3))
    ends, _ = best_fits(with_slopes(misfits), guesses, progress)
    places: list[Floats] = []
    while len(ends) and len(places) < 3:
        places.append(centre + size * ends[0])
        ends = ends[np.abs(ends - ends[0]).max(axis=1) > 2e-3]
    return np.array(places)
