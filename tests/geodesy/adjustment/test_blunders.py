"""Finding wrong observations and wrong control."""

import numpy as np
import pytest

from support.codes import says
from support.networks import POLAR, corners, grid, simulate, spoiled
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.base.errors import GeometryError
from trigpoint.geodesy.model.result import Status
from trigpoint.geodesy.model.settings import Blunders, Components, Dimension, Settings
from trigpoint.geodesy.model.survey import Kind

CHECK = Settings(check_control=True)


@pytest.fixture(scope="module")
def clean():
    return simulate(*grid(6), fixed=corners(6), seed=11)


def having(result, status):
    return np.flatnonzero(result.fit.status == status).tolist()


@pytest.mark.parametrize("size", [0.03, 0.5, 10.0])
def test_only_the_culprit_is_flagged_with_its_size(clean, size):
    result = adjust(spoiled(clean, {121: size}))
    assert having(result, Status.SUSPECT) == [121] and not having(result, Status.EXCLUDED)
    assert result.fit.blunder[121] == pytest.approx(size, abs=0.007)
    assert result.statistics.too_large and not result.passed


def test_dragged_observations_say_why_they_are_not_suspect(clean):
    result = adjust(spoiled(clean, {121: 0.5}))
    large = np.flatnonzero(np.abs(result.fit.std_residual) > result.statistics.critical_w)
    assert len(large) > 10
    assert all(says(result.fit.notes[row], "dragged") for row in large if row != 121)


@pytest.mark.parametrize("mode", [Blunders.SNOOP, Blunders.ROBUST])
def test_leaving_out_equals_adjusting_without(clean, mode):
    errors = {20: 3e-4, 121: 0.05, 123: -2.0, 200: -1e-3, 301: 0.025}
    result = adjust(spoiled(clean, errors), Settings(blunders=mode))
    used = ~np.isin(np.arange(len(clean.observations)), list(errors))
    without = adjust(clean.keeping(used))
    assert having(result, Status.EXCLUDED) == list(errors) and result.passed
    assert result.coordinates[:, :2] == pytest.approx(without.coordinates[:, :2], abs=1e-6)
    assert result.statistics.dof == without.statistics.dof
    for row, error in errors.items():
        assert -result.fit.residual[row] == pytest.approx(error, abs=4 * clean.observations.sd[row])


def test_an_observation_the_user_left_out_keeps_its_residual(clean):
    survey = spoiled(clean, {121: 0.5})
    result = adjust(survey.with_observations(used=np.arange(len(survey.observations)) != 121))
    assert having(result, Status.EXCLUDED) == [121] and result.passed
    assert result.fit.residual[121] == pytest.approx(-0.5, abs=0.007)


@pytest.mark.parametrize("mode", Blunders)
@pytest.mark.parametrize("size", [0.05, 20.0])
def test_indistinguishable_observations_are_all_named_and_none_is_dropped(mode, size):
    truth, sights = grid(4)
    truth["X"] = (499_900, 5_499_950)
    sights += [(POLAR, "0", "X"), (Kind.DISTANCE, "X", "0")]
    survey = simulate(truth, sights, fixed=corners(4), seed=1)
    count = len(survey.observations)
    result = adjust(spoiled(survey, {count - 1: size}), Settings(blunders=mode))
    assert having(result, Status.SUSPECT) == [count - 2, count - 1]
    assert having(result, Status.UNCONTROLLED) == [count - 3]
    assert not having(result, Status.EXCLUDED)
    assert says(result.warnings[0], "inseparable")


def test_a_blunder_among_correlated_observations():
    vector = (Kind.D_EAST, Kind.D_NORTH, Kind.D_HEIGHT)
    linked = [(row, row + 1, 0.6) for row in range(0, 90, 3)]
    survey = simulate(*grid(4, vector), fixed=["0"], seed=2, correlations=linked)
    result = adjust(
        spoiled(survey, {31: 0.04}), Settings(Dimension.SPATIAL, blunders=Blunders.SNOOP)
    )
    assert having(result, Status.EXCLUDED) == [31]


def test_wrong_sds_are_not_snooped_away(clean):
    survey = clean.with_observations(sd=clean.observations.sd / 20)
    result = adjust(survey, Settings(blunders=Blunders.SNOOP))
    assert len(having(result, Status.EXCLUDED)) <= adjust(clean).statistics.dof / 4
    assert not result.passed and says(result.warnings[-1], "many-suspects")


def test_variance_components_recover_the_true_sds():
    survey = simulate(*grid(12), fixed=corners(12), seed=3)
    lengths = survey.observations.are(Kind.DISTANCE)
    group = np.where(lengths & (survey.observations.station < 72), 0, -1)
    stated = survey.observations.sd * np.where(group == 0, 4, np.where(lengths, 1, 1 / 3))
    survey = survey.with_observations(sd=stated, group=group)
    survey = type(survey)(survey.points, survey.observations, group_names=("tape",))
    result = adjust(
        spoiled(survey, {401: 0.1}), Settings(components=Components.APPLY, blunders=Blunders.SNOOP)
    )
    factors = {str(component.name): component.factor for component in result.components}
    assert factors == pytest.approx({"direction": 3, "distance": 1, "tape": 0.25}, rel=0.12)
    assert result.statistics.sigma0 == pytest.approx(1, abs=0.002)
    assert having(result, Status.EXCLUDED) == [401]


@pytest.mark.parametrize("shift", [(0.04, -0.03), (9.0, 0.0), (-900.0, 2000.0)])
def test_bad_control_is_told_from_bad_measurements(shift):
    survey = simulate(*grid(6), fixed=[*corners(6), "15"], seed=11)
    survey.points.coordinates[30, :2] += shift
    try:
        check = adjust(survey, CHECK).control_check
    except GeometryError as error:
        assert says(error, "control-misfit", points=30)
        return
    assert check.suspects == (30,) and not check.free_suspects and not check.free.too_large
    assert check.misfits[check.points.index(30)][:2] == pytest.approx(-np.array(shift), abs=0.008)


def test_bad_measurements_are_told_from_bad_control(clean):
    check = adjust(spoiled(clean, {1: 0.2}), CHECK).control_check
    assert (check.free_suspects, check.suspects) == ((1,), ())


def test_of_two_control_points_neither_is_picked():
    survey = simulate(*grid(5), fixed=["0", "24"], seed=1)
    survey.points.coordinates[24, :2] += 0.1
    check = adjust(survey, CHECK).control_check
    assert set(check.suspects) == {0, 24} and says(check.verdict, "control-ambiguous")


def test_weighted_control_is_checked_too():
    truth, sights = grid(5)
    observed = [((Kind.EAST, Kind.NORTH), name, name) for name in corners(5)]
    result = adjust(spoiled(simulate(truth, observed + sights, seed=1), {2: 0.1}), CHECK)
    assert result.control_check.suspects == (4,)
    assert result.control_check.misfits[1][:2] == pytest.approx((-0.1, 0), abs=0.01)
