"""The greedy choice among candidate sights.

Every candidate is in the equations from the start, dormant: with at least a thousand times its sd.
That keeps one pattern and one datum throughout, and gives points that the plan does not reach yet a
large but finite variance, so that the sights which would determine them show the greatest gain.

The equations are factorised once a round. A round takes several sights from a shortlist, and
updates the covariances exactly after each. In a small plan every candidate is on that list.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.cofactors import Precision
from ..adjustment.iteration import Problem, Solution, linear_step
from ..adjustment.weights import Weights
from ..base.arrays import (
    Bools,
    Floats,
    Ints,
    index_array,
    index_range,
    line_keys,
    pair_keys,
    take_rows,
)
from ..base.progress import Progress
from ..model.involvement import sight_edges, sight_lengths
from ..model.survey import ANGULAR
from .goals import UNDETERMINED, Goals

_DORMANT = 1000.0
_COMPARISONS = 100_000  # goals × shortlisted sights in one step
_SHORTLIST = (48, 600)
_MIXTURES = 24


class Choice:
    """``sight`` numbers the candidate of each observation from 0; a planned one has −1."""

    def __init__(self, problem: Problem, sight: Ints, goals: Goals) -> None:
        self._problem, self._sight, self._goals = problem, sight, goals
        self._members = _members(sight)
        self._waiting: Bools = self._members[:, 0] >= 0
        self._counting: Bools = ~goals.optional
        self._join(np.flatnonzero(problem.used & (sight < 0)))
        network = problem.network
        self._equations = network.linearise(network.start)
        self._dormancy = _dormancy(problem, goals)
        self._weights = Weights.of(network.clusters, problem.used)

    def steps(self, progress: Progress) -> Iterator[tuple[int, float, float]]:
        """Each chosen sight with its gain, and the worst semi-axis after it."""
        first, done = 0.0, 0.0
        while self._waiting.any():
            precision = self._assess(progress.part(done, done))
            covariances = self._goals.covariances(precision)
            if not (excess := _excess(covariances[self._counting]).sum()):
                return
            first = max(first, excess)
            done = max(1 - np.log1p(excess) / np.log1p(first), done)
            yield from self._round(precision, covariances, progress.part(done, done))

    def _assess(self, progress: Progress) -> Precision:
        dormant = np.append(self._waiting, False)[self._sight]
        problem = replace(self._problem, inflation=np.where(dormant, self._dormancy, 1.0))
        start = problem.network.start
        solution = linear_step(problem, start, self._equations, self._weights, progress)
        return Precision(solution, progress)

    def _round(
        self, precision: Precision, covariances: Floats, progress: Progress
    ) -> Iterator[tuple[int, float, float]]:
        sights = waiting = np.flatnonzero(self._waiting)
        length = int(np.clip(_COMPARISONS // len(covariances), *_SHORTLIST))
        if len(waiting) > length:
            promise = self._promise(precision, covariances, self._members[waiting])
            sights = waiting[np.argsort(-promise, kind="stable")[:length]]
        shortlist = _Shortlist(precision, self._members[sights], self._goals, covariances)
        floor = None
        while (excess := _excess(covariances) * self._counting).any():
            progress.step(0)
            gains = shortlist.gains(np.flatnonzero(excess))
            if floor is None:
                # Below this, a sight that is not on the list is likely to be better.
                floor = np.quantile(gains, 0.25) if len(waiting) > length else 0.0
            gains[~self._waiting[sights]] = -1
            best = int(gains.argmax())
            if gains[best] < floor:
                return
            shortlist.take(best)
            self._waiting[sights[best]] = False
            rows = self._members[sights[best]]
            self._join(rows[rows >= 0])
            yield int(sights[best]), float(gains[best] / excess.sum()), self._worst(covariances)

    def _join(self, rows: Ints) -> None:
        """Let the pairs count that these observations join."""
        goals, observations = self._goals, self._problem.network.survey.observations
        near, far = sight_edges(take_rows(observations, rows), np.ones(len(rows), dtype=bool))
        self._counting |= np.isin(pair_keys(goals.first, goals.second), line_keys(near, far))

    def _worst(self, covariances: Floats) -> float:
        shares = np.sqrt(np.maximum(_variances(covariances)[0], 0)) * self._counting
        semi_axes = shares / self._goals.scale * self._goals.factor
        if (semi_axes > UNDETERMINED * self._goals.best).any():
            return np.nan
        return float(semi_axes[shares.argmax()])

    def _promise(self, precision: Precision, covariances: Floats, members: Ints) -> Floats:
        """Roughly each sight's gain, from a few random mixtures of the axes that fail."""
        solution, goals = precision.solution, self._goals
        design = solution.normal.design
        variances, axes = np.linalg.eigh(covariances)
        # Of an axis that is nearly good enough, only a little is left to gain.
        wanted = np.sqrt(1 - 1 / np.maximum(variances, 1)) * (goals.scale * self._counting)[:, None]
        generator = np.random.default_rng(len(members))
        mixtures = (axes * wanted[:, None]) @ generator.choice([-1, 1], (len(axes), 2, _MIXTURES))
        far, near = goals.unknowns(precision)
        functions = np.zeros((design.size + 1, _MIXTURES))
        np.add.at(functions, far, mixtures)
        np.subtract.at(functions, near, mixtures)
        ties = _rows_times(solution, members, _pulls(solution, functions))
        first, second = np.broadcast_arrays(members[:, :, None], members[:, None, :])
        real, own = (first >= 0) & (second >= 0), np.zeros(first.shape)
        first, second, dormancy = first[real], second[real], self._dormancy
        own[real] = precision.between_adjusted(first, second) * dormancy[first] * dormancy[second]
        promise: Floats = ((_roots(own) @ ties) ** 2).sum(axis=(1, 2))
        return promise


