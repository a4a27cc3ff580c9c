"""The stochastic model: standard deviations, and the weights of correlated observations."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.graphs import components
from ..base.memory import require_memory
from ..base.messages import Message, listing
from ..model.kinds import MEASURED_LENGTHS, sight_lengths
from ..model.settings import Instrument, Weighting
from ..model.survey import Kind, Survey

_SHORTEST_SIGHT = 1e-3
_SHORTEST_LEVELLING_LINE = 1.0
# Every pair in a cluster couples up to 64 pairs of unknowns, and each of those is indexed.
_BYTES_PER_CORRELATED_PAIR = 2000


def standard_deviations(survey: Survey, coordinates: Floats, instrument: Instrument) -> Floats:
    """Each observation's own sd, or else that of the instrument model at these positions."""
    observations = survey.observations
    if np.isfinite(observations.sd).all():
        return observations.sd
    are = observations.are
    sight = sight_lengths(observations, coordinates, observations.target)
    sight = np.where(
        are(*MEASURED_LENGTHS) & np.isfinite(observations.value), observations.value, sight
    )
    model = np.full(len(observations), instrument.coordinate)

    lengths = are(*MEASURED_LENGTHS)
    model[lengths] = _length_sd(sight[lengths], instrument)
    for kind, base in (
        (Kind.DIRECTION, instrument.direction),
        (Kind.ANGLE, instrument.direction),
        (Kind.AZIMUTH, instrument.azimuth or instrument.direction),
    ):
        model[are(kind)] = _pointing_sd(base, sight[are(kind)], instrument)
    angles = are(Kind.ANGLE)
    if angles.any():
        back = sight_lengths(observations, coordinates, observations.backsight)[angles]
        model[angles] = np.hypot(
            model[angles], _pointing_sd(instrument.direction, back, instrument)
        )
    model[are(Kind.ZENITH)] = instrument.zenith or instrument.direction

    levelled = are(Kind.DH)
    line = np.where(np.isfinite(observations.length), observations.length, sight)[levelled]
    line = np.maximum(np.nan_to_num(line, nan=1000.0), _SHORTEST_LEVELLING_LINE)
    model[levelled] = instrument.levelling * np.sqrt(line / 1000)
    return np.where(np.isfinite(observations.sd), observations.sd, model)


def _length_sd(length: Floats, instrument: Instrument) -> Floats:
    sd: Floats
    if instrument.weighting is Weighting.ROOT_LENGTH:
        sd = instrument.distance * np.sqrt(length / instrument.reference_length)
    else:
        sd = np.hypot(instrument.distance + instrument.ppm * 1e-6 * length, instrument.centering)
    return sd


def _pointing_sd(base: float, sight: Floats, instrument: Instrument) -> Floats:
    sight = np.maximum(np.nan_to_num(sight, nan=instrument.reference_length), _SHORTEST_SIGHT)
    if instrument.weighting is Weighting.SIGHT_LENGTH:
        return base * instrument.reference_length / sight
    if instrument.weighting is Weighting.ROOT_LENGTH:
        # Jung's condition for the compass rule: a leg is as uncertain across as along.
        return _length_sd(sight, instrument) / sight
    sd: Floats = np.hypot(base, instrument.centering / sight)
    return sd


class Clusters(NamedTuple):
    """Groups of correlated observations, all of one size."""

    rows: Ints  # (groups, size)
    matrices: Floats  # (groups, size, size)

    def pairs(self) -> tuple[Ints, Ints]:
        """Every ordered pair of observations in a group, in the order of ``matrices.ravel()``."""
        size = self.rows.shape[1]
        return np.repeat(self.rows, size, axis=1).ravel(), np.tile(self.rows, size).ravel()


def correlated_clusters(survey: Survey) -> list[Clusters]:
    """The correlation matrices of all groups of correlated observations."""
    given = survey.correlations
    nonzero = given.coefficient != 0
    first, second = given.first[nonzero], given.second[nonzero]
    if not len(first):
        return []
    label = components(len(survey.observations), first, second)
    sizes = np.bincount(label)
    require_memory(float((sizes[sizes > 1] ** 2).sum()) * _BYTES_PER_CORRELATED_PAIR)
    order = np.argsort(label, kind="stable")
    group, place = np.zeros((2, len(label)), dtype=np.int64)
    found = []
    for size in np.unique(sizes[sizes > 1]):
        rows = order[sizes[label[order]] == size].reshape(-1, size)
        group[rows], place[rows] = np.indices(rows.shape)
        matrices = np.tile(np.eye(size), (len(rows), 1, 1))
        here = sizes[label[first]] == size
        for a, b in ((first[here], second[here]), (second[here], first[here])):
            matrices[group[a], place[a], place[b]] = given.coefficient[nonzero][here]
        _require_positive_definite(survey, rows, matrices)
        found.append(Clusters(rows, matrices))
    return found


def _require_positive_definite(survey: Survey, rows: Ints, matrices: Floats) -> None:
    impossible = rows[np.linalg.eigvalsh(matrices)[:, 0] < 1e-12]
    if len(impossible):
        raise InputError(
            *(
                Message(
                    "The covariances of {observations} contradict each other (their matrix is not"
                    " positive definite). Check their values and units.",
                    observations=listing(survey.describe(row) for row in group),
                )
                for group in impossible
            )
        )


@dataclass(frozen=True, eq=False)
class Weights:
    """The weight matrix of observations that have been divided by their sds."""

    single: Floats  # of uncorrelated observations; 0 for correlated and unused ones
    clusters: list[Clusters]

    @classmethod
    def of(cls, clusters: list[Clusters], used: Bools) -> Weights:
        single = used.astype(float)
        inverted = []
        for rows, matrices in clusters:
            single[rows] = 0
            both = used[rows][:, :, None] & used[rows][:, None, :]
            weights = np.linalg.inv(np.where(both, matrices, np.eye(rows.shape[1])))
            inverted.append(Clusters(rows, np.where(both, weights, 0.0)))
        return cls(single, inverted)

    def times(self, values: Floats) -> Floats:
        """P × values, for a vector."""
        product = self.single * values
        for rows, matrices in self.clusters:
            product[rows] = np.einsum("gij,gj->gi", matrices, values[rows])
        return product

    def root_times(self, values: Floats) -> Floats:
        """R × values, where RᵀR = P."""
        product: Floats = np.sqrt(self.single) * values
        for rows, matrices in self.clusters:
            sizes, axes = np.linalg.eigh(matrices)
            turned = np.einsum("gji,gj->gi", axes, values[rows])
            product[rows] = np.sqrt(np.maximum(sizes, 0)) * turned
        return product

    def square(self, values: Floats) -> float:
        return float(values @ self.times(values))

    def diagonal(self) -> Floats:
        diagonal = self.single.copy()
        for rows, matrices in self.clusters:
            diagonal[rows] = np.einsum("gii->gi", matrices)
        return diagonal
