"""The precision and the misclosures to expect of a traverse drawn as a line."""

from __future__ import annotations

from typing import Any

from ...geodesy.base.messages import mark, tr
from ...geodesy.base.packed import ANGLE_UNIT_LABELS
from ...geodesy.traverse.hubeny import Ties
from ...jobs.fields.values import add_values
from ...jobs.parameters.adjustment_parameters import NEEDING_VALUES, add_settings
from ...jobs.parameters.table_parameters import ANGLE_UNIT
from ...jobs.parameters.tolerance_parameters import add_tolerance_parameters
from ..base import Group, TrigpointAlgorithm
from ..parameters import traverse_outputs as parameters
from ..parameters.declaring import LINE, add_choice, add_report, add_source, add_value
from ..parameters.result_outputs import add_result_layers
from ..run import Run

_UNUSED = (
    *NEEDING_VALUES,
    *("DIMENSION", "ESTIMATE_SCALE", "ESTIMATE_CONSTANT", "CURVATURE", "REFRACTION"),
    *("SD_AZIMUTH", "SD_ZENITH", "SD_LEVELLING", "SD_COORDINATE"),
)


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
        add_source(
            self,
            parameters.INPUT,
            tr("Planned traverses"),
            tr("A line for each traverse, with a vertex at every station."),
            [LINE],
        )
        add_choice(
            self,
            parameters.TIES,
            tr("How the ends are tied"),
            tr("A fixed end is a known point. An oriented one also sights another known point."),
            [str(ties.label) for ties in Ties],
            Ties.BOTH_ORIENTED,
            basic=True,
        )
        add_choice(
            self,
            ANGLE_UNIT,
            tr("Angle unit"),
            tr("Small angles are in arcseconds with degrees, and in mgon with gon."),
            [tr(label) for label in ANGLE_UNIT_LABELS],
            basic=True,
        )
        parameters.add_method(self)
        add_settings(self, _UNUSED)
        add_tolerance_parameters(self, misclosures=True)
        add_result_layers(self, planned=True)
        parameters.add_traverse_layer(
            self, tr("Each traverse with its weakest point and the misclosures to expect.")
        )
        parameters.add_misclosure_values(self)
        add_value(self, "WEAKEST_POINT", tr("The least precise point"), str)
        add_value(self, "WEAKEST_MAJOR", tr("Semi-major axis of its standard ellipse"))
        add_report(self)
        add_values(self)

    def execute(self, run: Run) -> dict[str, Any]:
        from ...jobs.traverse_plans import plan_and_publish

        return plan_and_publish(run)
