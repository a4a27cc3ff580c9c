"""Which positions lie close to which, without comparing all with all."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Ints, index_range


def close_pairs(first: Floats, second: Floats, radius: float) -> tuple[Ints, Ints, Floats]:
    """Rows of ``first``, rows of ``second`` within ``radius`` of them, and their distances.

    Both are rows of x, y; NaN is near nothing. The pairs are ordered by ``first``, nearest first.
    """
    asked = np.flatnonzero(np.isfinite(first).all(axis=1))
    offered = np.flatnonzero(np.isfinite(second).all(axis=1))
    # Strips as wide as the radius. Complex numbers sort by strip and then along it.
    width = max(radius, 1e-6)
    keys = np.floor(second[offered, 0] / width) + 1j * second[offered, 1]
    order = np.argsort(keys)
    keys, offered = keys[order], offered[order]
    strips, along = np.floor(first[asked, 0] / width), first[asked, 1]
    left, right = [], []
    for shift in (-1, 0, 1):
        start = np.searchsorted(keys, strips + shift + 1j * (along - width))
        counts = np.searchsorted(keys, strips + shift + 1j * (along + width), "right") - start
        left.append(np.repeat(asked, counts))
        steps = index_range(counts.sum()) + np.repeat(start - np.cumsum(counts) + counts, counts)
        right.append(offered[steps])
    rows, partners = np.concatenate(left), np.concatenate(right)
    distances = np.hypot(*(first[rows] - second[partners]).T)
    near = np.flatnonzero(distances <= radius)
    near = near[np.lexsort((distances[near], rows[near]))]
    return rows[near], partners[near], distances[near]
