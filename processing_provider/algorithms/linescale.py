"""Grid, ellipsoid and ground lengths of lines, and areas of polygons."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing

from ...geodesy.base.messages import mark, tr
from ...jobs.parameters.scale_parameters import OUTPUT, add_line_parameters
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_sink

if TYPE_CHECKING:
    from ..run import Run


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
        add_line_parameters(self)
        add_sink(
            self,
            OUTPUT,
            tr("Lengths and areas"),
            tr("The features with their measures, in the unit of the projected CRS."),
            QgsProcessing.SourceType.TypeVectorAnyGeometry,
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ...jobs.scale.line_factors import scale_lines
        from ..inputs.scale_layer import read_paths

        layer, paths = read_paths(run)
        layer.write(scale_lines(layer, paths), run.progress.part(0.8, 1))
        return {}
