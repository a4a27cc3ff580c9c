"""Seeded simulations: the stated probabilities must come true."""

import numpy as np
import pytest
from scipy import stats

from support.networks import POLAR, corners, grid, positions, simulate, spoiled
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.adjustment.quality import summarise
from trigpoint.geodesy.model.settings import Allowance, Instrument, Settings, Variance, Weighting
from trigpoint.geodesy.model.standard_deviations import standard_deviations
from trigpoint.geodesy.model.survey import Kind

RUNS = 400
TRUTH, SIGHTS = grid(3)


def as_expected(hits, trials, probability):
    low, high = stats.binom.interval(0.999, trials, probability)
    return low <= hits <= high


def simulated(seed):
    return simulate(TRUTH, SIGHTS, fixed=corners(3), rough=TRUTH, seed=seed)


@pytest.fixture(scope="module")
def runs():
    return [adjust(simulated(seed)) for seed in range(RUNS)]


@pytest.mark.parametrize("variance", Variance)
def test_confidence_ellipses_hold_the_truth(variance):
    """Separate runs with two degrees of freedom, where the factors for F and χ² differ most."""
    truth = {"A": (0, 0), "B": (300, 20), "P": (90, 60)}
    sights = [
        (POLAR, "A", "P"),
        (Kind.DIRECTION, "A", "B"),
        (POLAR, "B", "P"),
        (Kind.DIRECTION, *"BA"),
    ]
    inside = 0
    for seed in range(RUNS):
        result = adjust(simulate(truth, sights, "AB", "P", seed=seed), Settings(variance=variance))
        error = (result.coordinates - positions(truth))[2, :2]
        square = error @ np.linalg.solve(result.covariance[2, :2, :2], error)
        inside += square <= result.statistics.ellipse_factor**2
    assert as_expected(inside, RUNS, 0.95)


def test_false_alarms_come_at_the_stated_rate(runs):
    assert as_expected(sum(bool(len(run.suspects)) for run in runs), RUNS, 0.05)
    each = -stats.norm.ppf(0.025)
    assert as_expected(sum(abs(run.fit.std_residual[9]) > each for run in runs), RUNS, 0.05)
    largest = [np.abs(run.fit.tau).max() > run.statistics.critical_tau for run in runs]
    assert as_expected(sum(largest), RUNS, 0.05)


def test_the_global_test_and_the_interval_for_sigma(runs):
    found = [run.statistics for run in runs]
    assert as_expected(sum(s.too_large or s.too_small for s in found), RUNS, 0.05)
    assert as_expected(
        sum(s.sigma_interval[0] < 1 < s.sigma_interval[1] for s in found), RUNS, 0.95
    )
    assert np.mean([s.variance_of_variance for s in found]) == pytest.approx(
        2 / found[0].dof, rel=0.07
    )


def test_a_blunder_of_the_minimal_detectable_size_is_found_at_the_stated_power(runs):
    found = 0
    for seed in range(RUNS):
        row = seed % len(runs[0].fit.mdb)
        found += row in adjust(spoiled(simulated(seed), {row: runs[0].fit.mdb[row]})).suspects
    assert as_expected(found, RUNS, 0.80)


def test_critical_values():
    """Baarda's classic pair, 3.29 and 4.13; and τ²/r follows a beta distribution."""
    settings = Settings(significance=0.001, allowance=Allowance.EACH_OBSERVATION)
    statistics = summarise(settings, 30, 18, 12.0)
    assert (statistics.critical_w, statistics.detectable) == pytest.approx((3.29, 4.13), abs=0.005)
    assert statistics.critical_tau == pytest.approx(np.sqrt(12 * stats.beta.isf(0.001, 0.5, 5.5)))
    assert summarise(Settings(), 4, 4, 0.0).ellipse_factor == pytest.approx(2.4477, abs=1e-4)


@pytest.mark.parametrize(
    ("weighting", "expected"),
    [
        (Weighting.INSTRUMENT, [np.hypot(2e-5, 0.004 / 400), np.hypot(0.003 + 0.002, 0.004)]),
        (Weighting.SIGHT_LENGTH, [2e-5 / 4, np.hypot(0.003 + 0.002, 0.004)]),
        (Weighting.ROOT_LENGTH, [0.0003 / 20, 0.0003 * 20]),
    ],
)
def test_weightings(weighting, expected):
    truth = {"A": (0, 0), "B": (0, 400), "C": (400, 0)}
    sights = [(POLAR, *"AB"), (Kind.ANGLE, *"ACB"), (Kind.DH, *"AB"), (Kind.DH, *"AC")]
    survey = simulate(truth, sights).with_observations(
        sd=np.full(5, np.nan), length=np.array([np.nan] * 4 + [4000])
    )
    instrument = Instrument(2e-5, 0.003, 5, 0.004, weighting=weighting)
    found = standard_deviations(survey, positions(truth), instrument)
    assert found == pytest.approx([*expected, expected[0] * 2**0.5, 0.001 * 0.4**0.5, 0.002])
