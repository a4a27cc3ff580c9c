"""The values of an adjustment that a model can branch on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ...geodesy.checks.verdict import Verdict
    from ...geodesy.model.result import Estimate, Result
    from ...geodesy.model.units import Units


def read_values(result: Result, units: Units, verdict: Verdict) -> dict[str, Any]:
    return {
        "SIGMA0": result.statistics.sigma0,
        "DOF": result.statistics.dof,
        "PASSED": verdict.passed,
        "VERDICT": verdict.state,
        "SUSPECTS": len(result.suspects),
        "UNDETERMINED": len(result.undetermined),
        **_estimate(("SCALE_PPM", "SCALE_SD", "SCALE_SIGNIFICANT"), result.scale, 1e-6),
        **_estimate(
            ("CONSTANT", "CONSTANT_SD", "CONSTANT_SIGNIFICANT"), result.constant, units.distance
        ),
    }


def _estimate(names: Sequence[str], estimate: Estimate | None, unit: float) -> dict[str, Any]:
    if estimate is None:
        return dict.fromkeys(names)
    return dict(zip(names, (estimate.value / unit, estimate.sd / unit, estimate.significant)))
