import math
from dataclasses import replace

import numpy as np
import pytest

from support.codes import says
from support.sightings import rounds, survey_of, values_of
from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.model.settings import EARTH_RADIUS, Dimension, Instrument, Settings
from trigpoint.geodesy.model.survey import Correlations, Kind
from trigpoint.geodesy.preparation.prepare import drop_foreign, prepare

TARGETS = {"A": (10, 88.0, 120.0), "B": (75.25, 95.5, 80.0)}
FLAT = Settings(curvature=False)
HEIGHTS = replace(FLAT, dimension=Dimension.HEIGHTS)
SIGHT = {"station": "S", "target": "A"}


def only(prepared, kind):
    (row,) = np.flatnonzero(prepared.survey.observations.are(kind))
    observations = prepared.survey.observations
    return observations.value[row], observations.sd[row]


@pytest.mark.parametrize("zeniths", [True, False])
def test_only_setups_with_face_two_are_averaged(zeniths):
    repeated = [{"station": "T", "target": "A", "direction": 5, "distance": 9}] * 2
    prepared = prepare(survey_of(rounds(TARGETS, (0, 90), zeniths=zeniths) + repeated), FLAT)
    directions = values_of(prepared.survey, Kind.DIRECTION)
    assert [value for _, value in directions] == pytest.approx([10, 75.25, 5, 5])
    assert says(prepared.notes, "sets-reduced")
    assert not prepared.warnings


def test_a_survey_without_faces_or_slopes_is_untouched():
    survey = survey_of([{**SIGHT, "direction": 5, "distance": 9}] * 2)
    assert prepare(survey, Settings()) == (survey, (), ())


def test_excluding_the_first_row_leaves_out_the_mean():
    rows = rounds(TARGETS, (0, 0))
    rows[0]["use"] = False
    prepared = prepare(survey_of(rows), FLAT)
    observations = prepared.survey.observations
    assert observations.source_row.tolist() == [1] * 4 + [2] * 4
    assert observations.used.tolist() == [False] * 4 + [True] * 4
    assert says(prepared.warnings, "mean-excluded")


def test_another_row_that_is_left_out_stays_in_face_one():
    rows = rounds(TARGETS, (0, 90))
    rows[7] |= {"use": False, "direction": rows[7]["direction"] + 0.01}
    survey = prepare(survey_of(rows), FLAT).survey
    assert [value for _, value in values_of(survey, Kind.DIRECTION)] == pytest.approx(
        [10, 75.25, 10.01]
    )
    assert set(survey.observations.source_row[~survey.observations.used]) == {8}


def test_a_slope_distance_becomes_horizontal_with_a_propagated_sd():
    instrument = Instrument(direction=10 * ARCSECOND, distance=0.002, ppm=0, centering=0.001)
    survey = survey_of([{**SIGHT, "slope_dist": 200, "zenith": 60}])
    prepared = prepare(survey, replace(FLAT, instrument=instrument))
    sd = math.hypot(0.002 * math.sqrt(0.75), 100 * 10 * ARCSECOND, 0.001)
    assert only(prepared, Kind.DISTANCE) == pytest.approx((100 * math.sqrt(3), sd))
    plane = drop_foreign(prepared.survey, Dimension.PLANE)
    assert plane.survey.observations.kind.tolist() == [Kind.DISTANCE]
    assert says(plane.notes[0], "plan-only", kinds="slope distance: 1, zenith angle: 1")


@pytest.mark.parametrize("refraction", [0, 0.13])
def test_a_long_steep_sight_on_the_sphere(refraction):
    angle, hi, ht = 5000 / EARTH_RADIUS, 1.6, 2.1
    instrument = np.array([0, EARTH_RADIUS + hi])
    target = (EARTH_RADIUS + 900 + ht) * np.array([math.sin(angle), math.cos(angle)])
    zenith = math.degrees(math.atan2(*(target - instrument)) - refraction * angle / 2)
    row = {**SIGHT, "zenith": zenith, "hi": hi, "ht": ht}
    survey = survey_of([{**row, "slope_dist": math.dist(instrument, target)}])
    settings, level = Settings(refraction=refraction), angle * (EARTH_RADIUS + 450)
    assert only(prepare(survey, settings), Kind.DISTANCE)[0] == pytest.approx(level, abs=3e-4)
    heights = replace(settings, dimension=Dimension.HEIGHTS)
    for each in (survey, survey_of([{**row, "distance": level}])):
        assert only(prepare(each, heights), Kind.DH)[0] == pytest.approx(900, abs=5e-4)


