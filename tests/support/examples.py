"""What every environment must make of the examples: a dense adjustment of their files.

The files are read here by hand, by the rules in docs/sets.md, with the default instrument.
"""

import csv
import math
from typing import NamedTuple

import numpy as np
import pytest

from support.networks import ANGULAR, SD_ANGLE, dense_adjustment, positions, simulate
from trigpoint.geodesy.model.survey import Kind
from trigpoint.scripts.make_examples import BAD_SIGHT, FOLDER, GON, NETWORK, ORIGIN, TRAVERSE

JOBS = ("traverse", "network", "site")
RADIUS, REFRACTION = 6_371_000, 0.13


class Found(NamedTuple):
    points: dict  # name → east, north, and their sds
    sigma0: float
    dof: int
    suspects: list  # station and target of each


def check_example(job, found):
    """Two environments that pass agree within 0.002 mm."""
    places = TRAVERSE if job == "traverse" else NETWORK
    truth = {name: np.add(at[:2], ORIGIN) for name, at in places.items()}
    dense = _adjusted(truth, _instrument_file() if job == "site" else _field_book(job))
    sigma0 = math.sqrt(dense["pvv"] / dense["dof"])
    assert found.points.keys() == truth.keys()
    for number, name in enumerate(truth):
        sds = sigma0 * np.sqrt(np.diag(dense["cofactors"][number, :2, number, :2]))
        expected = [*dense["coordinates"][number, :2], *sds]
        assert found.points[name] == pytest.approx(expected, abs=1e-6, rel=0), name
        assert found.points[name][:2] == pytest.approx(truth[name], abs=0.01, rel=0), name
    assert (found.sigma0, found.dof) == (pytest.approx(sigma0, rel=1e-4), dense["dof"])
    assert [tuple(ends) for ends in found.suspects] == ([] if job == "traverse" else [BAD_SIGHT])


def _adjusted(truth, rows):
    """``rows`` hold kind, station, target, value and sd."""
    control = [name for name in truth if name.startswith("CP")]
    survey = simulate(truth, [row[:3] for row in rows], fixed=control)
    zeros, values = {}, []
    for (kind, station, _, value, _), exact in zip(rows, survey.observations.value):
        # The dense adjustment starts from the orientations of the simulation.
        values.append(value - (zeros.setdefault(station, value - exact) if kind in ANGULAR else 0))
    sds = np.array([row[4] for row in rows])
    return dense_adjustment(
        survey.with_observations(value=np.array(values), sd=sds), positions(truth)
    )


def _sd_length(length):
    return 0.002 + 2e-6 * length


def _field_book(job):
    rows = []
    text = (FOLDER / f"{job}_observations.csv").read_text(encoding="utf-8")
    for station, target, direction, length, _ in csv.reader(text.splitlines()[1:]):
        rows.append((Kind.DIRECTION, station, target, float(direction) * GON, SD_ANGLE))
        if length:
            rows.append((Kind.DISTANCE, station, target, float(length), _sd_length(float(length))))
    return rows


def _instrument_file():
    faces = {}
    for line in (FOLDER / "site.gsi").read_text(encoding="utf-8").splitlines():
        first, *others = line.split()
        name, words = first[8:].lstrip("0"), {word[:2]: int(word[6:]) for word in others}
        if "88" in words:
            station, instrument = name, words["88"] / 1e3
        elif "21" in words:
            reading = words["21"] * GON / 1e5, words["22"] * GON / 1e5, words["31"] / 1e4
            above_marks = (instrument + words["87"] / 1e3) / 2
            faces.setdefault((station, name, above_marks), []).append(reading)
    rows = []
    for (*ends, above_marks), (one, two) in faces.items():
        direction = one[0] + math.remainder(two[0] - one[0], math.pi) / 2
        zenith, slope = (one[1] + math.tau - two[1]) / 2, (one[2] + two[2]) / 2
        zenith -= (1 - REFRACTION) * slope * math.sin(zenith) / (2 * RADIUS)
        level = slope * math.sin(zenith) / (1 + above_marks / RADIUS)
        sd = math.hypot(math.sin(zenith) * _sd_length(slope), slope * math.cos(zenith) * SD_ANGLE)
        rows += [(Kind.DIRECTION, *ends, direction, SD_ANGLE), (Kind.DISTANCE, *ends, level, sd)]
    return rows
