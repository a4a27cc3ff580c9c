"""A small connected part of a large survey, with enough control to try something out on."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Bools, Ints, index_array, index_range
from ..base.graphs import components, distinct_edges, neighbour_lists
from ..base.progress import Progress
from ..model.control import control_coordinates, side_shots
from ..model.involvement import sight_edges
from ..model.survey import NO_POINT, Survey

_SMALL = 1500  # observations; such a survey is its own excerpt
_LOCAL_POINTS = 60
_PATH_POINTS = 250
_CONTROL_POINTS = 4  # three show a mirror image, if they are not in line


def excerpt(survey: Survey, progress: Progress) -> Survey:
    """The used observations around one control point and on the way to its nearest fellows."""
    points, observations = survey.points, survey.observations
    chosen = np.ones(len(points), dtype=bool)
    if observations.used.sum() > _SMALL:
        chosen = _chosen_points(survey, progress)
    rows = np.append(chosen, True)[np.array(observations.ends)].all(axis=0)
    kept = survey.keeping(rows & observations.used)
    names = ("station", "target", "backsight")
    ends = {name: getattr(kept.observations, name) for name in names}
    order = np.setdiff1d(np.concatenate(list(ends.values())), [NO_POINT])
    renumbered = index_array(len(points) + 1, NO_POINT)
    renumbered[order] = index_range(len(order))
    return replace(kept, points=points.take(order)).with_observations(
        **{name: renumbered[column] for name, column in ends.items()}
    )


def _chosen_points(survey: Survey, progress: Progress) -> Bools:
    count = len(survey.points)
    control = control_coordinates(survey, survey.observations.used).any(axis=1)
    rows = survey.observations.used & ~side_shots(survey)
    first, second = distinct_edges(count, *sight_edges(survey.observations, rows))
    progress.step(0.3)
    chosen = np.zeros(count, dtype=bool)
    if len(first):
        piece = components(count, first, second)
        members = np.flatnonzero(piece == np.bincount(piece[first]).argmax())
        neighbours = neighbour_lists(count, first, second)
        progress.step(0.7)
        chosen[_around(int(members[control[members].argmax()]), neighbours, control)] = True
    return chosen


def _around(seed: int, neighbours: list[list[int]], control: Bools) -> Ints:
    parents, order = {seed: seed}, [seed]
    goals: list[int] = []
    for point in order:
        if control[point] and len(goals) < _CONTROL_POINTS:
            goals.append(point)
        if len(goals) == _CONTROL_POINTS and len(order) >= _LOCAL_POINTS:
            break
        for other in neighbours[point]:
            if other not in parents:
                parents[other] = point
                order.append(other)
    paths = {seed}
    for point in goals:
        path = []
        while point not in paths:
            path.append(point)
            point = parents[point]
        if len(paths) + len(path) <= _PATH_POINTS:
            paths.update(path)
    # A control point's own sights are what orients a traverse.
    beside = [other for point in paths.intersection(goals) for other in neighbours[point][:8]]
    return np.array([*paths, *beside, *order[:_LOCAL_POINTS]])
