"""Candidate sights in, proposed sights out."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geodesy.base.arrays import index_range, take_rows
from ..geodesy.base.errors import InputError
from ..geodesy.base.messages import Message, listing, tr
from ..geodesy.model.result import Result
from ..geodesy.model.settings import Dimension
from ..geodesy.model.survey import Kind, Observations
from ..geodesy.model.units import length_symbol
from ..geodesy.planning.candidates import within_range
from ..geodesy.planning.proposals import Proposal, Proposals
from ..processing_provider.adjusting_algorithm import Job
from ..processing_provider.inputs.reading import read_input
from ..processing_provider.outputs import shapes
from ..processing_provider.outputs.sinks import Column, with_unit
from ..processing_provider.styles import style_proposed
from .parameters.table_parameters import COVARIANCES, EXCLUDE, OBSERVATIONS

# For each dimension, in the order of the CANDIDATE_KINDS parameter.
_KINDS = {
    Dimension.PLANE: ((Kind.DIRECTION, Kind.DISTANCE), (Kind.DISTANCE,), (Kind.DIRECTION,)),
    Dimension.HEIGHTS: ((Kind.DH,),) * 3,
    Dimension.SPATIAL: (
        (Kind.DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH),
        (Kind.SLOPE_DIST, Kind.ZENITH),
        (Kind.DIRECTION, Kind.ZENITH),
    ),
}


def read_candidates(job: Job, name: str, reach: float | None, kinds: int) -> Observations | None:
    """Those of the layer parameter ``name``, or all pairs within ``reach``; None without either."""
    if reach and job.run.given(name):
        raise InputError(Message("Choose either a layer of candidate sights or a range, not both."))
    if reach:
        chosen = _KINDS[job.settings.dimension][kinds]
        return within_range(job.survey, reach * job.source.units.distance, chosen)
    return _from_layer(job, name) if job.run.given(name) else None


def _from_layer(job: Job, name: str) -> Observations:
    """Read like the planned sights, but without the parameters that refer to their table."""
    run = copy.copy(job.run)
    own = {EXCLUDE, COVARIANCES} | {
        parameter.name()
        for parameter in run.algorithm.parameterDefinitions()
        if OBSERVATIONS in parameter.dependsOnOtherParameters()
    }
    run.parameters = {key: value for key, value in run.parameters.items() if key not in own}
    run.parameters[OBSERVATIONS] = run.parameters[name]
    drawn = read_input(run, planned=True, progress=job.progress.part(0, 0)).survey
    known = job.survey.points.index()
    if strangers := [point for point in drawn.points.ids if point not in known]:
        raise InputError(
            Message(
                "The candidate sights lead to points that are not in the plan: {points}.",
                points=listing(strangers),
            )
        )
    number = np.array([*(known[point] for point in drawn.points.ids), -1])
    sights = take_rows(drawn.observations, ~drawn.observations.control)
    return replace(
        sights,
        station=number[sights.station],
        target=number[sights.target],
        backsight=number[sights.backsight],
    )


def rank_column(proposals: Proposals) -> Column:
    """For the observations layer: 0 for what was planned."""
    ranks = np.zeros(len(proposals.result.survey.observations), dtype=np.int64)
    for rank, sight in enumerate(proposals.sights, 1):
        ranks[sight.rows] = rank
    return Column("rank", tr("Rank of a proposed sight"), ranks)


def write_proposed(job: Job, name: str, result: Result, sights: Sequence[Proposal]) -> None:
    """With the columns of a plan, so that the rows can be appended to it."""
    observations, points, frame = (
        result.survey.observations,
        result.survey.points,
        job.source.units.frame,
    )
    leading = take_rows(observations, np.array([sight.rows[0] for sight in sights], dtype=np.int64))
    ids = [*points.ids, None]
    worst_alias = with_unit(
        tr("Worst confidence semi-axis afterwards"), length_symbol(frame.metres)
    )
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
        Column(
            "gain", with_unit(tr("Gain"), "%"), np.array([100 * sight.gain for sight in sights])
        ),
        Column("worst", worst_alias, np.array([sight.worst for sight in sights]) / frame.metres),
    ]
    ends = frame.to_map(points.coordinates[:, :2])[
        np.column_stack([leading.station, leading.target])
    ]
    job.run.write(name, columns, shapes.lines(ends), job.source.crs, style=style_proposed)
