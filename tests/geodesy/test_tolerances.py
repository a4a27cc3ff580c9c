"""Tolerance forms against figures worked out by hand."""

import math

import numpy as np
import pytest

from support.codes import says
from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.checks.tolerances import LengthLimit, Tolerances, check_angular, check_linear


def test_no_tolerance_is_no_check():
    assert check_angular(Tolerances(), ["T"], [1.0], [4]) is None
    assert check_linear(Tolerances(), ["T"], [1.0], [100]) is None


def test_angular_misclosure_grows_with_the_root_of_the_angles():
    misclosures = np.array([-30, 30.1, -41]) * ARCSECOND
    check = check_angular(Tolerances(angular=10 * ARCSECOND), "ABC", misclosures, [9, 9, 16])
    assert check.allowed / ARCSECOND == pytest.approx([30, 30, 40])
    assert check.failed.tolist() == [False, True, True]
    assert not check.passed
    assert says(check.verdict, "not-met", count=2, total=3, names="B, C")


def test_a_misclosure_that_cannot_be_shown_fails_but_no_angles_are_exempt():
    check = check_angular(Tolerances(angular=1e-4), "AB", [math.nan, math.nan], [5, 0])
    assert check.applies.tolist() == [True, False]
    assert check.failed.tolist() == [True, False]


def test_a_tolerance_with_nothing_to_apply_to_is_not_met():
    check = check_angular(Tolerances(angular=1e-4), "A", [math.nan], [0])
    assert not check.passed
    assert says(check.verdict, "tolerance-idle")


@pytest.mark.parametrize(
    ("tolerances", "allowed"),
    [
        (Tolerances(ratio=10_000), [0.01, 0.2]),
        (Tolerances(linear=LengthLimit(0.02, 50)), [0.025, 0.12]),
        (Tolerances(ratio=10_000, linear=LengthLimit(0.02, 50)), [0.01, 0.12]),
    ],
)
def test_linear_misclosure_takes_the_stricter_form(tolerances, allowed):
    check = check_linear(tolerances, "AB", [0.01, 0.11], [100, 2000])
    assert check.allowed == pytest.approx(allowed)
    assert check.passed
