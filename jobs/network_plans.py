"""Candidate sights in, proposed sights out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..geodesy.base.arrays import index_range, take_rows
from ..geodesy.base.errors import InputError
from ..geodesy.base.messages import listing, tr
from ..geodesy.model.involvement import FULL_SIGHT
from ..geodesy.model.result import Result
from ..geodesy.model.survey import HORIZONTAL_ANGLES, MEASURED_LENGTHS, Kind, Observations
from ..geodesy.model.units import Frame
from ..geodesy.planning.candidates import within_range
from ..geodesy.planning.expected_precision import preanalyse
from ..geodesy.planning.proposals import Proposal, Proposals, propose
from ..report.proposal_table import proposal_section
from .catalogue import CANDIDATE_KINDS, CANDIDATE_RANGE
from .computation import Job, Outcome
from .fields.column import Column, Layer, length_column, with_unit
from .fields.outputs import OUTPUT_PROPOSED
from .parameters.form import LINE

# What a proposed sight goes without, in the order of the CANDIDATE_KINDS parameter.
_WITHOUT = ((), HORIZONTAL_ANGLES, MEASURED_LENGTHS)


def planned_network(job: Job) -> Outcome:
    candidates, units = _candidates(job), job.source.units
    if candidates is None:
        result = preanalyse(job.survey, job.settings, job.progress)
        layers = {OUTPUT_PROPOSED: partial(_proposed, result, [], units.frame)}
        return Outcome(result, values={"PROPOSED": 0}, layers=layers)
    found = propose(job.survey, candidates, job.settings, job.tolerances, job.progress)
    return Outcome(
        found.result,
        observation_columns=[_rank_column(found)],
        sections=[proposal_section(found, units)],
        values={"PROPOSED": len(found.sights)},
        findings=[found.findings(units)],
        layers={OUTPUT_PROPOSED: partial(_proposed, found.result, found.sights, units.frame)},
    )


def _candidates(job: Job) -> Observations | None:
    """Those that were drawn, or all pairs within the range; None without either."""
    reach, drawn = job.run.optional_number(CANDIDATE_RANGE), job.source.candidates
    if reach and drawn:
        raise InputError.that(
            "two-candidates|Choose either a layer of candidate sights or a range, not both."
        )
    if reach:
        without = _WITHOUT[job.run.choice(CANDIDATE_KINDS)]
        chosen = [kind for kind in FULL_SIGHT[job.settings.dimension] if kind not in without]
        return within_range(job.survey, reach * job.source.units.distance, chosen)
    if drawn is None:
        return None
    known = job.survey.points.index()
    if strangers := [point for point in drawn.points.ids if point not in known]:
        raise InputError.that(
            "not-in-plan|The candidate sights lead to points that are not in the plan: {points}.",
            points=listing(strangers),
        )
    number = np.array([*(known[point] for point in drawn.points.ids), -1])
    sights = take_rows(drawn.observations, ~drawn.observations.control)
    return replace(
        sights,
        station=number[sights.station],
        target=number[sights.target],
        backsight=number[sights.backsight],
    )


def _rank_column(proposals: Proposals) -> Column:
    """For the observations layer: 0 for what was planned."""
    ranks = np.zeros(len(proposals.result.survey.observations), dtype=np.int64)
    for rank, sight in enumerate(proposals.sights, 1):
        ranks[sight.rows] = rank
    return Column("rank", tr("Rank of a proposed sight"), ranks)


def _proposed(result: Result, sights: Sequence[Proposal], frame: Frame) -> Layer:
    """With the columns of a plan, so that the rows can be appended to it."""
    observations, points = result.survey.observations, result.survey.points
    leading = take_rows(observations, np.array([sight.rows[0] for sight in sights], dtype=np.int64))
    ids = [*points.ids, None]
    gains, worst = [100 * sight.gain for sight in sights], [sight.worst for sight in sights]
    columns = [
        Column("rank", tr("Rank"), index_range(1, len(sights) + 1)),
        Column("station", tr("Station"), [ids[point] for point in leading.station]),
        Column("target", tr("Target"), [ids[point] for point in leading.target]),
        Column("backsight", tr("Backsight"), [ids[point] for point in leading.backsight]),
        Column(
            "measure",
            tr("What to measure"),
            [", ".join(Kind(k).column for k in observations.kind[s.rows]) for s in sights],
        ),
        Column("gain", with_unit(tr("Gain"), "%"), gains, float),
        length_column("worst", tr("Worst confidence semi-axis afterwards"), worst, frame.metres),
    ]
    ends = np.column_stack([leading.station, leading.target])
    return Layer(columns, LINE, frame.to_map(points.coordinates[:, :2])[ends])
