"""Planned traverses: lines in, their precision out."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geodesy.base.angles import AngleUnit
from ..geodesy.base.arrays import Floats
from ..geodesy.base.ellipses import ellipses
from ..geodesy.base.errors import InputError
from ..geodesy.base.messages import Message, listing, tr
from ..geodesy.model.units import Frame, Units
from ..geodesy.traverse.hubeny import Ties
from ..geodesy.traverse.planned import Plan, plan_traverses
from ..geodesy.traverse.rules import Method
from ..processing_provider.adjusting_algorithm import Job, Outcome
from ..processing_provider.crs import frame_of
from ..processing_provider.inputs.reading import SurveyInput
from ..processing_provider.outputs.publishing import publish
from ..processing_provider.outputs.sinks import Column
from ..processing_provider.parameters.traverse_outputs import INPUT, METHOD, TIES
from ..processing_provider.run import Run
from ..report.traverse_plan import expectations, plan_section
from . import traverses as layers
from .parameters.adjustment_parameters import read_settings
from .parameters.table_parameters import ANGLE_UNIT
from .parameters.tolerance_parameters import read_tolerances, tolerance_columns
from .traverses import angle_column, length_column


def plan_and_publish(run: Run) -> dict[str, Any]:
    source = run.source(INPUT)
    frame = frame_of(source.sourceCrs())
    units = Units(AngleUnit(run.choice(ANGLE_UNIT)), frame.metres, frame)
    tolerances = read_tolerances(run, units)
    plan = plan_traverses(
        _read_lines(run, source, frame),
        Ties(run.choice(TIES)),
        read_settings(run, units),
        Method(run.choice(METHOD)),
        run.progress.part(0.05, 0.65),
    )
    result = plan.chosen.result
    run.inform(*result.notes)
    run.warn(*result.warnings)
    if lines := expectations(plan, units):
        run.feedback.pushInfo(listing(lines, "\n"))
    survey = result.survey
    read = SurveyInput(survey, units, source.sourceCrs(), [], [], True, {}, (), ())
    job = Job(run, read, survey, survey, result.settings, tolerances, run.progress)
    return publish(job, _outcome(job, plan), run.progress.part(0.65, 1))


def _read_lines(run: Run, source: Any, frame: Frame) -> dict[str, Floats]:
    """Each line by its feature's id; the parts of one feature are numbered."""
    lines = {}
    for feature in source.getFeatures():
        run.check_cancelled()
        geometry = feature.geometry()
        parts = [[(v.x(), v.y()) for v in part.vertices()] for part in geometry.constParts()]
        for number, part in enumerate(parts or [[]], 1):
            name = f"{feature.id()}.{number}" if len(parts) > 1 else str(feature.id())
            lines[name] = frame.to_survey(np.array(part).reshape(-1, 2))
    if not lines:
        raise InputError(
            Message("{layer} has no lines. Draw the traverse first.", layer=source.sourceName())
        )
    return lines


def _outcome(job: Job, plan: Plan) -> Outcome:
    units, expected, chosen = job.source.units, plan.expected, plan.chosen
    ids, metres, weakest = job.survey.points.ids, units.frame.metres, plan.weakest()
    bounds = expected.angular_bound, expected.linear_bound
    checks = layers.misclosure_checks(job, chosen.closures, *bounds)
    level = job.settings.confidence * 100
    lengths = (
        ("sd_along", tr("sd of the misclosure along"), expected.along),
        ("sd_across", tr("sd of the misclosure across"), expected.across),
        ("hub_across", tr("sd across, Hubeny"), plan.straight.misclosure_across),
        ("mis_linear", tr("Linear misclosure at {level:g} %", level=level), bounds[1]),
    )
    columns = [
        Column("weakest", tr("Weakest point"), [ids[point] for point, _ in weakest]),
        length_column("ell_major", tr("Standard ellipse: major"), [w[1] for w in weakest], metres),
        angle_column("sd_angle", tr("sd of the angular misclosure"), expected.angular, units),
        angle_column(
            "mis_angle", tr("Angular misclosure at {level:g} %", level=level), bounds[0], units
        ),
        *(length_column(*each, metres) for each in lengths),
        *(column for check in checks for column in tolerance_columns(check, units)),
    ]
    point, major = max(weakest, key=lambda each: each[1])
    rows = [(chosen, closure) for closure in chosen.closures]
    return Outcome(
        chosen.result,
        point_columns=_point_columns(plan, units),
        sections=[plan_section(plan, units)],
        checks=checks,
        values={
            **layers.misclosure_values(*bounds, units),
            "WEAKEST_POINT": ids[point],
            "WEAKEST_MAJOR": major / metres,
        },
        write=lambda: layers.write_traverses(job, rows, columns),
    )


def _point_columns(plan: Plan, units: Units) -> list[Column]:
    lengths = []
    for prefix, adjusted in (("cmp", plan.compass), ("lsq", plan.least_squares)):
        (along, across), method = adjusted.sds_along_and_across, adjusted.method.label
        major = ellipses(adjusted.result.covariance).major
        lengths += [
            (f"{prefix}_along", tr("sd along, {method}", method=method), along),
            (f"{prefix}_across", tr("sd across, {method}", method=method), across),
            (f"{prefix}_major", tr("Standard ellipse: major, {method}", method=method), major),
        ]
    lengths += [
        ("hub_along", tr("sd along, Hubeny"), plan.straight.along),
        ("hub_across", tr("sd across, Hubeny"), plan.straight.across),
        ("hub_approx", tr("sd across, Hubeny's approximation"), plan.straight.across_approximately),
    ]
    names: list[str | None] = [None] * len(plan.chosen.axes)
    weakest = np.zeros(len(names), dtype=bool)
    for closure, (point, _) in zip(plan.chosen.closures, plan.weakest()):
        weakest[point] = True
        for station in closure.stations:
            names[station] = closure.name
    return [
        Column("traverse", tr("Traverse"), names),
        *layers.along_across_columns(plan.chosen, units),
        *(length_column(*each, units.frame.metres) for each in lengths),
        Column("weakest", tr("Weakest point"), weakest),
    ]
