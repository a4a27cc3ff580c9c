"""The report's tables of observations: one for each kind, so that a column has one unit."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geodesy.base.angles import positive
from ..geodesy.base.arrays import Floats, Ints
from ..geodesy.base.messages import tr
from ..geodesy.model.measures import RATIO, Measures, PrintedColumn, measures_of
from ..geodesy.model.result import STATUS_LABELS, Result, Status, is_plan
from ..geodesy.model.survey import ANGULAR, COORDINATES, LOCAL_VECTOR, NO_POINT, Kind
from ..geodesy.model.units import Frame
from ..geodesy.projection.parts import PART_LABELS
from .blocks import Html, Section, notes_on, remark, rows_to_show, subheading, table, text_column
from .point_tables import name_column


def observations_section(result: Result, frame: Frame, measures: Measures) -> Section:
    rows, cut = rows_to_show(_badness(result))
    blocks = [cut, _key(result)]
    for kind, chosen in _by_kind(result, rows):
        blocks += [_heading(kind), _fit_table(result, kind, chosen, measures)]
    if frame.axes != "en" and result.survey.observations.are(*COORDINATES, *LOCAL_VECTOR).any():
        blocks.append(
            remark(
                tr(
                    "Observed coordinates and vectors are listed towards east and north, although "
                    "the axes of the coordinate system point another way."
                )
            )
        )
    notes = result.fit.notes
    # The notes on suspects stand with the advice at the top.
    noted = rows[result.fit.status[rows] != Status.SUSPECT].tolist()
    blocks.append(
        notes_on((result.survey.describe(row), notes[row]) for row in noted if row in notes)
    )
    return Section(tr("Planned observations") if is_plan(result) else tr("Observations"), blocks)


def corrections_section(result: Result, measures: Measures) -> Section:
    """Each correction as a column, for the observations that have any."""
    observations, parts = result.survey.observations, result.corrections.parts
    corrected = np.zeros(len(observations), dtype=bool)
    for part in parts.values():
        corrected |= np.abs(part) > 0
    candidates = np.flatnonzero(corrected)
    if not len(candidates) or is_plan(result):
        return Section("", [])
    rows, cut = rows_to_show(_badness(result)[candidates])
    blocks = [cut, remark(tr("Each correction is added to the observation."))]
    for kind, chosen in _by_kind(result, candidates[rows]):
        whole, small = measures_of(kind, measures)
        columns = [
            *_identity(result, kind, chosen),
            whole.column(tr("Observed"), kind.as_written(observations.value[chosen])),
            *(
                small.column(tr(label), kind.traits.sign * parts[name][chosen], signed=True)
                for name, label in PART_LABELS.items()
                if name in parts
            ),
        ]
        blocks += [_heading(kind), table(columns)]
    return Section(tr("Corrections"), blocks)


def _badness(result: Result) -> Floats:
    """Suspects first, then what was left out for a misfit; in a plan, the least checked."""
    fit = result.fit
    if is_plan(result):
        return -fit.redundancy
    rank = np.where(fit.status == Status.SUSPECT, 4.0, np.where(fit.left_out, 2.0, 0.0))
    misfit = np.where(fit.left_out, fit.residual / result.survey.observations.sd, fit.std_residual)
    badness: Floats = rank + np.arctan(np.nan_to_num(np.abs(misfit)))
    return badness


def _by_kind(result: Result, rows: Ints) -> Iterator[tuple[Kind, Ints]]:
    kinds = result.survey.observations.kind[rows]
    for kind in np.unique(kinds).tolist():
        yield Kind(kind), rows[kinds == kind]


def _heading(kind: Kind) -> Html:
    label = str(kind.label)
    return subheading(label[:1].upper() + label[1:])


def _identity(result: Result, kind: Kind, rows: Ints) -> list[PrintedColumn]:
    observations = result.survey.observations
    targets = np.where(kind in COORDINATES, NO_POINT, observations.target[rows])
    return [
        PrintedColumn(tr("Row"), observations.source_row[rows].tolist()),
        name_column(tr("Station"), result, observations.station[rows]),
        name_column(tr("Backsight"), result, observations.backsight[rows]),
        name_column(tr("Target"), result, targets),
    ]


def _fit_table(result: Result, kind: Kind, rows: Ints, measures: Measures) -> Html:
    observations, fit = result.survey.observations, result.fit
    whole, small = measures_of(kind, measures)
    # Unrounded, a residual of zero could still tip the last printed digit.
    adjusted = observations.value[rows] + np.round(fit.residual[rows], 9)
    labels = ["" if status is Status.OK else tr(STATUS_LABELS[status]) for status in Status]
    sign = kind.traits.sign
    offset = np.where(kind in ANGULAR, sign * fit.offset[rows], np.nan)
    if kind in ANGULAR:
        adjusted = np.where(observations.value[rows] < 0, adjusted, positive(adjusted))
    columns = [
        *_identity(result, kind, rows),
        whole.column(tr("Observed"), kind.as_written(observations.value[rows])),
        whole.column(tr("Adjusted"), kind.as_written(adjusted)),
        small.column("v", sign * fit.residual[rows], signed=True),
        measures.small_length.column(tr("Offset"), offset, signed=True),
        small.column(tr("sd"), observations.sd[rows]),
        RATIO.column("r", fit.redundancy[rows]),
        RATIO.column("w", sign * fit.std_residual[rows], signed=True),
        RATIO.column("τ", sign * fit.tau[rows], signed=True),
        small.column(tr("MDB"), fit.mdb[rows]),
        measures.precision.column(tr("Effect"), fit.mdb_effect[rows]),
        text_column(tr("Status"), [labels[status] for status in fit.status[rows].tolist()]),
    ]
    return table(columns, fit.status[rows] == Status.SUSPECT)


def _key(result: Result) -> Html:
    reliability = tr(
        "sd: stated standard deviation. r: redundancy number, from 0 (unchecked) to 1. MDB: the "
        "smallest error that the test would find. Effect: how far such an error moves the points."
    )
    if is_plan(result):
        return remark(reliability)
    fit = tr(
        "v: residual, adjusted − observed. Offset: the residual as a length. w, τ: the residual "
        "divided by its own standard deviation, a priori (Baarda) and a posteriori (Pope)."
    )
    return remark(fit, reliability)
