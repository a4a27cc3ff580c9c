import math
from dataclasses import replace

import numpy as np
import pytest

from support.codes import having, pattern, says, sentence
from support.networks import POLAR, corners, grid, simulate, spoiled
from support.reading import said
from trigpoint.geodesy.base.angles import AngleUnit
from trigpoint.geodesy.base.progress import SILENT
from trigpoint.geodesy.checks.excerpt import excerpt
from trigpoint.geodesy.checks.misfit import explain_misfit
from trigpoint.geodesy.model.settings import Dimension, Settings
from trigpoint.geodesy.model.survey import ANGULAR, Kind
from trigpoint.geodesy.model.units import Frame, Units

TRAVERSE = {
    "A": (0, -200), "B": (10, 0), "1": (130, 60), "2": (190, 220), "3": (350, 190),
    "C": (430, 330), "D": (700, 350),
}  # fmt: skip


def network(side=3, kinds=POLAR):
    truth, sights = grid(side, kinds)
    return simulate(truth, sights, fixed=corners(side), seed=1)


def traverse():
    names = list(TRAVERSE)
    angles = [(Kind.ANGLE, at, to, back) for back, at, to in zip(names, names[1:], names[2:])]
    legs = [(Kind.DISTANCE, at, to) for at, to in zip(names[1:-2], names[2:])]
    return simulate(TRAVERSE, angles + legs, fixed="ABCD", seed=2)


def changed(survey, kinds, change):
    values, chosen = survey.observations.value.copy(), survey.observations.are(*kinds)
    values[chosen] = [change(value) for value in values[chosen]]
    return survey.with_observations(value=values)


def gon_as_degrees(survey):
    return changed(survey, ANGULAR, lambda value: value * 400 / 360)


def packed_as_degrees(survey):
    def misread(value):
        minutes, seconds = divmod(math.degrees(value) * 3600, 60)
        return math.radians(minutes // 60 + minutes % 60 / 100 + seconds / 10_000)

    return changed(survey, ANGULAR, misread)


def feet_as_metres(survey):
    return changed(survey, [Kind.DISTANCE, Kind.DH], lambda value: value / 0.3048)


def swapped(survey):
    return survey.with_points(coordinates=survey.points.coordinates[:, [1, 0, 2]])


def explained(survey, units=None, **settings):
    return said(explain_misfit(survey, Settings(**settings), units or Units()))


@pytest.mark.parametrize("make", [network, traverse])
@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        (
            gon_as_degrees,
            pattern(
                "fits-if",
                conditions=pattern("if-angle-unit", unit="gon", declared="decimal degrees"),
            ),
        ),
        (
            packed_as_degrees,
            pattern(
                "fits-if",
                conditions=pattern(
                    "if-angle-unit", unit="packed DDD.MMSS", declared="decimal degrees"
                ),
            ),
        ),
        (feet_as_metres, pattern("fits-if", conditions=sentence("if-feet"))),
        (swapped, pattern("fits-if", conditions=pattern("if-swapped"))),
    ],
)
def test_one_mistake_is_named(make, mistake, advice):
    assert says(explained(mistake(make())), advice)


def test_degrees_declared_as_gon():
    survey = changed(traverse(), ANGULAR, lambda value: value * 360 / 400)
    assert says(
        explained(survey, Units(AngleUnit.GON)),
        "if-angle-unit",
        unit="decimal degrees",
        declared="gon",
    )


def test_metres_declared_as_feet():
    survey = changed(traverse(), [Kind.DISTANCE], lambda value: value * 0.3048)
    units = Units(distance=0.3048, frame=Frame(metres=0.3048))
    assert says(explained(survey, units), "if-metres")
    assert says(explained(survey), "if-grid-feet")


def test_only_azimuths_tell_a_mirror_image_from_the_other_sense():
    assert says(explained(swapped(network())), having(sentence("or-if") + sentence("if-sense")))
    survey = network(kinds=(Kind.AZIMUTH, Kind.DISTANCE))
    assert not says(explained(swapped(survey)), "if-sense")
    advice = explained(changed(survey, ANGULAR, lambda value: math.tau - value))
    assert says(advice, "if-sense")
    assert not says(advice, "if-swapped")


def test_two_mistakes_at_once():
    unit = sentence("if-angle-unit", unit="gon", declared="decimal degrees")
    assert f"{unit} and {sentence('if-swapped')}" in explained(swapped(gon_as_degrees(traverse())))


def test_a_mistake_is_found_beside_a_blunder():
    assert says(
        explained(gon_as_degrees(spoiled(network(), {5: 0.2}))), "if-angle-unit", unit="gon"
    )


def test_levelling_in_feet():
    survey = feet_as_metres(network(kinds=(Kind.DH,)))
    assert says(explained(survey, dimension=Dimension.HEIGHTS), "if-feet")


@pytest.mark.parametrize("errors", [{}, {1: 0.01}, {6: 0.5}, {7: 30.0}])
def test_good_data_and_plain_blunders_get_no_advice(errors):
    assert explained(spoiled(traverse(), errors)) == ""


def test_a_large_survey_is_tried_on_an_excerpt_that_reaches_its_control():
    survey = network(30)
    part = excerpt(survey, SILENT)
    assert len(part.observations) < len(survey.observations) / 5
    assert set(corners(30)) <= set(part.points.ids)
    assert says(explained(feet_as_metres(survey)), "if-feet")


def test_unused_observations_are_no_part_of_the_excerpt():
    survey = network()
    unused = replace(survey.observations, used=np.zeros(len(survey.observations), dtype=bool))
    assert explained(replace(survey, observations=unused)) == ""
