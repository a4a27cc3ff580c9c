"""Every traverse method on the same observations, side by side."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ...jobs.catalogue import COMPARISON
from ...jobs.fields.outputs import OUTPUT_COMPARISON
from ...jobs.parameters.form import POINT
from ..adjusting_algorithm import AdjustingAlgorithm
from ..base import Group
from ..parameters.declaring import add_sink
from ..parameters.result_outputs import add_heights_layer, add_misclosure_values, add_traverse_layer


class CompareTraverseMethods(AdjustingAlgorithm):
    computation = COMPARISON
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

    def define_outputs(self) -> None:
        add_traverse_layer(self, tr("A line for each traverse and method."))
        add_sink(
            self,
            OUTPUT_COMPARISON,
            tr("Points by each method"),
            tr("A point for each method, with its shift from least squares."),
            POINT,
        )
        add_heights_layer(self)
        add_misclosure_values(self)
