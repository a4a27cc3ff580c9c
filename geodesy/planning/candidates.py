"""Sights that could be added to a plan. The observations of one sight share a source row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Ints, index_array, index_range, pair_keys, take_rows
from ..base.errors import InputError
from ..model.survey import Kind, Observations, Survey

MOST_CANDIDATES = 100_000


def within_range(survey: Survey, reach: float, kinds: Sequence[Kind]) -> Observations:
    """A sight for each pair at most ``reach`` metres apart; both ways if it has a direction."""
    placed = np.flatnonzero(survey.points.placed)
    plan = survey.points.coordinates[:, :2]
    axis = int(np.ptp(plan[placed], axis=0).argmax()) if len(placed) else 0
    order = placed[np.argsort(plan[placed, axis])]
    pairs, count = [np.zeros((2, 0), dtype=np.int64)], 0
    # Sweep along the longer extent: compare each point with its next, its second next, and so on.
    for gap in range(1, len(order)):
        apart = plan[order[gap:]] - plan[order[:-gap]]
        if apart[:, axis].min() > reach:
            break
        length = np.hypot(*apart.T)
        pairs.append(np.array([order[:-gap], order[gap:]])[:, (length <= reach) & (length > 0)])
        if (count := count + pairs[-1].shape[1]) > MOST_CANDIDATES:
            raise InputError.that(
                "many-pairs|More than {most} pairs of points lie within the range of the "
                "candidate sights. Choose a shorter range.",
                most=MOST_CANDIDATES,
            )
    ends = np.hstack(pairs)
    if Kind.DIRECTION in kinds:
        ends = np.hstack([ends, ends[::-1]])
    station, target = np.repeat(ends, len(kinds), axis=1)
    rows = np.repeat(index_range(ends.shape[1]) + 1, len(kinds))
    return Observations.of(
        np.tile(kinds, ends.shape[1]), station=station, target=target, source_row=rows
    )


def fitted_to(survey: Survey, candidates: Observations) -> Observations:
    """Without what is planned already, numbered after the plan's rows, and in the plan's sets."""
    planned = take_rows(survey.observations, survey.observations.used)
    count = len(survey.points)

    def keys(observations: Observations) -> Ints:
        return pair_keys(observations.station, observations.target * len(Kind) + observations.kind)

    new = candidates.used & ~np.isin(keys(candidates), keys(planned))
    candidates = take_rows(candidates, new)
    # A direction is only worth something in a set with others: it joins its station's first.
    setup = index_range(count) + survey.observations.setup.max(initial=0) + 1
    directions = np.flatnonzero(planned.are(Kind.DIRECTION))[::-1]
    setup[planned.station[directions]] = planned.setup[directions]
    return replace(
        candidates,
        value=np.full(len(candidates), np.nan),
        setup=setup[candidates.station],
        source_row=candidates.source_row + survey.observations.source_row.max(initial=0),
        traverse=index_array(len(candidates), -1),
        group=index_array(len(candidates), -1),
    )
