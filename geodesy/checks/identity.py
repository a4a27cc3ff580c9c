"""Points that are probably one point under two names."""

from __future__ import annotations

import numpy as np

from ..base.arrays import line_keys
from ..base.messages import MOST_LISTED, Message, listing, tr
from ..base.neighbours import close_pairs
from ..model.involvement import sight_edges
from ..model.result import Result
from ..model.settings import Dimension
from ..model.survey import Role

NEAR = 0.10  # metres in plan; two marks are seldom set closer, and a poor closure is within it
_NEAR_IN_HEIGHT = 0.25  # a forgotten target height must not hide a pair
_CELL = NEAR / 10


def suggest_same_points(result: Result) -> list[Message]:
    """One warning that lists the names which land within centimetres of each other."""
    if result.settings.dimension is Dimension.HEIGHTS:
        return []
    points, observations = result.survey.points, result.survey.observations
    station, far = sight_edges(observations, observations.used)
    sights = np.bincount(np.append(station, far), minlength=len(points))
    computed = (sights > 0) & (points.role != Role.FIXED)
    # A traverse's closing point must be listed before the check shots.
    importance = np.where(points.role == Role.FIXED, sights.max(initial=0) + 1, sights)
    plan, height = result.coordinates[:, :2], result.coordinates[:, 2]
    # One point stands for each small cell, or thousands at one spot would give millions of pairs.
    placed = np.flatnonzero(np.isfinite(plan).all(axis=1))
    placed = placed[np.argsort(-importance[placed], kind="stable")]
    cells = np.floor(plan[placed] / _CELL)
    leaders = placed[np.unique(cells[:, 0] + 1j * cells[:, 1], return_index=True)[1]]
    first, second, gaps = close_pairs(plan, plan[leaders], NEAR)
    second = leaders[second]
    once = (first > second) | ~np.isin(first, leaders)
    level = ~(np.abs(height[first] - height[second]) > _NEAR_IN_HEIGHT)
    chosen = np.flatnonzero(once & level & (computed[first] | computed[second]))
    if len(chosen):
        # What was measured from one to the other is two points.
        chosen = chosen[~np.isin(line_keys(first, second)[chosen], line_keys(station, far))]
    if not len(chosen):
        return []
    lesser = importance[first] <= importance[second]
    first, second = np.where(lesser, first, second), np.where(lesser, second, first)
    chosen = chosen[np.lexsort((gaps[chosen], -importance[first[chosen]]))]
    names = [f"{points.ids[first[i]]}={points.ids[second[i]]}" for i in chosen[:MOST_LISTED]]
    described = [
        tr("{pair} ({gap} mm)", pair=pair, gap=round(1000 * gap))
        for pair, gap in zip(names, gaps[chosen].tolist())
    ]
    return [
        Message(
            "same-place|These points land within centimetres of each other: {pairs}. If a pair is "
            "one point, enter it under “Names that are one point” (SAME_POINTS), like {example}.",
            pairs=listing([*described, *chosen[MOST_LISTED:]]),
            example=names[0],
        )
    ]
