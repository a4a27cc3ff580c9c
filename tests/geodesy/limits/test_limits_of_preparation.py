"""Each limit of sets, faces and sloping sights, from just inside and just outside."""

import math

import pytest
from scipy import stats

from support.codes import says
from support.reading import said
from support.sightings import rounds, survey_of
from trigpoint.geodesy.model.settings import Dimension, Instrument, Settings
from trigpoint.geodesy.model.survey import Kind
from trigpoint.geodesy.preparation.prepare import prepare
from trigpoint.geodesy.preparation.sets.means import reduce_sets

TARGETS = {"A": (10, 90, 100), "B": (70, 88, 150), "C": (200, 93, 80)}


def row(target="A", **cells):
    return {"station": "S", "target": target, **cells}


def sets_of(rows):
    return reduce_sets(survey_of(rows), Instrument())


def prepared(rows, dimension=Dimension.PLANE):
    return prepare(survey_of(rows), Settings(dimension, curvature=False))


@pytest.mark.parametrize(("sds", "outlying"), [(3.8, False), (4.2, True)])
def test_a_pointing_is_outlying_from_four_sds(sds, outlying):
    rows = [row(distance=50 + error, sd=0.002) for error in (0, 0, 0.002 * sds)]
    assert sets_of(rows).outlying.tolist() == [False, False, outlying]


@pytest.mark.parametrize(("sds", "outlying"), [(3.8, False), (4.2, True)])
def test_of_two_pointings_the_difference_is_tested(sds, outlying):
    rows = [row(distance=50 + error, sd=0.002) for error in (0, 0.002 * sds * math.sqrt(2))]
    assert sets_of(rows).outlying.tolist() == [outlying] * 2


@pytest.mark.parametrize(("count", "outlying"), [(8, True), (9, False)])
def test_the_own_scatter_widens_the_test_from_eight_degrees_of_freedom(count, outlying):
    rows = [row(distance=50 + 0.003 * n, sd=0.001) for n in range(count)]
    assert sets_of(rows).outlying.any() == outlying


@pytest.mark.parametrize(("sds", "outlying"), [(3.8, False), (4.2, True)])
def test_the_own_scatter_is_that_of_normal_errors_with_the_same_median(sds, outlying):
    size = sds * 0.005 / stats.norm.ppf(0.75) * math.sqrt(11 / 10)
    errors = [size, -size, 0] + [0.005, -0.005] * 4
    found = sets_of([row(distance=50 + error, sd=0.001) for error in errors]).outlying
    assert found.tolist() == [outlying] * 2 + [False] * 9


@pytest.mark.parametrize(
    ("column", "error", "astray"),
    [
        ("distance", 0.09, False),
        ("distance", 0.11, True),
        ("zenith", 0.18, False),
        ("zenith", 0.22, True),
    ],
)
def test_a_pointing_far_from_its_repeats_is_not_averaged(column, error, astray):
    sets = sets_of([row(**{column: 80 + each}) for each in (0, 0, error)])
    assert sets.astray.tolist() == [False, False, astray]
    assert sets.count[0] == 3 - astray


@pytest.mark.parametrize(("degrees", "left"), [(180.18, 1), (180.22, 2)])
def test_a_reading_is_in_the_other_face_within_a_fifth_of_a_degree(degrees, left):
    assert len(prepared([row(direction=0), row(direction=degrees)]).survey.observations) == left


@pytest.mark.parametrize(("degrees", "shifted"), [(0.18, False), (0.22, True)])
def test_the_circle_counts_as_shifted_from_a_fifth_of_a_degree(degrees, shifted):
    assert says(prepared(rounds(TARGETS, (0, degrees))).notes, "circle-shifted") == shifted


@pytest.mark.parametrize(("between", "shifted"), [(48, True), (49, False)])
def test_a_shift_must_be_confirmed_within_fifty_pointings(between, shifted):
    rows = [row("A", direction=0), row("B", direction=40), row("A", direction=60)]
    rows += [*(row(f"N{n}", direction=n) for n in range(between)), row("B", direction=100)]
    assert sets_of(rows).faces.position.any() == shifted


@pytest.mark.parametrize(("ratio", "oriented"), [(2.7, False), (3.3, True)])
def test_each_round_is_oriented_if_that_leaves_a_third_of_the_variance(ratio, oriented):
    """Errors of ±1″ and a drift d leave 4 ÷ 2 with an orientation, and (4 + 1.5 d²) ÷ 3 without."""
    drift = math.sqrt((6 * ratio - 4) / 1.5)
    seconds = [1, -1, 0, drift - 1, drift + 1, drift]
    rows = [
        row(name, direction=TARGETS[name][0] + error / 3600)
        for name, error in zip("ABCABC", seconds)
    ]
    left = math.degrees(sets_of(rows).deviation[5]) * 3600
    assert left == pytest.approx(0 if oriented else drift / 2, abs=1e-3)


