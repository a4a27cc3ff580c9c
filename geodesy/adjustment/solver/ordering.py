"""Nested dissection: the order in which groups of points are eliminated."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Bools, Floats, Ints, index_range
from ...base.graphs import neighbour_lists
from ...base.progress import Progress

LEAF_SIZE = 32


def dissect(positions: Floats, first: Ints, second: Ints, progress: Progress) -> list[Ints]:
    """Groups of vertices, each half before the separator between the halves.

    ``positions`` (n, 2) may hold NaN; such parts are split by graph levels.
    """
    groups: list[Ints] = []
    pending = [(index_range(len(positions)), first, second)]
    while pending:
        progress.step(0)
        vertices, first, second = pending.pop()
        if len(vertices) <= LEAF_SIZE:
            groups.append(vertices)
            continue
        left, separator = _split(positions[vertices], first, second)
        groups.append(vertices[separator])
        for side in (left & ~separator, ~left & ~separator):
            renumbered = np.cumsum(side) - 1
            inside = side[first] & side[second]
            pending.append((vertices[side], renumbered[first[inside]], renumbered[second[inside]]))
    return [group for group in reversed(groups) if len(group)]


def _split(positions: Floats, first: Ints, second: Ints) -> tuple[Bools, Bools]:
    count = len(positions)
    options = []
    extent = np.ptp(positions, axis=0)
    if np.isfinite(extent).all():
        options.append(_halve(np.argsort(positions[:, extent.argmax()]), first, second))
        # A plane network is cut by about √n points; more means that positions mislead here.
        if options[0][1].sum() <= max(LEAF_SIZE, 4 * count**0.5):
            return options[0]
    options.append(_halve(_by_levels(count, first, second), first, second))
    return min(options, key=lambda option: int(option[1].sum()))


def _halve(order: Ints, first: Ints, second: Ints) -> tuple[Bools, Bools]:
    """The first half of ``order``, and few vertices that cover every edge to the second."""
    count = len(order)
    left = np.zeros(count, dtype=bool)
    left[order[: count // 2]] = True
    cut = left[first] != left[second]
    a, b = first[cut], second[cut]
    degree = np.bincount(np.concatenate([a, b]), minlength=count)
    covers = np.zeros((3, count), dtype=bool)
    # One bank of the cut, or the busier end of each edge, which lifts hubs towards the root.
    for cover, take_a in zip(covers, (left[a], left[b], degree[a] > degree[b])):
        cover[np.where(take_a, a, b)] = True
    return left, covers[covers.sum(axis=1).argmin()]


def _by_levels(count: int, first: Ints, second: Ints) -> Ints:
    """Breadth-first order, piece by piece; the second sweep starts from each piece's far end."""
    neighbours = neighbour_lists(count, first, second)
    order = list(range(count))
    for _ in range(2):
        seen = [False] * count
        starts, order = reversed(order), []
        for start in starts:
            if seen[start]:
                continue
            seen[start] = True
            piece = [start]
            for vertex in piece:
                for other in neighbours[vertex]:
                    if not seen[other]:
                        seen[other] = True
                        piece.append(other)
            order += piece
    return np.array(order)
