"""The errors of the points of a layout, carried through the rule that computed them.

A rule is linearised where the misclosures are zero. Changes of its shares then multiply nothing,
so they drop out, and what is left is linear in the observations.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Ints, index_range
from ..base.progress import Progress
from ..geometry.plane import running
from ..model.control import coordinate_shares
from ..model.survey import Kind, Observations
from .course import Course
from .forms import Errors, Forms
from .layout import Layout
from .readings import ZERO, Reading


class Propagation:
    """``errors`` has the lengths' sds on the grid; ``misclosures`` has an entry for each course."""

    def __init__(self, observations: Observations, layout: Layout, progress: Progress) -> None:
        self._layout = layout
        scale = layout.corrections.stretch(observations)
        self.errors = Errors(layout.sds * scale, sum(len(each.legs) for each in layout.courses))
        self.misclosures: list[Forms] = []
        self._blocks = [Forms.of([{}])]
        self._block, self._place = np.zeros((2, len(layout.positions)), dtype=np.int64)
        self._add_observed_control(observations)
        first_leg = 0
        for number, course in enumerate(layout.courses):
            progress.step(number / len(layout.courses))
            self._add_course(course, first_leg)
            first_leg += len(course.legs)
        self._add_side_shots()

    def points(self, points: ArrayLike) -> Forms:
        """The errors of these points' positions."""
        chosen = np.asarray(points, dtype=np.int64)
        order = np.argsort(self._block[chosen], kind="stable")
        groups = np.split(chosen[order], np.flatnonzero(np.diff(self._block[chosen][order])) + 1)
        parts = [
            self._blocks[self._block[each[0]]].take(self._place[each])
            for each in groups
            if len(each)
        ]
        return Forms.stack(parts or self._blocks[:1]).take(np.argsort(order))

    def readings(self, stations: Sequence[int], readings: Sequence[Reading]) -> Forms:
        """The errors of azimuths that rest partly on the coordinates of other points."""
        lines: list[tuple[int, int]] = []
        observed, computed = [], []
        for station, reading in zip(stations, readings):
            observed.append({row: reading.terms[row] for row in reading.rows})
            given = {~key: weight for key, weight in reading.terms.items() if key < 0}
            computed.append(dict(enumerate(given.values(), len(lines))))
            lines += [(station, target) for target in given]
        if not lines:
            return Forms.of(observed)
        first, second = np.array(lines).T
        frame = self._layout.frame
        turned = (self.points(second) - self.points(first)).times(
            1 / (frame[second] - frame[first])
        )
        return Forms.of(observed) + Forms.of(computed).substituting(turned.imag)

    def _store(self, points: Ints, forms: Forms) -> None:
        self._block[points], self._place[points] = len(self._blocks), index_range(len(points))
        self._blocks.append(forms)

    def _add_observed_control(self, observations: Observations) -> None:
        shares = coordinate_shares(observations)
        moving = (shares > 0) & ~self._layout.fixed[observations.station]
        terms: dict[int, dict[int, complex]] = {}
        for kind, axis in ((Kind.NORTH, 1.0), (Kind.EAST, 1j)):
            for row in np.flatnonzero(observations.are(kind) & moving).tolist():
                terms.setdefault(int(observations.station[row]), {})[row] = axis * shares[row]
        self._store(np.array(list(terms), dtype=np.int64), Forms.of(list(terms.values())))

    def _add_course(self, course: Course, first_leg: int) -> None:
        stations, held = np.array(course.route.stations), np.array(course.held)
        numbers = index_range(len(stations))
        given, reach = self.points(stations[held]), running(course.legs)
        errors = self._from_start(course, first_leg) + given.take(0 * numbers)
        if course.pivot is not None:
            misfit = self.points(stations[[course.pivot]]) - errors.take([course.pivot])
            swing = misfit.times(1 / reach[course.pivot]).imag
            errors += swing.take(0 * numbers).times(1j * reach)

        misfits = given - errors.take(held)
        misclosures = misfits.take(index_range(1, len(held))) - misfits.take(
            index_range(len(held) - 1)
        )
        self.misclosures.append(misclosures)
        closure = np.searchsorted(held, numbers, side="right") - 1
        north, east = running(course.north_shares), running(course.east_shares)
        errors = Forms.total(
            errors,
            misfits.take(closure),
            misclosures.real.take(closure).times(north - north[held[closure]]),
            misclosures.imag.take(closure).times(east - east[held[closure]]),
        )
        if course.assumed is not None:
            swing = (errors.take([1]) - errors.take([0])).times(1 / reach[1]).imag
            errors -= swing.take(0 * numbers).times(1j * reach)
        new = np.setdiff1d(numbers, held)
        self._store(stations[new], errors.take(new))

    def _from_start(self, course: Course, first_leg: int) -> Forms:
        """Each station's error against the first, with the angles balanced."""
        azimuths, legs = course.azimuths, course.legs
        count, anchors = len(legs), azimuths.anchors
        # A leg with an observed azimuth is turned by that alone; the others by the angles too.
        chained = np.array([reading is None for reading in azimuths.observed])
        swings = np.where(chained, 1j * legs, 0)
        levers = running(swings)
        turns = Forms.of([{}, *((turn or ZERO).terms for turn in azimuths.turns[1:])])
        shifts = Forms.total(
            Forms.of([(length or ZERO).terms for length in course.lengths]).times(legs / abs(legs)),
            Forms.of([(reading or ZERO).terms for reading in azimuths.observed]).times(1j * legs),
            turns.times(-levers[:-1]),
        )
        self.errors.enter(first_leg, shifts, turns)
        shift, turn = self.errors.sums(first_leg, count)

        parts = [shift, turn.times(levers)]
        closing = Forms.of([(azimuths.turns[0] or ZERO).terms]) + turn.take([count])
        for number in np.union1d(azimuths.lower[chained], azimuths.upper[chained]).tolist():
            anchor = anchors[number]
            offset = Forms.total(
                self.readings([anchor.station], [anchor.reading]),
                turn.take([anchor.leg + 1]).times(-1.0),
                closing.times(-float(anchor.laps)),
            )
            share = (azimuths.lower == number) * (1 - azimuths.fraction)
            share += (azimuths.upper == number) * azimuths.fraction
            lever = running(swings * share)
            parts.append(offset.take(np.where(lever == 0, -1, 0)).times(lever))
        return Forms.total(*parts)

    def _add_side_shots(self) -> None:
        shots = self._layout.shots
        if not shots:
            return
        stations = [shot.station for shot in shots]
        units = np.exp(1j * np.array([shot.azimuth.value for shot in shots]))
        lengths = np.array([shot.length.value for shot in shots])
        polar = Forms.total(
            self.points(stations),
            Forms.of([shot.length.terms for shot in shots]).times(units),
            self.readings(stations, [shot.azimuth for shot in shots]).times(1j * units * lengths),
        )
        means: dict[int, dict[int, float]] = {}
        for number, shot in enumerate(shots):
            means.setdefault(shot.point, {})[number] = shot.share
        self._store(np.array(list(means)), Forms.of(list(means.values())).substituting(polar))
