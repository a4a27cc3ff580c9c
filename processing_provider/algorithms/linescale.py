"""Grid, ellipsoid and ground lengths of lines, and areas of polygons."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing

from ...geodesy.base.messages import mark, tr
from ...geodesy.base.packed import ANGLE_UNIT_LABELS
from ...jobs.parameters.form import LINE, POLYGON, add_choice, add_field, add_source
from ...jobs.parameters.table_parameters import ANGLE_UNIT
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_sink
from ..run import Run
from ..scale.parameters import (
    CONVERSION,
    DISTANCE_FIELD,
    INPUT,
    OUTPUT,
    add_height_parameters,
    add_target_crs,
)


class LineScale(TrigpointAlgorithm):
    folder = Group.PROJECTION_SCALE
    title = mark("Scale of lines and areas")
    keywords = mark(
        "line scale factor,grid distance,ground distance,ground area,arc to chord,setting out,"
        "ellipsoid,projection"
    )
    description = mark(
        "Measures lines and polygons three times: in the grid, on the ellipsoid and on the "
        "ground.\n\n"
        "In: a line or polygon layer. Heights come from a field, a constant or Z. Out: the same "
        "features with their three lengths, the mean scale and the combined factor; lines also "
        "get the arc-to-chord correction at both ends, polygons their three areas. A field of "
        "distances can be converted from ground to grid or back.\n\n"
        "Use it to turn design lengths into the distances to set out, or to compare a parcel's "
        "area on the map with its area on the ground."
    )

    def define(self) -> None:
        add_source(
            self, INPUT, tr("Lines or polygons"), tr("Any such layer, in any CRS."), [LINE, POLYGON]
        )
        add_target_crs(self)
        add_height_parameters(self)
        add_field(
            self,
            DISTANCE_FIELD,
            tr("Field of distances to convert"),
            tr("Horizontal distances along the features. The result is in the same unit."),
            INPUT,
            basic=True,
        )
        add_choice(
            self,
            CONVERSION,
            tr("Convert"),
            tr("Measured distances go to the grid; those to be set out go to the ground."),
            [tr("Ground to grid"), tr("Grid to ground")],
            basic=True,
        )
        add_choice(
            self,
            ANGLE_UNIT,
            tr("Angle unit"),
            tr("Arc-to-chord corrections are in milligon with gon, else in arcseconds."),
            [tr(label) for label in ANGLE_UNIT_LABELS],
        )
        add_sink(
            self,
            OUTPUT,
            tr("Lengths and areas"),
            tr("The features with their measures, in the unit of the projected CRS."),
            QgsProcessing.SourceType.TypeVectorAnyGeometry,
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..scale.lines import scale_lines  # only now, to keep QGIS's start quick

        return scale_lines(run)
