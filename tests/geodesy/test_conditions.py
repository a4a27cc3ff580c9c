"""Hammer, Schweiz. Z. f. Vermessungswesen 19 (1921), no. 5; Candida and Tischendorf (1925)."""

import math

import numpy as np
import pytest

from support.codes import pattern
from support.traverses import ARCSECOND, CANDIDA_LEGS
from trigpoint.geodesy.base.conditions import DependentConditionsError, solve_conditions

# The angles in arcseconds, then the sides in millimetres.
TRIANGLE = np.array([101_572.0, 489_785, 56_635, 79_306, 116_406, 45_501])
COFACTORS = np.array([2.0, 2, 2, 3, 6, 1])


def solved(conditions):
    def values(parts):
        return np.array([f(*parts[:3] * ARCSECOND, *parts[3:]) for f in conditions.values()])

    slopes = np.transpose([(values(TRIANGLE + h) - values(TRIANGLE - h)) / 2 for h in np.eye(6)])
    return solve_conditions(slopes, values(TRIANGLE), COFACTORS, list(conditions))


def angle_sum(alpha, beta, gamma, a, b, c):
    return (alpha + beta + gamma - math.pi) / ARCSECOND


def sine_rule(one, other):
    return lambda *p: p[3 + one] * math.sin(p[other]) - p[3 + other] * math.sin(p[one])


def projection(alpha, beta, gamma, a, b, c):
    return a * math.cos(gamma) + c * math.cos(alpha) - b


def test_hammers_triangle():
    solution = solved({"sum": angle_sum, "along b": projection, "across b": sine_rule(0, 2)})
    assert solution.residuals == pytest.approx([-3.28, 0.84, 10.44, 1.51, 17.41, -8.31], abs=0.006)
    assert solution.pvv == pytest.approx(180.5, abs=0.06)
    assert solution.sigma0 == pytest.approx(7.76, abs=0.006)
    assert solution.pvv_check == pytest.approx(solution.pvv, rel=1e-12)


def test_the_three_sine_rules_are_refused_by_name():
    rules = {"a:b": sine_rule(0, 1), "b:c": sine_rule(1, 2), "c:a": sine_rule(2, 0)}
    with pytest.raises(
        DependentConditionsError, match=pattern("dependent", condition="c:a", others="“a:b”, “b:c”")
    ) as raised:
        solved({"sum": angle_sum, **rules})
    assert raised.value.dependent == {3: [1, 2]}


def test_an_empty_condition_is_named():
    with pytest.raises(DependentConditionsError, match=pattern("idle-condition", condition="idle")):
        solved({"idle": lambda *parts: 1.0, "sum": angle_sum})


def test_candidas_correlates():
    azimuths = np.radians([d + m / 60 + s / 3600 for _, _, (d, m, s) in CANDIDA_LEGS])
    slopes = np.array([np.cos(azimuths), np.sin(azimuths)])
    misclosures = slopes @ [leg[1] for leg in CANDIDA_LEGS] - [530.130, 458.320]
    solution = solve_conditions(slopes, misclosures, np.ones(8), ["north", "east"])
    assert solution.correlates == pytest.approx([0.2819, 0.0302], abs=6e-5)
    assert solution.residuals == pytest.approx(-solution.gain @ misclosures)
