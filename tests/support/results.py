"""Results written down rather than computed, so that a test knows every figure in them."""

from dataclasses import replace

import numpy as np

from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.model.corrections import Corrections
from trigpoint.geodesy.model.result import Fit, Result, Statistics, Status
from trigpoint.geodesy.model.settings import Settings
from trigpoint.geodesy.model.survey import Kind, Observations, Points, Role, Survey

STATISTICS = Statistics(
    observations=4,
    unknowns=2,
    defect=0,
    dof=2,
    pvv=2.42,
    sigma0=1.1,
    sigma0_limits=(0.159, 1.921),
    sigma_interval=(0.573, 6.913),
    variance_of_variance=0.732,
    variance_factor=1.21,
    ellipse_factor=2.5,
    significance_each=0.0127,
    critical_w=2.49,
    critical_tau=1.41,
    detectable=3.33,
    pvv_check=2.42,
    iterations=3,
)


def stated_result(ids, coordinates, observations, fixed=2, **changes):
    """A passed result. The first points are fixed; the others have sds of 3 mm east, 4 north."""
    coordinates, count = np.array(coordinates, dtype=float), len(observations)
    role = np.where(np.arange(len(ids)) < fixed, Role.FIXED, Role.NEW)
    covariance = np.full((len(ids), 3, 3), np.nan)
    covariance[:, :2, :2] = np.diag([0.003**2, 0.004**2]) * (role == Role.NEW)[:, None, None]
    sd = observations.sd
    fit = Fit(
        residual=0.5 * sd,
        offset=np.full(count, 0.001),
        redundancy=np.full(count, 0.5),
        std_residual=np.full(count, 0.71),
        tau=np.full(count, 0.64),
        blunder=-sd,
        mdb=4.7 * sd,
        mdb_effect=np.full(count, 0.005),
        status=np.full(count, Status.OK),
    )
    points = Points(tuple(ids), coordinates, role, role, np.arange(1, len(ids) + 1))
    survey = Survey(points, observations)
    corrections = Corrections.none(observations)
    result = Result(survey, Settings(), coordinates, covariance, fit, STATISTICS, corrections)
    return replace(result, **changes)


def triangle(ids=("A", "B", "P"), **changes):
    """P from A and B, by an angle, an azimuth and two distances, in rows 11 to 14."""
    observations = Observations.of(
        [Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE, Kind.DISTANCE],
        station=[0, 1, 0, 1],
        target=2,
        backsight=[1, -1, -1, -1],
        value=[np.radians(270), np.radians(306.87), 300, 500],
        sd=[4 * ARCSECOND, 3 * ARCSECOND, 0.002, 0.003],
        source_row=[11, 12, 13, 14],
    )
    coordinates = [(1000, 2000, np.nan), (1400, 2000, np.nan), (1000, 2300, np.nan)]
    return stated_result(ids, coordinates, observations, **changes)


def with_fit(result, row, **values):
    """The result with other figures for one observation, or a slice of them."""
    columns = {name: getattr(result.fit, name).copy() for name in values}
    for name, value in values.items():
        columns[name][row] = value
    return replace(result, fit=replace(result.fit, **columns))


def with_statistics(result, **values):
    return replace(result, statistics=replace(result.statistics, **values))
