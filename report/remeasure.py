"""What to do about a result that failed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geodesy.base.messages import listing, tr
from ..geodesy.model.measures import RATIO, Measures, PrintedColumn, error_text
from ..geodesy.model.result import Result, is_plan
from .blocks import (
    MOST_BULLETS,
    Html,
    Section,
    bullets,
    notes_on,
    remark,
    subheading,
    table,
    text_column,
)


def remeasure_section(result: Result, measures: Measures, sections: Sequence[Section]) -> Section:
    """The suspect observations, those left out, and the points that lack observations."""
    fit, ids = result.fit, result.survey.points.ids
    advice = [sentence for section in sections for sentence in section.remeasure]
    if result.control_check is not None and result.control_check.suspects:
        advice.append(
            tr(
                "Check the mark and the given coordinates of: {points}.",
                points=listing(ids[point] for point in result.control_check.suspects),
            )
        )
    if result.statistics.too_large and not len(result.suspects) and not advice:
        advice.append(
            tr(
                "No single observation stands out. Check the control points, the units, the scale "
                "of the distances, and whether the standard deviations are too optimistic."
            )
        )
    blocks = [bullets(advice)]
    if len(suspects := result.suspects):
        rows = suspects[:MOST_BULLETS].tolist()
        errors = text_column(
            tr("Estimated error"),
            [error_text(result, measures, row, fit.blunder[row]) for row in rows],
        )
        w = RATIO.column("w", fit.std_residual[rows], signed=True)
        blocks += _observation_table(result, rows, len(suspects), errors, w)
    if len(left_out := np.flatnonzero(fit.left_out)):
        misfit = np.abs(fit.residual / result.survey.observations.sd)[left_out]
        rows = left_out[np.argsort(-misfit, kind="stable")[:MOST_BULLETS]].tolist()
        differences = text_column(
            tr("Observed − adjusted"),
            [error_text(result, measures, row, -fit.residual[row]) for row in rows],
        )
        blocks.append(subheading(tr("Left out of the adjustment")))
        blocks += _observation_table(result, rows, len(left_out), differences)
    if result.undetermined:
        blocks += [
            subheading(tr("Points that could not be determined")),
            notes_on((ids[point], reason) for point, reason in result.undetermined.items()),
        ]
    return Section(tr("What to change") if is_plan(result) else tr("What to re-measure"), blocks)


def _observation_table(
    result: Result, rows: list[int], total: int, *columns: PrintedColumn
) -> list[Html]:
    names = text_column(tr("Observation"), map(result.survey.describe, rows))
    notes = text_column(tr("Remark"), [result.fit.notes.get(row, "") for row in rows])
    rest = remark(tr("and {count} more", count=total - len(rows))) if total > len(rows) else Html()
    return [table([names, *columns, notes]), rest]
