"""The flow that all adjusting algorithms share: read, prepare, compute, judge, write."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...geodesy.base.errors import GeometryError, InputError
from ...geodesy.base.messages import Message
from ...geodesy.base.progress import Progress
from ...geodesy.checks.identity import suggest_same_points
from ...geodesy.checks.misfit import explain_misfit
from ...geodesy.checks.tolerances import Tolerances, check_pairs, check_points
from ...geodesy.checks.verdict import judge
from ...geodesy.model.settings import Settings
from ...geodesy.preparation.carried_heights import with_carried_heights
from ...geodesy.preparation.prepare import drop_foreign, prepare
from ...jobs.fields.result_layers import ResultLayers
from ...jobs.fields.values import has_passed, read_values
from ...jobs.parameters.adjustment_parameters import read_settings
from ...jobs.parameters.pair_parameters import BOUNDARIES, each_once, read_corners, read_pairs
from ...jobs.parameters.reduction_parameters import read_reduction, scale_hints, scale_warning
from ...jobs.parameters.tolerance_parameters import read_tolerances
from ...report.adjustment import render
from ...report.tolerance_tables import tolerance_section
from ..adjusting_algorithm import Job, Outcome
from ..inputs.reading import SurveyInput, read_input
from ..parameters.declaring import REPORT
from ..parameters.result_outputs import OUTPUT_PAIRS
from ..run import Run
from .about import about
from .record import store_record

Compute = Callable[[Job], Outcome]


def adjust_and_publish(run: Run, compute: Compute, *, planned: bool) -> dict[str, Any]:
    source = read_input(run, planned=planned)
    tolerances = read_tolerances(run, source.units)
    settings = replace(
        read_settings(run, source.units),
        reduction=None if planned else read_reduction(run, source.crs, source.units),
        pairs=read_pairs(run, source.survey.points),
        observed_pairs=bool(tolerances.relative or any(map(run.wants, (OUTPUT_PAIRS, REPORT)))),
    )

    def explain(*, thorough: bool = True) -> list[Message]:
        if planned:
            return []
        progress = run.progress.part(0.6, 0.65)
        return explain_misfit(source.survey, settings, source.units, progress, thorough=thorough)

    job = None
    try:
        job = _job(run, source, settings, tolerances, planned)
        outcome = _compute_with_corners(job, compute)
    except (GeometryError, InputError) as error:
        # A wrong unit also spoils the means of faces and the reduction of slopes.
        if isinstance(error, InputError) and job is not None:
            raise
        hints = [] if planned else scale_hints(source.crs, source.survey, settings.reduction)
        raise type(error)(*error.messages, *explain(), *hints) from None
    result = outcome.result
    run.inform(*result.corrections.notes, *result.notes)
    run.warn(*result.warnings)
    # A few suspects among many sound observations are no matter of units or axes.
    suspects = len(result.suspects)
    few = 0 < suspects <= result.statistics.dof / 5
    if (result.statistics.too_large and not (few and suspects <= 3)) or result.undetermined:
        run.warn(*explain(thorough=not few))
    if not planned:
        run.warn(*suggest_same_points(result))
        if warning := scale_warning(source.crs, result):
            run.warn(warning)
    return publish(job, outcome, run.progress.part(0.65, 1))


def _job(
    run: Run, source: SurveyInput, settings: Settings, tolerances: Tolerances, planned: bool
) -> Job:
    survey = full_survey = source.survey
    if not planned:
        prepared = prepare(source.survey, settings, run.progress.part(0.2, 0.25))
        native = drop_foreign(prepared.survey, settings.dimension)
        run.inform(*prepared.notes, *native.notes)
        run.warn(*prepared.warnings)
        survey, full_survey = native.survey, prepared.survey
        settings = with_carried_heights(settings, full_survey)
    return Job(run, source, survey, full_survey, settings, tolerances, run.progress.part(0.25, 0.6))


def _compute_with_corners(job: Job, compute: Compute) -> Outcome:
    """Which points lie at a boundary's vertices is known only once they have positions."""
    if not job.run.given(BOUNDARIES):
        return compute(job)
    first = compute(replace(job, progress=job.progress.part(0, 0.5))).result
    found = first.survey.points.index()
    placed = job.survey.points.coordinates.copy()
    for point, name in enumerate(job.survey.points.ids):
        if name in found and np.isfinite(first.coordinates[found[name], 0]):
            placed[point] = first.coordinates[found[name]]
    corners = read_corners(job.run, placed, job.source.units.frame, job.source.crs)
    settings = replace(job.settings, pairs=each_once([*job.settings.pairs, *corners]))
    return compute(replace(job, settings=settings, progress=job.progress.part(0.5, 1)))


def publish(job: Job, outcome: Outcome, progress: Progress) -> dict[str, Any]:
    """Check the tolerances, log the verdict, write layers and report; returns the values."""
    run, result, units = job.run, outcome.result, job.source.units
    common = check_points(job.tolerances, result), check_pairs(job.tolerances, result)
    checks = [check for check in (*outcome.checks, *common) if check is not None]
    confidence = result.settings.confidence
    sections = [*outcome.sections, tolerance_section(checks, job.tolerances, units, confidence)]
    layers = ResultLayers(
        job.source, result, checks, outcome.point_columns, outcome.observation_columns
    )
    layers.write(run, progress.part(0, 0.9))
    if outcome.write is not None:
        outcome.write()
    run.write_report(lambda: render(result, units, about(run, job.source.crs), sections))
    verdict = judge(result, units, sections)
    passed = has_passed(verdict, sections)
    store_record(run, result.statistics, verdict, passed)
    log = run.feedback.pushWarning if verdict.state == "failed" else run.feedback.pushInfo
    log("\n".join(verdict.sentences))
    return {**read_values(run.algorithm, result, units, verdict, passed), **outcome.values}
