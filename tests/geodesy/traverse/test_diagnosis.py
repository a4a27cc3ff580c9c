import math

import pytest

from support.codes import pattern, says
from support.traverses import KINDS, Book, link
from trigpoint.geodesy.model.survey import Kind
from trigpoint.geodesy.model.units import Units
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.geodesy.traverse.blame import advice
from trigpoint.geodesy.traverse.rules import Method


def said(book, method=Method.LEAST_SQUARES):
    adjusted = adjust_traverses(book.survey(), method=method)
    closure = adjusted.closures[0]
    return adjusted, str(advice(closure.name, closure.diagnosis, adjusted.result.survey, Units()))


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.COMPASS])
@pytest.mark.parametrize("degrees", [0.05, -1, 10, 90, 179])
@pytest.mark.parametrize(
    ("kind", "column", "station"),
    [
        ("link", "angle", "A"),
        ("link", "angle", "3"),
        ("link", "angle", "B"),
        ("loop", "angle", "5"),
        ("loop unoriented", "angle", "2"),
    ],
)
def test_a_wrong_angle_of_any_size_is_named(kind, column, station, degrees, method):
    book = KINDS[kind](1)
    row = book.row(column, station)
    row[column] = (row[column] + degrees) % 360
    adjusted, text = said(book, method)
    number = book.rows.index(row)
    assert says(
        text, "culprit", culprit=pattern("blame-angle", station=station, rows=f"row {number + 1}")
    )
    assert math.degrees(adjusted.closures[0].diagnosis.culprits[0].error) == pytest.approx(
        degrees, abs=0.01
    )
    assert adjusted.result.suspects.tolist() == [number]
    assert not adjusted.result.passed


@pytest.mark.parametrize("metres", [0.5, -10, 1000])
@pytest.mark.parametrize("kind", ["link", "compass"])
def test_a_wrong_distance_of_any_size_is_named(kind, metres):
    book = KINDS[kind](2)
    book.row("distance", "A")["distance"] += metres
    adjusted, text = said(book)
    culprit = adjusted.closures[0].diagnosis.culprits[0]
    assert (culprit.kind, culprit.error) == (Kind.DISTANCE, pytest.approx(metres, abs=0.03))
    assert says(text, "blame-leg", station="A", target=1)
    assert book.rows.index(book.row("distance", "A")) in adjusted.result.suspects


@pytest.mark.parametrize(
    ("kind", "column"), [("one end", "angle"), ("far end", "angle"), ("compass", "azimuth")]
)
def test_an_angle_is_found_without_an_angular_misclosure(kind, column):
    book = KINDS[kind](3)
    book.row(column, "2")[column] += 20
    adjusted, text = said(book)
    blamed = (
        pattern("blame-angle", station=2)
        if column == "angle"
        else pattern("blame-azimuth", station=2, target=3)
    )
    assert says(text, "culprit", culprit=blamed)
    assert math.degrees(adjusted.closures[0].diagnosis.culprits[0].error) == pytest.approx(
        20, abs=0.02
    )


def test_parallel_legs_cannot_be_told_apart():
    site = {"A": (0, 0), "1": (0, 100), "2": (150, 100), "3": (150, 0)}
    book = Book("A", 1, site).angles("A123A1").legs("A123A")
    book.row("distance", "1")["distance"] += 1
    _, text = said(book)
    assert says(text, "culprits")
    assert says(text, "blame-leg", station=1, target=2)
    assert says(text, "blame-leg", station=3, target="A")
    assert not says(text, "blame-leg", station="A", target=1)


def test_of_a_leg_measured_both_ways_the_wrong_row_is_the_suspect():
    book = link(1).distance("3", "2")
    book.rows[-1]["distance"] += 10
    assert said(book)[0].result.suspects.tolist() == [len(book.rows) - 1]


def test_two_errors_are_not_blamed_on_one():
    book = link(1)
    book.row("angle", "2")["angle"] += 1
    book.row("distance", "3")["distance"] += 5
    assert says(said(book)[1], "no-culprit")


def test_without_orientation_nothing_is_blamed():
    book = KINDS["neither end"](1)
    book.row("distance", "3")["distance"] += 1
    adjusted, text = said(book)
    assert adjusted.closures[0].diagnosis.significant
    assert says(text, "length-only")


def test_a_clean_traverse_has_no_significant_misclosure():
    assert not said(link())[0].closures[0].diagnosis.significant


def test_a_named_gross_error_is_not_contradicted_by_other_warnings():
    book = link(5)
    book.row("angle", "3")["angle"] += 100
    warnings = [str(each) for each in said(book)[0].result.warnings]
    assert all(says(warning, "blame-angle", station=3) for warning in warnings)


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.COMPASS])
def test_a_leg_that_is_wrong_both_ways_is_the_suspect(method):
    book = Book("KABM", 1, sd_angle=2, sd_dist=0.002).sets("KA1234BM").legs("A1234B4321A")
    wrong = [book.row("distance", "A", "1"), book.row("distance", "1", "A")]
    for row in wrong:
        row["distance"] += 0.15
    result = said(book, method)[0].result
    assert sorted(result.suspects) == [book.rows.index(row) for row in wrong]
    assert result.fit.blunder[result.suspects] == pytest.approx(0.15, abs=0.02)
    assert not any("direction" in str(warning) for warning in result.warnings)
