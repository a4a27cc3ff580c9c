"""Every traverse method on the same observations, side by side."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ..adjusting_algorithm import AdjustingAlgorithm, Job, Outcome
from ..base import Group
from ..parameters import traverse_outputs as parameters
from ..parameters.declaring import POINT, add_sink


class CompareTraverseMethods(AdjustingAlgorithm):
    folder = Group.TRAVERSES
    title = mark("Compare traverse methods")
    keywords = mark(
        "survey,traverse,compare,least squares,compass rule,Bowditch,transit,Crandall,Candida"
    )
    description = mark(
        "Adjusts the same traverses by least squares and by each classical rule. Use it to see "
        "whether the choice of method matters, or to find out how old coordinates were computed."
        "\n\nIn go the known points and the observations, as for Adjust traverse.\n\n"
        "Out come the least-squares result; every point as each method places it, with its shift "
        "from least squares; each traverse by each method, with its largest shift and the angle "
        "that was bent most; and a report with all of them side by side. A rule that is "
        "undefined for a traverse is left out, with the reason."
    )
    without = (
        "DIMENSION",
        "BLUNDERS",
        "VARIANCE_COMPONENTS",
        "ESTIMATE_SCALE",
        "ESTIMATE_CONSTANT",
    )
    has_misclosures = True

    def define_parameters(self) -> None:
        parameters.add_route(self)

    def define_outputs(self) -> None:
        parameters.add_traverse_layer(self, tr("A line for each traverse and method."))
        add_sink(
            self,
            parameters.OUTPUT_COMPARISON,
            tr("Points by each method"),
            tr("A point for each method, with its shift from least squares."),
            POINT,
        )
        parameters.add_heights_layer(self)
        parameters.add_misclosure_values(self)

    def compute(self, job: Job) -> Outcome:
        from ...jobs.traverse_comparison import compare

        return compare(job)