@pytest.mark.parametrize("error", ["collimation", "index"])
@pytest.mark.parametrize(("seconds", "warned"), [(55, False), (65, True)])
def test_an_error_of_the_faces_is_reported_from_a_minute(error, seconds, warned):
    warnings = said(prepared(rounds(TARGETS, **{error: seconds})).warnings)
    assert says(warnings, f"{error}-error") == warned


@pytest.mark.parametrize(("degrees", "averaged"), [(0.09, True), (0.11, False)])
def test_faces_that_differ_by_a_fifth_of_a_degree_show_no_index_error(degrees, averaged):
    sets = sets_of([row(zenith=80 + degrees), row(zenith=280 + degrees)])
    assert math.isfinite(sets.face_error[0]) == averaged


@pytest.mark.parametrize(("sine", "seconds"), [(0.06, 10), (0.04, 12.5)])
def test_collimation_grows_with_the_steepness_up_to_twentyfold(sine, seconds):
    sets = sets_of(rounds({"A": (10, math.degrees(math.asin(sine)), 50)}, collimation=10))
    assert math.degrees(sets.face_error[0]) * 3600 == pytest.approx(seconds)


def restated(gaps, sd):
    rows = [
        row(f"P{n}", zenith=90, slope_dist=50, distance=50 + gap, sd=sd)
        for n, gap in enumerate(gaps)
    ]
    return not prepared(rows, Dimension.SPATIAL).survey.observations.are(Kind.DISTANCE).any()


@pytest.mark.parametrize(("gap", "dropped"), [(0.001, True), (0.0012, False)])
def test_a_distance_restates_its_sight_within_the_rounding_to_millimetres(gap, dropped):
    assert restated([gap] * 3, 0.01) == dropped


@pytest.mark.parametrize(("edited", "dropped"), [(2, True), (3, False)])
def test_nine_distances_in_ten_must_restate_their_sights(edited, dropped):
    assert restated([0.01] * edited + [0] * (20 - edited), 0.01) == dropped


@pytest.mark.parametrize(("sds", "dropped"), [(0.4, True), (0.5, False)])
def test_precise_distances_restate_their_sights_only_if_they_agree_too_well(sds, dropped):
    assert restated([sds * 0.0005 * math.sqrt(2)] * 3, 0.0005) == dropped


@pytest.mark.parametrize(("seconds", "plumb"), [(19, True), (22, False)])
def test_a_sight_is_plumb_within_twenty_seconds(seconds, plumb):
    survey = prepared([row(zenith=seconds / 3600, slope_dist=30)], Dimension.SPATIAL).survey
    assert survey.observations.are(Kind.D_HEIGHT).any() == plumb


@pytest.mark.parametrize(("aside", "reduced"), [(0.0009, False), (0.0011, True)])
def test_a_slope_distance_is_reduced_from_a_millimetre_in_plan(aside, reduced):
    survey, _, warnings = prepared([row(zenith=math.degrees(aside / 2), slope_dist=2)])
    assert survey.observations.are(Kind.DISTANCE).any() == reduced
    assert bool(warnings) != reduced


@pytest.mark.parametrize(("sine", "derived"), [(0.0009, False), (0.0011, True)])
def test_a_horizontal_distance_gives_no_height_on_a_sight_that_is_nearly_plumb(sine, derived):
    rows = [row(zenith=math.degrees(sine), distance=0.05)]
    survey, _, warnings = prepared(rows, Dimension.HEIGHTS)
    assert survey.observations.are(Kind.DH).any() == derived
    assert bool(warnings) != derived


@pytest.mark.parametrize(("order", "oriented"), [("AB AB AC", True), ("AB AB AC AD", False)])
def test_rounds_are_oriented_only_if_a_third_of_the_redundancy_remains(order, oriented):
    """One degree of freedom remains, of three or four. The circle drifts by 10″ a round."""
    rows = [
        row(name, direction=10 + 30 * "ABCD".index(name) + 10 * number / 3600)
        for number, names in enumerate(order.split())
        for name in names
    ]
    assert (math.degrees(abs(sets_of(rows).deviation[0])) * 3600 < 1) == oriented
