import numpy as np
import pytest

from support.codes import says
from support.sightings import rounds, survey_of, values_of
from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.model.settings import Instrument
from trigpoint.geodesy.model.survey import Kind
from trigpoint.geodesy.preparation.sets.means import reduce_sets
from trigpoint.geodesy.preparation.sets.remarks import notes_on, warnings_on

TARGETS = {"A": (359.9995, 88.0, 120.0), "B": (75.25, 95.5, 80.0), "C": (200.5, 60.0, 45.0)}


def reduce(rows, **options):
    return reduce_sets(survey_of(rows), Instrument(), **options)


def assert_true_means(sets, targets=TARGETS, seconds=1e-4):
    directions = values_of(sets.reduced(), Kind.DIRECTION)
    assert sorted(name for name, _ in directions) == sorted(targets)
    turned = np.array([value - targets[name][0] for name, value in directions])
    assert np.abs((turned - turned[0] + 180) % 360 - 180).max() * 3600 < seconds


def flagged(sets):
    raw = sets.raw.observations
    return [(raw.source_row[row], Kind(raw.kind[row])) for row in sets.rows[sets.outlying]]


def noisy(rows, seed, seconds=2):
    random = np.random.default_rng(seed)
    return [
        {**row, "direction": row["direction"] + random.normal() * seconds / 3600} for row in rows
    ]


def test_faces_cancel_the_instruments_errors_across_zero():
    sets = reduce(rounds(TARGETS, (0, 0), collimation=12, index=-20))
    for column, kind in enumerate((Kind.DIRECTION, Kind.ZENITH, Kind.SLOPE_DIST)):
        expected = {name: truth[column] for name, truth in TARGETS.items()}
        assert dict(values_of(sets.reduced(), kind)) == pytest.approx(expected, abs=1e-9)
    assert sets.face_error[:3] / ARCSECOND == pytest.approx([12, np.nan, -20], nan_ok=True)
    assert set(sets.count) == {4}
    assert not warnings_on(sets)


@pytest.mark.parametrize("zeniths", [True, False])
@pytest.mark.parametrize("shifts", [(0, 60, 120), (10, 100, 190, 280), (0, 0.02, -0.03)])
def test_shifted_circles_with_a_missing_target(shifts, zeniths):
    level = {name: (direction, 90, slope) for name, (direction, _, slope) in TARGETS.items()}
    rows = rounds(level, shifts, collimation=8, zeniths=zeniths)
    del rows[10], rows[7]  # B is missing from the second round
    sets = reduce(rows)
    assert_true_means(sets)
    assert not sets.outlying.any()
    assert (says(notes_on(sets), "circle-shifted")) == (shifts[1] > 1)


def test_a_target_in_one_face_is_corrected_by_the_others():
    rows = rounds({**TARGETS, "D": (300, 80, 20)}, collimation=15, index=25)
    del rows[4]
    sets = reduce(rows)
    assert_true_means(sets, {**TARGETS, "D": (300,)}, seconds=0.001)  # 1/sin z is of the raw z
    assert dict(values_of(sets.reduced(), Kind.ZENITH))["D"] == pytest.approx(80, abs=1e-9)


