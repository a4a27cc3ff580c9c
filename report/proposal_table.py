"""The report's section on the sights that a pre-analysis proposes."""

from __future__ import annotations

from ..geodesy.base.messages import listing, tr
from ..geodesy.model.measures import Measure, Measures
from ..geodesy.model.survey import Kind
from ..geodesy.model.units import Units
from ..geodesy.planning.proposals import Proposals
from .blocks import Section, paragraph, remark, table, text_column


def proposal_section(proposals: Proposals, units: Units) -> Section:
    survey, sights = proposals.result.survey, proposals.sights
    observations, ids = survey.observations, survey.points.ids
    findings = proposals.findings(units)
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
        paragraph(*findings.passes, *findings.failures),
        *([table(columns), remark(explanation)] if sights else []),
    ]
    return Section(tr("What to measure next"), blocks)
