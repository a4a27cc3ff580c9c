"""Adjust traverses by least squares or by one of the classical rules."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ...geodesy.traverse.rules import Method
from ..adjusting_algorithm import AdjustingAlgorithm, Job, Outcome
from ..base import Group
from ..parameters import traverse_outputs as parameters


class AdjustTraverse(AdjustingAlgorithm):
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
    without = ("DIMENSION",)
    has_misclosures = True

    def define_parameters(self) -> None:
        parameters.add_method(self)
        parameters.add_route(self)

    def define_outputs(self) -> None:
        parameters.add_traverse_layer(self, tr("A line for each traverse, with its misclosures."))
        parameters.add_heights_layer(self)
        parameters.add_misclosure_values(self)

    def compute(self, job: Job) -> Outcome:
        from ...geodesy.traverse.adjusted import adjust_traverses
        from ...geodesy.traverse.stated_route import parse_routes
        from ...jobs.traverses import traverse_outcome

        method = Method(job.run.choice(parameters.METHOD))
        routes = parse_routes(job.run.text(parameters.ROUTE))
        adjusted = adjust_traverses(job.full_survey, job.settings, method, routes, job.progress)
        return traverse_outcome(job, adjusted, [(adjusted, each) for each in adjusted.closures])
