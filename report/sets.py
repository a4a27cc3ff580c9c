"""The report on a reduction of sets: each setup's instrument errors and scatter, and outliers."""

from __future__ import annotations

import numpy as np

from ..geodesy.base.arrays import Floats, take_rows
from ..geodesy.base.grouping import first_rows, group_mean, group_sum, number_groups
from ..geodesy.base.messages import tr
from ..geodesy.model.measures import Measure, Measures, measures_of
from ..geodesy.model.survey import HORIZONTAL_ANGLES, MEASURED_LENGTHS, Kind
from ..geodesy.model.units import Units
from ..geodesy.preparation.sets.means import Sets
from .blocks import Section, bullets, paragraph, remark, rows_to_show, table, text_column
from .page import About, page

_COUNT = Measure(0)


def render(sets: Sets, units: Units, about: About) -> str:
    measures = Measures(units)
    sections = [
        Section(tr("Warnings"), [bullets(about.warnings)]),
        _outliers(sets, measures),
        _setups(sets, measures),
        Section(tr("Notes"), [bullets(about.notes)]),
    ]
    return page(about, sections)


def _setups(sets: Sets, measures: Measures) -> Section:
    raw = take_rows(sets.raw.observations, sets.rows)
    setup = number_groups(raw.setup)
    count = int(setup.max()) + 1

    def scatter(*kinds: Kind) -> Floats:
        weights = raw.are(*kinds) & np.isfinite(sets.scatter)
        return np.sqrt(group_mean(setup, sets.scatter**2, weights * (1 - 1 / sets.count), count))

    def face_error(kind: Kind) -> Floats:
        return group_mean(setup, sets.face_error, raw.are(kind), count)

    outliers, rounds = group_sum(setup, sets.outlying, count), np.ones(count)
    np.maximum.at(rounds, setup, sets.faces.round + 1)
    targets = np.unique(number_groups(setup, raw.target), return_index=True)[1]
    repeated = np.unique(setup[(sets.count > 1) | sets.outlying])
    shown, cut = rows_to_show(outliers[repeated])
    rows = repeated[shown]
    first = first_rows(setup, count)[rows]
    angle, length = measures.small_angle, measures.small_length
    columns = [
        text_column(
            tr("Station"), (sets.raw.points.ids[station] for station in raw.station[first])
        ),
        _COUNT.column(tr("First row"), raw.source_row[first]),
        _COUNT.column(tr("Targets"), np.bincount(setup[targets])[rows]),
        _COUNT.column(tr("Rounds"), rounds[rows]),
        angle.column(tr("Collimation error"), face_error(Kind.DIRECTION)[rows], signed=True),
        angle.column(tr("Index error"), face_error(Kind.ZENITH)[rows], signed=True),
        angle.column(tr("Direction"), scatter(*HORIZONTAL_ANGLES)[rows]),
        angle.column(tr("Zenith angle"), scatter(Kind.ZENITH)[rows]),
        length.column(tr("Distance"), scatter(*MEASURED_LENGTHS)[rows]),
        _COUNT.column(tr("Outliers"), outliers[rows]),
    ]
    key = remark(
        tr(
            "Setups without repeated readings are not listed. "
            "Collimation and index error are what face one reads too much. Direction, zenith "
            "angle and distance give the scatter of one pointing; it leaves out centring and "
            "refraction, so a mean is less accurate than it suggests."
        )
    )
    return Section(tr("Setups"), [cut, table(columns, marked=outliers[rows] > 0), key])


def _outliers(sets: Sets, measures: Measures) -> Section:
    title, outlying = tr("Outlying pointings"), np.flatnonzero(sets.outlying)
    if not len(outlying):
        return Section(title, [paragraph(tr("no-outliers|No pointing lies out."))])
    shown, cut = rows_to_show(sets.ratio[outlying])
    chosen = outlying[shown]
    kinds = map(Kind, sets.raw.observations.kind[sets.rows[chosen]].tolist())
    deviations = [
        measures_of(kind, measures)[1].text(kind.traits.sign * deviation, signed=True)
        for kind, deviation in zip(kinds, sets.deviation[chosen].tolist())
    ]
    columns = [
        text_column(tr("Observation"), map(sets.raw.describe, sets.rows[chosen].tolist())),
        _COUNT.column(tr("Face"), sets.faces.face_two[chosen] + 1),
        text_column(tr("Deviation from the mean"), deviations),
        Measure(1).column(tr("Distance from the median, in sds"), sets.ratio[chosen]),
    ]
    return Section(title, [cut, table(columns)])
