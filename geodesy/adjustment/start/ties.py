"""Tying a local frame to another."""

from __future__ import annotations

import numpy as np

from ...base.progress import Progress
from ...geometry.bundles import middle
from .growth import StartFrame
from .links import fit_links
from .similarity import Similarity, fit_points, spread_misfits


def tie(
    local: StartFrame, target: StartFrame, rough: dict[int, complex], progress: Progress
) -> dict[int, complex] | None:
    """The local frame's points in the target's system, if their ties allow exactly one way.

    The ``rough`` positions count as the target's.
    """
    common = ((z, target.positions.get(p, rough.get(p))) for p, z in local.positions.items())
    pairs = np.array([pair for pair in common if pair[1] is not None], dtype=complex)
    source, goal = pairs.reshape(-1, 2).T
    scaled, handed = local.scaled and target.scaled, local.handed and target.handed
    # A single line is its own mirror image, so there is nothing to decide.
    similarity = fit_points(source, goal, scaled, handed or len(local.positions) == 2)
    if similarity is None:
        turn = turn_between(local, target) if handed else None
        if turn is not None and scaled and len(source):
            similarity = Similarity(complex(goal[0] - turn * source[0]), turn)
        else:
            similarity = fit_links(local, target, (source, goal), turn, progress)
            if similarity is None:
                return None
            target.searched.update(p for p in local.positions if p not in target.positions)
    points = [point for point in local.positions if point not in target.positions]
    target.searched.update(local.searched.intersection(points))
    moved = similarity(np.array([local.positions[point] for point in points], dtype=complex))
    if not rough:
        moved += spread_misfits(similarity(source), goal, moved)
    return dict(zip(points, moved.tolist()))


def turn_between(local: StartFrame, target: StartFrame) -> complex | None:
    """The rotation, where a bundle is oriented in both frames."""
    bundles = local.sightings.bundles
    turns = [
        (1 if bundles[b].absolute and target.on_grid else target.orientations[b]) / orientation
        for b, orientation in local.orientations.items()
        if b in target.orientations or (bundles[b].absolute and target.on_grid)
    ]
    return middle(turns) if turns else None
