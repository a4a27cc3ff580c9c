"""A robust estimate by iterative reweighting. Unlike snooping, it weighs all blunders at once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Bools
from ..base.progress import Progress
from .cofactors import Precision
from .iteration import linear_step
from .solver.normal import SingularError

_HUBER = 1.5
_STEPS = 30
_LEAST_WEIGHT = 1e-6


def robust_outliers(precision: Precision, progress: Progress) -> Bools:
    """The observations that fail the outlier test against Huber's M-estimate.

    Residuals are standardised with the redundancies of the plain adjustment, so that weakly
    checked observations cannot hide behind small residuals.
    """
    solution = precision.solution
    problem, sd, testable = solution.problem, solution.sd, precision.testable
    spread = np.sqrt(np.clip(precision.redundancy, 0.01, 1)) * sd
    misfit = np.abs(solution.residual) / spread * testable
    for number in range(_STEPS):
        weight = np.clip(_HUBER / np.maximum(misfit, _HUBER), _LEAST_WEIGHT, 1)
        try:
            solution = linear_step(
                replace(problem, inflation=problem.inflation / np.sqrt(weight)),
                solution.state,
                solution.equations,
                solution.normal.weights,
                progress.part(number / _STEPS, (number + 1) / _STEPS),
            )
        except SingularError:
            break
        previous, misfit = misfit, np.abs(solution.residual) / spread * testable
        if (np.abs(misfit - previous) < 0.05 * np.maximum(misfit, 1)).all():
            break
    outliers: Bools = misfit > precision.statistics.critical_w
    return outliers
