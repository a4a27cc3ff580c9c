"""The outputs of a comparison of the methods."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..geodesy.base.messages import mark, tr
from ..geodesy.model.units import Units
from ..geodesy.traverse.comparison import Comparison, compare_methods
from ..geodesy.traverse.rules import Method
from ..geodesy.traverse.stated_route import parse_routes
from ..report.traverse import comparison_section
from .catalogue import ROUTE
from .computation import Job, Outcome
from .fields.column import Column, Layer, length_column
from .fields.outputs import OUTPUT_COMPARISON
from .fields.point_fields import columns_by_axis, point_columns
from .parameters.form import POINT
from .traverses import along_across_columns, traverse_outcome

_OWN_FIELDS = ("id", "east", "north", "sd_east", "sd_north", "ell_major", "ell_minor", "ell_azim")


def compare(job: Job) -> Outcome:
    routes, units = parse_routes(job.run.text(ROUTE)), job.source.units
    comparison = compare_methods(job.full_survey, job.settings, routes, job.progress)
    best, metres = comparison.adjusted[0], units.frame.metres
    methods, closures, points, sizes = zip(*comparison.largest_shifts())
    ids = best.result.survey.points.ids
    largest = [
        length_column("shift", tr("Largest shift from least squares"), sizes, metres),
        Column(
            "shift_at",
            tr("Largest shift at"),
            [ids[p] if s else None for p, s in zip(points, sizes)],
        ),
    ]
    outcome = traverse_outcome(job, best, list(zip(methods, closures)), largest)
    distances = {each.method: comparison.distances(each) for each in comparison.adjusted}
    shifts = [
        length_column(
            f"d_{rule.name.lower()}",
            tr("Shift by {method}", method=rule.label),
            distances.get(rule, np.full(len(ids), np.nan)),
            metres,
        )
        for rule in Method
        if rule is not Method.LEAST_SQUARES
    ]

    warnings = {str(each): each for each in (*best.result.warnings, *comparison.reasons)}
    return replace(
        outcome,
        result=replace(best.result, warnings=tuple(warnings.values())),
        point_columns=[*outcome.point_columns, *shifts],
        sections=[comparison_section(comparison, units), *outcome.sections],
        layers={**outcome.layers, OUTPUT_COMPARISON: partial(_points, comparison, units)},
    )


def _points(comparison: Comparison, units: Units) -> Layer:
    frame = units.frame
    tables = []
    for adjusted in comparison.adjusted:
        shifts = comparison.shifts(adjusted) @ frame.rotation.T
        tables.append(
            [
                Column("method", tr("Method"), [adjusted.method.name.lower()] * len(shifts)),
                *(
                    each
                    for each in point_columns(adjusted.result, units)
                    if each.name in _OWN_FIELDS
                ),
                *along_across_columns(adjusted, units),
                *columns_by_axis(
                    "shift_e shift_n", shifts / frame.metres, frame, mark("Shift {axis}")
                ),
                length_column(
                    "shift", tr("Shift from least squares"), np.hypot(*shifts.T), frame.metres
                ),
            ]
        )
    columns = [
        replace(parts[0], values=np.concatenate([part.values for part in parts]))
        for parts in zip(*tables)
    ]
    places = np.concatenate([each.result.coordinates[:, :2] for each in comparison.adjusted])
    return Layer(columns, POINT, frame.to_map(places))
