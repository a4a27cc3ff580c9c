"""An instrument's file, a Gama network or a table, as the layers that the other algorithms take."""

from __future__ import annotations

from dataclasses import replace
from math import nan
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...formats.fieldbook import FieldBook, Record
from ...formats.instruments.model import STATION_CODES, Options, Place
from ...geodesy.base.errors import FormatError, InputError
from ...geodesy.base.messages import Message, mark, tr
from ...geodesy.model.units import LENGTH_UNITS, Frame, length_symbol
from ...jobs.parameters.table_parameters import (
    COVARIANCES,
    CRS,
    OBSERVATIONS,
    POINTS,
    add_table_parameters,
    read_table_options,
)
from ..base import Group, TrigpointAlgorithm
from ..parameters import declaring as parameters
from ..run import Run

INPUT, STATION, CODES, SWAP_AXES = "INPUT", "STATION", "STATION_CODES", "SWAP_AXES"
STATION_PLACE = ("STATION_EAST", "STATION_NORTH", "STATION_HEIGHT")
FORMAT = "FORMAT"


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
        parameters.add(
            self,
            QgsProcessingParameterFile(INPUT, tr("Field file")),
            tr("The file as it came from the instrument; its extension does not matter."),
            basic=True,
        )
        parameters.add_crs(
            self,
            CRS,
            tr("CRS of the coordinates"),
            tr("Leave it empty for a local grid. Coordinates are converted to its unit."),
            basic=True,
        )
        parameters.add_text(
            self,
            STATION,
            tr("Station, if the file names none"),
            tr("The point on which readings without a station record were taken."),
            basic=True,
        )
        labels = (
            tr("First station: east"),
            tr("First station: north"),
            tr("First station: height"),
        )
        for name, label in zip(STATION_PLACE, labels):
            help_text = tr("In the file's unit. Needed only if the file does not have it.")
            parameters.add_number(self, name, label, help_text, decimals=4)
        parameters.add_text(
            self,
            CODES,
            tr("GSI codes that begin a setup"),
            tr(
                "Code blocks with the station in word 42 and the instrument height in word 43, "
                "separated by commas. Empty: {codes}.",
                codes=", ".join(STATION_CODES),
            ),
        )
        parameters.add_flag(
            self,
            SWAP_AXES,
            tr("Exchange east and north"),
            tr("For an instrument file that has its coordinates in another order than it says."),
        )
        add_table_parameters(self)
        for name, label, help_text, kind in (
            (POINTS, tr("Points"), tr("Every point named in the file."), parameters.POINT),
            (
                OBSERVATIONS,
                tr("Observations"),
                tr("One row for each sighting; a line where both its ends have a position."),
                parameters.LINE,
            ),
            (
                COVARIANCES,
                tr("Covariances"),
                tr("Correlations between observations; empty unless the file has them."),
                parameters.TABLE,
            ),
        ):
            parameters.add_sink(self, name, label, help_text, kind)
        parameters.add_value(self, FORMAT, tr("Format"), str)

    def execute(self, run: Run) -> dict[str, Any]:
        # Only now, to keep QGIS's start quick.
        from ...formats.recognise import INSTRUMENT_FORMATS, read_field_file
        from ..crs import frame_of
        from ..outputs.book_layers import write_book

        path = self.parameterAsFile(run.parameters, INPUT, run.context)
        crs = run.crs(CRS)
        frame = frame_of(crs) if crs.isValid() else None
        book = read_field_file(path, _options(run, frame), run.progress.part(0, 0.6))
        if book is None:
            book, crs = _read_table(run, path, crs, INSTRUMENT_FORMATS)
            # A table's east and north are the geometry's x and y already.
            frame = replace(frame_of(crs), axes="en") if crs.isValid() else None
        elif frame is not None and frame.axes != "en":
            _check_turned_axes(book, book.format_name in INSTRUMENT_FORMATS)
        _report(run, book)
        write_book(run, book, crs, frame)
        return {FORMAT: book.format_name}


def _options(run: Run, frame: Frame | None) -> Options:
    tables = read_table_options(run)
    unit = length_symbol(tables.distance_unit or (frame.metres if frame else 1.0))
    east, north, height = (run.number(name) if run.given(name) else nan for name in STATION_PLACE)
    if run.given(STATION_PLACE[0]) != run.given(STATION_PLACE[1]):
        raise InputError(Message("Give both east and north of the first station, or neither."))
    codes = tuple(code.strip().upper().lstrip("0") for code in run.text(CODES).split(","))
    return Options(
        station=run.text(STATION),
        station_place=Place(east, north, height),
        length_unit=unit if unit in LENGTH_UNITS else "m",
        station_codes=codes if run.given(CODES) else STATION_CODES,
        swap_axes=run.flag(SWAP_AXES),
        encoding=tables.encoding or None,
    )


def _read_table(run: Run, path: str, crs: Any, tried: tuple[str, ...]) -> tuple[FieldBook, Any]:
    from ..inputs.books import read_table_book

    try:
        return read_table_book(run, path, crs)
    except FormatError as error:
        reason = Message(
            "The file was read as a table, because it is none of: {formats}.",
            formats=", ".join(tried),
        )
        raise FormatError(*error.messages, reason) from None


def _check_turned_axes(book: FieldBook, from_instrument: bool) -> None:
    if book.covariances or any("obs_east" in row for row in book.observations):
        raise InputError(
            Message(
                "Observed coordinates and covariances cannot be turned into a CRS whose axes do "
                "not point east and north. Import the file without a CRS, or with one that has "
                "such axes."
            )
        )
    if from_instrument:
        book.warnings.append(
            Message(
                "The axes of this CRS do not point east and north. The file's coordinates are "
                "taken as true east and north, and change their signs; check the points on the "
                "map. If the instrument worked in the CRS's own axes, import without a CRS."
            )
        )


def _is_fixed(point: Record) -> bool:
    if "role" in point:
        return "fixed" in (point["role"], point.get("role_h"))
    return "east" in point or "height" in point


def _report(run: Run, book: FieldBook) -> None:
    run.inform(
        Message(
            "{format}: {points} points, of which {fixed} fixed, and {rows} rows of observations.",
            format=book.format_name,
            points=len(book.points),
            fixed=sum(map(_is_fixed, book.points)),
            rows=len(book.observations),
        ),
        *book.notes,
    )
    if book.unused:
        counts = (f"{kind}: {count}" for kind, count in book.unused.most_common())
        run.inform(Message("Records not used, by type: {counts}.", counts="; ".join(counts)))
    run.warn(*book.warnings)
    if book.covariances and not run.wants(COVARIANCES):
        run.warn(
            Message(
                "The file has correlated observations. Without the output COVARIANCES they will "
                "be adjusted as if they were independent."
            )
        )
