"""Keeps a gross error at one point from reaching the others.

In one adjustment it would turn the sets that they share, and inflate sigma0 and so every sd.
"""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Callable

import numpy as np

from ..adjustment.undetermined import TO_UNDETERMINED
from ..base.arrays import Bools, Ints, index_range, pair_keys
from ..base.errors import GeometryError
from ..base.messages import Message
from ..model.involvement import belongs_to, direction_sets, involved
from ..model.result import Fit, Pairs, Result, Status
from ..model.settings import Dimension
from ..model.survey import Survey
from .placing import UNPLACED
from .positions import Positions

# Times the critical value. Chance does not get there, so sound data keep their one adjustment.
_BEYOND_CHANCE = 2.0


def doubtful_points(result: Result, suspects: Ints, wave: Ints) -> Bools:
    """The new points that these observations lead to: directly, by a set's orientation, or on."""
    observations, count = result.survey.observations, len(wave)
    used = result.fit.status != Status.EXCLUDED
    ends = np.column_stack(observations.ends)
    waves = np.append(np.where(wave == UNPLACED, 0, wave), 0)[ends]
    # An observation serves the last placed of its points.
    served = (waves == waves.max(axis=1, keepdims=True)) & (waves > 0) & used[:, None]
    rows = np.isin(index_range(len(used)), suspects)
    sets = direction_sets(observations)[0]
    rows |= (sets >= 0) & np.isin(sets, sets[rows & ~served.any(axis=1)])
    doubtful = np.zeros(count + 1, dtype=bool)
    doubtful[ends[served & rows[:, None]]] = True
    order = np.flatnonzero((served.any(axis=1)) & ((waves > 0) & ~served).any(axis=1))
    order = order[np.argsort(waves[order].max(axis=1), kind="stable")]
    for group in np.split(order, np.flatnonzero(np.diff(waves[order].max(axis=1))) + 1):
        onward = (doubtful[ends[group]] & ~served[group]).any(axis=1, keepdims=True)
        doubtful[ends[group][served[group] & onward]] = True
    return doubtful[:count]


def contained(found: Positions, survey: Survey, find: Callable[..., Positions]) -> Positions:
    """The points that no gross error leads to, from an adjustment without those that one does."""
    whole = found.result
    statistics, suspects = whole.statistics, whole.suspects
    worst = np.fmax.reduce(np.abs(whole.fit.std_residual[suspects]), initial=0)
    if worst <= _BEYOND_CHANCE * statistics.critical_w:
        return found
    doubtful = doubtful_points(whole, suspects, found.placing.wave)
    observations, wave = whole.survey.observations, found.placing.wave
    others = (wave > 0) & (wave != UNPLACED) & ~doubtful
    # Stations that sight each other are one network, and are adjusted as one.
    if not doubtful.any() or (doubtful[observations.station] & others[observations.target]).any():
        return found
    given_up = dict.fromkeys(
        [*np.flatnonzero(doubtful).tolist(), *whole.undetermined], TO_UNDETERMINED
    )
    used = survey.observations.used.copy()
    used[np.flatnonzero(belongs_to(survey.observations, Dimension.PLANE))[suspects]] = False
    try:
        sound = find(survey.with_observations(used=used), given_up=given_up)
    except GeometryError:
        return found
    rest = sound.result
    rows = rest.fit.status != Status.EXCLUDED
    points = involved(whole.survey.observations, rows, len(wave))[:, 0]
    note = Message(
        "contained|So that the suspect observations spoil no other point, the others were adjusted "
        "without them and the points they lead to ({points}). The standard deviations of the "
        "others rest on their own {dof} degrees of freedom; sigma0 is that of all observations.",
        points=survey.points.named(np.flatnonzero(doubtful)) or "–",
        dof=rest.statistics.dof,
    )
    result = replace(
        _with_points(whole, rest, points),
        fit=_with_rows(whole.fit, rest.fit, rows),
        statistics=replace(
            statistics,
            variance_factor=rest.statistics.variance_factor,
            ellipse_factor=rest.statistics.ellipse_factor,
        ),
        scale=rest.scale or whole.scale,
        constant=rest.constant or whole.constant,
        pairs=whole.pairs and rest.pairs and _with_pairs(whole.pairs, rest.pairs),
        notes=(*whole.notes, note),
    )
    return Positions(result, _with_points(found.other, sound.other, points), found.placing)


def _with_points(whole: Result, rest: Result, points: Bools) -> Result:
    return replace(
        whole,
        coordinates=np.where(points[:, None], rest.coordinates, whole.coordinates),
        covariance=np.where(points[:, None, None], rest.covariance, whole.covariance),
    )


def _with_rows(whole: Fit, rest: Fit, rows: Bools) -> Fit:
    names = [field.name for field in fields(Fit) if field.name != "notes"]
    columns = {name: np.where(rows, getattr(rest, name), getattr(whole, name)) for name in names}
    notes = {row: note for row, note in whole.notes.items() if not rows[row]}
    notes.update((row, note) for row, note in rest.notes.items() if rows[row])
    return Fit(**columns, notes=notes)


def _with_pairs(whole: Pairs, rest: Pairs) -> Pairs:
    keys = pair_keys(whole.first, whole.second), pair_keys(rest.first, rest.second)
    _, here, there = np.intersect1d(*keys, return_indices=True)
    covariance, known = whole.covariance.copy(), np.isfinite(rest.covariance[there, 0, 0])
    covariance[here[known]] = rest.covariance[there[known]]
    return replace(whole, covariance=covariance)
