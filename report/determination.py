"""The report's section on determined points: their geometry, height checks and Lips's cuts."""

from __future__ import annotations

import numpy as np

from ..geodesy.base.messages import tr
from ..geodesy.determination.cuts import Cuts
from ..geodesy.determination.new_points import Determination
from ..geodesy.model.measures import Measures
from ..geodesy.model.units import Units
from .blocks import Html, Section, remark, rows_to_show, subheading, table, text_column


def determination_section(found: Determination, units: Units) -> Section:
    measures, ids = Measures(units), found.result.survey.points.ids
    blocks = _geometry(found, measures)
    if found.cuts is not None:
        blocks += _cuts(found.cuts, ids, units)
    return Section(tr("Geometry and checks"), blocks)


def _geometry(found: Determination, measures: Measures) -> list[Html]:
    ids = found.result.survey.points.ids
    listed = np.flatnonzero(np.isfinite(found.cut) | np.isfinite(found.height_misclosure))
    if not len(listed):
        return []
    shown, cut = rows_to_show(-found.cut[listed])
    rows = listed[shown]
    columns = [
        text_column(tr("Point"), (ids[point] for point in rows)),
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


def _cuts(cuts: Cuts, ids: tuple[str, ...], units: Units) -> list[Html]:
    measures = Measures(units)
    rows, cut = rows_to_show(cuts.offset)
    east, north = (units.frame.to_map(cuts.position[rows]) * units.frame.metres).T
    columns = [
        text_column(tr("Point"), (ids[point] for point in cuts.point[rows])),
        text_column(tr("First station"), (ids[point] for point in cuts.first[rows])),
        text_column(tr("Second station"), (ids[point] for point in cuts.second[rows])),
        measures.rough_angle.column(tr("Cutting angle"), cuts.angle[rows]),
        measures.coordinate.column(tr("East"), east),
        measures.coordinate.column(tr("North"), north),
        measures.precision.column(tr("Distance from the adjusted point"), cuts.offset[rows]),
    ]
    return [subheading(tr("Each ray cut with the next (Lips)")), cut, table(columns)]
