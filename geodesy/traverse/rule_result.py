"""A rule's layout as a ``Result``: what it did to each observation, and how precise it is."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.cofactors import UNTESTABLE
from ..adjustment.fit import studentised
from ..base.angles import signed
from ..base.arrays import Floats, Ints, index_range
from ..base.messages import Message
from ..base.progress import Progress
from ..geometry.plane import to_coordinates
from ..model.equations import SightGeometry
from ..model.involvement import involved, sight_lengths
from ..model.result import Fit, Result, Status
from ..model.survey import ANGULAR, Kind
from ..preparation.derived import listed
from .forms import Forms
from .layout import Layout, Plotter
from .propagation import Propagation
from .readings import Reading

_ROUNDING = 1e-9
_BATCH = 10_000


def rule_result(plotter: Plotter, layout: Layout, tested: Result, progress: Progress) -> Result:
    """``tested`` is the least-squares result, whose tests and variance factor stand.

    They judge the observations, whatever is then done with the misclosures; the rule's own
    [pvv] is larger and follows no χ² distribution.
    """
    survey, observations = plotter.survey, plotter.survey.observations
    propagation = Propagation(observations, layout, progress.part(0, 0.3))
    coordinates = to_coordinates(layout.positions, tested.coordinates[:, 2])
    placed = np.isfinite(layout.positions)
    coordinates[~placed, :2] = np.nan

    def covariances(forms: Forms, known: Floats) -> Floats:
        plan = propagation.errors.covariances(forms) * tested.statistics.variance_factor
        covariance = np.full((forms.count, 3, 3), np.nan)
        covariance[:, :2, :2] = plan + 0 * known[:, None, None]
        return covariance

    pairs, east = tested.pairs, coordinates[:, 0]
    if pairs is not None:
        relative = propagation.points(pairs.second) - propagation.points(pairs.first)
        pairs = replace(
            pairs, covariance=covariances(relative, east[pairs.first] + east[pairs.second])
        )
    reason = Message(
        "rule-no-point|A traverse rule computes only stations and polar side shots. Use least "
        "squares for this point."
    )
    lost = np.flatnonzero(~placed & np.isfinite(tested.coordinates[:, 0])).tolist()
    sighted = involved(observations, observations.used, len(placed))[:, 0]
    fit = _fit(plotter, layout, propagation, tested, progress.part(0.4, 1))
    checks = np.flatnonzero(np.abs(fit.redundancy - 1) < _ROUNDING)
    note = Message(
        "only-checks|Under a rule these only check the result, and move no point: {observations}.",
        observations=listed(survey, checks),
    )
    return replace(
        tested,
        survey=survey.with_observations(
            sd=np.where(np.isfinite(layout.sds), layout.sds, tested.survey.observations.sd)
        ),
        coordinates=coordinates,
        covariance=covariances(propagation.points(index_range(len(placed))), east),
        fit=fit,
        corrections=layout.corrections,
        undetermined={**tested.undetermined, **{p: reason for p in lost if sighted[p]}},
        pairs=pairs,
        notes=(*tested.notes, note) if len(checks) else tested.notes,
    )


def _fit(
    plotter: Plotter, layout: Layout, propagation: Propagation, tested: Result, progress: Progress
) -> Fit:
    observations = plotter.survey.observations
    coordinates = to_coordinates(layout.positions, np.zeros(len(layout.positions)))
    residual, spread, redundancy = np.full((3, len(observations)), np.nan)
    for kind, of_kind in observations.by_kind():
        for start in range(0, len(of_kind), _BATCH):
            progress.step(float(np.isfinite(residual).mean()))
            rows = of_kind[start : start + _BATCH]
            sights = SightGeometry(observations, rows, coordinates, layout.corrections)
            computed, forms = _computed(kind, sights, propagation)
            if kind.base is Kind.DIRECTION:
                zeros, errors = _circle_zeros(plotter, layout, propagation, rows)
                computed, forms = computed - zeros, forms - errors
            difference = computed - observations.value[rows] - layout.corrections.shift[rows]
            residual[rows] = signed(difference) if kind in ANGULAR else difference
            if kind.base is Kind.DISTANCE:
                forms = forms.times(sights.scale)
            forms -= Forms.single(rows)
            spread[rows] = np.sqrt(propagation.errors.variances(forms))
            redundancy[rows] = -propagation.errors.derivatives(forms, rows)

    adjusted = observations.used & np.isfinite(residual)
    spread /= layout.corrections.stretch(observations)
    status = np.where(adjusted, tested.fit.status, Status.EXCLUDED)
    judged = (spread**2 > UNTESTABLE * layout.sds**2) & (status != Status.UNCONTROLLED)
    std_residual = residual / np.where(judged, spread, np.nan)
    sight = sight_lengths(observations, coordinates, observations.target)
    return replace(
        tested.fit,
        residual=residual,
        offset=np.where(observations.are(*ANGULAR), residual * sight, residual),
        redundancy=np.where(adjusted, redundancy, np.nan),
        std_residual=std_residual,
        tau=studentised(std_residual, tested.statistics.sigma0),
        status=status,
    )


def _computed(kind: Kind, sights: SightGeometry, propagation: Propagation) -> tuple[Floats, Forms]:
    """The observations as the coordinates give them, and the errors of that."""
    equation = kind.traits.equation(sights)
    ends = (sights.station, sights.target, sights.observations.backsight[sights.rows])
    parts = [
        # The real part of this product is the scalar product of error and gradient.
        propagation.points(points)
        .times(np.nan_to_num(slopes.get(1, 0) - 1j * slopes.get(0, 0)))
        .real
        for points, slopes in zip(ends, (equation.station, equation.target, equation.backsight))
        if slopes
    ]
    return equation.value, Forms.total(*parts)


def _circle_zeros(
    plotter: Plotter, layout: Layout, propagation: Propagation, rows: Ints
) -> tuple[Floats, Forms]:
    """The azimuth of the circle's zero for each of these directions, and its error."""
    observations = plotter.survey.observations
    keys = np.column_stack([observations.station[rows], observations.setup[rows]])
    setups, number = np.unique(keys, axis=0, return_inverse=True)
    readings, here, bearings = [], -1, {}
    for station, setup in setups.tolist():
        if station != here:
            here, bearings = station, plotter.bearings(layout.frame, station)
        readings.append(bearings.get(~setup, Reading(np.nan, np.nan, {})))
    errors = propagation.readings(setups[:, 0].tolist(), readings)
    return np.array([each.value for each in readings])[number.ravel()], errors.take(number.ravel())
