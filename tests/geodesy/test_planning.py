import numpy as np
import pytest

from support.codes import having, pattern
from support.networks import POLAR, corners, dense_adjustment, grid, positions, simulate
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.base.errors import InputError
from trigpoint.geodesy.checks.tolerances import LengthLimit, Tolerances, check_pairs, check_points
from trigpoint.geodesy.model.settings import Dimension, Instrument, Settings, Variance
from trigpoint.geodesy.model.survey import Kind
from trigpoint.geodesy.planning import choice
from trigpoint.geodesy.planning.candidates import within_range
from trigpoint.geodesy.planning.expected_precision import preanalyse
from trigpoint.geodesy.planning.proposals import propose

SPATIAL = (Kind.DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH)
# The simulated sds, so that candidates are weighted like planned sights.
SETTINGS = Settings(instrument=Instrument(ppm=0))
TRUTH = grid(3)[0]
RING = [
    (POLAR, a, b)
    for line in ("01", "12", "25", "54", "43", "36", "67", "78")
    for a, b in (line, line[::-1])
]
CONFIDENCE = 2.447747  # √χ²(2) at 95 %


def semi_axes(survey):
    """Confidence semi-axes (n, 2) of faultless observations, by the dense oracle."""
    q = dense_adjustment(survey, positions(TRUTH))["cofactors"]
    return CONFIDENCE * np.sqrt(np.linalg.eigvalsh(np.einsum("ninj->nij", q)[:, :2, :2]))


def plan(sights):
    return simulate(TRUTH, sights, fixed="01", rough=TRUTH)


UNPLANNED = plan(RING).keeping(np.zeros(0, dtype=np.int64))


def sights_of(found):
    observations = found.result.survey.observations
    return [
        (POLAR, str(observations.station[s.rows[0]]), str(observations.target[s.rows[0]]))
        for s in found.sights
    ]


@pytest.mark.parametrize(
    "control", [{"fixed": corners(4)}, {"datum": corners(4)}, {"fixed": "5"}, {}]
)
@pytest.mark.parametrize(("dimension", "kinds"), [*zip(Dimension, (POLAR, Kind.DH, SPATIAL))])
def test_a_plan_equals_the_a_priori_adjustment(dimension, kinds, control):
    truth, sights = grid(4, kinds)
    survey = simulate(truth, sights, rough=truth, seed=1, **control)
    settings = Settings(dimension, variance=Variance.A_PRIORI, curvature=False)
    planned, measured = preanalyse(survey, settings), adjust(survey, settings)
    assert planned.covariance == pytest.approx(measured.covariance, abs=1e-9, nan_ok=True)
    assert planned.fit.redundancy == pytest.approx(measured.fit.redundancy, abs=1e-4)
    assert planned.fit.mdb == pytest.approx(measured.fit.mdb, rel=1e-3)
    assert planned.statistics.dof == measured.statistics.dof
    assert np.isnan(planned.fit.residual).all() and np.isnan(planned.statistics.sigma0)


def test_the_first_proposal_is_the_best_of_all_and_the_prediction_comes_true():
    limit = 0.007
    candidates = within_range(plan(RING), 160, POLAR)
    found = propose(plan(RING), candidates, SETTINGS, Tolerances(point=limit))
    chosen = sights_of(found)

    def excess(sights):
        return np.maximum((semi_axes(plan(sights)) / limit) ** 2 - 1, 0).sum()

    others = {(POLAR, str(a), str(b)) for a, b in zip(candidates.station, candidates.target)} - set(
        RING
    )
    left = {sight: excess([*RING, sight]) for sight in others}
    assert left[chosen[0]] == pytest.approx(min(left.values()), rel=1e-3)
    assert found.sights[0].gain == pytest.approx(1 - left[chosen[0]] / excess(RING), abs=2e-3)
    assert found.candidates == len(others) and not found.out_of_reach
    assert semi_axes(plan(RING + chosen[:-1])).max() > limit >= semi_axes(plan(RING + chosen)).max()
    for count, sight in enumerate(found.sights, 1):
        assert sight.worst == pytest.approx(semi_axes(plan(RING + chosen[:count])).max(), rel=1e-3)


@pytest.mark.parametrize("kinds", [POLAR, (Kind.DISTANCE,), (Kind.DIRECTION,)])
def test_points_that_the_plan_does_not_reach_yet(kinds):
    survey, tolerances = plan(RING[:2]), Tolerances(point=0.03)
    found = propose(survey, within_range(survey, 400, kinds), SETTINGS, tolerances)
    assert check_points(tolerances, found.result).passed
    assert len(found.sights) <= 30


