"""The precision and the misclosures to expect of a traverse drawn as a line."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import mark, tr
from ...jobs.catalogue import INPUT, add_planned_traverses
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_report, add_value
from ..parameters.result_outputs import (
    add_misclosure_values,
    add_result_layers,
    add_traverse_layer,
    add_values,
)

if TYPE_CHECKING:
    from ..run import Run


class TraversePrecision(TrigpointAlgorithm):
    folder = Group.PLANNING
    title = mark("Traverse precision")
    keywords = mark("survey,traverse,plan,design,precision,error propagation,misclosure,Hubeny")
    description = mark(
        "Tells you, before you go out, how precise a traverse will be and how well it should "
        "close.\n\n"
        "In go lines with a vertex at every station, the instrument's standard deviations, and "
        "how the ends are tied. A line that ends where it starts is a loop. Each angle and each "
        "leg is taken to be measured once.\n\n"
        "Out come the errors along and across and an ellipse at each vertex, by the compass rule "
        "and by least squares, beside Hubeny's values for a straight traverse; the weakest point "
        "and the misclosures to expect; and a report with charts."
    )

    def define(self) -> None:
        add_planned_traverses(self)
        add_result_layers(self, planned=True)
        add_traverse_layer(
            self, tr("Each traverse with its weakest point and the misclosures to expect.")
        )
        add_misclosure_values(self)
        add_value(self, "WEAKEST_POINT", tr("The least precise point"), str)
        add_value(self, "WEAKEST_MAJOR", tr("Semi-major axis of its standard ellipse"))
        add_report(self)
        add_values(self)

    def execute(self, run: Run) -> dict[str, Any]:
        from ...jobs.traverse_plans import plan_traverse_lines
        from ..crs import frame_of
        from ..outputs.publishing import publish

        source = run.source(INPUT)
        crs = source.sourceCrs()
        return publish(run, plan_traverse_lines(run, _read_lines(run, source), frame_of(crs), crs))


def _read_lines(run: Run, source: Any) -> dict[int, list[list[tuple[float, float]]]]:
    """The parts of each feature, by its id."""
    lines = {}
    for feature in source.getFeatures():
        run.check_cancelled()
        geometry = feature.geometry()
        parts = [[(v.x(), v.y()) for v in part.vertices()] for part in geometry.constParts()]
        lines[feature.id()] = parts
    if not lines:
        raise InputError.that(
            "no-lines|{layer} has no lines. Draw the traverse first.", layer=source.sourceName()
        )
    return lines
