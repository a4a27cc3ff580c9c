"""Covariances through the rules, against differencing the rules and against simulation."""

import numpy as np
import pytest

from support.traverses import KINDS, link, loop
from trigpoint.geodesy.base.progress import SILENT
from trigpoint.geodesy.model.result import Status
from trigpoint.geodesy.model.settings import Settings, Variance
from trigpoint.geodesy.model.survey import Kind, Observations, Role
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.geodesy.traverse.layout import Plotter
from trigpoint.geodesy.traverse.readings import Readings
from trigpoint.geodesy.traverse.route import find_routes
from trigpoint.geodesy.traverse.rules import Method

A_PRIORI = Settings(variance=Variance.A_PRIORI)
RULES = list(Method)[1:]
CASES = [(kind, Method.COMPASS) for kind in KINDS]
CASES += [(kind, rule) for kind in ("link", "neither end", "junction") for rule in RULES[1:]]
CASES += [("loop unoriented", Method.TRANSIT), ("loop with two known", Method.CANDIDA)]


def positions_by(survey, method):
    """A function from the observed values to the rule's positions, without any propagation."""
    control = survey.points.placed
    known = set(np.flatnonzero(control).tolist())
    routes = find_routes(survey, Readings(survey.observations), known, (), SILENT)

    def positions(values):
        plotter = Plotter(survey.with_observations(value=values), A_PRIORI, control, routes, False)
        found = plotter.lay_out(method, SILENT).positions
        return np.column_stack([found.imag, found.real])

    return positions


def differenced(survey, function):
    """How much ``function`` changes for one sd of each observation, along the last axis."""
    value, steps = survey.observations.value, np.diag(survey.observations.sd) / 10
    return np.stack([(function(value + h) - function(value - h)) * 5 for h in steps], axis=-1)


@pytest.mark.parametrize(("kind", "method"), CASES)
def test_point_and_pair_covariances_equal_those_of_the_differenced_rule(kind, method):
    survey = KINDS[kind](None).survey()
    index = survey.points.index()
    settings = Settings(variance=Variance.A_PRIORI, pairs=((index["1"], len(index) - 1),))
    result = adjust_traverses(survey, settings, method).result
    slopes = differenced(survey, positions_by(survey, method))
    expected = slopes @ slopes.transpose(0, 2, 1)
    np.testing.assert_allclose(result.covariance[:, :2, :2], expected, atol=1e-10)
    relative = slopes[result.pairs.second] - slopes[result.pairs.first]
    assert len(relative) > 3
    expected = relative @ relative.transpose(0, 2, 1)
    np.testing.assert_allclose(result.pairs.covariance[:, :2, :2], expected, atol=1e-10)


@pytest.mark.parametrize(("kind", "method"), CASES)
def test_redundancy_numbers_of_a_rule_sum_to_the_degrees_of_freedom(kind, method):
    result = adjust_traverses(KINDS[kind](1).survey(), A_PRIORI, method).result
    assert result.fit.redundancy.sum() == pytest.approx(result.statistics.dof, abs=0.01)


@pytest.mark.parametrize("kind", ["loop by sets", "junction"])
def test_residuals_are_standardised_by_their_own_sd(kind):
    survey = KINDS[kind](2).survey()

    def residuals(values):
        changed = survey.with_observations(value=values)
        return adjust_traverses(changed, A_PRIORI, Method.COMPASS).result.fit.residual

    fit = adjust_traverses(survey, A_PRIORI, Method.COMPASS).result.fit
    slopes, tested = differenced(survey, residuals), fit.status != Status.UNCONTROLLED
    np.testing.assert_allclose(
        fit.std_residual[tested], (fit.residual / np.linalg.norm(slopes, axis=1))[tested], rtol=2e-3
    )
    np.testing.assert_allclose(fit.redundancy, -np.diag(slopes) / survey.observations.sd, atol=1e-3)


def test_the_sd_of_weighted_control_is_carried_into_the_traverse():
    survey = link().survey()
    end = survey.points.index()["B"]
    role = survey.points.role.copy()
    role[end] = Role.WEIGHTED
    own = Observations.of(
        [Kind.EAST, Kind.NORTH],
        station=end,
        value=survey.points.coordinates[end, :2],
        sd=[0.02, 0.03],
        control=True,
    )
    weighted = survey.with_points(role=role)
    weighted = type(survey)(weighted.points, survey.observations.followed_by(own))

    def positions(values):
        coordinates = survey.points.coordinates.copy()
        coordinates[end, :2] = values[-2:]
        return positions_by(survey.with_points(coordinates=coordinates), Method.COMPASS)(
            values[:-2]
        )

    slopes = differenced(weighted, positions)
    result = adjust_traverses(weighted, A_PRIORI, Method.COMPASS).result
    expected = slopes @ slopes.transpose(0, 2, 1)
    np.testing.assert_allclose(result.covariance[:, :2, :2], expected, atol=1e-10)


@pytest.mark.parametrize(
    ("book", "method"), [(link, rule) for rule in RULES] + [(loop, rule) for rule in RULES[:3]]
)
def test_simulated_points_scatter_as_the_ellipses_say(book, method):
    survey, runs = book().survey(), 600
    result = adjust_traverses(survey, A_PRIORI, method).result
    new = survey.points.role == Role.NEW
    positions, observations = positions_by(survey, method), survey.observations
    noise = np.random.default_rng(7).normal(size=(runs, len(observations))) * observations.sd
    errors = np.array([positions(observations.value + each) for each in noise])[:, new]
    errors -= result.coordinates[new, :2]
    squares = np.einsum(
        "rpi,pij,rpj->rp", errors, np.linalg.inv(result.covariance[new, :2, :2]), errors
    )
    # χ² with two degrees of freedom; the margins are 3.5 standard errors.
    np.testing.assert_allclose(squares.mean(axis=0), 2, atol=3.5 * 2 / np.sqrt(runs))
    inside = (squares < result.statistics.ellipse_factor**2).mean(axis=0)
    np.testing.assert_allclose(inside, 0.95, atol=3.5 * np.sqrt(0.95 * 0.05 / runs))