class _Shortlist:
    """The cofactors among some sights, and with the goals, whose ``covariances`` it updates."""

    def __init__(
        self, precision: Precision, members: Ints, goals: Goals, covariances: Floats
    ) -> None:
        solution, rows = precision.solution, members.ravel()
        design = solution.normal.design
        functions = np.zeros((design.size + 1, len(rows)))
        slopes = design.values[:, rows] * (rows >= 0) * solution.problem.inflation[rows]
        np.add.at(functions, (design.columns[:, rows], index_range(len(rows))), slopes)
        pulls = _pulls(solution, functions)
        far, near = goals.unknowns(precision)
        ties = (pulls[far] - pulls[near]) * goals.scale[:, None, None]
        self._ties = ties.T.reshape(*members.shape, 2, -1).copy()  # sight, observation, axis, goal
        self._among = _rows_times(solution, members, pulls).reshape(members.shape * 2)
        self._covariances = covariances

    def gains(self, goals: Ints) -> Floats:
        """For each sight, how much of these goals' excess it would remove."""
        roots = _roots(np.einsum("sisj->sij", self._among))
        ties = self._ties.take(goals, axis=3)
        scaled = (roots @ ties.reshape(*ties.shape[:2], -1)).reshape(ties.shape)
        before = self._covariances[goals]
        after = np.empty((2, 2, len(ties), len(goals)))
        for a, b in ((0, 0), (0, 1), (1, 1)):
            removed = np.einsum("sig,sig->sg", scaled[:, :, a], scaled[:, :, b])
            np.subtract(before[:, a, b], removed, out=after[a, b])
        left = _excess(after.transpose(2, 3, 0, 1)).sum(axis=1)
        gains: Floats = np.maximum(_excess(before).sum() - left, 0)
        return gains

    def take(self, sight: int) -> None:
        root = _roots(self._among[sight, :, sight])
        ties = np.tensordot(root, self._ties[sight], 1)
        among = np.tensordot(root, self._among[sight], 1)
        self._covariances -= np.einsum("iag,ibg->gab", ties, ties)
        self._ties -= np.tensordot(among, ties, (0, 0))
        self._among -= np.tensordot(among, among, (0, 0))


def _dormancy(problem: Problem, goals: Goals) -> Floats:
    """The factor on each sd. As a length, even a direction over two metres must become useless."""
    start, observations = problem.network.start, problem.network.survey.observations
    length = sight_lengths(observations, start.coordinates, observations.target)
    sd = problem.sd_at(start) * np.where(observations.are(*ANGULAR) & (length > 0), length, 1)
    best = goals.best[goals.first == goals.second]
    # The weakest point sets the measure, unless it is so weak that it would cost all digits.
    measure = min(best.max(), 10 * np.median(best)) if len(best) else 0.0
    factors: Floats = _DORMANT * np.maximum(measure / sd, 1)
    return factors


def _members(sight: Ints) -> Ints:
    """Each sight's observations in a row, filled up with −1."""
    rows = np.flatnonzero(sight >= 0)
    rows = rows[np.argsort(sight[rows], kind="stable")]
    place = index_range(len(rows)) - np.searchsorted(sight[rows], sight[rows])
    members = index_array((sight.max(initial=-1) + 1, place.max(initial=0) + 1), -1)
    members[sight[rows], place] = rows
    return members


def _pulls(solution: Solution, functions: Floats) -> Floats:
    """The cofactors times columns; both end in a row for the dummy unknown."""
    return np.vstack([solution.cofactors_times(functions[:-1]), np.zeros(functions.shape[1])])


def _rows_times(solution: Solution, members: Ints, pulls: Floats) -> Floats:
    """The equations of dormant sights, at their true sds, times columns."""
    design = solution.normal.design
    waking = solution.problem.inflation[members] * (members >= 0)
    product = np.zeros((*members.shape, pulls.shape[1]))
    for columns, values in zip(design.columns, design.values):
        product += (values[members] * waking)[..., None] * pulls[columns[members]]
    return product


def _roots(own: Floats) -> Floats:
    """R with RᵀR = (I + own)⁻¹, even where rounding has left ``own`` slightly indefinite."""
    values, vectors = np.linalg.eigh(own)
    roots: Floats = vectors.swapaxes(-1, -2) / np.sqrt(1 + np.maximum(values, 0))[..., None]
    return roots


def _variances(covariances: Floats) -> tuple[Floats, Floats]:
    """Along the major and the minor axis."""
    a, b, mixed = covariances[..., 0, 0], covariances[..., 1, 1], covariances[..., 0, 1]
    mean, spread = (a + b) / 2, np.sqrt(((a - b) / 2) ** 2 + mixed**2)
    return mean + spread, mean - spread


def _excess(covariances: Floats) -> Floats:
    """By how much the variances along both principal axes exceed 1, summed."""
    major, minor = _variances(covariances)
    excess: Floats = np.maximum(major - 1, 0) + np.maximum(minor - 1, 0)
    return excess
