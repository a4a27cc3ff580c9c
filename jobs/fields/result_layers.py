"""Writes the layers that adjustments and plans have in common."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...geodesy.base.messages import tr
from ...geodesy.base.progress import Progress
from ...geodesy.checks.tolerances import Check, Form
from ...geodesy.model.result import Result
from ...geodesy.model.units import Units
from ...processing_provider import styles
from ...processing_provider.inputs.reading import SurveyInput
from ...processing_provider.outputs.shapes import Shapes
from ...processing_provider.outputs.sinks import Column
from ...processing_provider.parameters.result_outputs import (
    OUTPUT_ELLIPSES,
    OUTPUT_OBSERVATIONS,
    OUTPUT_PAIRS,
    OUTPUT_POINTS,
)
from ...processing_provider.run import Run
from ..parameters.tolerance_parameters import tolerance_columns
from . import observation_fields as lines
from . import point_fields as points

Content = tuple[list[Column], Shapes]


@dataclass(frozen=True, eq=False)
class ResultLayers:
    """A result and what goes with it into the layers. Columns have a row for each of its own."""

    source: SurveyInput
    result: Result
    checks: Sequence[Check] = ()
    point_columns: Sequence[Column] = ()
    observation_columns: Sequence[Column] = ()

    def write(self, run: Run, progress: Progress) -> None:
        """Write those of the four layers that are wanted."""
        sheet = styles.sheet_of(self.result, self.source.units)
        for name, content, style, start, end in (
            (OUTPUT_POINTS, self._points, styles.style_points, 0.0, 0.1),
            (OUTPUT_OBSERVATIONS, self._observations, styles.style_observations, 0.1, 0.8),
            (OUTPUT_ELLIPSES, self._ellipses, styles.style_ellipses, 0.8, 0.9),
            (OUTPUT_PAIRS, self._pairs, styles.style_pairs, 0.9, 1.0),
        ):
            progress.step(start)
            if run.wants(name):
                run.write(
                    name,
                    *content(self.result, self.source.units),
                    self.source.crs,
                    style=partial(style, sheet=sheet),
                    progress=progress.part(start, end),
                )

    def _tolerance_columns(self, form: Form) -> list[Column]:
        check = next((check for check in self.checks if check.form is form), None)
        return tolerance_columns(check, self.source.units)

    def _points(self, result: Result, units: Units) -> Content:
        columns = [
            *_merged(points.point_columns(result, units), self.point_columns),
            *self._tolerance_columns(Form.POINT),
            *self._own_attributes(),
        ]
        return columns, points.point_shapes(result, units.frame)

    def _own_attributes(self) -> list[Column]:
        """Matched by name, since a computation may add points or leave some out."""
        source, index = self.source, self.source.survey.points.index()
        rows = [index.get(name) for name in self.result.survey.points.ids]
        return [
            Column.carried(field, [None if row is None else cells[row] for row in rows])
            for field, cells in zip(source.point_fields, source.point_attributes)
        ]

    def _observations(self, result: Result, units: Units) -> Content:
        columns = _merged(lines.observation_columns(result, units), self.observation_columns)
        return columns, lines.observation_shapes(result, units.frame)

    def _ellipses(self, result: Result, units: Units) -> Content:
        drawn = points.has_ellipse(result)
        columns = [
            Column("id", tr("Point"), np.array(result.survey.points.ids, dtype=object)),
            *points.ellipse_columns(result, result.covariance, units),
            *self._tolerance_columns(Form.POINT),
        ]
        centres, covariance = result.coordinates[drawn], result.covariance[drawn]
        return (
            [replace(column, values=column.values[drawn]) for column in columns],
            points.ellipse_shapes(
                centres, covariance, result.statistics.ellipse_factor, units.frame
            ),
        )

    def _pairs(self, result: Result, units: Units) -> Content:
        pairs = result.pairs or lines.NO_PAIRS
        return (
            [*lines.pair_columns(result, pairs, units), *self._tolerance_columns(Form.RELATIVE)],
            lines.pair_shapes(result, pairs, units.frame),
        )


def _merged(common: Sequence[Column], own: Sequence[Column]) -> list[Column]:
    """An algorithm's own column takes the place of a common one of its name."""
    return list({column.name: column for column in (*common, *own)}.values())