@pytest.mark.parametrize(
    ("other", "fixed"),
    [
        ([{**SIGHT, "zenith": math.degrees(math.acos(0.6)), "ht": 2}], {}),
        ([{"station": "A", "target": "S", "dh": -28}], {}),
        ([], {"S": (0, 0, 100), "A": (40, 0, 128)}),
    ],
)
def test_other_ways_to_the_slope(other, fixed):
    prepared = prepare(survey_of([{**SIGHT, "slope_dist": 50, "ht": 2}, *other], fixed), FLAT)
    assert only(prepared, Kind.DISTANCE)[0] == pytest.approx(40)


@pytest.mark.parametrize("row", [{"slope_dist": 50}, {"slope_dist": 50, "zenith": 0}])
def test_a_slope_distance_that_cannot_be_reduced_is_reported(row):
    prepared = prepare(survey_of([{**SIGHT, **row}]), FLAT)
    assert not values_of(prepared.survey, Kind.DISTANCE)
    assert says(prepared.warnings[0], "slope-unused", observations="slope distance S → A (row 1)")


def test_a_row_with_both_distances_counts_once():
    survey = survey_of([{**SIGHT, "slope_dist": 50, "zenith": 80, "distance": 49.24}])
    assert only(prepare(survey, FLAT), Kind.DISTANCE)[0] == 49.24


def test_heights_from_positions_and_the_lack_of_them():
    rows = [{**SIGHT, "zenith": 45, "sd": 10}]
    prepared = prepare(survey_of(rows, {"S": (0, 0), "A": (30, 40)}), HEIGHTS)
    assert only(prepared, Kind.DH) == pytest.approx((50, 100 * 10 * ARCSECOND))
    assert says(prepare(survey_of(rows), HEIGHTS).warnings, "zenith-unused")
    rough = survey_of(rows, {"S": (0, 0)}, {"A": (30, 40)})
    assert says(prepare(rough, HEIGHTS).warnings, "zenith-rough")


def test_in_space_everything_stays():
    survey = survey_of([{**SIGHT, "slope_dist": 50, "zenith": 280, "direction": 190}])
    prepared = prepare(survey, Settings(dimension=Dimension.SPATIAL))
    assert prepared.survey.observations.value == pytest.approx(
        [math.radians(10), 50, math.radians(80)]
    )


def test_correlations_are_propagated():
    rows = [{**SIGHT, "slope_dist": 100, "zenith": 60}, {**SIGHT, "slope_dist": 90, "zenith": 290}]
    rows[1]["target"] = "B"
    sd = np.array([0.002, 3e-5, 0.003, 4e-5])
    correlation = np.array([[1, 0.2, 0.5, 0.1], [0, 1, -0.1, 0.3], [0, 0, 1, 0.4], [0, 0, 0, 1]])
    first, second = np.triu_indices(4, 1)
    survey = survey_of(rows).with_observations(sd=sd)
    survey = replace(survey, correlations=Correlations(first, second, correlation[first, second]))
    plane = drop_foreign(prepare(survey, FLAT).survey, Dimension.PLANE).survey

    one, two = np.radians([60, 290])
    jacobian = np.array(
        [[np.sin(one), 100 * np.cos(one), 0, 0], [0, 0, -np.sin(two), -90 * np.cos(two)]]
    )
    covariance = jacobian @ ((correlation + np.triu(correlation, 1).T) * np.outer(sd, sd))
    covariance = covariance @ jacobian.T
    assert plane.observations.sd**2 == pytest.approx(np.diag(covariance))
    assert plane.correlations.coefficient * plane.observations.sd.prod() == pytest.approx(
        [covariance[0, 1]]
    )
