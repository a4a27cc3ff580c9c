"""Least squares for traverses: the one engine, started from the compass rule."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..adjustment.engine import adjust
from ..base.arrays import Complexes, index_array
from ..base.errors import DivergenceError, GeometryError
from ..base.messages import Message
from ..base.progress import Progress
from ..geometry.plane import to_coordinates
from ..model.result import Result, Status
from ..model.settings import Settings
from ..model.survey import NO_POINT, Role, Survey
from ..preparation.derived import listed
from .blame import with_named_errors
from .course import Course
from .diagnosis import GROSS, Diagnosis
from .layout import Layout
from .origins import has_datum_points

# A share of the length of a side shot: a smaller disagreement would not stop the iteration.
_FAR = 0.1


def least_squares(
    survey: Survey,
    layout: Layout,
    diagnoses: Sequence[Diagnosis | None],
    settings: Settings,
    progress: Progress,
) -> Result:
    """There is a diagnosis for each course. Datum points of the user's own keep their part."""
    points, courses = survey.points, layout.courses
    free = has_datum_points(survey)
    start = survey
    # As the only datum point, the second station holds the azimuth that was assumed.
    assumed = [course.route.stations[1] for course in courses if course.assumed is not None]
    if not free:
        role = points.role.copy()
        role[assumed] = Role.DATUM
        positions = _starting_positions(layout)
        computed = to_coordinates(positions, points.coordinates[:, 2])
        placed = np.isfinite(positions)[:, None]
        start = survey.with_points(
            coordinates=np.where(placed, computed, points.coordinates), role=role
        )
    named = [each for each in diagnoses if each is not None and each.names_an_error]
    gross = [each for each in named if each.gross]
    gaps = [course.gap for course in courses if course.gap is not None]

    def without(rows: list[int]) -> Result:
        # They may have spoilt the starting values too, but for those that hold the datum.
        coordinates, used = points.coordinates.copy(), survey.observations.used.copy()
        coordinates[assumed], used[rows] = start.points.coordinates[assumed], False
        cleaned = start.with_points(coordinates=coordinates).with_observations(used=used)
        return adjust(cleaned, settings, progress.part(1, 1))

    try:
        result = adjust(start, settings, progress)
    except DivergenceError as error:
        doubted, spare = _contradictory_shots(survey, layout)
        left_out = _rows(gross) + spare
        if not left_out:
            raise DivergenceError(*_far_from_closing(survey, courses), *error.messages) from None
        result = _as_suspects(without(left_out), left_out, doubted)
    except GeometryError as error:
        raise type(error)(*gaps, *error.messages) from None
    if gaps and not free and result.statistics.defect > len(assumed):
        # The engine would place a loose traverse at will, which here hides a mistake.
        raise GeometryError(*gaps)
    astray = [each for each in named if _misled(result, each)]
    if not astray:
        return result
    try:
        cleaned = without(_rows(astray))
    except GeometryError:
        return with_named_errors(result, [each for each in astray if each.gross])
    left = set(cleaned.suspects.tolist())
    confirmed = [each for each in astray if each.gross or left.isdisjoint(each.rows)]
    # What the misled test said of the blunders goes too; the other warnings stay.
    warnings = cleaned.warnings if len(confirmed) == len(astray) else result.warnings
    return replace(with_named_errors(result, confirmed), warnings=warnings)


def _rows(diagnoses: Sequence[Diagnosis]) -> list[int]:
    return [row for diagnosis in diagnoses for row in diagnosis.culprits[0].reading.rows]


def _misled(result: Result, diagnosis: Diagnosis) -> bool:
    """Whether the test of single observations points elsewhere than the misclosures do.

    A gross error spoils its linearisation, and one that all repeats share hides from it.
    """
    status = result.fit.status
    likeliest = status[_rows([diagnosis])]
    if (likeliest == Status.EXCLUDED).any():
        return False
    flagged = {row for row in diagnosis.rows if status[row] == Status.SUSPECT}
    if flagged and flagged <= {row for each in diagnosis.culprits for row in each.reading.rows}:
        return False
    if diagnosis.gross:
        return True
    return (bool(flagged) or result.statistics.too_large) and Status.SUSPECT not in likeliest


def _starting_positions(layout: Layout) -> Complexes:
    """A route with a gap has no positions, but its assumed azimuth must still be held."""
    positions = layout.positions.copy()
    for course in layout.courses:
        if course.assumed is not None and course.gap is not None:
            first, second = course.route.stations[:2]
            length = next((each.value for each in course.lengths if each is not None), 1.0)
            positions[second] = positions[first] + cmath.rect(length, course.assumed)
    return positions


def _contradictory_shots(survey: Survey, layout: Layout) -> tuple[list[int], list[int]]:
    """The rows of side shots whose determinations lie far apart; and those beyond one for each."""
    observations, ids = survey.observations, survey.points.ids
    kept = index_array(len(ids) + 1, NO_POINT)  # the spare entry takes NO_POINT
    for shot in sorted(layout.shots, key=lambda shot: (shot.share, ids[shot.station])):
        place = layout.frame[shot.station] + cmath.rect(shot.length.value, shot.azimuth.value)
        if abs(place - layout.positions[shot.point]) > _FAR * shot.length.value:
            kept[shot.point] = shot.station
    ends = np.array([observations.station, observations.target, observations.backsight])
    station = kept[ends].max(axis=0)
    doubted = observations.used & (station != NO_POINT)
    spare = doubted & (observations.station != station) & (observations.target != station)
    return np.flatnonzero(doubted).tolist(), np.flatnonzero(spare).tolist()


def _far_from_closing(survey: Survey, courses: Sequence[Course]) -> Iterator[Message]:
    for course in courses:
        share = np.abs(course.misclosures).sum() / np.abs(course.legs).sum()
        if share > GROSS:
            yield Message(
                "Traverse {name} miscloses by {share:.1f} % of its length. Check its angles, "
                "distances and known points.",
                name=course.route.label(survey.points.ids),
                share=100 * share,
            )


def _as_suspects(result: Result, rows: list[int], doubted: list[int]) -> Result:
    """Where a gross error keeps the iteration from settling, the rest can still be shown."""
    status = result.fit.status.copy()
    status[rows + doubted] = Status.SUSPECT
    warning = Message(
        "Least squares does not settle with these, so it was computed without them: "
        "{observations}.",
        observations=listed(result.survey, np.array(rows)),
    )
    return replace(
        result, fit=replace(result.fit, status=status), warnings=(warning, *result.warnings)
    )
