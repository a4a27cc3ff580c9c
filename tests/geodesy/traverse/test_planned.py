"""Propagation against Hubeny, Österr. Z. f. Vermessungswesen 47 (1959), no. 3."""

import math

import numpy as np
import pytest

from support.codes import having, pattern
from support.traverses import ARCSECOND, SITE, Book, link, loop
from trigpoint.geodesy.base.errors import InputError
from trigpoint.geodesy.model.settings import Instrument, Settings, Variance
from trigpoint.geodesy.traverse import hubeny
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.geodesy.traverse.hubeny import Ties
from trigpoint.geodesy.traverse.planned import plan_traverses
from trigpoint.geodesy.traverse.rules import Method

LEG, SD_ANGLE, SD_LEG = 150.0, 5 * ARCSECOND, 0.004
SETTINGS = Settings(
    instrument=Instrument(direction=SD_ANGLE / math.sqrt(2), distance=SD_LEG, ppm=0),
    variance=Variance.A_PRIORI,
)


def straight(n):
    return np.outer(np.arange(n), [0.6 * LEG, -0.8 * LEG]) + np.array([5e5, 5e6])


def drawn(names):
    return {"line": np.array([SITE[name] for name in names])}


@pytest.mark.parametrize("ties", list(Ties))
def test_propagation_equals_hubenys_exact_formulas(ties):
    plan = plan_traverses({str(n): straight(n) for n in range(3, 31)}, ties, SETTINGS)
    along, across = plan.compass.sds_along_and_across
    assert len(plan.compass.closures) == 28
    for closure in plan.compass.closures:
        stations, n = list(closure.stations), int(closure.name)
        i = np.arange(1.0, n + 1)
        close = {"rel": 1e-7, "abs": 1e-7}
        assert (along[stations] / SD_LEG) ** 2 == pytest.approx(hubeny.along(ties, n, i), **close)
        found = (across[stations] / LEG / SD_ANGLE) ** 2
        assert found == pytest.approx(hubeny.across(ties, n, i), **close)
    assert plan.straight.along == pytest.approx(along, abs=1e-8)
    assert plan.straight.across == pytest.approx(across, abs=1e-8)
    if ties >= Ties.ONE_ORIENTED:
        assert plan.straight.misclosure_across == pytest.approx(plan.expected.across)


@pytest.mark.parametrize("n", range(3, 31))
def test_propagation_equals_hubenys_formula_for_balanced_angles_alone(n):
    names = [f"P{k}" for k in range(n + 2)]
    book = Book(names[:2], site=dict(zip(names, straight(n + 2)))).angles(names).legs(names[1:-1])
    book.azimuth(*names[-2:]).rows[-1]["sd_azimuth"] = 1e-3
    adjusted = adjust_traverses(book.survey(), SETTINGS, Method.COMPASS)
    across = adjusted.sds_along_and_across[1][1:-1] / LEG / SD_ANGLE
    assert across**2 == pytest.approx(hubeny.across_before_closing(n, np.arange(1.0, n + 1)), 1e-6)


@pytest.mark.parametrize(
    ("ties", "method", "expected"),
    [
        (Ties.FIXED, Method.COMPASS, [1.587, 2.742, 3.512, 3.897]),
        (Ties.ONE_ORIENTED, Method.COMPASS, [1.587, 2.742, 3.512, 3.897]),
        (Ties.BOTH_ORIENTED, Method.COMPASS, [0.958, 1.618, 2.058, 2.277]),
        (Ties.BOTH_ORIENTED, Method.LEAST_SQUARES, [0.809, 1.485, 1.997, 2.270]),
    ],
)
def test_hubenys_table(ties, method, expected):
    plan = plan_traverses({"line": straight(10)}, ties, SETTINGS, method)
    across = plan.chosen.sds_along_and_across[1] / LEG / SD_ANGLE
    assert across == pytest.approx([0, *expected, *expected[::-1], 0], abs=6e-4)


@pytest.mark.parametrize("ties", list(Ties))
def test_the_approximations_approach_the_exact_values(ties):
    middle = np.array([500.0])
    assert hubeny.across_approximately(ties, 999, middle) == pytest.approx(
        hubeny.across(ties, 999, middle), rel=0.005
    )


@pytest.mark.parametrize("method", list(Method)[:4])
@pytest.mark.parametrize(("book", "names"), [(link, "A1234B"), (loop, "A12567A")])
def test_a_plan_equals_the_a_priori_result_of_the_measured_traverse(book, names, method):
    plan = plan_traverses(drawn(names), Ties.BOTH_ORIENTED, SETTINGS, method)
    measured = adjust_traverses(book(1).survey(), SETTINGS, method).result
    points = [measured.survey.points.index()[name] for name in dict.fromkeys(names)]
    np.testing.assert_allclose(
        plan.chosen.result.covariance[:, :2, :2], measured.covariance[points, :2, :2], atol=1e-8
    )
    assert np.isnan(plan.chosen.result.survey.observations.value).all()


def test_simulated_misclosures_scatter_as_expected():
    expected = plan_traverses(drawn("A1234B"), Ties.BOTH_ORIENTED, SETTINGS).expected
    book, runs = link(), 20_000
    random = np.random.default_rng(3)
    errors = random.normal(0, SD_ANGLE, (runs, 6))
    turns = np.cumsum(errors - errors.mean(axis=1, keepdims=True), axis=1)[:, :5]
    legs = np.diff([complex(*book.site[name][::-1]) for name in "A1234B"])
    measured = (legs + legs / abs(legs) * random.normal(0, SD_LEG, (runs, 5))) * np.exp(1j * turns)
    misclosures = (legs.sum() - measured.sum(axis=1)) / np.exp(1j * np.angle(legs.sum()))
    found = errors.sum(axis=1).std(), misclosures.real.std(), misclosures.imag.std()
    assert np.ravel(expected[:3]) == pytest.approx(found, rel=0.02)
    assert np.mean(abs(errors.sum(axis=1)) < expected.angular_bound) == pytest.approx(
        0.95, abs=0.006
    )
    assert np.mean(abs(misclosures) < expected.linear_bound) >= 0.95


@pytest.mark.parametrize("ties", list(Ties))
def test_a_planned_loop_stays_where_it_was_drawn(ties):
    line = drawn("A12567A")
    result = plan_traverses(line, ties, SETTINGS).chosen.result
    assert result.coordinates[:6, :2] == pytest.approx(line["line"][:6], abs=1e-6)
    assert result.statistics.dof == (0 if ties is Ties.OPEN else 3)


def test_all_bad_lines_are_named():
    lines = {"short": straight(2), "doubled": straight(4)[[0, 1, 1, 2]]}
    with pytest.raises(
        InputError,
        match=having(
            pattern("few-vertices", name="short"),
            pattern("same-vertices", name="doubled", first=2, second=3),
        ),
    ):
        plan_traverses(lines, Ties.FIXED, SETTINGS)
