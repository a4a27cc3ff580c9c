"""Reduce raw readings in two faces and several rounds to one mean for each target."""

from __future__ import annotations

from typing import Any

from ...geodesy.base.messages import Message, mark, tr
from ...geodesy.preparation.sets import OUTLIER_LIMIT
from ...jobs.fields.outputs import OUTPUT_OBSERVATIONS
from ...jobs.parameters.adjustment_parameters import add_settings, read_settings
from ...jobs.parameters.form import LINE, TABLE, add_flag, add_number
from ...jobs.parameters.table_parameters import add_input_parameters
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_report, add_sink, add_value
from ..run import Run

LIMIT, DROP_OUTLIERS = "OUTLIER_LIMIT", "DROP_OUTLIERS"
OUTPUT_POINTINGS, OUTPUT_COVARIANCES = "OUTPUT_POINTINGS", "OUTPUT_COVARIANCES"
MEANS, OUTLIERS = "MEANS", "OUTLIERS"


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
        add_input_parameters(self)
        add_settings(self, only=("SD_DIRECTION", "SD_DISTANCE", "SD_PPM", "SD_ZENITH"))
        add_number(
            self,
            LIMIT,
            tr("Outlier limit (standard deviations)"),
            tr(
                "How far a pointing may lie from the median of its repeats. The sd is the one "
                "entered, or the setup's own scatter where that is larger."
            ),
            OUTLIER_LIMIT,
            minimum=1,
        )
        add_flag(
            self,
            DROP_OUTLIERS,
            tr("Leave outlying pointings out of the means"),
            tr("They stay in the output as rows of their own, with use 0."),
            basic=True,
        )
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
        # Only now, to keep QGIS's start quick.
        from ...geodesy.preparation.sets.means import reduce_sets
        from ...geodesy.preparation.sets.remarks import notes_on, warnings_on
        from ...report.sets import render
        from ..inputs.survey_layers import read_input
        from ..outputs.about import about
        from ..outputs.sets_layers import SetsLayers
        from ..styles import style_field_observations

        source, drop = read_input(run), run.flag(DROP_OUTLIERS)
        sets = reduce_sets(
            source.survey,
            read_settings(run, source.units).instrument,
            limit=run.number(LIMIT),
            drop_outliers=drop,
            progress=run.progress.part(0.2, 0.6),
        )
        run.inform(*notes_on(sets))
        run.warn(*warnings_on(sets, drop))
        layers = SetsLayers(source, sets, sets.reduced(sets.outlying & drop))
        if len(source.survey.correlations) and not run.wants(OUTPUT_COVARIANCES):
            run.warn(
                Message(
                    "The input has correlations. To keep them, also create the output of "
                    "covariances, and adjust with that."
                )
            )
        run.write(
            OUTPUT_OBSERVATIONS,
            layers.observation_columns(),
            layers.lines(),
            source.crs,
            style=style_field_observations,
            progress=run.progress.part(0.6, 0.75),
        )
        if run.wants(OUTPUT_POINTINGS):
            progress = run.progress.part(0.75, 0.95)
            run.write(OUTPUT_POINTINGS, layers.pointing_columns(), progress=progress)
        run.write(OUTPUT_COVARIANCES, layers.covariance_columns())
        run.write_report(lambda: render(sets, source.units, about(run, source.crs)))
        return {MEANS: (sets.leads & (sets.count > 1)).sum(), OUTLIERS: sets.outlying.sum()}
