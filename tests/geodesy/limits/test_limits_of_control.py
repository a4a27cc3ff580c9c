"""Each limit of the check of control, from just inside and just outside."""

import math
from itertools import combinations

import pytest
from scipy import stats

from support.codes import says
from support.levelling import benchmarks, level, line, star
from support.sightings import survey_of
from trigpoint.geodesy.adjustment.control_check import with_control_examined
from trigpoint.geodesy.base.errors import CancelledError
from trigpoint.geodesy.base.progress import SILENT, Progress


def blamed(result):
    return [result.survey.points.ids[point] for point in result.suspect_control]


def braced(errors=()):
    """Every line between six points, which has 10 degrees of freedom without control."""
    return [line(a, b, dict(errors).get(a + b, 0)) for a, b in combinations("ABCDEF", 2)]


@pytest.mark.parametrize(("false_alarms", "wrong"), [(0.055, []), (0.045, ["B0"])])
def test_the_test_of_control_allows_for_the_number_of_points(false_alarms, wrong):
    w = stats.norm.isf((1 - (1 - false_alarms) ** (1 / 20)) / 2)
    assert blamed(level(star([w / math.sqrt(0.95)] + [0] * 19), check_control=True)) == wrong


@pytest.mark.parametrize(("probability", "wrong"), [(0.988, ["B0", "B1"]), (0.992, ["B0"])])
def test_a_rival_point_must_leave_significantly_more_unexplained(probability, wrong):
    """With the second benchmark free, the first and third leave error² ÷ (1 + 25)."""
    error = math.sqrt(26 * stats.chi2.ppf(probability, 1))
    assert blamed(level(star([error, 0, 0], [1, 1, 5]), check_control=True)) == wrong


@pytest.mark.parametrize("wrong", [20, 21])
def test_at_most_twenty_points_are_set_free(wrong):
    errors = [(100 + 10 * n) * (-1) ** n for n in range(wrong)] + [0] * 25
    assert len(blamed(level(star(errors), check_control=True))) == 20


@pytest.mark.parametrize(("ties", "wrong"), [("D", []), ("DE", ["X"])])
def test_control_is_checked_unasked_from_two_suspects_at_it(ties, wrong):
    rows = braced() + [line("X", name) for name in ties]
    result = level(survey_of(rows, benchmarks({"A": 0, "B": 0, "C": 0, "X": 50})))
    assert len(result.suspects) == len(ties)
    assert blamed(with_control_examined(result, SILENT)) == wrong


@pytest.mark.parametrize(("dof", "wrong"), [(10, []), (11, ["A"])])
def test_measurements_with_suspects_for_a_tenth_of_their_redundancy_judge_no_control(dof, wrong):
    rows = braced({"DE": 30}) + [line("B", "F")] * (dof - 10)
    result = level(survey_of(rows, benchmarks({"A": 50, "B": 0, "C": 0})))
    result = with_control_examined(result, SILENT)
    assert blamed(result) == wrong
    assert says(result.warnings, "control-untestable", points="A") == (not wrong)


@pytest.mark.parametrize(("count", "begun"), [(4400, True), (4500, False)])
def test_control_is_checked_unasked_up_to_twenty_million_points_times_observations(count, begun):
    result, cancelling = level(star([50, -70] + [0] * (count - 2))), Progress(lambda _: True)
    if begun:
        with pytest.raises(CancelledError):
            with_control_examined(result, cancelling)
    else:
        assert says(with_control_examined(result, cancelling).warnings, "control-too-large")


@pytest.mark.parametrize(("redundancy", "misfit"), [(0.8e-7, math.nan), (1.2e-7, -0.0005)])
def test_a_point_is_compared_from_a_redundancy_of_a_ten_millionth(redundancy, misfit):
    result = level(star([0.5, 0], [math.sqrt(redundancy), 1]), check_control=True)
    assert result.control_check.misfits[0][2] == pytest.approx(misfit, nan_ok=True, rel=1e-3)
