"""The precision to expect of a planned network, and the sights that would improve it most."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ...jobs.parameters.adjustment_parameters import NEEDING_VALUES
from ..adjusting_algorithm import AdjustingAlgorithm, Job, Outcome
from ..base import Group
from ..parameters.declaring import LINE, add_choice, add_number, add_sink, add_source, add_value

CANDIDATES = "CANDIDATES"
CANDIDATE_RANGE = "CANDIDATE_RANGE"
CANDIDATE_KINDS = "CANDIDATE_KINDS"
OUTPUT_PROPOSED = "OUTPUT_PROPOSED"
PROPOSED = "PROPOSED"


class Preanalysis(AdjustingAlgorithm):
    folder = Group.PLANNING
    title = mark("Pre-analysis of a network")
    keywords = mark("survey,planning,design,simulation,network,error ellipse,reliability,optimise")
    description = mark(
        "Shows how precise and how well checked a network would be, before anything is measured. "
        "Use it to plan field work, or to prove that a tolerance can be met.\n\n"
        "In go the points, with the role new for the planned ones, and the sights as lines drawn "
        "from station to target. A bare line stands for a direction and a distance; a column "
        "named measure can list other kinds.\n\n"
        "Out come error ellipses, relative ellipses, and each sight's redundancy number and "
        "minimal detectable bias. Sights that nothing would check are marked as uncontrolled.\n\n"
        "Given a tolerance and candidate sights (a layer, or a range), it proposes sights one by "
        "one, by greatest gain, until the tolerance is met. All outputs then include them."
    )
    planned = True
    without = NEEDING_VALUES

    def define_parameters(self) -> None:
        add_source(
            self,
            CANDIDATES,
            tr("Candidate sights"),
            tr("Sights that could be added, drawn or listed like the planned ones."),
            optional=True,
        )
        add_number(
            self,
            CANDIDATE_RANGE,
            tr("Or: all pairs of points within this range"),
            tr("In the distance unit. Whether they can see each other is not checked."),
            minimum=0,
            basic=True,
        )
        add_choice(
            self,
            CANDIDATE_KINDS,
            tr("What a sight within the range measures"),
            tr("In three dimensions a zenith angle goes with it; for heights it is levelled."),
            [tr("Direction and distance"), tr("Distance only"), tr("Direction only")],
        )

    def define_outputs(self) -> None:
        add_sink(
            self,
            OUTPUT_PROPOSED,
            tr("Proposed sights"),
            tr("The sights to add, ranked, with the gain of each. Only with candidates."),
            LINE,
        )
        add_value(self, PROPOSED, tr("Number of proposed sights"), int)

    def compute(self, job: Job) -> Outcome:
        from ...geodesy.planning.expected_precision import preanalyse
        from ...geodesy.planning.proposals import propose
        from ...jobs.network_plans import rank_column, read_candidates, write_proposed
        from ...report.proposal_table import proposal_section

        run, survey, settings = job.run, job.survey, job.settings
        reach = run.optional_number(CANDIDATE_RANGE)
        candidates = read_candidates(job, CANDIDATES, reach, run.choice(CANDIDATE_KINDS))
        if candidates is None:
            result = preanalyse(survey, settings, job.progress)
            return Outcome(
                result,
                values={PROPOSED: 0},
                write=lambda: write_proposed(job, OUTPUT_PROPOSED, result, []),
            )
        found = propose(survey, candidates, settings, job.tolerances, job.progress)
        return Outcome(
            found.result,
            observation_columns=[rank_column(found)],
            sections=[proposal_section(found, job.source.units)],
            values={PROPOSED: len(found.sights)},
            write=lambda: write_proposed(job, OUTPUT_PROPOSED, found.result, found.sights),
        )
