"""The report's section on the sights that a pre-analysis proposes."""

from __future__ import annotations

import numpy as np

from ..geodesy.base.messages import Message, listing, tr
from ..geodesy.checks.tolerances import Check
from ..geodesy.model.measures import Measure, Measures
from ..geodesy.model.survey import Kind
from ..geodesy.model.units import Units
from ..geodesy.planning.proposals import Proposals
from .blocks import Section, paragraph, remark, table, text_column


def proposal_section(proposals: Proposals, units: Units) -> Section:
    survey, sights = proposals.result.survey, proposals.sights
    observations, ids = survey.observations, survey.points.ids
    summary = Message(
        "{count} of {candidates} candidate sights are proposed; all figures include them.",
        count=len(sights),
        candidates=proposals.candidates,
    )
    failures = [_out_of_reach(check, Measures(units)) for check in proposals.out_of_reach]
    columns = [
        Measure(0).column(tr("Rank"), range(1, len(sights) + 1)),
        text_column(tr("Station"), (ids[observations.station[s.rows[0]]] for s in sights)),
        text_column(tr("Target"), (ids[observations.target[s.rows[0]]] for s in sights)),
        text_column(
            tr("What to measure"),
            (listing(Kind(k).label for k in observations.kind[s.rows]) for s in sights),
        ),
        Measure(1).column(tr("Gain") + " (%)", [100 * sight.gain for sight in sights]),
        Measures(units).precision.column(
            tr("Worst confidence semi-axis afterwards"), [sight.worst for sight in sights]
        ),
    ]
    explanation = tr(
        "The gain is the share of the variance beyond the tolerance that a sight removes, given "
        "those before it. A proposed direction belongs in one set with its station's others."
    )
    blocks = [
        paragraph(summary, *failures),
        *([table(columns), remark(explanation)] if sights else []),
    ]
    return Section(tr("What to measure next"), blocks, failures=failures, passes=[summary])


def _out_of_reach(check: Check, measures: Measures) -> Message:
    failed = np.flatnonzero(check.failed)
    names = listing(check.subjects[row] for row in failed)
    shares = check.achieved[failed] / check.allowed[failed]
    if np.isnan(shares).all():
        return Message("Not determined even with every candidate sight: {names}.", names=names)
    worst = failed[np.nanargmax(shares)]
    return Message(
        "Out of reach even with every candidate sight: {names}. At best {worst} reaches "
        "{achieved}, where {allowed} is allowed.",
        names=names,
        worst=check.subjects[worst],
        achieved=measures.precision.text(check.achieved[worst]),
        allowed=measures.precision.text(check.allowed[worst]),
    )
