"""A robust estimate by iterative reweighting. Unlike snooping, it weighs all blunders at once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Bools
from ..base.limits import UNCONTROLLED_BELOW
from ..base.progress import Progress
from .cofactors import Precision
from .iteration import linear_step
from .solver.normal import SingularError

_HUBER = 1.5  # sds; the usual choice, which loses under 4 % of efficiency on sound data
_STEPS = 30


def robust_outliers(precision: Precision, progress: Progress) -> Bools:
    """The observations that fail the outlier test against Huber's M-estimate.

    Residuals are standardised with the redundancies of the plain adjustment, so that weakly
    checked observations cannot hide behind small residuals.
    """
    solution = precision.solution
    problem, sd, testable = solution.problem, solution.sd, precision.testable
    spread = np.sqrt(np.clip(precision.redundancy, UNCONTROLLED_BELOW, 1)) * sd
    misfit = np.abs(solution.residual) / spread * testable
    for number in range(_STEPS):
        weight = _HUBER / np.maximum(misfit, _HUBER)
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
