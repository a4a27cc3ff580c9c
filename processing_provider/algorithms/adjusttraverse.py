"""Adjust traverses by least squares or by one of the classical rules."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ...jobs.catalogue import TRAVERSE
from ..adjusting_algorithm import AdjustingAlgorithm
from ..base import Group
from ..parameters.result_outputs import add_heights_layer, add_misclosure_values, add_traverse_layer


class AdjustTraverse(AdjustingAlgorithm):
    computation = TRAVERSE
    folder = Group.TRAVERSES
    title = mark("Adjust traverse")
    keywords = mark(
        "survey,traverse,misclosure,closure,loop,link,least squares,compass rule,Bowditch,"
        "transit,Crandall,bearings,deed,side shots"
    )
    description = mark(
        "Computes link, loop and open traverses with their side shots, gives their misclosures, "
        "and names the likeliest angle or leg if one fails. Use it for a chain of stations; for "
        "a web of sights, use Adjust network.\n\n"
        "In go the known points and a table of observations in any order: station, target, "
        "distance, and an angle with its backsight, a direction or an azimuth. Slope distances, "
        "zenith angles and readings in both faces will do. A traverse column keeps several "
        "traverses apart.\n\n"
        "Out come the adjusted points with their precision (and heights, where the observations "
        "give them), every observation with what the method did to it, error ellipses, the "
        "traverses with their misclosures, and a report."
    )

    def define_outputs(self) -> None:
        add_traverse_layer(self, tr("A line for each traverse, with its misclosures."))
        add_heights_layer(self)
        add_misclosure_values(self)