def test_incomplete_rounds_equal_a_dense_station_adjustment():
    rows = noisy(rounds(TARGETS, (0, 45, 90), collimation=5), seed=1)
    cycle = [number // 6 for number in range(18)]
    del rows[8], cycle[8]
    design, reduced = np.zeros((17, 6)), []
    for number, (row, turn) in enumerate(zip(rows, cycle)):
        direction, zenith, _ = TARGETS[row["target"]]
        design[number, "ABC".index(row["target"])] = 1
        design[number, 3:5] = turn == 1, turn == 2
        design[number, 5] = (1 if row["zenith"] < 180 else -1) / np.sin(np.radians(zenith))
        reduced.append(((row["direction"] - direction - 45 * turn + 90) % 180 - 90) * 3600)
    solution, squares, *_ = np.linalg.lstsq(design, reduced, rcond=None)
    sets = reduce(rows)
    expected = {name: (TARGETS[name][0] + solution[n] / 3600,) for n, name in enumerate("ABC")}
    assert_true_means(sets, expected)
    assert sets.face_error[0] / ARCSECOND == pytest.approx(solution[5])
    leaders = sets.leads & sets.raw.observations.are(Kind.DIRECTION)
    pooled = np.average(sets.scatter[leaders] ** 2, weights=sets.count[leaders] - 1)
    assert pooled / ARCSECOND**2 == pytest.approx(squares[0] / (17 - 6))


@pytest.mark.parametrize("seed", range(8))
def test_row_order_does_not_matter_on_one_circle(seed):
    rows = noisy(rounds(TARGETS, (0, 0, 0), collimation=6), seed)
    shuffled = [rows[number] for number in np.random.default_rng(seed).permutation(len(rows))]
    means = [dict(values_of(reduce(r).reduced(), Kind.DIRECTION)) for r in (rows, shuffled)]
    assert means[0] == pytest.approx(means[1], abs=1e-9)


@pytest.mark.parametrize("wrong", range(18))
def test_an_outlier_is_flagged_and_can_be_left_out(wrong):
    rows = noisy(rounds(TARGETS, (0, 60, 120), collimation=5), wrong, seconds=1)
    rows[wrong]["direction"] += 40 / 3600
    sets = reduce(rows)
    assert flagged(sets) == [(wrong + 1, Kind.DIRECTION)]
    assert f"(row {wrong + 1})" in str(warnings_on(sets)[0])
    dropped = reduce(rows, drop_outliers=True)
    survey = dropped.reduced(dropped.outlying)
    means = values_of(survey.keeping(survey.observations.used), Kind.DIRECTION)
    errors = [(value - TARGETS[name][0] + 180) % 360 - 180 for name, value in means]
    assert len(errors) == 3
    assert np.ptp(errors) * 3600 < 2.5


@pytest.mark.parametrize("wrong", range(12))
def test_a_wrong_target_is_not_averaged_and_is_no_circle_shift(wrong):
    rows = rounds(TARGETS, (0, 90))
    rows[wrong]["direction"] += 7
    sets = reduce(rows)
    assert flagged(sets) == [(wrong + 1, Kind.DIRECTION)]
    survey = sets.reduced(sets.astray)
    means = values_of(survey.keeping(survey.observations.used), Kind.DIRECTION)
    assert dict(means) == pytest.approx({name: truth[0] for name, truth in TARGETS.items()})
    assert says(warnings_on(sets), "far-pointings")


def test_one_round_shows_a_bad_pair_by_its_collimation():
    rows = rounds(TARGETS, collimation=5)
    rows[1]["direction"] += 50 / 3600
    assert flagged(reduce(rows)) == [(2, Kind.DIRECTION), (5, Kind.DIRECTION)]


def test_a_coarse_instrument_is_judged_by_its_own_scatter():
    assert not reduce(noisy(rounds(TARGETS, (0,) * 5), seed=3, seconds=20)).outlying.any()


def test_own_sds_weigh_the_mean():
    sight = {"station": "S", "target": "A"}
    rows = [{**sight, "distance": 10.0, "sd": 0.003}, {**sight, "distance": 10.005, "sd": 0.004}]
    mean = reduce(rows).reduced().observations
    assert (*mean.value, *mean.sd) == pytest.approx((10.0018, 0.0024))


def test_a_changed_prism_height_splits_zenith_angles_but_not_directions():
    rows = rounds(TARGETS, (0, 0))
    rows[6]["ht"] = rows[11]["ht"] = 2.0
    survey = reduce(rows).reduced()
    assert [len(values_of(survey, kind)) for kind in (Kind.DIRECTION, Kind.ZENITH)] == [3, 4]


@pytest.mark.parametrize("second", [40.002, 220.002])
def test_angles_in_face_two_may_be_raw_or_reduced(second):
    sight = {"station": "S", "backsight": "B", "target": "A"}
    rows = [{**sight, "angle": 40, "zenith": 91}, {**sight, "angle": second, "zenith": 269}]
    assert values_of(reduce(rows).reduced(), Kind.ANGLE) == [("A", pytest.approx(40.001))]
    assert says(warnings_on(reduce(rows[1:])), "face-two-only")


def test_levelling_is_left_alone():
    rows = [{"station": "S", "target": "A", "dh": 1.0}, {"station": "S", "target": "A", "dh": 1.1}]
    assert len(values_of(reduce(rows + rounds(TARGETS)).reduced(), Kind.DH)) == 2


def test_a_shifted_round_may_open_with_a_new_target():
    rows = rounds(TARGETS, (0, 60, 120))
    del rows[5], rows[0]
    sets = reduce(rows)
    assert_true_means(sets)
    assert not sets.outlying.any()
