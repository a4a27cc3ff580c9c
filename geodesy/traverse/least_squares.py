"""Least squares for traverses: the one engine, started from the compass rule."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence

import numpy as np

from ..adjustment.blunders import Suspect, suspects_of
from ..adjustment.engine import adjust
from ..base.arrays import Complexes, index_array
from ..base.errors import DivergenceError, GeometryError
from ..base.limits import GROSS, GROSS_RESIDUAL
from ..base.messages import Message
from ..base.progress import Progress
from ..geometry.plane import to_coordinates
from ..model.result import Result
from ..model.survey import NO_POINT, Role, Survey
from .course import Course
from .diagnosis import Culprit, Diagnosis
from .layout import Layout, Plotter
from .origins import has_datum_points
from .rules import Method


def least_squares(
    survey: Survey,
    plotter: Plotter,
    layout: Layout,
    diagnoses: Sequence[Diagnosis | None],
    progress: Progress,
) -> Result:
    """There is a diagnosis for each course. Datum points of the user's own keep their part."""
    points, courses = survey.points, layout.courses
    free = has_datum_points(survey)
    named = [each for each in diagnoses if each is not None and each.names_an_error]
    offered = [suspect for diagnosis in named for suspect in _suspects(diagnosis)]
    offered += _contradictory_shots(survey, layout)
    if gross := [each.culprits[0] for each in named if each.gross]:
        layout = _corrected(plotter, gross).lay_out(Method.COMPASS, progress.part(0, 0))
    # As the only datum point, the second station holds the azimuth that was assumed.
    assumed = [course.route.stations[1] for course in courses if course.assumed is not None]
    if not free:
        role = points.role.copy()
        role[assumed] = Role.DATUM
        positions = _starting_positions(layout)
        computed = to_coordinates(positions, points.coordinates[:, 2])
        placed = np.isfinite(positions)[:, None]
        survey = survey.with_points(
            coordinates=np.where(placed, computed, points.coordinates), role=role
        )
    gaps = [course.gap for course in courses if course.gap is not None]
    try:
        result = adjust(survey, plotter.settings, progress, offered=offered)
    except DivergenceError as error:
        raise DivergenceError(*_far_from_closing(survey, courses), *error.messages) from None
    except GeometryError as error:
        raise type(error)(*gaps, *error.messages) from None
    if gaps and not free and result.statistics.defect > len(assumed):
        # The engine would place a loose traverse at will, which here hides a mistake.
        raise GeometryError(*gaps)
    return result


def _suspects(diagnosis: Diagnosis) -> list[Suspect]:
    rows = diagnosis.culprits[0].rows
    alike = {row for culprit in diagnosis.culprits for row in culprit.reading.rows}
    return suspects_of(rows, tuple(alike.difference(rows)))


def _corrected(plotter: Plotter, culprits: Sequence[Culprit]) -> Plotter:
    """Spread over the traverse, a gross error would spoil every starting value."""
    value = plotter.survey.observations.value.copy()
    for culprit in culprits:
        value[culprit.rows] -= culprit.error * np.sign(culprit.reading.terms[culprit.rows[0]])
    survey = plotter.survey.with_observations(value=value)
    return Plotter(survey, plotter.settings, plotter.control, plotter.routes, plotter.local)


def _starting_positions(layout: Layout) -> Complexes:
    """A route with a gap has no positions, but its assumed azimuth must still be held."""
    positions = layout.positions.copy()
    for course in layout.courses:
        if course.assumed is not None and course.gap is not None:
            first, second = course.route.stations[:2]
            length = next((each.value for each in course.lengths if each is not None), 1.0)
            positions[second] = positions[first] + cmath.rect(length, course.assumed)
    return positions


def _contradictory_shots(survey: Survey, layout: Layout) -> list[Suspect]:
    """Of a side shot whose determinations lie grossly apart, all but one."""
    observations, ids = survey.observations, survey.points.ids
    kept = index_array(len(ids) + 1, NO_POINT)  # the spare entry takes NO_POINT
    for shot in sorted(layout.shots, key=lambda shot: (shot.share, ids[shot.station])):
        place = layout.frame[shot.station] + cmath.rect(shot.length.value, shot.azimuth.value)
        if abs(place - layout.positions[shot.point]) > GROSS * shot.length.value:
            kept[shot.point] = shot.station
    ends = np.array(observations.ends)
    station = kept[ends].max(axis=0)
    doubted = observations.used & (station != NO_POINT)
    spare = doubted & (observations.station != station) & (observations.target != station)
    rivals = tuple(np.flatnonzero(doubted & ~spare).tolist())
    return suspects_of(np.flatnonzero(spare).tolist(), rivals)


def _far_from_closing(survey: Survey, courses: Sequence[Course]) -> Iterator[Message]:
    for course in courses:
        share = np.abs(course.misclosures).sum() / np.abs(course.legs).sum()
        if share > GROSS_RESIDUAL:
            yield Message(
                "miscloses|Traverse {name} miscloses by {share:.1f} % of its length. Check its "
                "angles, distances and known points.",
                name=course.route.label(survey.points.ids),
                share=100 * share,
            )
