"""What is allowed in the tables, but often a mistake."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...geodesy.base.messages import Message, listing
from ...geodesy.model.involvement import involved
from ...geodesy.model.settings import Dimension
from ...geodesy.model.survey import SLOPING, Kind, Survey
from ..fieldbook import text_of
from ..tables.column_words import ROLES, plain
from ..text.text_numbers import is_number
from .cells import Sheet

_BOOKKEEPING = re.compile(
    r"fid|id|no|nr|objectid|ogcfid|rounds?"
    r"|sourcerow|pointings|(scat|sdm)(dir|zen|dist)|collim|indexerr|status"  # from reducing sets
)
_SAMPLE = 50


def report_unread_columns(sheet: Sheet) -> None:
    """A column of numbers that is not read may be a measurement under a name we do not know."""
    table = sheet.table
    read = {place.index for place in sheet.found.values()}
    numeric, others = [], []
    for index, (header, cells) in enumerate(zip(table.headers, table.columns)):
        if index in read or _BOOKKEEPING.fullmatch(plain(header)):
            continue
        texts = [text for text in map(text_of, cells[:_SAMPLE]) if text]
        if any(is_number(text) or "°" in text for text in texts):
            numeric.append(header or f"#{index + 1}")
        elif header:
            others.append(header)
    if sheet.has("length") and not sheet.has("dh") and not sheet.options.planned:
        sheet.log.warn_that(
            "length-unread|{table}: “{header}” was not read as a distance, because length means "
            "that of a levelling line. If it is one, choose it as the field for distance.",
            table=table.name,
            header=sheet.header("length"),
        )
    if numeric:
        sheet.log.warn_that(
            "numbers-unread|{table}: these columns hold numbers but were not read: {headers}. "
            "To use one, rename it or choose it in the advanced parameters.",
            table=table.name,
            headers=listing(numeric),
        )
    if others:
        sheet.log.note_that(
            "unread|{table}: columns not read: {list}.", table=table.name, list=listing(others)
        )


def report_unread_roles(sheet: Sheet) -> None:
    """Rough positions would be held fixed if their roles stood in a column such as ``type``."""
    for header, cells in () if sheet.has("role") else zip(sheet.table.headers, sheet.table.columns):
        words = {plain(text_of(cell)) for cell in cells[:_SAMPLE]} - {""}
        if words and words <= set(ROLES) and header != sheet.header("role_h"):
            sheet.log.warn_that(
                "roles-unread|{table}: “{header}” looks like roles but was not read, so every "
                "point with a position is fixed. To use it, choose it as the field for role.",
                table=sheet.table.name,
                header=header,
            )


def doubts(survey: Survey, dimension: Dimension) -> list[Message]:
    found = list(_flat_zeniths(survey))
    if dimension is not Dimension.HEIGHTS:
        found += _coincident(survey)
    if dimension is not Dimension.PLANE:
        found += _missing_instrument_heights(survey)
    return found


def _coincident(survey: Survey) -> Iterator[Message]:
    points, observations = survey.points, survey.observations
    observed = involved(observations, np.ones(len(observations), bool), len(points)).any(axis=1)
    chosen = np.flatnonzero(observed & points.placed)
    chosen = chosen[np.lexsort(points.coordinates[chosen].T[::-1])]
    # A missing height does not set two points apart.
    same = np.flatnonzero(~(np.abs(np.diff(points.coordinates[chosen], axis=0)) > 0).any(axis=1))
    if len(same):
        yield Message(
            "coincide|These points coincide: {pairs}. If they are one point, list them in "
            "SAME_POINTS; otherwise correct their coordinates.",
            pairs=listing(f"{points.ids[chosen[i]]} = {points.ids[chosen[i + 1]]}" for i in same),
        )


def _flat_zeniths(survey: Survey) -> Iterator[Message]:
    zeniths = survey.observations.value[survey.observations.are(Kind.ZENITH)]
    if len(zeniths) and np.mean(np.abs(np.sin(zeniths)) < 0.5) >= 0.75:
        yield Message(
            "steep-zeniths|Most zenith angles point steeply up or down. If they are counted from "
            "the horizon, convert them: zenith angle = 90° − vertical angle."
        )


def _missing_instrument_heights(survey: Survey) -> Iterator[Message]:
    observations = survey.observations
    sloped = observations.are(*SLOPING) & observations.used
    raised = np.isin(observations.setup, observations.setup[observations.hi != 0])
    rows = np.unique(observations.source_row[sloped & raised & (observations.hi == 0)])
    if len(rows):
        yield Message(
            "no-hi|These rows have no instrument height, although others of their setup do; zero "
            "was used: {rows}.",
            rows=listing(rows.tolist()),
        )