@pytest.mark.parametrize("pairs", [(), ((2, 8), (0, 6))])
def test_a_relative_target_in_a_free_network(pairs):
    survey, tolerances = (
        simulate(TRUTH, RING, rough=TRUTH),
        Tolerances(relative=LengthLimit(0.002, 12)),
    )
    settings = Settings(instrument=SETTINGS.instrument, pairs=pairs, estimate_constant=True)
    assert not check_pairs(tolerances, preanalyse(survey, settings)).passed
    found = propose(survey, within_range(survey, 400, POLAR), settings, tolerances)
    assert check_pairs(tolerances, found.result).passed


@pytest.mark.parametrize(
    ("dimension", "kinds", "limit"),
    [(Dimension.HEIGHTS, (Kind.DH,), 0.001), (Dimension.SPATIAL, SPATIAL, 0.006)],
)
def test_heights_and_space(dimension, kinds, limit):
    survey, tolerances = plan([(kinds, a, b) for _, a, b in RING]), Tolerances(point=limit)
    found = propose(survey, within_range(survey, 300, kinds), Settings(dimension), tolerances)
    assert found.sights and check_points(tolerances, found.result).passed


def test_a_target_out_of_reach_is_shown_to_be():
    found = propose(
        plan(RING), within_range(plan(RING), 160, POLAR), SETTINGS, Tolerances(point=0.0005)
    )
    assert not found.sights
    assert found.out_of_reach[0].failed.sum() == 7


def test_pairs_within_range():
    survey = simulate(*grid(6), rough=grid(6)[0])
    plane = survey.points.coordinates[:, :2]
    apart = np.linalg.norm(plane[:, None] - plane, axis=2)
    found = within_range(survey, 210, [Kind.DIRECTION])
    assert set(zip(found.station, found.target)) == set(
        zip(*np.nonzero((apart > 0) & (apart <= 210)))
    )


def test_what_a_plan_needs():
    with pytest.raises(InputError, match=pattern("plan-unplaced", points=having("2, 3"))):
        preanalyse(simulate(TRUTH, RING, fixed="01"), SETTINGS)
    with pytest.raises(InputError, match=pattern("plan-all-fixed")):
        preanalyse(simulate(TRUTH, RING, fixed=TRUTH), SETTINGS)
    with pytest.raises(InputError, match=pattern("plan-no-sights")):
        preanalyse(UNPLANNED, SETTINGS)
    with pytest.raises(InputError, match=pattern("no-goal")):
        propose(plan(RING), within_range(plan(RING), 160, POLAR), SETTINGS, Tolerances())


def test_a_relative_target_brings_in_points_that_nothing_reaches_yet():
    survey, tolerances = UNPLANNED, Tolerances(relative=LengthLimit(0.02, 50))
    found = propose(survey, within_range(survey, 160, POLAR), SETTINGS, tolerances)
    assert not found.result.undetermined and check_pairs(tolerances, found.result).passed
    # Seven points take seven sights at least, and until then no figure is true.
    assert np.isnan([sight.worst for sight in found.sights[:6]]).all()
    assert np.isfinite(found.sights[-1].worst)


def test_shortlists_choose_about_as_well_as_comparing_everything(monkeypatch):
    truth, limit = grid(6)[0], 0.006
    survey = simulate(truth, [(POLAR, "0", "1")], fixed=corners(6), rough=truth)

    def proposed():
        return propose(survey, within_range(survey, 160, POLAR), SETTINGS, Tolerances(point=limit))

    exhaustive = proposed()
    monkeypatch.setattr(choice, "_SHORTLIST", (16, 16))
    found = proposed()
    assert found.candidates > 150 and len(found.sights) <= 1.1 * len(exhaustive.sights)
    measured = simulate(
        truth, [(POLAR, "0", "1"), *sights_of(found)], fixed=corners(6), rough=truth
    )
    q = dense_adjustment(measured, positions(truth))["cofactors"]
    worst = CONFIDENCE * np.sqrt(np.linalg.eigvalsh(np.einsum("ninj->nij", q)[:, :2, :2]).max())
    assert found.sights[-1].worst == pytest.approx(worst, rel=1e-3) and worst <= limit


@pytest.mark.parametrize("limit", [0.05, 5.0])
def test_short_sights_and_a_loose_target_still_determine_every_point(limit):
    truth = grid(3, spacing=3.0)[0]
    survey = simulate(truth, [(POLAR, "0", "1")], fixed="01", rough=truth)
    tolerances = Tolerances(point=limit)
    found = propose(survey, within_range(survey, 10, POLAR), SETTINGS, tolerances)
    assert not found.result.undetermined and check_points(tolerances, found.result).passed
