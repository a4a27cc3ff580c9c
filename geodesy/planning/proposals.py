"""What to measure next: candidate sights, one by one by greatest gain, until a target is met."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..adjustment.solvable import determine
from ..adjustment.solver.threads import single_threaded
from ..base.arrays import Ints, index_array, index_range
from ..base.errors import InputError
from ..base.messages import Message, listing
from ..base.progress import SILENT, Progress
from ..checks.tolerances import Check, Tolerances, check_pairs, check_points
from ..checks.verdict import Findings
from ..model.measures import Measures
from ..model.result import Result
from ..model.settings import EARTH_RADIUS, Settings
from ..model.survey import Observations, Survey
from ..model.units import Units
from .candidates import fitted_to
from .choice import Choice
from .expected_precision import as_plan, preanalyse
from .goals import goals_of


class Proposal(NamedTuple):
    rows: Ints  # its observations in ``Proposals.result.survey``
    gain: float  # the share of the variance beyond the target that it removes
    # Afterwards, the confidence semi-axis furthest beyond its limit; NaN if undetermined.
    worst: float


@dataclass(frozen=True, eq=False)
class Proposals:
    sights: list[Proposal]
    result: Result  # the plan with these sights
    candidates: int
    out_of_reach: list[Check]  # what fails even with every candidate

    def findings(self, units: Units) -> Findings:
        summary = Message(
            "proposed|{count} of {candidates} candidate sights are proposed; all figures include "
            "them.",
            count=len(self.sights),
            candidates=self.candidates,
        )
        failures = [_out_of_reach(check, Measures(units)) for check in self.out_of_reach]
        return Findings(failures, passes=[summary])


@single_threaded()
def propose(
    survey: Survey,
    candidates: Observations,
    settings: Settings,
    tolerances: Tolerances,
    progress: Progress = SILENT,
) -> Proposals:
    """Meet the point and relative tolerances, as far as the candidates allow."""
    if tolerances.point is None and tolerances.relative is None:
        raise InputError.that(
            "no-goal|Proposing sights needs a target. Enter a tolerance for the confidence "
            "semi-axis of a point, or for the relative precision."
        )
    settings = replace(
        settings, observed_pairs=settings.observed_pairs or bool(tolerances.relative)
    )
    candidates, planned = fitted_to(survey, candidates), len(survey.observations)
    whole = as_plan(
        replace(survey, observations=survey.observations.followed_by(candidates)),
        settings.dimension,
    )
    best = preanalyse(whole, settings, progress.part(0, 0.1))
    sight = np.append(
        index_array(planned, -1), np.unique(candidates.source_row, return_inverse=True)[1]
    )

    determined = determine(_linked(whole, sight), settings, progress.part(0.1, 0.15))
    choice = Choice(determined.problem, sight[determined.rows], goals_of(tolerances, best))
    rows, sights = list(range(planned)), []
    for number, gain, worst in choice.steps(progress.part(0.15, 0.9)):
        members = np.flatnonzero(sight == number).tolist()
        sights.append(Proposal(len(rows) + index_range(len(members)), gain, worst))
        rows += members
    # Any limit shows the points that no choice of sights would determine.
    points = check_points(Tolerances(point=tolerances.point or EARTH_RADIUS), best)
    checks = points, check_pairs(tolerances, best)
    # Numbered on from the plan's rows, in the order of their ranks.
    chosen = whole.keeping(np.array(rows, dtype=np.int64))
    source_row = chosen.observations.source_row.copy()
    for rank, proposal in enumerate(sights, 1):
        source_row[proposal.rows] = source_row[:planned].max(initial=0) + rank
    return Proposals(
        sights,
        preanalyse(
            chosen.with_observations(source_row=source_row), settings, progress.part(0.9, 1)
        ),
        int(sight.max(initial=-1)) + 1,
        [check for check in checks if check is not None and check.failed.any()],
    )


def _linked(survey: Survey, sight: Ints) -> Survey:
    """A negligible correlation makes the solver keep the cofactors within each sight."""
    order = np.argsort(sight, kind="stable")
    same = (np.diff(sight[order]) == 0) & (sight[order[1:]] >= 0)
    links = survey.correlations.plus(order[:-1][same], order[1:][same], np.full(same.sum(), 1e-15))
    return replace(survey, correlations=links)


def _out_of_reach(check: Check, measures: Measures) -> Message:
    failed = np.flatnonzero(check.failed)
    names = listing(check.subjects[row] for row in failed)
    shares = check.achieved[failed] / check.allowed[failed]
    if np.isnan(shares).all():
        return Message(
            "never-fixed|Not determined even with every candidate sight: {names}.", names=names
        )
    worst = failed[np.nanargmax(shares)]
    return Message(
        "out-of-reach|Out of reach even with every candidate sight: {names}. At best {worst} "
        "reaches {achieved}, where {allowed} is allowed.",
        names=names,
        worst=check.subjects[worst],
        achieved=measures.precision.text(check.achieved[worst]),
        allowed=measures.precision.text(check.allowed[worst]),
    )
