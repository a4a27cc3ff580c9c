"""Staff readings of a digital level, as height differences."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from math import isnan, nan
from statistics import fmean
from typing import NamedTuple

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import listing, tr
from .job import FieldJob
from .model import Origin, Place, Setup, Shot


class StaffReading(NamedTuple):
    line: int
    name: str
    staff: float
    distance: float


class Level:
    """Gathers one station's back and fore readings, in whatever order and however often read."""

    def __init__(self, job: FieldJob) -> None:
        self._job = job
        self._backs: list[StaffReading] = []
        self._fores: list[StaffReading] = []
        self._last_backs: list[StaffReading] = []
        self._starts = [0]  # of the lines, among the job's setups
        self._branched = False  # an intermediate sight has used the back readings

    def back(self, name: str, staff: float, distance: float) -> None:
        self._add(self._backs, name, staff, distance)

    def fore(self, name: str, staff: float, distance: float) -> None:
        self._add(self._fores, name, staff, distance)

    def intermediate(self, name: str, staff: float, distance: float) -> None:
        backs = self._backs or self._last_backs
        if not backs:
            raise InputError.that(
                "no-level-back|This intermediate sight has no backsight before it."
            )
        self._branched = bool(self._backs)
        self._section(backs, [self._reading(name, staff, distance)])

    def height(self, name: str, height: float) -> None:
        """The height that starts a line, or that the level computed for a point."""
        if self._fores:
            self.close_station()
        self._job.point(name, Place(nan, nan, height), Origin.STATED)

    def close_station(self) -> None:
        if self._backs and self._fores:
            self._section(self._backs, self._fores)
        elif self._fores or (self._backs and not self._branched):
            self._job.skip(tr("staff reading without its partner"))
        self._last_backs = list(self._backs) or self._last_backs
        self._backs.clear()
        self._fores.clear()
        self._branched = False

    def close_line(self) -> None:
        self.close_station()
        self._starts.append(len(self._job.setups))

    def finish(self) -> None:
        self.close_line()
        lines = [self._job.setups[a:b] for a, b in zip(self._starts, self._starts[1:])]
        if len(lines := [line for line in lines if line and line[0].shots]) > 1:
            _separate_turning_points(self._job, lines)

    def _reading(self, name: str, staff: float, distance: float) -> StaffReading:
        if not name or isnan(staff):
            raise InputError.that("bad-staff|The staff reading has no point name or no value.")
        return StaffReading(self._job.line, name, staff, distance)

    def _add(self, side: list[StaffReading], name: str, staff: float, distance: float) -> None:
        reading = self._reading(name, staff, distance)
        if side and side[0].name != name:
            self.close_station()
        side.append(reading)

    def _section(self, backs: list[StaffReading], fores: list[StaffReading]) -> None:
        shot = Shot(
            fores[0].line,
            fores[0].name,
            dh=_mean(backs) - _mean(fores),
            length=backs[0].distance + fores[0].distance or nan,
        )
        self._job.setups.append(Setup(backs[0].line, backs[0].name, shots=[shot]))


def _separate_turning_points(job: FieldJob, lines: list[list[Setup]]) -> None:
    """Levels count the turning points from 1 in every line, so each line's are its own."""
    taken = {position.name for position in job.positions}
    taken.update(shot.target for line in lines for setup in line for shot in setup.shots)
    ends = {line[0].station for line in lines}
    ends.update(shot.target for line in lines for shot in line[-1].shots)
    counted: set[str] = set()
    new_names: dict[str, dict[int, str]] = defaultdict(dict)  # by name and by the line's index
    for index, line in enumerate(job.through(lines, 0.7)):
        numbers = [name for name in dict.fromkeys(s.station for s in line) if name.isdigit()]
        numbers = [name for name in numbers if name not in ends]
        if numbers != [str(count) for count in range(1, len(numbers) + 1)]:
            continue
        own = {name: f"{name}_{index + 1}" for name in numbers if name in counted}
        counted.update(numbers)
        for name in own:
            while own[name] in taken:
                own[name] += "_"
            new_names[name][index] = own[name]
        for setup in line:
            setup.station = own.get(setup.station, setup.station)
            for shot in setup.shots:
                shot.target = own.get(shot.target, shot.target)
    if not new_names:
        return
    firsts = [line[0].line for line in lines]
    for position in job.positions:
        index = bisect_right(firsts, position.line) - 1
        position.name = new_names.get(position.name, {}).get(index, position.name)
    job.book.warn_that(
        "turning-renamed|The turning points are numbered from 1 in several levelling lines. "
        "The later ones are renamed with the number of their line: {points}. If two are one "
        "point after all, say so in SAME_POINTS when you adjust.",
        points=listing(new for names in new_names.values() for new in names.values()),
    )


def _mean(readings: list[StaffReading]) -> float:
    return fmean(reading.staff for reading in readings)
