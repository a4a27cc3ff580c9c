"""The sparse engine against a dense adjustment with numerical derivatives."""

import math

import numpy as np
import pytest

from support.networks import POLAR, corners, dense_adjustment, grid, positions, simulate
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.adjustment.solver import ordering
from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.model.settings import Dimension, Settings, Variance
from trigpoint.geodesy.model.survey import Kind, Role

SIDE = 5
SPATIAL = (Kind.DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH)
VECTOR = (Kind.D_EAST, Kind.D_NORTH, Kind.D_HEIGHT)
AXES = {Dimension.PLANE: (0, 1), Dimension.HEIGHTS: (2,), Dimension.SPATIAL: (0, 1, 2)}
MIXED = [(Kind.ANGLE, "6", "12", "0"), (Kind.ANGLE, "3", "21", "9"), (Kind.AZIMUTH, "7", "19")]
OBSERVED = [((Kind.EAST, Kind.NORTH), name, name) for name in ("0", "24")]
LINKED = [(0, 2, 0.5), (2, 4, -0.3), (10, 41, 0.7), (50, 51, 0.4)]
EVERYONE = [str(number) for number in range(SIDE**2)]
CASES = {
    "fixed": (POLAR, [], {"fixed": corners(SIDE)}, {}, 0),
    "mixed": (POLAR, MIXED, {"fixed": ["0"]}, {}, 0),
    "weighted": (POLAR, OBSERVED, {}, {}, 0),
    "correlated": (POLAR, MIXED, {"fixed": corners(SIDE), "correlations": LINKED}, {}, 0),
    "free": (POLAR, [], {"rough": EVERYONE}, {}, 3),
    "datum points": (POLAR, [], {"datum": ["0", "7", "23"], "correlations": LINKED}, {}, 3),
    "one fixed point": (POLAR, [], {"rough": EVERYONE, "fixed": ["6"]}, {}, 1),
    "directions only": (Kind.DIRECTION, [], {"datum": corners(SIDE)}, {}, 4),
    "scale and constant": (
        POLAR,
        [],
        {"fixed": corners(SIDE)},
        {"estimate_scale": True, "estimate_constant": True},
        0,
    ),
    "free with scale": (POLAR, [], {"datum": corners(SIDE)}, {"estimate_scale": True}, 4),
    "heights": (Kind.DH, [], {"fixed": ["3"]}, {"dimension": Dimension.HEIGHTS}, 0),
    "free heights": (Kind.DH, [], {"datum": ["3", "9"]}, {"dimension": Dimension.HEIGHTS}, 1),
    "spatial": (SPATIAL, MIXED, {"fixed": ["0", "24"]}, {"dimension": Dimension.SPATIAL}, 0),
    "free spatial": (SPATIAL, [], {"datum": corners(SIDE)}, {"dimension": Dimension.SPATIAL}, 4),
    "vectors": (
        VECTOR,
        [],
        {"fixed": ["0"], "correlations": [(0, 1, 0.6), (1, 2, 0.2), (0, 2, -0.1)]},
        {"dimension": Dimension.SPATIAL},
        0,
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_every_figure(name, monkeypatch):
    monkeypatch.setattr(ordering, "LEAF_SIZE", 3)  # a deep tree on a network small enough to invert
    kinds, more, roles, options, defect = CASES[name]
    truth, sights = grid(SIDE, kinds)
    survey = simulate(truth, sights + more, seed=1, **roles)
    settings = Settings(variance=Variance.A_PRIORI, curvature=False, pairs=((1, 22),), **options)
    result = adjust(survey, settings)
    axes = AXES[settings.dimension]
    expected = dense_adjustment(
        survey,
        positions(truth),
        axes,
        survey.points.role == Role.DATUM if "datum" in roles else None,
        settings.estimate_scale,
        settings.estimate_constant,
    )

    statistics, fit = result.statistics, result.fit
    assert (statistics.defect, expected["defect"]) == (defect, defect)
    assert statistics.dof == expected["dof"] == round(fit.redundancy.sum(), 6)
    assert statistics.pvv == pytest.approx(expected["pvv"], rel=1e-5)
    assert statistics.pvv_check == pytest.approx(expected["pvv"], rel=1e-5)
    assert np.abs(result.coordinates - expected["coordinates"])[:, axes].max() < 1e-6
    assert fit.residual == pytest.approx(expected["residual"], abs=1e-8)
    assert fit.redundancy == pytest.approx(expected["redundancy"], abs=1e-5)
    tested = expected["redundancy"] > 1e-4
    assert fit.std_residual[tested] == pytest.approx(expected["w"][tested], abs=1e-3)
    mdb = statistics.detectable / expected["test_sd"]
    assert fit.mdb[tested] == pytest.approx(mdb[tested], rel=1e-4)
    observations, rows = survey.observations, np.arange(len(mdb))
    moves = np.linalg.norm(expected["response"], axis=1)
    in_plan = np.linalg.norm(expected["response"][:, :2], axis=1)
    back = in_plan[observations.backsight, rows] * (observations.backsight >= 0)
    own = np.max([moves[observations.station, rows], moves[observations.target, rows], back], 0)
    assert fit.mdb_effect[tested] == pytest.approx((own * mdb)[tested], abs=1e-6)

    q, part = expected["cofactors"], np.ix_(axes, axes)
    for point in range(len(truth)):
        assert result.covariance[point][part] == pytest.approx(q[point, :, point][part], abs=1e-10)
    assert (result.pairs.first[0], result.pairs.second[0], result.pairs.requested[0]) == (
        1,
        22,
        True,
    )
    for a, b, relative in zip(result.pairs.first, result.pairs.second, result.pairs.covariance):
        difference = q[a, :, a] + q[b, :, b] - q[a, :, b] - q[b, :, a]
        assert relative[part] == pytest.approx(difference[part], abs=1e-10)
    if settings.estimate_scale:
        assert result.scale.value == pytest.approx(expected["instrument"][0], abs=1e-9)
    if settings.estimate_constant:
        assert result.constant.value == pytest.approx(expected["instrument"][1], abs=1e-7)
        found = result.scale.sd, result.constant.sd
        assert found == pytest.approx(expected["instrument_sd"], rel=1e-4)


@pytest.mark.parametrize("scale", [False, True])
@pytest.mark.parametrize("fixed", ["", "A"])
@pytest.mark.parametrize("names", ["AB", "ABCD"])
def test_a_free_network_on_one_sloping_line(names, fixed, scale):
    truth = {name: (100 * t, 50 * t, 9 * t) for name, t in zip(names, (0, 1, 2.5, 4))}
    sights = [(SPATIAL, a, b) for a in names for b in names if a != b]
    survey = simulate(truth, sights, fixed=fixed, datum=names, seed=1)
    result = adjust(survey, Settings(Dimension.SPATIAL, curvature=False, estimate_scale=scale))
    expected = dense_adjustment(survey, positions(truth).astype(float), (0, 1, 2), scale=scale)

    assert result.statistics.defect == expected["defect"] == (1 if fixed else 4) + scale
    assert result.statistics.dof == expected["dof"]
    assert result.coordinates == pytest.approx(expected["coordinates"], abs=1e-6)


def test_hammers_triangle_as_a_free_network():
    """Hammer (1921), with the residuals recomputed from his figures."""
    sights = [(Kind.ANGLE, *"ACB"), (Kind.ANGLE, *"BAC"), (Kind.ANGLE, *"CBA")]
    sights += [(Kind.DISTANCE, *side) for side in ("BC", "AC", "AB")]
    angles = [(28, 12, 52), (136, 3, 5), (15, 43, 55)]
    survey = simulate({"A": (0, 0), "B": (0, 1), "C": (1, 1)}, sights).with_observations(
        value=np.array(
            [math.radians(d + m / 60 + s / 3600) for d, m, s in angles] + [79.306, 116.406, 45.501]
        ),
        sd=np.sqrt([2, 2, 2, 3, 6, 1]) * np.repeat([ARCSECOND, 1e-3], 3),
    )
    result = adjust(survey)
    residuals = result.fit.residual / np.repeat([ARCSECOND, 1e-3], 3)
    assert residuals == pytest.approx([-3.28, 0.84, 10.44, 1.51, 17.41, -8.31], abs=0.006)
    assert result.statistics.pvv == pytest.approx(180.5, abs=0.05)
    assert result.statistics.sigma0 == pytest.approx(7.76, abs=0.005)
    assert (result.statistics.dof, result.statistics.defect) == (3, 3)


def test_a_very_long_open_traverse_is_weak_but_not_singular():
    """Hubeny (1959): the variance across at point i is s²σ² i(i−1)(2i−1)/6."""
    count = 6000
    truth = {str(i): (60.0 * i, 80.0 * i) for i in range(count + 1)}
    sights = [(Kind.ANGLE, str(i), str(i + 1), str(i - 1)) for i in range(1, count)]
    sights += [(Kind.DISTANCE, str(i), str(i + 1)) for i in range(1, count)]
    result = adjust(simulate(truth, sights, fixed=["0", "1"]))
    i = np.arange(1, count + 1.0)
    across = np.einsum("i,nij,j->n", [0.8, -0.6], result.covariance[1:, :2, :2], [0.8, -0.6])
    assert not result.undetermined
    assert across == pytest.approx((300 * ARCSECOND) ** 2 * i * (i - 1) * (2 * i - 1) / 6, rel=1e-3)
