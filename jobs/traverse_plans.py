"""Planned traverses: lines in, their precision out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..geodesy.base.angles import AngleUnit
from ..geodesy.base.ellipses import ellipses
from ..geodesy.base.messages import tr
from ..geodesy.model.units import Frame, Units
from ..geodesy.pipeline import Task, conclude
from ..geodesy.traverse.hubeny import Ties
from ..geodesy.traverse.planned import Plan, plan_traverses
from ..geodesy.traverse.rules import Method
from ..report.traverse_plan import expectations, plan_section
from .adjusting import Finished
from .catalogue import METHOD, TIES
from .computation import Outcome
from .fields.column import Column, angle_column, length_column
from .fields.outputs import OUTPUT_TRAVERSE
from .fields.result_layers import tolerance_columns
from .parameters.adjustment_parameters import read_settings
from .parameters.form import Request
from .parameters.table_parameters import ANGLE_UNIT
from .parameters.tolerance_parameters import read_tolerances
from .reading import SurveyInput
from .traverses import along_across_columns, misclosure_checks, misclosure_values, traverse_layer


def plan_traverse_lines(
    run: Request, features: Mapping[int, Sequence[Any]], frame: Frame, crs: Any = None
) -> Finished:
    """``features`` has the parts of each, by its id. A part is rows of x and y."""
    units = Units(AngleUnit(run.choice(ANGLE_UNIT)), frame.metres, frame)
    tolerances = read_tolerances(run, units)
    lines = {
        f"{name}.{number}" if len(parts) > 1 else str(name): np.reshape(part, (-1, 2))
        for name, parts in features.items()
        for number, part in enumerate(parts or [[]], 1)  # an empty one is then refused by name
    }
    plan = plan_traverses(
        {name: frame.to_survey(line) for name, line in lines.items()},
        Ties(run.choice(TIES)),
        read_settings(run, units),
        Method(run.choice(METHOD)),
        run.progress.part(0.05, 0.65),
    )
    result = plan.chosen.result
    run.inform(*result.notes)
    run.warn(*result.warnings)
    task = Task(result.survey, result.settings, units, tolerances, planned=True)
    source = SurveyInput(result.survey, units, crs)
    return Finished(source, task, conclude(task, _outcome(task, plan), result))


def _outcome(task: Task, plan: Plan) -> Outcome:
    units, expected, chosen = task.units, plan.expected, plan.chosen
    ids, metres, weakest = task.survey.points.ids, units.frame.metres, plan.weakest()
    bounds = expected.angular_bound, expected.linear_bound
    checks = misclosure_checks(task.tolerances, chosen.closures, *bounds)
    level = task.settings.confidence * 100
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
            **misclosure_values(*bounds, units),
            "WEAKEST_POINT": ids[point],
            "WEAKEST_MAJOR": major / metres,
        },
        layers={OUTPUT_TRAVERSE: partial(traverse_layer, rows, columns, units)},
        summary=expectations(plan, units),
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
        *along_across_columns(plan.chosen, units),
        *(length_column(*each, units.frame.metres) for each in lengths),
        Column("weakest", tr("Weakest point"), weakest),
    ]
