"""Where a symmetric sparse matrix and its Cholesky factor have entries."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Ints, index_range, pair_keys, split_keys
from ...base.memory import require_memory
from ...base.progress import Progress


@dataclass(eq=False)
class Block:
    """Unknowns eliminated together. Its front is these, then the later ones they are tied to."""

    own: slice
    boundary: Ints
    entries: slice  # its rows of the matrix's upper triangle
    rows: Ints  # where those entries lie in the front
    columns: Ints
    children: list[Block] = field(default_factory=list)
    in_parent: Ints = field(default_factory=lambda: np.zeros(0, dtype=np.int64))

    @property
    def size(self) -> int:
        return int(self.own.stop - self.own.start)


class Structure:
    """The pattern of a matrix whose unknowns are numbered in the order of elimination.

    The unknown ``size`` is a dummy that stands for "held fixed"; all its entries share the last
    place in a vector of entries.
    """

    def __init__(self, bounds: Ints, keys: Ints, progress: Progress) -> None:
        """``bounds`` delimits the blocks; ``keys`` are the sorted, distinct ``entry_keys``."""
        self.size = int(bounds[-1])
        self.keys = keys
        self.rows, self.columns = split_keys(keys)
        self.diagonal = self.find(index_range(self.size), index_range(self.size))
        self.blocks: list[Block] = []
        waiting: dict[int, list[Block]] = {}
        starts = np.searchsorted(self.rows, bounds).tolist()
        for number, (start, stop) in enumerate(zip(bounds.tolist(), bounds[1:].tolist())):
            progress.step(0)
            entries = slice(starts[number], starts[number + 1])
            children = waiting.pop(number, [])
            tied = np.concatenate([self.columns[entries], *(child.boundary for child in children)])
            boundary = np.unique(tied[tied >= stop])
            front = np.concatenate([index_range(start, stop), boundary])
            for child in children:
                child.in_parent = np.searchsorted(front, child.boundary)
            columns = np.searchsorted(front, self.columns[entries])
            block = Block(
                slice(start, stop), boundary, entries, self.rows[entries] - start, columns, children
            )
            self.blocks.append(block)
            if len(boundary):
                parent = int(np.searchsorted(bounds, boundary[0], side="right")) - 1
                waiting.setdefault(parent, []).append(block)
        require_memory(self.bytes_needed())

    def find(self, first: Ints, second: Ints) -> Ints:
        """The places of these entries, which must be in the pattern."""
        return np.searchsorted(self.keys, entry_keys(self.size, first, second))

    def bytes_needed(self) -> float:
        """The factor, and the few dense fronts that are alive at once."""
        fronts = [block.size + len(block.boundary) for block in self.blocks]
        factor = sum(block.size * front for block, front in zip(self.blocks, fronts))
        return 8.0 * (factor + 6 * max(fronts, default=0) ** 2)


def entry_keys(size: int, first: Ints, second: Ints) -> Ints:
    """Numbers that sort the upper triangle's entries by row, with the dummy's last."""
    high = np.maximum(first, second)
    low = np.where(high == size, size, np.minimum(first, second))
    return pair_keys(low, high)
