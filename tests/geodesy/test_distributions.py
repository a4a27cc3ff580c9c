import pytest
from scipy import stats

from trigpoint.geodesy.base.distributions import (
    chi2_quantile,
    f_quantile,
    normal_quantile,
    t_quantile,
)

PROBABILITIES = (1e-7, 0.001, 0.025, 0.3, 0.5, 0.8, 0.95, 0.999, 1 - 1e-7)
FREEDOMS = (1, 2, 3, 7, 30, 137, 1868, 50_000, 1_000_000)


@pytest.mark.parametrize("p", PROBABILITIES)
def test_normal(p):
    assert normal_quantile(p) == pytest.approx(stats.norm.ppf(p), rel=1e-12)


@pytest.mark.parametrize("dof", FREEDOMS)
def test_chi2_t_and_f(dof):
    for p in PROBABILITIES:
        assert chi2_quantile(p, dof) == pytest.approx(stats.chi2.ppf(p, dof), rel=1e-7)
        assert t_quantile(p, dof) == pytest.approx(stats.t.ppf(p, dof), rel=1e-7, abs=1e-12)
        for other in (2, 3, dof):
            # scipy 1.10's own F quantile is wrong far out in the tail; its tail areas are sound.
            tail = stats.f.cdf if p < 0.5 else stats.f.sf
            found = tail(f_quantile(p, other, dof), other, dof)
            assert found == pytest.approx(min(p, 1 - p), rel=1e-7)


@pytest.mark.parametrize("p", [0, 1, -0.1, float("nan")])
def test_impossible_probability_is_refused(p):
    with pytest.raises(ValueError, match="probability"):
        chi2_quantile(p, 3)
