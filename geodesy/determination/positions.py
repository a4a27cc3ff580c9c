"""The new points in plan: each placed in closed form, then all in one adjustment."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.engine import adjust
from ..adjustment.undetermined import by_name, none_determined
from ..base.arrays import Bools, Floats, Ints
from ..base.errors import DivergenceError, GeometryError, InputError
from ..base.grouping import group_mean
from ..base.messages import MOST_LISTED, Message
from ..base.progress import Progress
from ..model.control import given_heights, with_known_positions
from ..model.involvement import belongs_to, depends_on, involved, sight_edges
from ..model.result import Result
from ..model.settings import Dimension, Settings
from ..model.standard_deviations import standard_deviations
from ..model.survey import Kind, Role, Survey
from ..preparation.reference_marks import Marks
from ..projection.curvature import corrections_at
from .fixes import Fix
from .method import PointMethod
from .placing import UNPLACED, Placing, TieGraph


@dataclass(frozen=True, eq=False)
class Positions:
    result: Result
    other: Result  # with the second solution of every point that has two
    placing: Placing


def find_positions(
    survey: Survey,
    method: PointMethod,
    settings: Settings,
    progress: Progress,
    given_up: Mapping[int, Message],
) -> Positions:
    """Determine all new points but those ``given_up``. Raises GeometryError if none can be."""
    plane = survey.keeping(belongs_to(survey.observations, Dimension.PLANE))
    controlled, known = control_of(plane)
    every_row = np.ones(len(survey.observations), dtype=bool)
    new = ~known & involved(survey.observations, every_row, len(known))[:, 0]
    _require_points(survey, known, new)
    placing = placing_at(
        controlled, known, _provisional(controlled, known), settings, progress.part(0, 0.1)
    )
    placing.fixes.update((point, Fix((), reason)) for point, reason in given_up.items())
    wanted = [point for point in np.flatnonzero(new).tolist() if point not in given_up]
    placing.place(wanted, method, progress.part(0.1, 0.35))
    failed = {
        p: fix.remark
        for p, fix in sorted(placing.fixes.items())
        if not fix.positions and fix.remark
    }
    if len(failed) == len(placing.fixes):
        raise none_determined(survey, failed)
    _keep_marks(controlled, placing, failed)

    twofold = [point for point, fix in placing.fixes.items() if len(fix.positions) == 2]
    barred = _barred(controlled, placing.wave, twofold)
    usable = controlled.with_observations(used=plane.observations.used & ~barred)
    start = _with_starts(usable, placing, 0)
    try:
        result = other = adjust(start, settings, progress.part(0.4, 0.7 if twofold else 1))
    except DivergenceError:
        if not (contradicted := placing.contradicted(progress.part(1, 1))):
            raise
        lost = {**given_up, **contradicted}
        return find_positions(survey, method, settings, progress.part(1, 1), lost)
    if result.statistics.defect:
        raise GeometryError(
            Message(
                "lost-backsight|The new points are oriented only through one that cannot be "
                "determined. Add a sight to a second known point, or an azimuth."
            ),
            *by_name(survey, failed),
        )
    if twofold:
        other = adjust(_with_starts(start, placing, -1), settings, progress.part(0.7, 1))
    return Positions(_explained(result, plane, placing, failed, barred), other, placing)


def _keep_marks(survey: Survey, placing: Placing, failed: dict[int, Message]) -> None:
    """A mark that only hands on an orientation needs no position; the engine knows what to do."""
    marks = Marks(survey, Dimension.PLANE)
    for station, mark in zip(marks.stations, marks.points):
        if station in placing.placed and mark in failed:
            placing.wave[mark] = placing.wave[station] + 1
            del failed[mark], placing.fixes[mark]


def control_of(survey: Survey) -> tuple[Survey, Bools]:
    """Which points are known. There is no free network here, so datum points are held."""
    role = np.where(survey.points.role == Role.DATUM, Role.FIXED, survey.points.role)
    return with_known_positions(survey.with_points(role=role))


def _require_points(survey: Survey, known: Bools, new: Bools) -> None:
    if not known.any():
        raise InputError.that(
            "none-known|There is no known point. Give at least the stations or targets a "
            "position and the role fixed, or use “Adjust network” for a free network."
        )
    if not new.any():
        raise InputError.that(
            "none-new|There is no new point: all {count} have a position, and so count as "
            "known. Give the role new to those whose position is only rough.",
            count=int(known.sum()),
        )


def _provisional(survey: Survey, known: Bools) -> Floats:
    """New points beside their known neighbours: near enough for scale and convergence."""
    coordinates = survey.points.coordinates.copy()
    first, second = sight_edges(survey.observations, survey.observations.used)
    near, far = np.append(first, second), np.append(second, first)
    for axis in (0, 1):
        beside = group_mean(near, coordinates[far, axis], known[far], len(known))
        anywhere = coordinates[known, axis].mean()
        coordinates[~known, axis] = np.nan_to_num(beside, nan=anywhere)[~known]
    coordinates[~known, 0] += np.linspace(1, 2, (~known).sum())  # no sight may be of no length
    return coordinates


def placing_at(
    survey: Survey, known: Bools, coordinates: Floats, settings: Settings, progress: Progress
) -> Placing:
    """With the observations reduced to the grid as at these ``coordinates``."""
    observations = survey.observations
    corrections = corrections_at(survey, coordinates, settings)
    values = (observations.value + corrections.shift) * corrections.stretch(observations)
    sds = standard_deviations(survey, survey.points.coordinates, settings.instrument)
    progress.step(0)
    return Placing(survey.points, known, TieGraph(observations, values, sds, len(known)))


def _barred(survey: Survey, wave: Ints, twofold: list[int]) -> Bools:
    """Observations of failed points, and those through which a wrong solution would spread."""
    observations = survey.observations
    barred = depends_on(observations, np.repeat((wave == UNPLACED)[:, None], 3, axis=1))
    ends = np.column_stack(observations.ends)
    doubtful, waves = np.isin(ends, twofold), np.append(wave, 0)[ends]
    own_wave = np.where(doubtful, waves, UNPLACED).min(axis=1, keepdims=True)
    barred |= (waves >= own_wave).sum(axis=1) > 1
    barred |= doubtful[:, 1] & observations.are(Kind.DIRECTION)
    return barred


def _with_starts(survey: Survey, placing: Placing, solution: int) -> Survey:
    coordinates = survey.points.coordinates.copy()
    for point, fix in placing.fixes.items():
        if fix.positions:
            coordinates[point, :2] = fix.positions[solution].imag, fix.positions[solution].real
    return survey.with_points(coordinates=coordinates)


def _explained(
    result: Result, given: Survey, placing: Placing, failed: dict[int, Message], barred: Bools
) -> Result:
    """The engine's result in terms of the survey as given, with the reasons and remarks."""
    coordinates, covariance = result.coordinates.copy(), result.covariance.copy()
    coordinates[list(failed), :2] = covariance[list(failed)] = np.nan
    coordinates[:, 2] = given_heights(given)
    undetermined = dict(sorted({**result.undetermined, **failed}.items()))
    remarks = {
        point: fix.remark
        for point, fix in sorted(placing.fixes.items())
        if fix.remark and point not in undetermined
    }
    notes = {p: note for p, note in result.point_notes.items() if p not in undetermined}
    left_out = np.flatnonzero(barred & given.observations.used).tolist()
    reason = Message(
        "to-unplaced|It leads to a point that cannot be determined, or that has two solutions."
    )
    warnings = [*by_name(given, undetermined), *by_name(given, remarks)]
    if (more := len(warnings) - MOST_LISTED) > 0:
        warnings[MOST_LISTED:] = [
            Message(
                "more-remarks|{count} more points have such a remark, in their field note.",
                count=more,
            )
        ]
    return replace(
        result,
        survey=given.with_observations(sd=result.survey.observations.sd),
        coordinates=coordinates,
        covariance=covariance,
        fit=replace(result.fit, notes={**result.fit.notes, **dict.fromkeys(left_out, reason)}),
        undetermined=undetermined,
        point_notes={**notes, **remarks},
        warnings=(*result.warnings, *warnings),
    )
