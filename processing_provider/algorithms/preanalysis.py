"""The precision to expect of a planned network, and the sights that would improve it most."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ...jobs.catalogue import PREANALYSIS
from ...jobs.fields.outputs import OUTPUT_PROPOSED
from ...jobs.parameters.form import LINE
from ..adjusting_algorithm import AdjustingAlgorithm
from ..base import Group
from ..parameters.declaring import add_sink, add_value

PROPOSED = "PROPOSED"


class Preanalysis(AdjustingAlgorithm):
    computation = PREANALYSIS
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

    def define_outputs(self) -> None:
        add_sink(
            self,
            OUTPUT_PROPOSED,
            tr("Proposed sights"),
            tr("The sights to add, ranked, with the gain of each. Only with candidates."),
            LINE,
        )
        add_value(self, PROPOSED, tr("Number of proposed sights"), int)
