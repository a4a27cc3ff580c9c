"""Reduce raw readings in two faces and several rounds to one mean for each target."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...geodesy.base.messages import mark, tr
from ...jobs.fields.outputs import (
    MEANS,
    OUTLIERS,
    OUTPUT_COVARIANCES,
    OUTPUT_OBSERVATIONS,
    OUTPUT_POINTINGS,
)
from ...jobs.parameters.form import LINE, TABLE
from ...jobs.set_reduction import add_sets_parameters, reduced_sets
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_report, add_sink, add_value

if TYPE_CHECKING:
    from ..run import Run


class ReduceSets(TrigpointAlgorithm):
    folder = Group.FIELD_DATA
    title = mark("Reduce sets")
    keywords = mark(
        "survey,face,rounds,sets,mean,average,collimation,index error,station adjustment,outlier"
    )
    description = mark(
        "Turns the readings of each setup, in both faces and any number of rounds, into one mean "
        "for each target. Use it to check a day's sets before you adjust them; the adjusting "
        "algorithms also average two-face readings on their own.\n\n"
        "In goes a table of observations in the order they were read: station, target, and "
        "direction, zenith, slope_dist or distance. The circle may be shifted between rounds.\n\n"
        "Out comes a table of the same form, ready to adjust, with the scatter of each mean and "
        "the setup's collimation and index error. Outlying pointings are flagged, and left out "
        "only if you say so."
    )

    def define(self) -> None:
        add_sets_parameters(self)
        add_sink(
            self,
            OUTPUT_OBSERVATIONS,
            tr("Reduced observations"),
            tr("One row for each setup and target, ready for the adjusting algorithms."),
            LINE,
        )
        add_sink(
            self,
            OUTPUT_POINTINGS,
            tr("Pointings"),
            tr("Every reading with its face, its round and its deviation from the mean."),
            TABLE,
            by_default=False,
        )
        add_sink(
            self,
            OUTPUT_COVARIANCES,
            tr("Covariances of the reduced observations"),
            tr("Needed only if the input has correlations, whose rows are numbered anew."),
            TABLE,
            by_default=False,
        )
        add_report(self)
        add_value(self, MEANS, tr("Number of means"), int)
        add_value(self, OUTLIERS, tr("Number of outlying pointings"), int)

    def execute(self, run: Run) -> dict[str, Any]:
        from ...report.sets import render
        from ..inputs.survey_layers import read_input
        from ..outputs.about import about
        from ..outputs.publishing import write_field_data

        source = read_input(run)
        layers = reduced_sets(run, source)
        write_field_data(run, layers.by_name(), source.crs)
        run.write_report(lambda: render(layers.sets, source.units, about(run, source.crs)))
        return layers.values()
