import math

import numpy as np
import pytest

from trigpoint.geodesy.base.angles import AngleUnit, format_angle, positive, signed, to_unit
from trigpoint.geodesy.model.units import US_SURVEY_FOOT, Frame


def degrees(d, m=0, s=0.0):
    return math.radians(d + m / 60 + s / 3600)


@pytest.mark.parametrize(
    ("angle", "unit", "text"),
    [
        (degrees(12, 34, 56.7), AngleUnit.DMS, "12°34′56.7″"),
        (degrees(12, 59, 59.96), AngleUnit.DMS, "13°00′00.0″"),
        (degrees(359, 59, 59.99), AngleUnit.DMS, "0°00′00.0″"),
        (-degrees(0, 12, 14), AngleUnit.DMS, "-0°12′14.0″"),
        (-1e-12, AngleUnit.DMS, "0°00′00.0″"),
        (math.pi / 2, AngleUnit.GON, "100.00000 gon"),
        (degrees(20, 30), AngleUnit.DEGREES, "20.50000°"),
        (math.nan, AngleUnit.GON, ""),
    ],
)
def test_printing(angle, unit, text):
    assert format_angle(angle, unit) == text


def test_packed_values_are_exact_and_never_hold_sixty():
    angles = np.array([degrees(20, 20), degrees(133, 48), degrees(1) - 1e-15, -degrees(0, 12, 14)])
    assert to_unit(angles, AngleUnit.DMS).tolist() == [20.2, 133.48, 1.0, -0.1214]


def test_wrapping():
    assert signed(1e-20) == 1e-20
    assert signed(math.tau - 0.25) == pytest.approx(-0.25)
    assert abs(signed(math.pi)) == math.pi
    assert positive(-1e-20) == 0
    assert math.isnan(positive(math.nan))


@pytest.mark.parametrize(("axes", "expected"), [("en", (3, 4)), ("sw", (-4, -3)), ("ws", (-3, -4))])
def test_frames(axes, expected):
    frame, given = Frame(axes, US_SURVEY_FOOT), np.array([[3.0, 4.0, 5.0]])
    assert frame.to_survey(given)[0] == pytest.approx(np.array([*expected, 5]) * 1200 / 3937)
    assert frame.to_map(frame.to_survey(given)) == pytest.approx(given)
