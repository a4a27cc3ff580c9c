"""What point determination adds to the outputs of an adjustment."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..geodesy.base.angles import AngleUnit
from ..geodesy.base.arrays import Floats
from ..geodesy.base.messages import tr
from ..geodesy.determination.cuts import Cuts
from ..geodesy.determination.fixes import WEAK_SINE
from ..geodesy.determination.new_points import Determination
from ..geodesy.model.result import Result
from ..geodesy.model.units import Units, length_symbol
from ..processing_provider.adjusting_algorithm import Job, Outcome
from ..processing_provider.outputs import shapes
from ..processing_provider.outputs.sinks import Column, chosen, with_unit
from ..processing_provider.point_algorithm import AMBIGUOUS, MISCLOSURE_HEIGHT, OUTPUT_CUTS
from ..processing_provider.styles import sheet_of, style_cuts
from ..report.determination import determination_section
from .fields.point_fields import angle_symbol

_STATUSES = ("ok", "doubtful", "ambiguous", "undetermined")


def outcome_of(job: Job, found: Determination) -> Outcome:
    units, cuts = job.source.units, found.cuts
    status = np.where(np.isfinite(found.solution), 2, found.doubtful)
    status[list(found.result.undetermined)] = 3
    columns = [
        Column("status", tr("Status"), chosen(_STATUSES, status)),
        Column("solution", tr("Which of two solutions"), found.solution, int),
        _cutting_angles(tr("Best cutting angle"), found.cut, units),
        _lengths("misclose_h", tr("Height misclosure"), found.height_misclosure, units),
    ]
    if cuts is not None:
        scatter = cuts.scatter(len(status))
        columns.append(_lengths("cut_rms", tr("Scatter of the cuts"), scatter, units))
    return Outcome(
        found.result,
        point_columns=columns,
        sections=[determination_section(found, units)],
        values={
            AMBIGUOUS: (found.solution == 2).sum(),
            MISCLOSURE_HEIGHT: np.fmax.reduce(found.height_misclosure) / units.frame.metres,
        },
        write=None if cuts is None else partial(_write_cuts, job, found.result, cuts),
    )


def _write_cuts(job: Job, result: Result, cuts: Cuts) -> None:
    ids, units = result.survey.points.ids, job.source.units
    positions, symbol = units.frame.to_map(cuts.position), length_symbol(units.frame.metres)
    shifts = units.frame.to_map(cuts.position - result.coordinates[cuts.point, :2])
    east, north = tr("East"), tr("North")
    columns = [
        Column("id", tr("Point"), chosen(ids, cuts.point)),
        Column("station_a", tr("First station"), chosen(ids, cuts.first)),
        Column("station_b", tr("Second station"), chosen(ids, cuts.second)),
        Column("east", with_unit(east, symbol), positions[:, 0]),
        Column("north", with_unit(north, symbol), positions[:, 1]),
        _cutting_angles(tr("Cutting angle"), cuts.angle, units),
        Column("shift_e", with_unit(tr("Shift {axis}", axis=east), symbol), shifts[:, 0]),
        Column("shift_n", with_unit(tr("Shift {axis}", axis=north), symbol), shifts[:, 1]),
        _lengths("offset", tr("Distance from the adjusted point"), cuts.offset, units),
        Column("weak", tr("Flat cut"), np.sin(cuts.angle) < WEAK_SINE),
    ]
    style = partial(style_cuts, sheet=sheet_of(result, units))
    job.run.write(OUTPUT_CUTS, columns, shapes.points(positions), job.source.crs, style=style)


def _lengths(name: str, alias: str, metres: Floats, units: Units) -> Column:
    unit = units.frame.metres
    return Column(name, with_unit(alias, length_symbol(unit)), metres / unit)


def _cutting_angles(alias: str, angles: Floats, units: Units) -> Column:
    """Never packed: it is a figure to sort and compare."""
    unit = AngleUnit.GON if units.angle is AngleUnit.GON else AngleUnit.DEGREES
    return Column("cut_angle", with_unit(alias, angle_symbol(unit)), angles / unit.decimal)
