"""Write a network as input for GNU Gama, so that anyone can check our result."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...geodesy.base.messages import mark, tr
from ...jobs.gama_export import add_export_parameters, gama_text
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_file_output

if TYPE_CHECKING:
    from ..run import Run

OUTPUT = "OUTPUT"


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
        add_export_parameters(self)
        file_filter = tr("Gama input (*.gkf);;XML files (*.xml)")
        help_text = tr("For gama-local; “Import survey” reads it too.")
        add_file_output(self, OUTPUT, tr("Gama input file"), help_text, file_filter)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..inputs.survey_layers import read_input  # only now, to keep QGIS's start quick

        text = gama_text(run, read_input(run))
        run.write_text(OUTPUT, lambda: text)
        return {}
