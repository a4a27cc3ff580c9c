"""The design matrix, and where its products fall in the normal equations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations_with_replacement, product

import numpy as np

from ...base.arrays import Floats, Ints, index_range
from ...base.progress import Progress
from ..weights import Clusters, Weights
from .structure import Structure, entry_keys


@dataclass(frozen=True, eq=False)
class Design:
    """A sparse matrix with the same few slots in each row. Column ``size`` is the dummy."""

    size: int
    columns: Ints  # (slots, rows)
    values: Floats

    def times(self, vector: Floats) -> Floats:
        padded = np.append(vector, 0.0)
        product: Floats = np.einsum("sr,sr->r", self.values, padded[self.columns])
        return product

    def transposed_times(self, vector: Floats) -> Floats:
        sums = np.bincount(self.columns.ravel(), (self.values * vector).ravel(), self.size + 1)
        return np.asarray(sums[:-1], dtype=float)


class Pattern:
    """The structure of AᵀPA for one set of columns; it serves every iteration."""

    def __init__(
        self,
        columns: Ints,
        bounds: Ints,
        clusters: list[Clusters],
        wanted: tuple[Ints, Ints],
        progress: Progress,
    ) -> None:
        """``wanted`` are further entries at which the inverse will be asked for."""
        size = int(bounds[-1])
        self._columns = columns
        self._slots = list(combinations_with_replacement(range(len(columns)), 2))

        def pairs() -> Iterator[tuple[Ints, Ints]]:
            yield wanted
            yield index_range(size + 1), index_range(size + 1)
            yield from ((columns[a], columns[b]) for a, b in self._slots)
            for cluster in clusters:
                yield from ((a, b) for _, _, a, b in self._crossed(*cluster.pairs()))

        found = []
        for first, second in pairs():
            progress.step(0)
            found.append(np.unique(entry_keys(size, first, second)))
        # Stable sorting merges the sorted runs rather than starting afresh.
        keys = np.sort(np.concatenate(found), kind="stable")
        self.structure = Structure(bounds, keys[np.append(True, np.diff(keys) > 0)], progress)
        self._places = []
        for a, b in self._slots:
            progress.step(0)
            self._places.append(self.structure.find(columns[a], columns[b]).astype(np.int32))

    def assemble(self, design: Design, weights: Weights) -> Floats:
        """The entries of AᵀPA. No unknown stands twice in a row, except with a value of zero."""
        count = len(self.structure.keys)
        entries = np.zeros(count)
        weighted = design.values * weights.single
        for (a, b), places in zip(self._slots, self._places):
            entries += np.bincount(places, weighted[a] * design.values[b], count)
        for cluster in weights.clusters:
            first, second = cluster.pairs()
            for a, b, row, column in self._crossed(first, second):
                terms = (
                    design.values[a, first] * design.values[b, second] * cluster.matrices.ravel()
                )
                entries += np.bincount(
                    self.structure.find(row, column), terms * (row <= column), count
                )
        entries[-1] = 0
        return entries

    def times_own_rows(self, entries: Floats, design: Design) -> Floats:
        """(slots, rows): a symmetric matrix times each row of the design, at that row's slots."""
        result = np.zeros_like(design.values)
        for (a, b), places in zip(self._slots, self._places):
            values = entries[places]
            result[a] += values * design.values[b]
            if a != b:
                result[b] += values * design.values[a]
        return result

    def times_rows(self, entries: Floats, design: Design, first: Ints, second: Ints) -> Floats:
        """As ``times_own_rows``, for the rows ``second`` at the slots of the rows ``first``."""
        result = np.zeros((len(design.values), len(first)))
        for a, b, row, column in self._crossed(first, second):
            result[a] += entries[self.structure.find(row, column)] * design.values[b, second]
        return result

    def _crossed(self, first: Ints, second: Ints) -> Iterator[tuple[int, int, Ints, Ints]]:
        for a, b in product(range(len(self._columns)), repeat=2):
            yield a, b, self._columns[a, first], self._columns[b, second]
