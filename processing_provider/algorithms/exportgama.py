"""Write a network as input for GNU Gama, so that anyone can check our result."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFileDestination

from ...geodesy.base.messages import Message, mark, tr
from ...geodesy.model.settings import Dimension
from ...jobs.parameters.adjustment_parameters import add_settings, read_settings
from ...jobs.parameters.reduction_parameters import add_reduction_parameters, read_reduction
from ...jobs.parameters.table_parameters import add_input_parameters
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add, add_text
from ..run import Run

DIMENSION, DESCRIPTION, OUTPUT = "DIMENSION", "DESCRIPTION", "OUTPUT"

_DIMENSIONS = (mark("Plane"), mark("Heights"), mark("Three-dimensional"))
_SETTINGS = (
    *("SD_DIRECTION", "SD_DISTANCE", "SD_PPM", "SD_CENTERING", "SD_AZIMUTH", "SD_ZENITH"),
    *("SD_LEVELLING", "SD_COORDINATE", "WEIGHTING", "REFERENCE_LENGTH", "VARIANCE", "CONFIDENCE"),
    *("CURVATURE", "REFRACTION"),
)


class ExportGama(TrigpointAlgorithm):
    folder = Group.FIELD_DATA
    title = mark("Export to GNU Gama")
    keywords = mark("survey,gama,gama-local,gkf,xml,export,cross-check,adjustment")
    description = mark(
        "Writes a network as the XML that GNU Gama's gama-local adjusts. Use it to have a result "
        "checked by an independent program.\n\n"
        "In go the same tables and standard deviations as for “Adjust network”.\n\n"
        "Out comes one file, in metres and gon, with x to the north. Two-face readings are "
        "averaged, and every observation carries its standard deviation and every new point a "
        "starting value, so that Gama solves exactly the same problem."
    )

    def define(self) -> None:
        add_input_parameters(self)
        options = [tr(option) for option in _DIMENSIONS]
        add(
            self,
            QgsProcessingParameterEnum(DIMENSION, tr("Dimension"), options, optional=True),
            tr("What Gama is to adjust. Not set: what the observations and heights allow."),
            basic=True,
        )
        add_settings(self, only=_SETTINGS)
        add_reduction_parameters(self)
        add_text(self, DESCRIPTION, tr("Description"), tr("Gama prints it above its results."))
        file_filter = tr("Gama input (*.gkf);;XML files (*.xml)")
        add(
            self,
            QgsProcessingParameterFileDestination(OUTPUT, tr("Gama input file"), file_filter),
            tr("For gama-local; “Import survey” reads it too."),
            basic=True,
        )

    def execute(self, run: Run) -> dict[str, Any]:
        # Only now, to keep QGIS's start quick.
        from ...formats.gama.writer import write
        from ...geodesy.checks.cross_check import flatten, natural_dimension
        from ..inputs.reading import read_input

        source = read_input(run)
        reduction = read_reduction(run, source.crs, source.units)
        settings = replace(read_settings(run, source.units), reduction=reduction)
        if not run.given(DIMENSION):
            dimension = natural_dimension(source.survey)
            if dimension is Dimension.SPATIAL and reduction is not None:
                dimension = Dimension.PLANE
            settings = replace(settings, dimension=dimension)
            run.inform(Message("Dimension: {name}.", name=Message(_DIMENSIONS[dimension])))
        flat = flatten(source.survey, settings, run.progress.part(0.2, 0.7))
        file = write(flat.survey, settings, run.text(DESCRIPTION), run.progress.part(0.7, 1))
        run.inform(*flat.notes, Message("The file is in metres and gon, with x north and y east."))
        if left_out := int((~flat.survey.observations.used).sum()):
            run.inform(Message("Left out, and so not exported: {count}.", count=left_out))
        run.warn(*flat.warnings, *file.warnings)
        run.write_text(OUTPUT, lambda: file.text)
        return {}
