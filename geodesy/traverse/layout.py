"""All routes and side shots of a survey, computed by one rule."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Complexes, Floats
from ..base.graphs import components
from ..base.progress import Progress
from ..geometry.plane import NOWHERE, to_complex, to_coordinates
from ..model.corrections import Corrections
from ..model.involvement import sight_edges
from ..model.settings import Settings
from ..model.standard_deviations import standard_deviations
from ..model.survey import Kind, Role, Survey
from ..projection.curvature import corrections_at
from .azimuths import orientations
from .course import Course, run_course
from .readings import Reading, Readings
from .route import Route
from .rules import Method, UndefinedRuleError

MOST_PASSES = 30
SETTLED = 1e-6  # metres


class SideShot(NamedTuple):
    """One polar determination of a side shot."""

    point: int
    station: int
    azimuth: Reading
    length: Reading
    share: float  # in the mean of the point's determinations


@dataclass(frozen=True, eq=False)
class Layout:
    courses: Sequence[Course]
    shots: Sequence[SideShot]
    frame: Complexes  # the control and the stations
    positions: Complexes  # and the side shots
    sds: Floats
    corrections: Corrections
    fixed: Bools  # the other known points have the errors of their observed coordinates


class Plotter:
    """Computes the routes of a survey, by any rule.

    ``control`` marks the points that are held; in a ``local`` grid they were only assumed.
    """

    def __init__(
        self,
        survey: Survey,
        settings: Settings,
        control: Bools,
        routes: Sequence[Route],
        local: bool,
        sights: Readings | None = None,
    ) -> None:
        self.survey, self.settings, self.control, self.routes = survey, settings, control, routes
        self.local = local
        self.sights = sights or Readings(survey.observations)
        self._given = to_complex(survey.points.coordinates)

    def lay_out(self, method: Method, progress: Progress) -> Layout:
        """Weights and reductions depend on the positions, so this repeats until they settle."""
        survey, observations = self.survey, self.survey.observations
        held = np.where(self.control, self._given, NOWHERE)
        positions, last = held, None
        for number in range(MOST_PASSES):
            coordinates = to_coordinates(positions, survey.points.coordinates[:, 2])
            sds = standard_deviations(survey, coordinates, self.settings.instrument)
            corrections = corrections_at(survey, coordinates, self.settings)
            scale = corrections.stretch(observations)
            inputs = np.array([(observations.value + corrections.shift) * scale, sds * scale])
            if last is not None and np.array_equal(inputs, last, equal_nan=True):
                break
            self.sights.weigh(inputs[0], inputs[1])
            part = progress.part(1 - 0.5**number, 1 - 0.5 ** (number + 1))
            courses, frame = self._courses(held, method, part.part(0, 0.7))
            shots, moved = self._side_shots(frame, part.part(0.7, 1))
            settled = last is not None and not np.any(np.abs(moved - positions) > SETTLED)
            positions, last = moved, inputs
            if settled:
                break
        else:
            raise UndefinedRuleError.that(
                "rule-diverges|{method}: the positions and the reductions that depend on them "
                "do not settle. Check the coordinate system, or use another method.",
                method=method.label,
            )
        fixed = survey.points.role == Role.FIXED
        return Layout(courses, shots, frame, positions, sds, corrections, fixed)

    def bearings(self, frame: Complexes, station: int) -> dict[int, Reading]:
        """The azimuths of a station's targets and setups, oriented on the points of ``frame``."""
        given = orientations(self.sights, frame, station, self.sights.targets(station))
        return self.sights.spread(station, given)

    def _courses(
        self, held: Complexes, method: Method, progress: Progress
    ) -> tuple[list[Course], Complexes]:
        frame, courses = held.copy(), []
        control, ids = set(np.flatnonzero(self.control).tolist()), self.survey.points.ids
        for number, route in enumerate(self.routes):
            progress.step(number / len(self.routes))
            course = run_course(route, ids, self.sights, frame, control, method, self._assume)
            frame[list(route.stations)] = course.positions
            courses.append(course)
        return courses, frame

    def _side_shots(self, frame: Complexes, progress: Progress) -> tuple[list[SideShot], Complexes]:
        observations, placed = self.survey.observations, np.isfinite(frame)
        rows = observations.are(Kind.DISTANCE) & observations.used
        first, second = observations.station[rows], observations.target[rows]
        outward = np.column_stack([np.append(first, second), np.append(second, first)])
        outward = np.unique(outward[placed[outward[:, 0]] & ~placed[outward[:, 1]]], axis=0)
        shots, here, bearings = [], -1, {}
        for number, (station, point) in enumerate(outward.tolist()):
            if station != here:
                progress.step(number / len(outward))
                here, bearings = station, self.bearings(frame, station)
            azimuth, length = bearings.get(point), self.sights.length(station, point)
            if azimuth is not None and length is not None:
                weight = 1 / (length.variance + length.value**2 * azimuth.variance)
                shots.append(SideShot(point, station, azimuth, length, weight))
        points = np.array([shot.point for shot in shots], dtype=np.int64)
        totals = np.bincount(points, [shot.share for shot in shots], len(frame))
        shots = [shot._replace(share=shot.share / totals[shot.point]) for shot in shots]
        positions = frame.copy()
        positions[points] = 0
        for shot in shots:
            sight = cmath.rect(shot.length.value, shot.azimuth.value)
            positions[shot.point] += shot.share * (frame[shot.station] + sight)
        return shots, positions

    def _assume(self, route: Route) -> float | None:
        """North, or towards a rough position: only where nothing could contradict the choice."""
        first, second = route.stations[:2]
        # An open traverse that leaves real control in an assumed direction is of no use to anyone.
        if not self._free_to_turn[first] or not (self.local or first == route.stations[-1]):
            return None
        sight = complex(self._given[second] - self._given[first])
        return cmath.phase(sight) if abs(sight) > 0 else 0.0

    @cached_property
    def _free_to_turn(self) -> Bools:
        observations = self.survey.observations
        pieces = components(len(self.control), *sight_edges(observations, observations.used))
        orienting = observations.are(Kind.AZIMUTH, Kind.EAST, Kind.NORTH, Kind.D_EAST, Kind.D_NORTH)
        orienting &= observations.used & ~observations.control
        free: Bools = (np.bincount(pieces, self.control) == 1)[pieces]
        return free & ~np.isin(pieces, pieces[observations.station[orienting]])
