"""The report's section on determined points: their geometry, height checks and Lips's cuts."""

from __future__ import annotations

import numpy as np

from ..geodesy.base.messages import tr
from ..geodesy.determination.cuts import Cuts
from ..geodesy.determination.new_points import Determination
from ..geodesy.model.measures import Measures
from ..geodesy.model.result import Result
from ..geodesy.model.units import Frame, Units
from .blocks import Html, Section, remark, rows_to_show, subheading, table
from .point_tables import axis_columns, name_column


def determination_section(found: Determination, units: Units) -> Section:
    measures = Measures(units)
    blocks = _geometry(found, measures)
    if found.cuts is not None:
        blocks += _cuts(found.cuts, found.result, units.frame, measures)
    return Section(tr("Geometry and checks"), blocks)


def _geometry(found: Determination, measures: Measures) -> list[Html]:
    listed = np.flatnonzero(np.isfinite(found.cut) | np.isfinite(found.height_misclosure))
    if not len(listed):
        return []
    shown, cut = rows_to_show(-found.cut[listed])
    rows = listed[shown]
    columns = [
        name_column(tr("Point"), found.result, rows),
        measures.rough_angle.column(tr("Best cutting angle"), found.cut[rows]),
        measures.precision.column(tr("Height misclosure"), found.height_misclosure[rows]),
    ]
    key = remark(
        tr(
            "The nearer to a right angle its rays or circles cut, the better a point is fixed. A "
            "height misclosure is the range of the heights that the single sights give it."
        )
    )
    return [cut, table(columns), key]


def _cuts(cuts: Cuts, result: Result, frame: Frame, measures: Measures) -> list[Html]:
    rows, cut = rows_to_show(cuts.offset)
    columns = [
        name_column(tr("Point"), result, cuts.point[rows]),
        name_column(tr("First station"), result, cuts.first[rows]),
        name_column(tr("Second station"), result, cuts.second[rows]),
        measures.rough_angle.column(tr("Cutting angle"), cuts.angle[rows]),
        *axis_columns(cuts.position[rows], frame, measures.coordinate),
        measures.precision.column(tr("Distance from the adjusted point"), cuts.offset[rows]),
    ]
    return [subheading(tr("Each ray cut with the next (Lips)")), cut, table(columns)]
