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
from ..model.survey import Survey

# Every pair in a cluster couples up to 64 pairs of unknowns, and each of those is indexed.
_BYTES_PER_CORRELATED_PAIR = 2000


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
                    "not-definite|The covariances of {observations} contradict each other (their "
                    "matrix is not positive definite). Check their values and units.",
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
