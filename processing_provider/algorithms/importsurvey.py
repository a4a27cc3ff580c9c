"""An instrument's file, a Gama network or a table, as the layers that the other algorithms take."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFile

from ...formats.fieldbook import FieldBook
from ...geodesy.base.errors import FormatError
from ...geodesy.base.messages import Message, mark, tr
from ...jobs.importing import add_import_parameters, read_book, report_book
from ...jobs.parameters.form import LINE, POINT, TABLE
from ...jobs.parameters.table_parameters import COVARIANCES, CRS, OBSERVATIONS, POINTS
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add, add_sink, add_value

if TYPE_CHECKING:
    from ..run import Run

INPUT, FORMAT = "INPUT", "FORMAT"


class ImportSurvey(TrigpointAlgorithm):
    folder = Group.FIELD_DATA
    title = mark("Import field data")
    keywords = mark(
        "import,total station,raw data,field book,level,Leica,GSI,Carlson,RW5,Sokkia,SDR,Nikon,"
        "Trimble,Zeiss,M5,JobXML,LandXML,Gama,CSV"
    )
    description = mark(
        "Reads an instrument's file: Leica GSI, Carlson RW5, Sokkia SDR, Nikon RAW, Trimble/Zeiss "
        "M5, Trimble JobXML or LandXML. It also reads GNU Gama networks, and tables in text "
        "files, workbooks and GeoPackages. The format is recognised by the content.\n\n"
        "Out come points and observations, with their units, codes and lines in the file, that "
        "go into the adjusting algorithms as they are. Keyed-in control is fixed; coordinates "
        "that the instrument computed are only starting values. The log counts what was not "
        "used, and says what had to be assumed.\n\n"
        "Use it as the first step after downloading a job."
    )

    def define(self) -> None:
        add(
            self,
            QgsProcessingParameterFile(INPUT, tr("Field file")),
            tr("The file as it came from the instrument; its extension does not matter."),
            basic=True,
        )
        add_import_parameters(self)
        for name, label, help_text, kind in (
            (POINTS, tr("Points"), tr("Every point named in the file."), POINT),
            (
                OBSERVATIONS,
                tr("Observations"),
                tr("One row for each sighting; a line where both its ends have a position."),
                LINE,
            ),
            (
                COVARIANCES,
                tr("Covariances"),
                tr("Correlations between observations; empty unless the file has them."),
                TABLE,
            ),
        ):
            add_sink(self, name, label, help_text, kind)
        add_value(self, FORMAT, tr("Format"), str)

    def execute(self, run: Run) -> dict[str, Any]:
        # Only now, to keep QGIS's start quick.
        from ...formats.recognise import INSTRUMENT_FORMATS
        from ...jobs.fields.table_fields import book_layers
        from ..crs import frame_of
        from ..outputs.publishing import write_field_data

        path = self.parameterAsFile(run.parameters, INPUT, run.context)
        crs = run.crs(CRS)
        frame = frame_of(crs) if crs.isValid() else None
        book = read_book(run, path, frame)
        if book is None:
            book, crs = _read_table(run, path, crs, INSTRUMENT_FORMATS)
            # A table's east and north are the geometry's x and y already.
            frame = replace(frame_of(crs), axes="en") if crs.isValid() else None
        report_book(run, book)
        write_field_data(run, book_layers(book, frame), crs)
        return {FORMAT: book.format_name}


def _read_table(run: Run, path: str, crs: Any, tried: tuple[str, ...]) -> tuple[FieldBook, Any]:
    from ..inputs.books import read_table_book

    try:
        return read_table_book(run, path, crs)
    except FormatError as error:
        reason = Message(
            "read-as-table|The file was read as a table, because it is none of: {formats}.",
            formats=", ".join(tried),
        )
        raise FormatError(*error.messages, reason) from None
