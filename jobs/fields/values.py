"""The values of an adjustment that a model can branch on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...geodesy.base.messages import tr
from ...processing_provider.parameters.declaring import add_value

if TYPE_CHECKING:
    from ...geodesy.checks.verdict import Verdict
    from ...geodesy.model.result import Estimate, Result
    from ...geodesy.model.units import Units
    from ...report.blocks import Section


def add_values(algorithm: Any) -> None:
    add_value(algorithm, "SIGMA0", tr("Sigma0, a posteriori ÷ a priori"))
    add_value(algorithm, "DOF", tr("Degrees of freedom"), int)
    add_value(algorithm, "PASSED", tr("Checked, and all tests and tolerances passed"), bool)
    add_value(
        algorithm, "VERDICT", tr("Verdict: passed, partial, unchecked, planned or failed"), str
    )
    add_value(algorithm, "SUSPECTS", tr("Number of suspect observations"), int)
    add_value(algorithm, "UNDETERMINED", tr("Number of points not determined"), int)
    if algorithm.parameterDefinition("ESTIMATE_SCALE") is not None:
        add_value(algorithm, "SCALE_PPM", tr("Scale of the distances (ppm)"))
        add_value(algorithm, "SCALE_SD", tr("Standard deviation of the scale (ppm)"))
        add_value(algorithm, "SCALE_SIGNIFICANT", tr("The scale is significant"), bool)
    if algorithm.parameterDefinition("ESTIMATE_CONSTANT") is not None:
        add_value(algorithm, "CONSTANT", tr("Additive constant, in the distance unit"))
        add_value(algorithm, "CONSTANT_SD", tr("Standard deviation of the additive constant"))
        add_value(algorithm, "CONSTANT_SIGNIFICANT", tr("The constant is significant"), bool)


def has_passed(verdict: Verdict, sections: Sequence[Section]) -> bool:
    """What nothing has checked has not passed; a side shot does not spoil a checked network."""
    if verdict.state == "partial":
        return not any(section.unchecked for section in sections)
    return verdict.state in ("passed", "planned")


def read_values(
    algorithm: Any, result: Result, units: Units, verdict: Verdict, passed: bool
) -> dict[str, Any]:
    values = {
        "SIGMA0": result.statistics.sigma0,
        "DOF": result.statistics.dof,
        "PASSED": passed,
        "VERDICT": verdict.state,
        "SUSPECTS": len(result.suspects),
        "UNDETERMINED": len(result.undetermined),
        **_estimate(("SCALE_PPM", "SCALE_SD", "SCALE_SIGNIFICANT"), result.scale, 1e-6),
        **_estimate(
            ("CONSTANT", "CONSTANT_SD", "CONSTANT_SIGNIFICANT"), result.constant, units.distance
        ),
    }
    return {name: value for name, value in values.items() if algorithm.outputDefinition(name)}


def _estimate(names: Sequence[str], estimate: Estimate | None, unit: float) -> dict[str, Any]:
    if estimate is None:
        return dict.fromkeys(names)
    return dict(zip(names, (estimate.value / unit, estimate.sd / unit, estimate.significant)))
