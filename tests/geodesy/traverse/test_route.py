import numpy as np
import pytest

from support.codes import having, pattern
from support.traverses import KINDS, SITE, Book, link, places
from trigpoint.geodesy.base.errors import GeometryError, InputError
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.geodesy.traverse.rules import Method
from trigpoint.geodesy.traverse.stated_route import parse_routes


def routes(book, stated=""):
    survey = book.survey()
    adjusted = adjust_traverses(survey, method=Method.COMPASS, routes=parse_routes(stated))
    return ["".join(survey.points.ids[p] for p in each.stations) for each in adjusted.closures]


def branching():
    return Book("KABMCN").angles("KA1234BM").legs("A1234B").angles("1256CN").legs("256C")


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("link", ["A1234B"]),
        ("far end", ["A1234B"]),
        ("sets", ["A1234B"]),
        ("side shots", ["A1234B"]),
        ("angle missing", ["A1234B"]),
        ("loop", ["A12567A"]),
        ("loop with two known", ["567A", "A125"]),
        ("known between", ["A123", "356C"]),
        ("oriented between", ["A12", "234B"]),
        ("junction", ["A1234B", "256C"]),
        ("spur", ["A1234B", "256"]),
    ],
)
def test_the_route_is_found_whatever_the_order_of_the_rows(kind, expected):
    book = KINDS[kind](None)
    for seed in range(3):
        assert routes(book) == expected
        np.random.default_rng(seed).shuffle(book.rows)


def test_azimuths_may_be_booked_in_either_direction():
    book = Book("AB").azimuths("A1").azimuths("21").azimuths("23").azimuths("43").azimuths("4B")
    assert routes(book.legs("A1234B")) == ["A1234B"]


def test_distances_to_orientation_points_and_across_are_only_checks():
    book = link().distance("A", "K").distance("B", "M").distance("1", "4")
    assert routes(book) == ["A1234B"]
    book.row("distance", "1", "4")["distance"] += 0.5
    fit = adjust_traverses(book.survey(), method=Method.COMPASS).result.fit
    assert fit.residual[-1] == pytest.approx(-0.5)


def test_a_branch_is_named_with_the_way_out():
    with pytest.raises(InputError, match=pattern("branches", station=2, others="1, 3, 5")):
        routes(branching())


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ("A,1,2,5,6,C", ["A1256C", "234B"]),
        (" K, A,1,2,3,4,B ,M,", ["A1234B", "256C"]),
        ("B,4,3,2,1,A; C,6,5,2", ["B4321A", "C652"]),
    ],
)
def test_a_stated_route_comes_first_and_the_rest_hangs_on_it(stated, expected):
    assert routes(branching(), stated) == expected


@pytest.mark.parametrize(
    ("kind", "stated", "expected"),
    [
        ("loop", "2,5,6,7,A,1,2", ["A12567A"]),
        ("open", "4,3,2,1,A", ["A1234"]),
        ("marks", "K,A,1,2,3,4,B,M", ["A1234B"]),
        ("known between", "A,1,2,3,5,6,C", ["A123", "356C"]),
    ],
)
def test_a_stated_route_may_begin_anywhere(kind, stated, expected):
    assert routes(KINDS[kind](None), stated) == expected


def test_a_loop_may_hang_on_an_approach():
    book = Book("KA").angles("KA125672").angle("7", "2", "5").legs("A125672")
    assert routes(book, "A,1,2,5,6,7,2") == ["A12", "25672"]


@pytest.mark.parametrize(
    ("stated", "words"),
    [
        ("A,1,9,X,B", having(pattern("route-unknown", name=9), pattern("route-unknown", name="X"))),
        ("A,1,3,4,B", pattern("route-gap", first=1, second=3)),
        ("A", pattern("route-short")),
        ("A,1,2,1,A", pattern("route-twice")),
    ],
)
def test_a_wrong_route_is_explained(stated, words):
    with pytest.raises(InputError, match=words):
        routes(link(), stated)


def test_three_traverses_may_meet_at_a_node():
    book = Book("KABMCN", 1).angles("KA1234BM").angles("1256CN")
    book.legs("A12", traverse="a").legs("234B", traverse="b").legs("256C", traverse="c")
    assert routes(book) == ["A12", "234B", "256C"]
    found = places(adjust_traverses(book.survey()).result)
    assert found["2"] == pytest.approx(book.oracle()[0]["2"], abs=1e-5)


def test_a_misspelt_start_or_backsight_is_not_guessed_around():
    book = KINDS["open"](None)
    book.known = ["A"]
    with pytest.raises(GeometryError, match=pattern("no-orientation")):
        adjust_traverses(book.survey())
    book.known = ["K"]
    with pytest.raises(GeometryError, match=pattern("start-unknown")):
        adjust_traverses(book.survey())


def test_a_loop_that_sights_a_second_known_point_is_not_given_an_assumed_azimuth():
    book = KINDS["loop unoriented"](None).angle("2", "5", "N")
    book.known.append("N")
    assert places(adjust_traverses(book.survey()).result)["6"] == pytest.approx(SITE["6"], abs=1e-6)


def test_single_shots_are_no_traverse():
    with pytest.raises(InputError, match=pattern("no-traverse")):
        routes(Book("KA").angles("KA1").legs("A1"))


@pytest.mark.parametrize(
    ("kind", "stated", "expected"),
    [
        ("loop", "A,1,2,5,6,7", ["A12567A"]),
        ("loop", "K,A,7,6", ["A76521A"]),
        ("loop", "5,6,7,A,1,2", ["A12567A"]),
        ("link", "A,1,2", ["A1234B"]),
        ("link", "3,2", ["B4321A"]),
        ("spur", "A,1,2", ["A1234B", "256"]),
    ],
)
def test_a_stated_route_that_stops_short_is_carried_on_to_its_closure(kind, stated, expected):
    assert routes(KINDS[kind](None), stated) == expected


def test_the_ends_alone_do_not_settle_a_branch():
    with pytest.raises(InputError, match=pattern("branches", station=2)):
        routes(branching(), "A,B")


def test_two_shots_to_control_from_the_last_station_are_a_branch():
    book = Book("KABM").angles("KA1234B").legs("A1234B").angle("3", "4", "M").distance("4", "M")
    with pytest.raises(InputError, match=pattern("branches", station=4)):
        routes(book)
