"""Variance components: how well each kind or group of observations matches its stated sds."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.limits import UNCONTROLLED_BELOW
from ..base.progress import Progress
from ..model.result import VarianceComponent
from ..model.survey import Kind, Observations
from .cofactors import Precision
from .iteration import solve

# With less redundancy than this an estimate is mostly chance, and is not applied.
_LEAST_REDUNDANCY = 2.0
_MOST_ROUNDS = 40
_SETTLED = 1e-3  # a smaller change of an sd changes no test
_SMALLEST_FACTOR = 1e-3  # faultless data would drive the sds to zero


def components(precision: Precision) -> tuple[VarianceComponent, ...]:
    """One for each group in use. Factors refer to the stated sds, also after they were applied."""
    problem = precision.solution.problem
    survey = problem.network.survey
    group = _groups(survey.observations)
    redundancy, factor = _estimates(precision, group)
    found = []
    for number in np.unique(group[problem.used]).tolist():
        members = problem.used & (group == number)
        applied = float(problem.inflation[members][0])
        name = Kind(number).label if number < len(Kind) else survey.group_names[number - len(Kind)]
        found.append(
            VarianceComponent(
                name,
                int(members.sum()),
                float(redundancy[number]),
                float(factor[number]) * applied,
                applied != 1,
            )
        )
    return tuple(found)


def apply_components(precision: Precision, progress: Progress) -> Precision:
    """Rescale each group's sds and adjust again, until every group's own sigma0 is 1."""
    group = _groups(precision.solution.problem.network.survey.observations)
    for number in range(_MOST_ROUNDS):
        redundancy, factor = _estimates(precision, group)
        problem = precision.solution.problem
        change = np.where(redundancy >= _LEAST_REDUNDANCY, factor, 1.0)[group]
        inflation = np.maximum(problem.inflation * change, _SMALLEST_FACTOR)
        if np.abs(inflation / problem.inflation - 1).max() < _SETTLED:
            break
        part = progress.part(1 - 0.7**number, 1 - 0.7 ** (number + 1))
        solution = solve(replace(problem, inflation=inflation), precision.solution.state, part)
        precision = Precision(solution, part.part(1, 1))
    return precision


def _groups(observations: Observations) -> Ints:
    return np.where(observations.group >= 0, observations.group + len(Kind), observations.kind)


def _estimates(precision: Precision, group: Ints) -> tuple[Floats, Floats]:
    """Each group's share of the redundancy, and the root of its [pvv] divided by that."""
    redundancy = np.asarray(np.bincount(group, precision.redundancy), dtype=float)
    pvv = np.bincount(group, precision.weighted_residual * precision.solution.strain)
    checked = np.where(redundancy > UNCONTROLLED_BELOW, redundancy, np.nan)
    return redundancy, np.sqrt(np.maximum(pvv, 0) / checked)
