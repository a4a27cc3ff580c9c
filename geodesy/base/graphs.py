"""Graphs given as two arrays of edge ends."""

from __future__ import annotations

import numpy as np

from .arrays import Ints, index_range, line_keys, split_keys


def components(count: int, first: Ints, second: Ints) -> Ints:
    """For each vertex, the number of its connected piece, in the order of their first vertices."""
    root = index_range(count)
    while True:
        a, b = root[first], root[second]
        apart = a != b
        if not apart.any():
            labels: Ints = (np.cumsum(root == index_range(count)) - 1)[root]
            return labels
        first, second, a, b = first[apart], second[apart], a[apart], b[apart]
        np.minimum.at(root, np.maximum(a, b), np.minimum(a, b))
        while (root[root] != root).any():
            root = root[root]


def distinct_edges(count: int, first: Ints, second: Ints) -> tuple[Ints, Ints]:
    """Each edge once, from its lower vertex, without loops."""
    return split_keys(np.unique(line_keys(first, second)[first != second]))


def neighbour_lists(count: int, first: Ints, second: Ints) -> list[list[int]]:
    ends = np.concatenate([first, second])
    others = np.concatenate([second, first])[np.argsort(ends, kind="stable")].tolist()
    bounds = [0, *np.cumsum(np.bincount(ends, minlength=count)).tolist()]
    return [others[start:stop] for start, stop in zip(bounds, bounds[1:])]
