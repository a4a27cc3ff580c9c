"""Tying in a frame that shares too few points with another, by single rays and lengths."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Complexes, Floats
from ...base.limits import clearly_worse
from ...base.progress import Progress
from .descent import SAME_END, STARTS, best_fits, with_slopes
from .growth import StartFrame
from .similarity import Similarity

_MOST_LINKS = 60


class _Links(NamedTuple):
    """Observations from a local point to a target point, of one sort."""

    local: Complexes
    target: Complexes
    value: Complexes


def _links(local: StartFrame, target: StartFrame) -> list[_Links]:
    """Lengths, rays out of the local frame, and rays into it."""
    sightings, there = local.sightings, target.positions
    found: list[list[tuple[complex, complex, complex]]] = [[], [], []]
    for point, here in local.positions.items():
        if point in there:
            continue
        lengths = sightings.lengths[point] if target.scaled else {}
        ties = [(0, other, complex(length)) for other, length in lengths.items()]
        for bundle in sightings.at[point]:
            if turn := local.orientations.get(bundle):
                ties += [(1, to, ray * turn) for to, ray in sightings.bundles[bundle].rays.items()]
        ties += [(2, other, ray) for other, ray in target.rays.get(point, {}).items()]
        for sort, other, value in ties:
            if other in there and other not in local.positions:
                found[sort].append((here, there[other], value))
    return [_Links(*np.array(rows[:_MOST_LINKS], dtype=complex).reshape(-1, 3).T) for rows in found]


def fit_links(
    local: StartFrame,
    target: StartFrame,
    common: tuple[Complexes, Complexes],
    turn: complex | None,
    progress: Progress,
) -> Similarity | None:
    """Search all round for the one transformation that fits every tie."""
    source, goal = common
    lengths, outward, inward = links = _links(local, target)
    freedoms = 3 if local.scaled and target.scaled else 4
    ties = 2 * len(source) + (turn is not None) + sum(len(link.value) for link in links)
    if ties < freedoms or not target.handed or local.failed_ties.get(id(target)) == ties:
        return None
    local.failed_ties[id(target)] = ties
    every = np.array(list(local.positions.values()))
    far = np.concatenate([goal, *(link.target for link in links)])
    reach = np.abs(far - far.mean()).max() + np.abs(lengths.value).max(initial=0)
    extent = np.abs(every - every.mean()).max()
    size = float(reach + extent * (freedoms == 3)) or 1.0

    def moves(guesses: Floats, mirrored: bool) -> Similarity:
        """All guesses at once: shift and factor are columns."""
        stretch = size / extent * np.exp(np.clip(guesses[:, 3:], -12, 12)) if freedoms == 4 else 1
        factor = np.exp(1j * guesses[:, 2:3]) * stretch
        centre = Similarity(0, factor, mirrored)(every.mean(keepdims=True))
        return Similarity(
            far.mean() + size * (guesses[:, :1] + 1j * guesses[:, 1:2]) - centre, factor, mirrored
        )

    def misfits(guesses: Floats, mirrored: bool) -> Floats:
        move = moves(guesses, mirrored)
        apart = (move(source) - goal) / size
        # A mirrored frame has no oriented bundles, so no outward rays and no turn.
        return np.hstack(
            [
                apart.real,
                apart.imag,
                np.abs(move(lengths.local) - lengths.target) / lengths.value.real - 1,
                np.angle((outward.target - move(outward.local)) / (outward.value * move.factor)),
                np.angle((move(inward.local) - inward.target) / inward.value),
                np.angle(move.factor / np.array([] if turn is None else [turn])),
            ]
        )

    starts = (np.random.default_rng(0).uniform(-1, 1, (STARTS, 4)) * [1.5, 1.5, np.pi, 2])[
        :, :freedoms
    ]
    solutions = []
    for mirrored in (False,) if local.handed else (False, True):
        ends, worst = best_fits(with_slopes(partial(misfits, mirrored=mirrored)), starts, progress)
        solutions += [(misfit, moves(end[None], mirrored)) for end, misfit in zip(ends, worst)]
    if not solutions:
        return None
    least, best = min(solutions, key=lambda solution: solution[0])
    rivals = (other for misfit, other in solutions if not clearly_worse(misfit, least))
    if any(np.abs(other(every) - best(every)).max() > SAME_END * size for other in rivals):
        return None
    return Similarity(np.ravel(best.shift)[0], np.ravel(best.factor)[0], best.mirrored)
