"""The report's statistics: tests, extra unknowns, variance components and the control check."""

from __future__ import annotations

import math

import numpy as np

from ..geodesy.base.messages import tr
from ..geodesy.model.measures import PPM, RATIO, Measure, Measures, PrintedColumn, percent
from ..geodesy.model.precision import has_positions
from ..geodesy.model.result import Estimate, Result, Statistics
from ..geodesy.model.units import Frame
from .blocks import (
    Html,
    Section,
    bullets,
    facts,
    join,
    outcome,
    paragraph,
    remark,
    rows_to_show,
    subheading,
    table,
    text_column,
    yes_or_no,
)
from .point_tables import axis_columns, name_column

_FINE = Measure(3)


def tests_section(result: Result, measures: Measures) -> Section:
    statistics, settings = result.statistics, result.settings
    tested = math.isfinite(statistics.sigma0)
    ellipse_factor = statistics.ellipse_factor if has_positions(result) else math.nan
    blocks = [
        facts(
            [
                (tr("Observations used"), statistics.observations),
                (tr("Unknowns"), statistics.unknowns),
                (tr("Datum defect"), statistics.defect),
                (tr("Degrees of freedom"), statistics.dof),
                (tr("Iterations"), statistics.iterations or ""),
                (tr("Variance factor of the sds"), _FINE.text(statistics.variance_factor)),
                (tr("Confidence ÷ standard ellipse"), _FINE.text(ellipse_factor)),
            ]
        )
    ]
    if tested:
        blocks += [
            subheading(tr("Global test at {confidence}", confidence=percent(settings.confidence))),
            _global_test(statistics),
        ]
    if statistics.dof:
        blocks += [subheading(tr("Test of each observation")), _outlier_test(result, tested)]
    extras = [
        (name, _estimate(estimate, measure))
        for name, estimate, measure in (
            (tr("Scale of the measured lengths"), result.scale, PPM),
            (tr("Constant in the measured lengths"), result.constant, measures.small_length),
        )
        if estimate is not None
    ]
    if extras:
        model = tr("Measured length = (1 + scale) × true length + constant.")
        blocks += [subheading(tr("Additional unknowns")), facts(extras), remark(model)]
    return Section(tr("Statistics and tests"), blocks)


def components_section(result: Result) -> Section:
    components = result.components
    if not components:
        return Section("", [])
    columns = [
        text_column(tr("Group"), [one.name for one in components]),
        PrintedColumn(tr("Observations"), [one.count for one in components]),
        RATIO.column(tr("Redundancy"), [one.redundancy for one in components]),
        RATIO.column(tr("Estimated ÷ stated sd"), [one.factor for one in components]),
        text_column(tr("Applied"), [yes_or_no(one.applied) for one in components]),
    ]
    advice = tr(
        "Above 1, a group is less precise than stated. With a redundancy below about 10 the "
        "estimate is rough, and a blunder inflates it."
    )
    return Section(tr("Variance components"), [table(columns), remark(advice)])


def control_section(result: Result, frame: Frame, measures: Measures) -> Section:
    check = result.control_check
    if check is None:
        return Section("", [])
    blocks = [
        paragraph(check.verdict),
        subheading(tr("The observations as a free network")),
        facts([(tr("Degrees of freedom"), check.free.dof)]),
        _global_test(check.free),
    ]
    if check.free_suspects:
        blocks += [
            paragraph(tr("Suspect even without any control:")),
            bullets(map(result.survey.describe, check.free_suspects)),
        ]
    if check.points:
        misfits = np.array(check.misfits, dtype=float)
        rows, cut = rows_to_show(np.nansum(misfits**2, axis=1))
        points = np.array(check.points)[rows]
        suspect = np.isin(points, check.suspects)
        columns = [
            name_column(tr("Point"), result, points),
            *axis_columns(misfits[rows], frame, measures.precision, signed=True),
            text_column(tr("Status"), [tr("does not fit") if bad else "" for bad in suspect]),
        ]
        blocks += [subheading(tr("Control points: measured − given")), cut, table(columns, suspect)]
    return Section(tr("Check of the control"), blocks)


def _span(limits: tuple[float, float]) -> str:
    return tr("{low} to {high}", low=_FINE.text(limits[0]), high=_FINE.text(limits[1]))


def _global_test(statistics: Statistics) -> Html:
    if not math.isfinite(statistics.sigma0):
        return Html()
    finding: list[object] = [outcome(not statistics.too_large)]
    if statistics.too_small:
        finding.append(tr("the stated sds are pessimistic"))
    return facts(
        [
            (tr("Sum of weighted squared residuals [pvv]"), _FINE.text(statistics.pvv)),
            (tr("Check: [pvv] from the normal equations"), _FINE.text(statistics.pvv_check)),
            (tr("sigma0 (a posteriori ÷ a priori)"), _FINE.text(statistics.sigma0)),
            (tr("Expected if the stated sds are right"), _span(statistics.sigma0_limits)),
            (tr("Confidence interval of the true ratio"), _span(statistics.sigma_interval)),
            (tr("Variance of sigma0²"), f"{statistics.variance_of_variance:.3g}"),
            (tr("Result"), join(finding, "; ")),
        ]
    )


def _outlier_test(result: Result, tested: bool) -> Html:
    statistics = result.statistics
    lines: list[tuple[object, object]] = [
        (tr("Significance for one observation"), percent(statistics.significance_each)),
        (tr("Critical value of w (Baarda)"), RATIO.text(statistics.critical_w)),
        (tr("Critical value of τ (Pope)"), RATIO.text(statistics.critical_tau)),
        (tr("Shift of w that the MDB stands for (δ₀)"), RATIO.text(statistics.detectable)),
    ]
    if tested:
        suspects = len(result.suspects)
        lines += [(tr("Suspect observations"), suspects), (tr("Result"), outcome(not suspects))]
    return facts(lines)


def _estimate(estimate: Estimate, measure: Measure) -> str:
    value, sd = measure.text(estimate.value, signed=True), measure.text(estimate.sd)
    if not value:
        return tr("sd {size}", size=sd)
    if estimate.significant:
        return tr("{value}, sd {sd}: significant", value=value, sd=sd)
    return tr("{value}, sd {sd}: not significant", value=value, sd=sd)
