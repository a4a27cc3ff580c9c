"""The layers of lines: observations with their residuals, and pairs with their precision."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.tables.column_words import VALUE_COLUMNS
from ...geodesy.base.angles import ARCSECOND, AngleUnit, positive, to_unit
from ...geodesy.base.arrays import Floats, Ints, index_range
from ...geodesy.base.messages import tr
from ...geodesy.model.precision import baselines
from ...geodesy.model.result import Pairs, Result, Status
from ...geodesy.model.survey import ANGULAR, COORDINATES, NO_POINT, Kind, Observations, Survey
from ...geodesy.model.units import Frame, Units, length_symbol
from ...geodesy.projection.parts import PART_LABELS
from .column import Column, angle_column, chosen, length_column, with_unit
from .point_fields import angle_symbol, ellipse_columns, notes_column, positions

NO_PAIRS = Pairs(index_range(0), index_range(0), np.zeros((0, 3, 3)), np.zeros(0, bool))

KINDS = [kind.column for kind in Kind]
_STATUSES = [status.name.lower() for status in Status]


def along_map_axes(observations: Observations, frame: Frame) -> tuple[Ints, Floats]:
    """Each observation's kind and sign as the user's table has them.

    There observed coordinates are the geometry's x and y, which some CRSs mirror or turn.
    """
    kinds, signs = index_range(len(Kind)), np.ones(len(Kind))
    for map_axis, survey_axis in np.argwhere(frame.rotation):
        kinds[Kind.EAST + survey_axis] = Kind.EAST + map_axis
        signs[Kind.EAST + survey_axis] = frame.rotation[map_axis, survey_axis]
    return kinds[observations.kind], signs[observations.kind]


def observation_columns(result: Result, units: Units) -> list[Column]:
    observations, fit, metres = result.survey.observations, result.fit, units.frame.metres
    kinds, on_map = along_map_axes(observations, units.frame)
    sign = on_map * observations.trait(lambda its: its.sign)
    angular = observations.are(*ANGULAR)
    quantity = np.where(angular, 0, np.where(observations.are(*COORDINATES), 1, 2))
    size = np.array([units.angle.small, metres, units.distance])[quantity]
    symbols = [units.angle.small_symbol, *map(length_symbol, (metres, units.distance))]
    small_units = f"{symbols[0]}, {symbols[2]}"
    whole_units = f"{angle_symbol(units.angle)}, {symbols[2]}"

    def whole(name: str, alias: str, values: Floats) -> Column:
        values = observations.converted(values, Kind.as_written)
        converted = np.where(angular, to_unit(values, units.angle), on_map * values / size)
        return Column(name, with_unit(alias, whole_units), converted)

    def small(name: str, alias: str, values: Floats) -> Column:
        return Column(name, with_unit(alias, small_units), values / size)

    adjusted = observations.value + fit.residual
    adjusted = np.where(angular & (observations.value >= 0), positive(adjusted), adjusted)
    if units.angle is AngleUnit.DMS:
        # Otherwise rounding noise would turn 133.4800 into 133.4759999999.
        adjusted = np.where(angular, np.round(adjusted / ARCSECOND, 4) * ARCSECOND, adjusted)
    names = np.array([*result.survey.points.ids, None], dtype=object)
    parts = {name: sign * part for name, part in result.corrections.parts.items()}
    return [
        Column("kind", tr("Kind"), chosen(KINDS, kinds)),
        Column("station", tr("Station"), names[observations.station]),
        Column("target", tr("Target"), names[observations.target]),
        Column("backsight", tr("Backsight"), names[observations.backsight]),
        Column("source_row", tr("Input row"), observations.source_row),
        whole("observed", tr("Observed"), observations.value),
        whole("adjusted", tr("Adjusted"), adjusted),
        small("residual", tr("Residual"), sign * fit.residual),
        small("sd", tr("Stated sd"), observations.sd),
        length_column("offset", tr("Residual as a length"), sign * fit.offset, units.distance),
        Column("redundancy", tr("Redundancy number"), fit.redundancy),
        Column("std_resid", tr("Standardised residual w"), sign * fit.std_residual),
        small("mdb", tr("Minimal detectable bias"), fit.mdb),
        Column("status", tr("Status"), chosen(_STATUSES, fit.status)),
        Column("tau", tr("Studentised residual τ"), sign * fit.tau),
        small("blunder", tr("Estimated error"), sign * fit.blunder),
        length_column(
            "mdb_effect", tr("Effect of that bias on the points"), fit.mdb_effect, metres
        ),
        *(small(name, tr(PART_LABELS[name]), parts[name]) for name in PART_LABELS if name in parts),
        Column("unit", tr("Unit of the residual"), chosen(symbols, quantity)),
        Column("exclude", tr("Entry for EXCLUDE"), _exclusions(result.survey)),
        notes_column(len(observations), fit.notes),
    ]


def _exclusions(survey: Survey) -> Any:
    """Entries for ``EXCLUDE``, in forms that cannot mean both a row and a point."""
    observations = survey.observations
    entries = chosen([f":{column}" for column in VALUE_COLUMNS.values()], observations.kind)
    entries = np.array(list(map(str, observations.source_row.tolist())), dtype=object) + entries
    for row in np.flatnonzero(observations.control).tolist():
        name = survey.points.ids[observations.station[row]]
        prefix = "point " if name.lstrip("-").isdigit() else ""
        entry = f"{prefix}{name}:{KINDS[observations.kind[row]]}"
        entries[row] = '"' + entry.replace('"', '""') + '"' if set(entry) & set(',"') else entry
    return entries


def observation_vertices(result: Result, frame: Frame) -> Floats:
    """Station to target; an angle runs backsight, station, target, so that its arc can be drawn."""
    observations = result.survey.observations
    xy = np.vstack([positions(result, frame)[:, :2], [np.inf, np.inf]])  # NO_POINT ends a line
    ends = np.column_stack([observations.backsight, observations.station, observations.target])
    straight = observations.backsight == NO_POINT
    ends[straight] = np.roll(ends[straight], -1, axis=1)
    return xy[ends]


def pair_columns(result: Result, pairs: Pairs, units: Units) -> list[Column]:
    lines = baselines(result.coordinates, pairs)
    metres, angle = units.frame.metres, units.angle
    azimuth_alias = with_unit(tr("Azimuth"), angle_symbol(angle))
    return [
        Column("from_id", tr("From"), chosen(result.survey.points.ids, pairs.first)),
        Column("to_id", tr("To"), chosen(result.survey.points.ids, pairs.second)),
        Column("requested", tr("Asked for"), pairs.requested),
        length_column("distance", tr("Grid distance"), lines.distance, metres),
        length_column("sd_dist", tr("sd of the distance"), lines.sd_distance, metres),
        Column("azimuth", azimuth_alias, to_unit(lines.azimuth, angle)),
        angle_column("sd_azimuth", tr("sd of the azimuth"), lines.sd_azimuth, units),
        length_column("dh", tr("Height difference"), lines.dh, metres),
        length_column("sd_dh", tr("sd of the height difference"), lines.sd_dh, metres),
        *ellipse_columns(result, pairs.covariance, units),
    ]
