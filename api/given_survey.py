"""The tables and field files of a call, as a survey."""

from __future__ import annotations

from dataclasses import replace

from ..formats.fieldbook import FieldBook
from ..formats.survey.book import table_of
from ..formats.tables import columns
from ..formats.tables.geometries import with_wkt
from ..formats.tables.table import Table, TableOptions
from ..geodesy.base.messages import Message
from ..jobs.importing import into_frame, read_book, report_book
from ..jobs.parameters.pair_parameters import BOUNDARIES
from ..jobs.parameters.table_parameters import (
    CANDIDATES,
    COVARIANCES,
    OBSERVATIONS,
    POINTS,
    for_candidates,
    read_input_options,
)
from ..jobs.reading import SurveyInput, attributes_of, logged, read_tables
from .call import Call
from .given_rows import given_table
from .given_shapes import read_outlines


def read_field_book(call: Call, name: str) -> FieldBook | None:
    """None if that input is no instrument's or Gama's file."""
    book = read_book(call, call.files[name], call.frame) if name in call.files else None
    if book is not None:
        report_book(call, book)
    return book


def read_given_survey(call: Call, planned: bool = False) -> SurveyInput:
    """A field file brings its own points and covariances, unless others are given."""
    options = read_input_options(call, planned)
    names = (OBSERVATIONS, POINTS, COVARIANCES, CANDIDATES)
    books = {name: book for name in names if (book := read_field_book(call, name))}
    if call.frame is not None:
        for book in books.values():
            into_frame(book.points, call.frame)
    if OBSERVATIONS in books and call.given(POINTS):
        call.inform(
            Message("given-points|Only the points that were given are used, not those of the file.")
        )

    def table(name: str, kind: str, options: TableOptions = options) -> Table | None:
        if book := books.get(name if call.given(name) else OBSERVATIONS):
            return table_of(kind, getattr(book, kind))
        if not call.given(name):
            return None
        schema = columns.Schema.of(kind, options)
        return with_wkt(given_table(call, name, schema, options), schema)

    points = table(POINTS, columns.POINTS)
    own = attributes_of(points, columns.Schema.of(columns.POINTS, options)) if points else []

    def read(name: str, covariances: Table | None, options: TableOptions) -> SurveyInput:
        sights = table(name, columns.OBSERVATIONS, options) or table_of(name.lower(), [])
        tables = points, sights, covariances
        with logged(call) as log:
            return read_tables(tables, own, call.system, options, log, call.progress)

    source = read(OBSERVATIONS, table(COVARIANCES, columns.COVARIANCES), options)
    if call.given(CANDIDATES):
        source = replace(source, candidates=read(CANDIDATES, None, for_candidates(options)).survey)
    if call.given(BOUNDARIES):
        _, paths = read_outlines(call, BOUNDARIES)
        source = replace(source, boundaries=[path[:, :2] for path in paths.vertices])
    return source
