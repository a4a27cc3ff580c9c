"""Each limit of the rules and of the diagnosis, from just inside and just outside."""

import math

import numpy as np
import pytest
from scipy import stats

from support.codes import pattern
from support.traverses import Book
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.base.errors import InputError
from trigpoint.geodesy.model.settings import Settings
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.geodesy.traverse.hubeny import Ties
from trigpoint.geodesy.traverse.planned import plan_traverses
from trigpoint.geodesy.traverse.rules import Method, UndefinedRuleError


def two_legs(middle, end):
    site = {"A": (0, 0), "1": middle, "B": end}
    return Book("AB", site=site).azimuths("A1B").legs("A1B")


def closure(book):
    return adjust_traverses(book.survey()).closures[0]


def is_defined(method, book):
    try:
        return adjust_traverses(book.survey(), method=method).result.passed
    except UndefinedRuleError:
        return False


@pytest.mark.parametrize(("degrees", "defined"), [(0.9, False), (1.1, True)])
def test_candidas_rule_needs_a_bend_of_one_degree(degrees, defined):
    book = two_legs((100 * math.tan(math.radians(degrees)), 100), (0, 200))
    assert is_defined(Method.CANDIDA, book) == defined


@pytest.mark.parametrize("method", [Method.TRANSIT, Method.SIGNED])
@pytest.mark.parametrize(("share", "defined"), [(0.0009, False), (0.0011, True)])
def test_rules_by_differences_need_a_thousandth_of_the_length_on_each_axis(method, share, defined):
    assert is_defined(method, two_legs((100 * share, 100), (200 * share, 200))) == defined


@pytest.mark.parametrize(("share", "defined"), [(0.045, False), (0.055, True)])
def test_signed_differences_must_add_up_to_a_twentieth(share, defined):
    book = two_legs((50 + 50 * share, 100), (100 * share, 200))
    assert is_defined(Method.SIGNED, book) == defined


def straight():
    """Four legs to the north. Their errors show along it, and those of the angles across."""
    site = {name: (0, 100 * n) for n, name in enumerate("KA123BM")}
    return Book("KABM", site=site).angles("KA123BM").legs("A123B")


@pytest.mark.parametrize(("probability", "significant"), [(0.94, False), (0.96, True)])
def test_misclosures_are_significant_at_the_chosen_confidence(probability, significant):
    book = straight()
    book.row("distance", "1")["distance"] += 0.008 * math.sqrt(stats.chi2.ppf(probability, 3))
    assert closure(book).diagnosis.significant == significant


@pytest.mark.parametrize(("probability", "explained"), [(0.9987, True), (0.9992, False)])
def test_one_error_is_ruled_out_at_one_in_a_thousand(probability, explained):
    """The error of the angle explains nothing of that of the leg."""
    book = straight()
    book.row("angle", "2")["angle"] += 60 / 3600
    book.row("distance", "1")["distance"] += 0.008 * math.sqrt(stats.chi2.ppf(probability, 2))
    assert closure(book).diagnosis.explained == explained


@pytest.mark.parametrize(("probability", "named"), [(0.94, 3), (0.96, 1)])
def test_other_culprits_are_named_at_the_chosen_confidence(probability, named):
    """For an error of e sds in the middle one of five angles, a neighbour leaves e² ÷ 15."""
    book = straight()
    book.row("angle", "2")["angle"] += 5 / 3600 * math.sqrt(15 * stats.chi2.ppf(probability, 1))
    assert len(closure(book).diagnosis.culprits) == named


@pytest.mark.parametrize(("share", "gross"), [(0.0018, False), (0.0022, True)])
@pytest.mark.parametrize(("column", "whole"), [("angle", math.degrees(1)), ("distance", 400)])
def test_a_misclosure_is_gross_from_two_thousandths(column, whole, share, gross):
    book = straight()
    book.row(column, "2")[column] += share * whole
    assert closure(book).diagnosis.gross == gross


@pytest.mark.parametrize(("share", "offered"), [(0.018, False), (0.022, True)])
def test_two_shots_contradict_each_other_from_a_fiftieth_of_the_sight(share, offered, monkeypatch):
    """S lies halfway between two stations, so its mean is half the error from either shot."""
    book = straight()
    book.site["S"] = (50, 250)
    book.angle("A", "1", "S").distance("1", "S").angle("1", "2", "S").distance("2", "S")
    book.rows[-1]["distance"] += 2 * share * math.hypot(50, 50)
    seen = []

    def spy(*arguments, offered):
        seen.extend(offered)
        return adjust(*arguments, offered=offered)

    monkeypatch.setattr("trigpoint.geodesy.traverse.least_squares.adjust", spy)
    assert not adjust_traverses(book.survey(), routes=["A123B"]).result.passed
    assert bool(seen) == offered


@pytest.mark.parametrize(("gap", "degrees"), [(0.009, 0), (0.011, 90)])
def test_a_link_that_ends_within_a_centimetre_of_its_start_has_the_axis_of_a_loop(gap, degrees):
    site = {"A": (0, 0), "1": (-50, 50), "2": (0, 100), "B": (gap, 0)}
    axis = closure(Book("AB", site=site).azimuths("A12B").legs("A12B")).axis
    assert math.degrees(axis) == pytest.approx(degrees, abs=0.01)


@pytest.mark.parametrize(("error", "ratio"), [(0.8e-8, math.nan), (1.25e-8, 3.2e10)])
def test_a_misclosure_that_is_only_rounding_has_no_ratio(error, ratio):
    book = straight()
    book.row("distance", "1")["distance"] += error
    assert closure(book).ratio == pytest.approx(ratio, rel=1e-3, nan_ok=True)


@pytest.mark.parametrize(("apart", "refused"), [(0.0009, True), (0.0011, False)])
def test_planned_vertices_within_a_millimetre_are_refused(apart, refused):
    lines = {"T": np.array([(0, 0), (100, 0), (100, apart), (200, 50)])}
    if refused:
        with pytest.raises(InputError, match=pattern("same-vertices")):
            plan_traverses(lines, Ties.OPEN, Settings())
    else:
        assert len(plan_traverses(lines, Ties.OPEN, Settings()).compass.closures[0].stations) == 4
