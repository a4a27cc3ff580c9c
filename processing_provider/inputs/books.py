"""A table file as a field book, for importing."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...formats.fieldbook import FieldBook
from ...formats.survey.book import add_table
from ...formats.tables.columns import POINTS, Schema
from ...formats.tables.delimited import fitting_schema, parse_table
from ...formats.tables.geometries import with_wkt
from ...formats.tables.table import TableOptions
from ...formats.text.text_file import decode_file
from ...geodesy.base.errors import FormatError, InputError
from ...geodesy.base.messages import Message, tr
from ...geodesy.base.progress import Progress
from ...jobs.parameters.table_parameters import read_table_options
from ...jobs.reading import OTHER_CRS
from ..crs import frame_of
from ..outputs.destinations import Location
from ..run import Run
from .files import kind_of, read_sheets, sheet_table
from .layers import POINT, geometry_type, read_layer
from .paths import SHEET_EXTENSIONS

_LAYER_EXTENSIONS = ("gpkg", "shp", "dbf", "sqlite", "geojson", "fgb")


def read_table_book(run: Run, path: str | Path, crs: Any) -> tuple[FieldBook, Any]:
    """Points or observations, told apart by their columns; from a workbook or GeoPackage, both.

    Also returns the file's own CRS, else ``crs``, which may be invalid. The book's east and north
    are that CRS's x and y.
    """
    place, options = Location(str(path)), _in_crs(read_table_options(run), crs)
    progress = run.progress.part(0, 0.5)
    book = FieldBook(tr("Table"))
    if place.extension in SHEET_EXTENSIONS:
        _add_sheets(book, place, options, progress)
    elif place.extension in _LAYER_EXTENSIONS:
        crs = _add_layers(book, place, crs, options, progress)
    else:
        decoded = decode_file(path, options.encoding)
        book.warnings += decoded.warnings
        schema = fitting_schema(decoded.text, options)
        table = parse_table(decoded.text, Path(path).name, schema, options, progress.part(0, 0.5))
        add_table(
            book,
            with_wkt(table, schema) if schema.kind == POINTS else table,
            schema.kind,
            options,
            progress.part(0.5, 1),
        )
    return book, crs


def _in_crs(options: TableOptions, crs: Any) -> TableOptions:
    return replace(options, frame=frame_of(crs) if crs.isValid() else None)


def _add_sheets(
    book: FieldBook, place: Location, options: TableOptions, progress: Progress
) -> None:
    sheets = read_sheets(place, progress)
    for name, rows in sheets.items():
        kind = kind_of(rows, options) or (POINTS if len(sheets) == 1 else None)
        if kind is None:
            book.warnings.append(_skipped(name))
            continue
        table = sheet_table(place, name, rows, Schema.of(kind, options), options, progress)
        add_table(book, table, kind, options, progress)


def _add_layers(
    book: FieldBook, place: Location, crs: Any, options: TableOptions, progress: Progress
) -> Any:
    whole = QgsVectorLayer(place.path, Path(place.path).name, "ogr")
    if not whole.isValid():
        raise FormatError.that(
            "damaged-file|{file} cannot be opened. It may be damaged or incomplete.",
            file=whole.name(),
        )
    provider = whole.dataProvider()
    names = [entry.split(provider.sublayerSeparator())[1] for entry in provider.subLayers()]
    tables = []
    for name in dict.fromkeys(names):
        layer = QgsVectorLayer(f"{place.path}|layername={name}", name, "ogr")
        schema = Schema.fitting(layer.fields().names(), options)
        drawn = schema.kind == POINTS and geometry_type(layer) == POINT
        if len(names) > 1 and schema.score(layer.fields().names()) + drawn < 2:
            book.warnings.append(_skipped(name))
            continue
        first_row = int(place.extension in ("shp", "dbf"))
        loaded = read_layer(
            layer, QgsFeatureRequest(), POINT if drawn else None, first_row, progress
        )
        if loaded.crs and crs.isValid() and loaded.crs != crs:
            raise InputError.that(
                OTHER_CRS, table=name, own=loaded.crs.description(), other=crs.description()
            )
        crs = loaded.crs or crs
        tables.append((loaded.table, schema.kind))
    for table, kind in tables:
        add_table(book, table, kind, _in_crs(options, crs), progress)
    return crs


def _skipped(name: str) -> Message:
    return Message(
        "table-skipped|{table} holds neither points nor observations and was skipped.", table=name
    )
