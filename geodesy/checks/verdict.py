"""Whether a result can be used, in plain words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...report.blocks import Html, Section, bullets, element, paragraph
from ...report.observation_tables import error_text, is_plan
from ...report.point_tables import has_positions, uncertainties
from ..base.messages import Message, listing, tr
from ..model.measures import RATIO, Measures, percent
from ..model.result import Result, Status
from ..model.units import Units

_MOST_NAMED = 3


@dataclass(frozen=True)
class Verdict:
    """A result in plain words. The state "passed" means that everything was checked."""

    state: Literal["passed", "partial", "unchecked", "planned", "failed"]
    headline: str
    reasons: tuple[object, ...]
    remarks: tuple[str, ...]

    @property
    def sentences(self) -> list[str]:
        return [self.headline, *map(str, self.reasons), *self.remarks]


def judge(result: Result, units: Units, sections: Sequence[Section] = ()) -> Verdict:
    measures = Measures(units)
    failures = [*_failures(result, measures), *(s for part in sections for s in part.failures)]
    unchecked = [*(s for part in sections for s in part.unchecked), *_unchecked(result)]
    passes = [*_passes(result), *(s for part in sections for s in part.passes)]
    why = (*failures, *unchecked, *passes), tuple(_remarks(result, measures))
    if failures or not result.passed:
        if is_plan(result):
            return Verdict("failed", tr("The plan falls short"), *why)
        return Verdict("failed", tr("Failed: do not use these coordinates yet"), *why)
    if is_plan(result):
        return Verdict("planned", tr("Plan: nothing is measured yet"), *why)
    if result.statistics.dof == 0:
        return Verdict("unchecked", tr("Unchecked: a mistake would not show"), *why)
    if unchecked:
        return Verdict("partial", tr("Passed in part: not everything is checked"), *why)
    return Verdict("passed", tr("Passed"), *why)


def verdict_box(verdict: Verdict, has_warnings: bool) -> Html:
    pointer = [tr("Read the warnings below.")] if has_warnings else []
    return element(
        "section",
        element("h2", verdict.headline),
        bullets(verdict.reasons),
        paragraph(*verdict.remarks, *pointer),
        class_=f"verdict {verdict.state}",
    )


def _failures(result: Result, measures: Measures) -> list[object]:
    sentences: list[object] = []
    statistics, suspects = result.statistics, result.suspects
    if len(suspects) == 1:
        row = int(suspects[0])
        sentences.append(
            tr(
                "One observation is suspect, and seems to be off by {error}: {observation}.",
                observation=result.survey.describe(row),
                error=error_text(result, measures, row, result.fit.blunder[row]),
            )
        )
    elif len(suspects):
        names = [result.survey.describe(row) for row in suspects[:_MOST_NAMED].tolist()]
        if len(suspects) > _MOST_NAMED:
            names.append(Message("and {count} more", count=len(suspects) - _MOST_NAMED))
        sentences.append(
            tr(
                "{count} observations are suspect: {observations}.",
                count=len(suspects),
                observations=listing(names, "; "),
            )
        )
    if statistics.too_large:
        sentences.append(
            tr(
                "The residuals are {sigma0} times as large as the standard deviations lead one to "
                "expect; chance explains up to {limit}.",
                sigma0=RATIO.text(statistics.sigma0),
                limit=RATIO.text(statistics.sigma0_limits[1]),
            )
        )
    if result.control_check is not None and result.control_check.suspects:
        sentences.append(result.control_check.verdict)
    if result.undetermined:
        lost = listing(result.survey.points.ids[point] for point in result.undetermined)
        sentences.append(tr("Could not be determined: {points}.", points=lost))
    return sentences


def _unchecked(result: Result) -> list[str]:
    if result.statistics.dof == 0:
        return [tr("No observation is redundant, so nothing checks the coordinates.")]
    observations, ids = result.survey.observations, result.survey.points.ids
    rows = np.flatnonzero(result.fit.status == Status.UNCONTROLLED)
    if not len(rows):
        return []
    targets = np.flatnonzero(np.bincount(observations.target[rows])).tolist()
    return [
        tr(
            "Nothing checks {count} of the {total} observations, so a mistake in them would not "
            "show. They lead to: {points}.",
            count=len(rows),
            total=result.statistics.observations,
            points=listing(ids[point] for point in targets),
        )
    ]


def _passes(result: Result) -> list[str]:
    statistics = result.statistics
    if not np.isfinite(statistics.sigma0):
        return []
    sentences = []
    sigma0 = RATIO.text(statistics.sigma0)
    if statistics.too_small:
        sentences.append(
            tr(
                "The observations agree better than their standard deviations lead one to expect "
                "(sigma0 {sigma0}). These may be pessimistic, which lets mistakes hide.",
                sigma0=sigma0,
            )
        )
    elif not statistics.too_large:
        sentences.append(
            tr(
                "As a whole, the observations agree as well as their standard deviations lead one "
                "to expect (sigma0 {sigma0}).",
                sigma0=sigma0,
            )
        )
    if any(component.applied for component in result.components):
        sentences.append(
            tr(
                "The standard deviations were scaled to match the residuals, so sigma0 is no "
                "independent check."
            )
        )
    if not len(result.suspects):
        sentences.append(
            tr("No observation that was used is suspect.")
            if result.height_dof is None
            else tr("No observation that was used for the positions is suspect.")
        )
    return sentences


def _remarks(result: Result, measures: Measures) -> list[str]:
    remarks = []
    if excluded := int((result.fit.status == Status.EXCLUDED).sum()):
        remarks.append(
            tr(
                "Not used: {count} of {total} observations.",
                count=excluded,
                total=len(result.fit.status),
            )
        )
    sizes = np.nan_to_num(uncertainties(result))
    if sizes.any():
        weakest = int(sizes.argmax())
        facts = {
            "point": result.survey.points.ids[weakest],
            "size": measures.precision.text(sizes[weakest]),
            "confidence": percent(result.settings.confidence),
        }
        remarks.append(
            tr(
                "The least precise position is that of {point}: within {size} at {confidence}.",
                **facts,
            )
            if has_positions(result)
            else tr(
                "The least precise height is that of {point}: ±{size} at {confidence}.", **facts
            )
        )
    return remarks
