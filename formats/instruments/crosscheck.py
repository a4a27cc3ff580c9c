"""The instrument's own coordinates, set against the readings as they were understood."""

from __future__ import annotations

from dataclasses import replace
from math import isnan

from ...geodesy.base.messages import listing
from .job import FieldJob
from .keyed_control import Point
from .model import Place, Shot, or_zero

_UNEXPLAINED = 0.01  # metres; more than rounding can do


def check_coordinates(job: FieldJob, points: dict[str, Point]) -> None:
    """Say whether they agree, and take a setup's orientation from them where it is not stated."""
    gaps, astray, swapped = [], [], []
    rises: dict[int, float] = {}  # by line, where the heights disagree
    for setup in job.through(job.setups, 0.83):
        station = setup.place if setup.place.placed else points[setup.station].place
        shots = [shot for shot in setup.shots if shot.located]
        if not (shots and station.placed):
            continue
        implied = _orientation(station, shots)
        mirrored = _fits_swapped(station, shots, setup.orientation)
        if isnan(setup.orientation) or (
            len(shots) > 1
            and not _fits(station, shots, setup.orientation)
            and _fits(station, shots, implied)
        ):
            setup.orientation = implied
        for shot in shots:
            gap = shot.seen_from(setup.orientation).distance_to(station)
            if gap <= shot.leeway:
                gaps.append(gap)
                rise = shot.seen_from(0.0).height - station.height - or_zero(shot.hi)
                # Zero is what instruments store when they work without heights.
                if abs(rise) > shot.height_leeway and shot.place.height:
                    rises[shot.line] = rise
            else:
                astray.append(shot.line)
                swapped.append(mirrored)
    if rises:
        job.book.warn_that(
            "own-heights-off|The instrument's own heights are up to {gap} mm from what the "
            "readings give, in lines {lines}. Check the station, instrument and target heights "
            "there.",
            gap=f"{max(map(abs, rises.values())) * 1000:.0f}",
            lines=listing(rises),
        )
    if gaps and max(gaps) > _UNEXPLAINED and not job.scaled:
        job.book.warn_that(
            "own-points-off|The instrument's own coordinates are up to {gap} mm from what the "
            "readings give. Unless it reduced them to a grid, check the prism constant.",
            gap=f"{max(gaps) * 1000:.0f}",
        )
    elif gaps:
        job.book.note_that(
            "own-points-fit|The instrument's own coordinates agree with the readings of "
            "{count} sights, within {gap} mm in plan.",
            count=len(gaps),
            gap=f"{max(gaps) * 1000:.1f}",
        )
    if astray and all(swapped):
        job.book.warn_that(
            "own-swapped|The coordinates in the file do not fit its readings, but would with "
            "east and north exchanged. If the file has them in the other order, set SWAP_AXES."
        )
    elif astray:
        job.book.warn_that(
            "own-points-wrong|The instrument's own coordinates do not follow from the readings in "
            "lines {lines}. Check the station, the orientation, offsets and prism constants there.",
            lines=listing(astray),
        )


def _orientation(station: Place, shots: list[Shot]) -> float:
    longest = max(shots, key=lambda shot: shot.horizontal)
    return station.azimuth_to(longest.place) - longest.face_one_direction


def _fits(station: Place, shots: list[Shot], orientation: float) -> bool:
    return all(shot.seen_from(orientation).distance_to(station) <= shot.leeway for shot in shots)


def _fits_swapped(station: Place, shots: list[Shot], orientation: float) -> bool:
    station = Place(station.north, station.east)
    shots = [replace(shot, place=Place(shot.place.north, shot.place.east)) for shot in shots[:20]]
    if _fits(station, shots, orientation):
        return True
    return len(shots) > 1 and _fits(station, shots, _orientation(station, shots))
